#include "core/clinic/backup/RestoreEffects.h"

namespace pulmo {

namespace {

QString labelIn(const Inventory& inventory, const QString& patientId)
{
    return inventory.patientLabels.value(inventory.mergedInto.value(patientId, patientId));
}

RestoreEffects::LostTest lostTest(const Inventory& present, const QString& id)
{
    const Inventory::TestLine line = present.tests.value(id);
    return {id, labelIn(present, line.patientId), line.kind, line.takenAt};
}

/// The others are carried over, or listed in another way, or change nothing that lasts.
bool isUndoneChange(const AuditEntry& entry, const Inventory& restored)
{
    static const QStringList others{"key-issued",   "key-revoked",     "new-patient",    "new-unit",
                                    "physicians",   "send-taken-back", "server-started", "server-stopped",
                                    "unit-contact", "unit-returned"};
    const bool isChange = entry.action == AuditAction::Change || entry.action == AuditAction::Acknowledge ||
                          entry.action == AuditAction::Merge;
    return isChange && !others.contains(entry.detail) &&
           (entry.testId.isEmpty() || restored.tests.contains(entry.testId)) &&
           (entry.patientId.isEmpty() || !entry.testId.isEmpty() || !labelIn(restored, entry.patientId).isEmpty());
}

QStringList accessGivenSince(const Inventory& present, const Inventory& restored)
{
    QStringList lines;
    for (const Account& account : present.accounts) {
        const Account before = restored.accounts.value(account.id);
        if (before.id.isEmpty()) {
            lines << Text::tr("The account %1 will be gone.").arg(account.login);
        } else if (std::ranges::any_of(account.roles,
                                       [&](AccountRole role) { return account.holds(role) && !before.holds(role); })) {
            lines << Text::tr("The account %1 loses the roles or the activation that it got since.").arg(account.login);
        }
        if (!before.id.isEmpty() && before.login != account.login) {
            lines << Text::tr("The account %1 signs in as %2.").arg(account.login, before.login);
        }
    }
    for (const QString& serial : present.serials) {
        if (!restored.serials.contains(serial)) {
            lines << Text::tr("The device %1 must be registered again.").arg(serial);
        } else if (present.keys.contains(serial) && !restored.keys.contains(serial)) {
            lines << Text::tr("The device %1 needs a new key.").arg(serial);
        }
    }
    return lines;
}

} // namespace

void listUndone(const Inventory& present, const Inventory& restored, RestoreEffects& effects)
{
    for (auto test = present.tests.keyBegin(); test != present.tests.keyEnd(); ++test) {
        if (!restored.tests.contains(*test)) {
            effects.tests.push_back(lostTest(present, *test));
        }
    }
    for (const auto& [key, signature] : present.signatures) {
        const auto kept = restored.signatures.find(key);
        if (kept == restored.signatures.end() || kept->second.signedAt != signature.signedAt) {
            effects.signatures.push_back({lostTest(present, key.first), signature.signer, signature.signedAt});
        }
    }
    for (auto patient = present.patientLabels.begin(); patient != present.patientLabels.end(); ++patient) {
        if (!restored.patientLabels.contains(patient.key())) {
            effects.patients << patient.value();
        }
    }
    effects.patients.sort();
    for (const AuditEntry& entry : present.laterChanges) {
        if (isUndoneChange(entry, restored)) {
            effects.changes.push_back({entry, labelIn(present, entry.patientId)});
        }
    }
    effects.access = accessGivenSince(present, restored);
}

} // namespace pulmo
