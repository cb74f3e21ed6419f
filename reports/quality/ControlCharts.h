#pragma once

#include "core/clinic/lab/QualityControl.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The person and the instrument.
QString nameOfControl(const ControlSeries& series);
/// What the latest test shows, and what to do about it.
QString describeLatestControl(const ControlSeries& series);
/// Whether the latest test breaks a rule.
bool needsAttention(const ControlSeries& series);
/// The mean, SD and coefficient of variation of each index. Empty until the baseline is whole.
QString describeControlBaseline(const ControlSeries& series);
QString controlRules();

// These show the tests of the period. The limits come from the baseline, whenever that was.

/// `index` is a place in `controlledIndices`.
Figure controlFigure(const ControlSeries& series, std::size_t index, QualityPeriod period);
/// Newest first.
TextTable controlTable(const ControlSeries& series, QualityPeriod period);

} // namespace pulmo
