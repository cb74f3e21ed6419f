#include "core/ecg/intervals/LimbLeads.h"

namespace pulmo {

std::array<double, 2> limbWeights(Lead wanted, Lead first, Lead second)
{
    static constexpr std::array<std::array<double, 2>, 6> fromIAndII{
        {{1, 0}, {0, 1}, {-1, 1}, {-0.5, -0.5}, {1, -0.5}, {-0.5, 1}}};
    const auto cross = [](Lead one, Lead other) {
        const std::array<double, 2>& a = fromIAndII.at(static_cast<std::size_t>(one));
        const std::array<double, 2>& b = fromIAndII.at(static_cast<std::size_t>(other));
        return a[0] * b[1] - a[1] * b[0];
    };
    return {cross(wanted, second) / cross(first, second), cross(first, wanted) / cross(first, second)};
}

bool isDerivable(const Ecg& ecg, Lead lead)
{
    return isLimbLead(lead) && ecg.find(lead) == nullptr &&
           std::ranges::count_if(limbLeads, [&](Lead limb) { return ecg.find(limb) != nullptr; }) >= 2;
}

std::vector<double> samplesOfLead(const Ecg& ecg, Lead lead, std::size_t first, std::size_t count)
{
    if (const EcgChannel* channel = ecg.find(lead)) {
        const auto start = channel->mv.begin() + static_cast<std::ptrdiff_t>(first);
        return {start, start + static_cast<std::ptrdiff_t>(count)};
    }
    if (!isDerivable(ecg, lead)) {
        return {};
    }
    std::vector<Lead> recorded;
    std::ranges::copy_if(limbLeads, std::back_inserter(recorded), [&](Lead limb) { return ecg.find(limb) != nullptr; });
    const std::array<double, 2> weights = limbWeights(lead, recorded[0], recorded[1]);
    std::vector<double> mv = samplesOfLead(ecg, recorded[0], first, count);
    std::ranges::transform(mv, samplesOfLead(ecg, recorded[1], first, count), mv.begin(),
                           [&](double one, double other) { return weights[0] * one + weights[1] * other; });
    return mv;
}

} // namespace pulmo
