#include "reports/visit/VisitReport.h"
#include "core/clinic/demo/DemoChallenge.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/tests/TypedResults.h"
#include "reports/visit/VisitDispatch.h"
#include "reports/visit/VisitInterpretation.h"
#include "tests/exchange/ExchangeFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::AllOf;
using testing::Not;

namespace {

/// The fixture's spirometry, with a low TLC and a walk on the same day.
class VisitReports : public ExchangeFixture {
protected:
    VisitReports()
    {
        PatientAdmin(clinic).setPhysicians(patient.id, {addAccount("doctor", {AccountRole::Physician}).id}, {});
        doctor.emplace(signIn("doctor"));
    }

    QString enter(const char* kind, const std::vector<std::pair<const char*, double>>& values, QDate day = {2024, 6, 1})
    {
        TypedResult result{.kind = TestKind(kind), .takenAt = {day}};
        for (const auto& [key, value] : values) {
            result.values.pre.set(key, value);
        }
        return TypedResults(clinic).enter(patient.id, result).id;
    }

    Clinic& physician() { return doctor.value(); }
    VisitFile visit() { return openVisit(physician(), testId); }
    bool isSigned(const QString& id) { return physician().open(id).currentSignature().has_value(); }
    QString textOf(const QByteArray& pdf) const
    {
        return pdfText(writeFile(folder.filePath("visit.pdf"), pdf)).simplified();
    }

    std::optional<Clinic> doctor;
    QString walkId = enter("walk", {{"walk_distance_m", 412}});
    QString volumesId = enter("volumes", {{"tlc_l", 5.31}});
};

} // namespace

TEST_F(VisitReports, HoldTheDaysClinicTestsInTheOrderOfTheStandard)
{
    enter("feno", {{"feno_ppb", 77}}, {2024, 6, 2});
    physician().setWithdrawn(enter("feno", {{"feno_ppb", 66}}), true, "Another's");
    const VisitFile opened = visit();
    ASSERT_EQ(opened.tests.size(), 3U);
    EXPECT_EQ(opened.tests[1].review.test.id, volumesId);
    const QString text = textOf(visitReport(opened).toPdf());
    EXPECT_THAT(text, AllOf(Says("4.40"), Says("5.31"), Says("412"), Says("Not signed"), Not(Says("FeNO"))));
    // Spirometry and lung volumes each speak of the low TLC on their own pages.
    EXPECT_EQ(automaticInterpretation(opened).filter("TLC").size(), 1);
}

TEST_F(VisitReports, LeaveOutOnlyTheFiguresThatTwoPagesHaveNoRoomFor)
{
    VisitFile crowded = visit();
    CaseFile challenge = crowded.first();
    challenge.review = review(demoChallengeAfter(challenge.review.test));
    crowded.tests.resize(1);
    for (const char* id : {"a", "b", "c", "d"}) {
        challenge.review.test.id = id;
        crowded.tests.push_back(challenge);
    }
    const QString text = textOf(visitReport(crowded).toPdf());
    EXPECT_THAT(text, Says("Page 2 of 2"));
    EXPECT_THAT(text.count("Concentration (mg/mL)"), testing::AnyOf(1, 2, 3));
}

TEST_F(VisitReports, OneSignatureKeepsOneReportWithEveryTest)
{
    signAndDispatch(physician(), visit(), "Restriction, and a short walk.");
    const QByteArray pdf = physician().signedReport(testId, 1);
    EXPECT_THAT(textOf(pdf), AllOf(Says("Restriction, and a short walk."), Says("Signed electronically by Dr doctor")));
    for (const QString& id : {testId, walkId, volumesId}) {
        const CaseFile file = physician().open(id);
        EXPECT_EQ(physician().signedReport(id, 1), pdf);
        EXPECT_TRUE(file.review.test.reviewed);
        EXPECT_EQ(shownInterpretation(file).paragraphs, QStringList{"Restriction, and a short walk."});
    }
    EXPECT_THAT(errorOf([&] { signAndDispatch(physician(), visit(), "Restriction, and a short walk."); }),
                testing::HasSubstr("already"));
    signAndDispatch(physician(), visit(), "Restriction.");
    EXPECT_EQ(visit().currentSignature().value().version, 2);
    EXPECT_THAT(textOf(physician().signedReport(walkId, 2)), Says("It replaces"));
}

TEST_F(VisitReports, NoTestStaysSignedOnceAnotherOnItsReportChanges)
{
    signAndDispatch(physician(), visit());
    physician().assign(volumesId, {}, "Another patient's");
    EXPECT_FALSE(isSigned(testId) || isSigned(walkId));
    EXPECT_FALSE(physician().open(testId).review.test.reviewed);

    signAndDispatch(physician(), visit());
    EXPECT_THAT(textOf(visitPdf(physician(), visit())), Not(Says("5.31")));
    signAndDispatch(physician(), physician().open(walkId).review.test, "On its own.");
    EXPECT_TRUE(isSigned(walkId));
    EXPECT_FALSE(isSigned(testId));
}

TEST_F(VisitReports, ATestSignedAloneFallsWithTheTestThatItsInterpretationDrewOn)
{
    for (const QString& id : {testId, walkId}) {
        signAndDispatch(physician(), physician().open(id).review.test);
    }
    ASSERT_THAT(shownInterpretation(physician().open(testId)).paragraphs.join(' '), Says("TLC"));
    physician().addComment(volumesId, "By plethysmography.");
    physician().setWithdrawn(enter("feno", {{"feno_ppb", 66}}), true, "Another's");
    EXPECT_TRUE(isSigned(testId));

    physician().assign(volumesId, {}, "Another patient's");
    EXPECT_FALSE(isSigned(testId));
    EXPECT_FALSE(physician().open(testId).review.test.reviewed);
    EXPECT_TRUE(isSigned(walkId));
}

TEST_F(VisitReports, KeepWhatIsSaidOfAnotherKindInOneParagraph)
{
    TypedResult result{.kind = TestKind("oscillometry"), .takenAt = {{2024, 6, 1}}};
    result.values.pre.set("r5_kpa_s_l", 0.6);
    result.values.post.set("r5_kpa_s_l", 0.3);
    const QString id = TypedResults(clinic).enter(patient.id, result).id;
    const QStringList own = automaticInterpretation(physician().open(id));
    ASSERT_EQ(own.size(), 2);
    EXPECT_TRUE(automaticInterpretation(visit()).contains(own.join(' ')));
}

TEST_F(VisitReports, AreNotSignedIfATestCameOrChangedSinceTheyWereRead)
{
    const VisitFile read = visit();
    const QString late = enter("feno", {{"feno_ppb", 61}});
    EXPECT_THROW(signAndDispatch(physician(), read), Conflict);
    signAndDispatch(physician(), physician().open(late).review.test);
    const VisitFile readAgain = visit();
    physician().editTest(walkId, [&] {
        TestDetails details = TestDetails::of(physician().open(walkId).review.test);
        details.body.weightKg = 90;
        return details;
    }());
    EXPECT_THROW(signAndDispatch(physician(), readAgain), Conflict);
    EXPECT_FALSE(isSigned(testId) || isSigned(volumesId));

    signAndDispatch(physician(), visit());
    EXPECT_EQ(physician().open(late).currentSignature().value().version, 2);
}

TEST_F(VisitReports, OnlyThePatientsPhysicianSigns)
{
    addAccount("lab", {AccountRole::Lab});
    Clinic lab(signIn("lab"));
    EXPECT_THROW(signAndDispatch(lab, openVisit(lab, testId)), Refusal);
    EXPECT_THROW(signAndDispatch(clinic, openVisit(clinic, testId)), Refusal);
}

TEST_F(VisitReports, LeaveAsOneMessageInEachFormat)
{
    ExchangeSettings settings = Outbox(clinic).settings();
    settings.gdtFolder = newFolder("gdt");
    Outbox(clinic).saveSettings(settings);
    signAndDispatch(physician(), visit(), "One conclusion.");
    const auto written = [&](const QString& format) {
        const QString out = folder.filePath("visit." + format);
        const Finished finished = command({"export", "--test", walkId, "--visit", "--format", format, "--out", out});
        EXPECT_EQ(finished.status, 0) << finished.err.toStdString();
        return readAll(out);
    };
    EXPECT_EQ(written("pdf"), physician().signedReport(testId, 1));
    const QByteArray hl7 = written("hl7");
    EXPECT_EQ(hl7.count("MSH|"), 1);
    EXPECT_EQ(hl7.count("\rOBR|"), 3);
    EXPECT_EQ(hl7.count("|ED|"), 1);
    for (const QByteArray& message : {hl7, written("fhir"), written("gdt")}) {
        EXPECT_THAT(message, AllOf(Says("5.31"), Says("412"), Says("One conclusion.")));
    }
    EXPECT_EQ(command({"export", "--test", walkId, "--visit", "--format", "csv", "--out", folder.filePath("x")}).status,
              2);
}
