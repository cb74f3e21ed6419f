#pragma once

#include "core/clinic/studies/Comparison.h"

namespace pulmo {

QString nameOf(Factor factor);
/// As the heading of a column of them.
QString nameOfOne(Factor factor);
/// "2. Preschool series of ten".
QString stepName(const Study& study, std::size_t step);
/// Its condition and its step.
QString slotName(const Study& study, std::size_t condition, std::size_t step);
/// How many subjects there are, and how much is done.
QString describeProgress(const StudyFile& file);
/// What is left out of the study, and why.
QStringList studyCautionsOf(const StudyFile& file);
QString describeAnalysis(const StudyAnalysis& analysis);

/// What a comparison holds fixed.
QString describeChoice(const StudyFile& file, const ComparisonChoice& choice);
/// The difference between the two chosen levels, or why there is none.
QStringList describeContrast(const Comparison& comparison);
QStringList comparisonCautionsOf(const Comparison& comparison);
QString boxPlotKey();
QString repeatabilityKey();

/// With one decimal more than a report gives, as befits a mean or a difference.
QString formatStatistic(Quantity quantity, std::optional<double> value);

} // namespace pulmo
