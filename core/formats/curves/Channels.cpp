#include "core/formats/curves/Channels.h"

#include "core/formats/curves/MouthColumns.h"
#include "core/formats/curves/RecordingChecks.h"
#include "core/formats/curves/SparseChannels.h"
#include "core/formats/curves/TimeGrid.h"
#include "core/occlusion/Closures.h"
#include "core/occlusion/breathing/BreathDirection.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"

namespace pulmo {
namespace {

/// A logger may write a slow channel in only some rows, or only when it changes. An empty cell then means "as before".
std::vector<double> heldOver(std::vector<double> values)
{
    for (std::size_t i = 1; i < values.size(); ++i) {
        values[i] = std::isnan(values[i]) ? values[i - 1] : values[i];
    }
    return values;
}

/// The median of each five samples, which takes out a spike or a bounce and leaves a clean edge where it is.
std::vector<double> debounced(const std::vector<double>& commands)
{
    std::vector<double> steady = commands;
    for (std::size_t i = 2; i + 2 < commands.size(); ++i) {
        std::array<double, 5> five{};
        std::ranges::copy(std::span(commands).subspan(i - 2, 5), five.begin());
        if (std::ranges::none_of(five, [](double value) { return std::isnan(value); })) {
            std::ranges::sort(five);
            steady[i] = five[2];
        }
    }
    return steady;
}

class ChannelReader {
public:
    ChannelReader(const Channels& channels, const ReadOptions& options) : m_channels(channels), m_options(options)
    {
        for (const Column& column : channels.columns) {
            m_titles << (column.title.isEmpty() ? QString::number(m_titles.size() + 1) : column.title);
        }
    }

    FileContents read() &&
    {
        const std::optional<std::size_t> pressure = pressureColumn();
        const std::size_t flow = requiredColumn(m_options.flow.column, Dimension::Flow, Text::tr("flow"));
        const std::optional<std::size_t> valve = valveColumn();
        if (pressure == flow || (valve && valve == pressure) || valve == flow) {
            throw question(Text::tr("one column cannot be two channels"));
        }
        if (pressure) {
            m_mouth.pressure = converted(*pressure, m_options.pressure, Dimension::Pressure);
        }
        m_mouth.flow = converted(flow, m_options.flow, Dimension::Flow);
        m_mouth.pressure.resize(m_mouth.size());
        std::vector<double> commands = valve ? heldOver(m_channels.valuesOf(*valve)) : std::vector<double>();
        checkMagnitudes();
        placeInTime(commands);
        if (valve) {
            takeValve(commands, m_channels.columns[*valve]);
        }
        checkClosures();
        if (m_options.runContent == RunContent::Interruptions) {
            settleDirection();
        } else {
            settleBreathDirection();
        }
        Test test = m_channels.emptyTest(m_options);
        test.kind = TestKind::Interrupter;
        test.notes << m_notes;
        test.trials.push_back({.payload = Run{std::make_shared<const MouthSignals>(std::move(m_mouth))}});
        return {.tests = {std::move(test)},
                .columns = m_titles,
                .readAs = {.timeUnit = m_timeUnit, .expirationNegative = m_options.expirationNegative}};
    }

private:
    InputError question(const QString& cause) const { return {Question::Channels, cause, m_titles}; }

    /// By its heading, or else by its number.
    std::size_t named(const QString& wanted) const
    {
        for (qsizetype i = 0; i < m_titles.size(); ++i) {
            if (fold(m_titles[i]) == fold(wanted)) {
                return static_cast<std::size_t>(i);
            }
        }
        if (const int number = wanted.toInt(); number >= 1 && number <= m_titles.size()) {
            return static_cast<std::size_t>(number - 1);
        }
        throw question(Text::tr("there is no column %1; the columns are %2")
                           .arg(quotedExcerpt(wanted), m_titles.mid(0, 12).join(", ")));
    }

    std::size_t requiredColumn(const QString& wanted, Dimension dimension, const QString& name) const
    {
        if (!wanted.isEmpty()) {
            return named(wanted);
        }
        const std::vector<std::size_t> found = mouthColumns(m_channels.columns, dimension);
        if (found.size() != 1) {
            throw question((found.empty() ? Text::tr("no heading names the %1; the columns are %2")
                                          : Text::tr("several columns could be the %1; the columns are %2"))
                               .arg(name, m_titles.mid(0, 12).join(", ")));
        }
        return found.front();
    }

    std::optional<std::size_t> pressureColumn() const
    {
        const QString& wanted = m_options.pressure.column;
        const bool hasNone =
            wanted.isEmpty() ? mouthColumns(m_channels.columns, Dimension::Pressure).empty() : wanted == noColumn;
        if (hasNone && m_options.runContent == RunContent::Flow) {
            return std::nullopt;
        }
        return requiredColumn(wanted, Dimension::Pressure, Text::tr("pressure"));
    }

    std::optional<std::size_t> valveColumn() const
    {
        if (!m_options.valveColumn.isEmpty()) {
            return m_options.valveColumn == noColumn ? std::nullopt : std::optional(named(m_options.valveColumn));
        }
        std::optional<std::size_t> found;
        for (std::size_t i = 0; i < m_channels.columns.size(); ++i) {
            if (isValveHeading(m_channels.columns[i].heading) && std::exchange(found, i)) {
                throw question(Text::tr("several columns could be the valve"));
            }
        }
        return found;
    }

    std::vector<double> converted(std::size_t position, const ChannelMap& map, Dimension dimension)
    {
        const QString title = quotedExcerpt(m_titles[static_cast<qsizetype>(position)]);
        const std::optional<Unit>& stated = m_channels.columns[position].heading.unit;
        if (stated && (stated->dimension != dimension || map.scale || (map.unit && map.unit != stated))) {
            throw question(Text::tr("the column %1 states its own unit, which is not what was asked for").arg(title));
        }
        const std::optional<Unit> unit = stated ? stated : map.unit;
        if (!unit && !map.scale) {
            throw question(Text::tr("the column %1 has no unit of %2")
                               .arg(title, dimension == Dimension::Flow ? Text::tr("flow") : Text::tr("pressure")));
        }
        if (map.scale || map.zero != 0) {
            m_notes << notice("column-scaled", title, map.zero, map.scale.value_or(1));
        }
        std::vector<double> values = m_channels.valuesOf(position);
        for (double& value : values) {
            value = unit.value_or(Unit()).toInner((value - map.zero) * map.scale.value_or(1));
        }
        return values;
    }

    std::optional<std::size_t> timeColumn() const
    {
        if (!m_options.timeColumn.isEmpty()) {
            return m_options.timeColumn == noColumn ? std::nullopt : std::optional(named(m_options.timeColumn));
        }
        const std::vector<std::size_t> found = mouthColumns(m_channels.columns, Dimension::Time);
        return found.empty() ? std::nullopt : std::optional(found.front());
    }

    /// Times with no unit still show where rows are missing, so a rate only says what they count.
    static Unit unitThatGives(double rateHz, std::vector<double> times)
    {
        std::erase_if(times, [](double time) { return std::isnan(time); });
        const double meanStep =
            times.size() < 2 ? 0 : (times.back() - times.front()) / static_cast<double>(times.size() - 1);
        for (const double perSecond : {1.0, 1e3, 1e6, rateHz}) {
            const auto fits = [&](double step) { return std::abs(step * rateHz / perSecond - 1) < 0.02; };
            if (meanStep > 0 && (fits(meanStep) || fits(medianStep(times)))) {
                return {Dimension::Time, perSecond};
            }
        }
        throw InputError(Question::TimeUnit,
                         Text::tr("the times do not fit a rate of %1 Hz in any unit").arg(decimal(rateHz)));
    }

    void placeInTime(std::vector<double>& commands)
    {
        if (m_mouth.size() < 10) {
            throw NothingRecorded(Text::tr("the file is too short to hold an occlusion, or is cut off"));
        }
        const std::optional<std::size_t> column = timeColumn();
        const std::optional<Unit> stated = column ? m_channels.columns[*column].heading.unit : std::nullopt;
        std::optional<Unit> unit = stated ? stated : m_options.timeUnit;
        const std::optional<double> rateHz = m_channels.rateHz ? m_channels.rateHz : m_options.rateHz;
        if (!column) {
            if (!rateHz) {
                throw question(Text::tr("there is no time column and no sampling rate"));
            }
            m_mouth.intervalS = 1 / *rateHz;
            if (!isSparse()) {
                checkTiming(m_mouth.intervalS, m_mouth.timeOf(m_mouth.size()));
                return;
            }
            std::vector<double> times;
            for (std::size_t row = 0; row < m_mouth.size(); ++row) {
                times.push_back(m_mouth.timeOf(row));
            }
            placeOnGrid(std::move(times), commands);
            return;
        }
        std::vector<double> times = m_channels.valuesOf(*column);
        unit = !unit && rateHz ? unitThatGives(*rateHz, times) : unit;
        if (!unit || unit->dimension != Dimension::Time) {
            throw InputError(Question::TimeUnit, Text::tr("the column %1 has no unit of time")
                                                     .arg(quotedExcerpt(m_titles[static_cast<qsizetype>(*column)])));
        }
        for (double& time : times) {
            time = unit->toInner(time);
        }
        m_timeUnit = unit;
        placeOnGrid(std::move(times), commands);
    }

    bool isSparse() const { return std::max(rowsPerValue(m_mouth.pressure), rowsPerValue(m_mouth.flow)) > 1; }

    /// Keeps the rows of the slower of pressure and flow. To fill that in would feign a rate that it does not have.
    std::vector<std::size_t> keepSlowerRows(std::vector<double>& times, std::vector<double>& commands)
    {
        const bool isFlowSlower = rowsPerValue(m_mouth.flow) >= rowsPerValue(m_mouth.pressure);
        std::vector<std::size_t> rows = filledRows(isFlowSlower ? m_mouth.flow : m_mouth.pressure);
        m_mouth.pressure = atRows(withPatternFilled(m_mouth.pressure, times), rows);
        m_mouth.flow = atRows(withPatternFilled(m_mouth.flow, times), rows);
        commands = commands.empty() ? commands : atRows(commands, rows);
        times = atRows(times, rows);
        return rows;
    }

    void placeOnGrid(std::vector<double> times, std::vector<double>& commands)
    {
        const std::vector<std::size_t> rows = isSparse() ? keepSlowerRows(times, commands) : std::vector<std::size_t>();
        const TimeGrid grid(std::move(times),
                            [&](std::size_t i) { return m_channels.lineOf(rows.empty() ? i : rows[i]); });
        if (!rows.empty()) {
            m_notes << notice("sparse-channel", noticeNumber(1 / grid.intervalS(), 'f', 0));
        }
        m_mouth = {grid.intervalS(), grid.place(m_mouth.pressure), grid.place(m_mouth.flow)};
        commands = commands.empty() ? commands : grid.place(commands);
        if (grid.isRounded()) {
            m_notes << notice("times-too-coarse");
        }
        if (grid.interpolates()) {
            m_notes << notice("samples-interpolated", noticeNumber(1 / grid.intervalS(), 'f', 0));
        }
    }

    int lineOfLargest(const std::vector<double>& values) const
    {
        const Range extremes = extremesOf(values);
        const auto largest = std::ranges::find(values, extremes.high > -extremes.low ? extremes.high : extremes.low);
        return m_channels.lineOf(static_cast<std::size_t>(largest - values.begin()));
    }

    void checkMagnitudes() const
    {
        const Range pressure = extremesOf(m_mouth.pressure);
        const Range flow = extremesOf(m_mouth.flow);
        if (pressure.high - pressure.low > 15 || std::abs(pressure.high) > 200) {
            throw InputError(Text::tr("pressures from %1 to %2 kPa are not plausible; check this value and the unit")
                                 .arg(decimal(pressure.low, 'g', 4))
                                 .arg(decimal(pressure.high, 'g', 4)),
                             lineOfLargest(m_mouth.pressure));
        }
        if (const double largest = std::max(flow.high, -flow.low); largest > 10) {
            throw InputError(
                Text::tr("a flow of %1 L/s is not plausible in quiet breathing; check this value and the unit")
                    .arg(decimal(largest, 'g', 4)),
                lineOfLargest(m_mouth.flow));
        }
    }

    /// Any two levels will do, such as 0 and 5 V.
    void takeValve(const std::vector<double>& written, const Column& column)
    {
        const std::vector<double> commands = debounced(written);
        const Range levels = extremesOf(commands);
        if (levels.high - levels.low < 0.5) {
            m_notes << notice("valve-unused");
            return;
        }
        std::array<double, 2> flowSum{};
        std::array<double, 2> count{};
        bool isHigh = false;
        for (std::size_t i = 0; i < commands.size(); ++i) {
            isHigh = std::isnan(commands[i]) ? isHigh : commands[i] > (levels.low + levels.high) / 2;
            const bool isLost = m_mouth.isLostAt(i) || std::isnan(commands[i]);
            flowSum[isHigh ? 1 : 0] += isLost ? 0 : std::abs(m_mouth.flow[i]);
            count[isHigh ? 1 : 0] += isLost ? 0 : 1;
            m_mouth.valve.push_back(isHigh ? 1 : 0);
        }
        // Until the channel says anything, the valve is open.
        const auto silent =
            std::ranges::find_if(commands, [](double value) { return !std::isnan(value); }) - commands.begin();
        if (count[1] + static_cast<double>(silent) > count[0] && flowSum[1] / count[1] > flowSum[0] / count[0]) {
            m_notes << notice("valve-closed-low", quotedExcerpt(column.title));
            const auto first = m_mouth.valve.begin() + silent;
            std::transform(first, m_mouth.valve.end(), first, std::logical_not());
        }
    }

    void checkClosures() const
    {
        constexpr std::size_t mostClosures = 600;
        const std::size_t count = findClosures(m_mouth).size();
        if (count > mostClosures) {
            throw InputError(Text::tr("%1 closures are more than the limit of %2; check which column is the valve")
                                 .arg(count)
                                 .arg(mostClosures));
        }
        if (m_options.runContent != RunContent::Interruptions) {
            return;
        }
        if (count == 0 && m_mouth.intervalS > longestRintIntervalS * 1.001) {
            throw InputError(Text::tr("there is no Rint: it needs a sudden interruption of flow, sampled at 100 Hz or "
                                      "more, and this recording has %1 Hz")
                                 .arg(1 / m_mouth.intervalS, 0, 'f', 0));
        }
        if (count == 0) {
            throw NothingRecorded(
                Text::tr("there is no Rint: nowhere does the flow stop suddenly while the pressure jumps. "
                         "If it should, check the columns and their units"));
        }
    }

    void settleDirection()
    {
        const int polarity = flowPolarity(m_mouth);
        if (m_options.expirationNegative.value_or(polarity < 0)) {
            invert(m_mouth.flow);
            m_notes << (m_options.expirationNegative ? notice("flow-turned-over") : notice("flow-sign-inferred"));
        }
        // Once a person has said which way the flow goes, it is the pressure that is upside down.
        if (m_options.expirationNegative && flowPolarity(m_mouth) < 0) {
            invert(m_mouth.pressure);
            m_notes << notice("pressure-turned-over");
        }
    }

    void settleBreathDirection()
    {
        const BreathDirection found = breathDirectionOf(m_mouth);
        const bool isNegative = m_options.expirationNegative.value_or(found.isExpirationNegative);
        if (isNegative) {
            invert(m_mouth.flow);
        }
        if (!m_options.expirationNegative) {
            m_notes << directionNotes(found);
            return;
        }
        if (isNegative) {
            m_notes << notice("flow-turned-over");
        }
        if (found.clue == DirectionClue::Closures && found.isExpirationNegative != isNegative) {
            invert(m_mouth.pressure);
            m_notes << notice("pressure-turned-over");
        }
    }

    static QStringList directionNotes(const BreathDirection& found)
    {
        QStringList notes;
        if (found.isExpirationNegative) {
            notes << (found.clue == DirectionClue::Closures ? notice("flow-sign-inferred")
                                                            : notice("flow-turned-over"));
        }
        switch (found.clue) {
        case DirectionClue::Closures:
            return notes;
        case DirectionClue::VentilatorPressure:
            return notes << notice("direction-from-ventilator");
        case DirectionClue::SensorPressure:
            return notes << notice("direction-from-pressure");
        case DirectionClue::LongerPhase:
            return notes << notice("direction-from-timing");
        case DirectionClue::None:
            break;
        }
        return notes << notice("direction-unknown");
    }

    static void invert(std::vector<double>& values)
    {
        std::transform(values.begin(), values.end(), values.begin(), [](double value) { return 0 - value; });
    }

    const Channels& m_channels;
    const ReadOptions& m_options;
    QStringList m_titles;
    MouthSignals m_mouth;
    std::optional<Unit> m_timeUnit;
    QStringList m_notes;
};

} // namespace

FileContents readChannels(const Channels& channels, const ReadOptions& options)
{
    return ChannelReader(channels, options).read();
}

} // namespace pulmo
