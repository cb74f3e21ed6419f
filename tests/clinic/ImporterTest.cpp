#include "tests/clinic/ClinicFixture.h"

#include "core/records/notices/Notice.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

using ImporterTest = ClinicFixture;

TEST_F(ImporterTest, AnExportBringsItsPatientAndIsStoredOnce)
{
    const ImportOutcome first = take(NddExport().read());
    EXPECT_TRUE(first.newPatient);
    EXPECT_EQ(take(NddExport().read()).action, ImportAction::AlreadyStored);
    EXPECT_EQ(take(NddExport{.testDate = "2024-09-01T10:00:00"}.read()).patient->id, first.patient->id);
    EXPECT_EQ(clinic.patients().size(), 1U);
    EXPECT_EQ(clinic.testsOf(first.patient->id).size(), 2U);
}

TEST_F(ImporterTest, AReExportAddsItsNewTrialsAndKeepsOverrides)
{
    const pulmo::Test stored = take(NddExport{.scales = {0.98, 0.99}}.read()).test;
    clinic.overrideTrial(stored.id, stored.trials[0].id, Verdicts{}, "leak");
    const ImportOutcome more = take(NddExport{.scales = {0.98, 0.99, 1.05}}.read());
    EXPECT_EQ(more.action, ImportAction::Extended);
    EXPECT_EQ(more.newTrials, 1);
    EXPECT_EQ(take(NddExport{.scales = {0.98}}.read()).action, ImportAction::AlreadyStored);
    const Review review = clinic.open(stored.id).review;
    ASSERT_EQ(review.trials.size(), 3U);
    EXPECT_TRUE(review.test.trials[0].override);
    EXPECT_NEAR(review.stages.pre->best[Index::Fvc].value(), 4.4 * 1.05, 0.001);
}

TEST_F(ImporterTest, CurvesThatArriveLaterCompleteAResultOnlyTest)
{
    const QString id = take(NddExport{.curves = false}.read()).test.id;
    EXPECT_FALSE(clinic.open(id).review.stages.pre->graded);
    take(NddExport().read());
    EXPECT_EQ(take(NddExport{.curves = false}.read()).action, ImportAction::AlreadyStored);
    const TestEntry entry = clinic.open(id).timeline.at(0);
    EXPECT_EQ(entry.test.kind, TestKind::Spirometry);
    EXPECT_EQ(entry.summary.trialCount, 3);
    EXPECT_EQ(entry.summary.stages.pre.grades, "A/A");
}

TEST_F(ImporterTest, TwoPeopleWithOneDeviceTimeAreNotMerged)
{
    const QString first = take(NddExport().read()).test.id;
    const NddExport other{.id = "P-200", .lastName = "Lis", .firstName = "Ewa", .scales = {0.7}};
    EXPECT_NE(take(other.read()).test.id, first);
    EXPECT_EQ(take(other.read()).action, ImportAction::AlreadyStored);
    EXPECT_EQ(clinic.open(first).review.trials.size(), 3U);
}

TEST_F(ImporterTest, OneIdOrNoneDoesNotMergeTwoPeople)
{
    const QString first = take(NddExport().read()).test.id;
    const ImportOutcome sameId = take(NddExport{.birthDate = "1950-01-01", .scales = {0.7}}.read());
    EXPECT_TRUE(sameId.test.id != first && !sameId.patient);
    const QString date = "2024-05-05T10:00:00";
    EXPECT_NE(take(NddExport{.id = "", .testDate = date, .scales = {0.6}}.read()).test.id,
              take(NddExport{.id = "", .lastName = "Lis", .testDate = date, .scales = {0.5}}.read()).test.id);
}

TEST_F(ImporterTest, TheHalvesOfABronchodilatorTestJoinInAnyOrder)
{
    const NddExport pre{.stage = "Pre"};
    const NddExport post{.testDate = "2024-03-15T09:55:00", .stage = "Post", .scales = {1.1}};
    const pulmo::Test both = readTests(pre.xml(pre.testXml() + post.testXml()).toUtf8(), {}).tests.at(0);
    for (const pulmo::Test& part : {post.read(), pre.read(), both, post.read()}) {
        take(part);
    }
    EXPECT_EQ(clinic.check().tests, 1);
    EXPECT_EQ(clinic.check().trials, 4);
    take(NddExport{.testDate = "2024-03-15T10:30:00", .scales = {0.9}}.read());
    EXPECT_EQ(clinic.check().tests, 2);
}

TEST_F(ImporterTest, AReExportInAnotherFormAddsNothing)
{
    take(NddExport().read());
    pulmo::Test asVolume = NddExport().read();
    asVolume.trials[0].payload = sampled(textbook::volumeAt, 100, 8, Signal::Volume);
    EXPECT_EQ(take(asVolume).action, ImportAction::AlreadyStored);
    EXPECT_EQ(take(NddExport{.testDate = "2024-03-15T09:30:00"}.read()).action, ImportAction::AlreadyStored);
}

TEST_F(ImporterTest, CorrectionsInAReExportAreTakenOrNamed)
{
    const QString id = take(NddExport().read()).test.id;
    EXPECT_THAT(take(NddExport{.height = "1.60"}.read()).describe(), Says("168 cm, not 160 cm"));
    pulmo::Test rejected = NddExport().read();
    rejected.trials[1].device.accepted = false;
    take(rejected);
    EXPECT_EQ(clinic.open(id).review.test.trials[1].device.accepted, false);

    addPatient();
    take(curves({0.5}, {}));
    EXPECT_EQ(take(curves({0.5}, {2020, 1, 1}), "100").test.takenAt.date, QDate(2020, 1, 1));
}

TEST_F(ImporterTest, DoubtSendsATestToTheTray)
{
    take(NddExport().read());
    addPatient("100");
    int day = 10;
    const auto reasonFor = [&](NddExport file, const QString& chosen = {}) {
        file.testDate = QString("%1-04-%2T08:00:00").arg(file.testDate.left(4)).arg(++day);
        const ImportOutcome outcome = take(file.read(), chosen);
        EXPECT_FALSE(outcome.patient);
        return inWords(outcome.test.unassignedReason).toStdString();
    };
    EXPECT_THAT(reasonFor({.birthDate = "1980-03-16"}), HasSubstr("birth date 1980-03-16"));
    EXPECT_THAT(reasonFor({.birthDate = ""}), HasSubstr("no birth date"));
    EXPECT_THAT(reasonFor({.gender = "Male"}), HasSubstr("another sex"));
    EXPECT_THAT(reasonFor({.lastName = "Lis", .firstName = "Ewa"}), HasSubstr("names Lis, Ewa"));
    EXPECT_THAT(reasonFor({.id = ""}), HasSubstr("no patient ID"));
    EXPECT_THAT(reasonFor({.id = "P-101"}), HasSubstr("same name and birth date"));
    EXPECT_THAT(reasonFor({}, "100"), HasSubstr("belongs to Kowalska"));
    EXPECT_THAT(reasonFor({}, "999"), HasSubstr("No patient has the ID 999"));
    EXPECT_THAT(reasonFor({.testDate = "2999"}), HasSubstr("not plausible"));
    EXPECT_THAT(reasonFor({.testDate = "1979"}), HasSubstr("before the birth"));
    EXPECT_EQ(clinic.unassignedCount(), 10);
    EXPECT_EQ(clinic.patientCount(), 2);
}

TEST_F(ImporterTest, ACurveIsKnownByItsSamples)
{
    const Patient patient = addPatient();
    const ImportOutcome tray = take(curves({1}));
    EXPECT_FALSE(tray.patient);
    EXPECT_EQ(take(curves({1}, {2025, 1, 1})).action, ImportAction::AlreadyStored);

    const ImportOutcome assigned = take(curves({1}), "100");
    EXPECT_EQ(assigned.action, ImportAction::Assigned);
    EXPECT_EQ(assigned.test.ageYears, 40);
    EXPECT_EQ(assigned.test.body.heightCm, 180);
    EXPECT_EQ(take(curves({1, 0.99, 0.99}), patient.id).newTrials, 1);
    EXPECT_EQ(clinic.testsOf(patient.id).at(0).test.id, tray.test.id);

    addPatient("200", "Lis", "Jan");
    EXPECT_THAT(errorOf([&] { take(curves({1, 0.5}), "200"); }), HasSubstr("stored already for Nowak"));
    EXPECT_EQ(clinic.check().trials, 2);
}

TEST_F(ImporterTest, CurvesOfAWithdrawnTestMayJoinAnother)
{
    addPatient();
    const QString first = take(curves({0.8}), "100").test.id;
    const QString second = take(curves({1}), "100").test.id;
    Importer importer(clinic, "100");
    importer.addTo(first);
    EXPECT_THAT(errorOf([&] { importer.take(curves({1})); }), HasSubstr("withdraw that test"));
    clinic.setWithdrawn(second, true, "Belongs to the first");
    EXPECT_EQ(importer.take(curves({1})).test.id, first);
    EXPECT_EQ(clinic.open(first).review.trials.size(), 2U);
}

TEST_F(ImporterTest, AddedTrialsBringTheirNotesAndTheirSimulatedMark)
{
    const QString id = take(curves({1})).test.id;
    pulmo::Test more = curves({1, 0.9}, {});
    more.simulated = true;
    more.notes = {"Turned over."};
    take(more);
    const pulmo::Test stored = clinic.open(id).review.test;
    EXPECT_TRUE(stored.simulated);
    EXPECT_EQ(stored.notes, QStringList{"Turned over."});
}

TEST_F(ImporterTest, APreviewStoresNothing)
{
    EXPECT_TRUE(Importer(clinic, {}).preview(NddExport().read()).newPatient);
    EXPECT_EQ(clinic.patientCount(), 0);
}

TEST_F(ImporterTest, OnlyTheLatestTestUpdatesThePatientsHeight)
{
    take(NddExport().read());
    take(NddExport{.height = "1.50", .testDate = "1992-01-01T10:00:00"}.read());
    EXPECT_EQ(clinic.patients().at(0).body.heightCm, 168);
    take(NddExport{.height = "1.67", .testDate = "2025-01-01T10:00:00"}.read());
    EXPECT_EQ(clinic.patients().at(0).body.heightCm, 167);
}

TEST(JoinTests, RefusesTwoPatients)
{
    EXPECT_THAT(errorOf([] {
                    joinTests({NddExport().read(), NddExport{.id = "P-200"}.read()});
                }),
                HasSubstr("different patients"));
}
