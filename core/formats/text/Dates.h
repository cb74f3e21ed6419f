#pragma once

#include "core/records/Timestamp.h"

#include <QStringList>

namespace pulmo {

enum class DateOrder { DayFirst, MonthFirst };

/// Reads ISO 8601, "4.07.2021", "4 Jul 2021" or "04/07/2021", each with or without a time.
/// Not valid if the text is no date. Throws InputError if day and month could be either way round.
Timestamp parseDate(const QString& text, std::optional<DateOrder> order);

/// The order of a column of dates: the one that any of them proves, or else `given`. Throws InputError if they prove
/// both, or the other than `given`.
std::optional<DateOrder> orderOfDates(const QStringList& texts, std::optional<DateOrder> given);

} // namespace pulmo
