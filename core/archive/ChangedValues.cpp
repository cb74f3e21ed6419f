#include "core/archive/Archive.h"
#include "core/archive/CheckedRows.h"

namespace pulmo {
namespace {

enum class Owner { Test, Trial, Patient, Lab, Order, Device };

/// Whose the row is, so that a person can find it.
std::pair<Owner, QString> ownerOf(const QString& table, const QSqlRecord& row)
{
    if (table == "tests" || table == "patients") {
        return {table == "tests" ? Owner::Test : Owner::Patient, row.value("id").toString()};
    }
    if (table == "studies" || table == "study_analyses" || table == "unfinished_runs" || table == "resistor_checks") {
        return {Owner::Lab, {}};
    }
    if (table == "patient_updates" || (table == "orders" && row.isNull("patient_id"))) {
        return {Owner::Order, {}};
    }
    for (const auto& [owner, column] :
         {std::pair{Owner::Test, "test_id"}, {Owner::Trial, "trial_id"}, {Owner::Patient, "patient_id"}}) {
        if (row.contains(column)) {
            return {owner, row.value(column).toString()};
        }
    }
    return {Owner::Device, row.value("device").toString()};
}

QString describeChangedValue(Database& database, const QString& table, Owner owner, QString id)
{
    switch (owner) {
    case Owner::Patient:
        return Text::tr("A value of patient %1 is not as it was stored (table %2).").arg(id, table);
    case Owner::Lab:
        return Text::tr("A record of the occlusion lab is not as it was stored (table %1).").arg(table);
    case Owner::Order:
        return Text::tr("An order or a patient update is not as it was stored. Restore a backup.");
    case Owner::Device:
        return Text::tr("A syringe check of %1 is not as it was stored.").arg(id);
    case Owner::Trial:
        id = database.scalar("SELECT test_id FROM trials WHERE id = ?", {id}).toString();
        break;
    case Owner::Test:
        break;
    }
    return Text::tr("A value of test %1 is not as it was stored (table %2).").arg(id, table);
}

} // namespace

QStringList Archive::changedValues()
{
    QStringList problems;
    for (const CheckedTable& table : checkedTables()) {
        std::vector<std::pair<Owner, QString>> owners;
        forEachDamagedRow(m_database, table.name,
                          [&](const QSqlRecord& row) { owners.push_back(ownerOf(table.name, row)); });
        for (const auto& [owner, id] : owners) {
            problems << describeChangedValue(m_database, table.name, owner, id);
        }
    }
    return problems;
}

} // namespace pulmo
