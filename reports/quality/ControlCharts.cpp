#include "reports/quality/ControlCharts.h"

#include "reports/figures/TrendFigure.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

QString brokenRule(ControlState state)
{
    switch (state) {
    case ControlState::FourBeyond1Sd:
        return Text::tr("four in a row beyond 1 SD");
    case ControlState::TenOnOneSide:
        return Text::tr("ten in a row on one side");
    case ControlState::Beyond2Sd:
        return Text::tr("beyond 2 SD");
    case ControlState::TwoBeyond2Sd:
        return Text::tr("two in a row beyond 2 SD");
    case ControlState::Beyond3Sd:
        return Text::tr("beyond 3 SD");
    case ControlState::NotJudged:
    case ControlState::InControl:
        break;
    }
    return {};
}

ControlState gravestStateAt(const ControlSeries& series, std::size_t test)
{
    ControlState gravest = ControlState::NotJudged;
    for (const ControlChart& chart : series.charts) {
        gravest = std::max(gravest, chart.states[test]);
    }
    return gravest;
}

QString controlVerdictAt(const ControlSeries& series, std::size_t test)
{
    const ControlState gravest = gravestStateAt(series, test);
    if (gravest == ControlState::NotJudged) {
        return Text::tr("Not judged (baseline)");
    }
    if (gravest == ControlState::InControl) {
        return Text::tr("In control");
    }
    QStringList broken;
    for (std::size_t index = 0; index < controlledIndices.size(); ++index) {
        if (const QString rule = brokenRule(series.charts[index].states[test]); !rule.isEmpty()) {
            broken << indexName(controlledIndices[index]) + ' ' + rule;
        }
    }
    return (isOutOfControl(gravest) ? Text::tr("Out of control: %1") : Text::tr("Warning: %1")).arg(broken.join(", "));
}

TextTable::Tone toneOfControl(ControlState state)
{
    if (state == ControlState::NotJudged) {
        return TextTable::Tone::Quiet;
    }
    if (state == ControlState::InControl) {
        return TextTable::Tone::Plain;
    }
    return isOutOfControl(state) ? TextTable::Tone::Flagged : TextTable::Tone::Strong;
}

void addControlLimits(Figure& figure, const ControlLimits& limits)
{
    const auto line = [&](const QString& name, Role role, double distance) {
        const double y = limits.mean + distance * limits.sd;
        const QPolygonF ends{QPointF(figure.x.range.low, y), QPointF(figure.x.range.high, y)};
        figure.series.push_back({name, role, ends, distance < 0 ? QString() : name});
    };
    line(Text::tr("Mean"), Role::Predicted, 0);
    for (const double side : {1, -1}) {
        line("±2 SD", Role::Baseline, 2 * side);
        line("±3 SD", Role::Limit, 3 * side);
    }
}

} // namespace

QString nameOfControl(const ControlSeries& series)
{
    return joinPresent({series.person.label(), series.instrument}, " · ");
}

bool needsAttention(const ControlSeries& series)
{
    return !series.tests.empty() && gravestStateAt(series, series.tests.size() - 1) > ControlState::InControl;
}

QString describeLatestControl(const ControlSeries& series)
{
    const int days = series.charts.front().baselineDays;
    if (days < controlBaselineDays) {
        return Text::tr("There are no limits yet. The baseline takes a test on each of %1 days, and has %2.")
            .arg(controlBaselineDays)
            .arg(days);
    }
    if (std::ranges::any_of(series.charts, [](const ControlChart& chart) { return !chart.limits; })) {
        return Text::tr("The values of the baseline are all alike, so they give no limits.");
    }
    const std::size_t latest = series.tests.size() - 1;
    const ControlState gravest = gravestStateAt(series, latest);
    if (gravest == ControlState::NotJudged) {
        return Text::tr("The baseline is complete. The next test will be judged by it.");
    }
    QString advice;
    if (isOutOfControl(gravest)) {
        advice = Text::tr("Run the syringe check, look for a leak and ask whether the person is well, before you test "
                          "patients on this instrument.");
    } else if (gravest != ControlState::InControl) {
        advice = Text::tr("Run the syringe check and repeat the test.");
    }
    const QString verdict = Text::tr("Latest test, %1. %2.")
                                .arg(formatDate(series.tests[latest].takenAt.date), controlVerdictAt(series, latest));
    return joinPresent({verdict, advice}, " ");
}

QString describeControlBaseline(const ControlSeries& series)
{
    QStringList parts;
    for (std::size_t index = 0; index < controlledIndices.size(); ++index) {
        if (const std::optional<ControlLimits>& limits = series.charts[index].limits) {
            parts << Text::tr("%1: mean %2 L, SD %3 L, CV %4 %.")
                         .arg(indexName(controlledIndices[index]), formatNumber(limits->mean, 2),
                              formatNumber(limits->sd, 3), formatNumber(100 * limits->sd / limits->mean, 1));
        }
    }
    if (!parts.isEmpty()) {
        parts.prepend(Text::tr("Baseline of %1 test days from %2.")
                          .arg(controlBaselineDays)
                          .arg(formatDate(series.tests.front().takenAt.date)));
    }
    if (series.leftOut > 0) {
        parts << Text::tr("Tests left out for their quality: %1.").arg(series.leftOut);
    }
    return parts.join(' ');
}

QString controlRules()
{
    return Text::tr("Out of control: a value beyond 3 SD, or two in a row beyond 2 SD on one side. Warning: a value "
                    "beyond 2 SD, four in a row beyond 1 SD on one side, or ten in a row on one side of the mean.");
}

Figure controlFigure(const ControlSeries& series, std::size_t index, QualityPeriod period)
{
    const ControlChart& chart = series.charts[index];
    const QString name = indexName(controlledIndices[index]);
    Figure figure;
    figure.title = Text::tr("Control chart of %1").arg(name);
    figure.x = {Text::tr("Date")};
    figure.y = {name, unitName(controlledIndices[index])};
    figure.xIsTime = true;
    figure.mark = simulationMark(series.simulated);
    Series values{name, Role::PreBest};
    Series marked{Text::tr("Rule broken"), Role::Doubtful};
    for (std::size_t i = 0; i < series.tests.size(); ++i) {
        if (const ControlTest& test = series.tests[i]; period.contains(test.takenAt.date)) {
            values.points << QPointF(trendPosition(test.takenAt), test.values[index]);
            values.qualities << test.grades;
            if (chart.states[i] > ControlState::InControl) {
                marked.points << values.points.last();
                marked.legend = marked.name;
            }
        }
    }
    if (values.points.isEmpty()) {
        figure.message = Text::tr("No test in this period has a value of %1.").arg(name);
        return figure;
    }
    figure.x.range = dateRangeAround(values.points.boundingRect());
    if (chart.limits) {
        addControlLimits(figure, *chart.limits);
    }
    figure.series.push_back(values);
    if (!marked.points.isEmpty()) {
        figure.series.push_back(marked);
    }
    const QRectF extent = extentOf(figure);
    const double room = std::max(0.15 * extent.height(), 0.03);
    figure.y.range = {extent.top() - room, extent.bottom() + room};
    return figure;
}

TextTable controlTable(const ControlSeries& series, QualityPeriod period)
{
    TextTable table{{{Text::tr("Tested"), false}}};
    for (const Index index : controlledIndices) {
        table.columns.push_back({QString("%1 (%2)").arg(indexName(index), unitName(index))});
        table.columns.push_back({Text::tr("SD from mean")});
    }
    for (const QString& heading : {Text::tr("Quality"), Text::tr("Operator"), Text::tr("Result")}) {
        table.columns.push_back({heading, false});
    }
    for (std::size_t i = series.tests.size(); i-- > 0;) {
        const ControlTest& test = series.tests[i];
        if (!period.contains(test.takenAt.date)) {
            continue;
        }
        std::vector<TextTable::Cell>& cells = table.rows.emplace_back();
        cells.push_back({formatTime(test.takenAt)});
        for (std::size_t index = 0; index < controlledIndices.size(); ++index) {
            const ControlChart& chart = series.charts[index];
            std::optional<double> distance;
            if (chart.limits) {
                distance = chart.limits->distance(test.values[index]);
            }
            cells.push_back({formatValue(controlledIndices[index], test.values[index])});
            cells.push_back({formatSigned(distance, 1), toneOfControl(chart.states[i])});
        }
        cells.push_back({test.grades});
        cells.push_back({test.operatorName});
        cells.push_back({controlVerdictAt(series, i), toneOfControl(gravestStateAt(series, i))});
    }
    return table;
}

} // namespace pulmo
