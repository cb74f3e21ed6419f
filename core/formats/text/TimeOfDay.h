#pragma once

#include <QTime>

#include <optional>

namespace pulmo {

enum class DayPart { Am, Pm, Morning, Noon, Afternoon, Evening, Night };

/// "AM", "p.m.", "morning", "wieczór" and the like.
std::optional<DayPart> dayPartNamed(const QString& word);

/// The time that stands for it where no clock is given.
QTime usualTimeOf(DayPart part);

/// A time as people write it: a clock, a part of the day, or both.
struct TimeOfDay {
    QTime clock; ///< As written, so perhaps of twelve hours.
    std::optional<DayPart> part;

    /// Reads "20:15", "8.15 p.m.", "8pm", "0815", "PM 8:15" or "evening". Missing for any other text.
    static std::optional<TimeOfDay> of(const QString& text);
    /// On a clock of 24 hours. Not valid with no clock, or if the two cannot both be true.
    QTime resolved() const;
};

} // namespace pulmo
