#include "core/ecg/JointView.h"

#include "core/signal/Series.h"

#include <cmath>
#include <numeric>

namespace pulmo {
namespace {

constexpr int pWaveWindows = 3, qrsWindows = 13, tWaveWindows = 12;
constexpr std::array<std::size_t, 9> harmonicBandEdges{0, 1, 2, 3, 5, 8, 12, 18, 30};
static_assert(pWaveWindows + qrsWindows + tWaveWindows + harmonicBandEdges.size() - 1 == jointVariablesPerLead);

/// Linear up to about 0.1 mV and logarithmic above, so that a small Q wave or ST shift counts beside a tall R wave.
double compressedMv(double mv)
{
    return std::asinh(mv / 0.1);
}

std::vector<double> jointVariablesOf(const LeadFeatures& lead, double cycleSeconds)
{
    // Two periods put a whole complex in the middle.
    std::vector<double> twice = lead.cycleMv;
    twice.insert(twice.end(), lead.cycleMv.begin(), lead.cycleMv.end());
    const auto meanMv = [&](double from, double to) {
        const auto position = [&](double seconds) { return ecgCyclePoints * (1 + seconds / cycleSeconds); };
        return meanBetween(twice, position(from), position(to));
    };
    const double isoelectric = meanMv(-0.09, -0.07);

    std::vector<double> variables;
    const auto addWindows = [&](double from, double to, int count) {
        const double width = (to - from) / count;
        for (int i = 0; i < count; ++i) {
            variables.push_back(compressedMv(meanMv(from + i * width, from + (i + 1) * width) - isoelectric));
        }
    };
    // The P wave and the complex keep their length at any heart rate; repolarisation shortens as Bazett has it.
    addWindows(-0.21, -0.09, pWaveWindows);
    addWindows(-0.065, 0.065, qrsWindows);
    addWindows(0.065, 0.42 * std::sqrt(cycleSeconds), tWaveWindows);

    for (std::size_t band = 1; band < harmonicBandEdges.size(); ++band) {
        const double power = std::accumulate(lead.periodogram.begin() + harmonicBandEdges[band - 1],
                                             lead.periodogram.begin() + harmonicBandEdges[band], 0.0);
        variables.push_back(compressedMv(std::sqrt(2 * power / ecgCyclePoints)));
    }
    return variables;
}

} // namespace

JointView jointViewOf(const EcgFeatures& features)
{
    JointView view;
    for (const Lead lead : allLeads) {
        if (features.leads[lead].isUsable()) {
            // The windows must fit into two periods, whatever the rhythm.
            view[lead] = jointVariablesOf(features.leads[lead], std::clamp(features.cycleSeconds, 0.22, 3.0));
        }
    }
    return view;
}

} // namespace pulmo
