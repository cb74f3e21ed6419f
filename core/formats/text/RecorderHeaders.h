#pragma once

#include "core/formats/text/TableLayout.h"

namespace pulmo {

/// The table of a text export of LabChart or BIOPAC. Their headers take many rows, some of which hold numbers.
/// Missing for any other text.
std::optional<TableLayout> recorderLayout(QStringView text);

/// The blocks of a LabChart export, each with its header. Empty for any other text. Throws InputError for over 200.
std::vector<QStringView> labChartBlocks(QStringView text);

} // namespace pulmo
