#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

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
    QStringList notes;       ///< What was assumed.
    std::vector<Unit> units; ///< Of a diary's columns of measurements.
    bool namesOwner = false; ///< Whether a diary says, outside its columns, whose it is.
};

inline constexpr qint64 listSizeLimit = 8LL << 20;
inline constexpr std::size_t mostListRows = 50'000;

/// By its headings. Missing for a recording, and for any other file.
std::optional<ListKind> listKindOf(const QString& path);

/// Throws InputError, with a question if the dates leave day and month open.
List readList(const QByteArray& bytes, std::optional<DateOrder> order = {});

} // namespace pulmo
