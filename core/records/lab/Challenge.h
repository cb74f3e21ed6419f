#pragma once

#include "core/records/Test.h"

#include <QJsonObject>

namespace pulmo {

/// What provokes the airways. Methacholine is counted by delivered dose, in µg, or by concentration, in mg/mL.
enum class Agent { Unknown, Methacholine, MethacholineConcentration, Mannitol, Exercise };

constexpr auto keysOf(Agent /*tag*/)
{
    return std::to_array<Key<Agent>>({{Agent::Unknown, "unknown"},
                                      {Agent::Methacholine, "methacholine"},
                                      {Agent::MethacholineConcentration, "methacholine-concentration"},
                                      {Agent::Mannitol, "mannitol"},
                                      {Agent::Exercise, "exercise"}});
}

/// What is measured after each step.
enum class ChallengeIndex { Fev1, Rint };

constexpr auto keysOf(ChallengeIndex /*tag*/)
{
    return std::to_array<Key<ChallengeIndex>>({{ChallengeIndex::Fev1, "fev1"}, {ChallengeIndex::Rint, "rint"}});
}

/// The diluent of mannitol is the empty capsule. The doses of an exercise are the times after it.
enum class StepRole { Baseline, Diluent, Dose, Recovery };

constexpr auto keysOf(StepRole /*tag*/)
{
    return std::to_array<Key<StepRole>>({{StepRole::Baseline, "baseline"},
                                         {StepRole::Diluent, "diluent"},
                                         {StepRole::Dose, "dose"},
                                         {StepRole::Recovery, "recovery"}});
}

/// One of a laboratory's ways to do a challenge.
struct ChallengeSchedule {
    QString name; ///< A person's words, or a notice.
    Agent agent = Agent::Unknown;
    ChallengeIndex index = ChallengeIndex::Fev1;
    std::vector<double> doses; ///< As given at each step.
    bool addsUp = false;       ///< Whether methacholine's doses count cumulatively. Mannitol's always do.
    bool hasDiluent = true;
    int givingS = 0;             ///< How long a dose is inhaled, or the exercise lasts. 0 for no timer.
    std::vector<int> measureAtS; ///< After the end of a dose.
    double rintRisePercent = 35; ///< That counts as a response.

    bool isCumulative() const { return agent == Agent::Mannitol || (addsUp && agent == Agent::Methacholine); }
    bool operator==(const ChallengeSchedule&) const = default;
};

struct ChallengeStep {
    StepRole role = StepRole::Baseline;
    std::optional<double> dose;
    Timestamp at;                   ///< When its dose, or the exercise, began.
    std::optional<int> givingS;     ///< How long that took, if it ended before the schedule's time.
    std::optional<double> typed;    ///< FEV1 or Rint, from another instrument.
    std::optional<double> reported; ///< By the source of an import. It counts only if no curve can be analysed.
    Bronchodilator bronchodilator;  ///< Of a recovery. Empty if that was by rest alone.
    QString againstAdvice;          ///< Why it was given all the same.

    bool operator==(const ChallengeStep&) const = default;
};

/// What the operator confirms before anything is inhaled.
enum class Precaution { Consent, NoContraindication, DrugsWithheld, NoInfection, RescueAtHand };

constexpr auto keysOf(Precaution /*tag*/)
{
    return std::to_array<Key<Precaution>>({{Precaution::Consent, "consent"},
                                           {Precaution::NoContraindication, "no-contraindication"},
                                           {Precaution::DrugsWithheld, "drugs-withheld"},
                                           {Precaution::NoInfection, "no-infection"},
                                           {Precaution::RescueAtHand, "rescue-at-hand"}});
}

std::set<Precaution> allPrecautions();

/// The protocol of a bronchial challenge. Its recordings are the test's trials, each with the number of its step.
struct Challenge {
    ChallengeSchedule schedule;
    std::vector<ChallengeStep> steps;
    std::optional<std::set<Precaution>> confirmed; ///< Missing until the check is done, and in an import.
    bool isStopped = false;                        ///< By the operator.
    QString stopReason;
    QString recoveryExplanation; ///< Why it ended with no recovery shown.

    int count(StepRole role) const { return static_cast<int>(std::ranges::count(steps, role, &ChallengeStep::role)); }
    /// Whether anything has been inhaled, or the exercise begun.
    bool hasProvoked() const { return count(StepRole::Diluent) + count(StepRole::Dose) > 0; }
    bool operator==(const Challenge&) const = default;
};

inline constexpr int mostChallengeSteps = 60;

/// Empty for a test of another kind, and for a challenge that was typed in as a result.
Challenge challengeOf(const Test& test);
void setChallenge(Test& test, const Challenge& challenge);

QJsonObject toJson(const ChallengeSchedule& schedule);
ChallengeSchedule challengeScheduleFromJson(const QJsonObject& json);

/// For people. Empty for an unknown agent.
QString doseUnitOf(Agent agent);
Range plausibleDoses(Agent agent);
Range plausibleValues(ChallengeIndex index);
/// Throws Error unless they are plausible, and rise where they do not add up.
void validateDoses(const ChallengeSchedule& schedule, const std::vector<double>& doses);
void validate(const ChallengeSchedule& schedule);
/// Names the agent, and gives each dose step its dose. Throws Error if they do not fit.
void assignDoses(Challenge& challenge, Agent agent, const std::vector<double>& doses, bool addsUp);

} // namespace pulmo
