#pragma once

#include "app/cli/Command.h"
#include "core/formats/mapping/ColumnMapping.h"

namespace pulmo::cli {

Command mappingCommand();
void listMappings(const Call& call);

/// For any command that takes a table.
QCommandLineOption mappingFlag();
/// The one that --mapping names, from the call's archive. Null without the flag.
std::shared_ptr<const ColumnMapping> mappingOf(const Call& call);
/// Those by which an import reads a file with the same headings. None if a flag says what the columns are.
std::vector<ColumnMapping> mappingsToOffer(const Call& call, Clinic& clinic);

} // namespace pulmo::cli
