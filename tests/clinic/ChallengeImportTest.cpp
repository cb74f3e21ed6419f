#include "core/clinic/challenge/ChallengeRuns.h"
#include "core/formats/messages/Gdt.h"
#include "core/records/notices/Notice.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "tests/clinic/SourceFixture.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;
using testing::HasSubstr;

namespace {

QString stepXml(const QString& stage, int minute, double scale)
{
    return NddExport{.testDate = QString("2024-03-15T09:%1:00").arg(minute), .stage = stage, .scales = {scale}}
        .testXml();
}

class ChallengeImport : public SourceFixture {
protected:
    ImportOutcome takeSteps(const QString& tests) { return takeFile(NddExport().xml(tests)); }

    /// The textbook blow, whose FVC is 4.4 L, and nothing after it.
    void expectOnlyTheBaseline()
    {
        std::vector<TestEntry> live = liveTests();
        std::erase_if(live, [](const TestEntry& entry) { return entry.test.kind == TestKind::Challenge; });
        ASSERT_EQ(live.size(), 1U);
        EXPECT_NEAR(live[0].summary.stages.pre.best[Index::Fvc].value_or(0), 4.4, 0.001);
        EXPECT_EQ(live[0].summary.stages.post, Summary::OfStage());
        EXPECT_EQ(clinic.open(live[0].test.id).trend(parameterOf(Index::Fvc)).size(), 1U);
    }

    ChallengeReview challenge()
    {
        const std::vector<TestEntry> live = liveTests();
        const auto isChallenge = [](const TestEntry& entry) { return entry.test.kind == TestKind::Challenge; };
        EXPECT_EQ(std::ranges::count_if(live, isChallenge), 1);
        const auto found = std::ranges::find_if(live, isChallenge);
        return found == live.end() ? ChallengeReview() : challengeReviewOf(clinic.open(found->test.id).review);
    }

    QString pre = stepXml("Pre", 10, 1);
    QString steps = stepXml("Base", 20, 0.98) + stepXml("Level", 30, 0.9) + stepXml("Level", 40, 0.7);
    QString post = stepXml("Post", 50, 0.99);
};

} // namespace

TEST_F(ChallengeImport, AnExportGivesThePatientsOwnTestAndAChallengeThatWaitsForItsDoses)
{
    const Finished finished = importCommand(NddExport().xml(pre + steps + post));
    EXPECT_EQ(finished.status, 0);
    EXPECT_THAT(finished.err, Says("--step-doses"));
    EXPECT_EQ(clinic.check().tests, 2);
    expectOnlyTheBaseline();
    EXPECT_THAT(inWords(liveTests().at(1).test.notes), Contains(Says("A bronchial challenge followed")));
    EXPECT_THAT(challengeFinding(challenge()), Says("cannot be told"));
    EXPECT_NEAR(challenge().response.largestChange.value(), 100 * (1 - 0.7 / 0.98), 0.01);
    EXPECT_EQ(challenge().response.isRecovered, true);
    EXPECT_EQ(takeSteps(pre + steps + post).action, ImportAction::AlreadyStored);
    EXPECT_EQ(takeSteps(steps).action, ImportAction::AlreadyStored);
    EXPECT_EQ(take(curves({1})).action, ImportAction::AlreadyStored);
    EXPECT_EQ(challenge().challenge.steps.size(), 5U);
}

TEST_F(ChallengeImport, AFullerExportAddsItsStepsAndKeepsTheDoses)
{
    const QString id = takeSteps(steps).test.id;
    ChallengeRuns(clinic).setDoses(id, Agent::Methacholine, {25, 100});
    const double pd20 = challenge().response.provocativeDose.value();
    EXPECT_EQ(takeSteps(pre + steps + post).action, ImportAction::Extended);
    expectOnlyTheBaseline();
    EXPECT_EQ(challenge().response.provocativeDose, pd20);
    EXPECT_EQ(challenge().response.isRecovered, true);
    EXPECT_EQ(stored(id).trials.size(), 5U);
}

TEST_F(ChallengeImport, TheSharedExportTakesItsDosesFromFlags)
{
    REQUIRE_SHARED();
    const QStringList command{"import", sharedPath("faults/spirometry/ndd_challenge.xml"), "--archive", path};
    const auto withDoses = [&](const char* doses) {
        return pulmoCommand(command + QStringList{"--agent", "methacholine", "--step-doses", doses}).status;
    };
    EXPECT_EQ(withDoses("25"), 1);
    EXPECT_EQ(pulmoCommand(command + QStringList{"--agent", "mannitol"}).status, 2);
    EXPECT_EQ(clinic.check().tests, 0);
    EXPECT_EQ(pulmoCommand(command).status, 0);
    EXPECT_FALSE(challenge().response.provocativeDose);
    EXPECT_EQ(withDoses("25,100"), 0);
    // By the device's 3.26, 3.08 and 2.35 L, the falls are 5.52 and 27.91 %. Our values come from the curves.
    EXPECT_NEAR(challenge().response.provocativeDose.value(), 61.3, 1.5);
}

TEST_F(ChallengeImport, AnExportWithoutCurvesGoesByTheDevicesValues)
{
    QString tests;
    int minute = 10;
    for (const auto& [stage, scale] : {std::pair{"Pre", 1.0}, {"PostExercise", 0.8}, {"Post", 0.85}}) {
        const QString time = QString("2024-03-15T09:%1:00").arg(minute += 5);
        tests += NddExport{.testDate = time, .stage = stage, .scales = {scale}, .curves = false}.testXml();
    }
    ChallengeRuns(clinic).setDoses(takeSteps(tests).test.id, Agent::Exercise, {5});
    EXPECT_NEAR(challenge().response.largestChange.value(), 20, 0.05);
    EXPECT_EQ(challenge().response.isRecovered, false);
}

TEST_F(ChallengeImport, TheSharedExportGivesItsPreTest)
{
    REQUIRE_SHARED();
    const FileContents contents = readTestFile(sharedPath("faults/spirometry/ndd_challenge.xml"));
    ASSERT_EQ(contents.tests.size(), 1U);
    EXPECT_EQ(contents.tests[0].device.pre.values[Index::Fev1], 3.31);
    EXPECT_FALSE(contents.tests[0].device.post.hasValues());
}

TEST_F(ChallengeImport, OtherNamesOrdersAndIntervalsAreSeenThrough)
{
    const QString newInterval = "</Tests></Interval><Interval><Tests>";
    for (const QString& tests : QStringList{
             post + steps + pre, pre + steps + newInterval + post, pre + stepXml("PostExercise", 20, 0.7) + post,
             pre + steps + stepXml("Pre", 55, 0.9), pre + stepXml("Whatever", 20, 0.7)}) {
        const FileContents contents = readTests(NddExport().xml(tests).toUtf8(), "file");
        ASSERT_EQ(contents.tests.size(), 1U);
        EXPECT_EQ(contents.tests[0].takenAt.time, QTime(9, 10));
        EXPECT_EQ(contents.tests[0].trials.size(), 1U);
    }
    const QString nextDay = NddExport{.testDate = "2024-03-16T09:00:00", .stage = "Post"}.testXml();
    EXPECT_EQ(readTests(NddExport().xml(pre + steps + nextDay).toUtf8(), "file").tests.size(), 2U);
}

TEST_F(ChallengeImport, StepsThatWereStoredAsOrdinaryTestsAreFlagged)
{
    // Format 8 read every stage but Post as Pre.
    const QString paired =
        takeSteps(pre + QString(steps).replace(">Base<", ">Pre<").replace(">Level<", ">Pre<") + post).test.id;
    ASSERT_EQ(clinic.open(paired).review.response.value().significant2005, true);
    for (int round = 0; round < 2; ++round) {
        takeSteps(pre + steps + post);
        expectOnlyTheBaseline();
        EXPECT_EQ(clinic.check().tests, 5);
        EXPECT_EQ(stored(paired).revision, 2);
    }
    const CaseFile file = clinic.open(paired);
    EXPECT_FALSE(file.review.response);
    EXPECT_TRUE(file.earlierTests().empty());
    EXPECT_THAT(bannersOf(file), Contains(Says("bronchial challenge")));
    EXPECT_THAT(interpretationOf(file.review), testing::ElementsAre(Says("bronchial challenge")));
    EXPECT_THAT(errorOf([&] { clinic.setWithdrawn(paired, false, "Mine"); }), HasSubstr("cannot be restored"));
}

TEST_F(ChallengeImport, ABaselineThatWasJoinedToTheRecoveryIsTakenOut)
{
    const QString joined = takeSteps(pre + post).test.id;
    takeSteps(steps);
    EXPECT_TRUE(stored(joined).flags.contains(TestFlag::Provoked));
    expectOnlyTheBaseline();
    for (const QString& again : QStringList{pre + post, post, pre + steps + post}) {
        takeSteps(again);
        expectOnlyTheBaseline();
    }
    EXPECT_EQ(clinic.check().tests, 3);
}

TEST_F(ChallengeImport, ARecoveryInAFileOfItsOwnIsLeftOut)
{
    takeSteps(pre + steps);
    EXPECT_EQ(takeSteps(post).action, ImportAction::LeftOut);
    expectOnlyTheBaseline();
}

TEST_F(ChallengeImport, AMessageKeepsItsBaselineAndLosesItsRecovery)
{
    const QString own = Oru{.fev1 = "3.3", .fvc = "4.4"}.text();
    const QString dose =
        Oru{.fev1 = "2.3", .order = "A2", .time = "202402030930", .title = "Methacholine challenge"}.request();
    const QString recovery = Oru{.fev1 = "3.2", .order = "A3", .time = "202402030950", .title = "Post BD"}.request();
    const QString released = takeAsReleased(own + recovery);
    ASSERT_TRUE(stored(released).device.post.hasValues());
    for (int round = 0; round < 2; ++round) {
        takeFile(own + dose + recovery);
        expectOnlyTheBaseline();
        EXPECT_EQ(clinic.check().tests, 2);
    }
    EXPECT_TRUE(stored(released).flags.contains(TestFlag::Provoked));
}

TEST_F(ChallengeImport, MessagesNameAChallengeInManyWays)
{
    const QString own = Oru{.fev1 = "3.3", .fvc = "4.4"}.text();
    const QString exercise = "OBX|1|NM|X^FEV1 post exercise||2.3|L|||||F\r";
    const QString after = "OBX|1|NM|X^FEV1 post||2.3|L|||||F\r";
    const auto gdt = [](const char* kind) {
        return QString::fromLatin1(GdtRecord{
            GdtType::Result,
            {{GdtId::Date, "01062024"},
             {GdtId::TestKind, kind},
             {GdtId::ValueId, "FEV1 pre"},
             {GdtId::Value, "3.3"},
             {GdtId::ValueId, "FEV1 post"},
             {GdtId::Value, "2.3"}}}.encode());
    };
    for (const QString& text :
         QStringList{own + exercise + after, own + "OBX|1|NM|20150-9^FEV1|Level 2|2.3|L|||||F\r",
                     own + exercise + Oru{.fev1 = "3.0", .time = "202402031000"}.request(),
                     own + Oru{.fev1 = "", .fvc = "", .title = "Pre and post exercise"}.request() + after,
                     Oru{.fev1 = "2.3", .title = "Mannitol"}.text() + "OBX|1|NM|X^Baseline FEV1||3.3|L|||||F\r",
                     gdt("PROV02")}) {
        SCOPED_TRACE(text.toStdString());
        const std::vector<pulmo::Test> tests = readTests(text.toUtf8(), "file").tests;
        ASSERT_EQ(tests.size(), 1U);
        EXPECT_EQ(tests[0].device.pre.values[Index::Fev1], 3.3);
        EXPECT_FALSE(tests[0].device.post.hasValues());
    }
    EXPECT_TRUE(testsIn(gdt("LUFU02")).at(0).device.post.hasValues());
}
