#include "core/occlusion/Occlusion.h"

#include "core/occlusion/Acceptance.h"
#include "core/occlusion/Closures.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// Rrs lies among the four Rint, or near them. A fit that is further off has found a false minimum.
bool agreesWithRint(double resistance, const Occlusion& occlusion, double factor)
{
    Range rint;
    if (occlusion.rint) {
        const auto [lowest, highest] = std::ranges::minmax(occlusion.rint->readings, {}, &Rint::Reading::resistance);
        rint = {lowest.resistance, highest.resistance};
    } else if (occlusion.endInterruption) {
        // The pressure goes on rising after its step, by up to a half within a short closure.
        rint = {occlusion.endInterruption->resistance / 1.5, occlusion.endInterruption->resistance};
    }
    return Range{rint.low / factor, rint.high * factor}.contains(resistance);
}

/// Whether it has what DuBois's model starts from, and the band in which that is fitted.
bool supportsDuBois(const Occlusion& occlusion)
{
    return occlusion.rint && occlusion.transient && occlusion.transient->showsUpstroke();
}

template <typename Part>
std::optional<double> memberOf(const std::optional<Part>& part, double Part::*member)
{
    return part ? std::optional((*part).*member) : std::nullopt;
}

class Analyser {
public:
    Analyser(const MouthSignals& mouth, const OcclusionOptions& options)
        : m_mouth(mouth), m_options(options),
          m_pressureExtremes(mouth.pressureLimits ? Range() : extremesOf(mouth.pressure)),
          m_flowExtremes(mouth.flowLimits ? Range() : extremesOf(mouth.flow))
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
            Occlusion& occlusion = occlusions[i];
            occlusion.delay = delay;
            occlusion.model = m_options.model;
            addImpedance(occlusion);
            if (const std::optional<FitInput>& input = inputs[i]) {
                addSeriesFits(occlusion, *input);
                addFit(occlusion, *input);
            }
            if (occlusion.valueOf(m_options.headline)) {
                std::erase(occlusion.rejections, Rejection::TooShort);
            }
        }
        return occlusions;
    }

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
        if (!occlusion.rint && occlusion.timing.pressure.end == m_mouth.size()) {
            occlusion.rejections = {Rejection::CutOff};
            return occlusion;
        }
        if (!occlusion.rint) {
            occlusion.rejections = {Rejection::TooShort};
        } else if (transient.showsUpstroke()) {
            occlusion.oscillation = oscillationSpectrum(transient, *occlusion.rint);
        }
        occlusion.endInterruption = endInterruptionOf(transient, m_options.thresholds);
        occlusion.opening = openingOf(m_mouth, occlusion.timing, transient, m_options.thresholds);
        if (occlusion.endInterruption) {
            occlusion.ringing = ringingOf(transient, occlusion.endInterruption->pressure);
        }
        return occlusion;
    }

private:
    bool clips(SampleSpan span) const { return isClipped(m_mouth, span, m_pressureExtremes, m_flowExtremes); }

    std::optional<Rejection> faultOfSamples(const ClosureTiming& timing) const
    {
        const std::size_t lead = preWindowOf(m_mouth);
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
        if (!occlusion.endInterruption || first < lead || window.end <= first || !rested || !m_mouth.isWhole(window) ||
            clips(window)) {
            return std::nullopt;
        }
        const double start =
            occlusion.rint ? occlusion.rint->readings[1].resistance : occlusion.endInterruption->resistance;
        return FitInput{window, start, m_options.heightCm};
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
            if (const std::optional<FitInput>& input = inputs[i]; input && supportsDuBois(occlusions[i])) {
                fitted.push_back(*input);
            }
        }
        return channelDelayOf(m_mouth, lagsS, fitted);
    }

    void addImpedance(Occlusion& occlusion) const
    {
        if (!occlusion.transient || !occlusion.transient->showsUpstroke() ||
            std::abs(occlusion.transient->preFlow) < leastFlow) {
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

    void addSeriesFits(Occlusion& occlusion, const FitInput& input) const
    {
        for (const LungModel model : {LungModel::OneCompartment, LungModel::Viscoelastic}) {
            if (std::optional<LungModelFit> fit = fitSeriesModel(m_mouth, input, model, occlusion.delay)) {
                if (!agreesWithRint(fit->resistance.value_or(0), occlusion, 1.5)) {
                    fit->resistance.reset();
                }
                occlusion.models.push_back(std::move(*fit));
            }
        }
    }

    void addFit(Occlusion& occlusion, FitInput input) const
    {
        if (!supportsDuBois(occlusion)) {
            return;
        }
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
        } else if (!agreesWithRint(fit->model.totalResistance(), occlusion, isCorrected ? 1.15 : 1.5)) {
            occlusion.fitWithheld = Withholding::FarFromRint;
        } else {
            const FitQuality& quality = *fit;
            occlusion.models.push_back({LungModel::DuBois, fit->model.totalResistance(), quality});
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
    const auto reading = [this](std::size_t position) {
        return rint ? std::optional(rint->readings[position].resistance) : std::nullopt;
    };
    const bool showsUpstroke = transient && transient->showsUpstroke();
    switch (quantity) {
    case Quantity::RintA:
        return reading(0);
    case Quantity::RintB:
        return showsUpstroke ? reading(1) : std::nullopt;
    case Quantity::RintC:
        return reading(2);
    case Quantity::RintD:
        return showsUpstroke ? reading(3) : std::nullopt;
    case Quantity::Raw:
        return fit && model == LungModel::DuBois ? std::optional(fit->model[Element::Raw]) : std::nullopt;
    case Quantity::Rrs:
        return fitOf(model) != nullptr ? fitOf(model)->resistance : std::nullopt;
    case Quantity::Antiresonance:
        return antiresonances.empty() ? std::nullopt : std::optional(antiresonances.front().frequencyHz);
    case Quantity::RintEnd:
        return memberOf(endInterruption, &EndInterruption::resistance);
    case Quantity::RintOpening:
        return memberOf(opening, &OpeningRint::resistance);
    case Quantity::Conductance:
        return reading(0) > 0.0 ? std::optional(1 / reading(0).value_or(1)) : std::nullopt;
    case Quantity::OscillationAmplitude:
        return memberOf(ringing, &Ringing::amplitude);
    case Quantity::OscillationDamping:
        return ringing ? memberOf(ringing->sine, &DampedSine::dampingPerS) : std::nullopt;
    case Quantity::OscillationFrequency:
        return ringing ? memberOf(ringing->sine, &DampedSine::frequencyHz) : std::nullopt;
    }
    return std::nullopt;
}

const LungModelFit* Occlusion::fitOf(LungModel wanted) const
{
    const auto found = std::ranges::find(models, wanted, &LungModelFit::model);
    return found == models.end() ? nullptr : &*found;
}

bool Occlusion::isReadable() const
{
    return rint || (endInterruption && std::ranges::count(rejections, Rejection::TooShort) == 0);
}

std::vector<Occlusion> analyseOcclusions(const MouthSignals& mouth, const OcclusionOptions& options)
{
    return Analyser(mouth, options).analyse();
}

Occlusion measureClosure(const MouthSignals& mouth, SampleSpan closure, std::size_t openSince,
                         const OcclusionOptions& options)
{
    return Analyser(mouth, options).measure(closure, openSince);
}

} // namespace pulmo
