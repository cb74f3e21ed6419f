#include "core/formats/Readers.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/EcgFiles.h"

using namespace pulmo;
using namespace pulmo::test;

using EcgLabTest = ClinicFixture;

TEST_F(EcgLabTest, AMachinesEcgMakesItsPatientAndKeepsTheMachinesValuesOnceInAnyFormat)
{
    const ImportOutcome first = take(readTests(museXml(), "a.xml").tests.at(0));
    const CaseFile file = clinic.open(first.test.id);
    EXPECT_EQ(first.patient.value().name(), "Żak, Ewa");
    EXPECT_EQ(file.review.test.takenAt.toIso(), "2024-05-02T10:15:30");
    EXPECT_EQ(file.review.test.device.pre.others["pr_ms"], 160);
    EXPECT_EQ(file.review.test.device.pre.others["axis_deg"], -110);
    EXPECT_EQ(take(readTests(museXml().replace("Żak", "ŻAK"), "b.xml").tests.at(0)).action,
              ImportAction::AlreadyStored);
    EXPECT_EQ(take(readTests(dicomEcg(), "a.dcm").tests.at(0)).test.id, first.test.id);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(EcgLabTest, AMachinesEcgOfAnotherPersonWaitsInTheTray)
{
    addPatient();
    EXPECT_EQ(take(readTests(ScpEcg().file(), "a.scp").tests.at(0), "100").test.patientId, "");
}
