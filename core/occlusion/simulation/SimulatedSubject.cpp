#include "core/occlusion/simulation/SimulatedSubject.h"

#include <algorithm>
#include <numbers>

namespace pulmo {
namespace {

using std::numbers::pi;
constexpr double stepS = ForwardModel::stepS;

/// From 0 to 1 along half a cosine, as `share` goes from 0 to 1.
double ease(double share)
{
    if (share <= 0) {
        return 0;
    }
    if (share >= 1) {
        return 1;
    }
    return (1 - std::cos(pi * share)) / 2;
}

/// Straight through the values of the child and of the adult.
double byHeight(double heightCm, double ofChild, double ofAdult)
{
    return ofChild + (ofAdult - ofChild) * (std::max(heightCm, 85.0) - childHeightCm) / (175 - childHeightCm);
}

} // namespace

Anatomy anatomyOf(double heightCm, Condition condition)
{
    const bool isChild = heightCm < 140;
    switch (condition) {
    case Condition::Narrowed:
        return isChild ? Anatomy{heightCm, 0.8, 0.6} : Anatomy{heightCm, 0.65};
    case Condition::PeripherallyNarrowed:
        return {heightCm, 1, isChild ? 0.55 : 0.45};
    case Condition::Stiff:
        return {heightCm, 1, 1, 4, 0.6};
    case Condition::Healthy:
        break;
    }
    return {heightCm};
}

SimulatedSubject::SimulatedSubject(const SubjectPlan& plan, double intervalS)
    : m_plan(plan), m_stepsPerSample(static_cast<int>(std::lround(intervalS / stepS))), m_model(Airways(plan.anatomy)),
      m_pressureFilter(0.4 / intervalS, 1 / stepS), m_flowFilter(m_pressureFilter), m_random(plan.seed),
      m_usualPeriodS(byHeight(plan.anatomy.heightCm, 2.4, 4))
{
    const Complex load = Airways(plan.anatomy).impedanceAt(1 / m_usualPeriodS) + 0.05;
    m_usualEffort = 2 * byHeight(plan.anatomy.heightCm, 0.25, 0.5) * std::abs(load);
}

MouthSample SimulatedSubject::next(bool closed)
{
    if (closed != m_closed) {
        m_closed = closed;
        m_commandS = m_nowS;
        if (closed) {
            m_closedS = m_nowS + (m_plan.closingLagS - SubjectPlan().closingLagS);
            m_artefact =
                std::bernoulli_distribution(m_plan.artefactChance)(m_random) ? m_plan.artefact : Artefact::None;
        }
    }
    const MouthSample sample{convert(m_filtered.pressure, 0.002), convert(m_filtered.flow, 0.003), closed};
    for (int step = 0; step < m_stepsPerSample; ++step) {
        m_nowS += stepS;
        const MouthSample atSensors = sensed(m_model.step(nextDrive()));
        m_filtered = {m_pressureFilter.next(atSensors.pressure), m_flowFilter.next(atSensors.flow)};
    }
    return sample;
}

Drive SimulatedSubject::nextDrive()
{
    if (m_nowS - m_commandS > (m_closed ? m_plan.closingLagS : m_plan.openingLagS)) {
        m_valveTravel = std::clamp(m_valveTravel + (m_closed ? stepS : -stepS) / m_plan.valveTimeS, 0.0, 1.0);
    }
    Drive drive{musclePressure(), 1 - ease(m_valveTravel)};
    addArtefact(drive);
    return drive;
}

double SimulatedSubject::musclePressure()
{
    if (m_nowS >= m_breathStartS + m_periodS + m_pauseS) {
        const auto varied = [&](double low, double high) {
            return m_plan.irregular ? std::uniform_real_distribution(low, high)(m_random) : 1;
        };
        ++m_breath;
        m_breathStartS = m_nowS;
        m_periodS = m_usualPeriodS * varied(0.75, 1.25);
        m_effort = m_usualEffort * varied(0.7, 1.3);
        m_pauseS = std::max(0.0, varied(0.5, 1.8) - 1);
    }
    const double share = std::min((m_nowS - m_breathStartS) / m_periodS, 1.0);
    const double heartbeat = m_plan.irregular ? 0.006 * m_usualEffort * std::sin(2 * pi * 1.25 * m_nowS) : 0;
    return heartbeat - m_effort * (1 - std::cos(2 * pi * share)) / 2;
}

void SimulatedSubject::addArtefact(Drive& drive) const
{
    const double sinceS = m_nowS - m_closedS;
    // Starts a while into the closure, and fades a third of a second after it began.
    const auto strengthFrom = [&](double startS) {
        return ease((sinceS - startS) / 0.02) - ease((sinceS - 0.3) / 0.1);
    };
    const double size = m_plan.anatomy.heightCm / 175;
    switch (m_artefact) {
    case Artefact::ValveLeak:
        drive.valveLeak = size * size;
        break;
    case Artefact::LipsPart:
        drive.lipLeak = 4 * size * size * size * strengthFrom(0.04);
        break;
    case Artefact::GlottisCloses:
        drive.glottisResistance = 500 * std::pow(strengthFrom(0.015), 2);
        break;
    case Artefact::Voice:
        drive.voicePressure = 0.05 / size * strengthFrom(0) * std::sin(2 * pi * 140 / size * sinceS);
        break;
    case Artefact::Cough:
        drive.musclePressure += 0.8 * (ease((sinceS - 0.04) / 0.05) - ease((sinceS - 0.12) / 0.15));
        break;
    case Artefact::None:
        break;
    }
}

MouthSample SimulatedSubject::sensed(const MouthSample& ofSubject) const
{
    MouthSample sample = m_plan.attachment == Attachment::Subject ? ofSubject : MouthSample{0, 0};
    if (m_plan.attachment == Attachment::Manometer) {
        sample.pressure = 1;
    } else if (m_plan.attachment == Attachment::Syringe) {
        // Out and in by turns, each stroke taking 3 s and followed by a second of rest.
        const double strokeS = std::fmod(m_nowS, 4);
        const int direction = std::fmod(m_nowS, 8) < 4 ? 1 : -1;
        sample.flow = strokeS < 3 ? direction * pi / 2 * std::sin(pi * strokeS / 3) : 0;
        sample.pressure = 0.05 * sample.flow;
    }
    return m_plan.sensorErrors ? MouthSample{0.95 * sample.pressure + 0.03, 1.06 * sample.flow - 0.04} : sample;
}

double SimulatedSubject::convert(double value, double noise)
{
    const double count = std::round((value + m_plan.noise * noise * m_normal(m_random)) / fullScale * fullScaleCount);
    return std::clamp<double>(count, -fullScaleCount, fullScaleCount - 1) * fullScale / fullScaleCount;
}

MouthSignals simulateExperiment(const SubjectPlan& plan, const OcclusionSettings& settings)
{
    Experiment experiment(settings);
    SimulatedSubject subject(plan, experiment.settings().intervalS());
    BreathTracker tracker(experiment.settings().intervalS());
    ClosureRequest last{.train = {.count = 0}};
    for (std::int64_t now = 0; !experiment.isFinished(); ++now) {
        const MouthSample sample = subject.next(last.train.isClosedAt(now - last.first));
        last = experiment.next(sample, tracker, tracker.next(sample)).value_or(last);
    }
    return experiment.recorded(); // A copy, without the room that was kept for a long run.
}

} // namespace pulmo
