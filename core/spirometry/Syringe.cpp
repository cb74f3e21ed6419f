#include "core/spirometry/Syringe.h"

#include "core/spirometry/Blow.h"
#include "core/spirometry/Breaths.h"
#include <algorithm>
#include <cmath>

namespace pulmo {

double Stroke::error() const
{
    return std::abs(volumeL) / syringeL - 1;
}

bool Stroke::isWithinLimit() const
{
    return withinLimit(std::abs(error()) * syringeL, syringeTolerance * syringeL);
}

std::vector<Pace> SyringeResult::missingPaces() const
{
    std::vector<Pace> missing(allPaces.begin(), allPaces.end());
    for (const Stroke& stroke : strokes) {
        if (stroke.volumeL > 0) {
            std::erase(missing, stroke.pace());
        }
    }
    return missing;
}

SyringeOutcome SyringeResult::outcome() const
{
    if (!std::ranges::all_of(strokes, &Stroke::isWithinLimit)) {
        return SyringeOutcome::Failed;
    }
    if (missingPaces().empty()) {
        return SyringeOutcome::Passed;
    }
    return SyringeOutcome::Incomplete;
}

SyringeResult checkSyringe(Recording recording)
{
    SyringeResult result;
    if (recording.samples.size() < 2) {
        return result;
    }
    recording.ambient.reset();
    const Trace trace = traceOf(recording);
    std::vector<Leg> legs = legsOf(trace.volume);
    // A stroke that the end of the recording cut short says nothing of the sensor.
    if (const double endS = trace.timeOf(trace.last());
        !legs.empty() && std::abs(trace.volumeAt(endS) - trace.volumeAt(endS - 0.3)) > 0.005 &&
        std::abs(legs.back().volumeL) < syringeL * (1 - syringeTolerance)) {
        legs.pop_back();
    }
    for (const Leg& leg : legs) {
        // Less is the piston's bounce at its stop.
        if (constexpr double smallestL = 0.2;
            std::abs(leg.volumeL) > smallestL && (leg.volumeL > 0 || !result.strokes.empty())) {
            const double samples = positionOfShare(trace, leg, 0.99) - positionOfShare(trace, leg, 0.01);
            result.strokes.push_back({leg.volumeL, samples * trace.intervalS});
        }
    }
    return result;
}

} // namespace pulmo
