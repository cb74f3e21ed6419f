#include "core/occlusion/simulation/ForwardModel.h"

namespace pulmo {
namespace {

constexpr double halfStepS = ForwardModel::stepS / 2;

} // namespace

ForwardModel::Companion::Companion(const Branch& branch)
    : inertial(branch.inertance / halfStepS), elastic(branch.elastance * halfStepS),
      resistance(branch.resistance + inertial + elastic)
{
}

ForwardModel::ForwardModel(const Airways& airways) : m_glottis(airways.glottis), m_tissue(airways.tissue)
{
    for (const Airways::Rung& rung : airways.rungs) {
        const Companion wall(rung.wall.value_or(Branch()));
        m_nodes.push_back(
            {Companion(rung.towardsMouth), wall, rung.wall ? 1 / wall.resistance : 0, rung.gasCompliance / halfStepS});
    }
    for (std::size_t i = 0; i < m_bodies.size(); ++i) {
        const double gasConductance = airways.viscoelastic[i].compliance / halfStepS;
        m_bodies[i] = {gasConductance, 1 / (gasConductance + 1 / airways.viscoelastic[i].resistance)};
    }
    factorise();
}

void ForwardModel::factorise()
{
    double inward = m_tissue.resistance + m_bodies[0].resistance + m_bodies[1].resistance;
    for (std::size_t i = m_nodes.size(); i-- > 0;) {
        Node& node = m_nodes[i];
        node.inwardConductance = 1 / inward;
        node.resistance = 1 / (node.inwardConductance + node.gasConductance + node.wallConductance);
        inward = node.resistance + node.towardsMouth.resistance + (i == m_glottis ? m_glottisResistance : 0);
    }
    m_portResistance = inward;
}

MouthSample ForwardModel::step(const Drive& drive)
{
    if (drive.glottisResistance != m_glottisResistance) {
        m_glottisResistance = drive.glottisResistance;
        factorise();
    }
    // Towards the mouth: all that lies deeper is one source behind one resistance.
    double source = drive.musclePressure + m_tissue.source();
    for (const Body& body : m_bodies) {
        source -= body.resistance * body.gasConductance * body.pressure;
    }
    for (std::size_t i = m_nodes.size(); i-- > 0;) {
        Node& node = m_nodes[i];
        node.inwardSource = source;
        const double stored = node.gasConductance * node.pressure - node.wallConductance * node.wall.source();
        const double own =
            node.resistance * stored + node.towardsMouth.source() + (i == m_glottis ? drive.voicePressure : 0);
        source = node.resistance * node.inwardConductance * source + own;
    }

    const double outward = 1 / (1 / drive.valveConductance() + m_sensor.resistance);
    const double pressure =
        (source / m_portResistance - outward * m_sensor.source()) / (1 / m_portResistance + outward + drive.lipLeak);
    const double sensorFlow = outward * (pressure + m_sensor.source());
    m_sensor.advance(sensorFlow);

    // And back: each node's pressure gives the flow that reaches it from the next.
    double flow = sensorFlow + drive.lipLeak * pressure;
    for (Node& node : m_nodes) {
        const double stored = node.gasConductance * node.pressure - node.wallConductance * node.wall.source();
        const double middle = node.resistance * (node.inwardConductance * node.inwardSource + stored - flow);
        node.towardsMouth.advance(flow);
        node.wall.advance(node.wallConductance * (middle + node.wall.source()));
        node.pressure = 2 * middle - node.pressure;
        flow = node.inwardConductance * (node.inwardSource - middle);
    }
    m_tissue.advance(flow);
    for (Body& body : m_bodies) {
        body.pressure = 2 * body.resistance * (flow + body.gasConductance * body.pressure) - body.pressure;
    }
    return {pressure, sensorFlow};
}

} // namespace pulmo
