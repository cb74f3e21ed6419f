#pragma once

#include "core/kinds/Review.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The further methods, for each phase of each stage apart. With both phases in a stage, the principal ones too.
TextTable methodsTable(const Review& review);
/// A row for each occlusion, with the further methods side by side.
TextTable furtherOcclusionTable(const Review& review);

/// The models compared over the occlusions of each stage.
TextTable modelsTable(const Review& review);
/// The models compared in one occlusion.
TextTable modelsTable(const Occlusion& occlusion);
/// The elements of any of the models. Without rows if it was not fitted.
TextTable elementTable(const Occlusion& occlusion, LungModel model);

} // namespace pulmo
