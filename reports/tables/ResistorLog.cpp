#include "reports/tables/ResistorLog.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/TrendFigure.h"
#include "reports/wording/Names.h"

namespace pulmo {

QString describeCheck(const ResistorResult& result)
{
    const QString reading = Text::tr("The station read %1 kPa·s/L for %2 (%3 %).")
                                .arg(formatNumber(result.measured, 3), formatNumber(result.known, 3),
                                     formatSigned(100 * result.error(), 1));
    if (result.hasPassed()) {
        return joinPresent({Text::tr("The resistor check passed."), reading, describeTiming(result.timing)}, " ");
    }
    QStringList sentences{Text::tr("The resistor check failed."), reading};
    if (!result.isResistanceRight()) {
        sentences << Text::tr("The limit is 5 %. Look for a leak, and calibrate the flow and the pressure.");
    }
    if (!result.isTight()) {
        sentences << Text::tr("With the valve shut, %1 % of the flow remained. Zero the sensors, and look at the "
                              "valve's seal.")
                         .arg(formatNumber(100 * std::abs(result.leak), 0));
    }
    return sentences.join(' ');
}

QString describeFault(ResistorFault fault)
{
    switch (fault) {
    case ResistorFault::LostSamples:
        return Text::tr("Samples were lost meanwhile.");
    case ResistorFault::Clipped:
        return Text::tr("A sensor reached the end of its range. Turn the blower down.");
    case ResistorFault::TooLittleFlow:
        return Text::tr("Less than 0.15 L/s flowed. Turn the blower up, and look for a leak.");
    case ResistorFault::NotSteady:
        return Text::tr("The flow was not steady. The check needs a blower, not a person.");
    case ResistorFault::NoClosure:
        return Text::tr("The signals did not show all five closures. Check the valve's power and the pressure tube.");
    case ResistorFault::None:
        break;
    }
    return {};
}

QString describeTiming(const StationTiming& timing)
{
    QStringList sentences{
        Text::tr("The valve shuts %1 ms and opens %2 ms after its command.")
            .arg(formatNumber(1000 * timing.closingLagS, 1), formatNumber(1000 * timing.openingLagS, 1))};
    const QString skew = formatSigned(1000 * timing.skewS, 1);
    if (timing.removedSkewS() != 0) {
        sentences
            << Text::tr("A delay of %1 ms of the pressure behind the flow is taken out of the samples.").arg(skew);
    } else if (std::abs(timing.skewS) < leastSkewS) {
        sentences << Text::tr("Pressure and flow are in step.");
    } else {
        sentences << Text::tr("A delay of %1 ms of the pressure behind the flow stays in the samples, since the two "
                              "sensors were not shown to be equally fast. Rint holds; the fit and the impedance may be "
                              "withheld.")
                         .arg(skew);
    }
    return sentences.join(' ');
}

TextTable resistorTable(const std::vector<StationCheck>& checks)
{
    TextTable table{{{Text::tr("Checked"), false},
                     {Text::tr("Result"), false},
                     {Text::tr("Resistor (kPa·s/L)")},
                     {Text::tr("Error (%)")},
                     {Text::tr("Leak (%)")},
                     {Text::tr("Closing lag (ms)")},
                     {Text::tr("Opening lag (ms)")},
                     {Text::tr("Skew (ms)")},
                     {Text::tr("Checked by"), false}}};
    const auto toneOf = [](bool isRight) { return isRight ? TextTable::Tone::Plain : TextTable::Tone::Flagged; };
    for (const StationCheck& check : checks) {
        const ResistorResult& result = check.result;
        table.rows.push_back(
            {{formatTime(check.at)},
             {result.hasPassed() ? Text::tr("Passed") : Text::tr("Failed"), toneOf(result.hasPassed())},
             {formatNumber(result.known, 3)},
             {formatSigned(100 * result.error(), 1), toneOf(result.isResistanceRight())},
             {formatNumber(100 * std::abs(result.leak), 1), toneOf(result.isTight())},
             {formatNumber(1000 * result.timing.closingLagS, 1)},
             {formatNumber(1000 * result.timing.openingLagS, 1)},
             {formatSigned(1000 * result.timing.skewS, 1)},
             {joinPresent({check.author, simulationMark(check.simulated)}, " · "), TextTable::Tone::Quiet}});
    }
    return table;
}

Figure resistorFigure(const std::vector<StationCheck>& checks)
{
    Figure figure{.title = Text::tr("Resistor checks"),
                  .x = {Text::tr("Date")},
                  .y = {Text::tr("Error", "of a measurement"), "%"},
                  .xIsTime = true};
    if (checks.empty()) {
        figure.message = Text::tr("No check has been logged.");
        return figure;
    }
    Series& errors = figure.series.emplace_back(Series{figure.y.quantity, Role::Compared});
    double reach = 100 * ResistorProcedure::tolerance;
    for (const StationCheck& check : checks) {
        errors.points.prepend({trendPosition(check.at), 100 * check.result.error()});
        reach = std::max(reach, std::abs(100 * check.result.error()));
    }
    figure.mark = simulationMark(checks.front().simulated);
    figure.x.range = dateRangeAround(extentOf(figure));
    figure.y.range = {-1.3 * reach, 1.3 * reach};
    for (const int sign : {1, -1}) {
        const double limit = sign * 100 * ResistorProcedure::tolerance;
        figure.series.push_back({Text::tr("Limit"), Role::Limit,
                                 QPolygonF{QPointF(figure.x.range.low, limit), QPointF(figure.x.range.high, limit)},
                                 sign > 0 ? Text::tr("Limit of 5 %") : QString()});
    }
    return figure;
}

} // namespace pulmo
