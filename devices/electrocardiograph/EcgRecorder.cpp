#include "devices/electrocardiograph/EcgRecorder.h"

#include "core/formats/ecg/EcgReaders.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "devices/spirometers/LineReader.h"

#include <cmath>

namespace pulmo {

EcgRecorder::EcgRecorder(const QString& port, EcgDevice device)
    : m_device(std::move(device)), m_stream(streamTo(port, m_device.baudRate))
{
    QStringList leads = m_device.columns;
    leads.removeAll("-");
    std::transform(leads.begin(), leads.end(), leads.begin(), [](const QString& name) {
        return leadNamed(name) ? keyText(leadNamed(name).value_or(Lead::I)) : fold(name);
    });
    if (leads.isEmpty() || leads.size() > 32 || leads.removeDuplicates() > 0 ||
        !Range{50, 2000}.contains(m_device.rateHz) || m_device.millivoltsPerUnit == 0) {
        throw Error(Text::tr(
            "Name each column's lead once, and give a rate of 50 to 2,000 lines a second and a scale other than 0."));
    }
    m_clock.start();
    m_stream->onOpened = [this] {
        m_link = {true};
        m_latest.clear();
    };
    m_stream->onBytes = [this](const QByteArray& bytes) { take(bytes); };
    m_stream->onFailed = [this](const QString& cause) {
        m_failure = cause;
        m_test.notes << notice("ecg-link-lost");
        stop();
        m_link = {};
    };
    QObject::connect(&m_timer, &QTimer::timeout, [this] { tick(); });
    m_timer.start(250);
    m_stream->open();
}

void EcgRecorder::tick()
{
    // Counted in ticks and not by the clock, so that a computer that was held up blames no device.
    if (++m_link.silentTicks < 6) {
        return;
    }
    m_test.notes << notice("ecg-fell-silent");
    stop();
    m_link = {m_link.isOpen};
    if (!m_link.isOpen && !m_failure.isEmpty()) {
        m_stream->open();
    }
}

void EcgRecorder::take(const QByteArray& bytes)
{
    m_link.silentTicks = 0;
    m_link.arrivedS = nowS();
    m_link.heardS = m_link.heardS.value_or(m_link.arrivedS);
    for (const char byte : bytes) {
        if (byte != '\n' && byte != '\r') {
            m_link.line += m_link.line.size() < 1000 ? QByteArray(1, byte) : QByteArray();
        } else if (!m_link.line.isEmpty()) {
            takeLine(std::exchange(m_link.line, {}));
        }
    }
    // What waited in the port before it was opened arrives at once, and must not count.
    if (m_link.arrivedS - m_link.heardS.value_or(0) < 0.5) {
        m_link.counted = 0;
        m_link.countedFromS = m_link.arrivedS;
    }
}

void EcgRecorder::takeLine(const QByteArray& line)
{
    if (m_link.lines++ == 0) {
        return; // It may be cut.
    }
    const auto width = static_cast<std::size_t>(m_device.columns.size());
    std::vector<double> frame = numbersOfLine(line, line.contains(';'));
    m_link.isSimulated = m_link.isSimulated || line.endsWith("simulated");
    m_link.lastWidth = frame.size();
    // Stray bytes can spoil one number and add another, which only the count of words shows.
    const qsizetype words = wordsOfLine(line, line.contains(';')).size();
    m_link.usualWords = words == std::exchange(m_link.lastWords, words) ? words : m_link.usualWords;
    m_link.badInARow = frame.size() == width ? 0 : m_link.badInARow + 1;
    // A lost line end joins two lines, which must still take the time of two.
    const std::size_t count =
        frame.size() == width ? 1 : std::clamp<std::size_t>((frame.size() + width / 2) / width, 1, 3);
    std::transform(frame.begin(), frame.end(), frame.begin(),
                   [&](double value) { return value * m_device.millivoltsPerUnit; });
    if (frame.size() != width || words != m_link.usualWords) {
        frame.assign(count * width, NAN);
        ++m_lostLines;
    }
    m_link.counted += static_cast<qint64>(count);
    m_latest.insert(m_latest.end(), frame.begin(), frame.end());
    while (m_latest.size() > width * static_cast<std::size_t>(10 * m_device.rateHz)) {
        m_latest.pop_front();
    }
    if (m_wanted > 0) {
        m_recorded.insert(m_recorded.end(), frame.begin(), frame.end());
        if (m_recorded.size() >= m_wanted) {
            stop();
        }
    }
}

QString EcgRecorder::rateProblem() const
{
    const double elapsedS = m_link.arrivedS - m_link.countedFromS;
    const auto lines = static_cast<double>(m_link.counted);
    return std::abs(lines / m_device.rateHz - elapsedS) <= 0.02 * elapsedS + 0.15
               ? QString()
               : notice("ecg-rate-differs", noticeNumber(lines / elapsedS, 'f', 0), m_device.rateHz);
}

QString EcgRecorder::problem() const
{
    if (!m_link.isOpen) {
        return m_failure.isEmpty() ? Text::tr("Connecting…") : m_failure;
    }
    if (m_link.lines < 2) {
        return Text::tr("No lines arrive yet. Check the port and the baud rate.");
    }
    if (m_link.badInARow > 10) {
        return Text::tr("The lines have %1 numbers, and %2 columns are named.")
            .arg(m_link.lastWidth)
            .arg(m_device.columns.size());
    }
    if (m_link.arrivedS - m_link.countedFromS < 1.5) {
        return Text::tr("Counting the lines…");
    }
    return inWords(rateProblem());
}

void EcgRecorder::start(double seconds)
{
    if (const QString cause = problem(); !cause.isEmpty()) {
        throw Error(cause);
    }
    m_test = {.kind = TestKind::Ecg,
              .takenAt = Timestamp::now(),
              .deviceModel =
                  isSimulated() ? Text::tr("Simulated electrocardiograph") : Text::tr("Serial electrocardiograph"),
              .simulated = isSimulated()};
    m_recorded.clear();
    m_lostLines = 0;
    m_wanted = static_cast<std::size_t>(std::lround(seconds * m_device.rateHz) * m_device.columns.size());
}

std::optional<double> EcgRecorder::recordedSeconds() const
{
    return m_wanted == 0 ? std::nullopt
                         : std::optional(static_cast<double>(m_recorded.size()) /
                                         static_cast<double>(m_device.columns.size()) / m_device.rateHz);
}

void EcgRecorder::stop()
{
    Test test = std::exchange(m_test, {});
    if (std::exchange(m_wanted, 0) == 0) {
        return;
    }
    test.notes << rateProblem() << (m_lostLines > 0 ? notice("ecg-lines-damaged", m_lostLines) : QString());
    test.notes.removeAll(QString());
    if (Ecg ecg = ecgOf(std::exchange(m_recorded, {})); ecg.seconds() >= 1) {
        test.trials.push_back({.takenAt = test.takenAt,
                               .source = test.deviceModel,
                               .payload = EcgRecording{std::make_shared<const Ecg>(std::move(ecg))}});
    }
    m_finished = std::move(test);
}

Ecg EcgRecorder::ecgOf(const std::deque<double>& frames) const
{
    Ecg ecg{m_device.rateHz};
    const auto width = static_cast<std::size_t>(m_device.columns.size());
    for (std::size_t column = 0; column < width; ++column) {
        if (const QString& name = m_device.columns[static_cast<qsizetype>(column)]; name != "-") {
            EcgChannel& channel = ecg.channels.emplace_back(EcgChannel{name.toStdString(), leadNamed(name)});
            channel.mv.reserve(frames.size() / width);
            for (std::size_t i = column; i < frames.size(); i += width) {
                channel.mv.push_back(frames[i]);
            }
        }
    }
    return ecg;
}

} // namespace pulmo
