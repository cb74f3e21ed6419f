#include "core/occlusion/ChannelDelay.h"

#include "core/occlusion/ClosureTiming.h"
#include "core/occlusion/Spectra.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// A sensor or a filter that is slower than this also weakens the band of the fit, which no shift in time undoes.
constexpr double longestCorrectedS = 0.008;
/// What the fit reads where there is no delay: the model lacks the trachea's own, of about 0.2 ms.
constexpr Range fittedInStepS{-0.0005, 0.00015};
/// In the narrow band alone, soft cheeks read as a delay of up to this, which does not move Rrs.
constexpr double ofCheeksS = 0.002;
constexpr std::size_t mostFitted = 5;

/// The narrow band finds the delay from afar, and the wide one then finds it closely.
std::optional<DelayFit> delayOfClosure(const MouthSignals& mouth, FitInput input, double startS)
{
    input.delayS = startS;
    const std::optional<DelayFit> narrow = fitDelay(mouth, input, fitBandHz);
    if (!narrow || narrow->misfit > poorMisfit) {
        return std::nullopt;
    }
    if (mouth.intervalS > longestAntiresonanceIntervalS) {
        return narrow;
    }
    input.delayS = narrow->delayS;
    const std::optional<DelayFit> wide = fitDelay(mouth, input, wideBandHz(mouth.intervalS));
    return wide && wide->misfit <= poorMisfit ? wide : narrow;
}

} // namespace

ChannelDelay channelDelayOf(const MouthSignals& mouth, const std::vector<double>& lagsS,
                            std::span<const FitInput> inputs)
{
    const double lagS = lagsS.empty() ? 0 : middleOf(lagsS);
    // Inertance makes the pressure's step come up to 2 ms early.
    if (!Range{-longestCorrectedS - 0.002, longestCorrectedS}.contains(lagS)) {
        return {Alignment::Apart, lagS};
    }
    std::vector<double> delaysS;
    std::vector<double> deviationsS;
    for (const FitInput& input : inputs.first(std::min(inputs.size(), mostFitted))) {
        if (const std::optional<DelayFit> fit = delayOfClosure(mouth, input, lagS)) {
            delaysS.push_back(fit->delayS);
            deviationsS.push_back(fit->deviationS);
        }
    }
    if (delaysS.empty()) {
        if (std::abs(lagS) > longestSharedLagS) {
            return {Alignment::Apart, lagS};
        }
        return {};
    }
    const double delayS = middleOf(delaysS);
    const double marginS = 2.5 * middleOf(deviationsS) / std::sqrt(static_cast<double>(delaysS.size()));
    const double latestS = mouth.intervalS > longestAntiresonanceIntervalS ? ofCheeksS : fittedInStepS.high;
    if (Range{fittedInStepS.low - marginS, latestS + marginS}.contains(delayS)) {
        return {};
    }
    return {std::abs(delayS) > longestCorrectedS ? Alignment::Apart : Alignment::Corrected, delayS};
}

} // namespace pulmo
