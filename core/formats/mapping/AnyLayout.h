#pragma once

#include "core/formats/text/TableLayout.h"

namespace pulmo {

/// Where a table lies whose headings are all unknown, by the shape of its rows alone. `headerLine` overrules that: it
/// counts from 1, and 0 says that there is no header. Throws InputError if no rows are left.
TableLayout findAnyTable(QStringView text, std::optional<int> headerLine = {});

} // namespace pulmo
