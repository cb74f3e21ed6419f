#include "core/clinic/tests/BtpsCorrection.h"
#include "core/archive/CheckedRows.h"
#include "reports/exports/CohortTable.h"
#include "reports/exports/TestCsv.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

// From the published table, at 101.3 kPa and saturated.
constexpr double factorAt20 = 1.102;
constexpr double factorAt30 = 1.045;
constexpr double factorAt34 = 1.020;

class StoredBtps : public ClinicFixture {
protected:
    /// From the sensor U-1 in a room at 20 °C. With no temperature, as format 8 stored it.
    static pulmo::Test sensed(const std::vector<double>& scales, std::optional<double> expiredGasC,
                              QDate date = {2024, 6, 1})
    {
        pulmo::Test test = curves(scales, date);
        test.deviceSerial = "U-1";
        for (Trial& trial : test.trials) {
            Recording& recording = std::get<Recording>(trial.payload);
            recording.ambient = Ambient{20, 101.325};
            recording.isBtps = false;
            recording.expiredGasC = expiredGasC;
        }
        return test;
    }

    QString stored(pulmo::Test test) { return take(std::move(test), patient).test.id; }
    double fvcOf(const QString& id) { return clinic.open(id).review.stages.pre.value().best[Index::Fvc].value(); }
    QString cautionsOn(const QString& id) { return cautionsOf(clinic.open(id)).join(' '); }

    QString patient = addPatient().id;
    BtpsCorrection correction{clinic};
};

} // namespace

TEST_F(StoredBtps, TheUsualCorrectionIsStatedAndIsNoCaution)
{
    const QString id = stored(sensed({1}, 34));
    EXPECT_EQ(describeBtps(clinic.open(id).review.test),
              "BTPS: expiration × 1.020 (gas at 34.0 °C, saturated), inspiration × 1.102 (room at 20.0 °C, 101.3 kPa, "
              "100 % humidity).");
    EXPECT_THAT(cautionsOn(id), testing::Not(Says("BTPS")));
}

TEST_F(StoredBtps, AnOldTestKeepsItsCorrectionUntilTheStepIsApplied)
{
    const QString id = stored(sensed({1}, std::nullopt));
    EXPECT_NEAR(fvcOf(id), 4.4 * factorAt20, 0.005);
    EXPECT_THAT(cautionsOn(id), Says("read about 8 % high"));
    EXPECT_THAT(take(sensed({1}, 34), patient).caution, Says("keep the BTPS correction"));
    EXPECT_EQ(correction.sources().at(0).outdated, 1);
    EXPECT_TRUE(correction.plan({"U-2"}).changes.empty());

    const BtpsPlan plan = correction.plan({"U-1"});
    EXPECT_NEAR(plan.changes.at(0).after.stages.pre.best[Index::Fvc].value(), 4.4 * factorAt34, 0.005);
    EXPECT_NEAR(fvcOf(id), 4.4 * factorAt20, 0.005);
    correction.apply(plan);
    EXPECT_NEAR(fvcOf(id), 4.4 * factorAt34, 0.005);
    EXPECT_THAT(cautionsOn(id), testing::Not(Says("BTPS")));
    EXPECT_THAT(clinic.open(id).changes.back().text.toStdString(), testing::ContainsRegex("FVC 4.8[45]. → 4.4[89]. L"));
    EXPECT_EQ(correction.sources().at(0).outdated, 0);
    EXPECT_THROW(correction.apply(plan), Conflict);

    correction.setExpiredGasC("U-1", 30);
    EXPECT_NEAR(fvcOf(id), 4.4 * factorAt34, 0.005);
    correction.apply(correction.plan({"U-1"}));
    EXPECT_NEAR(fvcOf(id), 4.4 * factorAt30, 0.005);
    EXPECT_THAT(clinic.open(id).changes.back().text, Says("from gas at 34 °C to gas at 30 °C"));
    EXPECT_THAT(errorOf([&] { correction.setExpiredGasC("U-1", 98.6); }), testing::HasSubstr("from 5 to 45"));
}

TEST_F(StoredBtps, AStoppedCorrectionChangesNothing)
{
    const QString first = stored(sensed({1}, std::nullopt));
    stored(sensed({0.9}, std::nullopt, {2024, 6, 2}));
    EXPECT_THROW(correction.apply(correction.plan({"U-1"}), [](int done, int /*total*/) { return done == 0; }), Error);
    EXPECT_NEAR(fvcOf(first), 4.4 * factorAt20, 0.005);
}

TEST_F(StoredBtps, ASignedTestIsCorrectedOnlyByAPhysicianWhoSaysSo)
{
    addAccount("lab", {AccountRole::Lab});
    const QString id = stored(sensed({1}, std::nullopt));
    const BtpsPlan beforeSigning = correction.plan({"U-1"});
    Clinic physician(signIn("chief"));
    physician.sign(id, [](const CaseFile& /*file*/) { return QByteArray("%PDF"); });
    EXPECT_THROW(correction.apply(beforeSigning), Conflict);

    Clinic lab(signIn("lab"));
    BtpsPlan plan = BtpsCorrection(lab).plan({"U-1"});
    plan.includeSigned(true);
    EXPECT_EQ(plan.changes.at(0).step, BtpsStep::LeaveToPhysician);

    plan = BtpsCorrection(physician).plan({"U-1"});
    BtpsCorrection(physician).apply(plan);
    EXPECT_TRUE(clinic.open(id).currentSignature());
    plan.includeSigned(true);
    EXPECT_THROW(BtpsCorrection(lab).apply(plan), Refusal);
    BtpsCorrection(physician).apply(plan);
    EXPECT_NEAR(fvcOf(id), 4.4 * factorAt34, 0.005);
    EXPECT_FALSE(clinic.open(id).currentSignature());
    EXPECT_EQ(physician.signedReport(id, 1), "%PDF");
}

TEST_F(StoredBtps, TrialsThatJoinAnOldTestAreCorrectedAlike)
{
    const QString id = stored(sensed({1}, std::nullopt));
    pulmo::Test post = sensed({1.15}, 34);
    markAsPost(post);
    Importer importer(clinic, patient);
    importer.addTo(id);
    EXPECT_THAT(importer.take(post).caution, Says("get the room's BTPS factor"));
    const Review review = clinic.open(id).review;
    EXPECT_NEAR(review.stages.post.value().best[Index::Fvc].value() / fvcOf(id), 1.15, 0.001);

    importer.take(curves({1.01}));
    EXPECT_THAT(cautionsOn(id), Says("not all corrected alike"));
}

TEST_F(StoredBtps, AnExportedCurveComesBackWithItsCorrection)
{
    for (const std::optional<double> celsius : {std::optional<double>(), {34.0}, {27.5}}) {
        const Trial trial = sensed({1}, celsius).trials.at(0);
        const QByteArray csv = recordingCsv(trial, {}, false);
        EXPECT_TRUE(readTests(csv, {}).tests.at(0).trials.at(0).payload == trial.payload);
        EXPECT_EQ(readTests(csv, {}, {.expiredGasC = 31}).tests.at(0).trials.at(0).as<Recording>().expiredGasC, 31);
    }
}

TEST_F(StoredBtps, AFilesExpiredGasIsNeverTakenForTheRoom)
{
    const QByteArray rest = "# Temperature: 20 C\n# Pressure: 100 kPa\n# BTPS: no\n" + csvOf(textbookBlow());
    for (const char* line : {"Expired gas temperature: 30 C", "Temperature of exhaled air (°F): 86",
                             "Temperatura gazu wydychanego: 30,0", "expired_temperature=30"}) {
        const Recording read =
            readTests(QByteArray("# ") + line + '\n' + rest, {}).tests.at(0).trials.at(0).as<Recording>();
        EXPECT_NEAR(read.expiredGasC.value(), 30, 1e-9) << line;
        EXPECT_EQ(read.ambient.value().temperatureC, 20) << line;
    }
    EXPECT_THAT(errorOf([&] { readTests("# Expired gas: 307 K\n" + rest, {}); }), testing::HasSubstr("not plausible"));
}

TEST_F(StoredBtps, TheChangeOfCorrectionIsNoFallAndHidesNone)
{
    const QDate start = QDate::currentDate().addDays(-40);
    QString latest;
    const auto blowAtHome = [&](int day, double scale, std::optional<double> celsius) {
        pulmo::Test test = sensed({scale + day * 1e-4}, celsius, start.addDays(day));
        test.atHome = true;
        latest = stored(test);
    };
    const auto falls = [&] {
        return std::ranges::count_if(clinic.open(latest).course().alerts(),
                                     [](const Alert& alert) { return alert.episode.kind == AlertKind::SustainedFall; });
    };
    // A true fall of 5 % and the change of factor would make 12 %.
    for (int day = 0; day < 30; ++day) {
        if (day < 20) {
            blowAtHome(day, 1, std::nullopt);
        } else {
            blowAtHome(day, 0.95, 34);
        }
    }
    EXPECT_EQ(falls(), 0);
    const CaseFile file = clinic.open(latest);
    EXPECT_NEAR(file.trend(parameterOf(Index::Fvc)).front().value.pre.value(), 4.4 * factorAt34, 0.005);
    EXPECT_NEAR(file.trend(parameterOf(Index::Fev1Fvc)).front().value.pre.value(), textbook::fev1L / 4.4, 0.001);
    EXPECT_THAT(describeBtpsScale(file.timeline), Says("rescale"));
    EXPECT_THAT(cautionsOn(latest), Says("Some earlier tests"));
    for (int day = 30; day < 38; ++day) {
        blowAtHome(day, 0.86, 34);
    }
    EXPECT_EQ(falls(), 1);
}

TEST_F(StoredBtps, AnOldSignatureMakesNoFallInThePortalsTrend)
{
    addAccount("anna", {AccountRole::Physician});
    const QString old = stored(sensed({1}, std::nullopt, {2024, 1, 1}));
    Clinic(signIn("anna")).sign(old, [](const CaseFile& /*file*/) { return QByteArray("%PDF"); });
    Database database(path, Opening::Existing);
    updateChecked(database, "signatures", {{"summary", R"({"pre": {"best": {"fvc_l": 4.85}}})"}}, "1 = 1", {});
    const CaseFile file = Clinic(signIn("anna").remote()).open(stored(sensed({0.99}, 34)));
    EXPECT_NEAR(file.trend(parameterOf(Index::Fvc)).front().value.pre.value(), 4.85 * factorAt34 / factorAt20, 0.005);
}

TEST_F(StoredBtps, ACohortSaysWhichCorrectionEachTestHas)
{
    stored(sensed({1}, std::nullopt));
    stored(sensed({0.9}, 30, {2024, 7, 1}));
    const QByteArray csv = cohortFile(clinic, {}, TableRows::Tests, "cohort.csv").bytes;
    QStringList cells;
    for (const Record& row : recordsOf(csv)) {
        cells << row["btps_room_factor_for_expiration"] + ' ' + row["btps_expired_gas_c"];
    }
    EXPECT_THAT(cells, testing::UnorderedElementsAre("true ", "false 30"));
}
