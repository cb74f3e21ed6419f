#include "core/occlusion/Occlusion.h"

#include "core/occlusion/Acceptance.h"
#include "core/occlusion/Closures.h"

#include <algorithm>

namespace pulmo {
namespace {

/// Rrs lies among the four Rint, or near them. A fit that is further off has found a false minimum.
bool agreesWithRint(const ModelFit& fit, const Rint& rint, double factor)
{
    const auto [lowest, highest] = std::ranges::minmax(rint.readings, {}, &Rint::Reading::resistance);
    return Range{lowest.resistance / factor, highest.resistance * factor}.contains(fit.model.totalResistance());
}

class Analyser {
public:
    Analyser(const MouthSignals& mouth, const OcclusionOptions& options)
        : m_mouth(mouth), m_options(options), m_pressureExtremes(extremesOf(mouth.pressure)),
          m_flowExtremes(extremesOf(mouth.flow))
    {
    }

    std::vector<Occlusion> analyse() const
    {
        std::vector<Occlusion> occlusions;
        std::vector<std::optional<FitInput>> inputs;
        std::optional<std::size_t> openSince;
        for (const SampleSpan& closure : findClosures(m_mouth)) {
            const Occlusion& occlusion = occlusions.emplace_back(measure(closure, openSince.value_or(0)));
            inputs.push_back(fitInputOf(occlusion, openSince));
            openSince = occlusion.timing.flow.end;
        }
        judgeShapes(m_mouth, occlusions);
        const ChannelDelay delay = delayOf(occlusions, inputs);
        for (std::size_t i = 0; i < occlusions.size(); ++i) {
            occlusions[i].delay = delay;
            addImpedance(occlusions[i]);
            if (const std::optional<FitInput>& input = inputs[i]) {
                addFit(occlusions[i], *input);
            }
        }
        return occlusions;
    }

private:
    bool clips(SampleSpan span) const { return isClipped(m_mouth, span, m_pressureExtremes, m_flowExtremes); }

    /// `openSince` is where the closure before this one ended.
    Occlusion measure(SampleSpan closure, std::size_t openSince) const
    {
        if (m_mouth.intervalS > longestRintIntervalS * 1.001) {
            return {closure, {closure, closure}, {Rejection::RateTooLow}};
        }
        Occlusion occlusion{closure, timeClosure(m_mouth, closure, openSince)};
        if (const std::optional<Rejection> fault = faultOfSamples(occlusion.timing)) {
            occlusion.rejections = {*fault};
            return occlusion;
        }
        const Transient& transient = occlusion.transient.emplace(transientOf(m_mouth, occlusion.timing));
        if (std::abs(transient.preFlow) < leastFlow) {
            occlusion.rejections = {Rejection::TooLittleFlow};
            return occlusion;
        }
        occlusion.rint = rintOf(transient, m_options.rintCTimeS);
        if (!occlusion.rint) {
            const bool isCutOff = occlusion.timing.pressure.end == m_mouth.size();
            occlusion.rejections = {isCutOff ? Rejection::CutOff : Rejection::TooShort};
            return occlusion;
        }
        occlusion.oscillation = oscillationSpectrum(transient, *occlusion.rint);
        return occlusion;
    }

    std::optional<Rejection> faultOfSamples(const ClosureTiming& timing) const
    {
        const std::size_t lead = m_mouth.samplesIn(preWindowS);
        const std::size_t first = std::min(timing.flow.first, timing.pressure.first);
        if (first < lead) {
            return Rejection::CutOff;
        }
        const SampleSpan span{first - lead, std::max(timing.flow.end, timing.pressure.end)};
        if (!m_mouth.isWhole(span)) {
            return Rejection::LostSamples;
        }
        if (clips(span)) {
            return Rejection::Clipped;
        }
        return std::nullopt;
    }

    std::optional<FitInput> fitInputOf(const Occlusion& occlusion, std::optional<std::size_t> openSince) const
    {
        const ClosureTiming& timing = occlusion.timing;
        const std::size_t first = timing.pressure.first;
        const std::size_t lead = m_mouth.samplesIn(fitLeadS);
        const bool rested = !openSince || first >= *openSince + m_mouth.samplesIn(leastOpenBeforeFitS);
        // The model holds for a fifth of a second. Beyond that the subject reacts.
        const SampleSpan window{first - lead,
                                std::min({timing.flow.end, timing.pressure.end, first + m_mouth.samplesIn(0.2)})};
        if (!occlusion.rint || first < lead || window.end <= first || !rested || !m_mouth.isWhole(window) ||
            clips(window)) {
            return std::nullopt;
        }
        return FitInput{window, occlusion.rint->readings[1].resistance, m_options.heightCm};
    }

    /// From the occlusions that the rules accept, if there are any.
    ChannelDelay delayOf(const std::vector<Occlusion>& occlusions,
                         const std::vector<std::optional<FitInput>>& inputs) const
    {
        const auto isSound = [](const Occlusion& occlusion) { return occlusion.rejections.empty(); };
        const bool hasSound = std::ranges::any_of(occlusions, isSound);
        std::vector<double> lagsS;
        std::vector<FitInput> fitted;
        for (std::size_t i = 0; i < occlusions.size(); ++i) {
            if (hasSound && !isSound(occlusions[i])) {
                continue;
            }
            if (const std::optional<double> lagS = occlusions[i].timing.pressureLagS) {
                lagsS.push_back(*lagS);
            }
            if (const std::optional<FitInput>& input = inputs[i]) {
                fitted.push_back(*input);
            }
        }
        return channelDelayOf(m_mouth, lagsS, fitted);
    }

    void addImpedance(Occlusion& occlusion) const
    {
        if (!occlusion.transient || std::abs(occlusion.transient->preFlow) < leastFlow) {
            return;
        }
        if (occlusion.delay.alignment != Alignment::InStep) {
            occlusion.impedanceWithheld = Withholding::ChannelDelay;
            return;
        }
        std::vector<ImpedancePoint> points = impedanceOf(m_mouth, occlusion.timing.pressure, *occlusion.transient);
        if (std::ranges::any_of(points, [](const ImpedancePoint& at) { return !at.reliable && at.frequencyHz < 40; })) {
            occlusion.impedanceWithheld = Withholding::NegativeResistance;
            return;
        }
        occlusion.impedance = std::move(points);
    }

    void addFit(Occlusion& occlusion, FitInput input) const
    {
        if (occlusion.delay.alignment == Alignment::Apart) {
            occlusion.fitWithheld = Withholding::ChannelDelay;
            return;
        }
        input.delayS = occlusion.delay.delayS;
        std::optional<ModelFit> fit = fitReducedModel(m_mouth, input);
        if (!fit) {
            return;
        }
        // A fit that rests on a correction has more to prove.
        const bool isCorrected = occlusion.delay.alignment == Alignment::Corrected;
        if (isCorrected && fit->isPoor()) {
            occlusion.fitWithheld = Withholding::PoorFit;
        } else if (!agreesWithRint(*fit, occlusion.rint.value(), isCorrected ? 1.15 : 1.5)) {
            occlusion.fitWithheld = Withholding::FarFromRint;
        } else {
            occlusion.fit = std::move(fit);
            occlusion.antiresonances = antiresonancesOf(m_mouth, input, occlusion.impedance);
        }
    }

    static constexpr double leastFlow = 0.05;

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
    return Analyser(mouth, options).analyse();
}

} // namespace pulmo
