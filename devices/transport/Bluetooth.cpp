#include "devices/transport/Bluetooth.h"

#include "core/records/Error.h"

#include <QBluetoothDeviceDiscoveryAgent>
#include <QBluetoothLocalDevice>
#include <QBluetoothSocket>
#include <QEventLoop>
#include <QTimer>

namespace pulmo {
namespace {

class BluetoothStream final : public ByteStream {
public:
    explicit BluetoothStream(const QBluetoothAddress& address) : m_address(address) {}
    ~BluetoothStream() override { close(); }

    void open() override
    {
        if (const QString problem = bluetoothProblem(); !problem.isEmpty()) {
            onFailed(problem);
            return;
        }
        close();
        m_socket = new QBluetoothSocket(QBluetoothServiceInfo::RfcommProtocol, this);
        connect(m_socket, &QBluetoothSocket::connected, this, [this] { onOpened(); });
        connect(m_socket, &QBluetoothSocket::readyRead, this, [this] { onBytes(m_socket->readAll()); });
        connect(m_socket, &QBluetoothSocket::errorOccurred, this, [this] { fail(m_socket->errorString()); });
        connect(m_socket, &QBluetoothSocket::disconnected, this,
                [this] { fail(Text::tr("it went out of reach, or was switched off")); });
        // BlueZ refuses a connection by channel number.
        m_socket->connectToService(m_address, QBluetoothUuid(QBluetoothUuid::ServiceClassUuid::SerialPort));
    }

    void write(const QByteArray& bytes) override
    {
        if (m_socket != nullptr && m_socket->state() == QBluetoothSocket::SocketState::ConnectedState) {
            m_socket->write(bytes);
        }
    }

    void close() override
    {
        if (QBluetoothSocket* socket = std::exchange(m_socket, nullptr)) {
            socket->disconnect(this);
            socket->abort();
            socket->deleteLater(); // This can be within one of its own signals.
        }
    }

private:
    void fail(const QString& cause)
    {
        close();
        onFailed(Text::tr("There is no Bluetooth link to %1: %2. Check that it is paired and on.")
                     .arg(m_address.toString(), cause));
    }

    QBluetoothAddress m_address;
    QBluetoothSocket* m_socket = nullptr;
};

} // namespace

QString bluetoothProblem()
{
    if (QBluetoothLocalDevice::allDevices().isEmpty()) {
        return Text::tr("This computer has no Bluetooth adapter.");
    }
    return QBluetoothLocalDevice().hostMode() == QBluetoothLocalDevice::HostPoweredOff
               ? Text::tr("Bluetooth is switched off.")
               : QString();
}

std::unique_ptr<ByteStream> bluetoothStream(const QString& address)
{
    const QBluetoothAddress parsed(address);
    if (parsed.isNull()) {
        throw Error(Text::tr("%1 is not a Bluetooth address. Write it as bt:00:11:22:33:44:55.").arg(address));
    }
    return std::make_unique<BluetoothStream>(parsed);
}

std::vector<PortEntry> nearbyBluetoothDevices(const std::function<bool()>& goesOn)
{
    if (const QString problem = bluetoothProblem(); !problem.isEmpty()) {
        throw Error(problem);
    }
    QBluetoothDeviceDiscoveryAgent agent;
    agent.start(QBluetoothDeviceDiscoveryAgent::ClassicMethod);
    QEventLoop loop;
    for (int turn = 0; turn < 200 && agent.isActive() && goesOn(); ++turn) {
        QTimer::singleShot(100, &loop, &QEventLoop::quit);
        loop.exec();
    }
    if (agent.error() != QBluetoothDeviceDiscoveryAgent::NoError) {
        throw Error(Text::tr("The Bluetooth search failed: %1").arg(agent.errorString()));
    }
    std::vector<PortEntry> found;
    const QList<QBluetoothDeviceInfo> devices = agent.discoveredDevices();
    for (const QBluetoothDeviceInfo& device : devices) {
        found.push_back({bluetoothPrefix + device.address().toString(), device.name()});
    }
    return found;
}

} // namespace pulmo
