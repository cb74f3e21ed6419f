#pragma once

#include "core/archive/Database.h"
#include "core/records/Progress.h"

namespace pulmo {

// Each row of a table with clinical values carries a checksum of its cells, so that a changed value is noticed.
// Empty cells do not count, so a new column changes no checksum. Nor do blobs, which have checks of their own.

struct CheckedTable {
    QString name;
    QStringList keys;
};

inline constexpr int firstFormatWithChecksums = 9;

const std::vector<CheckedTable>& checkedTables();

// `row` holds every column that is not NULL, its keys first.
void insertChecked(Database& database, const QString& table, Fields row);
void upsertChecked(Database& database, const QString& table, Fields row);
/// Returns how many rows met the condition. A row that was damaged stays marked so. It serves any other table too.
int updateChecked(Database& database, const QString& table, const Fields& changes, const QString& condition,
                  const QVariantList& values);

/// `row` holds all the columns of one table, and no others.
bool isIntact(const QSqlRecord& row);
/// `take` must not use the connection.
void forEachDamagedRow(Database& database, const QString& table, const std::function<void(const QSqlRecord&)>& take);
/// For the rows that were written before there were checksums.
void addChecksums(Database& database, const Progress& progress);

} // namespace pulmo
