#pragma once

#include "core/records/Test.h"

namespace pulmo {

struct OcclusionReview {
    Occlusion analysis;
    std::size_t trial = 0;
    Stage stage = Stage::Pre;
    int number = 0; ///< Counted from 1 within its stage.
    std::optional<OcclusionOverride> override;

    /// No person's word makes up for a value that is not there.
    bool isAccepted() const
    {
        return analysis.isReadable() && (override ? override->accepted : analysis.rejections.empty());
    }
    /// Whether its values hold. Those of a closure that is only too short for Rint A to D do, and make up the
    /// statistics of a stage that has no accepted occlusion.
    bool isCounted() const { return isAccepted() || (analysis.isOnlyShort() && !override); }
};

/// The occlusions of a stage that fell into one phase of the breath.
struct RintOfPhase {
    BreathPhase phase = BreathPhase::Expiration;
    PerQuantity<Statistics> statistics;
    int accepted = 0;
    RintNorm norm;
};

/// The accepted occlusions before, or after, a bronchodilator.
struct RintStage {
    PerQuantity<Statistics> statistics;
    int total = 0;
    int accepted = 0;
    int inspiratory = 0; ///< Of the accepted ones.
    std::optional<double> headline;
    std::optional<double> rintA; ///< Averaged as the headline is. References and responses go by this.
    RintNorm norm;
    bool supported = false;
    std::optional<std::size_t> typical; ///< The occlusion that is nearest to the headline value.
    std::vector<RintOfPhase> phases;    ///< Those that have values, expiration first.

    /// Of the accepted occlusions. Missing if they are of both, and expiration if there are none.
    std::optional<BreathPhase> phase() const;
};

struct InterrupterReview {
    std::vector<OcclusionReview> occlusions; ///< In the order of the trials, and then of time.
    PerStage<std::optional<RintStage>> stages;
    std::optional<RintResponse> response; ///< Missing unless both stages have values from the same phase.

    Stage firstStage() const { return stages.pre || !stages.post ? Stage::Pre : Stage::Post; }
    /// The occlusion to show first.
    std::size_t typical() const { return stages[firstStage()].value_or(RintStage()).typical.value_or(0); }
};

InterrupterReview reviewInterrupter(const Test& test);
/// Those that the statistics of the stage are taken over.
std::vector<const OcclusionReview*> countedOcclusions(const std::vector<OcclusionReview>& occlusions, Stage stage);
/// By the equation that the test is read with. No phase stands for occlusions of both.
RintNorm rintNormOf(const Test& test, std::optional<BreathPhase> phase);

} // namespace pulmo
