#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// Gives trials that join a test with the room's factor for expiration that factor too: a mixture would spoil
/// repeatability and hide a bronchodilator response. Returns a sentence on each correction that is not as it came.
QStringList fitBtpsTo(const Test& stored, std::vector<Trial>& incoming);

} // namespace pulmo
