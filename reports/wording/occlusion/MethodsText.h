#pragma once

#include "core/kinds/Review.h"
#include "core/kinds/interrupter/ModelComparison.h"

namespace pulmo {

QString nameOf(LungModel model);
QString nameOf(EquationScale scale);
/// With its unit.
QString nameOf(Threshold threshold);
QString nameOf(Provenance provenance);

/// How the further methods are read, and which of them this test cannot have.
QString methodsKey(const Review& review);
QString modelsKey();
/// The test's own; or, if the occlusion has no fit of that, the one that is preferred among the others.
LungModel modelToShow(const Review& review, std::size_t position);
/// Empty if that model was not fitted.
QString describeResidual(const Occlusion& occlusion, LungModel model);
QString whyNoRinging(const Occlusion& occlusion);
/// Each of a technique's thresholds with its value, and a mark where that is from memory or was changed.
QString describeThresholds(const Thresholds& thresholds, Technique technique);

/// "Merkus et al., 2002".
QString citationOf(const RintEquation& equation);
/// Its formula, limit, range and source.
QString describeEquation(const RintEquation& equation);

} // namespace pulmo
