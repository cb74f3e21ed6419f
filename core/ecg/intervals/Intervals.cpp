#include "core/ecg/intervals/Intervals.h"

#include "core/ecg/intervals/LimbLeads.h"
#include "core/signal/Series.h"

#include <cmath>
#include <numbers>

namespace pulmo {
namespace {

std::optional<Obstacle> obstacleToAllBounds(const MedianBeat& beat, double recordedHz)
{
    if (beat.isPaced) {
        return Obstacle::Pacing;
    }
    if (beat.leads.empty()) {
        return beat.beatsFound <= fewestEcgCycles ? Obstacle::TooFewBeats : Obstacle::UnlikeBeats;
    }
    if (recordedHz < 99) {
        return Obstacle::CoarseSampling;
    }
    const auto noisy = std::ranges::count(beat.leads, LeadState::Noisy, &MedianLead::state);
    if (2 * noisy >= std::ssize(beat.leads)) {
        return Obstacle::Noise;
    }
    return beat.independentLeads() < 2 ? std::optional(Obstacle::TooFewLeads) : std::nullopt;
}

Measured millisecondsBetween(const Measured& from, const Measured& to)
{
    Measured interval = from.value ? to : from;
    if (from.value && to.value) {
        // Bounds lie on whole milliseconds, and so should their difference, to the last digit.
        interval = std::round(1000 * (*to.value - *from.value));
    }
    interval.isMoved = from.isMoved || to.isMoved;
    return interval;
}

Measured correctedQt(Measured qt, const MedianBeat& beat, double exponent)
{
    constexpr double largestVariation = 0.15;
    if (qt.value && beat.cycleVariation > largestVariation) {
        return Obstacle::IrregularRhythm;
    }
    if (qt.value) {
        *qt.value /= std::pow(beat.cycleS, exponent);
    }
    return qt;
}

/// From the net areas of the complex in leads I and aVF.
Measured frontalAxis(const MedianBeat& beat, const Measured& onset, const Measured& offset)
{
    if (!onset.value || !offset.value) {
        return millisecondsBetween(onset, offset);
    }
    const double first = MedianBeat::sampleOf(*onset.value);
    const double last = MedianBeat::sampleOf(*offset.value);
    std::vector<Lead> limbs;
    std::vector<double> netMv;
    double grossMv = 0;
    for (const MedianLead& lead : beat.leads) {
        if (limbs.size() < 2 && lead.lead && isLimbLead(*lead.lead) && lead.state == LeadState::Good) {
            std::vector<double> mv = lead.mv;
            const double baseline = meanBetween(mv, first - 5, first);
            limbs.push_back(*lead.lead);
            netMv.push_back(meanBetween(mv, first, last) - baseline);
            std::ranges::transform(mv, mv.begin(), [&](double value) { return std::abs(value - baseline); });
            grossMv = std::max(grossMv, meanBetween(mv, first, last));
        }
    }
    if (limbs.size() < 2) {
        return Obstacle::NoLimbLeads;
    }
    const auto netIn = [&](Lead lead) {
        const std::array<double, 2> weights = limbWeights(lead, limbs[0], limbs[1]);
        return weights[0] * netMv[0] + weights[1] * netMv[1];
    };
    const double left = netIn(Lead::I);
    const double down = netIn(Lead::AVF) * 2 / std::numbers::sqrt3; // An augmented lead is that much shorter.
    Measured axis = std::hypot(left, down) > 0.15 * grossMv ? Measured(std::atan2(down, left) * 180 / std::numbers::pi)
                                                            : Measured(Obstacle::Indeterminate);
    axis.isMoved = onset.isMoved || offset.isMoved;
    return axis;
}

} // namespace

Bounds withMoved(Bounds bounds, const MedianBeat& beat, const MovedBounds& moved)
{
    if (beat.beatsS.empty()) {
        return bounds;
    }
    const double beatS = std::ranges::min(beat.beatsS, {}, [&](double atS) { return std::abs(atS - moved.beatS); });
    // If that beat is no longer part of the median, its own peak is the best guide.
    const double originS = std::abs(beatS - moved.beatS) < 0.1 ? beatS : moved.beatS;
    for (const auto& [bound, atS] : moved.atS) {
        bounds[bound] = atS ? Measured(std::round(1000 * (*atS - originS)) / 1000) : Measured(Obstacle::Removed);
        bounds[bound].isMoved = true;
    }
    return bounds;
}

EcgMeasurement measureEcg(const Ecg& ecg, std::span<const std::size_t> beats, const MovedBounds& moved)
{
    EcgMeasurement result{medianBeatOf(ecg, beats)};
    if (const std::optional<Obstacle> obstacle = obstacleToAllBounds(result.beat, ecg.rateHz)) {
        result.automatic.all.fill(*obstacle);
    } else {
        result.automatic = delineate(result.beat);
    }
    result.bounds = withMoved(result.automatic, result.beat, moved);
    result.intervals = intervalsOf(result.beat, result.bounds);
    return result;
}

EcgIntervals intervalsOf(const MedianBeat& beat, const Bounds& bounds)
{
    const Measured& onset = bounds[WaveBound::QrsOnset];
    const Measured qt = millisecondsBetween(onset, bounds[WaveBound::TOffset]);
    return {.pr = millisecondsBetween(bounds[WaveBound::POnset], onset),
            .qrs = millisecondsBetween(onset, bounds[WaveBound::QrsOffset]),
            .qt = qt,
            .qtcFridericia = correctedQt(qt, beat, 1.0 / 3),
            .qtcBazett = correctedQt(qt, beat, 0.5),
            .axis = frontalAxis(beat, onset, bounds[WaveBound::QrsOffset])};
}

Range roomFor(WaveBound bound, const Bounds& bounds)
{
    constexpr double leastGapS = 0.02;
    Range room{MedianBeat::secondsOf(0), MedianBeat::secondsOf(MedianBeat::size - 1)};
    for (const WaveBound other : allWaveBounds) {
        const std::optional<double> atS = bounds[other].value;
        if (atS && other < bound) {
            room.low = std::max(room.low, *atS + leastGapS);
        } else if (atS && other > bound) {
            room.high = std::min(room.high, *atS - leastGapS);
        }
    }
    return room;
}

MovedBounds movedOf(const MedianBeat& beat, const Bounds& bounds)
{
    MovedBounds moved;
    for (const WaveBound bound : allWaveBounds) {
        if (bounds[bound].isMoved && !beat.beatsS.empty()) {
            const std::optional<double> atS = bounds[bound].value;
            moved.beatS = beat.beatsS[beat.beatsS.size() / 2];
            moved.atS[bound] = atS ? std::optional(moved.beatS + *atS) : std::nullopt;
        }
    }
    return moved;
}

} // namespace pulmo
