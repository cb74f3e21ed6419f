#pragma once

#include "core/spirometry/Blow.h"

namespace pulmo {

enum class Rules { Ats2019, Ats2005 };

constexpr auto keysOf(Rules /*tag*/)
{
    return std::to_array<Key<Rules>>({{Rules::Ats2019, "2019"}, {Rules::Ats2005, "2005"}});
}

/// From worst to best.
enum class Verdict { Neither, Usable, Acceptable };

constexpr auto keysOf(Verdict /*tag*/)
{
    return std::to_array<Key<Verdict>>(
        {{Verdict::Acceptable, "acceptable"}, {Verdict::Usable, "usable"}, {Verdict::Neither, "neither"}});
}

struct Verdicts {
    Verdict fev1 = Verdict::Neither;
    Verdict fvc = Verdict::Neither;

    bool operator==(const Verdicts&) const = default;
};

enum class Fault { SlowStart, Cough, GlotticClosure, EarlyEnd, ExtraBreath, FivcTooLarge };

constexpr auto keysOf(Fault /*tag*/)
{
    return std::to_array<Key<Fault>>({{Fault::SlowStart, "slow-start"},
                                      {Fault::Cough, "cough"},
                                      {Fault::GlotticClosure, "glottic-closure"},
                                      {Fault::EarlyEnd, "early-end"},
                                      {Fault::ExtraBreath, "extra-breath"},
                                      {Fault::FivcTooLarge, "fivc-too-large"}});
}

/// How the blow showed that the lungs were empty.
enum class Ending { None, Plateau, LongEnough, RepeatsFvc };

/// The rules as they apply to one person. With no age, those for adults apply.
struct Standard {
    Rules rules = Rules::Ats2019;
    std::optional<double> ageYears;

    bool youngChild() const { return rules == Rules::Ats2019 && ageYears && *ageYears <= 6; }
    double bevLimitL(double fvcL) const;
    static double fivcLimitL(double fvcL);
    /// The widest gap between the two largest values. Steps 1 and 2 are the wider limits of grades C and D.
    double repeatabilityLimitL(double largestL, double fvcL, int step = 0) const;
};

struct TrialInput {
    const Blow* blow = nullptr;
    std::optional<Verdicts> override; ///< An operator's decision, which replaces ours.

    bool rejectedByOperator() const { return override == Verdicts{Verdict::Neither, Verdict::Neither}; }
};

struct TrialQuality {
    Verdicts automatic;
    Verdicts verdicts;                 ///< After any override.
    Verdict fev075 = Verdict::Neither; ///< Better than that of FEV1 only in a young child's blow.
    std::vector<Fault> faults;
    Ending ending = Ending::None;
};

/// Judges the trials of one stage, given in the order in which they were blown.
std::vector<TrialQuality> judgeTrials(std::span<const TrialInput> trials, const Standard& standard);

} // namespace pulmo
