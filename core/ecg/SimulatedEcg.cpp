#include "core/ecg/SimulatedEcg.h"

#include <array>
#include <cmath>
#include <numbers>
#include <random>

namespace pulmo {

namespace {

constexpr double heartFullTurn = 2 * std::numbers::pi;
constexpr double heartDegree = heartFullTurn / 360;

/// The standard's distributions differ between libraries, and a seed should give the same person everywhere.
class HeartDice {
public:
    explicit HeartDice(std::uint32_t seed)
    {
        std::seed_seq mixed{seed};
        m_engine.seed(mixed);
    }

    double between(double low, double high) { return low + (high - low) * static_cast<double>(m_engine()) / 0x1p32; }

    /// Bell-shaped with unit variance, and never beyond 3.
    double bell()
    {
        double sum = 0;
        for (int i = 0; i < 3; ++i) {
            sum += between(-1, 1);
        }
        return sum;
    }

    double factor(double spread) { return std::exp(spread * bell()); }

private:
    std::mt19937 m_engine;
};

/// In mV, towards the patient's left, feet and front.
struct HeartVector {
    double left = 0, down = 0, front = 0;

    HeartVector operator*(double by) const { return {left * by, down * by, front * by}; }
    HeartVector operator+(const HeartVector& v) const { return {left + v.left, down + v.down, front + v.front}; }
    double dot(const HeartVector& v) const { return left * v.left + down * v.down + front * v.front; }

    HeartVector turned(double toFeet, double toFront) const
    {
        const double across = left * std::cos(toFeet) - down * std::sin(toFeet);
        return {across * std::cos(toFront) - front * std::sin(toFront),
                left * std::sin(toFeet) + down * std::cos(toFeet),
                across * std::sin(toFront) + front * std::cos(toFront)};
    }
};

/// A bell with unequal flanks. Times are in seconds from the R peak, at 60 beats a minute.
struct HeartWave {
    double time = 0, rise = 0, fall = 0;
    HeartVector peak;
};

enum HeartPart { RightAtrium, LeftAtrium, Septum, Apex, FreeWall, HeartBase, StSegment, TWave, HeartPartCount };
using HeartBeat = std::array<HeartWave, HeartPartCount>;

constexpr HeartBeat sinusHeartBeat{{{-0.165, 0.017, 0.017, {0.03, 0.09, 0.04}},
                                    {-0.135, 0.017, 0.015, {0.06, 0.04, -0.035}},
                                    {-0.026, 0.007, 0.007, {-0.13, -0.05, 0.14}},
                                    {-0.009, 0.008, 0.008, {0.28, 0.25, 0.38}},
                                    {0.002, 0.010, 0.009, {0.70, 0.62, -0.28}},
                                    {0.020, 0.009, 0.010, {-0.14, -0.12, -0.48}},
                                    {0.100, 0.040, 0.090, {0.005, 0.005, 0.03}},
                                    {0.275, 0.055, 0.036, {0.24, 0.17, 0.17}}}};

/// Spreading from muscle to muscle is slow, and recovery runs the opposite way.
HeartBeat ventricularHeartBeat(const HeartVector& axis)
{
    HeartBeat beat{};
    beat[Apex] = {-0.035, 0.016, 0.016, axis.turned(0.3, 0.3) * 0.35};
    beat[FreeWall] = {0, 0.018, 0.016, axis};
    beat[HeartBase] = {0.035, 0.014, 0.016, axis.turned(-0.4, -0.2) * 0.4};
    beat[StSegment] = {0.13, 0.04, 0.08, axis * -0.08};
    beat[TWave] = {0.29, 0.065, 0.045, axis * -0.3};
    return beat;
}

void widenHeartQrs(HeartBeat& beat, double by)
{
    for (const HeartPart part : {Septum, Apex, FreeWall, HeartBase}) {
        beat[part] = {beat[part].time * by, beat[part].rise * by, beat[part].fall * by, beat[part].peak};
    }
}

void applyHeartPattern(HeartBeat& beat, HeartPattern pattern, HeartDice& dice)
{
    const double severity = dice.between(0.35, 1.15);
    const bool isInferior = dice.between(0, 1) < 0.5;
    const auto shift = [&](HeartPart part, const HeartVector& by) {
        beat[part].peak = beat[part].peak + by * severity;
    };
    switch (pattern) {
    case HeartPattern::Normal:
        break;
    case HeartPattern::StChange:
        shift(StSegment, {-0.11, -0.09, -0.04});
        shift(TWave, isInferior ? HeartVector{-0.3, -0.33, -0.08} : HeartVector{-0.36, -0.16, -0.24});
        break;
    case HeartPattern::Infarction: {
        // Dead muscle adds nothing, so the early forces point away from it: Q waves and lost R waves.
        const HeartVector wall = isInferior ? HeartVector{0, 0.9, -0.1} : HeartVector{0.2, 0, 0.9};
        shift(Septum, wall * -0.36);
        shift(Apex, wall * -0.6);
        shift(FreeWall, wall * -0.3);
        shift(StSegment, wall * 0.1);
        shift(TWave, wall * -0.36);
        beat[Septum].fall *= 1 + 0.4 * severity;
        break;
    }
    case HeartPattern::Hypertrophy:
        shift(LeftAtrium, {0.02, 0, -0.04});
        shift(Apex, {0.2, 0, -0.1});
        shift(FreeWall, {0.85, 0.05, -0.45});
        shift(HeartBase, {0.1, -0.05, -0.45});
        shift(StSegment, {-0.08, -0.02, 0.05});
        shift(TWave, {-0.38, -0.12, 0.05});
        widenHeartQrs(beat, 1 + 0.15 * severity);
        break;
    }
}

HeartBeat personalHeartBeat(const EcgPlan& plan, HeartDice& dice)
{
    HeartBeat beat = sinusHeartBeat;
    applyHeartPattern(beat, plan.pattern, dice);
    widenHeartQrs(beat, dice.factor(0.07));
    const double build = dice.factor(0.14);
    const double axis = 13 * heartDegree * dice.bell();
    const double rotation = 8 * heartDegree * dice.bell();
    const double delay = 0.012 * dice.bell();
    beat[RightAtrium].time -= delay;
    beat[LeftAtrium].time -= delay;
    beat[TWave].time *= dice.factor(0.04);
    for (HeartWave& wave : beat) {
        const HeartVector stray{dice.bell(), dice.bell(), dice.bell()};
        wave.peak = (wave.peak + stray * (0.12 * std::sqrt(wave.peak.dot(wave.peak)))).turned(axis, rotation) * build;
    }
    if (plan.tallT) {
        beat[TWave] = {beat[TWave].time, 0.042, 0.034, HeartVector{0.65, 0.55, 0.55} * build};
    }
    if (plan.paced) {
        beat = ventricularHeartBeat(HeartVector{0.45, -0.95, -0.8}.turned(axis, rotation) * build);
    }
    return beat;
}

/// Returns the fractional sample at which the vector peaks, which may lie outside the record.
double addHeartBeat(std::vector<HeartVector>& dipole, HeartBeat beat, double time, double interval, double rateHz)
{
    // Recovery shortens with the interval, as in Bazett's rule; conduction from the atria does so less.
    const double recovery = std::sqrt(std::min(interval, 1.4));
    for (const HeartPart part : {RightAtrium, LeftAtrium, StSegment, TWave}) {
        const double by = part < Septum ? std::sqrt(recovery) : recovery;
        beat[part] = {beat[part].time * by, beat[part].rise * by, beat[part].fall * by, beat[part].peak};
    }
    const double breath = std::sin(heartFullTurn * 0.25 * time);
    double peak = 0;
    double longest = -1;
    for (auto i = std::lround((time - 0.35) * rateHz); i < std::lround((time + 0.6) * rateHz); ++i) {
        const double since = static_cast<double>(i) / rateHz - time;
        HeartVector sum;
        for (const HeartWave& wave : beat) {
            const double width = since < wave.time ? wave.rise : wave.fall;
            if (const double distance = since - wave.time; std::abs(distance) < 5 * width) {
                sum = sum + wave.peak * std::exp(-0.5 * distance * distance / (width * width));
            }
        }
        if (std::abs(since) < 0.05 && sum.dot(sum) > longest) {
            longest = sum.dot(sum);
            peak = static_cast<double>(i);
        }
        if (i >= 0 && i < std::ssize(dipole)) {
            dipole[i] = dipole[i] + sum * (1 + 0.03 * breath);
        }
    }
    return peak;
}

void addPacingSpike(std::vector<HeartVector>& dipole, double time, double rateHz)
{
    // It lasts 2 ms; slower sampling keeps its area.
    const double samples = 0.002 * rateHz;
    const auto first = std::lround(time * rateHz);
    for (auto i = std::max(first, 0L); i < first + std::max(std::lround(samples), 1L) && i < std::ssize(dipole); ++i) {
        dipole[i] = dipole[i] + HeartVector{0.6, -1.6, -1.2} * std::min(samples, 1.0);
    }
}

std::vector<std::size_t> beatHeart(std::vector<HeartVector>& dipole, const EcgPlan& plan, HeartDice& dice)
{
    const HeartBeat usual = personalHeartBeat(plan, dice);
    const double focus = dice.between(-1.5, 1.5);
    const HeartBeat ectopic = ventricularHeartBeat(HeartVector{0.3, 1.3, -1.0}.turned(focus, dice.bell()));
    const double interval = 60 / std::clamp(plan.heartRate, 20.0, 300.0);
    const double coupling = std::max(0.62 * interval, std::min(0.3, interval));
    const double variability = plan.paced ? 0 : std::clamp(plan.variability, 0.0, 0.3);
    const double share = std::clamp(plan.ectopicShare, 0.0, 0.5);

    std::vector<std::size_t> beats;
    const auto add = [&](const HeartBeat& beat, double time) {
        const double peak = addHeartBeat(dipole, beat, time, interval, plan.rateHz);
        if (peak >= 0 && peak < static_cast<double>(dipole.size())) {
            beats.push_back(static_cast<std::size_t>(peak));
        }
    };
    // The heart was beating before the record began, and goes on after it.
    for (double time = -interval * dice.between(0.3, 0.7); time < plan.seconds + 0.35;) {
        add(usual, time);
        if (plan.paced) {
            addPacingSpike(dipole, time - 0.075, plan.rateHz);
        }
        if (dice.between(0, 1) < share / (1 - share)) {
            add(ectopic, time + coupling);
            time += interval; // The next sinus beat finds the ventricles refractory.
        }
        time += interval * std::exp(variability * (std::sin(heartFullTurn * 0.25 * time) + 0.7 * dice.bell()));
    }
    return beats;
}

std::vector<double> electrodeVoltage(const std::vector<HeartVector>& dipole, const HeartVector& view,
                                     const EcgPlan& plan, HeartDice& dice)
{
    const double hum = plan.humMv * dice.between(-1, 1);
    const double slowHz = dice.between(0.05, 0.15);
    const double slowPhase = dice.between(0, heartFullTurn);
    const double breathPhase = dice.between(0, heartFullTurn);
    std::vector<double> mv(dipole.size());
    for (std::size_t i = 0; i < mv.size(); ++i) {
        const double angle = heartFullTurn * static_cast<double>(i) / plan.rateHz;
        const double wander = 0.6 * std::sin(slowHz * angle + slowPhase) + 0.4 * std::sin(0.25 * angle + breathPhase);
        mv[i] = dipole[i].dot(view) + plan.wanderMv * wander + hum * std::sin(plan.mainsHz * angle) +
                plan.noiseMv / std::numbers::sqrt2 * dice.bell();
    }
    return mv;
}

} // namespace

SimulatedEcg simulateEcg(const EcgPlan& plan)
{
    SimulatedEcg result{{plan.rateHz, {}}, {}};
    HeartDice dice(plan.seed);
    std::vector<HeartVector> dipole;
    if (plan.rateHz > 0 && plan.seconds > 0 && std::isfinite(plan.rateHz * plan.seconds)) {
        dipole.resize(static_cast<std::size_t>(std::llround(plan.rateHz * plan.seconds)));
        result.beats = beatHeart(dipole, plan, dice);
    }

    // The limbs are the corners of Einthoven's triangle, whose sides have unit length.
    const double corner = std::numbers::inv_sqrt3;
    const std::vector<double> right = electrodeVoltage(dipole, {-0.5, -corner / 2, 0}, plan, dice);
    const std::vector<double> left = electrodeVoltage(dipole, {0.5, -corner / 2, 0}, plan, dice);
    const std::vector<double> foot = electrodeVoltage(dipole, {0, corner, 0}, plan, dice);
    const auto addLead = [&](Lead lead, std::vector<double> mv, double ofRight, double ofLeft, double ofFoot) {
        mv.resize(dipole.size());
        for (std::size_t i = 0; i < mv.size(); ++i) {
            mv[i] += ofRight * right[i] + ofLeft * left[i] + ofFoot * foot[i];
        }
        result.ecg.channels.push_back({std::string(keyOf(lead)), lead, std::move(mv)});
    };
    addLead(Lead::I, {}, -1, 1, 0);
    addLead(Lead::II, {}, -1, 0, 1);
    addLead(Lead::III, {}, 0, -1, 1);
    addLead(Lead::AVR, {}, 1, -0.5, -0.5);
    addLead(Lead::AVL, {}, -0.5, 1, -0.5);
    addLead(Lead::AVF, {}, -0.5, -0.5, 1);

    struct ChestSite {
        Lead lead;
        double degreesToFront, gain, down;
    };
    for (const ChestSite& site :
         {ChestSite{Lead::V1, 115, 1.15, -0.05}, ChestSite{Lead::V2, 88, 1.75, 0}, ChestSite{Lead::V3, 62, 1.6, 0.1},
          ChestSite{Lead::V4, 38, 1.5, 0.2}, ChestSite{Lead::V5, 16, 1.35, 0.2}, ChestSite{Lead::V6, -5, 1.05, 0.2}}) {
        const HeartVector view =
            HeartVector{1, site.down, 0}.turned(0, (site.degreesToFront + 3 * dice.bell()) * heartDegree);
        const double gain = site.gain * dice.factor(0.07);
        addLead(site.lead, electrodeVoltage(dipole, view * gain, plan, dice), -1.0 / 3, -1.0 / 3, -1.0 / 3);
    }
    return result;
}

} // namespace pulmo
