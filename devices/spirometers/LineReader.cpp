#include "devices/spirometers/LineReader.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"
#include <QRegularExpression>
#include <cmath>

namespace pulmo {

namespace {

constexpr int linesToSettle = 4;
constexpr double highestFlow = 25;

} // namespace

QStringList wordsOfLine(const QByteArray& line, bool hasDecimalComma)
{
    static const QRegularExpression gaps(R"([\s;:=|]+)");
    QString text = QString::fromLatin1(line);
    text.replace(',', hasDecimalComma ? '.' : ' ');
    return text.split(gaps, Qt::SkipEmptyParts);
}

std::vector<double> numbersOfLine(const QByteArray& line, bool hasDecimalComma)
{
    std::vector<double> numbers;
    for (const QString& word : wordsOfLine(line, hasDecimalComma)) {
        bool isNumber = false;
        if (const double value = word.toDouble(&isNumber); isNumber && std::isfinite(value)) {
            numbers.push_back(value);
        }
    }
    return numbers;
}

void LineReader::reset(double nowS)
{
    m_link = {nowS};
}

std::optional<double> LineReader::flowOfLine(const QByteArray& line)
{
    const std::vector<double> numbers = numbersOfLine(line, m_sensor.hasDecimalComma);
    m_link.isSimulated = m_link.isSimulated || line.endsWith("simulated");
    if (m_link.likeLines < linesToSettle || m_link.badLines > 10) {
        // The first line is cut, and a sensor may greet before it measures.
        const bool isLike = std::exchange(m_link.numbersPerLine, numbers.size()) == numbers.size() && !numbers.empty();
        m_link.likeLines = isLike ? m_link.likeLines + 1 : 0;
        m_link.badLines = 0;
        m_hasGap = true;
        return std::nullopt;
    }
    const auto column = static_cast<std::size_t>(m_sensor.column - 1);
    if (column >= m_link.numbersPerLine) {
        return std::nullopt;
    }
    const double flow = numbers.size() == m_link.numbersPerLine ? numbers[column] * m_sensor.scale : HUGE_VAL;
    if (m_link.zero ? std::abs(flow - *m_link.zero) <= highestFlow : std::isfinite(flow)) {
        m_link.badLines = 0;
        return flow;
    }
    ++m_bridged;
    m_hasGap = ++m_link.badLines * intervalS() > 0.025 || m_hasGap;
    return m_link.lastSecond.empty() ? std::nullopt : std::optional(m_link.lastSecond.back());
}

std::vector<double> LineReader::take(const QByteArray& bytes, double nowS)
{
    constexpr qsizetype longestLine = 400;
    std::vector<double> flows;
    for (const char byte : bytes) {
        m_link.heardS = nowS;
        if (byte != '\n' && byte != '\r') {
            m_link.line.append(&byte, m_link.line.size() < longestLine ? 1 : 0);
        } else if (const std::optional<double> flow =
                       m_link.line.isEmpty() ? std::nullopt : flowOfLine(std::exchange(m_link.line, {}))) {
            m_link.lastSecond.push_back(*flow);
            if (static_cast<double>(m_link.lastSecond.size()) > m_sensor.rateHz) {
                m_link.lastSecond.pop_front();
            }
            flows.push_back(*flow - m_link.zero.value_or(0));
        }
    }
    if (flows.empty()) {
        return flows;
    }
    m_link.samples += static_cast<double>(flows.size());
    m_link.sampledS = nowS;
    const Link::Arrival arrival{nowS, nowS - m_link.samples * intervalS()};
    Link::Arrival& promptest = m_link.promptest.try_emplace(static_cast<int>(nowS), arrival).first->second;
    promptest = arrival.lagS < promptest.lagS ? arrival : promptest;
    std::erase_if(m_link.promptest, [&](const auto& second) { return second.first < nowS - 200; });
    if (m_beganInSecond) {
        m_recorded.insert(m_recorded.end(), flows.begin(), flows.end());
    }
    return flows;
}

QString LineReader::rateProblem(int fromSecond) const
{
    const auto first = m_link.promptest.lower_bound(fromSecond);
    if (std::distance(first, m_link.promptest.end()) < 3) {
        return {};
    }
    const Link::Arrival& last = std::prev(m_link.promptest.end(), 2)->second; // The latest second is not over.
    const double spanS = last.atS - first->second.atS;
    const double slipS = last.lagS - first->second.lagS;
    constexpr double jitterS = 0.04;
    if (std::abs(slipS) <= 0.01 * spanS + jitterS) {
        return {};
    }
    return notice("sensor-rate-differs", std::lround(m_sensor.rateHz * (1 - slipS / spanS)), m_sensor.rateHz);
}

SensorIdentity LineReader::identity() const
{
    return {Text::tr("Line sensor"), m_sensor.name,
            QString("%1 Hz, #%2 × %3").arg(m_sensor.rateHz).arg(m_sensor.column).arg(m_sensor.scale),
            m_link.isSimulated};
}

Readiness LineReader::readiness(double nowS) const
{
    using enum Readiness::State;
    if (nowS - m_link.sampledS.value_or(m_link.openedS) > 2) {
        if (nowS - m_link.heardS.value_or(m_link.openedS) > 2) {
            return {Faulty,
                    Text::tr("Nothing comes from this port. Check that the sensor is on, and that this is its port.")};
        }
        if (m_link.likeLines < linesToSettle) {
            return {Faulty, Text::tr("The device on this port prints no lines of numbers. Check the baud rate.")};
        }
        return {Faulty, Text::tr("Its lines have %1 numbers, so there is no column %2.")
                            .arg(m_link.numbersPerLine)
                            .arg(m_sensor.column)};
    }
    if (m_link.promptest.size() < 4) {
        return {Starting, Text::tr("Listening to the sensor…")};
    }
    if (const QString rate = rateProblem(static_cast<int>(nowS) - 8); !rate.isEmpty()) {
        return {Faulty, inWords(rate)};
    }
    if (!m_link.zero) {
        return {NeedsZero, Text::tr("Keep the sensor still, out of any draught, and press Zero.")};
    }
    return {};
}

void LineReader::zero()
{
    const std::vector<double> flows(m_link.lastSecond.begin(), m_link.lastSecond.end());
    if (static_cast<double>(flows.size()) + 1 < m_sensor.rateHz) {
        throw Error(Text::tr("The sensor has not sent a second of samples yet."));
    }
    // Means of a tenth of a second, so that noise passes and a breath does not.
    const double level = mean(flows);
    for (std::size_t from = 0, count = flows.size() / 10; from + count <= flows.size(); from += count) {
        if (std::abs(mean(std::span(flows).subspan(from, count)) - level) > 0.025) {
            throw Error(
                Text::tr("Air was moving through the sensor, so it was not zeroed. Lay it down and try again."));
        }
    }
    m_link.zero = level;
}

void LineReader::begin()
{
    m_beganInSecond = static_cast<int>(m_link.sampledS.value_or(0)) - 1;
    m_recorded.clear();
    m_bridged = 0;
    m_hasGap = false;
}

Capture LineReader::end()
{
    Capture capture{{Signal::Flow, std::exchange(m_recorded, {}), intervalS()},
                    rateProblem(m_beganInSecond.value_or(0))};
    m_beganInSecond.reset();
    if (m_hasGap || 100.0 * m_bridged > static_cast<double>(capture.recording.samples.size())) {
        capture.flaw = notice("sensor-lines-unreadable");
    } else if (m_bridged > 0) {
        capture.note = notice("sensor-lines-bridged");
    }
    return capture;
}

} // namespace pulmo
