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

std::vector<EcgChannel> derivedLimbLeads(std::span<const EcgChannel> recorded)
{
    std::vector<const EcgChannel*> present;
    std::vector<Lead> missing;
    for (const Lead lead : limbLeads) {
        if (const auto found = std::ranges::find(recorded, lead, &EcgChannel::lead); found != recorded.end()) {
            present.push_back(&*found);
        } else {
            missing.push_back(lead);
        }
    }
    if (present.size() < 2) {
        return {};
    }
    const EcgChannel& first = *present[0];
    const EcgChannel& second = *present[1];
    std::vector<EcgChannel> derived;
    for (const Lead lead : missing) {
        const std::array<double, 2> weights = limbWeights(lead, first.lead.value(), second.lead.value());
        EcgChannel& channel = derived.emplace_back(EcgChannel{std::string(keyOf(lead)), lead, first.mv});
        for (std::size_t i = 0; i < channel.mv.size(); ++i) {
            channel.mv[i] = weights[0] * first.mv[i] + weights[1] * second.mv[i];
        }
    }
    return derived;
}

} // namespace pulmo
