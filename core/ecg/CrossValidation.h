#pragma once

#include <span>
#include <vector>

namespace pulmo {

/// What a model that never saw the patient made of a case.
struct HeldOutVerdict {
    int caseNumber = 0; ///< Its place among the cases given to `train`.
    int patient = 0;    ///< Numbered from 0 in order of appearance.
    int fold = 0;
    int group = 0; ///< As labelled.
    int verdict = 0;
    std::vector<double> posteriors;

    bool operator==(const HeldOutVerdict&) const = default;
};

/// Rates are fractions of the cases.
struct EcgValidation {
    int patients = 0;
    int folds = 0; ///< Ten, unless no group has ten patients.
    double accuracy = 0;
    double accuracyLow = 0, accuracyHigh = 0; ///< Wilson's 95 % interval, with each patient as one observation.
    double balancedAccuracy = 0;
    double macroAuc = 0;
    double meanTopPosterior = 0;
    double largestGroupRate = 0;
    std::vector<std::vector<int>> matrix; ///< Labelled groups by verdicts.
    std::vector<HeldOutVerdict> cases;

    bool operator==(const EcgValidation&) const = default;
};

/// Each case's fold. A patient's cases share one, and each group's patients are dealt out in turn.
std::vector<int> foldsByPatient(std::span<const int> groups, std::span<const int> patients, int foldCount);

/// Scores verdicts, among which every group occurs.
EcgValidation validationOf(std::vector<HeldOutVerdict> cases, int groupCount);

} // namespace pulmo
