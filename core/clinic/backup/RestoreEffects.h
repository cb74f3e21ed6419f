#pragma once

#include "core/archive/Inventory.h"

namespace pulmo {

/// What a restore does to the work that was done since the backup.
struct RestoreEffects {
    struct LostTest {
        QString id;
        QString patient; ///< Empty for the Unassigned tray.
        std::optional<TestKind> kind;
        Timestamp takenAt;
    };
    struct LostSignature {
        LostTest test;
        QString signer;
        Timestamp signedAt;
    };
    struct LostChange {
        AuditEntry entry;
        QString patient;
    };

    QDateTime backupTime; ///< Of its last audit entry. A file's own date changes when it is copied.

    // Undone.
    std::vector<LostTest> tests;
    std::vector<LostSignature> signatures;
    QStringList patients;
    std::vector<LostChange> changes; ///< Of what the backup holds too.
    QStringList access;              ///< A sentence for each account, right, unit and key that was given since.

    // A sentence for each.
    QStringList carriedOver;
    QStringList notCarriedOver;
};

/// Adds what is undone. `restored` is the backup with all that was carried over into it.
void listUndone(const Inventory& present, const Inventory& restored, RestoreEffects& effects);

} // namespace pulmo
