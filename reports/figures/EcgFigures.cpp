#include "reports/figures/EcgFigures.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <cmath>

namespace pulmo {

namespace {

Figure withGroups(Figure figure, const TrainedModel* trained, const EcgFeatures* own,
                  const std::function<QPolygonF(const EcgFeatures&)>& pointsOf)
{
    for (std::size_t group = 0; trained != nullptr && group < trained->means.size(); ++group) {
        const QString name = toQString(trained->model.groupNames[group]);
        figure.series.push_back({name, Role::Compared, pointsOf(trained->means[group]), name, static_cast<int>(group)});
    }
    if (own != nullptr) {
        figure.series.push_back({Text::tr("This ECG"), Role::Selected, pointsOf(*own), Text::tr("This ECG")});
    }
    std::erase_if(figure.series, [](const Series& series) { return series.points.isEmpty(); });
    figure.y.range = paddedRange(extentOf(figure));
    figure.message = figure.series.empty() ? Text::tr("This lead has no averaged cycle.") : QString();
    figure.mark = simulationMark(trained != nullptr && trained->simulated);
    return figure;
}

} // namespace

Figure cycleFigure(const TrainedModel* trained, Lead lead, const EcgFeatures* own)
{
    return withGroups({Text::tr("Averaged cycle, %1").arg(keyText(lead)),
                       {Text::tr("From the R peak"), Text::tr("% of a cycle"), {-35, 65}},
                       {Text::tr("Voltage"), "mV"}},
                      trained, own, [&](const EcgFeatures& features) {
                          // A cycle runs from R to R, which would cut the QRS in two.
                          const std::vector<double>& cycle = features.leads[lead].cycleMv;
                          const auto size = std::ssize(cycle);
                          QPolygonF points;
                          for (std::ptrdiff_t i = -size * 35 / 100; i < size * 65 / 100; ++i) {
                              points << QPointF(100.0 * static_cast<double>(i) / static_cast<double>(size),
                                                cycle[static_cast<std::size_t>((i + size) % size)]);
                          }
                          return points;
                      });
}

Figure periodogramFigure(const TrainedModel* trained, Lead lead, const EcgFeatures* own)
{
    return withGroups({.title = Text::tr("Periodogram, %1").arg(keyText(lead)),
                       .x = {Text::tr("Harmonic of the cycle"), {}, {0, ecgHarmonics}},
                       .y = {Text::tr("Power"), Text::tr("dB of 1 mV²")},
                       .legendAt = Qt::AlignRight | Qt::AlignTop},
                      trained, own, [&](const EcgFeatures& features) {
                          QPolygonF points;
                          for (const double power : features.leads[lead].periodogram) {
                              points << QPointF(static_cast<double>(points.size() + 1),
                                                10 * std::log10(std::max(power, 1e-6)));
                          }
                          return points;
                      });
}

Figure canonicalFigure(const TrainedModel& trained, const EcgVerdict* own)
{
    const bool hasTwoAxes = trained.model.groupNames.size() > 2;
    Figure figure{.title = Text::tr("Canonical plot, of held-out cases"),
                  .x = {Text::tr("First variate")},
                  .y = {hasTwoAxes ? Text::tr("Second variate") : Text::tr("Group"), {}, {}, hasTwoAxes ? 0.0 : 1.0},
                  .mark = joinPresent({Text::tr("Research aid"), simulationMark(trained.simulated)}, " · "),
                  .legendAt = Qt::AlignLeft | Qt::AlignTop,
                  .isScatter = true};
    const auto placeOf = [](const std::vector<double>& at, double row) {
        return QPointF(at.front(), at.size() > 1 ? at[1] : row);
    };
    for (const std::string& name : trained.model.groupNames) {
        const auto group = static_cast<int>(figure.series.size());
        figure.series.push_back({toQString(name), Role::Compared, {}, toQString(name), group});
    }
    std::array<std::vector<double>, 2> spread;
    for (std::size_t i = 0; i < trained.plot.cases.size(); ++i) {
        const int group = trained.validation.cases[i].group;
        const QPointF at = placeOf(trained.plot.cases[i], group + 1 + 0.05 * (static_cast<double>(i % 7) - 3));
        figure.series[static_cast<std::size_t>(group)].points << at;
        spread[0].push_back(at.x());
        spread[1].push_back(at.y());
    }
    // Without the furthest few, one of which could squeeze the rest into a dot.
    const auto rangeOf = [](std::vector<double> values, std::optional<double> also) {
        std::sort(values.begin(), values.end());
        const std::size_t cut = values.size() / 50;
        const Range most = values.empty() ? Range{-1, 1} : Range{values[cut], values[values.size() - 1 - cut]};
        const Range all{std::min(most.low, also.value_or(most.low)), std::max(most.high, also.value_or(most.high))};
        return Range{all.low - 0.25 * (all.high - all.low), all.high + 0.25 * (all.high - all.low)};
    };
    const bool isPlaced = own != nullptr && !own->canonical.empty();
    const QPointF at = isPlaced ? placeOf(own->canonical, 1.5) : QPointF();
    if (isPlaced) {
        figure.points.push_back({Text::tr("This ECG"), at, 2, Qt::AlignTop});
    }
    figure.x.range = rangeOf(spread[0], isPlaced ? std::optional(at.x()) : std::nullopt);
    figure.x.range.low -= 0.15 * (figure.x.range.high - figure.x.range.low); // For the legend.
    figure.y.range = rangeOf(spread[1], isPlaced ? std::optional(at.y()) : std::nullopt);
    return figure;
}

Figure stripFigure(const Ecg& ecg)
{
    constexpr double seconds = 4;
    const EcgChannel none;
    const EcgChannel& channel = ecg.channels.empty() ? none : ecg.channels.front();
    Series trace{toQString(channel.name), Role::Signal};
    for (std::size_t i = 0; i < ecg.size() && static_cast<double>(i) < seconds * ecg.rateHz; ++i) {
        trace.points << QPointF(static_cast<double>(i) / ecg.rateHz, channel.mv[i]);
    }
    Figure figure{.title = trace.name,
                  .x = {Text::tr("Time"), "s", {0, seconds}},
                  .y = {Text::tr("Voltage"), "mV"},
                  .series = {trace}};
    figure.y.range = paddedRange(extentOf(figure));
    return figure;
}

} // namespace pulmo
