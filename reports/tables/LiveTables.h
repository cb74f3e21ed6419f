#pragma once

#include "core/kinds/Review.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The best values so far against the predicted ones, their change after a bronchodilator, and the last visit's values
/// from before any drug. `lastVisit` may be null.
TextTable liveValueTable(const Review& review, Manoeuvre manoeuvre, const Review* lastVisit);

/// A row for each trial, with its FEV1/FVC among the values.
TextTable liveTrialTable(const Review& review);

} // namespace pulmo
