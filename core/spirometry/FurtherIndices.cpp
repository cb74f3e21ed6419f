#include "core/spirometry/FurtherIndices.h"

#include <cmath>

namespace pulmo {
namespace {

constexpr double firstAdultYear = 18;

std::optional<double> quotientOfIndices(const IndexValues& values, Index above, Index below, double factor = 1)
{
    const std::optional<double> numerator = values[above];
    const double denominator = values[below].value_or(0);
    return numerator && denominator > 0 ? std::optional(factor * *numerator / denominator) : std::nullopt;
}

} // namespace

std::optional<double> fev1Quotient(std::optional<double> fev1L, std::optional<Sex> sex, std::optional<double> ageYears)
{
    if (!fev1L || !sex || ageYears.value_or(0) < firstAdultYear) {
        return std::nullopt;
    }
    return *fev1L / (sex == Sex::Male ? 0.5 : 0.4);
}

std::optional<int> starStage(std::optional<double> ratio, std::optional<double> ageYears)
{
    if (!ratio || ageYears.value_or(0) < firstAdultYear) {
        return std::nullopt;
    }
    // A quotient such as 2.4 / 4 must not fall under its limit by rounding.
    const auto stage =
        std::ranges::count_if(std::array{0.7, 0.6, 0.5, 0.4}, [&](double limit) { return *ratio < limit - 1e-9; });
    return stage > 0 ? std::optional(static_cast<int>(stage)) : std::nullopt;
}

std::optional<double> conditionalChangeScore(Fev1Score earlier, Fev1Score later)
{
    const double years = later.ageYears - earlier.ageYears;
    if (earlier.ageYears < 6 || later.ageYears >= firstAdultYear || !Range{28 / 365.25, 5}.contains(years)) {
        return std::nullopt;
    }
    const double correlation = 0.642 - 0.04 * years + 0.020 * earlier.ageYears;
    // The line reaches 1 just under 18 years, where the score would make an alarm of any change.
    if (correlation > 0.98) {
        return std::nullopt;
    }
    return (later.z - correlation * earlier.z) / std::sqrt(1 - correlation * correlation);
}

std::optional<double> valueOfSign(UpperAirwaySign sign, const IndexValues& values)
{
    switch (sign) {
    case UpperAirwaySign::LowFif50:
        return values[Index::Fif50] ? std::optional(60 * values[Index::Fif50].value_or(0)) : std::nullopt;
    case UpperAirwaySign::HighMidFlowRatio:
        return quotientOfIndices(values, Index::Fef50, Index::Fif50);
    case UpperAirwaySign::HighEmpeyIndex:
        return quotientOfIndices(values, Index::Fev1, Index::Pef, 1000.0 / 60);
    case UpperAirwaySign::HighFev1OverFev05:
        break;
    }
    return quotientOfIndices(values, Index::Fev1, Index::Fev05);
}

std::vector<UpperAirwaySign> upperAirwaySigns(const IndexValues& best, int inspirations)
{
    using enum UpperAirwaySign;
    std::vector<UpperAirwaySign> present;
    const auto count = [&](UpperAirwaySign sign, Range range) {
        const std::optional<double> value = valueOfSign(sign, best);
        if (!value || !range.contains(*value)) {
            return 0;
        }
        present.push_back(sign);
        return 1;
    };
    int ofInspiration = count(LowFif50, {0, 100});
    ofInspiration += count(HighMidFlowRatio, {1, HUGE_VAL});
    int ofExpiration = count(HighEmpeyIndex, {10, HUGE_VAL});
    ofExpiration += count(HighFev1OverFev05, {1.5, HUGE_VAL});
    const bool isRepeatedOnInspiration = ofInspiration == 2 && inspirations >= 2;
    if (ofExpiration == 2 || isRepeatedOnInspiration || present.size() >= 3) {
        return present;
    }
    return {};
}

} // namespace pulmo
