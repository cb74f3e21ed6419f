#pragma once

#include "core/archive/Database.h"
#include "core/archive/Scope.h"
#include "core/records/home/Care.h"
#include "core/records/home/Mail.h"

namespace pulmo {

struct PatientAlert {
    QString patientId;
    Alert alert;
};

/// Plans, events and acknowledgements, and a cache of the alerts that wait for a physician.
class CareStore {
public:
    explicit CareStore(Database& database) : m_database(database) {}

    CareRecord of(const QString& patientId);
    void savePlan(const QString& patientId, const CarePlan& plan);
    void saveEvent(const QString& patientId, const CareEvent& event);
    void addAcknowledged(const QString& patientId, const Alert& alert);

    /// Without the request.
    Mail mailOf(const QString& patientId);
    void saveMessage(const QString& patientId, const PatientMessage& message);
    void savePhoneInterval(const QString& patientId, int everyDays, QDate since);

    void markStale(const QString& patientId);
    QStringList stalePatients(const Scope& scope);
    void savePending(const QString& patientId, const std::vector<Alert>& alerts);
    /// Of the patients who are not stale, and who have an alert that is due by `day`.
    std::vector<PatientAlert> pending(const Scope& scope, double day);

private:
    Database& m_database;
};

} // namespace pulmo
