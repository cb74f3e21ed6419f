#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// The most urgent and the newest of what waits for one physician, with the whole counts.
struct Worklist {
    struct Warning {
        Patient patient;
        Alert alert;
    };
    /// A clinic test, or a patient's home tests by their latest.
    struct Tests {
        Patient patient;
        TestEntry latest;
        int count = 1;
    };

    std::vector<Warning> alerts;
    int alertCount = 0;
    std::vector<Tests> unreviewed;
    int unreviewedCount = 0;
};

/// Watching patients over time. Alerts follow from the stored tests alone; the archive only caches them.
class Monitor {
public:
    explicit Monitor(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    Worklist worklist(int limit = 200, QDate today = QDate::currentDate());
    /// Of patients whose alerts must be worked out anew. The worklist does that itself, but takes the time.
    int staleCount();
    /// Shows nothing, so anyone may. Where the archive cannot be written it leaves the work to the worklist.
    void refresh(const Progress& progress = {});
    /// For one whom a long job adds, so that another writer's refresh does not inherit thousands of them.
    void refreshPatient(const QString& patientId);

    /// The alert as it was shown. It returns if the fall deepens.
    void acknowledge(const QString& patientId, Alert alert, const QString& note);
    /// A Conflict unless there are still `count` of them, so that none is passed unseen.
    void markHomeTestsReviewed(const QString& patientId, int count);
    void savePlan(const QString& patientId, CarePlan plan);
    void addEvent(const QString& patientId, CareEvent event);
    void retractEvent(const QString& patientId, const QString& eventId);
    /// A Conflict unless that is still the stage.
    void confirmClad(const QString& patientId, int stage, const QString& note);

private:
    std::vector<Alert> pendingOf(const Grant& grant, const QString& patientId, QDate today);

    Clinic& m_clinic;
    AccessControl& m_access;
};

/// A physician's decision on a patient: `work` and its audit entry as one transaction.
void decideOn(AccessControl& access, const QString& patientId, const AuditEntry& entry,
              const std::function<void(const Grant&)>& work);

} // namespace pulmo
