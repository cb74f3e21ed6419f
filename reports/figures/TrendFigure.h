#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/figures/Figure.h"

namespace pulmo {

Figure trendFigure(const CaseFile& file, Index index);
Figure trendFigure(const CaseFile& file, Quantity quantity);

/// On an axis of dates.
double trendPosition(const Timestamp& takenAt);
Range dateRangeAround(const QRectF& extent);

} // namespace pulmo
