#pragma once

#include "core/formats/text/TableLayout.h"

namespace pulmo {

// The headings of a recording at the mouth, whose words a logger may have joined: "MouthPressureHighGain".

bool isValveHeading(const Heading& heading);

/// The columns that most plainly hold that quantity. A pressure that is named for another place, such as the room or
/// the oesophagus, is never among them.
std::vector<std::size_t> mouthColumns(const std::vector<Column>& columns, Dimension dimension);

} // namespace pulmo
