#pragma once

#include "core/acoustic/SoundAnalysis.h"
#include "core/ecg/Cycles.h"
#include "core/kinds/Kinds.h"
#include "core/kinds/interrupter/InterrupterReview.h"
#include "core/spirometry/Grading.h"
#include "core/spirometry/Interpretation.h"
#include "core/spirometry/Mvv.h"
#include "core/spirometry/SlowBreath.h"

namespace pulmo {

struct TrialReview {
    int number = 0;           ///< Counted from 1 within its stage and manoeuvre.
    std::optional<Blow> blow; ///< Missing without a curve, or for a curve with no blow in it.
    std::optional<TrialQuality> quality;
    bool isBest = false;
    std::optional<SlowBreath> slow; ///< A slow manoeuvre has this and its verdict in place of a blow.
    Verdict slowVerdict = Verdict::Neither;
    std::optional<MvvBreathing> mvv; ///< And a try at MVV these.
    Verdict mvvVerdict = Verdict::Neither;
};

struct StageReview {
    std::optional<StageResult>
        graded; ///< Missing when there are only the device's own results, or only slow manoeuvres.
    std::optional<SlowResult> slow;
    std::optional<MvvResult> mvv;
    IndexValues best;
    std::optional<Impairment> impairment;
    bool supported = false; ///< Whether the quality supports interpretation.

    /// It holds only slow manoeuvres, or MVV.
    bool hasNoBlows() const
    {
        return (slow || mvv || best[Index::Mvv]) && !graded && !best[Index::Fev1] && !best[Index::Fvc];
    }
};

struct EcgMeasurement;

struct EcgReview {
    std::vector<std::size_t> beats;
    std::optional<double> heartRate;
    EcgFeatures features;
    std::shared_ptr<const EcgMeasurement> measurement; ///< Null without a recording.
};

struct AcousticReview {
    std::vector<SoundAnalysis> trials;
    std::optional<double> ratio; ///< The median of the trials with no fault, or else of all.
    bool isFlagged = false;      ///< Whether every trial has a fault.
};

/// A test with everything that follows from it. Screens, pages and exports only show this.
struct Review {
    Test test;
    std::vector<TrialReview> trials; ///< One for each trial of the test.
    PerStage<std::optional<StageReview>> stages;
    std::optional<Subject> subject; ///< Missing without sex, age and height.
    Predictions predictions;
    std::optional<BronchodilatorResponse> response;
    std::optional<int> goldGrade;  ///< For adults only.
    bool concernsCopd = false;     ///< Whether that is the diagnosis or the question. Only then is the grade printed.
    InterrupterReview interrupter; ///< An interrupter test has this in place of the stages.
    EcgReview ecg;                 ///< And an ECG this.
    AcousticReview acoustic;       ///< And a microphone test this.
    std::vector<TestEntry> sameVisit; ///< The other tests of its visit, which bear on its interpretation.

    bool isAdult() const { return test.ageYears >= 18.0; }
    Standard standard() const { return {test.reading.rules, test.ageYears}; }
    /// The stage that a single column shows: the one before a bronchodilator, if there is one.
    Stage firstStage() const { return stages.pre || !stages.post ? Stage::Pre : Stage::Post; }
    const MouthSignals& mouthOf(const OcclusionReview& occlusion) const { return test.trials[occlusion.trial].mouth(); }
    Summary summary() const;
};

Review review(Test test);

/// For the person as they were at `test`, by the sets of `reading`. Empty without sex, age and height.
Predictions predictionsFor(const Test& test, const InterpretationSettings& reading);
Prediction predictionFor(Index index, const Test& test, const InterpretationSettings& reading);

} // namespace pulmo
