#pragma once

#include "core/occlusion/ChannelDelay.h"
#include "core/occlusion/Spectra.h"
#include "core/occlusion/methods/EndMethods.h"
#include "core/occlusion/methods/Ringing.h"
#include "core/occlusion/models/LungModels.h"

namespace pulmo {

/// What is reported of an occlusion. The resistances are in kPa·s/L.
enum class Quantity {
    RintA,
    RintB,
    RintC,
    RintD,
    Raw,
    Rrs,
    Antiresonance,
    RintEnd,
    RintOpening,
    Conductance,
    OscillationAmplitude,
    OscillationDamping,
    OscillationFrequency
};

constexpr auto keysOf(Quantity /*tag*/)
{
    return std::to_array<Key<Quantity>>({{Quantity::RintA, "rint_a"},
                                         {Quantity::RintB, "rint_b"},
                                         {Quantity::RintC, "rint_c"},
                                         {Quantity::RintD, "rint_d"},
                                         {Quantity::Raw, "eit_raw"},
                                         {Quantity::Rrs, "eit_rrs"},
                                         {Quantity::Antiresonance, "antiresonance_hz"},
                                         {Quantity::RintEnd, "rint_end"},
                                         {Quantity::RintOpening, "rint_opening"},
                                         {Quantity::Conductance, "conductance"},
                                         {Quantity::OscillationAmplitude, "oscillation_amplitude"},
                                         {Quantity::OscillationDamping, "oscillation_damping_per_s"},
                                         {Quantity::OscillationFrequency, "oscillation_hz"}});
}

inline constexpr auto allQuantities = [] {
    std::array<Quantity, keysOf(Quantity{}).size()> all{};
    std::ranges::transform(keysOf(Quantity{}), all.begin(), &Key<Quantity>::first);
    return all;
}();

/// Those of the station's paper, which a result's main table and its messages hold.
inline constexpr std::array principalQuantities{Quantity::RintA,        Quantity::RintB, Quantity::RintC,
                                                Quantity::RintD,        Quantity::Raw,   Quantity::Rrs,
                                                Quantity::Antiresonance};
inline constexpr std::array furtherQuantities{Quantity::RintEnd,
                                              Quantity::RintOpening,
                                              Quantity::Conductance,
                                              Quantity::OscillationAmplitude,
                                              Quantity::OscillationDamping,
                                              Quantity::OscillationFrequency};
/// Any of these can be a test's headline value.
inline constexpr std::array resistanceQuantities{Quantity::RintA,   Quantity::RintB,      Quantity::RintC,
                                                 Quantity::RintD,   Quantity::Raw,        Quantity::Rrs,
                                                 Quantity::RintEnd, Quantity::RintOpening};

constexpr bool isResistance(Quantity quantity)
{
    return std::ranges::find(resistanceQuantities, quantity) != resistanceQuantities.end();
}

template <typename Value>
struct PerQuantity {
    std::array<Value, allQuantities.size()> values{};

    Value& operator[](Quantity quantity) { return values[static_cast<std::size_t>(quantity)]; }
    const Value& operator[](Quantity quantity) const { return values[static_cast<std::size_t>(quantity)]; }
    bool operator==(const PerQuantity&) const = default;
};

enum class Rejection {
    RateTooLow,
    CutOff,
    LostSamples,
    Clipped,
    TooShort,
    TooLittleFlow,
    FlowNotStopped,
    NoSecondaryRise,
    FlowNotResumed,
    Unsteady
};

constexpr auto keysOf(Rejection /*tag*/)
{
    return std::to_array<Key<Rejection>>({{Rejection::RateTooLow, "rate-too-low"},
                                          {Rejection::CutOff, "cut-off"},
                                          {Rejection::LostSamples, "lost-samples"},
                                          {Rejection::Clipped, "clipped"},
                                          {Rejection::TooShort, "too-short"},
                                          {Rejection::TooLittleFlow, "too-little-flow"},
                                          {Rejection::FlowNotStopped, "flow-not-stopped"},
                                          {Rejection::NoSecondaryRise, "no-secondary-rise"},
                                          {Rejection::FlowNotResumed, "flow-not-resumed"},
                                          {Rejection::Unsteady, "unsteady"}});
}

/// Why a fit or an impedance that could be computed is not given.
enum class Withholding { ChannelDelay, PoorFit, FarFromRint, NegativeResistance };

constexpr auto keysOf(Withholding /*tag*/)
{
    return std::to_array<Key<Withholding>>({{Withholding::ChannelDelay, "channel-delay"},
                                            {Withholding::PoorFit, "poor-fit"},
                                            {Withholding::FarFromRint, "far-from-rint"},
                                            {Withholding::NegativeResistance, "negative-resistance"}});
}

/// The fit's window must start after the last closure has opened and rung out.
inline constexpr double leastOpenBeforeFitS = fitLeadS + 0.020;
inline constexpr double adultHeightCm = 175;

/// Every analysis of one closure. Each is missing where the recording does not define it, and where it is
/// withheld.
struct Occlusion {
    SampleSpan closure; ///< As commanded.
    ClosureTiming timing;
    std::vector<Rejection> rejections;
    std::optional<Transient> transient;
    std::optional<Rint> rint;
    std::optional<ModelFit> fit; ///< Of DuBois's model, whichever is chosen.
    std::vector<ImpedancePoint> impedance;
    std::vector<Antiresonance> antiresonances;
    std::vector<PowerPoint> oscillation;
    ChannelDelay delay; ///< Of the whole recording.
    std::optional<Withholding> fitWithheld;
    std::optional<Withholding> impedanceWithheld;
    std::optional<EndInterruption> endInterruption;
    std::optional<OpeningRint> opening;
    std::optional<Ringing> ringing;
    std::vector<LungModelFit> models;    ///< Simplest first.
    LungModel model = LungModel::DuBois; ///< The one that gives Rrs.

    std::optional<BreathPhase> phase() const { return transient ? std::optional(transient->phase()) : std::nullopt; }
    std::optional<double> valueOf(Quantity quantity) const;
    /// Null if that model could not be fitted, or is withheld.
    const LungModelFit* fitOf(LungModel wanted) const;
    /// Whether it has a Rint that a result could rest on, be it sound or not.
    bool isReadable() const;
    /// Rejected for nothing but being too short for Rint A to D, so that the methods that it has still hold.
    bool isOnlyShort() const { return endInterruption && rejections == std::vector{Rejection::TooShort}; }
};

struct OcclusionOptions {
    double heightCm = adultHeightCm; ///< Scales the priors of the fit.
    double rintCTimeS = usualRintCTimeS;
    LungModel model = LungModel::DuBois;
    Quantity headline = Quantity::RintA; ///< A closure is not too short if it has this.
    Thresholds thresholds;
};

std::vector<Occlusion> analyseOcclusions(const MouthSignals& mouth, const OcclusionOptions& options = {});

/// The first step of that analysis for one closure, which is quick: its timing and its Rint, before `judgeShapes`.
/// `openSince` is where the closure before it ended.
Occlusion measureClosure(const MouthSignals& mouth, SampleSpan closure, std::size_t openSince,
                         const OcclusionOptions& options);

} // namespace pulmo
