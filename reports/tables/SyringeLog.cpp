#include "reports/tables/SyringeLog.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/TrendFigure.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

QString paceName(Pace pace)
{
    switch (pace) {
    case Pace::Low:
        return Text::tr("Low flow");
    case Pace::Medium:
        return Text::tr("Medium flow");
    case Pace::High:
        break;
    }
    return Text::tr("High flow");
}

QString outcomeName(SyringeOutcome outcome)
{
    switch (outcome) {
    case SyringeOutcome::Passed:
        return Text::tr("Passed");
    case SyringeOutcome::Failed:
        return Text::tr("Failed");
    case SyringeOutcome::Incomplete:
        break;
    }
    return Text::tr("Incomplete");
}

std::optional<Stroke> worstStroke(const SyringeResult& result, Pace pace)
{
    std::optional<Stroke> worst;
    for (const Stroke& stroke : result.strokes) {
        if (stroke.pace() == pace && (!worst || std::abs(stroke.error()) > std::abs(worst->error()))) {
            worst = stroke;
        }
    }
    return worst;
}

QString describeStroke(const Stroke& stroke)
{
    return QString("%1 L (%2 %)").arg(formatNumber(std::abs(stroke.volumeL), 3), formatSigned(100 * stroke.error(), 1));
}

} // namespace

QString describeCheck(const SyringeResult& result)
{
    QStringList parts{Text::tr("Syringe check: %1.").arg(outcomeName(result.outcome()).toLower())};
    const std::vector<Pace> missing = result.missingPaces();
    for (const Pace pace : allPaces) {
        const std::optional<Stroke> worst = worstStroke(result, pace);
        parts << QString("%1: %2.").arg(paceName(pace),
                                        worst && (!worst->isWithinLimit() || std::ranges::count(missing, pace) == 0)
                                            ? describeStroke(*worst)
                                            : Text::tr("not emptied"));
    }
    if (result.outcome() == SyringeOutcome::Failed) {
        parts << Text::tr("The limit is 3 %. Look for a leak, zero the sensor, and make each stroke whole.");
    }
    return parts.join(' ');
}

TextTable syringeTable(const std::vector<SyringeCheck>& checks)
{
    TextTable table{{{Text::tr("Checked"), false}, {Text::tr("Result"), false}}};
    for (const Pace pace : allPaces) {
        table.columns.push_back({Text::tr("%1, worst").arg(paceName(pace))});
    }
    table.columns.push_back({Text::tr("By, and the sensor's setup"), false});
    for (const SyringeCheck& check : checks) {
        const SyringeResult result = check.result();
        auto& cells = table.rows.emplace_back(std::vector<TextTable::Cell>{
            {formatTime(check.at)},
            {outcomeName(result.outcome()),
             result.outcome() == SyringeOutcome::Passed ? TextTable::Tone::Plain : TextTable::Tone::Flagged}});
        for (const Pace pace : allPaces) {
            const std::optional<Stroke> worst = worstStroke(result, pace);
            cells.push_back({worst ? describeStroke(*worst) : "–",
                             worst && !worst->isWithinLimit() ? TextTable::Tone::Flagged : TextTable::Tone::Plain});
        }
        cells.push_back(
            {joinPresent({check.author, check.setup, simulationMark(check.simulated)}, " · "), TextTable::Tone::Quiet});
    }
    return table;
}

Figure syringeFigure(const std::vector<SyringeCheck>& checks)
{
    Figure figure{.title = Text::tr("Syringe checks"),
                  .x = {Text::tr("Date")},
                  .y = {Text::tr("Error of the worst stroke"), "%"},
                  .xIsTime = true};
    for (const Pace pace : allPaces) {
        figure.series.push_back({paceName(pace), Role::Compared, {}, paceName(pace), static_cast<int>(pace)});
    }
    for (const SyringeCheck& check : checks) {
        const SyringeResult result = check.result();
        for (const Pace pace : allPaces) {
            if (const std::optional<Stroke> worst = worstStroke(result, pace)) {
                figure.series[static_cast<std::size_t>(pace)].points.prepend(
                    {trendPosition(check.at), 100 * worst->error()});
            }
        }
        figure.mark = check.simulated ? simulationMark(true) : figure.mark;
    }
    std::erase_if(figure.series, [](const Series& series) { return series.points.isEmpty(); });
    const QRectF extent = extentOf(figure);
    const double reach = std::max({4.0, 1.1 * extent.bottom(), -1.1 * extent.top()});
    figure.x.range = dateRangeAround(extent);
    figure.y.range = {-reach, reach};
    if (figure.series.empty()) {
        figure.message = Text::tr("No check has been logged.");
        return figure;
    }
    for (const double limit : {100 * syringeTolerance, -100 * syringeTolerance}) {
        figure.series.push_back({Text::tr("Limit"), Role::Limit,
                                 QPolygonF{QPointF(figure.x.range.low, limit), QPointF(figure.x.range.high, limit)},
                                 limit > 0 ? Text::tr("Limit of 3 %") : QString()});
    }
    return figure;
}

} // namespace pulmo
