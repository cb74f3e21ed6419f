#pragma once

#include "core/clinic/lab/QualityControl.h"
#include "reports/pages/Report.h"

namespace pulmo {

/// `checks` are those of the period, newest first.
Printout calibrationReport(const Settings& settings, const QString& device, const std::vector<SyringeCheck>& checks,
                           QualityPeriod period);
Printout statisticsReport(const Settings& settings, const QualityStatistics& statistics);
Printout controlReport(const Settings& settings, const ControlSeries& series, QualityPeriod period);

} // namespace pulmo
