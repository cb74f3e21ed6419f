#pragma once

#include <QString>

#include <optional>

namespace pulmo {

bool isInputATerminal();

/// A line of standard input without its ending, or nothing at the end of the input. At a terminal it first shows the
/// prompt, and hides what is typed.
std::optional<QString> readHiddenLine(const QString& prompt);

} // namespace pulmo
