#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/Visit.h"

namespace pulmo {

/// What a form for one visit opens with.
struct VisitDraft {
    Visit visit;         ///< Has no id if the day has no record yet.
    QDate carriedFrom;   ///< Valid if the answers are those of an earlier visit.
    int signedTests = 0; ///< With any, only the patient's physician may change it.
};

/// The details of patients' visits.
class Visits {
public:
    explicit Visits(Clinic& clinic) : m_access(clinic.access()) {}

    /// Newest first.
    std::vector<Visit> of(const QString& patientId);
    std::optional<Visit> on(const QString& patientId, QDate day);
    /// The day's record, or else a new one that starts from the last visit's answers.
    VisitDraft draft(const QString& patientId, QDate day);
    /// That of a clinic test of that day, which further trials are to agree with, or else that of the record.
    std::optional<double> heightOn(const Patient& patient, QDate day);
    /// Each test of the visit gets a new revision, so one that was signed shows as changed since. It is a Conflict if
    /// someone has saved the visit since it was read.
    Visit save(Visit visit);

private:
    AccessControl& m_access;
};

/// Throws an Error that names the answer and what is wrong with it.
void validate(const VisitDetails& details);

} // namespace pulmo
