#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

/// A logger may have joined the words of a heading: "MouthPressureHighGain".
Heading withWordsApart(Heading heading);
std::vector<Column> withWordsApart(std::vector<Column> columns);

bool isCurveHeading(const Heading& heading);

/// Also a heading that we do not know, if a person has named it.
HeadingTest curveHeadingsWith(const QString& namedColumn);

/// Those whose headings name time, flow, volume or pressure most plainly.
std::vector<std::size_t> likeliestColumns(const std::vector<Column>& columns, Dimension dimension);

struct UsedColumn {
    std::size_t position = 0;
    Unit unit;
};

struct CurveColumns {
    std::optional<UsedColumn> time;
    UsedColumn values;      ///< Flow if the table has it, since volume follows from flow without smoothing.
    bool isAsNamed = false; ///< Whether that is the column which the options name.
};

/// Throws InputError, with a question where an option would settle it.
CurveColumns chooseCurveColumns(const Channels& channels, const ReadOptions& options);

} // namespace pulmo
