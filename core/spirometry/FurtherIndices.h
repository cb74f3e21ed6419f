#pragma once

#include "core/reference/Index.h"

#include <vector>

namespace pulmo {

/// FEV1 in multiples of the 1st centile of adults with lung disease: 0.5 L in men, 0.4 L in women (ERS/ATS 2022).
/// Missing under 18 years.
std::optional<double> fev1Quotient(std::optional<double> fev1L, std::optional<Sex> sex, std::optional<double> ageYears);

/// 1 to 4, from an adult's FEV1/FVC after a bronchodilator. Missing unless that is under 0.70.
std::optional<int> starStage(std::optional<double> ratio, std::optional<double> ageYears);

struct Fev1Score {
    double z = 0;
    double ageYears = 0;
};

/// A change within this, either way, is as in healthy children.
inline constexpr double usualChangeScore = 1.96;

/// The conditional change score of ERS/ATS 2022. It is for children, so it is missing unless both tests lie from 6 to
/// under 18 years, a month to five years apart.
std::optional<double> conditionalChangeScore(Fev1Score earlier, Fev1Score later);

/// By Rotman et al., Chest 1975.
enum class UpperAirwaySign { LowFif50, HighMidFlowRatio, HighEmpeyIndex, HighFev1OverFev05 };

constexpr auto keysOf(UpperAirwaySign /*tag*/)
{
    return std::to_array<Key<UpperAirwaySign>>({{UpperAirwaySign::LowFif50, "fif50_l_min"},
                                                {UpperAirwaySign::HighMidFlowRatio, "fef50_fif50"},
                                                {UpperAirwaySign::HighEmpeyIndex, "empey_index"},
                                                {UpperAirwaySign::HighFev1OverFev05, "fev1_fev05"}});
}

/// The number that the sign rests on, in the unit of its key. Empey's index is FEV1 in mL over PEF in L/min.
std::optional<double> valueOfSign(UpperAirwaySign sign, const IndexValues& values);

/// The signs that are present, if together they are a reason to look at the loop; else none. Any one of them is common
/// in health. It takes both signs of expiration, or any three, or both of inspiration in the hardest of several
/// `inspirations`, since one weak breath in gives those two.
std::vector<UpperAirwaySign> upperAirwaySigns(const IndexValues& best, int inspirations);

} // namespace pulmo
