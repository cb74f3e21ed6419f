#pragma once

#include "core/formats/text/TableLayout.h"

namespace pulmo {

/// The table of a text export of LabChart or BIOPAC. Their headers take many rows, some of which hold numbers.
/// Missing for any other text.
std::optional<TableLayout> recorderLayout(QStringView text);

} // namespace pulmo
