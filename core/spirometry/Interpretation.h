#pragma once

#include "core/reference/ReferenceSet.h"

namespace pulmo {

using Predictions = PerIndex<Prediction>;

std::optional<double> zScoreOf(Index index, const IndexValues& values, const Predictions& predictions);

/// ERS/ATS 2022, from spirometry alone. Restriction takes a measured lung volume to confirm.
enum class Pattern { Normal, Obstruction, PossibleRestriction, PossiblyMixed, LowFev1Only };

constexpr auto keysOf(Pattern /*tag*/)
{
    return std::to_array<Key<Pattern>>({{Pattern::Normal, "normal"},
                                        {Pattern::Obstruction, "obstruction"},
                                        {Pattern::PossibleRestriction, "possible-restriction"},
                                        {Pattern::PossiblyMixed, "possibly-mixed"},
                                        {Pattern::LowFev1Only, "low-fev1-only"}});
}

enum class Severity { Mild, Moderate, Severe };

constexpr auto keysOf(Severity /*tag*/)
{
    return std::to_array<Key<Severity>>(
        {{Severity::Mild, "mild"}, {Severity::Moderate, "moderate"}, {Severity::Severe, "severe"}});
}

/// Missing unless the value is low. The bands are the same for every index.
std::optional<Severity> severityOf(double z);

struct Impairment {
    Pattern pattern = Pattern::Normal;
    std::optional<Severity> severity; ///< By the z-score of FEV1; missing while that is not low.
};

Impairment classify(double fev1Z, double fvcZ, double ratioZ);

/// Missing unless FEV1, FVC and their ratio all have a z-score.
std::optional<Impairment> classify(const IndexValues& values, const Predictions& predictions);

struct Change {
    double litres = 0;
    double percentOfPre = 0;
    std::optional<double> percentOfPredicted;
};

/// A verdict is missing when a rise in a value that is not known could still make it true.
struct BronchodilatorResponse {
    std::optional<Change> fev1;
    std::optional<Change> fvc;
    std::optional<bool> significant2022; ///< Over 10 % of predicted.
    std::optional<bool> significant2005; ///< Over 12 % of the value before, and over 0.200 L.

    /// The 2005 rule for a rise in FEV1, taken the other way.
    bool isFall() const { return fev1 && fev1->percentOfPre < -12 && fev1->litres < -0.2; }
};

BronchodilatorResponse bronchodilatorResponse(const IndexValues& pre, const IndexValues& post,
                                              const Predictions& predictions);

/// 1 to 4, from values after a bronchodilator. Missing unless FEV1/FVC is then below 0.70.
std::optional<int> goldGrade(const IndexValues& post, const Predictions& predictions);

} // namespace pulmo
