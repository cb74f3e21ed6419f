#pragma once

#include "core/platform/TerminalPair.h"
#include "devices/transport/ByteStream.h"

#include <QElapsedTimer>
#include <QTimer>

#include <random>

class QSocketNotifier;

namespace pulmo {

/// A simulator's end of a serial cable. The other end is a port that any program can open.
class PseudoTerminal final : public ByteStream {
public:
    /// With a `link`, the port also goes by that path while it is open. Throws Error.
    explicit PseudoTerminal(QString link = {});
    ~PseudoTerminal() override;

    QString port() const { return m_link.isEmpty() ? m_device : m_link; }
    /// Plugs the cable in again after close(), as a new port behind the same link. Throws Error.
    void open() override;
    void write(const QByteArray& bytes) override;
    void close() override;
    /// Each byte, in either direction, gets a wrong bit with this chance.
    void setDamage(double chance, std::uint32_t seed);
    /// Sends no faster than a line of 8N1 at that rate. With 0, as fast as it can.
    void setBaudRate(int baudRate) { m_bytesPerS = baudRate / 10.0; }

private:
    void linkDevice();
    void read();
    void flush();
    QByteArray damaged(QByteArray bytes);

    QString m_link;
    QString m_device;
    std::unique_ptr<TerminalPair> m_pair; ///< Null while the cable is out.
    std::unique_ptr<QSocketNotifier> m_readable;
    std::unique_ptr<QSocketNotifier> m_writable;
    QByteArray m_unsent;
    double m_bytesPerS = 0;
    QElapsedTimer m_clock;
    double m_lineFreeS = 0; ///< When the last byte that was sent had passed.
    QTimer m_pace;
    double m_damage = 0;
    std::mt19937 m_random;
};

} // namespace pulmo
