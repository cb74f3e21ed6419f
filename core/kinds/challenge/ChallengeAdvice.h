#pragma once

#include "core/kinds/challenge/ChallengeReview.h"

namespace pulmo {

/// What the protocol calls for next. The operator decides.
enum class Advice {
    Measure, ///< The last step has no value, or not yet a sure one.
    GiveDiluent,
    RepeatDiluent,
    GiveDose,
    Stop,         ///< Give no more: there is a response, or the operator has stopped.
    Recover,      ///< The schedule is done.
    RecoverAgain, ///< The recovery was measured, and is not enough.
    End
};

Advice adviceFor(const ChallengeReview& review);

/// The schedule's first dose that has not been given or passed over. Missing after its last.
std::optional<double> nextDoseOf(const Challenge& challenge);

/// Whether a further diluent or dose can be recorded at all.
bool acceptsDoses(const ChallengeReview& review);
/// Whether ending now needs an explanation, because no recovery has been shown.
bool lacksRecovery(const ChallengeReview& review);

/// Why the challenge should not begin, as notices. Empty if nothing speaks against it.
QStringList objectionsToStart(const ChallengeReview& review, const Test& test);
/// Why that step should not follow now, as notices. A diluent has no `dose`.
QStringList objectionsToStep(const ChallengeReview& review, std::optional<double> dose);

/// A stretch of time that the protocol counts down.
struct Countdown {
    enum class Until { GivingEnds, Measurement, DrugActs };

    Until until = Until::Measurement;
    int leftS = 0; ///< Negative once it is due.
};

/// Missing while nothing is timed.
std::optional<Countdown> countdownOf(const ChallengeReview& review, const QDateTime& now);

} // namespace pulmo
