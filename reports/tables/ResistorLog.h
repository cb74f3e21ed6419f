#pragma once

#include "core/records/lab/StationCheck.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The verdict, and what follows from it.
QString describeCheck(const ResistorResult& result);
QString describeFault(ResistorFault fault);
/// The lags and the skew, and what a run does about the skew.
QString describeTiming(const StationTiming& timing);

// Both take the checks of one station, newest first.

TextTable resistorTable(const std::vector<StationCheck>& checks);
Figure resistorFigure(const std::vector<StationCheck>& checks);

} // namespace pulmo
