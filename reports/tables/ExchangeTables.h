#pragma once

#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/importing/ListImport.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

TextTable outboxTable(const std::vector<OutboxLine>& lines);

/// The first rows of a list with what becomes of each. Those that need a look come first.
TextTable listTable(const List& list, const std::vector<RowOutcome>& outcomes, std::size_t most);
/// The count of each outcome.
QString describeOutcomes(const std::vector<RowOutcome>& outcomes);

} // namespace pulmo
