#pragma once

#include "core/ecg/intervals/Intervals.h"
#include "core/records/Test.h"
#include "reports/tables/TextTable.h"

#include <QJsonObject>

namespace pulmo {

QString nameOf(WaveBound bound);

/// "PR 160 ms · QRS 92 ms · …", of those that were measured.
QString describeIntervals(const EcgIntervals& intervals);
/// For the text that is signed: the values, then why any cannot be measured.
QStringList intervalSentences(const EcgIntervals& intervals);
/// Which beats and leads the median beat rests on.
QString describeMedianBeat(const MedianBeat& beat);
/// What cannot be measured and why, what was moved, and what else bears on the values.
QStringList intervalCautionsOf(const EcgMeasurement& measurement, const Test& test);
/// With the values of the machine that recorded it, if the test has any.
TextTable intervalTable(const EcgIntervals& intervals, const Test& test);

/// The values under their keys, with `cannot_measure`, `moved`, `machine` and `median_beat`.
QJsonObject intervalsJson(const EcgMeasurement& measurement, const Test& test);

} // namespace pulmo
