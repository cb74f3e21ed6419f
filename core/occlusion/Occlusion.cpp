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
        if (clips(span)) {
            return Rejection::Clipped;
        }
        // A channel that shows where the valve is, and not its command, puts the fall into the flow "before".
        const std::size_t last = closure.first - 1;
        const double early = std::abs(mean(SampleSpan{span.first, span.first + (lead + 1) / 2}.of(m_mouth.flow)));
        const auto hasFallen = [&](std::size_t i) { return std::abs(m_mouth.flow[i]) < 0.88 * early - 0.02; };
        return hasFallen(last) && hasFallen(closure.first) ? std::optional(Rejection::LateCommand) : std::nullopt;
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

        add(rint.firstMean > 0 && (isUnsteadyBefore(closure, transient, rint) || isUnsteadyWithin(transient, rint)),
            Rejection::Unsteady);
        return faults;
    }

    /// So few samples make the levels before the closure that one bad one would move every Rint.
    bool isUnsteadyBefore(SampleSpan closure, const Transient& transient, const Rint& rint) const
    {
        const SampleSpan longer{closure.first - std::min<std::size_t>(closure.first, 5), closure.first};
        const SampleSpan usual{closure.first - m_mouth.samplesIn(preWindowS), closure.first};
        const SampleSpan span = longer.size() > usual.size() && m_mouth.isWhole(longer) ? longer : usual;
        return scatterAboutFit(span.of(m_mouth.flow), 1) > std::max(0.018, 0.05 * std::abs(transient.preFlow)) ||
               scatterAboutFit(span.of(m_mouth.pressure), 1) > std::max(0.011, 0.05 * rint.firstMean);
    }

    /// Voice and cough shake a pressure whose own ringing has died down, or raise it too steeply.
    static bool isUnsteadyWithin(const Transient& transient, const Rint& rint)
    {
        const SampleSpan used = transient.samplesAfterShut({firstWindowS.low, 0.095});
        for (std::size_t i = used.first; i < used.end; ++i) {
            const double off = transient.rise[i] - rint.fittedCurve.at(static_cast<double>(i) * transient.intervalS);
            if (std::abs(off) > std::max(0.035, 0.2 * rint.firstMean)) {
                return true;
            }
        }
        const std::span<const double> calm = transient.samplesAfterShut({firstWindowS.high, 0.095}).of(transient.rise);
        return scatterAboutFit(calm, 2) > std::max(0.009, 0.05 * rint.firstMean) ||
               rint.secondMean > 2 * rint.firstMean ||
               std::ranges::any_of(rint.readings, [](const Rint::Reading& reading) { return reading.pressure <= 0; });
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
