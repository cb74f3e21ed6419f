#pragma once

#include "core/records/lab/Challenge.h"

namespace pulmo {

enum class ChallengeOutcome {
    Positive,        ///< The criterion of a response was met, at whatever dose.
    Negative,        ///< It was not, up to the dose or the time that a negative result needs.
    Incomplete,      ///< It was not, but the challenge ended short of that.
    DiluentResponse, ///< The diluent alone met it.
    CannotTell       ///< The agent, the baseline or every value after a dose is missing.
};

constexpr auto keysOf(ChallengeOutcome /*tag*/)
{
    return std::to_array<Key<ChallengeOutcome>>({{ChallengeOutcome::Positive, "positive"},
                                                 {ChallengeOutcome::Negative, "negative"},
                                                 {ChallengeOutcome::Incomplete, "incomplete"},
                                                 {ChallengeOutcome::DiluentResponse, "diluent-response"},
                                                 {ChallengeOutcome::CannotTell, "cannot-tell"}});
}

enum class Responsiveness { Normal, Borderline, Mild, Moderate, Marked, Severe };

constexpr auto keysOf(Responsiveness /*tag*/)
{
    return std::to_array<Key<Responsiveness>>({{Responsiveness::Normal, "normal"},
                                               {Responsiveness::Borderline, "borderline"},
                                               {Responsiveness::Mild, "mild"},
                                               {Responsiveness::Moderate, "moderate"},
                                               {Responsiveness::Marked, "marked"},
                                               {Responsiveness::Severe, "severe"}});
}

struct StepResponse {
    std::optional<double> value; ///< FEV1 or Rint.
    std::optional<double> dose;  ///< The one that counts, so cumulative where doses add up.
    /// In per cent: the fall of FEV1, or the rise of Rint. A dose is compared with the reference, and the diluent and
    /// the recovery with the baseline.
    std::optional<double> change;
    bool isResponse = false; ///< Whether it meets a criterion for giving no more.
};

/// A fall of FEV1, or a rise of Rint, within this many per cent of the baseline counts as recovered.
inline constexpr double recoveredWithinPercent = 10;

struct DoseResponse {
    std::vector<StepResponse> steps; ///< One for each step of the challenge.
    std::optional<double> baseline;  ///< Before anything was given.
    std::optional<double> reference; ///< After the last diluent, or else the baseline.
    std::optional<double> threshold; ///< In per cent. Missing for an unknown agent.
    std::optional<double> diluentChange;
    std::optional<double> largestChange; ///< After a dose.
    ChallengeOutcome outcome = ChallengeOutcome::CannotTell;

    // At most one of these three is given. Nothing is extrapolated.
    std::optional<double> provocativeDose;
    std::optional<double> belowDose; ///< The first dose that was measured, if it crossed the threshold.
    std::optional<double> aboveDose; ///< The last dose that was measured, if none crossed it.

    std::optional<double> fallBetweenDoses;       ///< Of mannitol, the first that is 10 % or more.
    std::optional<double> responseDoseRatio;      ///< Of mannitol, in per cent for each mg.
    std::optional<Responsiveness> responsiveness; ///< With `belowDose`, the least that it can be.
    std::optional<bool> isRecovered;              ///< Missing unless the last recovery step was measured.

    /// Missing where that cannot be told.
    std::optional<bool> isPositive() const;
    bool hasResponded() const;
};

/// `values` has one entry for each step.
DoseResponse doseResponseOf(const Challenge& challenge, const std::vector<std::optional<double>>& values);

/// Allows for the rounding of a division, so that 2.40 L after 3.00 L is a fall of 20 %.
bool reaches(double value, double threshold);
/// The fall of FEV1, or the rise of Rint, in per cent of `from`.
double changeOf(ChallengeIndex index, double from, double to);
/// The change after the diluent at which no dose should follow.
double diluentLimitOf(const ChallengeSchedule& schedule);
/// The dose, or the time after exercise, that must be measured without a response for a negative result.
double doseForNegative(const ChallengeSchedule& schedule);
/// By FEV1. `result` is the provocative dose, or the largest fall after exercise.
std::optional<Responsiveness> responsivenessOf(Agent agent, double result);

} // namespace pulmo
