#pragma once

#include "core/formats/lists/ListColumns.h"

namespace pulmo {

/// When in its day a diary's reading was taken.
struct DiaryTime {
    QTime time;                       ///< Not valid if nothing says.
    std::optional<DayPart> standsFor; ///< Set if no clock gave it.
};

/// From the time in the row's date, its clock, its part of the day, and the one that heads the reading's column.
/// Throws InputError if they cannot be read, or disagree.
DiaryTime diaryTimeOf(const ListColumns& columns, std::size_t row, const QString& clockText, QTime inDate,
                      std::optional<DayPart> ofColumn);

} // namespace pulmo
