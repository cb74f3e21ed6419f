#pragma once

#include "core/occlusion/Experiment.h"
#include "core/occlusion/simulation/ForwardModel.h"
#include "core/signal/Butterworth.h"

#include <deque>
#include <random>

namespace pulmo {

enum class Condition { Healthy, Narrowed, PeripherallyNarrowed, Stiff };

constexpr auto keysOf(Condition /*tag*/)
{
    return std::to_array<Key<Condition>>({{Condition::Healthy, "healthy"},
                                          {Condition::Narrowed, "narrowed"},
                                          {Condition::PeripherallyNarrowed, "peripheral"},
                                          {Condition::Stiff, "stiff"}});
}

enum class Artefact { None, ValveLeak, LipsPart, GlottisCloses, Voice, Cough };

constexpr auto keysOf(Artefact /*tag*/)
{
    return std::to_array<Key<Artefact>>({{Artefact::None, "none"},
                                         {Artefact::ValveLeak, "valve-leak"},
                                         {Artefact::LipsPart, "lips"},
                                         {Artefact::GlottisCloses, "glottis"},
                                         {Artefact::Voice, "voice"},
                                         {Artefact::Cough, "cough"}});
}

/// What is at the mouthpiece. The syringe holds 3 L and the manometer 1 kPa. The resistor has a blower behind it.
enum class Attachment { Subject, Nobody, Syringe, Manometer, Resistor };

constexpr auto keysOf(Attachment /*tag*/)
{
    return std::to_array<Key<Attachment>>({{Attachment::Subject, "subject"},
                                           {Attachment::Nobody, "nobody"},
                                           {Attachment::Syringe, "syringe"},
                                           {Attachment::Manometer, "manometer"},
                                           {Attachment::Resistor, "resistor"}});
}

inline constexpr double simulatedResistor = 1; ///< In kPa·s/L.

inline constexpr double childHeightCm = 110;
inline constexpr Range simulatedHeightsCm{80, 210};

Anatomy anatomyOf(double heightCm, Condition condition);

struct SubjectPlan {
    Anatomy anatomy;
    Attachment attachment = Attachment::Subject;
    double noise = 1;       ///< Times 0.002 kPa and 0.003 L/s.
    bool irregular = false; ///< Breaths vary in depth and length, with pauses and a heartbeat.
    Artefact artefact = Artefact::None;
    double artefactChance = 1; ///< For each closure.
    bool sensorErrors = false; ///< Offsets and gains that zeroing and calibration take out.
    double valveTimeS = 0.008;
    double closingLagS = 0.001; ///< From the command until the valve starts to move.
    double openingLagS = 0.001;
    double pressureDelayS = 0;    ///< Behind the flow.
    double pressureResponseS = 0; ///< The time constant of the pressure sensor and its tube.
    double turbulence = 0;        ///< The scatter of the flow, as a share of it.
    double resistanceScatter = 0; ///< The SD of the resistance from breath to breath, as a share of it.
    std::uint32_t seed = 1;
};

/// The same lungs in a person who breathes irregularly and whose resistance varies, as in recordings of real people.
SubjectPlan withRealBreathing(SubjectPlan plan);
/// With the lags and the slow pressure of the one commercial shutter whose recordings were at hand.
SubjectPlan withRealShutter(SubjectPlan plan);
inline bool hasRealShutter(const SubjectPlan& plan)
{
    return plan.pressureResponseS > 0;
}

/// The forward model as a person who breathes through the valve, seen through filters and a 12-bit converter.
class SimulatedSubject {
public:
    static constexpr double fullScale = 2.5;
    static constexpr int fullScaleCount = 2048;

    SimulatedSubject(const SubjectPlan& plan, double intervalS);

    /// The sample at this instant. The command then holds for one interval.
    MouthSample next(bool closed);
    /// Counted from 1 by the muscles, which a trigger cannot see.
    int breath() const { return m_breath; }

private:
    Drive nextDrive();
    double musclePressure();
    void addArtefact(Drive& drive) const;
    MouthSample atMouthpiece(const Drive& drive);
    MouthSample sensed(MouthSample sample);
    double convert(double value, double noise);

    SubjectPlan m_plan;
    int m_stepsPerSample;
    ForwardModel m_model;
    Butterworth m_pressureFilter;
    Butterworth m_flowFilter;
    std::mt19937 m_random;
    std::normal_distribution<double> m_normal;
    MouthSample m_filtered{0, 0};

    double m_usualPeriodS;
    double m_usualEffort;
    double m_usualResistance;
    double m_nowS = 0;
    int m_breath = 0;
    double m_breathStartS = 0;
    double m_periodS = 0;
    double m_pauseS = 0;
    double m_effort = 0;
    double m_addedResistance = 0; ///< In this breath.
    double m_eddy = 0;
    double m_slowPressure = 0;
    std::deque<double> m_delayedPressures;

    bool m_closed = false;
    double m_commandS = -1;
    double m_closedS = -1;
    double m_valveTravel = 0;
    Artefact m_artefact = Artefact::None;
};

/// A whole run with no link between the trigger and the valve.
MouthSignals simulateExperiment(const SubjectPlan& plan, const OcclusionSettings& settings);
/// The same on a station whose timing is known.
MouthSignals simulateExperiment(const SubjectPlan& plan, const OcclusionSettings& settings,
                                const StationTiming& timing);

} // namespace pulmo
