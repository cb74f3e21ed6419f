#include "core/clinic/lab/Lab.h"
#include "reports/exports/TestCsv.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Coaching.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

using namespace pulmo;
using namespace pulmo::test;
using SlowTrials = ClinicFixture;

TEST_F(SlowTrials, TheyGiveFev1OverVcAndLeaveTheGradesAlone)
{
    pulmo::Test test = curves({1, 0.99, 0.98});
    test.trials.push_back({.payload = simulateSlowBreath(5), .manoeuvre = Manoeuvre::Slow});
    const pulmo::Test stored = take(test, addPatient().id).test;
    const auto summary = [&] { return clinic.testsOf(stored.patientId).at(0).summary.stages.pre; };
    EXPECT_EQ(summary().grades, "A/A");
    EXPECT_NEAR(summary().best[Index::Fvc].value(), textbook::fvcL, 0.005);
    EXPECT_NEAR(summary().best[Index::Fev1Vc].value(), textbook::fev1L / 5, 0.002);

    clinic.overrideTrial(stored.id, stored.trials[3].id, Verdicts(), "leak");
    EXPECT_FALSE(summary().best[Index::Vc] || summary().best[Index::Fev1Vc]);
    clinic.moveTrial(stored.id, stored.trials[0].id, {}, Manoeuvre::Slow);
    EXPECT_EQ(summary().grades, "B/B");
    EXPECT_NEAR(summary().best[Index::Vc].value(), textbook::fvcL, 0.005);
}

TEST_F(SlowTrials, FromFilesToTheReport)
{
    const QString blow = writeFile(folder.filePath("blow.csv"), csvOf(textbookBlow()));
    const QString plain = writeFile(folder.filePath("a.csv"), csvOf(simulateSlowBreath(4)));
    const Finished both = pulmoCommand(
        {"spiro", blow, "--slow", plain, "--template", "extended", "--json", "--pdf", folder.filePath("r.pdf")});
    EXPECT_NEAR(both["best"]["ic_l"].toDouble(), 2.6, 0.005) << both.err.toStdString();
    EXPECT_EQ(both["trials"][1]["manoeuvre"], "slow");
    const QString text = pdfText(folder.filePath("r.pdf"));
    for (const char* words :
         {"VC (L) 4.00", "FEV1/VC 0.95", "IC (L) 2.60", "ERV (L) 1.40", "VT (L) 0.56", "well under FVC"}) {
        EXPECT_THAT(text, Says(words));
    }

    const QString marked =
        writeFile(folder.filePath("b.csv"),
                  recordingCsv({.payload = simulateSlowBreath(4), .manoeuvre = Manoeuvre::Slow}, {}, false));
    const Finished alone = pulmoCommand({"spiro", marked, "--json"});
    EXPECT_NEAR(alone["best"]["vc_l"].toDouble(), 4, 0.005);
    EXPECT_TRUE(alone["best"]["fvc_l"].isNull() && alone["grade"]["fvc"].isNull());
}

TEST_F(SlowTrials, TheCoachSaysWhatIsLackingAndWarnsAfterEight)
{
    EXPECT_THAT(nextStepOf(review(curves({1})), Stage::Pre, Manoeuvre::Forced), Says("needed: 2"));
    EXPECT_THAT(nextStepOf(review(curves({1, 0.9, 0.8})), Stage::Pre, Manoeuvre::Forced), Says("too far apart"));
    EXPECT_THAT(nextStepOf(review(curves({1, 0.99, 0.8})), Stage::Pre, Manoeuvre::Forced), Says("Enough"));
    EXPECT_EQ(fatigueWarningOf(review(curves(std::vector(7, 1.0))), Stage::Pre, Manoeuvre::Forced), "");
    const Review eight = review(curves(std::vector(8, 1.0)));
    EXPECT_THAT(fatigueWarningOf(eight, Stage::Pre, Manoeuvre::Forced), Says("trial 8"));
    EXPECT_EQ(fatigueWarningOf(eight, Stage::Post, Manoeuvre::Forced), "");
}

TEST_F(SlowTrials, TheLastSyringeVerdictOfTheDayHoldsForItsDeviceAndSetup)
{
    Lab lab(clinic);
    const auto log = [&](const Recording& strokes) {
        lab.logSyringeCheck({.device = "A", .setup = "x", .recording = strokes});
    };
    EXPECT_EQ(lab.passedToday("A", "x"), std::nullopt);
    log(simulateSyringe(3.2));
    EXPECT_EQ(lab.passedToday("A", "x"), false);
    log(simulateSyringe(3));
    log({Signal::Flow, {0, 3, 0}, 1});
    EXPECT_EQ(lab.passedToday("A", "x"), true);
    EXPECT_FALSE(lab.passedToday("A", "y") || lab.passedToday("B", "x"));
    EXPECT_EQ(lab.syringeChecks("A", 10).at(1).recording.samples, simulateSyringe(3).samples);
}
