#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Joins two records of one person.
class PatientMerge {
public:
    explicit PatientMerge(Clinic& clinic) : m_clinic(clinic), m_archive(clinic.m_archive), m_guard(clinic.m_guard) {}

    /// Refused if birth date or sex differ. The duplicate's UUID and identifiers then lead to the kept patient.
    void merge(const QString& duplicateId, const QString& keptId, const QString& reason);

private:
    Patient permitted(const QString& patientId);

    Clinic& m_clinic;
    Archive& m_archive;
    Guard& m_guard;
};

} // namespace pulmo
