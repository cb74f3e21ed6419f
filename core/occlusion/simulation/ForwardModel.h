#pragma once

#include "core/occlusion/MouthSignals.h"
#include "core/occlusion/simulation/Airways.h"

namespace pulmo {

/// What acts on the model during one step.
struct Drive {
    double musclePressure = 0;
    double valveOpening = 1;      ///< From 0 to 1.
    double valveLeak = 1e-4;      ///< The conductance of the shut valve.
    double lipLeak = 0;           ///< A conductance from the mouth to the room, past the flow sensor.
    double glottisResistance = 0; ///< On top of the usual.
    double voicePressure = 0;     ///< A source at the glottis.

    double valveConductance() const { return valveOpening * valveOpening / 0.01 + valveLeak; }
};

/// Solves the ladder, behind a valve and a flow sensor, in time. The implicit midpoint rule stays stable with the
/// tiny time constants of the last generations, and one sweep to the mouth and back solves each step.
class ForwardModel {
public:
    static constexpr double stepS = 50e-6;
    static constexpr Branch flowSensor{0.04, 0.0002};

    /// Starts from rest.
    explicit ForwardModel(const Airways& airways);

    /// The drive and the result are those at the middle of the step.
    MouthSample step(const Drive& drive);

private:
    /// A branch over half a step: a resistance in series with a source that its state sets.
    struct Companion {
        double inertial = 0;
        double elastic = 0;
        double resistance = 0;
        double flow = 0;
        double pressure = 0;

        Companion() = default;
        explicit Companion(const Branch& branch);
        double source() const { return inertial * flow - pressure; }
        void advance(double middleFlow)
        {
            flow = 2 * middleFlow - flow;
            pressure += 2 * elastic * middleFlow;
        }
    };
    struct Node {
        Companion towardsMouth;
        Companion wall;
        double wallConductance = 0;
        double gasConductance = 0;
        double pressure = 0;
        // What the node sees towards the lungs, and of everything but the branch to the mouth.
        double inwardConductance = 0;
        double inwardSource = 0;
        double resistance = 0;
    };
    struct Body {
        double gasConductance = 0;
        double resistance = 0;
        double pressure = 0;
    };

    void factorise();

    std::vector<Node> m_nodes;
    std::size_t m_glottis;
    double m_glottisResistance = 0;
    Companion m_tissue;
    std::array<Body, 2> m_bodies;
    Companion m_sensor{flowSensor};
    double m_portResistance = 0;
};

} // namespace pulmo
