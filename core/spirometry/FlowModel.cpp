#include "core/spirometry/FlowModel.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pulmo {

namespace {

constexpr double risePeakS = FlowModel::peakS;
constexpr double slowestDecay = 0.01;
constexpr double fastestDecay = 200;

/// The mean of exp(-u) for u from 0 to x.
double meanOfDecay(double x)
{
    return std::abs(x) < 1e-9 ? 1 - x / 2 : -std::expm1(-x) / x;
}

/// The last point at which `holds` does, for a condition that holds up to some point.
template <typename Condition>
double lastHolding(double low, double high, const Condition& holds)
{
    for (int step = 0; step < 48; ++step) {
        const double middle = (low + high) / 2;
        (holds(middle) ? low : high) = middle;
    }
    return low;
}

/// Returns whether the inputs can have a rise at all.
bool fitRise(FlowModel& model, const ModelInputs& inputs, double fitS)
{
    model.status = ModelStatus::Inconsistent;
    if (!(inputs.fvcL > 0 && inputs.fev1L > 0 && inputs.pef > 0 && fitS > 0)) {
        return false;
    }
    model.omega = std::numbers::pi / fitS;
    model.aIn = model.omega * inputs.fvcL / 2;
    model.pef = inputs.pef;
    const double straightPeak = model.aIn * model.omega * risePeakS;
    model.growth =
        lastHolding(-4000, 200, [&](double k) { return straightPeak * meanOfDecay(-k * risePeakS) <= inputs.pef; });
    model.timeZeroS = risePeakS - model.volumeAt(risePeakS) / inputs.pef;
    return true;
}

double usualFitS(const ModelInputs& inputs)
{
    return std::numbers::pi * inputs.fvcL / (1.5 * inputs.pef);
}

} // namespace

FlowParameters FlowModel::parameters() const
{
    if (!hasFit()) {
        return {};
    }
    return {{aIn, omega, std::abs(growth) < 1e-6 ? std::nullopt : std::optional(-aIn * omega / growth), -growth,
             (pef - tailFlow) * std::exp(decay * peakS), decay}};
}

double FlowModel::flowAt(double timeS) const
{
    const double u = timeS - peakS;
    if (timeS <= 0 || (u > 0 && timeS > endS)) {
        return 0;
    }
    if (u <= 0) {
        return aIn * omega * timeS * meanOfDecay(-growth * timeS);
    }
    return (pef - tailFlow) * std::exp(-decay * u) + tailFlow * std::exp(-tailDecay * u);
}

double FlowModel::volumeAt(double timeS) const
{
    const double t = std::clamp(timeS, 0.0, peakS);
    const double x = growth * t;
    const double riseL = aIn * omega * t * t * (std::abs(x) < 1e-4 ? 0.5 + x / 6 : (std::expm1(x) - x) / (x * x));
    const double u = std::max(0.0, std::min(timeS, endS) - peakS);
    return riseL + u * ((pef - tailFlow) * meanOfDecay(decay * u) + tailFlow * meanOfDecay(tailDecay * u));
}

FlowModel fitAsPublished(const ModelInputs& inputs)
{
    constexpr double wholeS = 6 - risePeakS;
    constexpr double secondS = 1 - risePeakS;
    FlowModel model;
    if (!fitRise(model, inputs, usualFitS(inputs))) {
        return model;
    }
    const double riseL = model.volumeAt(risePeakS);
    model.endS = 6;
    // FVC fixes the exponential's height, with the constant left out as the paper leaves it. FEV1 then fixes its decay.
    const auto reachesFev1 = [&](double decay) {
        model.decay = decay;
        model.tailFlow = inputs.pef - (inputs.fvcL - riseL) / (wholeS * meanOfDecay(decay * wholeS));
        return riseL + secondS * ((inputs.pef - model.tailFlow) * meanOfDecay(decay * secondS) + model.tailFlow) >=
               inputs.fev1L;
    };
    if (inputs.fvcL > riseL && inputs.fev1L > riseL) {
        if (!reachesFev1(slowestDecay)) {
            model.status = ModelStatus::FlatTop;
        } else if (reachesFev1(fastestDecay)) {
            model.status = ModelStatus::Inconsistent;
        } else {
            model.status = ModelStatus::Ok;
        }
        reachesFev1(lastHolding(slowestDecay, fastestDecay, reachesFev1));
    }
    return model;
}

FlowModel fitToMeasured(const ModelInputs& inputs, double tailDecay)
{
    FlowModel model{.tailDecay = tailDecay};
    if (!fitRise(model, inputs, inputs.fitS.value_or(usualFitS(inputs)))) {
        return model;
    }
    const double secondS = model.timeZeroS + 1 - risePeakS;
    const double wholeS = model.timeZeroS + inputs.fetS - risePeakS;
    const double meanFlow = (inputs.fev1L - model.volumeAt(risePeakS)) / secondS;
    if (inputs.fev1L > inputs.fvcL || inputs.fetS <= 1 || !(meanFlow > 0 && meanFlow < inputs.pef)) {
        return model;
    }
    const auto staysWithinFvc = [&](double decay) {
        model.decay = decay;
        const double fast = meanOfDecay(decay * secondS);
        model.tailFlow = (meanFlow - inputs.pef * fast) / (meanOfDecay(tailDecay * secondS) - fast);
        model.endS = risePeakS + (model.tailFlow >= 0
                                      ? wholeS
                                      : std::clamp(std::log(1 - inputs.pef / model.tailFlow) / (decay - tailDecay),
                                                   secondS, wholeS));
        return model.volumeAt(model.endS) <= inputs.fvcL + 1e-9;
    };
    if (!staysWithinFvc(tailDecay + slowestDecay)) {
        model.status = ModelStatus::FlatTop;
    } else if (staysWithinFvc(fastestDecay)) {
        model.status = ModelStatus::TailTooLarge;
    } else {
        staysWithinFvc(lastHolding(tailDecay + slowestDecay, fastestDecay, staysWithinFvc));
        model.status = model.endS - model.timeZeroS < 0.99 * inputs.fetS ? ModelStatus::EndsEarly : ModelStatus::Ok;
    }
    return model;
}

} // namespace pulmo
