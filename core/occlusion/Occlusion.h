#pragma once

#include "core/occlusion/ChannelDelay.h"
#include "core/occlusion/Spectra.h"

namespace pulmo {

/// What is reported of an occlusion. The resistances are in kPa·s/L.
enum class Quantity { RintA, RintB, RintC, RintD, Raw, Rrs, Antiresonance };

constexpr auto keysOf(Quantity /*tag*/)
{
    return std::to_array<Key<Quantity>>({{Quantity::RintA, "rint_a"},
                                         {Quantity::RintB, "rint_b"},
                                         {Quantity::RintC, "rint_c"},
                                         {Quantity::RintD, "rint_d"},
                                         {Quantity::Raw, "eit_raw"},
                                         {Quantity::Rrs, "eit_rrs"},
                                         {Quantity::Antiresonance, "antiresonance_hz"}});
}

inline constexpr std::array allQuantities{Quantity::RintA, Quantity::RintB, Quantity::RintC,        Quantity::RintD,
                                          Quantity::Raw,   Quantity::Rrs,   Quantity::Antiresonance};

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
    std::optional<ModelFit> fit;
    std::vector<ImpedancePoint> impedance;
    std::vector<Antiresonance> antiresonances;
    std::vector<PowerPoint> oscillation;
    ChannelDelay delay; ///< Of the whole recording.
    std::optional<Withholding> fitWithheld;
    std::optional<Withholding> impedanceWithheld;

    std::optional<BreathPhase> phase() const { return transient ? std::optional(transient->phase()) : std::nullopt; }
    std::optional<double> valueOf(Quantity quantity) const;
};

struct OcclusionOptions {
    double heightCm = adultHeightCm; ///< Scales the priors of the fit.
    double rintCTimeS = usualRintCTimeS;
};

std::vector<Occlusion> analyseOcclusions(const MouthSignals& mouth, const OcclusionOptions& options = {});

} // namespace pulmo
