#include "reports/studies/StudyFigures.h"

#include "reports/wording/Names.h"

#include <cmath>

namespace pulmo {
namespace {

/// Methods of one unit share an axis, which then has none of their names.
Axis valueAxisOf(const ComparisonChoice& choice)
{
    const Parameter& parameter = parameterOf(choice.quantity);
    return {choice.factor == Factor::Method ? Text::tr("Value") : parameter.name(), parameter.unit};
}

Range roomyRange(double low, double high, double share)
{
    const double room = std::max({share * (high - low), 0.01 * std::abs(high), 0.001});
    return {low - room, high + room};
}

Figure studyFigure(const StudyFile& file, const QString& title)
{
    return {.title = title, .mark = simulationMark(file.isSimulated())};
}

void fitHeight(Figure& figure, double share)
{
    const QRectF extent = extentOf(figure);
    figure.y.range = roomyRange(extent.top(), extent.bottom(), share);
    figure.y.range.low -= figure.mark.isEmpty() ? 0 : 0.1 * (figure.y.range.high - figure.y.range.low);
}

void addBox(Figure& figure, const Level& level, const Box& box, double x)
{
    constexpr double half = 0.24;
    const QPointF gap(qQNaN(), qQNaN());
    QPolygonF outline(QRectF(QPointF(x - half, box.lowerQuartile), QPointF(x + half, box.upperQuartile)));
    for (const auto& [edge, end] :
         {std::pair{box.lowerQuartile, box.lowWhisker}, {box.upperQuartile, box.highWhisker}}) {
        outline << gap << QPointF(x, edge) << QPointF(x, end) << gap << QPointF(x - half / 2, end)
                << QPointF(x + half / 2, end);
    }
    const QPolygonF median{{x - half, box.median}, {x + half, box.median}};
    figure.series.push_back({Text::tr("%1: box").arg(level.name), Role::Predicted, outline});
    figure.series.push_back({Text::tr("%1: median").arg(level.name), Role::Selected, median});
}

QString whyNoPairs(const Comparison& comparison)
{
    return comparison.hasContrast() ? Text::tr("No subject has a result in both.") : Text::tr("Choose two to compare.");
}

} // namespace

Figure boxFigure(const StudyFile& file, const Comparison& comparison)
{
    Figure figure = studyFigure(file, Text::tr("Box plot"));
    const auto count = static_cast<double>(comparison.levels.size());
    // Among many boxes, only the values beyond the whiskers have room.
    const bool showsAll = count <= 16;
    figure.x.range = {0.4, count + 0.6};
    figure.y = valueAxisOf(comparison.choice);
    for (const Level& level : comparison.levels) {
        figure.x.categories << level.name;
        const auto x = static_cast<double>(figure.x.categories.size());
        const std::optional<Box> box = Box::of(level.plotted);
        if (!box) {
            continue;
        }
        Series points{.name = level.name, .role = Role::PreBest, .isScatter = true};
        for (const double value : level.plotted) {
            if (showsAll) {
                const double spread = std::fmod(0.618 * static_cast<double>(points.points.size()) + 0.5, 1) - 0.5;
                points.points << QPointF(x + 0.3 * spread, value);
            } else if (value < box->lowWhisker || value > box->highWhisker) {
                points.points << QPointF(x, value);
            }
        }
        figure.series.push_back(std::move(points));
        addBox(figure, level, *box, x);
    }
    if (figure.series.empty()) {
        figure.message = Text::tr("No results yet.");
    }
    fitHeight(figure, 0.12);
    return figure;
}

Figure pairedFigure(const StudyFile& file, const Comparison& comparison)
{
    Figure figure = studyFigure(file, Text::tr("Paired values"));
    if (comparison.pairs.empty()) {
        figure.message = whyNoPairs(comparison);
        return figure;
    }
    figure.x.range = {0.5, 2.5};
    figure.x.categories =
        QStringList{comparison.levels[comparison.choice.first].name, comparison.levels[comparison.choice.second].name};
    figure.y = valueAxisOf(comparison.choice);
    Series ends{.name = Text::tr("Subjects"), .role = Role::PreBest, .isScatter = true};
    for (const auto& [subject, first, second] : comparison.pairs) {
        const QPolygonF line{{1, first}, {2, second}};
        figure.series.push_back({file.subjects[subject].code, Role::PreOther, line});
        ends.points << line;
    }
    figure.series.push_back(std::move(ends));
    fitHeight(figure, 0.12);
    return figure;
}

Figure blandAltmanFigure(const StudyFile& file, const Comparison& comparison)
{
    Figure figure = studyFigure(file, Text::tr("Bland-Altman plot"));
    if (comparison.pairs.empty()) {
        figure.message = whyNoPairs(comparison);
        return figure;
    }
    for (const auto& [subject, first, second] : comparison.pairs) {
        Series point{.name = file.subjects[subject].code, .role = Role::PreBest, .isScatter = true};
        point.points << QPointF((first + second) / 2, second - first);
        figure.series.push_back(std::move(point));
    }
    const QRectF extent = extentOf(figure);
    const QString unit = parameterOf(comparison.choice.quantity).unit;
    figure.x = {Text::tr("Mean of the two"), unit, roomyRange(extent.left(), extent.right(), 0.08)};
    figure.y = {Text::tr("Difference"), unit};
    if (const std::optional<Agreement>& agreement = comparison.agreement) {
        const auto addLine = [&](const QString& name, Role role, double y) {
            const QPolygonF line{{figure.x.range.low, y}, {figure.x.range.high, y}};
            figure.series.push_back({name, role, line, name});
        };
        addLine(Text::tr("Limits of agreement"), Role::Baseline, agreement->lowerLimit.value);
        addLine(Text::tr("Limits of agreement"), Role::Baseline, agreement->upperLimit.value);
        addLine(Text::tr("Mean difference"), Role::PreBest, agreement->difference.mean.value);
        figure.legendAt = Qt::AlignTop | Qt::AlignRight;
    }
    fitHeight(figure, 0.16);
    figure.y.range.high += 0.25 * (figure.y.range.high - figure.y.range.low); // For the legend.
    return figure;
}

} // namespace pulmo
