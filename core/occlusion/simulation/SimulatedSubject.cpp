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

SubjectPlan withRealBreathing(SubjectPlan plan)
{
    plan.irregular = true;
    plan.turbulence = 0.02;
    plan.resistanceScatter = 0.1;
    return plan;
}

SubjectPlan withRealShutter(SubjectPlan plan)
{
    plan.valveTimeS = 0.012;
    plan.closingLagS = 0.012;
    plan.openingLagS = 0.036;
    plan.pressureDelayS = 0.010;
    plan.pressureResponseS = 0.006;
    return plan;
}

SimulatedSubject::SimulatedSubject(const SubjectPlan& plan, double intervalS)
    : m_plan(plan), m_stepsPerSample(static_cast<int>(std::lround(intervalS / stepS))), m_model(Airways(plan.anatomy)),
      m_pressureFilter(0.4 / intervalS, 1 / stepS), m_flowFilter(m_pressureFilter), m_random(plan.seed),
      m_usualPeriodS(byHeight(plan.anatomy.heightCm, 2.4, 4)),
      m_usualResistance(Airways(plan.anatomy).totalResistance()),
      m_delayedPressures(static_cast<std::size_t>(std::lround(plan.pressureDelayS / stepS)))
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
        const MouthSample atSensors = sensed(atMouthpiece(nextDrive()));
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
    drive.glottisResistance += m_addedResistance;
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
        if (m_plan.resistanceScatter > 0) {
            // It is the glottis that varies, and that cannot open further than to no resistance.
            const double widest = -0.1 / std::pow(m_plan.anatomy.heightCm / 175, 2.5);
            m_addedResistance = std::max(m_plan.resistanceScatter * m_usualResistance * m_normal(m_random), widest);
        }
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

MouthSample SimulatedSubject::atMouthpiece(const Drive& drive)
{
    MouthSample sample{0, 0};
    if (m_plan.attachment == Attachment::Subject) {
        sample = m_model.step(drive);
    } else if (m_plan.attachment == Attachment::Manometer) {
        sample.pressure = 1;
    } else if (m_plan.attachment == Attachment::Resistor) {
        constexpr double blowerKpa = 0.6;
        sample.flow =
            blowerKpa / (simulatedResistor + 1 / drive.valveConductance() + ForwardModel::flowSensor.resistance);
        sample.pressure = blowerKpa - simulatedResistor * sample.flow;
    } else if (m_plan.attachment == Attachment::Syringe) {
        // Out and in by turns, each stroke taking 3 s and followed by a second of rest.
        const double strokeS = std::fmod(m_nowS, 4);
        const int direction = std::fmod(m_nowS, 8) < 4 ? 1 : -1;
        sample.flow = strokeS < 3 ? direction * pi / 2 * std::sin(pi * strokeS / 3) : 0;
        sample.pressure = 0.05 * sample.flow;
    }
    return sample;
}

MouthSample SimulatedSubject::sensed(MouthSample sample)
{
    if (m_plan.turbulence > 0 && m_plan.attachment == Attachment::Subject) {
        constexpr double eddyS = 0.005;
        m_eddy += std::sqrt(2 * stepS / eddyS) * m_normal(m_random) - m_eddy * stepS / eddyS;
        sample.flow *= 1 + m_plan.turbulence * m_eddy;
    }
    if (m_plan.pressureResponseS > 0) {
        m_slowPressure += (sample.pressure - m_slowPressure) * stepS / (m_plan.pressureResponseS + stepS);
        sample.pressure = m_slowPressure;
    }
    if (!m_delayedPressures.empty()) {
        m_delayedPressures.push_back(sample.pressure);
        sample.pressure = m_delayedPressures.front();
        m_delayedPressures.pop_front();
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
    return simulateExperiment(plan, settings, {});
}

MouthSignals simulateExperiment(const SubjectPlan& plan, const OcclusionSettings& settings, const StationTiming& timing)
{
    Experiment experiment(settings, timing);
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
