#include "core/archive/Inventory.h"

#include "core/archive/Columns.h"
#include "core/archive/stores/AccountStore.h"

namespace pulmo {

namespace {

using InventoryReader = void (*)(Database&, Inventory&);

QString textAt(const QSqlRecord& row, int column)
{
    return row.value(column).toString();
}

QDateTime instantAt(const QSqlRecord& row, int column)
{
    return QDateTime::fromString(textAt(row, column), Qt::ISODateWithMs);
}

void listPatients(Database& database, Inventory& found)
{
    database.each("SELECT p.id, family_name, given_name, issuer, value FROM patients p LEFT JOIN patient_identifiers i "
                  "ON i.patient_id = p.id AND i.position = 0",
                  {}, [&](const QSqlRecord& row) {
                      Patient patient{textAt(row, 0), textAt(row, 1), textAt(row, 2)};
                      if (!row.isNull(4)) {
                          patient.identifiers.append({textAt(row, 3), textAt(row, 4)});
                      }
                      found.patientLabels[patient.id] = patient.label();
                  });
    database.each("SELECT id, patient_id FROM merged_patients", {},
                  [&](const QSqlRecord& row) { found.mergedInto[textAt(row, 0)] = textAt(row, 1); });
}

void listTests(Database& database, Inventory& found)
{
    database.each("SELECT id, patient_id, kind, taken_at FROM tests", {}, [&](const QSqlRecord& row) {
        found.tests[textAt(row, 0)] = {textAt(row, 1), TestKind(textAt(row, 2)), Timestamp::fromIso(textAt(row, 3))};
    });
}

void listSignatures(Database& database, Inventory& found)
{
    database.each("SELECT test_id, version, signer, signed_at FROM signatures", {}, [&](const QSqlRecord& row) {
        found.signatures[{textAt(row, 0), row.value(1).toInt()}] = {textAt(row, 2), Timestamp::fromIso(textAt(row, 3))};
    });
}

void listAccounts(Database& database, Inventory& found)
{
    AccountStore store(database);
    for (const Account& account : store.all()) {
        found.passwordHashes[account.id] = store.passwordHash(account.id);
        found.accounts[account.id] = account;
    }
}

void listPhysicians(Database& database, Inventory& found)
{
    database.each("SELECT patient_id, account_id FROM patient_physicians WHERE until_ms IS NULL ORDER BY account_id",
                  {}, [&](const QSqlRecord& row) { found.physicians[textAt(row, 0)] << textAt(row, 1); });
}

void listKeys(Database& database, Inventory& found)
{
    database.each("SELECT serial, key_hash, broker_hash FROM device_keys", {}, [&](const QSqlRecord& row) {
        found.keys[textAt(row, 0)] = {textAt(row, 1), textAt(row, 2)};
    });
}

void listUnits(Database& database, Inventory& found)
{
    found.serials = firstColumn(database.run("SELECT serial FROM devices ORDER BY serial"));
    database.each("SELECT serial, patient_id, assigned_at, removed_at FROM device_patients", {},
                  [&](const QSqlRecord& row) {
                      found.loans[{textAt(row, 0), textAt(row, 1)}] = {instantAt(row, 2), instantAt(row, 3)};
                  });
}

void listEndedParcels(Database& database, Inventory& found)
{
    database.each("SELECT id, state, ended_at FROM outbox WHERE ended_at IS NOT NULL", {}, [&](const QSqlRecord& row) {
        if (const std::optional<DeliveryState> state = keyFrom<DeliveryState>(row.value(1))) {
            found.endedParcels[textAt(row, 0)] = {*state, Timestamp::fromIso(textAt(row, 2))};
        }
    });
}

void listCopies(Database& database, Inventory& found)
{
    if (database.tables().contains("archive_copies")) {
        found.copies = CopyStore(database).all();
    }
}

constexpr auto inventoryReaders =
    std::to_array<std::pair<ArchivePart, InventoryReader>>({{ArchivePart::Patients, listPatients},
                                                            {ArchivePart::Tests, listTests},
                                                            {ArchivePart::Signatures, listSignatures},
                                                            {ArchivePart::Accounts, listAccounts},
                                                            {ArchivePart::Physicians, listPhysicians},
                                                            {ArchivePart::Keys, listKeys},
                                                            {ArchivePart::Units, listUnits},
                                                            {ArchivePart::Outbox, listEndedParcels},
                                                            {ArchivePart::Copies, listCopies}});

/// Newest first. An entry's hash covers all before it, so two trails agree up to the last hash that they share.
void listLaterChanges(Database& backup, Database& present, std::vector<AuditEntry>& changes)
{
    for (qint64 below = std::numeric_limits<qint64>::max();;) {
        const std::vector<QSqlRecord> page =
            present.run("SELECT action, patient_id, test_id, detail, note, actor, at, number, hash FROM audit WHERE "
                        "number < ? ORDER BY number DESC LIMIT 64",
                        {below});
        if (page.empty()) {
            return;
        }
        for (const QSqlRecord& row : page) {
            below = row.value(7).toLongLong();
            if (backup.scalar("SELECT hash FROM audit WHERE number = ?", {below}).toString() == textAt(row, 8)) {
                return;
            }
            const AuditAction action = keyFrom<AuditAction>(row.value(0)).value_or(AuditAction::Change);
            if (action >= AuditAction::Change) {
                changes.push_back({action, textAt(row, 1), textAt(row, 2), textAt(row, 3), textAt(row, 4),
                                   textAt(row, 5), instantAt(row, 6), below});
            }
        }
    }
}

/// A server that fails is not damaged, and may answer at the next try.
void readPart(const Database& database, Inventory& found, ArchivePart part, const std::function<void()>& read)
{
    try {
        read();
    } catch (const Error&) {
        if (database.isServer()) {
            throw;
        }
        found.unread.insert(part);
    }
}

} // namespace

Inventory Inventory::of(Database& database)
{
    Inventory found;
    for (const auto& reader : inventoryReaders) {
        readPart(database, found, reader.first, [&] { reader.second(database, found); });
    }
    return found;
}

Inventory Inventory::since(Database& backup, Database& present)
{
    Inventory found = of(present);
    readPart(present, found, ArchivePart::AuditTrail, [&] { listLaterChanges(backup, present, found.laterChanges); });
    std::ranges::reverse(found.laterChanges);
    return found;
}

Inventory Inventory::unreadable()
{
    Inventory nothing{{ArchivePart::AuditTrail}};
    for (const auto& reader : inventoryReaders) {
        nothing.unread.insert(reader.first);
    }
    return nothing;
}

void endLoan(Database& database, const QString& serial, const QString& patientId, const QDateTime& at)
{
    const Timestamp stamp{at.date(), at.time(), at.offsetFromUtc()};
    database.run("UPDATE device_patients SET removed_at = ? WHERE serial = ? AND patient_id = ?",
                 {stamp.toIso(), serial, patientId});
}

} // namespace pulmo
