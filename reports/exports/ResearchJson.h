#pragma once

#include "core/clinic/lab/EcgTraining.h"
#include "core/kinds/spirometry/ModelReview.h"

namespace pulmo {

QJsonObject modelJson(const Review& review, const ModelReview& model);

/// The beats, and the state of each lead.
QJsonObject ecgJson(const Review& review);
QJsonObject validationJson(const TrainedModel& trained);
QJsonObject verdictJson(const TrainedModel& trained, const EcgVerdict& verdict);

QJsonObject soundJson(const Review& review);

} // namespace pulmo
