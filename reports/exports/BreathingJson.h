#pragma once

#include "core/kinds/interrupter/BreathingReview.h"

#include <QJsonArray>

namespace pulmo {

QJsonObject statisticsJson(const Statistics& statistics);
/// Each with its value, its usual value and where that comes from.
QJsonArray thresholdsJson(const Thresholds& thresholds, Technique technique);

QJsonObject tidalJson(const Test& test, const std::vector<TidalReview>& stages);
QJsonObject mechanicsJson(const Test& test, const std::vector<MechanicsReview>& stages);

} // namespace pulmo
