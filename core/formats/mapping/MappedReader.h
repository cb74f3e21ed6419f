#pragma once

#include "core/formats/lists/Lists.h"
#include "core/formats/mapping/SourceTable.h"

namespace pulmo {

// Each function throws InputError. What a file states of its units and its rate is never overruled: it is refused.

FileContents readMappedTests(const SourceTable& table, const ColumnMapping& mapping, const ReadOptions& options = {});
List readMappedList(const SourceTable& table, const ColumnMapping& mapping, std::optional<DateOrder> order = {});

/// The files of a watched folder that only a saved mapping lets in, such as "*.csv". None if no mapping could.
QStringList watchedTablePatterns(const std::vector<ColumnMapping>& saved);

/// The one of these that was saved for the headings of that file. Null if there is none, or if the file is no table or
/// cannot be read. Throws InputError only if there are several.
std::shared_ptr<const ColumnMapping> mappingForFile(const QString& path, const std::vector<ColumnMapping>& saved);

} // namespace pulmo
