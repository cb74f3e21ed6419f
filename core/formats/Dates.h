#pragma once

#include "core/records/Timestamp.h"

namespace pulmo {

enum class DateOrder { DayFirst, MonthFirst };

/// Reads ISO 8601, "4.07.2021", "4 Jul 2021" or "04/07/2021", each with or without a time.
/// Not valid if the text is no date. Throws InputError if day and month could be either way round.
Timestamp parseDate(const QString& text, std::optional<DateOrder> order);

} // namespace pulmo
