#include "core/platform/TerminalInput.h"

#include <array>
#include <cstdio>
#include <termios.h>
#include <unistd.h>

namespace pulmo {

bool isInputATerminal()
{
    return isatty(STDIN_FILENO) == 1;
}

std::optional<QString> readHiddenLine(const QString& prompt)
{
    termios usual{};
    const bool isTerminal = tcgetattr(STDIN_FILENO, &usual) == 0;
    if (isTerminal) {
        termios silent = usual;
        silent.c_lflag = (silent.c_lflag & ~static_cast<tcflag_t>(ECHO)) | ECHONL;
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &silent);
        std::fputs(prompt.toUtf8().constData(), stderr);
    }
    std::array<char, 4096> line{};
    const bool wasRead = std::fgets(line.data(), line.size(), stdin) != nullptr;
    if (isTerminal) {
        tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    }
    if (!wasRead) {
        return std::nullopt;
    }
    return QString::fromUtf8(line.data()).remove('\n').remove('\r');
}

} // namespace pulmo
