#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

QString nameWithUnit(Quantity quantity);
/// With as many decimals as give `like` three digits, and never with an exponent.
QString formatElement(double value, double like);

/// A row for each method: median, mean, SD and CV of the accepted occlusions, before and after a bronchodilator.
TextTable rintTable(const Review& review);
/// What the labels of that table leave unsaid.
QString rintTableKey(const Review& review);

/// A row for each occlusion, with every method side by side and the verdict last.
TextTable occlusionTable(const Review& review);

/// The elements of the reduced model, their uncertainties, and what each rests on.
TextTable parameterTable(const ModelFit& fit);

/// A row for each interrupter test.
TextTable rintHistoryTable(const std::vector<TestEntry>& tests);

} // namespace pulmo
