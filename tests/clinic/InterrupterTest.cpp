#include "core/archive/Schema.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/lab/StationLog.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Occlusions.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

class Interrupter : public ClinicFixture {
protected:
    /// Their Rint A is 0.4325 times each scale.
    static pulmo::Test occlusions(const std::vector<double>& scales, QDate date = {2024, 6, 1})
    {
        std::vector<MouthSignals> runs(scales.size());
        std::ranges::transform(scales, runs.begin(), textbookOcclusion);
        return interrupterTest(runs, date);
    }

    RintStage stageOf(const QString& id, Stage stage = Stage::Pre)
    {
        return clinic.open(id).review.interrupter.stages[stage].value_or(RintStage());
    }
};

} // namespace

TEST_F(Interrupter, ARunComesBackWithEverySampleGapAndSetting)
{
    MouthSignals mouth = simulatedRun();
    mouth.pressure[40] = mouth.flow[40] = NAN;
    mouth.flowLimits = Range{-2.5, 2.49};
    pulmo::Test test = interrupterTest({mouth});
    test.trials[0].payload =
        pulmo::Run{std::make_shared<const MouthSignals>(mouth),
                   RunSetup{{3000, BreathPhase::Inspiration, TriggerMode::Time, 0.21, 330, 71, 2, 133, 4, 5},
                            "Mine",
                            {{0.01, 1.1}, {-0.02, 0.9}},
                            {{2, 0.0015, true}}}};
    test.rintReading = {Quantity::Rrs, Average::Mean, 3, 0.008};
    const QString id = take(test, addPatient().id).test.id;
    const pulmo::Test stored = Clinic(path, Opening::Existing).open(id).review.test;
    EXPECT_TRUE(stored.trials.at(0).payload == test.trials[0].payload);
    EXPECT_EQ(stored.rintReading, test.rintReading);
    EXPECT_EQ(take(test, "100").action, ImportAction::AlreadyStored);

    Database(path, Opening::Existing).run("UPDATE runs SET flow = pressure");
    EXPECT_THAT(clinic.check().problems, testing::ElementsAre(Says("is not as it was stored")));
}

TEST_F(Interrupter, AnOverrideNeedsAReasonChangesTheHeadlineAndCanBeUndone)
{
    pulmo::Test incoming = occlusions({1, 1.1, 1.6});
    MouthSignals brief = textbookOcclusion();
    std::fill(brief.valve.begin() + 520, brief.valve.end(), 0);
    std::fill(brief.flow.begin() + 520, brief.flow.end(), 0.5);
    std::fill(brief.pressure.begin() + 520, brief.pressure.end(), 0.02);
    brief.flow[0] = 0.4;
    incoming.trials.push_back(interrupterTest({brief}).trials[0]);
    const pulmo::Test test = take(incoming, addPatient().id).test;
    EXPECT_LT(errorAgainst(stageOf(test.id).headline, 0.4325 * 1.1), 1e-9);
    EXPECT_FALSE(stageOf(test.id).supported);

    const auto override = [&](std::size_t trial, std::optional<bool> accepted, const char* reason) {
        return errorOf([&] { clinic.overrideOcclusion(test.id, test.trials[trial].id, 400, accepted, reason); });
    };
    EXPECT_THAT(override(2, false, " "), HasSubstr("Give a reason"));
    EXPECT_THAT(override(3, true, "Looks fine"), HasSubstr("has no Rint"));
    EXPECT_EQ(override(2, false, "Tongue"), "no error");
    EXPECT_LT(errorAgainst(stageOf(test.id).headline, 0.4325 * 1.05), 1e-9);
    EXPECT_EQ(clinic.testsOf(test.patientId).at(0).summary.stages.pre.occlusions.accepted, 2);
    EXPECT_THAT(clinic.open(test.id).changes.back().text, Says("Occlusion 3 was rejected: Tongue"));
    EXPECT_EQ(override(2, std::nullopt, "Wrong one"), "no error");

    TestDetails details = TestDetails::of(test);
    details.rintReading = {Quantity::RintD, Average::Mean, 3};
    clinic.editTest(test.id, details);
    EXPECT_LT(errorAgainst(stageOf(test.id).headline, 0.4025 * 3.7 / 3), 1e-9);
    EXPECT_TRUE(stageOf(test.id).supported);
}

TEST_F(Interrupter, AChildUnderAStudyCodeGetsAResponseAndATrend)
{
    const Patient subject = Lab(clinic).studySubject(" S-17 ");
    EXPECT_EQ(Lab(clinic).studySubject("s-17").id, subject.id);
    EXPECT_EQ(subject.label(), "Study code S-17");
    addPatient("100");
    EXPECT_THAT(errorOf([&] { Lab(clinic).studySubject("100"); }), HasSubstr("is the ID of a patient"));

    pulmo::Test before = occlusions({3});
    before.body.heightCm = 110;
    before.ageYears = 5;
    const QString id = take(before, subject.id).test.id;
    pulmo::Test after = occlusions({2});
    markAsPost(after);
    Importer importer(clinic, subject.id);
    importer.addTo(id);
    EXPECT_EQ(importer.take(after).action, ImportAction::Extended);
    EXPECT_THAT(errorOf([&] { importer.take(curves({1})); }), HasSubstr("cannot form one test"));
    take(curves({1}, {2024, 1, 1}), subject.id);

    const CaseFile file = clinic.open(id);
    const RintResponse response = file.review.interrupter.response.value_or(RintResponse());
    EXPECT_NEAR(response.fall, 0.4325, 1e-9);
    EXPECT_EQ(response.significant, true);
    EXPECT_TRUE(file.earlierTests().empty());
    EXPECT_EQ(file.trend(parameterOf(Quantity::RintA)).size(), 1U);
    const TrendPoint point = file.trend(parameterOf(Quantity::RintA)).at(0);
    EXPECT_LT(errorAgainst(point.value.post, 0.865), 1e-9);
    EXPECT_NEAR(point.expected.norm.value_or(Norm()).predicted, 0.8132, 1e-4);
}

TEST_F(Interrupter, PresetsAndCalibrationsStayWithTheArchive)
{
    Lab lab(clinic);
    const Preset pulmoTel = lab.presets().at(1);
    EXPECT_EQ(std::tuple(pulmoTel.settings.closureMs, pulmoTel.settings.intervalUs, pulmoTel.settings.breaths),
              std::tuple(100, 2000, 4));
    EXPECT_EQ(pulmoTel.reading.average, Average::Mean);
    EXPECT_EQ(std::pair(lab.presets().at(2).settings.breaths, lab.presets().at(2).reading.leastKept), std::pair(10, 5));

    lab.savePreset({"Długie", {.closureMs = 170}, {Quantity::RintB}});
    lab.saveStation("A17", {{{0.01, 1.1}}, Timestamp::now()});
    clinic.saveSettings({"Lab"});
    EXPECT_THAT(errorOf([&] { lab.savePreset({"single occlusion"}); }), HasSubstr("built in"));
    EXPECT_EQ(lab.presets().back().settings.closureMs, 170);
    EXPECT_EQ(lab.presets().back().reading.headline, Quantity::RintB);
    EXPECT_EQ(lab.station("A17").calibration.pressure.gain, 1.1);
    EXPECT_EQ(lab.station("B2").calibration, Calibration());
    lab.removePreset("Długie");
    EXPECT_TRUE(lab.presets().back().isBuiltIn);
}

TEST_F(Interrupter, AStationKeepsItsTimingAndTheLogOfItsChecks)
{
    const StationTiming timing{0.027, 0.046, 0.0132, true};
    Lab lab(clinic);
    lab.saveStation("A17", {{.timing = timing}});
    lab.savePreset({"Three good ones", {.breaths = 9, .enoughAccepted = 3}});
    EXPECT_EQ(lab.station("A17").calibration.timing, timing);
    EXPECT_EQ(lab.presets().back().settings.enoughAccepted, 3);

    StationLog log(clinic);
    const ResistorResult passed{0.5, 0.52, 0.6, 0.01, timing};
    log.add({.serial = "A17", .result = passed});
    log.add({.serial = "B2", .result = passed});
    log.add({.serial = "A17", .result = {0.5, 0.53}});
    const std::vector<StationCheck> checks = log.checks("A17", 10);
    ASSERT_EQ(checks.size(), 2U);
    EXPECT_FALSE(checks[0].result.hasPassed());
    EXPECT_TRUE(checks[1].result.hasPassed());
    EXPECT_EQ(checks[1].result, passed);
    EXPECT_EQ(checks[1].author, clinic.user().name);
    EXPECT_TRUE(checks[1].at.isValid());
}

using InterrupterFile = Interrupter;

TEST_F(InterrupterFile, AnArchiveOfTheFirstFormatOpensWholeAndTakesRuns)
{
    pulmo::Test before = take(curves({1, 0.99}), addPatient().id).test;
    before.revision = 0; // That format had none.
    const QString oldPath = folder.filePath("old.sqlite");
    {
        Database old(oldPath, Opening::CreateIfMissing);
        migrate(old, 1);
        old.run("ATTACH ? AS new", {path});
        for (const char* table : {"patients", "patient_identifiers", "tests", "trials", "recordings", "summaries"}) {
            const QString columns =
                old.scalar("SELECT group_concat(name) FROM pragma_table_info(?, 'main')", {table}).toString();
            old.run(QString("INSERT INTO main.%1 SELECT %2 FROM new.%1").arg(table, columns));
        }
    }
    Clinic upgraded(oldPath, Opening::Existing);
    EXPECT_TRUE(upgraded.open(before.id).review.test == before);
    Importer(upgraded, "100").take(occlusions({1}));
    EXPECT_EQ(upgraded.check().trials, 3);
}
