#pragma once

#include <QString>

namespace pulmo {

/// The two ends of a raw pseudo-terminal. This program has the near one, and any program can open the far one as a
/// serial port.
class TerminalPair {
public:
    /// Throws Error.
    TerminalPair();
    ~TerminalPair();
    TerminalPair(const TerminalPair&) = delete;
    TerminalPair& operator=(const TerminalPair&) = delete;

    /// Whether the far end of some pair, which may be gone, goes by this path.
    static bool isFarEnd(const QString& path);

    const QString& farEnd() const { return m_farEnd; }
    /// For a QSocketNotifier.
    qintptr nearDescriptor() const { return m_near; }
    /// Some of what has arrived, without waiting.
    QByteArray read();
    /// Returns how many bytes it took without waiting.
    qsizetype write(QByteArrayView bytes);

private:
    void closeEnds();

    int m_near = -1;
    int m_far = -1;
    QString m_farEnd;
};

} // namespace pulmo
