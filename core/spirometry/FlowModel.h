#pragma once

#include "core/reference/Keyed.h"

#include <array>

namespace pulmo {

// The model of Kalicka, Słomiński and Kuziemski (2008): half a sine in, then an exponential rise and decay out.
// docs/spirometry-model.md has the conditions that fix it.

enum class ModelMode { Measured, TwoExponential, Paper };

constexpr auto keysOf(ModelMode /*tag*/)
{
    return std::to_array<Key<ModelMode>>({{ModelMode::Measured, "measured"},
                                          {ModelMode::TwoExponential, "two-exponential"},
                                          {ModelMode::Paper, "paper"}});
}

enum class ModelStatus { Ok, EndsEarly, FlatTop, TailTooLarge, Inconsistent, MissingInput };

constexpr auto keysOf(ModelStatus /*tag*/)
{
    return std::to_array<Key<ModelStatus>>({{ModelStatus::Ok, "ok"},
                                            {ModelStatus::EndsEarly, "ends_early"},
                                            {ModelStatus::FlatTop, "flat_top"},
                                            {ModelStatus::TailTooLarge, "tail_too_large"},
                                            {ModelStatus::Inconsistent, "inconsistent"},
                                            {ModelStatus::MissingInput, "missing_input"}});
}

enum class FlowParameter { AIn, Omega, AOut1, BOut1, AOut2, BOut2 };

constexpr auto keysOf(FlowParameter /*tag*/)
{
    return std::to_array<Key<FlowParameter>>({{FlowParameter::AIn, "A_in"},
                                              {FlowParameter::Omega, "omega"},
                                              {FlowParameter::AOut1, "A_out1"},
                                              {FlowParameter::BOut1, "B_out1"},
                                              {FlowParameter::AOut2, "A_out2"},
                                              {FlowParameter::BOut2, "B_out2"}});
}

inline constexpr std::array allFlowParameters{FlowParameter::AIn,   FlowParameter::Omega, FlowParameter::AOut1,
                                              FlowParameter::BOut1, FlowParameter::AOut2, FlowParameter::BOut2};

struct FlowParameters {
    std::array<std::optional<double>, allFlowParameters.size()> values;

    std::optional<double>& operator[](FlowParameter parameter) { return values[static_cast<std::size_t>(parameter)]; }
    const std::optional<double>& operator[](FlowParameter parameter) const
    {
        return values[static_cast<std::size_t>(parameter)];
    }
    bool operator==(const FlowParameters&) const = default;
};

struct ModelInputs {
    double fvcL = 0;
    double fev1L = 0;
    double pef = 0;
    double fetS = 6;
    std::optional<double> fitS; ///< If missing, the one that makes the peak flow in three quarters of PEF.
};

/// Its times count from the start of expiration, where flow is positive.
struct FlowModel {
    static constexpr double peakS = 0.15;

    ModelStatus status = ModelStatus::MissingInput;
    double aIn = 0;
    double omega = 0;
    double growth = 0; ///< Of the rise: -B_out1.
    double pef = 0;
    double decay = 0;     ///< B_out2.
    double tailFlow = 0;  ///< -const.
    double tailDecay = 0; ///< The seventh parameter. With 0 the tail is constant.
    double timeZeroS = 0; ///< By back-extrapolation.
    double endS = 0;      ///< Of the flow.

    bool hasFit() const { return status == ModelStatus::Ok || status == ModelStatus::EndsEarly; }
    /// All missing without a fit, and A_out1 where the rise is a straight line.
    FlowParameters parameters() const;
    double flowAt(double timeS) const;
    double volumeAt(double timeS) const;
};

/// By the conditions that give the published numbers. It uses neither FIT nor FET.
FlowModel fitAsPublished(const ModelInputs& inputs);
/// Matches all five inputs, or says why not.
FlowModel fitToMeasured(const ModelInputs& inputs, double tailDecay = 0);

} // namespace pulmo
