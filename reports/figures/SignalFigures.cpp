#include "reports/figures/SignalFigures.h"

#include "core/records/Error.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

double valueOf(const MouthSignals& mouth, std::size_t i, MouthChannel channel)
{
    const MouthSample sample = mouth.at(i);
    if (sample.isLost()) {
        return qQNaN();
    }
    switch (channel) {
    case MouthChannel::Pressure:
        return sample.pressure;
    case MouthChannel::Flow:
        return sample.flow;
    case MouthChannel::Valve:
        break;
    }
    return static_cast<double>(sample.closed);
}

/// The lowest and the highest sample of each bucket, in their order, so that no peak is thinned away.
/// Buckets start at `phase`, and a lost sample breaks the line.
QPolygonF thinned(const MouthSignals& mouth, MouthChannel channel, double startS, std::size_t bucket, std::size_t phase)
{
    QPolygonF points;
    for (std::size_t first = phase; first < mouth.size(); first += bucket) {
        std::size_t lowest = first;
        std::size_t highest = first;
        bool isWhole = true;
        for (std::size_t i = first; i < std::min(first + bucket, mouth.size()); ++i) {
            const double value = valueOf(mouth, i, channel);
            isWhole = isWhole && !std::isnan(value);
            lowest = value < valueOf(mouth, lowest, channel) ? i : lowest;
            highest = value > valueOf(mouth, highest, channel) ? i : highest;
        }
        const auto add = [&](std::size_t i) {
            points << QPointF(startS + mouth.timeOf(i), isWhole ? valueOf(mouth, i, channel) : qQNaN());
        };
        add(std::min(lowest, highest));
        if (lowest != highest) {
            add(std::max(lowest, highest));
        }
    }
    return points;
}

Axis channelAxis(MouthChannel channel)
{
    switch (channel) {
    case MouthChannel::Pressure:
        return Axis{Text::tr("Pressure"), "kPa"};
    case MouthChannel::Flow:
        return Axis{Text::tr("Flow"), "L/s"};
    case MouthChannel::Valve:
        break;
    }
    return Axis{Text::tr("Shut"), {}, {-0.15, 1.15}, 1};
}

Figure channelFigure(const MouthSignals& mouth, MouthChannel channel, double startS, std::size_t bucket,
                     std::size_t phase)
{
    const Axis y = channelAxis(channel);
    Figure figure{channel == MouthChannel::Valve ? Text::tr("Valve") : y.quantity, {Text::tr("Time"), "s"}, y};
    figure.series.push_back({figure.title, Role::Signal, thinned(mouth, channel, startS, bucket, phase)});
    constexpr std::size_t mostShades = 300;
    for (const SampleSpan& gap : mouth.gaps()) {
        if (figure.shades.size() < mostShades) {
            figure.shades.push_back({{startS + mouth.timeOf(gap.first), startS + mouth.timeOf(gap.end)},
                                     gap.size() > mouth.size() / 25 ? Text::tr("Lost") : QString(),
                                     true});
        }
    }
    return figure;
}

} // namespace

Figure runFigure(const CaseFile& file, std::size_t trial, MouthChannel channel)
{
    const MouthSignals& mouth = file.review.test.trials.at(trial).mouth();
    constexpr std::size_t mostBuckets = 40'000;
    Figure figure = channelFigure(mouth, channel, 0, mouth.size() / mostBuckets + 1, 0);
    figure.x.range = {0, mouth.timeOf(mouth.size())};
    figure.mark = simulationMark(file.isSimulated());
    if (channel != MouthChannel::Valve) {
        figure.y.range = paddedRange(extentOf(figure));
    } else if (mouth.valve.empty()) {
        figure.series.clear();
        figure.message = Text::tr("The recording has no valve channel.");
        return figure;
    }
    for (const OcclusionReview& occlusion : file.review.interrupter.occlusions) {
        if (const SampleSpan closure = occlusion.analysis.timing.flow; occlusion.trial == trial) {
            figure.shades.push_back(
                {{mouth.timeOf(closure.first), mouth.timeOf(closure.end)},
                 channel == MouthChannel::Pressure ? QString::number(occlusion.number) : QString()});
        }
    }
    return figure;
}

Figure liveFigure(const MouthSignals& recent, qint64 sampleCount, double windowS, MouthChannel channel)
{
    constexpr std::size_t buckets = 400;
    const std::size_t bucket = std::max<std::size_t>(recent.samplesIn(windowS) / buckets, 1);
    // Buckets that moved with the window would make the line shimmer.
    const std::size_t before = static_cast<std::size_t>(sampleCount) - recent.size();
    Figure figure =
        channelFigure(recent, channel, -recent.timeOf(recent.size()), bucket, (bucket - before % bucket) % bucket);
    figure.x.range = {-windowS, 0};
    figure.isStrip = channel != MouthChannel::Valve;
    if (channel != MouthChannel::Valve) {
        // A few fixed scales, as on an instrument, so that the axis is not always moving.
        const QRectF extent = extentOf(figure);
        double scale = channel == MouthChannel::Pressure ? 0.4 : 0.8;
        while (scale < std::max(-extent.top(), extent.bottom())) {
            scale *= 2;
        }
        figure.y.range = {-1.05 * scale, 1.05 * scale};
    }
    return figure;
}

} // namespace pulmo
