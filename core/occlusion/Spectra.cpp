#include "core/occlusion/Spectra.h"

#include "core/signal/Series.h"

#include <algorithm>
#include <numbers>

namespace pulmo {
namespace {

/// A transform read at any frequency. Its bins are 0.5 Hz apart, so whole frequencies fall on them at usual rates.
class Spectrum {
public:
    Spectrum(std::span<const double> values, double intervalS)
        : m_length(static_cast<std::size_t>(std::lround(2 / intervalS))), m_intervalS(intervalS),
          m_bins(fourier(values, m_length))
    {
    }

    /// Every second hertz from 20 Hz, as far as the sampling rate and `highest` allow.
    std::vector<double> frequenciesUpTo(double highest) const
    {
        std::vector<double> frequencies;
        for (int hertz = 20; hertz <= std::min(highest, 0.5 / m_intervalS) + 1e-6; hertz += 2) {
            frequencies.push_back(hertz);
        }
        return frequencies;
    }

    Complex at(double frequencyHz) const
    {
        const double position = frequencyHz * m_intervalS * static_cast<double>(m_length);
        const std::size_t below = std::min(static_cast<std::size_t>(position), m_bins.size() - 2);
        return m_bins[below] + (m_bins[below + 1] - m_bins[below]) * (position - static_cast<double>(below));
    }

private:
    std::size_t m_length;
    double m_intervalS;
    std::vector<Complex> m_bins;
};

/// Rises smoothly from 0 to 1 as `share` does.
double taper(double share)
{
    return std::pow(std::sin(std::numbers::pi / 2 * std::clamp(share, 0.0, 1.0)), 2);
}

constexpr double leastProminence = 1.3;

/// Whether the measured resistance about a model's peak is like the model's, and stands above that further down.
bool isMeasured(const ReducedModel& model, double peakHz, double bandHz, const std::vector<ImpedancePoint>& measured)
{
    std::vector<double> below;
    std::vector<double> about;
    std::vector<double> modelled;
    for (const ImpedancePoint& point : measured) {
        if (point.frequencyHz < 0.6 * peakHz) {
            below.push_back(point.impedance.real());
        } else if (Range{0.85 * peakHz, std::min(1.1 * peakHz, bandHz)}.contains(point.frequencyHz)) {
            about.push_back(point.impedance.real());
            modelled.push_back(model.impedanceAt(point.frequencyHz).real());
        }
    }
    if (below.empty() || about.empty()) {
        return false;
    }
    return mean(about) > leastProminence * std::abs(middleOf(below)) &&
           Range{0.5, 2}.contains(mean(about) / mean(modelled));
}

} // namespace

std::vector<ImpedancePoint> impedanceOf(const MouthSignals& mouth, SampleSpan closure, const Transient& transient)
{
    const std::size_t lead = mouth.samplesIn(std::max(0.0, -impedanceWindowS.low - transient.shutS)) + 1;
    const double endS = transient.shutS + impedanceWindowS.high;
    const SampleSpan span{closure.first - lead, closure.first + mouth.samplesIn(endS) + 2};
    if (lead > closure.first || endS >= transient.durationS() || !mouth.isWhole(span)) {
        return {};
    }
    // Differences turn the step of an occlusion into a pulse, which a window does not distort.
    std::vector<double> pressure;
    std::vector<double> flow;
    for (std::size_t i = span.first; i + 1 < span.end; ++i) {
        const double tau = mouth.timeOf(i) + mouth.intervalS / 2 - mouth.timeOf(closure.first) - transient.shutS;
        const double weight =
            taper(std::min((tau - impedanceWindowS.low) / 0.015, (impedanceWindowS.high - tau) / 0.040));
        pressure.push_back(weight * (mouth.pressure[i + 1] - mouth.pressure[i]));
        flow.push_back(weight * (mouth.flow[i + 1] - mouth.flow[i]));
    }
    const Spectrum ofPressure(pressure, mouth.intervalS);
    const Spectrum ofFlow(flow, mouth.intervalS);
    std::vector<ImpedancePoint> points;
    bool reliable = true;
    for (const double hertz : ofFlow.frequenciesUpTo(impedanceBandHz.high)) {
        if (std::abs(ofFlow.at(hertz)) > 1e-12) {
            const Complex impedance = -ofPressure.at(hertz) / ofFlow.at(hertz);
            // Lungs give no energy back, so a negative resistance shows where noise or delay has taken over.
            reliable = reliable && hertz <= reliableUpToHz(mouth.intervalS) && impedance.real() >= 0;
            points.push_back({hertz, impedance, reliable});
        }
    }
    return points;
}

double reliableBandOf(const std::vector<ImpedancePoint>& points)
{
    double highestHz = impedanceBandHz.low;
    for (const ImpedancePoint& point : points) {
        highestHz = point.reliable ? point.frequencyHz : highestHz;
    }
    return highestHz;
}

std::vector<Antiresonance> antiresonancesOf(const MouthSignals& mouth, const FitInput& input,
                                            const std::vector<ImpedancePoint>& measured)
{
    if (measured.empty() || mouth.intervalS > longestAntiresonanceIntervalS) {
        return {};
    }
    const double bandHz = wideBandHz(mouth.intervalS);
    const std::optional<ReducedModel> model = fitWideBand(mouth, input, bandHz);
    if (!model) {
        return {};
    }
    const auto resistanceAt = [&](double hertz) { return model->impedanceAt(hertz).real(); };
    std::vector<Antiresonance> peaks;
    double valley = HUGE_VAL;
    // A peak far beyond the band that was fitted would be the priors' doing.
    const double highestHz = std::min(1.2 * bandHz, measured.back().frequencyHz);
    for (int hertz = 21; hertz < highestHz; ++hertz) {
        const double below = resistanceAt(hertz - 1);
        const double here = resistanceAt(hertz);
        const double above = resistanceAt(hertz + 1);
        valley = std::min(valley, below);
        if (here > below && here >= above && here > leastProminence * valley) {
            const double top = hertz + (below - above) / (2 * (below - 2 * here + above));
            if (isMeasured(*model, top, bandHz, measured)) {
                peaks.push_back({top, resistanceAt(top), top <= reliableBandOf(measured)});
            }
            valley = here;
        }
    }
    std::sort(peaks.begin(), peaks.end(), [](const auto& a, const auto& b) { return a.amplitude > b.amplitude; });
    return peaks;
}

std::vector<PowerPoint> oscillationSpectrum(const Transient& transient, const Rint& rint)
{
    constexpr double windowS = 0.064;
    const SampleSpan span = transient.samplesAfterShut({0, windowS});
    std::vector<double> oscillation;
    for (std::size_t i = span.first; i < span.end; ++i) {
        const double timeS = static_cast<double>(i) * transient.intervalS;
        // The oscillation is strongest at its start, so only its second half is tapered.
        const double weight = taper((transient.shutS + windowS - timeS) / (windowS / 2));
        oscillation.push_back(weight * (transient.rise[i] - rint.fittedCurve.at(timeS)));
    }
    const Spectrum spectrum(oscillation, transient.intervalS);
    std::vector<PowerPoint> points;
    for (const double hertz : spectrum.frequenciesUpTo(400)) {
        points.push_back({hertz, 2 * std::norm(spectrum.at(hertz) * transient.intervalS) / windowS});
    }
    return points;
}

} // namespace pulmo
