#pragma once

#include "core/formats/text/Dates.h"

namespace pulmo {

/// What a column's dates are, which tells the century of a year with two digits.
enum class DatesOf { Readings, Births };

/// A column of dates as people and spreadsheets write them, in the spellings that parseDate reads.
struct DateColumn {
    /// One for each cell. A cell that is no date, or that could be two, stays as it was written.
    QStringList texts;
    bool hasSerials = false;    ///< A spreadsheet's count of days, such as 46056.
    bool hasShortYears = false; ///< A century was supplied.
};

/// Takes names of weekdays and months in four languages, years of two digits, and serial dates. The column as a whole
/// tells whether "26-02-03" starts or ends with its year, unless a person has given the `order`. Throws
/// InputError, with a question, if it does not.
DateColumn dateColumnOf(const QStringList& cells, DatesOf what, std::optional<DateOrder> order, QDate today);

/// "08:00:00" for "0.333333", a spreadsheet's share of a day. Other text stays as it is.
QString clockOfDayShare(const QString& text, bool isBesideSerials);

} // namespace pulmo
