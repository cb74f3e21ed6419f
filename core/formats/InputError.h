#pragma once

#include "core/records/Error.h"

#include <QStringList>

#include <optional>

namespace pulmo {

/// What a file can leave open. Each is settled by a member of ReadOptions.
enum class Question { Column, Unit, TimeUnit, Rate, Direction, Btps, DateOrder, Channels, Voltage, Sheet };

/// A file that was refused, for good or until a question is answered.
class InputError : public Error {
public:
    explicit InputError(const QString& cause, int line = 0) : Error(cause), m_line(line) {}
    InputError(Question question, const QString& cause, QStringList choices = {})
        : Error(cause), m_question(question), m_choices(std::move(choices))
    {
    }

    std::optional<Question> question() const { return m_question; }
    const QStringList& choices() const { return m_choices; }

    /// For an error in a part of a file, which starts after so many lines.
    InputError below(int lines) const
    {
        InputError moved = *this;
        moved.m_line += m_line > 0 ? lines : 0;
        return moved;
    }

    /// The cause with its file and line.
    QString describe(const QString& file) const
    {
        return m_line > 0 ? Text::tr("%1, line %2: %3").arg(file, QString::number(m_line), message())
                          : Text::tr("%1: %2").arg(file, message());
    }

private:
    int m_line = 0;
    std::optional<Question> m_question;
    QStringList m_choices;
};

/// A table whose headings mean nothing to its reader. A mapping of its columns would settle it.
class UnknownColumns : public InputError {
public:
    using InputError::InputError;
};

/// A piece of the input, short and printable enough for a message.
inline QString quotedExcerpt(const QString& text)
{
    constexpr int longest = 40;
    QString shown = text.left(longest);
    std::replace_if(
        shown.begin(), shown.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(' '));
    return '"' + shown + (text.size() > longest ? "…\"" : "\"");
}

} // namespace pulmo
