#pragma once

#include "devices/transport/ByteStream.h"

#include <QElapsedTimer>
#include <QTimer>

#include <random>

namespace pulmo {

/// A simulator's end of a link, with the faults and the pace of a real line. open() plugs it in again after close().
class SimulatorCable : public ByteStream {
public:
    SimulatorCable();

    /// The address of the other end, for streamTo.
    virtual QString port() const = 0;
    void write(const QByteArray& bytes) final;
    /// Each byte, in either direction, gets a wrong bit with this chance.
    void setDamage(double chance, std::uint32_t seed);
    /// Sends no faster than a line of 8N1 at that rate. With 0, as fast as it can.
    void setBaudRate(int baudRate) { m_bytesPerS = baudRate / 10.0; }

protected:
    virtual bool isPluggedIn() const = 0;
    /// Returns how many of the bytes it took. If that is not all, it calls flush() once there is room.
    virtual qsizetype send(QByteArrayView bytes) = 0;

    void receive(QByteArray bytes);
    void flush();
    void dropUnsent();

private:
    QByteArray damaged(QByteArray bytes);

    QByteArray m_unsent;
    double m_bytesPerS = 0;
    QElapsedTimer m_clock;
    double m_lineFreeS = 0; ///< When the last byte that was sent had passed.
    QTimer m_pace;
    double m_damage = 0;
    std::mt19937 m_random;
};

/// A pseudo-terminal linked at that path, for other programs. With no path, a link in memory, for this one.
/// Throws Error.
std::unique_ptr<SimulatorCable> newSimulatorCable(const QString& link);

} // namespace pulmo
