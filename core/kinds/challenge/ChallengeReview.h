#pragma once

#include "core/kinds/Review.h"
#include "core/kinds/challenge/DoseResponse.h"

namespace pulmo {

/// What a step's value rests on.
struct StepEvidence {
    enum class Source { None, Recorded, Typed, Reported };

    Source source = Source::None;
    int tried = 0;    ///< Blows, or occlusions.
    int accepted = 0; ///< Of those.
    bool isRepeatable = false;
    std::optional<std::size_t> bestTrial; ///< The blow with the step's FEV1.
};

struct ChallengeReview {
    Challenge challenge;
    std::vector<StepEvidence> evidence; ///< One for each step.
    DoseResponse response;
    std::optional<double> baselinePercent; ///< FEV1, of predicted.
    bool isUnfinished = false;

    const ChallengeSchedule& schedule() const { return challenge.schedule; }
    bool isExercise() const { return schedule().agent == Agent::Exercise; }
    bool isByRint() const { return schedule().index == ChallengeIndex::Rint; }
    /// Whether the step is sure enough to decide on: two acceptable blows, five occlusions, or another instrument's.
    bool isWellMeasured(std::size_t step) const;
};

/// Judges the blows of each step among themselves, and finds the occlusions.
void analyseChallengeTrials(Review& review);
/// It analyses no recording anew, so it is quick.
ChallengeReview challengeReviewOf(const Review& review);

/// A test that holds the protocol and nothing else.
Test testOfChallenge(const Challenge& challenge);

/// "mild airway hyperresponsiveness".
QString nameOf(Responsiveness responsiveness);

} // namespace pulmo
