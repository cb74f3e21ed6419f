#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace pulmo {

/// A link to a device, whatever carries it. It never blocks, and lives on one thread with an event loop.
class ByteStream : public QObject {
public:
    /// Leads to onOpened or to onFailed, at once or later.
    virtual void open() = 0;
    /// Bytes for a stream that is not open are dropped.
    virtual void write(const QByteArray& bytes) = 0;
    virtual void close() = 0;
    /// Of a serial port, without closing it. Other links have no rate.
    virtual void switchBaudRate(int /*baudRate*/) {}
    /// A replay does not hear what is written, and cannot be opened again.
    virtual bool isReplay() const { return false; }

    std::function<void()> onOpened = [] {};
    std::function<void(const QByteArray&)> onBytes = [](const QByteArray&) {};
    /// With the cause in words. The stream is closed by then.
    std::function<void(const QString&)> onFailed = [](const QString&) {};
};

inline constexpr QLatin1String tcpPrefix("tcp://");
inline constexpr QLatin1String bluetoothPrefix("bt:");
inline constexpr QLatin1String replayPrefix("replay:");
inline constexpr QLatin1String memoryPrefix("memory:");

/// For "tcp://HOST:PORT", "bt:ADDRESS", "replay:FILE", a simulator's "memory:NUMBER", or the path of a serial port.
/// Throws Error for an address that makes no sense.
std::unique_ptr<ByteStream> streamTo(const QString& address, int baudRate);

/// Whether the address is that of a serial port, or of a simulator that stands in for one.
bool isCable(const QString& address);

struct PortEntry {
    QString path;
    QString description;
};

std::vector<PortEntry> serialPorts();

} // namespace pulmo
