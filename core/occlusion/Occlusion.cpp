#include "core/occlusion/Occlusion.h"

#include "core/occlusion/Closures.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// After the command to open.
constexpr Range resumeWindowS{0.030, 0.050};

class Analyser {
public:
    Analyser(const MouthSignals& mouth, const OcclusionOptions& options)
        : m_mouth(mouth), m_options(options), m_pressureExtremes(extremesOf(mouth.pressure)),
          m_flowExtremes(extremesOf(mouth.flow))
    {
    }

    /// `openSince` is where the closure before this one ended.
    Occlusion analyse(SampleSpan closure, std::optional<std::size_t> openSince) const
    {
        Occlusion occlusion{closure};
        if (const std::optional<Rejection> fault = faultOfSamples(closure)) {
            occlusion.rejections = {*fault};
            return occlusion;
        }
        const Transient& transient = occlusion.transient.emplace(transientOf(m_mouth, closure));
        if (std::abs(transient.preFlow) < 0.05) {
            occlusion.rejections = {Rejection::TooLittleFlow};
            return occlusion;
        }
        occlusion.impedance = impedanceOf(m_mouth, closure, transient);
        occlusion.rint = rintOf(transient, m_options.rintCTimeS);
        if (!occlusion.rint) {
            occlusion.rejections = {closure.end == m_mouth.size() ? Rejection::CutOff : Rejection::TooShort};
            return occlusion;
        }
        occlusion.rejections = faultsOfShape(closure, transient, *occlusion.rint);
        occlusion.oscillation = oscillationSpectrum(transient, *occlusion.rint);

        // The model holds for a fifth of a second. Beyond that the subject reacts.
        const std::size_t lead = m_mouth.samplesIn(fitLeadS);
        const SampleSpan window{closure.first - lead, std::min(closure.end, closure.first + m_mouth.samplesIn(0.2))};
        const bool rested = !openSince || closure.first - *openSince >= m_mouth.samplesIn(leastOpenBeforeFitS);
        if (closure.first >= lead && rested && m_mouth.isWhole(window) && !clips(window)) {
            const FitInput input{window, occlusion.rint->readings[1].resistance, m_options.heightCm};
            occlusion.fit = fitReducedModel(m_mouth, input);
            occlusion.antiresonances = antiresonancesOf(m_mouth, input);
        }
        return occlusion;
    }

private:
    bool clips(SampleSpan span) const { return isClipped(m_mouth, span, m_pressureExtremes, m_flowExtremes); }

    std::optional<Rejection> faultOfSamples(SampleSpan closure) const
    {
        const std::size_t lead = m_mouth.samplesIn(preWindowS);
        if (m_mouth.intervalS > longestRintIntervalS * 1.001) {
            return Rejection::RateTooLow;
        }
        if (closure.first < lead) {
            return Rejection::CutOff;
        }
        const SampleSpan span{closure.first - lead, closure.end};
        if (!m_mouth.isWhole(span)) {
            return Rejection::LostSamples;
        }
        return clips(span) ? std::optional(Rejection::Clipped) : std::nullopt;
    }

    std::vector<Rejection> faultsOfShape(SampleSpan closure, const Transient& transient, const Rint& rint) const
    {
        std::vector<Rejection> faults;
        const auto add = [&](bool applies, Rejection fault) {
            if (applies) {
                faults.push_back(fault);
            }
        };
        const SampleSpan held = transient.samplesAfterShut({firstWindowS.low, secondWindowS.high});
        const double leak = mean(closure.of(m_mouth.flow).subspan(held.first, held.size()));
        add(std::abs(leak / transient.preFlow) > 0.05, Rejection::FlowNotStopped);
        add(rint.firstMean <= 0 || rint.secondMean < 1.02 * rint.firstMean, Rejection::NoSecondaryRise);

        const SampleSpan resumed{closure.end + m_mouth.samplesIn(resumeWindowS.low),
                                 closure.end + m_mouth.samplesIn(resumeWindowS.high)};
        if (m_mouth.isWhole(resumed)) {
            add(mean(resumed.of(m_mouth.flow)) / transient.preFlow < 0.5, Rejection::FlowNotResumed);
        } else {
            add(true, resumed.end > m_mouth.size() ? Rejection::CutOff : Rejection::LostSamples);
        }

        // Voice and cough shake a pressure whose own ringing has died down, or raise it too steeply.
        const std::span<const double> calm = transient.samplesAfterShut({0.035, 0.095}).of(transient.rise);
        const bool shakes = scatterAboutFit(calm, 2) > std::max(0.009, 0.05 * rint.firstMean);
        const bool fallsBelowZero = std::any_of(rint.readings.begin(), rint.readings.end(),
                                                [](const Rint::Reading& reading) { return reading.pressure <= 0; });
        add(rint.firstMean > 0 && (shakes || rint.secondMean > 2 * rint.firstMean || fallsBelowZero),
            Rejection::Unsteady);
        return faults;
    }

    const MouthSignals& m_mouth;
    OcclusionOptions m_options;
    Range m_pressureExtremes;
    Range m_flowExtremes;
};

} // namespace

std::optional<double> Occlusion::valueOf(Quantity quantity) const
{
    switch (quantity) {
    case Quantity::Raw:
        return fit ? std::optional(fit->model[Element::Raw]) : std::nullopt;
    case Quantity::Rrs:
        return fit ? std::optional(fit->model.totalResistance()) : std::nullopt;
    case Quantity::Antiresonance:
        return antiresonances.empty() ? std::nullopt : std::optional(antiresonances.front().frequencyHz);
    default:
        return rint ? std::optional(rint->readings[static_cast<std::size_t>(quantity)].resistance) : std::nullopt;
    }
}

std::vector<Occlusion> analyseOcclusions(const MouthSignals& mouth, const OcclusionOptions& options)
{
    const Analyser analyser(mouth, options);
    std::vector<Occlusion> occlusions;
    std::optional<std::size_t> openSince;
    for (const SampleSpan& closure : findClosures(mouth)) {
        occlusions.push_back(analyser.analyse(closure, openSince));
        openSince = closure.end;
    }
    return occlusions;
}

} // namespace pulmo
