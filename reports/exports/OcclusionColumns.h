#pragma once

#include "core/kinds/Review.h"
#include "reports/exports/SheetFile.h"

namespace pulmo {

// The columns of an interrupter test in a table for research. Each heading is a key of `pulmo rint --json`, and
// the keys of nested values are joined by an underscore. An empty review gives the same headings as any other.

/// The settings of the analysis.
void addReadingColumns(SheetRow& row, const RintReading& reading);
/// One stage's counts, rejections, statistics and reference values, and the settings that all its runs share.
void addRintStageColumns(SheetRow& row, const Review& review, Stage stage);
/// A person's reason for a rejection is free text, which may name someone.
enum class FreeText { Given, LeftOut };
void addOcclusionColumns(SheetRow& row, const Review& review, const OcclusionReview& occlusion, FreeText freeText);

} // namespace pulmo
