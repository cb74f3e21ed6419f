#include "reports/figures/SoundFigures.h"

#include "core/formats/sound/SoundFile.h"
#include "reports/wording/Names.h"

#include <cmath>

namespace pulmo {

namespace {

Figure markedExperimental(Figure figure, const CaseFile& file)
{
    figure.mark = joinPresent({Text::tr("Experimental"), simulationMark(file.isSimulated())}, " · ");
    return figure;
}

/// Gives `pointOf` the time since zero, the flow and the volume, from just before each blow to just after it.
Figure withBlows(Figure figure, const CaseFile& file, std::optional<std::size_t> selected,
                 QPointF (*pointOf)(double, double, double))
{
    const std::vector<SoundAnalysis>& trials = file.review.acoustic.trials;
    for (std::size_t number = 0; number < trials.size(); ++number) {
        const SoundAnalysis& trial = trials[number];
        const QString name = Text::tr("Trial %1").arg(number + 1);
        Series series{name, selected == number ? Role::Selected : Role::Compared, {}, name, static_cast<int>(number)};
        for (std::size_t i = 0; i < trial.flow.size(); ++i) {
            const double timeS = static_cast<double>(i) * trial.intervalS - trial.timeZeroS;
            if (timeS > -0.5 && (timeS < 2 || trial.volume[i] < trial.volume.back())) {
                series.points << pointOf(timeS, 100 * trial.flow[i], 100 * trial.volume[i]);
            }
        }
        figure.series.insert(figure.series.begin(), series);
    }
    return markedExperimental(std::move(figure), file);
}

} // namespace

Figure waveformFigure(const CaseFile& file, std::size_t trial)
{
    const Sound sound = decodeSound(file.review.test.trials.at(trial).as<SoundBytes>());
    Series outline{Text::tr("Sound"), Role::Signal};
    const std::size_t step = sound.samples.size() / 800 + 1;
    for (std::size_t i = 0; i + step <= sound.samples.size(); i += step) {
        const auto first = sound.samples.begin() + static_cast<std::ptrdiff_t>(i);
        const auto [low, high] = std::minmax_element(first, first + static_cast<std::ptrdiff_t>(step));
        const double timeS = static_cast<double>(i) / sound.rateHz;
        outline.points << QPointF(timeS, 100 * *low) << QPointF(timeS, 100 * *high);
    }
    Figure figure{.title = Text::tr("Waveform, trial %1").arg(trial + 1),
                  .x = {Text::tr("Time"), "s", {0, sound.seconds()}},
                  .y = {Text::tr("Sound"), Text::tr("% of full scale")},
                  .series = {outline}};
    figure.y.range = paddedRange(extentOf(figure));
    return markedExperimental(std::move(figure), file);
}

Figure timeFrequencyFigure(const CaseFile& file, std::size_t trial)
{
    constexpr double depthDb = 35;
    const TimeFrequencyMap map = timeFrequencyMap(decodeSound(file.review.test.trials.at(trial).as<SoundBytes>()));
    Figure figure{.title = Text::tr("Time-frequency map, top 35 dB"),
                  .x = {Text::tr("Time"), "s", {0, static_cast<double>(map.columns) * map.intervalS}},
                  .y = {Text::tr("Frequency"), "Hz", {0, static_cast<double>(map.rows) * map.stepHz}},
                  .shading = QImage(static_cast<int>(map.columns), static_cast<int>(map.rows), QImage::Format_Alpha8)};
    for (std::size_t i = 0; i < map.power.size(); ++i) {
        const double share = std::clamp(1 + 10 * std::log10(map.power[i] + 1e-12) / depthDb, 0.0, 1.0);
        figure.shading.scanLine(static_cast<int>(map.rows - 1 - i / map.columns))[i % map.columns] =
            static_cast<uchar>(255 * share);
    }
    return markedExperimental(std::move(figure), file);
}

Figure soundLoopFigure(const CaseFile& file, std::optional<std::size_t> selected)
{
    return withBlows({.title = Text::tr("Flow-volume, by sound"),
                      .x = {Text::tr("Volume"), Text::tr("% of the whole"), {-2, 104}},
                      .y = {Text::tr("Flow"), Text::tr("% of the peak"), {-12, 106}},
                      .legendAt = Qt::AlignRight | Qt::AlignTop},
                     file, selected,
                     [](double /*timeS*/, double flow, double volume) { return QPointF(volume, flow); });
}

Figure soundVolumeFigure(const CaseFile& file, std::optional<std::size_t> selected)
{
    Figure figure =
        withBlows({.title = Text::tr("Volume-time, by sound"),
                   .x = {Text::tr("Time"), "s"},
                   .y = {Text::tr("Volume"), Text::tr("% of the whole"), {-12, 106}},
                   .markers = {{1, "1 s"}}},
                  file, selected, [](double timeS, double /*flow*/, double volume) { return QPointF(timeS, volume); });
    figure.x.range = {-0.5, std::max(3.0, extentOf(figure).right())};
    return figure;
}

} // namespace pulmo
