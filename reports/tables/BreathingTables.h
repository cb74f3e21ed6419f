#pragma once

#include "core/kinds/interrupter/BreathingReview.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// A row for each index: median, mean, SD and CV of the breaths, before and after a bronchodilator.
TextTable tidalTable(const std::vector<TidalReview>& stages);
/// A row for each breath, in the order of the stages and their runs.
TextTable breathTable(const std::vector<TidalReview>& stages);
/// A row for each long occlusion, likewise.
TextTable holdTable(const std::vector<MechanicsReview>& stages);

} // namespace pulmo
