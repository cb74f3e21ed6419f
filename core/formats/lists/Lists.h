#pragma once

#include "core/formats/Readers.h"
#include "core/records/Progress.h"

namespace pulmo {

class Table;

// Tables that people keep: lists of patients, and diaries of home measurements.

enum class ListKind { Patients, Diary };

constexpr auto keysOf(ListKind /*tag*/)
{
    return std::to_array<Key<ListKind>>({{ListKind::Patients, "patients"}, {ListKind::Diary, "diary"}});
}

/// A patient, or one measurement as a result-only test, or why the row cannot be used.
struct ListRow {
    int line = 0;
    Patient patient; ///< Of a diary: whom the row names, if anyone.
    Timestamp takenAt;
    IndexValues values;
    QString refusal;
    int earlierAlike = 0; ///< Rows above it with the same day and values, and no clock to tell them apart.
};

struct List {
    ListKind kind = ListKind::Patients;
    std::vector<ListRow> rows;
    QStringList notes;          ///< What was assumed.
    std::vector<Unit> units;    ///< Of a diary's columns of measurements.
    bool namesOwner = false;    ///< Whether a diary says, outside its columns, whose it is.
    QString sheet;              ///< The name of the workbook's sheet that was read.
    bool followsColumn = false; ///< Whether ReadOptions::column named one of its columns.
};

inline constexpr qint64 listSizeLimit = 8LL << 20;
inline constexpr std::size_t mostListRows = 50'000;

/// By its headings. Missing for a recording, and for any other file. With no sheet chosen among several, that of the
/// first which is a list.
std::optional<ListKind> listKindOf(const QString& path, const ReadOptions& options = {});

// Of the options, these go by the order of dates, the sheet, and the column, which says that one such as "Value" is
// PEF. They throw InputError, with a question if one of those is left open.

/// A table in text or in a workbook, or a diary in JSON.
List readList(const QByteArray& bytes, const ReadOptions& options = {});
List readListTable(Table table, const ReadOptions& options);
/// Also Apple Health's exports, which are read as a stream. Throws Error if `progress` stops that.
List readListFile(const QString& path, const ReadOptions& options = {}, const Progress& progress = {});

} // namespace pulmo
