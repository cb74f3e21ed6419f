#include "reports/figures/OcclusionFigures.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

Axis millisecondsAxis()
{
    return {Text::tr("Time from the command"), "ms"};
}

Axis frequencyAxis()
{
    return {Text::tr("Frequency"), "Hz", impedanceBandHz};
}

void shadeUnreliableBand(Figure& figure, double fromHz)
{
    if (fromHz < figure.x.range.high) {
        figure.shades.push_back({{fromHz, figure.x.range.high}, Text::tr("Not reliable")});
    }
}

void drawConstructions(Figure& figure, const Transient& transient, const Rint& rint)
{
    const double shutS = transient.shutS;
    const auto curve = [&](const Polynomial& drawn, double fromS, double toS) {
        QPolygonF points;
        for (int step = 0; step <= 24; ++step) {
            const double timeS = fromS + (toS - fromS) * step / 24;
            points << QPointF(1000 * timeS, drawn.at(timeS));
        }
        return points;
    };
    const auto& [a, b, c, d] = rint.readings;
    const bool hasBAndD = transient.showsUpstroke();
    if (hasBAndD) {
        addNamedLine(figure, Text::tr("D: fitted curve"), Role::Compared,
                     curve(rint.fittedCurve, shutS, std::min(shutS + 0.095, transient.durationS())), 3);
    }
    addNamedLine(figure, Text::tr("C: fitted line"), Role::Compared,
                 curve(rint.fittedLine, std::min(c.timeS, shutS + firstWindowS.low), shutS + secondWindowS.high), 2);
    addNamedLine(figure, hasBAndD ? Text::tr("A, B: two points") : Text::tr("A: the same line"), Role::Compared,
                 curve(rint.twoPointLine, std::min(a.timeS, b.timeS), shutS + 0.070), 1);
    const auto mark = [&](const QString& name, const Rint::Reading& at, int variant, Qt::Alignment side) {
        figure.points.push_back({name, {1000 * at.timeS, at.pressure}, variant, side});
    };
    mark("A", a, 1, Qt::AlignBottom);
    mark("C", c, 2, Qt::AlignTop);
    if (hasBAndD) {
        // With no overshoot, B comes after A and C.
        mark("B", b, 1, b.timeS > c.timeS ? Qt::AlignRight | Qt::AlignBottom : Qt::AlignLeft | Qt::AlignTop);
        mark("D", d, 3, Qt::AlignLeft | Qt::AlignBottom);
    }
    mark({}, {shutS + 0.030, rint.firstMean}, 1, {});
    mark({}, {shutS + 0.070, rint.secondMean}, 1, {});
    for (const Range window : {firstWindowS, secondWindowS}) {
        figure.shades.push_back({{1000 * (shutS + window.low), 1000 * (shutS + window.high)},
                                 QString("+%1").arg(std::lround(500 * (window.low + window.high)))});
    }
    // The first oscillations run off the top, since the constructions differ by a tenth of their height.
    const double top = 1.55 * std::max({rint.firstMean, rint.secondMean, a.pressure, d.pressure, 0.01});
    figure.y.range = {std::min({-0.08 * top, 1.1 * b.pressure, 1.1 * d.pressure}), top};
    figure.legendAt = Qt::AlignRight | Qt::AlignBottom;
}

/// Of the values that `valuesOf` gives at the same places for each accepted occlusion of a stage.
QPolygonF meanLine(const Review& review, Stage stage, const std::function<QPolygonF(const Occlusion&)>& valuesOf)
{
    QPolygonF sum;
    int count = 0;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const QPolygonF line =
            occlusion.stage == stage && occlusion.isAccepted() ? valuesOf(occlusion.analysis) : QPolygonF();
        if (line.isEmpty()) {
            continue;
        }
        sum.resize(count++ == 0 ? line.size() : std::min(sum.size(), line.size()));
        for (qsizetype i = 0; i < sum.size(); ++i) {
            sum[i] = {line[i].x(), sum[i].y() + (line[i].y() - sum[i].y()) / count};
        }
    }
    return sum;
}

/// Both channels on one scale, so that the lag of the valve and that between them can be seen.
void drawClosure(Figure& figure, const Occlusion& occlusion, const MouthSignals& mouth)
{
    if (!occlusion.transient || !occlusion.rint) {
        figure.message = whyNoRint(occlusion);
        return;
    }
    const Transient& transient = *occlusion.transient;
    const ClosureTiming& timing = occlusion.timing;
    const auto millisecondsAt = [&](std::size_t i) {
        return 1000 * (mouth.timeOf(i) - mouth.timeOf(occlusion.closure.first));
    };
    const std::size_t start = std::min({occlusion.closure.first, timing.flow.first, timing.pressure.first});
    const std::size_t end = std::min(mouth.size(), timing.flow.end + mouth.samplesIn(0.070));
    const double level = std::max(std::abs(occlusion.rint->firstMean), 0.01);
    QPolygonF flow;
    QPolygonF pressure;
    for (std::size_t i = start - std::min(start, mouth.samplesIn(0.030)); i < end; ++i) {
        flow << QPointF(millisecondsAt(i), 100 * mouth.flow[i] / transient.preFlow);
        pressure << QPointF(millisecondsAt(i),
                            100 * transient.direction() * (mouth.pressure[i] - transient.prePressure) / level);
    }
    addNamedLine(figure, Text::tr("Flow"), Role::Compared, flow, 1);
    addNamedLine(figure, Text::tr("Pressure"), Role::Signal, pressure);
    figure.shades.push_back({{millisecondsAt(timing.flow.first), millisecondsAt(timing.flow.end)}, Text::tr("Shut")});
    figure.x.range = {flow.front().x(), flow.back().x()};
    figure.y.range = paddedRange(extentOf(figure));
    figure.y.range.high = std::max(figure.y.range.high, 200.0); // Room for the legend.
    figure.legendAt = Qt::AlignLeft | Qt::AlignTop;
}

bool withholdsImpedance(const Review& review)
{
    return std::ranges::any_of(review.interrupter.occlusions, [](const OcclusionReview& occlusion) {
        return occlusion.analysis.impedanceWithheld.has_value();
    });
}

QPolygonF overlaid(const Occlusion& occlusion, Overlay overlay)
{
    QPolygonF line;
    if (overlay == Overlay::Pressure && occlusion.transient) {
        const Transient& transient = *occlusion.transient;
        for (int step = -10; transient.shutS + step / 2000.0 < std::min(transient.durationS(), 0.2); ++step) {
            line << QPointF(step / 2.0,
                            valueAt(transient.rise, (transient.shutS + step / 2000.0) / transient.intervalS) /
                                std::abs(transient.preFlow));
        }
        return line;
    }
    for (const auto& [frequencyHz, impedance, reliable] : occlusion.impedance) {
        if (reliable) {
            line << QPointF(frequencyHz, overlay == Overlay::Resistance ? impedance.real() : impedance.imag());
        }
    }
    return line;
}

} // namespace

Axis closureAxis(const Occlusion& occlusion)
{
    if (occlusion.timing.pressure.first == occlusion.closure.first) {
        return millisecondsAxis();
    }
    return {Text::tr("Time from the start of the closure"), "ms"};
}

void addNamedLine(Figure& figure, const QString& name, Role role, QPolygonF points, int variant)
{
    figure.series.push_back({name, role, std::move(points), name, variant});
}

Figure ofOcclusion(const CaseFile& file, std::size_t position, Figure figure, const OcclusionDrawing& draw)
{
    figure.mark = simulationMark(file.isSimulated());
    const std::vector<OcclusionReview>& occlusions = file.review.interrupter.occlusions;
    if (position >= occlusions.size()) {
        figure.message = Text::tr("The recording holds no occlusion.");
        return figure;
    }
    const OcclusionReview& occlusion = occlusions[position];
    figure.title = QString("%1 · %2").arg(
        figure.title, (occlusion.stage == Stage::Post ? Text::tr("post occlusion %1") : Text::tr("occlusion %1"))
                          .arg(occlusion.number));
    figure.mark = joinPresent({occlusion.isCounted() ? QString() : Text::tr("Rejected"), figure.mark}, " · ");
    draw(figure, occlusion.analysis, file.review.mouthOf(occlusion));
    return figure;
}

Figure constructionFigure(const CaseFile& file, std::size_t position)
{
    const Figure empty{Text::tr("Rint"), millisecondsAxis(), {Text::tr("Pressure change"), "kPa"}};
    return ofOcclusion(file, position, empty,
                       [](Figure& figure, const Occlusion& occlusion, const MouthSignals& mouth) {
                           if (!occlusion.transient) {
                               figure.message = whyNoRint(occlusion);
                               return;
                           }
                           const Transient& transient = *occlusion.transient;
                           const SampleSpan closure = occlusion.timing.pressure;
                           figure.x = closureAxis(occlusion);
                           QPolygonF points;
                           const std::size_t end = std::min(closure.end, closure.first + mouth.samplesIn(0.2));
                           for (std::size_t i = closure.first - preWindowOf(mouth); i < end; ++i) {
                               points << QPointF(1000 * (mouth.timeOf(i) - mouth.timeOf(closure.first)),
                                                 transient.direction() * (mouth.pressure[i] - transient.prePressure));
                           }
                           figure.x.range = {-1000 * preWindowS, points.back().x() + 1};
                           figure.series.push_back({Text::tr("Pressure"), Role::Signal, points});
                           figure.shades.push_back({{-1000 * preWindowS, 0}, Text::tr("Pre")});
                           figure.markers.push_back({1000 * transient.shutS, "t_cl"});
                           figure.y.range = paddedRange(extentOf(figure));
                           if (occlusion.rint) {
                               drawConstructions(figure, transient, *occlusion.rint);
                           }
                       });
}

Figure fitFigure(const CaseFile& file, std::size_t position, LungModel model)
{
    const QString title = model == LungModel::DuBois ? Text::tr("Model fit below 60 Hz") : nameOf(model);
    const Figure empty{title, millisecondsAxis(), {Text::tr("Pressure"), "kPa"}};
    return ofOcclusion(
        file, position, empty, [model](Figure& figure, const Occlusion& occlusion, const MouthSignals& mouth) {
            if (occlusion.fitOf(model) == nullptr) {
                figure.message = whyNoFit(occlusion, model);
                return;
            }
            const FitQuality& fit = occlusion.fitOf(model)->quality;
            // Only the residual of the full model is too small to be seen as it is.
            const double gain = model == LungModel::DuBois ? 10 : 1;
            QPolygonF measured;
            QPolygonF modelled;
            QPolygonF residual;
            for (std::size_t i = 0; i < fit.modelPressure.size(); ++i) {
                const double ms = 1000 * (mouth.timeOf(i) - mouth.timeOf(mouth.samplesIn(fitLeadS)));
                measured << QPointF(ms, fit.measuredPressure[i]);
                modelled << QPointF(ms, fit.modelPressure[i]);
                residual << QPointF(ms, gain * (measured.back().y() - modelled.back().y()));
            }
            addNamedLine(figure, gain > 1 ? Text::tr("Residual × 10") : Text::tr("Residual"), Role::PreOther, residual);
            addNamedLine(figure, Text::tr("Model"), Role::Compared, modelled, 1);
            addNamedLine(figure, Text::tr("Measured"), Role::Signal, measured);
            figure.x = closureAxis(occlusion);
            figure.x.range = {measured.front().x(), measured.back().x()};
            figure.y.range = paddedRange(extentOf(figure));
            figure.legendAt =
                Qt::AlignLeft | (occlusion.phase() == BreathPhase::Inspiration ? Qt::AlignBottom : Qt::AlignTop);
        });
}

Figure impedanceFigure(const CaseFile& file, std::size_t position)
{
    const Figure empty{Text::tr("Impedance"), frequencyAxis(), {Text::tr("Impedance"), resistanceUnit.toString()}};
    return ofOcclusion(file, position, empty,
                       [](Figure& figure, const Occlusion& occlusion, const MouthSignals& /*mouth*/) {
                           if (occlusion.impedance.empty()) {
                               figure.message = whyNoImpedance(occlusion);
                               return;
                           }
                           QPolygonF real;
                           QPolygonF imaginary;
                           // What cannot be trusted is drawn, and does not set the scale.
                           QPolygonF scaled{QPointF(0, 0)};
                           for (const auto& [frequencyHz, impedance, reliable] : occlusion.impedance) {
                               real << QPointF(frequencyHz, impedance.real());
                               imaginary << QPointF(frequencyHz, impedance.imag());
                               scaled << (reliable ? QPolygonF{real.back(), imaginary.back()} : QPolygonF());
                           }
                           addNamedLine(figure, Text::tr("Imaginary"), Role::Compared, imaginary, 1);
                           addNamedLine(figure, Text::tr("Real"), Role::Compared, real);
                           for (const Antiresonance& peak : occlusion.antiresonances) {
                               scaled << QPointF(peak.frequencyHz, 1.08 * peak.amplitude);
                               figure.points.push_back({Text::tr("Model: %1 Hz").arg(formatNumber(peak.frequencyHz, 0)),
                                                        {peak.frequencyHz, peak.amplitude},
                                                        0,
                                                        Qt::AlignLeft});
                           }
                           figure.y.range = paddedRange(scaled.boundingRect());
                           figure.legendAt = Qt::AlignLeft | Qt::AlignTop;
                           shadeUnreliableBand(figure, reliableBandOf(occlusion.impedance));
                       });
}

Figure impedanceOrClosureFigure(const CaseFile& file, std::size_t position)
{
    const std::vector<OcclusionReview>& occlusions = file.review.interrupter.occlusions;
    if (position < occlusions.size() && occlusions[position].analysis.impedance.empty() &&
        !occlusions[position].analysis.impedanceWithheld && occlusions[position].analysis.endInterruption) {
        return endMethodsFigure(file, position);
    }
    if (position >= occlusions.size() || occlusions[position].analysis.delay.alignment == Alignment::InStep) {
        return impedanceFigure(file, position);
    }
    return ofOcclusion(file, position,
                       {Text::tr("Flow and pressure"), millisecondsAxis(), {Text::tr("Share of the step"), "%"}},
                       drawClosure);
}

Figure oscillationFigure(const CaseFile& file, std::size_t position)
{
    const Figure empty{Text::tr("Pressure spectrum"), frequencyAxis(), {Text::tr("Power"), "Pa²/Hz"}};
    return ofOcclusion(file, position, empty,
                       [](Figure& figure, const Occlusion& occlusion, const MouthSignals& mouth) {
                           if (occlusion.oscillation.empty()) {
                               figure.message = occlusion.rint ? whyNoSpectra() : whyNoRint(occlusion);
                               return;
                           }
                           QPolygonF points;
                           for (const auto& [frequencyHz, density] : occlusion.oscillation) {
                               points << QPointF(frequencyHz, 1e6 * density);
                           }
                           const QPointF peak = std::ranges::max(points, {}, &QPointF::y);
                           figure.series.push_back({Text::tr("Power"), Role::Compared, points});
                           // A spectrum that only falls has no peak to name.
                           if (peak != points.front()) {
                               figure.points.push_back({formatNumber(peak.x(), 0) + " Hz", peak, 0, Qt::AlignTop});
                           }
                           figure.x.range.high = std::max(figure.x.range.high, points.back().x());
                           figure.y.range = {0, std::max(1.35 * peak.y(), 1e-3)};
                           shadeUnreliableBand(figure, reliableUpToHz(mouth.intervalS));
                       });
}

Figure overlayFigure(const std::vector<Review>& tests, Overlay overlay)
{
    const QString part = overlay == Overlay::Resistance ? Text::tr("Real part") : Text::tr("Imaginary part");
    Figure figure{Text::tr("Impedance: %1").arg(part.toLower()), frequencyAxis(), {part, resistanceUnit.toString()}};
    if (overlay == Overlay::Pressure) {
        figure = {Text::tr("Pressure over the flow before it"),
                  {Text::tr("Time from t_cl"), "ms"},
                  {Text::tr("Pressure over flow"), resistanceUnit.toString()}};
        figure.legendAt = Qt::AlignRight | Qt::AlignTop;
    }
    for (const Review& review : tests) {
        figure.mark = review.test.simulated ? simulationMark(true) : figure.mark;
        for (const Stage stage : bothStages) {
            if (const QPolygonF line =
                    meanLine(review, stage, [&](const Occlusion& o) { return overlaid(o, overlay); });
                !line.isEmpty()) {
                const int variant = static_cast<int>(figure.series.size());
                addNamedLine(figure,
                             joinPresent({joinPresent({formatDate(review.test.takenAt.date),
                                                       review.test.takenAt.time.toString("HH:mm:ss")},
                                                      ", "),
                                          review.interrupter.stages.post ? nameOf(stage).toLower() : QString()},
                                         ", "),
                             Role::Compared, line, variant);
            }
        }
    }
    std::reverse(figure.series.begin(), figure.series.end()); // The last is drawn on top, and listed first.
    const QRectF extent = extentOf(figure);
    figure.x.range = overlay == Overlay::Pressure ? Range{extent.left(), extent.right()} : impedanceBandHz;
    figure.y.range = paddedRange(extent);
    if (figure.series.empty()) {
        const bool isWithheld = overlay != Overlay::Pressure && std::ranges::any_of(tests, withholdsImpedance);
        figure.message = isWithheld ? Text::tr("The impedance is withheld.")
                                    : Text::tr("Tick experiments that have accepted occlusions.");
    }
    return figure;
}

} // namespace pulmo
