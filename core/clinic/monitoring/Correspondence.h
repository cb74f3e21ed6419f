#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/home/Mail.h"

namespace pulmo {

/// What passes between a physician and a patient at home.
class Correspondence {
public:
    explicit Correspondence(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// For the patient and their physician, without retracted messages.
    Mail of(const QString& patientId, QDate today = QDate::currentDate());
    void send(const QString& patientId, const QString& text);
    void retract(const QString& patientId, const QString& messageId);
    /// With 0, no phone tests are asked for.
    void askForTests(const QString& patientId, int everyDays);

    /// A phone test of the patient who is signed in at the portal. Returns its id, also if it was stored before.
    QString takeOwn(Test test);

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
