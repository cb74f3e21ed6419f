#pragma once

#include <QDateTime>

#include <optional>

namespace pulmo {

/// A wall-clock time as its source gave it: perhaps with no time of day, and perhaps with no offset.
struct Timestamp {
    QDate date;
    QTime time;
    std::optional<int> offsetSeconds;

    static Timestamp now();
    /// Not valid if the text is not ISO 8601.
    static Timestamp fromIso(const QString& text);

    bool isValid() const { return date.isValid(); }
    /// Empty if not valid. Sorting these texts sorts by wall clock.
    QString toIso() const;
    bool operator==(const Timestamp&) const = default;
};

/// Whole years, plus the elapsed share of the year between two birthdays. Missing before birth.
std::optional<double> decimalAge(QDate birth, QDate on);

} // namespace pulmo
