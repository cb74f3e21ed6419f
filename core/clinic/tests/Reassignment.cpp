#include "core/clinic/tests/Reassignment.h"

#include "core/clinic/Validation.h"
#include "core/clinic/tests/TestHistory.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

QString bodyForHistory(const Demographics& body)
{
    QStringList parts;
    if (body.sex) {
        parts << keyText(*body.sex);
    }
    if (body.heightCm) {
        parts << noticeNumber(*body.heightCm) + " cm";
    }
    if (body.weightKg) {
        parts << noticeNumber(*body.weightKg) + " kg";
    }
    if (body.group) {
        parts << keyText(*body.group);
    }
    return parts.isEmpty() ? notice("none") : parts.join(", ");
}

} // namespace

std::optional<BodyComparison> Reassignment::question(const Test& test, const QString& patientId)
{
    const std::optional<Grant> granted = m_access.tryGrant(Right::RunTests, patientId);
    if (!granted) {
        return std::nullopt;
    }
    const Grant& grant = *granted;
    const std::optional<Patient> patient = grant.archive().patients().byId(patientId);
    if (!patient) {
        return std::nullopt;
    }
    Test moved = test;
    if (test.patientId != patientId) {
        if (!test.patientId.isEmpty()) {
            moved.claimed.id = test.patientId;
        }
        attachTo(moved, *patient);
        checkBodyAfterMove(grant.archive(), moved, test);
    }
    if (!moved.flags.contains(TestFlag::OtherBody)) {
        return std::nullopt;
    }
    return compareBodies(grant.archive(), moved, *patient, true);
}

QString Reassignment::takePatientsBody(const Grant& grant, Test& test, std::optional<double> heightCm)
{
    const BodyComparison comparison =
        compareBodies(grant.archive(), test, grant.archive().patients().byId(test.patientId).value(), true);
    Demographics body = comparison.ofPatient;
    if (heightCm) {
        body.heightCm = heightCm;
    } else if (comparison.mayHaveGrown || !body.heightCm) {
        throw Error(Text::tr("Give the patient's height on the day of the test."));
    }
    if (comparison.mayHaveGrown) {
        body.weightKg.reset();
    }
    validate(body);
    validateHeightForAge(heightCm, test.ageYears);
    const Demographics before = std::exchange(test.body, body);
    return notice("patients-body-taken", bodyForHistory(body), bodyForHistory(before));
}

void Reassignment::settle(const TestRef& ref, const BodyAnswer& answer)
{
    if (answer.choice == BodyChoice::Later) {
        return;
    }
    const bool takesPatients = answer.choice == BodyChoice::Patients;
    const QString auditWord = takesPatients ? bodyTakenCode : bodyConfirmedCode;
    changeTest(m_access, ref, Right::RunTests, auditWord, [&](const Grant& grant, Test& test) {
        if (test.patientId.isEmpty() || test.flags.erase(TestFlag::OtherBody) == 0) {
            throw Error(Text::tr("The sex and height of this test are not in question."));
        }
        if (takesPatients) {
            return takePatientsBody(grant, test, answer.heightCm);
        }
        if (answer.reason.trimmed().isEmpty()) {
            throw Error(Text::tr("Give a reason. It is kept with the test."));
        }
        return notice("own-body-confirmed", bodyForHistory(test.body), answer.reason.simplified());
    });
}

void Reassignment::assign(const TestRef& ref, const QString& patientId, const QString& reason, const BodyAnswer& answer)
{
    Transaction transaction = m_access.write();
    m_clinic.assign(ref, patientId, reason);
    settle(ref.id, answer);
    transaction.commit();
}

} // namespace pulmo
