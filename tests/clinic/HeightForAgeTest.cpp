#include "tests/clinic/ClinicFixture.h"

#include "core/records/notices/Notice.h"

using namespace pulmo;
using namespace pulmo::test;

using HeightForAge = ClinicFixture;

TEST_F(HeightForAge, OneThatComesWithATestIsLeftOutAndTheTestKept)
{
    // Ten years old, and 55 inches taken for centimetres.
    const ImportOutcome child = take(NddExport{.birthDate = "2014-03-01", .height = "0.55"}.read());
    EXPECT_FALSE(child.test.body.heightCm);
    EXPECT_FALSE(child.patient.value().body.heightCm);
    EXPECT_THAT(inWords(child.test.notes), testing::Contains(Says("55 cm is not plausible at this age")));

    pulmo::Test curve = curves({0.9});
    curve.body.heightCm = 71;
    EXPECT_EQ(take(curve, addPatient().id).test.body.heightCm, 180);
}

TEST_F(HeightForAge, IsJudgedByTheAgeOnTheDayOfTheTest)
{
    const NddExport toddler{.birthDate = "2007-01-01", .height = "0.92", .testDate = "2010-03-15T09:30:00"};
    const ImportOutcome outcome = take(toddler.read());
    EXPECT_EQ(outcome.test.body.heightCm, 92);
    // The record has grown old, and can still be edited.
    Patient patient = clinic.findPatients(outcome.patient.value().id).at(0);
    patient.diagnosis = "Asthma";
    EXPECT_EQ(clinic.savePatient(patient).body.heightCm, 92);
}

TEST_F(HeightForAge, ATypedOneIsRefused)
{
    Patient patient = addPatient();
    const pulmo::Test stored = take(curves({1}), patient.id).test;
    patient.body.heightCm = 71;
    EXPECT_THAT(errorOf([&] { clinic.savePatient(patient); }), testing::HasSubstr("not plausible at this age"));
    TestDetails details = TestDetails::of(stored);
    details.body.heightCm = 71;
    EXPECT_THAT(errorOf([&] { clinic.editTest(stored.id, details); }), testing::HasSubstr("not plausible at this age"));
}
