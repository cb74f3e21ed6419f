#pragma once

#include "core/clinic/lab/QualityControl.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

QString describePeriod(QualityPeriod period);

/// How many passed and failed. `checks` are newest first.
QString describeCalibrationLog(const std::vector<SyringeCheck>& checks);

QString describeStatistics(const QualityStatistics& statistics);
QString statisticsLegend();
TextTable operatorTable(const QualityStatistics& statistics);
/// Newest first, each month by operator.
TextTable monthTable(const QualityStatistics& statistics);

} // namespace pulmo
