#include "core/spirometry/ModelAnalysis.h"

#include <cmath>

namespace pulmo {

namespace {

double rmsResidualL(const FlowModel& model, const Blow& blow, double fetS)
{
    constexpr int points = 120;
    double sum = 0;
    for (int i = 0; i < points; ++i) {
        sum += std::pow(volumeResidualL(model, blow, fetS * (i + 0.5) / points), 2);
    }
    return std::sqrt(sum / points);
}

/// A coarse search and then finer ones, since most decays give no fit at all.
double bestTailDecay(const ModelInputs& inputs, const Blow& blow)
{
    const auto misfit = [&](double decay) {
        const FlowModel model = fitToMeasured(inputs, decay);
        return model.hasFit() && (decay == 0 || model.tailFlow > 0) ? rmsResidualL(model, blow, inputs.fetS) : HUGE_VAL;
    };
    double best = 0;
    double least = misfit(0);
    const auto attempt = [&](double decay) {
        if (const double found = decay > 0 ? misfit(decay) : HUGE_VAL; found < least) {
            least = found;
            best = decay;
        }
    };
    for (int step = 1; step <= 12; ++step) {
        attempt(0.125 * step);
    }
    for (int halving = 1; halving <= 6; ++halving) {
        const double centre = best;
        attempt(centre - std::ldexp(0.125, -halving));
        attempt(centre + std::ldexp(0.125, -halving));
    }
    return best;
}

/// To the first order, for independent errors.
FlowParameters deviationsOf(const ModelAnalysis& analysis)
{
    constexpr double nudge = 1e-4;
    const auto nudged = [&](int input, double factor) {
        ModelInputs changed = analysis.inputs;
        if (input < 4) {
            *std::array{&changed.fvcL, &changed.fev1L, &changed.pef, &changed.fetS}[static_cast<std::size_t>(input)] *=
                factor;
        } else if (changed.fitS) {
            changed.fitS = *changed.fitS * factor;
        }
        return fitInMode(changed, analysis.choice.mode, analysis.model.tailDecay).parameters();
    };
    FlowParameters deviations;
    deviations.values.fill(0.0);
    for (int input = 0; input < 5; ++input) {
        const FlowParameters above = nudged(input, 1 + nudge);
        const FlowParameters below = nudged(input, 1 - nudge);
        for (const FlowParameter p : allFlowParameters) {
            deviations[p] = deviations[p] && above[p] && below[p]
                                ? std::optional(std::hypot(deviations[p].value_or(0),
                                                           (above[p].value_or(0) - below[p].value_or(0)) / (2 * nudge) *
                                                               analysis.choice.error))
                                : std::nullopt;
        }
    }
    return deviations;
}

FlowParameters changeFrom(const FlowParameters& reference, FlowParameters values)
{
    for (const FlowParameter p : allFlowParameters) {
        values[p] = values[p] && reference[p] ? std::optional(values[p].value_or(0) / reference[p].value_or(1) - 1)
                                              : std::nullopt;
    }
    return values;
}

ChangePatterns patternsOf(ModelInputs own, const ModelInputs& predicted, ModelMode mode)
{
    const FlowParameters reference = fitInMode(predicted, mode).parameters();
    const auto changeOf = [&](const ModelInputs& inputs) {
        return changeFrom(reference, fitInMode(inputs, mode).parameters());
    };
    const auto scaled = [&](double fvc, double fev1) {
        return changeOf({fvc * predicted.fvcL, fev1 * predicted.fev1L, predicted.pef});
    };
    own.fitS.reset(); // As in the reference, or the effort of breathing in would drown the pattern.
    // The paper's restrictive case has FEV1 above FVC in most people, which no real loop can.
    return mode == ModelMode::Paper
               ? ChangePatterns{changeOf(own), scaled(1, 0.8), scaled(0.8, 1), scaled(0.8, 0.8)}
               : ChangePatterns{changeOf(own), scaled(1, 0.8), scaled(0.8, 0.8), scaled(0.8, 0.64)};
}

} // namespace

std::optional<ModelInputs> modelInputsOf(const IndexValues& values, ModelMode mode)
{
    const bool isPaper = mode == ModelMode::Paper;
    if (!values[Index::Fvc] || !values[Index::Fev1] || !values[Index::Pef] || (!values[Index::Fet] && !isPaper)) {
        return std::nullopt;
    }
    return ModelInputs{values[Index::Fvc].value_or(0), values[Index::Fev1].value_or(0), values[Index::Pef].value_or(0),
                       isPaper ? 6 : values[Index::Fet].value_or(0), isPaper ? std::nullopt : values[Index::Fit]};
}

FlowModel fitInMode(const ModelInputs& inputs, ModelMode mode, double tailDecay)
{
    return mode == ModelMode::Paper ? fitAsPublished(inputs) : fitToMeasured(inputs, tailDecay);
}

double volumeResidualL(const FlowModel& model, const Blow& blow, double sinceZeroS)
{
    const double timeS = std::min(blow.timeZeroS + sinceZeroS, blow.trace.timeOf(blow.expirationEnd));
    return model.volumeAt(model.timeZeroS + sinceZeroS) - (blow.trace.volumeAt(timeS) - blow.trace.volume[blow.start]);
}

ModelAnalysis analyseModel(const IndexValues& values, const Blow* blow, const std::optional<ModelInputs>& predicted,
                           const ModelChoice& choice)
{
    ModelAnalysis analysis{choice};
    const std::optional<ModelInputs> inputs = modelInputsOf(values, choice.mode);
    if (!inputs) {
        return analysis;
    }
    analysis.inputs = *inputs;
    analysis.model =
        fitInMode(*inputs, choice.mode,
                  choice.mode == ModelMode::TwoExponential && blow != nullptr ? bestTailDecay(*inputs, *blow) : 0);
    if (!analysis.model.hasFit()) {
        return analysis;
    }
    analysis.deviations = deviationsOf(analysis);
    if (blow != nullptr) {
        analysis.residualL = rmsResidualL(analysis.model, *blow, values[Index::Fet].value_or(6));
    }
    if (predicted) {
        analysis.reference = fitInMode(*predicted, choice.mode).parameters();
        analysis.patterns = patternsOf(*inputs, *predicted, choice.mode);
        if (analysis.model.tailDecay > 0) {
            // There is no predicted curve to choose a tail by.
            analysis.reference[FlowParameter::AOut2] = analysis.reference[FlowParameter::BOut2] = std::nullopt;
        }
        analysis.patterns->own = changeFrom(analysis.reference, analysis.model.parameters());
    }
    return analysis;
}

} // namespace pulmo
