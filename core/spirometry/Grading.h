#pragma once

#include "core/spirometry/Quality.h"

namespace pulmo {

enum class Grade { A, B, C, D, E, U, F };

constexpr auto keysOf(Grade /*tag*/)
{
    return std::to_array<Key<Grade>>({{Grade::A, "A"},
                                      {Grade::B, "B"},
                                      {Grade::C, "C"},
                                      {Grade::D, "D"},
                                      {Grade::E, "E"},
                                      {Grade::U, "U"},
                                      {Grade::F, "F"}});
}

/// How well the trials of a stage support FEV1, or FVC.
struct Grading {
    std::optional<Grade> grade; ///< The 2005 rules have no grades.
    int acceptable = 0;
    int usable = 0;             ///< Usable and not acceptable.
    std::optional<double> gapL; ///< Between the two largest acceptable values.
    bool repeatable = false;

    /// Grades A to C, or under the 2005 rules two acceptable blows that agree.
    bool supportsInterpretation() const { return grade ? *grade <= Grade::C : repeatable; }
};

/// The trials before a bronchodilator, or those after it, taken together.
struct StageResult {
    std::vector<TrialQuality> trials;
    Index timedVolume = Index::Fev1; ///< What `fev1` grades: FEV0.75 may stand in for a young child.
    Grading fev1;
    Grading fvc;
    IndexValues best;                            ///< Nothing is reported from a trial that is not usable.
    PerIndex<std::optional<std::size_t>> source; ///< The trial behind each value but the ratios.
    std::optional<std::size_t> bestTrial;        ///< The largest FEV1 + FVC, which gives the flows.
};

StageResult gradeStage(std::span<const TrialInput> trials, const Standard& standard);

} // namespace pulmo
