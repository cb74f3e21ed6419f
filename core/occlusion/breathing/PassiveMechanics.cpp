#include "core/occlusion/breathing/PassiveMechanics.h"

#include "core/occlusion/breathing/Breaths.h"
#include "core/signal/Distributions.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// Twenty means at most, so that r² tells of the shape of a curve, and not of its sensor's noise.
std::vector<double> binned(std::span<const double> values)
{
    const std::size_t count = std::min<std::size_t>(values.size(), 20);
    std::vector<double> means;
    for (std::size_t bin = 0; bin < count; ++bin) {
        const std::size_t first = bin * values.size() / count;
        means.push_back(mean(values.subspan(first, (bin + 1) * values.size() / count - first)));
    }
    return means;
}

/// From the first value to the last, along the line through all.
double changeOver(std::span<const double> values)
{
    return fitPolynomial(values, 0, 1, 1).coefficients[1] * static_cast<double>(values.size() - 1);
}

class HoldAnalyser {
public:
    HoldAnalyser(const MouthSignals& mouth, const Thresholds& thresholds)
        : m_mouth(mouth), m_thresholds(thresholds), m_pressure(movingMean(mouth.pressure, mouth.samplesIn(0.010))),
          m_pressureNoise(noiseIn(mouth.pressure))
    {
    }

    /// `limit` is where the next hold starts.
    PassiveOcclusion analyse(const Hold& hold, std::size_t limit) const
    {
        PassiveOcclusion occlusion{hold};
        occlusion.fault = measure(occlusion, limit);
        return occlusion;
    }

    double flowDuring(const Hold& hold) const { return mean(laterHalfOf(hold).of(m_mouth.flow)); }

private:
    static SampleSpan laterHalfOf(const Hold& hold) { return {hold.span.first + hold.span.size() / 2, hold.span.end}; }

    std::optional<HoldFault> measure(PassiveOcclusion& occlusion, std::size_t limit) const
    {
        const Hold& hold = occlusion.hold;
        if (!m_mouth.isWhole(hold.span)) {
            return HoldFault::LostSamples;
        }
        const std::optional<SampleSpan> out = expirationAfter(hold, limit);
        if (out && !m_mouth.isWhole(*out)) {
            return HoldFault::LostSamples;
        }
        occlusion.expiration = out ? fitExpiration(hold, *out, limit) : std::nullopt;
        if (!occlusion.expiration) {
            return HoldFault::NoExpiration;
        }
        const PassiveExpiration& expiration = *occlusion.expiration;
        const std::span<const double> late = laterHalfOf(hold).of(m_mouth.pressure);
        const double recoil = mean(late) - expiration.restingPressure;
        if (recoil < 0.02) {
            return HoldFault::NoRecoil;
        }
        // A slow leak leaves any 100 ms flat enough, so the whole later half is looked at too.
        const double byNoise = 2 * m_pressureNoise * std::sqrt(12 / static_cast<double>(late.size()));
        if (-changeOver(late) > m_thresholds.share(Threshold::PlateauChangePercent) * recoil + byNoise) {
            return HoldFault::PressureFalls;
        }
        occlusion.plateau = plateauOf(hold, recoil);
        if (!occlusion.plateau) {
            return HoldFault::NoPlateau;
        }
        if (expiration.line.slope >= 0 || expiration.line.rSquared < m_thresholds[Threshold::LineR2]) {
            return HoldFault::NotLinear;
        }
        const double total = expiration.timeConstantS() * recoil / expiration.extrapolatedL();
        if (total - expiration.apparatusResistance < 0.05 * total) {
            return HoldFault::NoResistance;
        }
        return std::nullopt;
    }

    /// The longest that lasts until the release.
    std::optional<Plateau> plateauOf(const Hold& hold, double recoil) const
    {
        const std::size_t shortest =
            std::max<std::size_t>(m_mouth.samplesIn(m_thresholds.seconds(Threshold::PlateauMs)), 3);
        const std::size_t longest = std::min(hold.span.size(), std::max(m_mouth.samplesIn(1), shortest));
        for (std::size_t length = longest; length >= shortest; --length) {
            const SampleSpan span{hold.span.end - length, hold.span.end};
            const std::span<const double> values = span.of(m_pressure);
            const double level = mean(values);
            double squares = 0;
            for (const double value : values) {
                squares += (value - level) * (value - level);
            }
            const double deviation = std::sqrt(squares / static_cast<double>(length - 1));
            if (1000 * deviation < m_thresholds[Threshold::PlateauSdPa] &&
                std::abs(changeOver(values)) < m_thresholds.share(Threshold::PlateauChangePercent) * recoil) {
                return Plateau{span, level, deviation};
            }
        }
        return std::nullopt;
    }

    /// From the end of the hold until the flow, having risen, has died away or turned.
    std::optional<SampleSpan> expirationAfter(const Hold& hold, std::size_t limit) const
    {
        if (hold.releaseFlow <= 0) {
            return std::nullopt;
        }
        const std::size_t ahead = std::max<std::size_t>(m_mouth.samplesIn(0.040), 1);
        const double zero = flowDuring(hold);
        std::size_t end = std::min(hold.span.end + m_mouth.samplesIn(0.140), limit);
        for (; end + ahead <= limit; ++end) {
            const double level = mean(SampleSpan{end, end + ahead}.of(m_mouth.flow)) - zero;
            if (std::isnan(level)) {
                return SampleSpan{hold.span.end, end + ahead};
            }
            if (level < 0.01 * hold.releaseFlow) {
                break;
            }
        }
        return SampleSpan{hold.span.end, end};
    }

    std::optional<PassiveExpiration> fitExpiration(const Hold& hold, SampleSpan out, std::size_t limit) const
    {
        if (out.size() < 5) {
            return std::nullopt;
        }
        PassiveExpiration expiration;
        const double zero = flowDuring(hold);
        for (const double flow : out.of(m_mouth.flow)) {
            expiration.flow.push_back(flow - zero);
        }
        expiration.volume = integrate(expiration.flow, m_mouth.intervalS);
        const auto whenLeft = [&](double share) {
            const double wanted = (1 - share) * expiration.volume.back();
            return static_cast<std::size_t>(firstCrossing(expiration.volume, wanted, 0, out.size() - 1));
        };
        const double from = m_thresholds.share(Threshold::LineFromPercent);
        const double to = m_thresholds.share(Threshold::LineToPercent);
        const double latestTo = std::max(to, from - m_thresholds.share(Threshold::LineSpanPercent));
        // The next inspiration may bend the end. The line then stops sooner, if that makes it much straighter.
        std::optional<SampleSpan> fitted;
        for (const double until : {to, (to + latestTo) / 2, latestTo}) {
            const SampleSpan span{whenLeft(from) + 1, whenLeft(until) + 1};
            if (span.end < span.first + 5) {
                continue;
            }
            const std::optional<Regression> line =
                regress(binned(span.of(expiration.volume)), binned(span.of(expiration.flow)));
            if (line && (!fitted || 1 - line->rSquared < 0.4 * (1 - expiration.line.rSquared))) {
                fitted = span;
                expiration.line = *line;
            }
        }
        if (!fitted) {
            return std::nullopt;
        }
        expiration.fittedL = {expiration.volume[fitted->first], expiration.volume[fitted->end - 1]};
        return withApparatus(std::move(expiration), out, *fitted, limit);
    }

    /// Missing if nothing shows the pressure at rest.
    std::optional<PassiveExpiration> withApparatus(PassiveExpiration expiration, SampleSpan out, SampleSpan fitted,
                                                   std::size_t limit) const
    {
        const std::vector<double> flows = binned(fitted.of(expiration.flow));
        const std::vector<double> pressures =
            binned(SampleSpan{out.first + fitted.first, out.first + fitted.end}.of(m_mouth.pressure));
        const Range extremes = extremesOf(flows);
        if (const std::optional<Regression> line = regress(flows, pressures);
            line && extremes.low < 0.8 * extremes.high) {
            expiration.restingPressure = line->intercept;
            expiration.apparatusResistance = line->slope;
            return expiration;
        }
        // So steady a flow gives no line. Its end is at rest, unless the next hold or the recording's end cuts it
        // short.
        if (out.end + m_mouth.samplesIn(0.040) > limit) {
            return std::nullopt;
        }
        expiration.restingPressure = m_pressure[out.end - 1];
        expiration.apparatusResistance = (mean(pressures) - expiration.restingPressure) / mean(flows);
        return expiration;
    }

    const MouthSignals& m_mouth;
    const Thresholds& m_thresholds;
    std::vector<double> m_pressure; ///< Smoothed over 20 ms.
    double m_pressureNoise;
};

/// Level, unless the slope stands out from the scatter. A slope that noise made would tilt the volumes of a series
/// whose closures come ever later in the breath.
Regression driftOfZero(const std::vector<double>& positions, const std::vector<double>& zeros)
{
    const std::optional<Regression> line = zeros.size() >= 3 ? regress(positions, zeros) : std::nullopt;
    const double degrees = static_cast<double>(zeros.size()) - 2;
    if (line && fTail(degrees * line->rSquared / std::max(1 - line->rSquared, 1e-12), 1, degrees) < 0.01) {
        return *line;
    }
    return {0, meanOfPresent(zeros)};
}

/// The flow less its zero, which is known at each sealed hold and taken to drift evenly.
std::vector<double> zeroedFlow(const MechanicsRun& run, const HoldAnalyser& analyser)
{
    std::vector<double> positions;
    std::vector<double> zeros;
    for (const PassiveOcclusion& occlusion : run.occlusions) {
        if (occlusion.plateau) {
            positions.push_back(static_cast<double>(occlusion.hold.span.end));
            zeros.push_back(analyser.flowDuring(occlusion.hold));
        }
    }
    std::vector<double> flow = run.mouth.flow;
    const Regression zero = driftOfZero(positions, zeros);
    for (std::size_t i = 0; i < flow.size(); ++i) {
        flow[i] -= zero.at(static_cast<double>(i));
    }
    return flow;
}

/// The end-expiratory levels of a recording.
class RestingLevels {
public:
    RestingLevels(const MechanicsRun& run, const std::vector<double>& flow)
        : m_run(run), m_volume(lungVolumeOf(flow, run.mouth.intervalS))
    {
        for (const PhaseStart& start : BreathPattern(flow, run.mouth.intervalS).starts) {
            if (start.phase == BreathPhase::Inspiration) {
                m_starts.push_back(start.position);
            }
        }
        std::vector<double> steps;
        for (std::size_t i = 2; i < m_starts.size(); ++i) {
            if (isFree(m_starts[i - 2], m_starts[i])) {
                steps.push_back(valueAt(m_volume, m_starts[i]) - valueAt(m_volume, m_starts[i - 1]));
            }
        }
        constexpr std::size_t fewestForDrift = 3;
        m_driftPerBreath = steps.size() < fewestForDrift ? 0 : mean(steps);
    }

    void place(PassiveOcclusion& occlusion) const
    {
        const SampleSpan span = occlusion.hold.span;
        const auto count = static_cast<std::size_t>(
            std::ranges::lower_bound(m_starts, static_cast<double>(span.first)) - m_starts.begin());
        const std::size_t start = count == 0 ? 0 : static_cast<std::size_t>(m_starts[count - 1]);
        const SampleSpan breath{start, span.end};
        const Range extremes = extremesOf(breath.of(m_volume));
        const double held = m_volume[span.end - 1];
        occlusion.isAtEndInspiration = extremes.high - held <= 0.1 * (extremes.high - extremes.low);
        if (count == 0 || !m_run.mouth.isWhole(breath)) {
            return;
        }
        // Up to five, but not one that ends an occluded breath, whose expiration went deeper or was cut short.
        std::vector<double> levels{valueAt(m_volume, m_starts[count - 1])};
        for (std::size_t back = 1; back < std::min<std::size_t>(count, 5); ++back) {
            const std::size_t i = count - 1 - back;
            if (!isFree(m_starts[i - std::min<std::size_t>(i, 1)], m_starts[count - 1])) {
                break;
            }
            levels.push_back(valueAt(m_volume, m_starts[i]) + m_driftPerBreath * static_cast<double>(back));
        }
        occlusion.volumeAboveRestL = held - mean(levels);
    }

private:
    bool isFree(double from, double to) const
    {
        const SampleSpan span{static_cast<std::size_t>(from), static_cast<std::size_t>(to)};
        return m_run.mouth.isWhole(span) && std::ranges::none_of(m_run.occlusions, [&](const PassiveOcclusion& other) {
                   return span.contains(other.hold.span.first);
               });
    }

    const MechanicsRun& m_run;
    std::vector<double> m_volume;
    std::vector<double> m_starts;
    double m_driftPerBreath = 0;
};

} // namespace

std::optional<double> PassiveOcclusion::recoil() const
{
    return plateau && expiration ? std::optional(plateau->pressure - expiration->restingPressure) : std::nullopt;
}

std::optional<double> PassiveOcclusion::compliance() const
{
    const std::optional<double> pressure = recoil();
    return !fault && expiration && pressure ? std::optional(expiration->extrapolatedL() / *pressure) : std::nullopt;
}

std::optional<double> PassiveOcclusion::timeConstantS() const
{
    return !fault && expiration ? std::optional(expiration->timeConstantS()) : std::nullopt;
}

std::optional<double> PassiveOcclusion::resistance() const
{
    const std::optional<double> crs = compliance();
    if (!crs || !expiration) {
        return std::nullopt;
    }
    return expiration->timeConstantS() / *crs - expiration->apparatusResistance;
}

MechanicsRun analyseMechanics(const MouthSignals& mouth, const Thresholds& thresholds)
{
    MechanicsRun run{thinnedOut(mouth)};
    const std::vector<Hold> holds = findHolds(run.mouth);
    if (holds.empty()) {
        return run;
    }
    const HoldAnalyser analyser(run.mouth, thresholds);
    for (std::size_t i = 0; i < holds.size(); ++i) {
        const std::size_t limit = i + 1 < holds.size() ? holds[i + 1].span.first : run.mouth.size();
        run.occlusions.push_back(analyser.analyse(holds[i], std::max(limit, holds[i].span.end)));
    }
    const RestingLevels levels(run, zeroedFlow(run, analyser));
    for (PassiveOcclusion& occlusion : run.occlusions) {
        levels.place(occlusion);
    }
    return run;
}

} // namespace pulmo
