#include "devices/transport/ByteStream.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "devices/transport/Bluetooth.h"
#include "devices/transport/MemoryLink.h"
#include "devices/transport/Traffic.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>
#include <QTcpSocket>
#include <QUrl>

namespace pulmo {
namespace {

class SerialStream final : public ByteStream {
public:
    SerialStream(QString path, int baudRate) : m_path(std::move(path))
    {
        m_port.setBaudRate(baudRate);
        connect(&m_port, &QSerialPort::readyRead, this, [this] { onBytes(m_port.readAll()); });
        // A port whose far end is gone repeats its error without end, until it is closed.
        connect(&m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
            const bool isFatal = error == QSerialPort::ReadError || error == QSerialPort::WriteError ||
                                 error == QSerialPort::ResourceError;
            if (isFatal && std::exchange(m_isOpen, false)) {
                m_port.close();
                onFailed(Text::tr("The connection to %1 was lost. Check the cable.").arg(m_path));
            }
        });
    }

    ~SerialStream() override { close(); }

    void open() override
    {
        const QFileInfo device(m_path);
        if (!device.exists()) {
            onFailed(Text::tr("There is no port %1. Check that the cable is plugged in.").arg(m_path));
            return;
        }
        if (device.isFile() || device.isDir()) {
            onFailed(Text::tr("%1 is not a serial port.").arg(m_path));
            return;
        }
        // By its real name, so that a link and the port behind it share one lock.
        m_port.setPortName(device.canonicalFilePath());
        if (!m_port.open(QIODevice::ReadWrite)) {
            if (!device.isReadable() || !device.isWritable()) {
                onFailed(Text::tr("This account may not use %1. Add it to the group \"%2\", and sign in again.")
                             .arg(m_path, device.group()));
            } else if (m_port.error() == QSerialPort::PermissionError) {
                onFailed(Text::tr("%1 is in use by another program.").arg(m_path));
            } else {
                onFailed(Text::tr("%1 cannot be opened: %2").arg(m_path, m_port.errorString()));
            }
            return;
        }
        m_isOpen = true;
        m_port.clear(QSerialPort::Input);
        onOpened();
    }

    void write(const QByteArray& bytes) override
    {
        if (m_isOpen) {
            m_port.write(bytes);
            m_port.flush();
        }
    }

    void close() override
    {
        if (std::exchange(m_isOpen, false)) {
            m_port.close();
        }
    }

    void switchBaudRate(int baudRate) override { m_port.setBaudRate(baudRate); }

private:
    QString m_path;
    bool m_isOpen = false;
    QSerialPort m_port;
};

class TcpStream final : public ByteStream {
public:
    explicit TcpStream(QUrl url) : m_url(std::move(url))
    {
        connect(&m_socket, &QTcpSocket::connected, this, [this] {
            m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
            onOpened();
        });
        connect(&m_socket, &QTcpSocket::readyRead, this, [this] { onBytes(m_socket.readAll()); });
        connect(&m_socket, &QTcpSocket::errorOccurred, this, [this] {
            const QString cause = m_socket.errorString();
            m_socket.abort();
            onFailed(Text::tr("There is no connection to %1: %2.").arg(m_url.authority(), cause));
        });
    }

    ~TcpStream() override { m_socket.disconnect(this); }

    void open() override { m_socket.connectToHost(m_url.host(), static_cast<quint16>(m_url.port())); }

    void write(const QByteArray& bytes) override
    {
        if (m_socket.state() == QAbstractSocket::ConnectedState) {
            m_socket.write(bytes);
            m_socket.flush();
        }
    }

    void close() override { m_socket.abort(); }

private:
    QUrl m_url;
    QTcpSocket m_socket;
};

} // namespace

bool isCable(const QString& address)
{
    return !address.startsWith(tcpPrefix) && !address.startsWith(bluetoothPrefix) && !address.startsWith(replayPrefix);
}

std::unique_ptr<ByteStream> streamTo(const QString& address, int baudRate)
{
    if (address.startsWith(replayPrefix)) {
        return replayOf(address.mid(replayPrefix.size()));
    }
    if (address.startsWith(bluetoothPrefix)) {
        return bluetoothStream(address.mid(bluetoothPrefix.size()));
    }
    if (address.startsWith(memoryPrefix)) {
        return memoryStream(address);
    }
    if (isCable(address)) {
        return std::make_unique<SerialStream>(address, baudRate);
    }
    const QUrl url(address, QUrl::StrictMode);
    if (url.host().isEmpty() || url.port() <= 0) {
        throw Error(Text::tr("%1 is not a network address. Write it as tcp://HOST:PORT.").arg(address));
    }
    return std::make_unique<TcpStream>(url);
}

std::vector<PortEntry> serialPorts()
{
    std::vector<PortEntry> ports;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
        ports.push_back({port.systemLocation(), joinPresent({port.manufacturer(), port.description()}, " ")});
    }
    return ports;
}

} // namespace pulmo
