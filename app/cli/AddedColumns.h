#pragma once

#include "app/cli/Command.h"
#include "core/formats/text/Table.h"

#include <QJsonArray>

namespace pulmo::cli {

/// What a command adds to each row of a table.
struct AddedColumns {
    QStringList headings;
    /// A number, a word or null for each heading. It tells of the row's problems itself.
    std::function<QJsonArray(std::size_t row)> compute;
    /// Whether a column of the table holds numbers.
    std::function<bool(std::size_t column)> isNumeric;
};

/// Prints the table with them as CSV, or as "rows" within `json`. The columns of an earlier run are replaced.
void printWithColumns(const Call& call, const Table& table, const AddedColumns& added, QJsonObject json = {});

} // namespace pulmo::cli
