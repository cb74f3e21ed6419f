#include "core/clinic/challenge/ChallengeRuns.h"
#include "core/clinic/challenge/ChallengeSchedules.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/lab/Doses.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/orders/Orders.h"
#include "core/clinic/tests/TypedResults.h"
#include "core/formats/lists/ChallengeTable.h"
#include "core/occlusion/simulation/SimulatedSubject.h"
#include "core/records/notices/Notice.h"
#include "reports/exchange/Messages.h"
#include "reports/exports/CohortTable.h"
#include "reports/kinds/Presentation.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/FindingText.h"
#include "tests/reports/PageFixture.h"

#include <QJsonArray>

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

namespace {

/// The textbook blow's FEV1 is 3.80 L.
class ChallengeRunsTest : public PageFixture {
protected:
    static ChallengeSchedule scheduleOf(Agent agent, ChallengeIndex index = ChallengeIndex::Fev1)
    {
        const std::vector<ChallengeSchedule> all = builtInChallengeSchedules();
        return *std::ranges::find_if(all, [&](const auto& one) { return one.agent == agent && one.index == index; });
    }

    void start(Agent agent = Agent::MethacholineConcentration) { id = runs.start(patient.id, scheduleOf(agent)).id; }
    ChallengeReview now() { return challengeReviewOf(clinic.open(id).review); }
    int lastStep() { return static_cast<int>(now().challenge.steps.size()) - 1; }
    void give(std::optional<double> dose, const QString& reason = {})
    {
        runs.give(id, {dose, allPrecautions(), reason});
    }
    std::string refusalOf(std::optional<double> dose)
    {
        return errorOf([&] { give(dose); });
    }

    /// Twice, the better of which has that scale.
    void blow(double scale)
    {
        const int step = lastStep();
        runs.addRecording(id, step, curves({scale}));
        runs.addRecording(id, step, curves({scale - 0.003}));
    }

    /// Falls of 12 % and 26 %, which give a PC20 of 2.208 mg/mL.
    void provoke()
    {
        start();
        blow(1.01);
        give({});
        blow(1);
        give(1, "Known to be mild");
        blow(0.88);
        give(4);
        blow(0.74);
    }

    void provokeAndEnd()
    {
        provoke();
        runs.beginRecovery(id, {"Salbutamol", "400 µg"});
        blow(0.98);
        runs.end(id);
    }

    ChallengeRuns runs{clinic};
    QString id;
};

} // namespace

TEST_F(ChallengeRunsTest, EachStepIsStoredAndAnotherComputerGoesOn)
{
    provoke();
    Clinic other(path, Opening::Again);
    ChallengeRuns there(other);
    ASSERT_EQ(there.unfinished().size(), 1U);
    EXPECT_EQ(there.unfinished()[0].patient.id, patient.id);
    EXPECT_EQ(adviceFor(now()), Advice::Stop);
    EXPECT_THAT(errorOf([&] { start(); }), HasSubstr("unfinished"));
    EXPECT_THAT(errorOf([&] { there.end(id); }), HasSubstr("No recovery"));

    there.beginRecovery(id, {"Salbutamol", "400 µg"});
    EXPECT_THAT(refusalOf(16), HasSubstr("nothing more"));
    there.type(id, lastStep(), 3.4); // 88.5 % of 3.84 L.
    EXPECT_EQ(adviceFor(now()), Advice::RecoverAgain);
    EXPECT_THAT(errorOf([&] { there.end(id); }), HasSubstr("No recovery"));
    blow(0.95);
    there.end(id);
    EXPECT_TRUE(runs.unfinished().empty());
    EXPECT_NEAR(clinic.testsOf(patient.id).at(0).summary.stages.pre.best["pc20_mg_ml"].value(), 2.208, 0.001);
    EXPECT_THAT(errorOf([&] { runs.addRecording(id, 0, curves({0.5})); }), HasSubstr("has ended"));
}

TEST_F(ChallengeRunsTest, AnUnfinishedOneHasNoResultAndCannotBeSigned)
{
    addAccount("ann", {AccountRole::Physician});
    provoke();
    Clinic physician(signIn("chief"));
    const auto sign = [&] { physician.sign(id, [](const CaseFile& file) { return reportPdf(file); }); };
    EXPECT_THAT(errorOf(sign), HasSubstr("not finished"));
    EXPECT_TRUE(clinic.testsOf(patient.id).at(0).summary.stages.pre.best.empty());
    EXPECT_THAT(print(clinic.open(id)), Not(Says("PC20 2.2")));
    runs.end(id, "Taken to the emergency room");
    sign();
    const QString page = print(clinic.open(id));
    EXPECT_THAT(page, Says("PC20 2.21 mg/mL"));
    EXPECT_THAT(page, Says("Taken to the emergency room"));
    EXPECT_THAT(page, Says("Known to be mild"));
    EXPECT_EQ(pageCount(), 1);
    expectTidyPages();
}

TEST_F(ChallengeRunsTest, ItAnswersAnOrderOnlyOnceItHasEnded)
{
    OrderRequest request;
    request.services.emplace_back().kinds = {TestKind::Challenge};
    Orders(clinic).start(Orders(clinic).place(patient.id, request));
    provoke();
    EXPECT_TRUE(clinic.open(id).orders.empty());
    runs.end(id, "Left early");
    EXPECT_EQ(clinic.open(id).orders.size(), 1U);
}

TEST_F(ChallengeRunsTest, TheCheckBeforeStartingAsksForAReason)
{
    start(Agent::Mannitol);
    EXPECT_THAT(refusalOf({}), HasSubstr("baseline first"));
    const double predicted = clinic.open(id).review.predictions[Index::Fev1].norm.value().predicted;
    runs.type(id, 0, 0.695 * predicted);
    EXPECT_THAT(refusalOf({}), HasSubstr("69 % of predicted, under the 70 %"));
    runs.type(id, 0, 0.705 * predicted);
    EXPECT_THAT(errorOf([&] { runs.give(id, {}); }), HasSubstr("Not every precaution"));
    EXPECT_THAT(refusalOf(5), HasSubstr("control step"));
    Doses(clinic).give(take(curves({1}, QDate::currentDate()), patient.id).test.id, {"Salbutamol"});
    EXPECT_THAT(refusalOf({}), HasSubstr("bronchodilator in another test"));
    give({}, "Dr Lee agrees");
    EXPECT_THAT(cautionsOf(clinic.open(id)).join(' '), Says("Dr Lee agrees"));
}

TEST_F(ChallengeRunsTest, TheOperatorDecidesEachDoseAndAStopIsFinal)
{
    start();
    runs.type(id, 0, 4);
    give({});
    EXPECT_THAT(refusalOf(0.0625), HasSubstr("no measurement"));
    runs.type(id, 1, 3.5);
    EXPECT_EQ(adviceFor(now()), Advice::RepeatDiluent);
    give({});
    runs.type(id, 2, 3.9);
    EXPECT_THAT(refusalOf(0.25), HasSubstr("higher than the schedule"));
    give(0.0625);
    runs.takeBackStep(id);
    give(0.03);
    runs.type(id, 3, 3);
    EXPECT_THAT(errorOf([&] { runs.takeBackStep(id); }), HasSubstr("no measurement"));
    EXPECT_THAT(errorOf([&] { runs.type(id, 3, 30); }), HasSubstr("not plausible"));
    EXPECT_THAT(refusalOf(0.0625), HasSubstr("criterion for stopping"));
    const pulmo::Test stale = clinic.open(id).review.test;
    runs.stop(id);
    EXPECT_THROW(runs.type(stale, 3, 3.1), Conflict);
    EXPECT_THAT(errorOf([&] { give(0.0625, "Even so"); }), HasSubstr("stopped"));
}

TEST_F(ChallengeRunsTest, TimersFollowTheScheduleFromTheStoredTime)
{
    start();
    runs.type(id, 0, 4);
    give({});
    const Timestamp given = now().challenge.steps.back().at;
    const auto leftAfter = [&](int seconds) {
        return countdownOf(now(), QDateTime(given.date, given.time).addSecs(seconds)).value();
    };
    EXPECT_EQ(leftAfter(20).until, Countdown::Until::GivingEnds);
    EXPECT_EQ(leftAfter(20).leftS, 40);
    EXPECT_EQ(leftAfter(70).leftS, 20);
    runs.addRecording(id, 1, curves({1}));
    EXPECT_EQ(leftAfter(100).leftS, 50);
}

TEST_F(ChallengeRunsTest, ASimulatorNeverJoinsARealPatientsChallenge)
{
    start();
    blow(1);
    pulmo::Test simulated = curves({0.9});
    simulated.simulated = true;
    EXPECT_THAT(errorOf([&] { runs.addRecording(id, 0, simulated); }), HasSubstr("cannot be mixed"));
}

TEST_F(ChallengeRunsTest, RintIsReadByItsRiseAndStaysOutOfTheRintTrend)
{
    ChallengeSchedule schedule = scheduleOf(Agent::MethacholineConcentration, ChallengeIndex::Rint);
    schedule.hasDiluent = false;
    id = runs.start(patient.id, schedule).id;
    pulmo::Test run;
    const MouthSignals mouth = simulateExperiment({.anatomy = {110}}, {.breaths = 5});
    run.trials.emplace_back().payload = pulmo::Run{std::make_shared<const MouthSignals>(mouth)};
    EXPECT_THAT(errorOf([&] { runs.addRecording(id, 0, curves({1})); }), HasSubstr("another instrument"));
    runs.addRecording(id, 0, run);
    const double baseline = now().response.baseline.value();
    EXPECT_DOUBLE_EQ(baseline, reviewInterrupter(run).stages.pre.value().statistics[Quantity::RintA].median.value());
    give(0.2);
    runs.type(id, 1, 1.2 * baseline);
    give(0.8, "Fourfold");
    runs.type(id, 2, 1.5 * baseline);
    runs.end(id, "Well");
    // 35 % is halfway between the two, and 0.4 halfway between their doses on a log scale.
    EXPECT_THAT(challengeFinding(now()), Says("supportive only; PC by Rint 0.4 mg/mL"));
    EXPECT_THAT(clinic.open(id).trend(parameterOf(Quantity::RintA)), IsEmpty());
}

TEST_F(ChallengeRunsTest, TheLaboratorySetsItsSchedules)
{
    ChallengeSchedules schedules(clinic);
    ChallengeSchedule own = scheduleOf(Agent::Methacholine);
    own.name = "Our dosimeter";
    own.doses = {10, 10, 30};
    own.addsUp = true;
    schedules.save({own});
    EXPECT_EQ(schedules.all(), std::vector{own});
    EXPECT_THAT(errorOf([&] { schedules.save({own, own}); }), HasSubstr("already"));
    id = runs.start(patient.id, own).id;
    schedules.save({});
    EXPECT_EQ(schedules.all(), builtInChallengeSchedules());
    EXPECT_EQ(now().schedule(), own);
    own.doses = {};
    EXPECT_THAT(errorOf([&] { schedules.save({own}); }), HasSubstr("1 to 20"));
}

TEST_F(ChallengeRunsTest, NoProvokedValueReachesATrendAnAlertOrAComparison)
{
    for (const int monthsAgo : {18, 12, 6}) {
        take(curves({1 + 0.001 * monthsAgo, 1 - 0.001 * monthsAgo}, QDate::currentDate().addMonths(-monthsAgo)),
             patient.id);
    }
    start();
    blow(0.7); // Even its baseline would raise an alert.
    give({}, "For the test");
    blow(0.5);
    runs.end(id, "For the test");
    const CaseFile challenge = clinic.open(id);
    for (const Parameter& parameter : kindOf(TestKind::Spirometry).parameters()) {
        EXPECT_EQ(std::ranges::count(challenge.trend(parameter), id, &TrendPoint::testId), 0) << parameter.key;
    }
    EXPECT_EQ(challenge.trend(parameterOf(Index::Fev1)).size(), 3U);
    Monitor(clinic).refresh();
    EXPECT_TRUE(Monitor(clinic).worklist().alerts.empty());
    EXPECT_EQ(describeLargeFall(challenge), "");
    EXPECT_EQ(describeChangeSinceLastVisit(challenge), "");

    // Its baseline as an ordinary test does raise one, so the silence above means something.
    const CaseFile next = clinic.open(take(curves({0.701, 0.698}, QDate::currentDate()), patient.id).test.id);
    EXPECT_EQ(next.comparableTests().size(), 4U);
    EXPECT_THAT(describeLargeFall(next), Says("has fallen"));
    Monitor(clinic).refresh();
    EXPECT_FALSE(Monitor(clinic).worklist().alerts.empty());
}

TEST_F(ChallengeRunsTest, NoProvokedValueReachesACohortAsSpirometry)
{
    provokeAndEnd();
    EXPECT_EQ(cohortFile(clinic, {.kind = TestKind::Spirometry}, TableRows::Tests, "a.csv").rows, 0);
    const QByteArray all = cohortFile(clinic, {}, TableRows::Tests, "a.csv").bytes;
    EXPECT_THAT(all.toStdString(), Not(HasSubstr("2.81"))); // The lowest FEV1.
    EXPECT_THAT(all.toStdString(), Not(HasSubstr("3.8")));
    EXPECT_THAT(QString(cohortFile(clinic, {.kind = TestKind::Challenge}, TableRows::Tests, "a.csv").bytes),
                Says("2.208"));
}

TEST_F(ChallengeRunsTest, NoMessageOrExportCanBeReadBackAsSpirometry)
{
    provokeAndEnd();
    const CaseFile file = clinic.open(id);
    const std::vector<Findings> findings{findingsOf(file, {})};
    const QByteArray csv = presentationOf(file.review.test).csv(file);
    for (const QByteArray& sent :
         {hl7Message(findings, {}, "1"), fhirBundle(findings, {}), gdtMessage(findings, {}, {})}) {
        EXPECT_THAT(QString(sent), Says("2.21"));
        EXPECT_THAT(QString(sent), Not(Says("20150-9"))); // LOINC's FEV1.
        EXPECT_THROW(readTests(sent, "sent"), InputError);
    }
    EXPECT_THROW(readTests(csv, "sent.csv"), InputError);
    const QByteArray dated = "date,step,dose,fev1_l\n2024-06-01,baseline,,3.2\n2024-06-01,dose,4,2.2\n";
    for (const QByteArray& table : {csv, dated}) {
        const QString sent = writeFile(folder.filePath("sent.csv"), table);
        const Finished finished = pulmoCommand({"import", sent, "--patient", patient.id, "--archive", path});
        EXPECT_THAT(finished.err, Says("steps of a bronchial challenge"));
        EXPECT_EQ(clinic.check().tests, 1);
    }
    const Challenge again = readChallengeTable(csv, {Agent::MethacholineConcentration});
    EXPECT_NEAR(challengeReviewOf(review(testOfChallenge(again))).response.provocativeDose.value(), 2.208, 0.001);
}

TEST_F(ChallengeRunsTest, AResultOnPaperCanBeTypedIn)
{
    TypedResult typed{.kind = TestKind::Challenge, .takenAt = {{2024, 6, 1}}};
    typed.values.pre.set("pd20_ug", 40);
    const CaseFile file = clinic.open(TypedResults(clinic).enter(patient.id, typed).id);
    EXPECT_THAT(print(file), Says("PD20 of 40 µg: mild airway hyperresponsiveness"));
    typed.values.pre.set("pd15_mg", 40);
    EXPECT_THAT(errorOf([&] { TypedResults(clinic).enter(patient.id, typed); }), HasSubstr("only one"));
}

TEST_F(ChallengeRunsTest, ATypedPd15EndsAtTheLastDoseOfMannitol)
{
    TypedResult typed{.kind = TestKind::Challenge, .takenAt = {{2024, 6, 1}}};
    typed.values.pre.set("pd15_mg", 636);
    EXPECT_THAT(errorOf([&] { TypedResults(clinic).enter(patient.id, typed); }), HasSubstr("ends at 635 mg"));
    typed.values.pre.set("pd15_mg", 635);
    EXPECT_THAT(print(clinic.open(TypedResults(clinic).enter(patient.id, typed).id)), Says("mild"));
}

TEST_F(ChallengeRunsTest, TheDemoShowsAsthmaByAChallenge)
{
    // Those before her are taken to be there already.
    for (int number = 1; number < 9; ++number) {
        clinic.savePatient({.familyName = "Other", .identifiers = {{"demo", QString("DEMO-000%1").arg(number)}}});
    }
    addDemoPatients(clinic, {.patients = 1});
    const std::vector<TestEntry> tests = clinic.testsOf(clinic.patients("Tanaka").at(0).id);
    id = std::ranges::find(tests, TestKind::Challenge, [](const TestEntry& entry) { return entry.test.kind; })->test.id;
    EXPECT_THAT(challengeFinding(now()), Says("positive, mild airway hyperresponsiveness"));
    EXPECT_EQ(now().response.isRecovered, true);
    EXPECT_THAT(cautionsOf(clinic.open(id)), IsEmpty());
}
