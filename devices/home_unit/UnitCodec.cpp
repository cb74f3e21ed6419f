#include "devices/home_unit/UnitCodec.h"

#include "core/records/Error.h"

namespace pulmo::home_unit {

QString describeSilence(bool hasHeardBytes)
{
    return hasHeardBytes
               ? Text::tr("The device on this port is not a home unit, or its cable is faulty.")
               : Text::tr("Nothing answers on this port. Check that the unit is on, and that this is its port.");
}

QString describeOtherVersion(int version)
{
    return Text::tr("The unit speaks version %1 of the protocol, and PulmoDesk version %2.")
        .arg(version)
        .arg(protocolVersion);
}

} // namespace pulmo::home_unit
