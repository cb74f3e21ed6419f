#include "core/clinic/exchange/Cohort.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/tests/EcgBounds.h"
#include "core/ecg/intervals/Intervals.h"
#include "reports/exchange/Findings.h"
#include "reports/exports/TestCsv.h"
#include "reports/exports/TestJson.h"
#include "reports/pages/Report.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/FindingText.h"
#include "reports/wording/spirometry/FurtherText.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class IntervalsAndMvv : public ClinicFixture {
protected:
    /// Of eight leads, at 60 beats a minute, so that QTc is QT.
    CaseFile storedEcg()
    {
        Ecg ecg = simulateEcg({.heartRate = 60, .variability = 0}).ecg;
        ecg.channels.erase(ecg.channels.begin() + 2, ecg.channels.begin() + 6);
        pulmo::Test test{.kind = TestKind::Ecg, .takenAt = {{2024, 6, 1}}};
        test.trials.push_back({.payload = EcgRecording{std::make_shared<const Ecg>(ecg)}});
        test.device.pre.others.set("qtc_ms", 555);
        test.device.pre.others.set("pr_ms", 177);
        return clinic.open(take(test, "100").test.id);
    }

    QString printed(const CaseFile& file) { return pdfText(writeFile(folder.filePath("r.pdf"), reportPdf(file))); }

    static MovedBounds withBoundAfterOnset(const CaseFile& file, WaveBound bound, double seconds)
    {
        const EcgMeasurement& measurement = measurementOf(file.review);
        Bounds bounds = measurement.bounds;
        bounds[bound] = bounds[WaveBound::QrsOnset].value.value() + seconds;
        bounds[bound].isMoved = true;
        return movedOf(measurement.beat, bounds);
    }
};

} // namespace

TEST_F(IntervalsAndMvv, AMovedBoundIsStoredMarkedAndTakenBack)
{
    const Patient patient = addPatient();
    const CaseFile first = storedEcg();
    const QString id = first.review.test.id;
    const auto trendedQtc = [&] { return clinic.testsOf(patient.id).at(0).summary.stages.pre.best[qtcKey].value(); };
    const double automatic = trendedQtc();
    EXPECT_LT(automatic, 450) << "The machine's own is not trended";
    EXPECT_THAT(describeChangeSinceLastVisit(first), Says("ECG: the clinic has no test of this kind"));

    moveEcgBounds(clinic, first.review.test, withBoundAfterOnset(first, WaveBound::TOffset, 0.5));
    const CaseFile moved = clinic.open(id);
    EXPECT_NEAR(trendedQtc(), 500, 0.5);
    EXPECT_THAT(moved.changes.back().text, testing::AllOf(Says("were moved, from PR"), Says("QT 500 ms.")));
    const QString page = printed(moved);
    for (const char* words : {"500*", "Set by a physician: T end", "III, derived", "555", "177", "Page 1"}) {
        EXPECT_THAT(page, Says(words));
    }
    EXPECT_THAT(page, testing::Not(Says("Page 2")));
    const std::vector<Finding> sent = findingsOf(moved, {}).values;
    EXPECT_EQ(std::ranges::find(sent, "QT", &Finding::shortName)->value, 500);

    EXPECT_THROW(moveEcgBounds(clinic, first.review.test, {}), Conflict);
    for (const double seconds : {0.03, 5.0, double{NAN}}) {
        EXPECT_THAT(
            errorOf([&] { moveEcgBounds(clinic, id, withBoundAfterOnset(moved, WaveBound::TOffset, seconds)); }),
            testing::HasSubstr("in their order"));
    }
    moveEcgBounds(clinic, id, {});
    EXPECT_EQ(trendedQtc(), automatic);
}

TEST_F(IntervalsAndMvv, MovingABoundChangesASignedEcg)
{
    addPatient();
    const CaseFile first = storedEcg();
    addAccount("other", {AccountRole::Physician});
    Clinic physician(signIn("chief"));
    physician.sign(first.review.test.id, reportPdf);
    moveEcgBounds(physician, first.review.test.id, withBoundAfterOnset(first, WaveBound::POnset, -0.2));
    EXPECT_TRUE(hasChangedSinceSigned(clinic.open(first.review.test.id)));
}

TEST_F(IntervalsAndMvv, MvvJoinsTheBlowsOnOnePageAndSurvivesExport)
{
    addPatient();
    pulmo::Test test = curves({1, 0.99, 0.98});
    for (const double litresPerMinute : {100, 90}) {
        test.trials.push_back({.payload = simulateMvv(litresPerMinute), .manoeuvre = Manoeuvre::Mvv});
    }
    const CaseFile file = clinic.open(take(test, "100").test.id);
    EXPECT_EQ(file.review.summary().stages.pre.grades, "A/A");
    const QString page = printed(file);
    // 100 / (40 × 3.80)
    for (const char* words : {"MVV 100 L/min", "MVV/(40 × FEV1) 0.66", "MVV is low for this FEV1", "of 1"}) {
        EXPECT_THAT(page, Says(words));
    }
    EXPECT_NEAR(resultJson(file)["further"].toObject()["fev1q"].toDouble(), textbook::fev1L / 0.5, 0.01);

    const Trial& best = file.review.test.trials.at(3);
    const Review again = review(readTests(recordingCsv(best, {}, false), "a.csv").tests.at(0));
    EXPECT_NEAR(again.stages.pre.value().best[Index::Mvv].value(), 100, 0.5);
    clinic.overrideTrial(file.review.test.id, best.id, Verdicts(), "Leak");
    EXPECT_NEAR(clinic.open(file.review.test.id).review.stages.pre.value().best[Index::Mvv].value(), 90, 0.5);
}

TEST_F(IntervalsAndMvv, AChildsFallGetsAChangeScoreOnThePageAndInTheCohort)
{
    clinic.savePatient(
        {.familyName = "Lis", .birthDate = {2010, 3, 1}, .body = {Sex::Male, 170}, .identifiers = {{"clinic", "7"}}});
    const CaseFile before = clinic.open(take(curves({1, 0.99, 0.98}, {2024, 3, 1}), "7").test.id);
    const CaseFile after = clinic.open(take(curves({0.8, 0.79, 0.78}, {2024, 6, 1}), "7").test.id);
    const auto zOf = [](const CaseFile& file) {
        return zScoreOf(Index::Fev1, file.review.stages.pre.value().best, file.review.predictions).value();
    };
    // At 14 years and after three months, r is 0.912.
    const double score = resultJson(after)["change_score"].toObject()["fev1"].toDouble();
    EXPECT_NEAR(score, (zOf(after) - 0.912 * zOf(before)) / 0.4102, 0.02);
    EXPECT_THAT(printed(after), Says("beyond the ±1.96"));
    EXPECT_THAT(furtherIndicesOf(before, true), testing::IsEmpty());
    std::vector<std::optional<ChangeScore>> scores;
    Cohort(clinic).each({}, [&](const CohortRow& row) { scores.push_back(changeScoreOf(row.entry, row.timeline)); });
    EXPECT_FALSE(scores.at(0));
    EXPECT_DOUBLE_EQ(scores.at(1).value().score, score);
}

TEST_F(IntervalsAndMvv, AnNddMvvJoinsItsVisitsSpirometry)
{
    const auto withMvv = [](const QString& value) {
        const NddExport visit;
        const QString mvv = "<Test TypeOfTest=\"MVV\"><TestDate>2024-03-15T09:40:00</TestDate><BestValues>"
                            "<ResultParameter ID=\"MVV\"><DataValue>%1</DataValue><Unit>L/min</Unit></ResultParameter>"
                            "</BestValues></Test>";
        return readTests(visit.xml(visit.testXml() + mvv.arg(value)).toUtf8(), "a.xml").tests;
    };
    ASSERT_EQ(withMvv("141.5").size(), 1U);
    EXPECT_NEAR(review(withMvv("141.5").front()).stages.pre.value().best[Index::Mvv].value(), 141.5, 1e-9);
    EXPECT_FALSE(review(withMvv("3.4").front()).stages.pre.value().best[Index::Mvv]);
}
