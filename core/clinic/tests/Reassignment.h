#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/tests/BodyCheck.h"

namespace pulmo {

enum class BodyChoice { Later, Patients, Tests };

/// Whose sex and height a test is to be read with.
struct BodyAnswer {
    BodyChoice choice = BodyChoice::Later;
    /// With the patient's values: their height on the day of the test. Needed where that is not known.
    std::optional<double> heightCm;
    /// Needed to keep the test's values.
    QString reason;
};

/// Settles the sex and height of a test that came to its patient from someone else. The patient's record never
/// changes through it.
class Reassignment {
public:
    explicit Reassignment(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// What would have to be settled with the test on that patient's timeline, where it may be already. Missing if
    /// nothing would, or if the user could not settle it.
    std::optional<BodyComparison> question(const Test& test, const QString& patientId);
    void settle(const TestRef& ref, const BodyAnswer& answer);
    /// Both steps, or neither.
    void assign(const TestRef& ref, const QString& patientId, const QString& reason, const BodyAnswer& answer);

private:
    QString takePatientsBody(const Grant& grant, Test& test, std::optional<double> heightCm);

    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
