#include "core/kinds/challenge/SimulatedAirways.h"

#include <cmath>
#include <random>

namespace pulmo {
namespace {

/// From 0 to 1, of the most that these airways can narrow.
double simulatedEffect(Agent agent, double dose)
{
    switch (agent) {
    case Agent::MethacholineConcentration:
        return dose / (dose + 3);
    case Agent::Mannitol:
        return dose / (dose + 110 * 7 / 3.0);
    case Agent::Exercise:
        return 0.45 * dose / 10 * std::exp(1 - dose / 10);
    case Agent::Methacholine:
    case Agent::Unknown:
        break;
    }
    return dose / (dose + 75);
}

} // namespace

double simulatedFall(const Challenge& challenge, Reactivity reactivity)
{
    const double most = reactivity == Reactivity::Hyperresponsive ? 0.5 : 0.04;
    double dose = 0;
    double left = 1;
    for (const ChallengeStep& step : challenge.steps) {
        if (step.dose) {
            dose = *step.dose + (challenge.schedule.isCumulative() ? dose : 0);
        }
        if (step.role == StepRole::Recovery) {
            left *= step.bronchodilator == Bronchodilator() ? 0.7 : 0.05;
        }
    }
    return most * simulatedEffect(challenge.schedule.agent, dose) * left;
}

Lungs narrowedLungs(const Lungs& lungs, double fall, std::uint32_t seed)
{
    std::mt19937 random(seed);
    const double effort = std::uniform_real_distribution(0.978, 1.022)(random);
    return Lungs{lungs.fvcL * (1 - 0.45 * fall), lungs.fev1L * (1 - fall), lungs.pef * (1 - fall)}.scaled(effort);
}

} // namespace pulmo
