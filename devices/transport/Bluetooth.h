#pragma once

#include "devices/transport/ByteStream.h"

namespace pulmo {

/// Why Bluetooth cannot be used on this computer. Empty if it can.
QString bluetoothProblem();

/// The serial port profile (RFCOMM) of the device with that address. Throws Error if it is no address.
std::unique_ptr<ByteStream> bluetoothStream(const QString& address);

/// Searches until the adapter is done, or until `goesOn` says no. Throws Error.
std::vector<PortEntry> nearbyBluetoothDevices(const std::function<bool()>& goesOn);

} // namespace pulmo
