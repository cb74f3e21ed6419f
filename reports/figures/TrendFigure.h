#pragma once

#include "core/clinic/CaseFile.h"
#include "core/clinic/visits/Timeline.h"
#include "reports/figures/Figure.h"

namespace pulmo {

enum class TrendScale { Absolute, Percent, Z };

struct TrendChoice {
    TrendScale scale = TrendScale::Absolute;
    QDate from; ///< A date that is not valid sets no limit.
    QDate to;
    bool withRint = false;          ///< Beside a spirometric index, on an axis of its own.
    bool marksTest = false;         ///< The one in view.
    bool isClose = false;           ///< The axis need not start at zero.
    std::optional<TestPlace> place; ///< Only the tests that were done there.
};

Figure trendFigure(const CaseFile& file, const Parameter& parameter, const TrendChoice& choice = {});

/// On an axis of dates.
double trendPosition(const Timestamp& takenAt);
Range dateRangeAround(const QRectF& extent);

} // namespace pulmo
