#include "core/ecg/CrossValidation.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace pulmo {
namespace {

/// The chance that a case of the group has a higher posterior for it than a case of any other; a tie counts half.
double aucAgainstRest(const std::vector<HeldOutVerdict>& cases, int group)
{
    std::vector<double> inside, outside;
    for (const HeldOutVerdict& held : cases) {
        (held.group == group ? inside : outside).push_back(held.posteriors[group]);
    }
    std::ranges::sort(outside);
    double wins = 0;
    for (const double posterior : inside) {
        const auto [low, high] = std::equal_range(outside.begin(), outside.end(), posterior);
        wins += static_cast<double>(low - outside.begin()) + static_cast<double>(high - low) / 2;
    }
    return wins / static_cast<double>(inside.size() * outside.size());
}

} // namespace

std::vector<int> foldsByPatient(std::span<const int> groups, std::span<const int> patients, int foldCount)
{
    std::map<int, std::vector<int>> members;
    std::set<std::pair<int, int>> seen;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        if (seen.emplace(groups[i], patients[i]).second) {
            members[groups[i]].push_back(patients[i]);
        }
    }
    // A patient may be in several groups. The smallest is dealt first, since it can least afford uneven folds.
    std::multimap<std::size_t, std::vector<int>> bySize;
    for (const auto& [group, itsPatients] : members) {
        bySize.emplace(itsPatients.size(), itsPatients);
    }
    std::map<int, int> foldOf;
    for (const auto& [size, itsPatients] : bySize) {
        std::vector<int> dealt(foldCount);
        for (const int patient : itsPatients) {
            if (foldOf.contains(patient)) {
                ++dealt[foldOf[patient]];
            }
        }
        for (const int patient : itsPatients) {
            const auto emptiest = std::ranges::min_element(dealt);
            if (foldOf.emplace(patient, static_cast<int>(emptiest - dealt.begin())).second) {
                ++*emptiest;
            }
        }
    }
    std::vector<int> folds(patients.size());
    std::ranges::transform(patients, folds.begin(), [&](int patient) { return foldOf[patient]; });
    return folds;
}

EcgValidation validationOf(std::vector<HeldOutVerdict> cases, int groupCount)
{
    EcgValidation result;
    result.matrix.assign(groupCount, std::vector<int>(groupCount));
    const auto count = static_cast<double>(cases.size());
    std::map<int, double> casesOfPatient;
    std::set<int> folds;
    for (const HeldOutVerdict& held : cases) {
        ++result.matrix[held.group][held.verdict];
        ++casesOfPatient[held.patient];
        folds.insert(held.fold);
        result.meanTopPosterior += held.posteriors[held.verdict] / count;
    }
    result.patients = static_cast<int>(casesOfPatient.size());
    result.folds = static_cast<int>(folds.size());

    int right = 0;
    for (int group = 0; group < groupCount; ++group) {
        const auto size = static_cast<double>(std::ranges::count(cases, group, &HeldOutVerdict::group));
        right += result.matrix[group][group];
        result.balancedAccuracy += result.matrix[group][group] / size / groupCount;
        result.macroAuc += aucAgainstRest(cases, group) / groupCount;
        result.largestGroupRate = std::max(result.largestGroupRate, size / count);
    }
    const double rate = result.accuracy = right / count;

    // Kish's effective size: the number of patients if each has as many cases, and fewer if some outweigh the rest.
    double squares = 0;
    for (const auto& [patient, itsCases] : casesOfPatient) {
        squares += itsCases * itsCases;
    }
    constexpr double z = 1.959964;
    const double slack = z * z * squares / (count * count);
    const double centre = (rate + slack / 2) / (1 + slack);
    const double half = std::sqrt(slack * rate * (1 - rate) + slack * slack / 4) / (1 + slack);
    result.accuracyLow = std::clamp(centre - half, 0.0, rate);
    result.accuracyHigh = std::clamp(centre + half, rate, 1.0);
    result.cases = std::move(cases);
    return result;
}

} // namespace pulmo
