#include "core/spirometry/Simulator.h"

#include "core/reference/Sets.h"

#include <cmath>
#include <numbers>
#include <random>

namespace pulmo {
namespace {

constexpr double stepS = 0.002;

void addHalfSine(std::vector<double>& flow, double volumeL, double seconds)
{
    const int steps = static_cast<int>(seconds / stepS);
    for (int step = 0; step < steps; ++step) {
        flow.push_back(volumeL / (steps * stepS) * std::numbers::pi / 2 * std::sin(std::numbers::pi * step / steps));
    }
}

/// Flow is the lesser of what effort drives, which rises from nothing, and what the airways let through
/// at the volume still left. `scoop` bends that limit: below 1 it sags as in obstruction, above 1 it bulges.
struct Airways {
    Lungs lungs;
    double scoop = 1;

    double flow(double timeS, double outL) const
    {
        const double out = outL / lungs.fvcL;
        const double knee = std::clamp(0.55 * lungs.fev1L / lungs.fvcL - 0.12, 0.06, 0.4);
        const double limit = 1.36 * lungs.pef * (1 - out) * (scoop + (1 - scoop) * std::exp(-out / knee));
        const double effort = 1.15 * lungs.pef * (timeS < 0.3 ? 1 - std::exp(-std::pow(timeS / 0.055, 2)) : 1);
        const double tail = std::min(1.0, 0.45 + 3.5 * (1 - out)); // The last airways close slowly.
        const auto fourth = [](double value) { return value * value * value * value; };
        return limit > 0 && effort > 0 ? tail * limit * effort / std::sqrt(std::sqrt(fourth(limit) + fourth(effort)))
                                       : 0;
    }

    /// Bisects for the scoop that gives the lungs their FEV1.
    static Airways of(const Lungs& lungs)
    {
        constexpr int stepsToFev1 = 520; // Time zero lies about 0.04 s after the effort starts.
        Range scoops{0.005, 5};
        Airways airways{lungs};
        for (int round = 0; round < 12; ++round) {
            airways.scoop = std::sqrt(scoops.low * scoops.high);
            double outL = 0;
            for (int step = 0; step < stepsToFev1; ++step) {
                outL += airways.flow(step * stepS, outL) * stepS;
            }
            (outL < lungs.fev1L ? scoops.low : scoops.high) = airways.scoop;
        }
        return airways;
    }
};

class ForcedManoeuvre {
public:
    explicit ForcedManoeuvre(const BlowPlan& plan)
        : m_plan(plan), m_fvcL(plan.lungs.fvcL), m_airways(Airways::of(plan.lungs))
    {
    }

    std::vector<double> perform() &&
    {
        leadIn();
        blow();
        if (m_plan.inspiration || has(Fault::FivcTooLarge)) {
            const double surplusL = has(Fault::FivcTooLarge) ? 2.5 * Standard::fivcLimitL(m_fvcL) : 0;
            const double inspiredL = 0.99 * m_outL + surplusL;
            breathe(-inspiredL, std::clamp(2.2 * inspiredL / m_plan.lungs.pef, 0.6, 2.0));
            rest(0.2);
        }
        return std::move(m_flow);
    }

private:
    bool has(Fault fault) const { return m_plan.fault == fault; }
    void rest(double seconds) { addHalfSine(m_flow, 0, seconds); }

    void add(double flow)
    {
        m_flow.push_back(flow);
        m_outL += flow * stepS;
    }

    void breathe(double volumeL, double seconds)
    {
        addHalfSine(m_flow, volumeL, seconds);
        m_outL += volumeL;
    }

    void leadIn()
    {
        rest(m_plan.quietBreaths > 0 ? 1 : 0.2);
        for (int breath = 0; breath < m_plan.quietBreaths; ++breath) {
            breathe(-0.14 * m_fvcL, 1.4);
            breathe(0.14 * m_fvcL, 2);
        }
        if (m_plan.quietBreaths > 0) {
            breathe(-0.65 * m_fvcL, 1.6);
            rest(0.2);
        }
        m_outL = 0;
        if (has(Fault::SlowStart)) {
            breathe(std::max(0.2, 0.1 * m_fvcL), 0.5);
        }
    }

    void blow()
    {
        const double stopL = has(Fault::EarlyEnd) || has(Fault::ExtraBreath)
                                 ? m_plan.lungs.fev1L + 0.35 * (m_fvcL - m_plan.lungs.fev1L)
                                 : m_fvcL;
        double flow = 0;
        for (int step = 0; step * stepS < 15.6; ++step) {
            const double timeS = step * stepS;
            flow = m_airways.flow(timeS, m_outL);
            if (has(Fault::Cough)) {
                flow *= 1 - 0.9 * std::exp(-std::pow((timeS - 0.28) / 0.04, 2));
                flow += 0.3 * m_plan.lungs.pef * std::exp(-std::pow((timeS - 0.36) / 0.025, 2));
            }
            if (has(Fault::GlotticClosure) && m_outL > 0.8 * m_plan.lungs.fev1L) {
                rest(1.5);
                return;
            }
            add(flow);
            const bool empty = timeS > 2 && m_outL - m_volumeByStep[m_volumeByStep.size() - stepsPerSecond] < 0.012;
            m_volumeByStep.push_back(m_outL);
            if (m_outL >= stopL || empty) {
                break;
            }
        }
        if (has(Fault::ExtraBreath)) {
            breathe(-0.12 * m_fvcL, 0.5);
            breathe(0.12 * m_fvcL + 0.9 * (m_fvcL - stopL), 2.5);
            rest(1.2);
        }
    }

    static constexpr std::size_t stepsPerSecond = 500;

    const BlowPlan& m_plan;
    double m_fvcL;
    Airways m_airways;
    std::vector<double> m_flow;
    std::vector<double> m_volumeByStep;
    double m_outL = 0;
};

} // namespace

Lungs lungsOf(const Subject& subject, LungKind kind, double severity)
{
    const auto predicted = [&](Index index) { return gliGlobal().predict(index, subject).norm.value().predicted; };
    const bool narrowed = kind == LungKind::Obstructive || kind == LungKind::Mixed;
    const bool stiff = kind == LungKind::Restrictive || kind == LungKind::Mixed;
    double worstFvcLoss = 0;
    if (stiff) {
        worstFvcLoss = 0.65;
    } else if (narrowed) {
        worstFvcLoss = 0.12;
    }
    const double fvcL = predicted(Index::Fvc) * (1 - severity * worstFvcLoss);
    const double healthyRatio = predicted(Index::Fev1Fvc);
    double ratio = healthyRatio;
    if (narrowed) {
        ratio *= 1 - 0.6 * severity;
    } else if (stiff) {
        ratio += 0.6 * severity * (0.97 - healthyRatio);
    }
    return {fvcL, fvcL * ratio, fvcL * ratio * (2.25 + (narrowed || stiff ? 0.8 * severity : 0))};
}

Recording simulateBlow(const BlowPlan& plan)
{
    const std::vector<double> flow = ForcedManoeuvre(plan).perform();
    Recording recording{.intervalS = 1 / plan.rateHz};
    std::mt19937 random(plan.seed);
    std::normal_distribution<double> noise;
    const auto count = static_cast<std::size_t>(static_cast<double>(flow.size() - 1) * stepS * plan.rateHz) + 1;
    for (std::size_t i = 0; i < count; ++i) {
        const double exact = valueAt(flow, static_cast<double>(i) * recording.intervalS / stepS);
        const double sensed = exact + plan.flowOffset + plan.flowNoise * noise(random);
        recording.samples.push_back(std::round(sensed * 1e4) / 1e4);
    }
    return recording;
}

double flowAtSensor(double btpsFlow, const Ambient& room)
{
    return btpsFlow / btpsFactors(room, usualExpiredGasC).of(btpsFlow);
}

Recording simulateSlowBreath(double vcL)
{
    Recording recording{.intervalS = stepS};
    for (int breath = 0; breath < 4; ++breath) {
        addHalfSine(recording.samples, -0.14 * vcL, 1.2);
        addHalfSine(recording.samples, 0.14 * vcL, 1.7);
    }
    for (const auto& [share, seconds] : {std::pair{-0.65, 2.0}, {0, 0.5}, {1, 5}, {0, 1.5}, {-0.35, 1.2}}) {
        addHalfSine(recording.samples, share * vcL, seconds);
    }
    return recording;
}

Recording simulateMvv(double litresPerMinute, double seconds)
{
    constexpr double breathS = 60.0 / 90;
    const double tidalL = litresPerMinute / 90;
    Recording recording{.intervalS = stepS};
    for (int breath = 0; breath < 4; ++breath) {
        addHalfSine(recording.samples, -0.35 * tidalL, 1.2);
        addHalfSine(recording.samples, 0.35 * tidalL, 1.5);
    }
    for (int breath = 0; breath < std::lround(seconds / breathS); ++breath) {
        addHalfSine(recording.samples, -tidalL, 0.301);
        addHalfSine(recording.samples, tidalL, breathS - 0.3);
    }
    addHalfSine(recording.samples, 0, 1);
    return recording;
}

Recording simulateSyringe(double volumeL)
{
    Recording recording{.intervalS = stepS, .isBtps = false};
    for (const double seconds : {6.0, 2.0, 0.8}) {
        addHalfSine(recording.samples, 0, 0.5);
        addHalfSine(recording.samples, volumeL, seconds);
        addHalfSine(recording.samples, 0, 0.5);
        addHalfSine(recording.samples, -volumeL, std::min(seconds, 2.0));
    }
    return recording;
}

Recording simulateTry(Exercise exercise, const Lungs& lungs, std::optional<Fault> fault, std::uint32_t seed)
{
    std::mt19937 random(seed);
    const double form = std::uniform_real_distribution(0.985, 1.01)(random);
    switch (exercise) {
    case Exercise::Syringe:
        return simulateSyringe(3 * form);
    case Exercise::Slow:
        return simulateSlowBreath(1.02 * form * lungs.fvcL);
    case Exercise::Mvv:
        return simulateMvv(38 * form * lungs.fev1L, fault ? 8 : 13.5);
    case Exercise::Forced:
        break;
    }
    return simulateBlow({lungs.scaled(form), fault, 500, 1});
}

} // namespace pulmo
