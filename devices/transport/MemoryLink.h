#pragma once

#include "devices/transport/SimulatorCable.h"

// A link between a simulator and a driver in one program, which needs nothing of the operating system. The two ends
// may live on different threads. Like a serial port, it has room for one driver.

namespace pulmo {

/// Its port() is an address of its own, which starts with `memoryPrefix`.
std::unique_ptr<SimulatorCable> newMemoryCable();
/// The driver's end.
std::unique_ptr<ByteStream> memoryStream(const QString& address);

} // namespace pulmo
