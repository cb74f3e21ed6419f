#pragma once

#include <QDate>

#include <string>
#include <string_view>

namespace pulmo {

/// The day from which a workbook counts its dates.
enum class DateSystem : quint8 { From1900, From1904 };

/// Not valid for a number that is no day, such as 60, the 29 February 1900 of spreadsheets.
QDate dayOfSerial(qint64 serial, DateSystem system);

/// What a cell's number format says that its number means.
struct CellFormat {
    enum class Meaning : quint8 { Number, Percent, Date, DateAndTime, Time, Duration };

    Meaning meaning = Meaning::Number;
    quint8 leastDigits = 0; ///< Of a format such as "000000", which keeps the zeros of an ID.

    static CellFormat builtIn(int id);
    /// From a code such as "dd/mm/yyyy" or "0.0%".
    static CellFormat ofCode(std::string_view code);

    /// Never rounded as the format would, and in a spelling that no locale can take otherwise.
    std::string written(double value, DateSystem system) const;
};

} // namespace pulmo
