#include "devices/transport/Traffic.h"

#include "core/platform/Files.h"

#include <QElapsedTimer>
#include <QFile>
#include <QTimer>

namespace pulmo {
namespace {

// After this line, each holds milliseconds, '<' from the device or '>' to it, and the bytes in hexadecimal.
constexpr QLatin1String firstLine("PulmoDesk traffic 1");
constexpr qsizetype bytesPerLine = 1024;

bool startsAsTraffic(QFile& file)
{
    return file.readLine(64).trimmed().endsWith(firstLine.data());
}

class RecordedStream final : public ByteStream {
public:
    RecordedStream(std::unique_ptr<ByteStream> stream, const QString& path,
                   std::function<void(const QString&)> onCutShort)
        : m_stream(std::move(stream)), m_onCutShort(std::move(onCutShort))
    {
        if (QFile old(path); old.size() > 0 && !(old.open(QIODevice::ReadOnly) && startsAsTraffic(old))) {
            throw Error(Text::tr("%1 holds something else, and was not replaced.").arg(path));
        }
        m_file.emplace(path, QByteArray(firstLine.data()) + '\n');
        m_clock.start();
        m_stream->onOpened = [this] { onOpened(); };
        m_stream->onFailed = [this](const QString& cause) { onFailed(cause); };
        m_stream->onBytes = [this](const QByteArray& bytes) {
            note(" < ", bytes);
            onBytes(bytes);
        };
    }

    void open() override { m_stream->open(); }
    void close() override { m_stream->close(); }
    void switchBaudRate(int baudRate) override { m_stream->switchBaudRate(baudRate); }
    bool isReplay() const override { return m_stream->isReplay(); }

    void write(const QByteArray& bytes) override
    {
        note(" > ", bytes);
        m_stream->write(bytes);
    }

private:
    /// A full disk ends the file at a whole line, and does not disturb the link.
    void note(const char* direction, const QByteArray& bytes)
    {
        try {
            for (qsizetype first = 0; m_file && first < bytes.size(); first += bytesPerLine) {
                m_file->append(QByteArray::number(m_clock.elapsed()) + direction +
                               bytes.mid(first, bytesPerLine).toHex() + '\n');
            }
        } catch (const Error& error) {
            m_file.reset();
            if (m_onCutShort) {
                m_onCutShort(Text::tr("The traffic is no longer recorded. %1").arg(error.message()));
            }
        }
    }

    std::unique_ptr<ByteStream> m_stream;
    std::function<void(const QString&)> m_onCutShort;
    std::optional<GrowingFile> m_file;
    QElapsedTimer m_clock;
};

class ReplayStream final : public ByteStream {
public:
    explicit ReplayStream(const QString& path) : m_file(path)
    {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        connect(&m_timer, &QTimer::timeout, this, [this] { playNext(); });
    }

    void open() override
    {
        if (!m_file.open(QIODevice::ReadOnly)) {
            fail(Text::tr("%1 cannot be opened: %2").arg(m_file.fileName(), m_file.errorString()));
        } else if (!startsAsTraffic(m_file)) {
            fail(Text::tr("%1 is not a file of recorded traffic.").arg(m_file.fileName()));
        } else {
            m_clock.start();
            m_timer.start(0);
            onOpened();
        }
    }

    void write(const QByteArray& /*bytes*/) override {}
    bool isReplay() const override { return true; }

    void close() override
    {
        m_timer.stop();
        m_file.close();
    }

private:
    void fail(const QString& cause)
    {
        close();
        onFailed(cause);
    }

    void playNext()
    {
        if (!m_due.isEmpty()) {
            onBytes(std::exchange(m_due, {}));
        }
        if (!m_file.isOpen() || m_file.atEnd()) {
            fail(Text::tr("The replay has ended."));
            return;
        }
        ++m_line;
        const QByteArray line = m_file.readLine(4 * bytesPerLine).simplified();
        const QByteArrayList fields = line.split(' ');
        bool isNumber = false;
        const qint64 atMs = fields.front().toUInt(&isNumber);
        if (!line.isEmpty() && (!isNumber || fields.size() != 3 || (fields[1] != "<" && fields[1] != ">"))) {
            fail(Text::tr("%1, line %2: this is not a line of traffic.")
                     .arg(m_file.fileName(), QString::number(m_line)));
            return;
        }
        m_due = fields.value(1) == "<" ? QByteArray::fromHex(fields[2]) : QByteArray();
        constexpr qint64 longestPauseMs = 10'000;
        m_timer.start(static_cast<int>(std::clamp<qint64>(atMs - m_clock.elapsed(), 0, longestPauseMs)));
    }

    QFile m_file;
    int m_line = 1;
    QByteArray m_due;
    QElapsedTimer m_clock;
    QTimer m_timer;
};

} // namespace

std::unique_ptr<ByteStream> withTrafficRecorded(std::unique_ptr<ByteStream> stream, const QString& path,
                                                std::function<void(const QString&)> onCutShort)
{
    return std::make_unique<RecordedStream>(std::move(stream), path, std::move(onCutShort));
}

std::unique_ptr<ByteStream> replayOf(const QString& path)
{
    return std::make_unique<ReplayStream>(path);
}

} // namespace pulmo
