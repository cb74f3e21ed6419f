#include "core/clinic/exchange/IncomingMessages.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/records/notices/Notice.h"
#include "tests/clinic/SourceFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class SignedImport : public SourceFixture {
protected:
    SignedImport() { addAccount("lab", {AccountRole::Lab}); }

    void sign(const QString& testId)
    {
        Clinic(signIn("chief")).sign(testId, [](const CaseFile& /*file*/) { return QByteArray("%PDF"); });
    }

    ImportOutcome add(const QString& patientId, const QString& testId, double scale, bool isLive,
                      IfSigned ifSigned = IfSigned::Refuse)
    {
        Importer importer(clinic, patientId);
        importer.addTo(testId);
        importer.setIfSigned(ifSigned);
        if (isLive) {
            importer.setLive();
        }
        return importer.take(curves({scale}));
    }

    bool standsSigned(const QString& testId) { return clinic.open(testId).currentSignature().has_value(); }
};

} // namespace

TEST_F(SignedImport, TrialsJoinASignedTestOnlyWhenAskedFor)
{
    const QString patient = addPatient().id;
    const QString id = take(curves({1}), patient).test.id;
    sign(id);
    EXPECT_THROW(add(patient, id, 0.99, false), SignedTestError);
    EXPECT_THROW(take(curves({1, 0.99}), patient), SignedTestError);
    EXPECT_EQ(take(curves({1}), patient).action, ImportAction::AlreadyStored);
    EXPECT_TRUE(Importer(clinic, patient).preview(curves({1, 0.99})).changesSignedTest);
    EXPECT_TRUE(standsSigned(id));

    EXPECT_EQ(add(patient, id, 0.99, false, IfSigned::Change).test.trials.size(), 2U);
    EXPECT_FALSE(standsSigned(id));
    EXPECT_THAT(clinic.open(id).changes.back().text, Says("needs signing again"));
}

TEST_F(SignedImport, ALiveRecordingStandsAloneIfItsTestWasSignedWithdrawnOrMoved)
{
    const QString patient = addPatient().id;
    const QString other = addPatient("200", "Lis", "Jan").id;
    const std::vector<std::function<void(const QString&)>> events{
        [&](const QString& id) { sign(id); }, [&](const QString& id) { clinic.setWithdrawn(id, true, "leak"); },
        [&](const QString& id) { clinic.assign(id, other, "mix-up"); },
        [&](const QString& id) { clinic.assign(id, {}, "mix-up"); }};
    double scale = 1;
    for (const auto& event : events) {
        const QString id = take(curves({scale -= 0.01}), patient).test.id;
        event(id);
        const pulmo::Test before = clinic.open(id).review.test;
        const ImportOutcome outcome = add(patient, id, scale -= 0.01, true);
        EXPECT_NE(outcome.test.id, id);
        EXPECT_EQ(outcome.test.patientId, patient);
        EXPECT_THAT(outcome.caution, Says("a test of its own"));
        EXPECT_TRUE(clinic.open(id).review.test == before);
    }
}

TEST_F(SignedImport, ALiveRecordingOfAnErasedPatientWaitsInTheTray)
{
    const QString patient = addPatient().id;
    const QString id = take(curves({1}), patient).test.id;
    PatientAdmin(clinic).erase(patient);
    EXPECT_FALSE(add(patient, id, 0.99, true).patient);
    EXPECT_EQ(clinic.unassignedCount(), 1);
}

TEST_F(SignedImport, NewTrialsFromAWatchedFolderWaitInTheTrayUntilSomeoneAgrees)
{
    const QString id = take(NddExport{.scales = {1, 0.99}}.read()).test.id;
    sign(id);
    for (const ImportAction expected : {ImportAction::Stored, ImportAction::AlreadyStored}) {
        EXPECT_EQ(IncomingMessages(clinic).takeTests({NddExport().read()}).at(0).action, expected);
    }
    EXPECT_TRUE(standsSigned(id));
    const std::vector<TestEntry> tray = clinic.testsOf({});
    ASSERT_EQ(tray.size(), 1U);
    EXPECT_EQ(tray.front().summary.trialCount, 3);
    EXPECT_THAT(inWords(tray.front().test.unassignedReason), Says("signed test of 2024-03-15"));

    Importer agreed(clinic, {});
    agreed.setIfSigned(IfSigned::Change);
    EXPECT_EQ(agreed.take(NddExport().read()).test.id, id);
    EXPECT_EQ(clinic.open(id).review.trials.size(), 3U);
    EXPECT_EQ(clinic.unassignedCount(), 0);
}

TEST_F(SignedImport, SoDoPostValuesWithNoTrialsButNotACorrection)
{
    const QString id = takeFile(Oru().text()).test.id;
    sign(id);
    const QString post =
        Oru{.fev1 = "1.9", .fvc = "", .order = "A2", .time = "202402030945"}.text().replace("20150-9", "20155-8");
    for (const ImportAction expected : {ImportAction::Stored, ImportAction::AlreadyStored}) {
        EXPECT_EQ(IncomingMessages(clinic).takeTests(testsIn(post)).at(0).action, expected);
    }
    EXPECT_TRUE(standsSigned(id));
    EXPECT_THAT(inWords(clinic.testsOf({}).at(0).test.unassignedReason), Says("further values for the signed test"));

    IncomingMessages(clinic).takeTests(testsIn(Oru{.fev1 = "1.6", .status = "C"}.text()));
    EXPECT_EQ(stored(id).device.pre.values[Index::Fev1], 1.6);

    Importer agreed(clinic, {});
    agreed.setIfSigned(IfSigned::Change);
    agreed.take(testsIn(post).at(0));
    EXPECT_EQ(stored(id).device.post.values[Index::Fev1], 1.9);
    EXPECT_EQ(clinic.unassignedCount(), 0);
}
