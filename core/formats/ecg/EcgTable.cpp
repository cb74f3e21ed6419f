#include "core/formats/curves/CurveColumns.h"
#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/curves/TimeGrid.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/text/NamedPatient.h"
#include "core/occlusion/Closures.h"
#include "core/occlusion/MouthSignals.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

#include <QRegularExpression>

#include <cmath>

namespace pulmo {

namespace {

/// A heading's lead and its unit: "V1 [µV]", "II_mV".
std::pair<QString, QString> leadAndUnitOf(const Heading& heading)
{
    QStringList words = heading.words;
    const QString unit = words.size() > 1 && millivoltsPer(words.last()) ? words.takeLast() : heading.unknownUnit;
    return {words.join(' '), unit};
}

bool isLeadHeading(const Heading& heading)
{
    return !heading.unit && isEcgName(leadAndUnitOf(heading).first);
}

bool isEcgTableHeading(const Heading& heading)
{
    return isLeadHeading(heading) || !likeliestColumns({{{}, heading}}, Dimension::Time).empty();
}

/// "09:30:00.002", or "0:00.002" in minutes, also in the quotes and brackets that PhysioNet's exports have.
std::optional<double> secondsOfClock(const QString& text)
{
    static const QRegularExpression clock(R"(^'?\[?(?:(\d{1,3}):)?(\d{1,4}):([0-5]\d(?:[.,]\d{1,9})?)\]?'?$)");
    const QRegularExpressionMatch match = clock.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return 3600.0 * match.capturedView(1).toInt() + 60.0 * match.capturedView(2).toInt() +
           match.captured(3).replace(',', '.').toDouble();
}

/// Where many rows share each time, only the rows at which the clock ticks show the rate, and only if they are even.
std::optional<double> rateByTicks(const std::vector<double>& times)
{
    std::vector<std::size_t> ticks;
    for (std::size_t row = 1; row < times.size(); ++row) {
        if (times[row] != times[row - 1]) {
            ticks.push_back(row);
        }
    }
    if (ticks.size() < 2) {
        return std::nullopt;
    }
    const auto rowsTo = [&](std::size_t tick) { return static_cast<double>(tick - ticks.front()); };
    const auto secondsTo = [&](std::size_t tick) { return times[tick] - times[ticks.front()]; };
    const double rateHz = rowsTo(ticks.back()) / secondsTo(ticks.back());
    const double slack = 2 + 0.002 * rowsTo(ticks.back());
    const bool isEven = std::ranges::all_of(
        ticks, [&](std::size_t tick) { return std::abs(rowsTo(tick) - rateHz * secondsTo(tick)) < slack; });
    return isEven ? std::optional(rateHz) : std::nullopt;
}

class EcgTable {
public:
    EcgTable(const QString& text, const ReadOptions& options)
        : m_table(text, isEcgTableHeading), m_preamble(m_table.preamble()), m_options(options)
    {
        for (std::size_t column = 0; column < m_table.columns().size(); ++column) {
            if (isLeadHeading(m_table.columns()[column].heading)) {
                m_leads.push_back(column);
            }
        }
        if (m_leads.empty()) {
            throw InputError(Text::tr("no column is headed by a lead, such as I, aVR, V1, MLII or ECG"));
        }
        m_firstRow = millivoltsPer(m_table.text(0, m_leads.front())) ? 1 : 0;
        if (m_table.rowCount() < 3) {
            throw InputError(Text::tr("the record is shorter than a second"));
        }
    }

    FileContents read()
    {
        Test test{.takenAt = m_options.readDate ? m_preamble.date(m_options.dateOrder) : Timestamp(),
                  .claimed = patientNamedIn(m_table, m_options.dateOrder),
                  .simulated = m_preamble.isSimulated()};
        QStringList others;
        for (const Column& column : m_table.columns()) {
            others << (isEcgTableHeading(column.heading) ? QString() : column.title.left(30));
        }
        if (const QString list = joinPresent(others.mid(0, 40), ", "); !list.isEmpty()) {
            test.notes << notice("ecg-columns-left-out", list);
        }
        const std::vector<double> times = timesS();
        std::optional<TimeGrid> grid;
        std::optional<double> rateHz = m_preamble.rateHz() ? m_preamble.rateHz() : m_options.rateHz;
        if (!times.empty()) {
            grid.emplace(
                times, [&](std::size_t row) { return m_table.lineOf(row + m_firstRow); }, 86'400);
            const std::optional<double> timed = grid->isRounded() ? rateByTicks(times) : 1 / grid->intervalS();
            rateHz = timed ? timed : rateHz;
        }
        if (!rateHz) {
            throw InputError(Question::Rate, grid ? Text::tr("the times have too few decimals to show the rate")
                                                  : Text::tr("the table has no column of time and states no rate"));
        }
        Ecg ecg{roundedEcgRate(*rateHz)};
        checkEcgSize(ecg.rateHz, static_cast<qint64>(m_table.rowCount()), std::ssize(m_leads));
        std::vector<std::optional<double>> scales;
        std::vector<double> bareSwings;
        for (const std::size_t column : m_leads) {
            const auto [name, unit] = leadAndUnitOf(m_table.columns()[column].heading);
            const std::optional<Lead> lead =
                m_table.columns()[column].title.startsWith('-') ? std::nullopt : leadNamed(name);
            const std::vector<double> values = valuesOf(column);
            QString title = name.toUpper();
            if (lead) {
                title = keyText(*lead);
            } else if (m_table.columns()[column].title.startsWith('-')) {
                title = '-' + name;
            }
            ecg.channels.push_back({title.toStdString(), {}, grid ? grid->place(values) : values});
            checkEcgSize(ecg.rateHz, static_cast<qint64>(ecg.size()), std::ssize(m_leads));
            const Range extremes = extremesOf(values);
            if (!scales.emplace_back(millivoltsPer(m_firstRow > 0 ? m_table.text(0, column) : unit)) &&
                extremes.high > extremes.low) {
                bareSwings.push_back(extremes.high - extremes.low);
            }
        }
        if (!bareSwings.empty() && !m_options.millivoltsPerUnit) {
            if (!Range{0.05, 25}.contains(median(bareSwings))) {
                throw InputError(Question::Voltage,
                                 Text::tr("the leads have no unit, and their size is not that of millivolts"));
            }
            test.notes << notice("ecg-unit-assumed");
        }
        for (std::size_t i = 0; i < scales.size(); ++i) {
            for (double& value : ecg.channels[i].mv) {
                value *= scales[i].value_or(m_options.millivoltsPerUnit.value_or(1));
            }
        }
        m_readAs.millivoltsPerUnit = scales.front().value_or(m_options.millivoltsPerUnit.value_or(1));
        if (!bareSwings.empty()) {
            m_readAs.millivoltsPerUnit = m_options.millivoltsPerUnit.value_or(1);
        }
        return ecgContents(std::move(ecg), std::move(test), m_readAs);
    }

private:
    std::vector<double> valuesOf(std::size_t column) const
    {
        std::vector<double> values;
        values.reserve(m_table.rowCount());
        for (std::size_t row = m_firstRow; row < m_table.rowCount(); ++row) {
            m_table.checkWidth(row);
            values.push_back(m_table.number(row, column).value_or(NAN));
        }
        return values;
    }

    std::vector<double> clockTimesOf(std::size_t column) const
    {
        constexpr double dayS = 86'400;
        std::vector<double> times;
        double daysS = 0;
        for (std::size_t row = m_firstRow; row < m_table.rowCount(); ++row) {
            const QString text = m_table.text(row, column);
            const std::optional<double> seconds = secondsOfClock(text);
            if (!seconds) {
                throw InputError(Text::tr("%1 is no time such as 09:30:00.002").arg(quotedExcerpt(text)),
                                 m_table.lineOf(row));
            }
            const bool passesMidnight = !times.empty() && times.back() - daysS - *seconds > dayS - 3600;
            daysS += passesMidnight ? dayS : 0;
            times.push_back(daysS + *seconds);
        }
        return times;
    }

    /// Empty without a column of time.
    std::vector<double> timesS()
    {
        const std::vector<std::size_t> columns = likeliestColumns(m_table.columns(), Dimension::Time);
        if (columns.empty()) {
            return {};
        }
        if (secondsOfClock(m_table.text(m_firstRow, columns.front()))) {
            m_readAs.timeUnit = Unit{Dimension::Time};
            return clockTimesOf(columns.front());
        }
        std::vector<double> times = valuesOf(columns.front());
        std::optional<Unit> unit = m_table.columns()[columns.front()].heading.unit;
        unit = unit ? unit : m_options.timeUnit;
        // Read as milliseconds, such small steps would be a rate that no ECG has.
        if (!unit && (times.back() - times.front()) / static_cast<double>(times.size()) > 0.025) {
            throw InputError(Question::TimeUnit, Text::tr("the column of time has no unit"));
        }
        m_readAs.timeUnit = unit.value_or(Unit{Dimension::Time});
        for (double& time : times) {
            time = unit.value_or(Unit()).toInner(time);
        }
        return times;
    }

    Table m_table;
    CurvePreamble m_preamble;
    const ReadOptions& m_options;
    ReadOptions m_readAs;
    std::vector<std::size_t> m_leads;
    std::size_t m_firstRow = 0; ///< 1 under a row of units.
};

} // namespace

bool isEcgTable(QStringView start)
{
    const std::vector<Column> columns = findTable(start, isEcgTableHeading).value_or(TableLayout()).columns;
    // "I" or "V1" alone may be anything.
    const auto weight = [](const Column& column) {
        if (!isLeadHeading(column.heading)) {
            return 0;
        }
        if (column.heading.name() == "i" || column.heading.name().startsWith('v')) {
            return 1;
        }
        return 2;
    };
    int evidence = 0;
    for (const Column& column : columns) {
        evidence += weight(column);
    }
    // R calls its columns V1, V2 and so on, but no lead has so high a number.
    const auto isNumbered = [](const Column& column) { return column.heading.name() == "v20"; };
    return evidence >= 2 && std::ranges::none_of(columns, isNumbered) &&
           likeliestColumns(columns, Dimension::Flow).empty();
}

FileContents readEcgTable(const QString& text, const ReadOptions& options)
{
    return EcgTable(text, options).read();
}

} // namespace pulmo
