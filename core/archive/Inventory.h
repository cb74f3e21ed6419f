#pragma once

#include "core/archive/stores/CopyStore.h"
#include "core/records/Account.h"
#include "core/records/AuditEntry.h"
#include "core/records/OutgoingMessage.h"
#include "core/records/home/HomeDevice.h"

#include <map>

namespace pulmo {

enum class ArchivePart { AuditTrail, Patients, Tests, Signatures, Accounts, Physicians, Keys, Units, Outbox, Copies };

/// What a restore compares between the archive and a backup. It is read with no regard to checksums or to the format,
/// and part by part, so that a damaged archive gives what it still can.
struct Inventory {
    struct TestLine {
        QString patientId;
        std::optional<TestKind> kind;
        Timestamp takenAt;
    };
    struct SignatureLine {
        QString signer;
        Timestamp signedAt;
    };
    struct Loan {
        QDateTime assignedAt;
        QDateTime removedAt; ///< Not valid while the patient has the unit.
    };
    struct EndedParcel {
        DeliveryState state = DeliveryState::Delivered;
        Timestamp endedAt;
    };

    std::set<ArchivePart> unread;
    QMap<QString, QString> patientLabels;
    QMap<QString, QString> mergedInto;
    QMap<QString, TestLine> tests;
    std::map<std::pair<QString, int>, SignatureLine> signatures; ///< By test and version.
    QMap<QString, Account> accounts;
    QMap<QString, QString> passwordHashes;
    QMap<QString, QStringList> physicians; ///< By patient, sorted.
    QStringList serials;
    QMap<QString, KeyHashes> keys;
    std::map<std::pair<QString, QString>, Loan> loans; ///< By serial number and patient.
    QMap<QString, EndedParcel> endedParcels;
    std::vector<ArchiveCopy> copies;
    /// The changes in its audit trail since the last entry that it shares with the backup. Oldest first.
    std::vector<AuditEntry> laterChanges;

    bool has(ArchivePart part) const { return !unread.contains(part); }

    static Inventory of(Database& database);
    static Inventory since(Database& backup, Database& present);
    /// For a file that cannot even be opened.
    static Inventory unreadable();
};

/// Ends a patient's use of a unit at a time in the past.
void endLoan(Database& database, const QString& serial, const QString& patientId, const QDateTime& at);

} // namespace pulmo
