#pragma once

#include "core/clinic/ModelReview.h"
#include "core/clinic/lab/EcgTraining.h"

namespace pulmo {

QJsonObject modelJson(const Review& review, const ModelReview& model);

/// The beats, and the state of each lead.
QJsonObject ecgJson(const Review& review);
QJsonObject validationJson(const TrainedModel& trained);
QJsonObject verdictJson(const TrainedModel& trained, const EcgVerdict& verdict);

QJsonObject soundJson(const Review& review);

} // namespace pulmo
