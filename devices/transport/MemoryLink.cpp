#include "devices/transport/MemoryLink.h"

#include "core/records/Error.h"

#include <atomic>
#include <map>
#include <mutex>

namespace pulmo {
namespace {

/// What one end has yet to read.
struct WireEnd {
    QObject* reader = nullptr; ///< Null while nobody is there.
    std::function<void()> read;
    QByteArray bytes;

    void wake() const
    {
        if (reader != nullptr) {
            QMetaObject::invokeMethod(reader, read, Qt::QueuedConnection);
        }
    }

    void put(QByteArrayView more)
    {
        if (reader == nullptr || more.isEmpty()) {
            return;
        }
        // As on a wire, what nobody takes in is lost.
        if (constexpr qsizetype mostUnread = 4 << 20; bytes.size() > mostUnread) {
            bytes.clear();
        }
        if (bytes.isEmpty()) {
            wake();
        }
        bytes.append(more);
    }
};

struct MemoryWire {
    WireEnd simulator;
    WireEnd driver;
};

/// The cables that are plugged in. Its mutex also guards their ends.
struct MemoryWires {
    std::mutex mutex;
    std::map<QString, std::shared_ptr<MemoryWire>> byAddress;
};

MemoryWires& memoryWires()
{
    static MemoryWires wires;
    return wires;
}

QString nextMemoryAddress()
{
    static std::atomic<int> count = 0;
    return memoryPrefix + QString::number(++count);
}

class MemoryCable final : public SimulatorCable {
public:
    MemoryCable() { open(); }
    ~MemoryCable() override { close(); }

    QString port() const override { return m_address; }

    void open() override
    {
        if (m_wire) {
            return;
        }
        m_wire = std::make_shared<MemoryWire>();
        m_wire->simulator.reader = this;
        m_wire->simulator.read = [this] { receive(takeBytes()); };
        {
            const std::scoped_lock lock(memoryWires().mutex);
            memoryWires().byAddress[m_address] = m_wire;
        }
        onOpened();
    }

    void close() override
    {
        dropUnsent();
        const std::scoped_lock lock(memoryWires().mutex);
        if (const std::shared_ptr<MemoryWire> wire = std::exchange(m_wire, nullptr)) {
            memoryWires().byAddress.erase(m_address);
            wire->simulator = {};
            wire->driver.wake();
        }
    }

private:
    bool isPluggedIn() const override { return m_wire != nullptr; }

    qsizetype send(QByteArrayView bytes) override
    {
        const std::scoped_lock lock(memoryWires().mutex);
        m_wire->driver.put(bytes);
        return bytes.size();
    }

    QByteArray takeBytes()
    {
        const std::scoped_lock lock(memoryWires().mutex);
        return m_wire ? std::exchange(m_wire->simulator.bytes, {}) : QByteArray();
    }

    QString m_address = nextMemoryAddress();
    std::shared_ptr<MemoryWire> m_wire; ///< Null while the cable is out.
};

class MemoryStream final : public ByteStream {
public:
    explicit MemoryStream(QString address) : m_address(std::move(address)) {}
    ~MemoryStream() override { close(); }

    void open() override
    {
        close();
        if (const QString cause = plugIn(); cause.isEmpty()) {
            onOpened();
        } else {
            onFailed(cause);
        }
    }

    void write(const QByteArray& bytes) override
    {
        const std::scoped_lock lock(memoryWires().mutex);
        if (m_wire) {
            m_wire->simulator.put(bytes);
        }
    }

    void close() override
    {
        const std::scoped_lock lock(memoryWires().mutex);
        if (const std::shared_ptr<MemoryWire> wire = std::exchange(m_wire, nullptr)) {
            wire->driver = {};
        }
    }

private:
    /// Returns why it cannot.
    QString plugIn()
    {
        const std::scoped_lock lock(memoryWires().mutex);
        const auto found = memoryWires().byAddress.find(m_address);
        if (found == memoryWires().byAddress.end()) {
            return Text::tr("The simulator is not running.");
        }
        if (found->second->driver.reader != nullptr) {
            return Text::tr("The simulator is in use on another screen.");
        }
        m_wire = found->second;
        m_wire->driver.reader = this;
        m_wire->driver.read = [this] { read(); };
        return {};
    }

    void read()
    {
        QByteArray bytes;
        bool isCut = false;
        if (const std::scoped_lock lock(memoryWires().mutex); m_wire) {
            bytes = std::exchange(m_wire->driver.bytes, {});
            isCut = m_wire->simulator.reader == nullptr;
        }
        // What was sent before the cut comes first. The cut has a call of its own, which follows.
        if (!bytes.isEmpty()) {
            onBytes(bytes);
        } else if (isCut) {
            close();
            onFailed(Text::tr("The simulator is not running."));
        }
    }

    QString m_address;
    std::shared_ptr<MemoryWire> m_wire;
};

} // namespace

std::unique_ptr<SimulatorCable> newMemoryCable()
{
    return std::make_unique<MemoryCable>();
}

std::unique_ptr<ByteStream> memoryStream(const QString& address)
{
    return std::make_unique<MemoryStream>(address);
}

} // namespace pulmo
