#pragma once

#include "core/formats/curves/Channels.h"
#include "core/formats/text/Table.h"

namespace pulmo {

/// A valve's state may be spelled out, and is then 0 or 1. A column of clock times gives seconds from its first.
Channels channelsOf(const std::shared_ptr<const Table>& table);

/// One for each block of a LabChart export, and one for any other table. Throws InputError.
std::vector<Channels> blocksOf(const QString& text, const std::function<Table(const QString& block)>& tableOf);

/// "09:30:00.002", or that after a date in ISO 8601.
bool isClockTime(const QString& cell);

} // namespace pulmo
