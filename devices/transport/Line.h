#pragma once

#include "core/records/Error.h"
#include "devices/transport/ByteStream.h"

#include <QEventLoop>
#include <QTimer>

namespace pulmo {

/// The link failed or was never there.
class LinkError : public Error {
public:
    using Error::Error;
};

/// A byte stream for code that asks and waits, on a thread that has nothing else to do.
class Line {
public:
    /// `goesOn` is asked while waiting; when it says no, the wait ends in an Error.
    Line(std::unique_ptr<ByteStream> stream, std::function<bool()> goesOn);
    Line(const Line&) = delete;
    Line& operator=(const Line&) = delete;

    /// Throws LinkError.
    void open();
    void write(const QByteArray& bytes) { m_stream->write(bytes); }
    /// Empty after that long a silence. Throws LinkError once the link has failed.
    QByteArray read(int timeoutMs);
    void pause(int milliseconds);

private:
    void wait(int timeoutMs, const std::function<bool()>& isOver);

    std::function<bool()> m_goesOn;
    QEventLoop m_loop;
    QByteArray m_received;
    QString m_failure;
    bool m_isOpen = false;
    std::unique_ptr<ByteStream> m_stream;
};

} // namespace pulmo
