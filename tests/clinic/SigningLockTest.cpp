#include "core/clinic/patients/PatientMerge.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// The physician signs through a connection of their own, while the fixture's clinic writes through another.
class SigningLock : public ClinicFixture {
protected:
    SigningLock() { addAccount("anna", {AccountRole::Physician}); }

    Signature signWhile(const std::function<void()>& meanwhile)
    {
        return Clinic(signIn("anna")).sign(testId, [&](const CaseFile& /*file*/) {
            meanwhile();
            return QByteArray("%PDF");
        });
    }

    Patient patient = addPatient();
    QString testId = take(curves({1}), patient.id).test.id;
};

} // namespace

TEST_F(SigningLock, OthersCanWriteWhileTheReportAndTheStatementAreMade)
{
    const auto adding = [&](const QString& number) {
        return [this, number](const CaseFile& /*file*/) {
            addPatient(number, "Lis", "Jan");
            return QByteArray("{}");
        };
    };
    EXPECT_EQ(Clinic(signIn("anna")).sign(testId, adding("200"), {}, adding("300")).version, 1);
    EXPECT_EQ(clinic.patientCount(), 3);
    EXPECT_TRUE(clinic.open(testId).currentSignature());
}

TEST_F(SigningLock, AChangeToTheTestMeanwhileIsAConflict)
{
    EXPECT_THROW(signWhile([&] { clinic.addComment(testId, "A leak was heard"); }), Conflict);
    const CaseFile file = clinic.open(testId);
    EXPECT_TRUE(file.signatures.empty());
    EXPECT_FALSE(file.review.test.reviewed);
    EXPECT_EQ(file.comments.size(), 1U);
    EXPECT_EQ(signWhile([] {}).version, 1);
}

TEST_F(SigningLock, AChangeToThePatientMeanwhileIsAConflict)
{
    patient.familyName = "Kowalski";
    EXPECT_THROW(signWhile([&] { clinic.savePatient(patient); }), Conflict);
    EXPECT_TRUE(clinic.open(testId).signatures.empty());
}

TEST_F(SigningLock, AMergeMeanwhileIsAConflict)
{
    const QString kept = addPatient("200").id;
    EXPECT_THROW(signWhile([&] { PatientMerge(clinic).merge(patient.id, kept, "registered twice"); }), Conflict);
    EXPECT_TRUE(clinic.open(testId).signatures.empty());
}

TEST_F(SigningLock, AnotherSignatureMeanwhileIsAConflict)
{
    EXPECT_THROW(signWhile([&] { signWhile([] {}); }), Conflict);
    EXPECT_EQ(clinic.open(testId).signatures.size(), 1U);
}
