#pragma once

#include "core/clinic/backup/RestoreEffects.h"
#include "core/clinic/patients/PatientAdmin.h"

namespace pulmo {

/// Repeats in a backup's working copy what must not be undone by going back in time: erasures, and whatever took
/// access away. Each step is audited as the original was, so a later restore carries it over again.
class CarryOver {
public:
    /// `copy` is opened as the system account, and `actor` is whoever restores.
    CarryOver(Clinic& copy, const Inventory& present, QString actor);

    RestoreEffects run();

private:
    void erasures();
    void erasePatient(const QString& patientId);
    void rescueTests(const QString& patientId);
    void accounts();
    void restrictAccount(const Account& before, const Account& now);
    void keepAnAdministrator();
    void physicians();
    void keys();
    void units();
    void messages();
    void nameWhatIsUnknown();

    /// The audit trail's last word on an account since the backup, as an account without a name.
    std::optional<Account> accountInTrail(const QString& id) const;
    /// Without this, restoring a backup that is newer than the archive would take its older state for a revocation.
    bool mayHaveChanged(const std::function<bool(const AuditEntry&)>& isAbout) const;
    void record(AuditEntry entry);

    Clinic& m_copy;
    PatientAdmin m_registry;
    Grant m_grant;
    Archive& m_archive;
    const Inventory& m_present;
    Inventory m_backup;
    QString m_actor;
    RestoreEffects m_effects;
};

} // namespace pulmo
