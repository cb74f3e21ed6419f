#pragma once

#include "devices/transport/SimulatorCable.h"

namespace pulmo {

class SimulatedBreath;

/// A device as its real driver meets it. It runs for as long as it exists, on a thread with an event loop.
class DeviceSimulator {
public:
    virtual ~DeviceSimulator() = default;

    virtual SimulatorCable& cable() = 0;
    /// Such as "A simulated station".
    virtual QString describe() const = 0;
    /// Null unless it is a flow sensor.
    virtual SimulatedBreath* mouthpiece() { return nullptr; }
};

} // namespace pulmo
