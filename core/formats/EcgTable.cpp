#include "core/formats/CurveColumns.h"
#include "core/formats/CurvePreamble.h"
#include "core/formats/EcgReaders.h"
#include "core/formats/TimeGrid.h"
#include "core/occlusion/MouthSignals.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"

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
                  .simulated = m_preamble.isSimulated()};
        QStringList others;
        for (const Column& column : m_table.columns()) {
            others << (isEcgTableHeading(column.heading) ? QString() : column.title.left(30));
        }
        if (const QString list = joinPresent(others.mid(0, 40), ", "); !list.isEmpty()) {
            test.notes << Text::tr("Columns that are no leads were left out: %1.").arg(list);
        }
        const std::optional<TimeGrid> grid = timeGrid();
        const std::optional<double> rateHz = grid                  ? 1 / grid->intervalS()
                                             : m_preamble.rateHz() ? m_preamble.rateHz()
                                                                   : m_options.rateHz;
        if (!rateHz) {
            throw InputError(Question::Rate, Text::tr("the table has no column of time and states no rate"));
        }
        // Times are written with few decimals, and rates are whole numbers.
        Ecg ecg{std::abs(*rateHz / std::round(*rateHz) - 1) < 3e-4 ? std::round(*rateHz) : *rateHz};
        checkEcgSize(ecg.rateHz, static_cast<qint64>(m_table.rowCount()), std::ssize(m_leads));
        std::vector<std::optional<double>> scales;
        std::vector<double> bareSwings;
        for (const std::size_t column : m_leads) {
            const auto [name, unit] = leadAndUnitOf(m_table.columns()[column].heading);
            const std::optional<Lead> lead =
                m_table.columns()[column].title.startsWith('-') ? std::nullopt : leadNamed(name);
            const std::vector<double> values = valuesOf(column);
            ecg.channels.push_back({(lead                                              ? keyText(*lead)
                                     : m_table.columns()[column].title.startsWith('-') ? '-' + name
                                                                                       : name.toUpper())
                                        .toStdString(),
                                    {},
                                    grid ? grid->place(values) : values});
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
            test.notes << Text::tr("The leads have no unit. By their size they were read as millivolts.");
        }
        for (std::size_t i = 0; i < scales.size(); ++i) {
            for (double& value : ecg.channels[i].mv) {
                value *= scales[i].value_or(m_options.millivoltsPerUnit.value_or(1));
            }
        }
        return ecgContents(std::move(ecg), std::move(test));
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

    std::optional<TimeGrid> timeGrid() const
    {
        const std::vector<std::size_t> columns = likeliestColumns(m_table.columns(), Dimension::Time);
        if (columns.empty()) {
            return std::nullopt;
        }
        std::vector<double> times = valuesOf(columns.front());
        std::optional<Unit> unit = m_table.columns()[columns.front()].heading.unit;
        unit = unit ? unit : m_options.timeUnit;
        // Read as milliseconds, such small steps would be a rate that no ECG has.
        if (!unit && (times.back() - times.front()) / static_cast<double>(times.size()) > 0.025) {
            throw InputError(Question::TimeUnit, Text::tr("the column of time has no unit"));
        }
        for (double& time : times) {
            time = unit.value_or(Unit()).toInner(time);
        }
        return TimeGrid(
            std::move(times), [&](std::size_t row) { return m_table.lineOf(row + m_firstRow); }, 86'400);
    }

    Table m_table;
    CurvePreamble m_preamble;
    const ReadOptions& m_options;
    std::vector<std::size_t> m_leads;
    std::size_t m_firstRow = 0; ///< 1 under a row of units.
};

} // namespace

bool isEcgTable(QStringView start)
{
    const std::vector<Column> columns = findTable(start, isEcgTableHeading).value_or(TableLayout()).columns;
    // "I" or "V1" alone may be anything.
    const auto weight = [](const Column& column) {
        return !isLeadHeading(column.heading)                                          ? 0
               : column.heading.name() == "i" || column.heading.name().startsWith('v') ? 1
                                                                                       : 2;
    };
    int evidence = 0;
    for (const Column& column : columns) {
        evidence += weight(column);
    }
    return evidence >= 2 && likeliestColumns(columns, Dimension::Flow).empty();
}

FileContents readEcgTable(const QString& text, const ReadOptions& options)
{
    return EcgTable(text, options).read();
}

} // namespace pulmo
