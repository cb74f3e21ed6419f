#include "core/clinic/lab/Doses.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/kinds/DoseInterval.h"
#include "reports/exchange/Findings.h"
#include "reports/exchange/SignedResult.h"
#include "reports/exports/TestJson.h"
#include "reports/wording/DoseText.h"
#include "reports/wording/InterpretationText.h"
#include "tests/clinic/ClinicFixture.h"

#include <QJsonArray>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class DosesTest : public ClinicFixture {
protected:
    static inline const QDate day{2024, 6, 1};

    static pulmo::Test blowAt(const QDateTime& at, Stage stage, double scale)
    {
        pulmo::Test test = curves({scale});
        test.takenAt = test.trials[0].takenAt = {at.date(), at.time()};
        test.trials[0].stage = stage;
        return test;
    }

    /// A baseline ten minutes before the dose.
    QString dosed(const Patient& patient, QTime givenAt, std::optional<int> waitMinutes)
    {
        const pulmo::Test pre = blowAt(QDateTime(day, givenAt).addSecs(-600), Stage::Pre, m_nextScale);
        m_nextScale += 0.001;
        QString id = take(pre, patient.id).test.id;
        Doses(clinic).give(id, {"Salbutamol", "400 µg", givenAt, waitMinutes});
        return id;
    }

    void post(const QString& testId, const QDateTime& at, double scale)
    {
        Importer importer(clinic, {});
        importer.addTo(testId);
        importer.take(blowAt(at, Stage::Post, scale));
    }

    QStringList waitingAt(const QDateTime& now)
    {
        QStringList names;
        for (const WaitingPatient& one : Doses(clinic).waiting(now)) {
            names << one.patient.familyName;
        }
        return names;
    }

private:
    double m_nextScale = 1;
};

} // namespace

TEST_F(DosesTest, NoResponseIsCalledAbsentUntilATrialHasComeAfterTheWait)
{
    const QString id = dosed(addPatient(), {10, 0}, 15);
    post(id, {day, {10, 4}}, 1.01);
    post(id, {day, {10, 14, 59}}, 1.02);
    const CaseFile early = clinic.open(id);
    EXPECT_EQ(describeDoseAndInterval(early.review), "Salbutamol 400 µg at 10:00; post trials 4–14 min after the dose");
    for (const QString& text : {interpretationOf(early.review).join(' '), findingsOf(early, {}).conclusion.join(' ')}) {
        EXPECT_THAT(text, Says("before the wait of 15 min was over"));
        EXPECT_THAT(text, testing::Not(Says("not significant")));
    }
    const QJsonObject json = spirometryJson(early.review);
    EXPECT_TRUE(json["bronchodilator_response"]["significant_2022"].isNull());
    EXPECT_TRUE(json["bronchodilator_response"]["significant_2005"].isNull());
    EXPECT_EQ(json["dose_interval"]["last_s"].toInt(), 899);

    post(id, {day, {10, 15}}, 1.03);
    const Review full = clinic.open(id).review;
    EXPECT_EQ(full.response.value().significant2022, false);
    EXPECT_EQ(describeShortWait(full), "");

    // A trial that is not usable shows nothing of the drug.
    clinic.overrideTrial(id, full.test.trials.back().id, Verdicts(), "leak");
    EXPECT_EQ(clinic.open(id).review.response.value().significant2022, std::nullopt);
}

TEST_F(DosesTest, APhysiciansOwnTextIsExportedAndDoesNotHideAShortWait)
{
    const QString id = dosed(addPatient(), {10, 0}, 15);
    post(id, {day, {10, 4}}, 1.01);
    EXPECT_FALSE(resultJson(clinic.open(id)).contains("signed_interpretation"));
    addAccount("anna", {AccountRole::Physician});
    Clinic anna(signIn("anna"));
    anna.sign(
        id, [](const CaseFile&) { return QByteArray("%PDF"); }, {},
        [](const CaseFile& file) { return statementOf(file, "Normal."); });
    EXPECT_THAT(findingsOf(clinic.open(id), {}).cautions.join(' '), Says("before the wait of 15 min was over"));
    for (const CaseFile& file : {clinic.open(id), PatientAdmin(clinic).dossierTest(id)}) {
        EXPECT_EQ(resultJson(file).value("signed_interpretation").toArray(), QJsonArray{"Normal."});
    }
}

TEST_F(DosesTest, AResponseThatWasSeenEarlyStands)
{
    const QString id = dosed(addPatient(), {10, 0}, 15);
    post(id, {day, {10, 5}}, 1.25);
    const Review review = clinic.open(id).review;
    EXPECT_EQ(review.response.value().significant2022, true);
    EXPECT_EQ(review.response.value().significant2005, true);
}

TEST_F(DosesTest, WithNoStatedWaitTenMinutesApplyAndTimesThatAreNotATrialsOwnTellNothing)
{
    const QString id = dosed(addPatient(), {10, 0}, std::nullopt);
    post(id, {day, {10, 9}}, 1.01);
    pulmo::Test test = clinic.open(id).review.test;
    EXPECT_TRUE(doseIntervalOf(review(test)).value().isTooShort());
    test.trials[1].takenAt.time = {10, 10};
    EXPECT_FALSE(doseIntervalOf(review(test)).value().isTooShort());

    for (const QTime time : {QTime(), QTime(9, 55)}) {
        test.trials[1].takenAt.time = time;
        EXPECT_FALSE(doseIntervalOf(review(test)));
    }
    test.trials[0].takenAt.time = test.trials[1].takenAt.time = {10, 2};
    EXPECT_FALSE(doseIntervalOf(review(test)));
    EXPECT_EQ(review(test).response.value().significant2022, false);
}

TEST_F(DosesTest, PatientsWaitInTheOrderOfTheirTurnsUntilTheyHaveBlownAfterTheWait)
{
    dosed(addPatient("1", "Adler"), {10, 0}, 30);
    const QString brandt = dosed(addPatient("2", "Brandt"), {10, 10}, 15);
    const QString mistake = dosed(addPatient("3", "Cole"), {10, 11}, 15);
    Doses(clinic).give(mistake, {});
    EXPECT_THAT(clinic.open(mistake).changes.back().text,
                Says("not given after all: Salbutamol 400 µg, 10:11, 15 min"));
    EXPECT_EQ(waitingAt({day, {10, 12}}), (QStringList{"Brandt", "Adler"}));
    EXPECT_EQ(secondsLeftToWait(clinic.open(brandt).review.test.bronchodilator, {10, 12}), 13 * 60);

    post(brandt, {day, {10, 20}}, 1.1);
    EXPECT_EQ(waitingAt({day, {10, 26}}), (QStringList{"Brandt", "Adler"}));
    post(brandt, {day, {10, 26}}, 1.11);
    EXPECT_EQ(waitingAt({day, {10, 27}}), QStringList{"Adler"});
    EXPECT_EQ(waitingAt({day, {12, 31}}), QStringList());
    EXPECT_EQ(waitingAt({day.addDays(1), {10, 12}}), QStringList());
}

TEST_F(DosesTest, OnlyThoseWhoMayTestAPatientSeeThemWait)
{
    dosed(addPatient(), {10, 0}, 15);
    for (const auto& [role, seen] : {std::pair{AccountRole::Lab, 1U}, {AccountRole::Technical, 0U}}) {
        addAccount(keyText(role), {role});
        Clinic user(signIn(keyText(role)));
        EXPECT_EQ(Doses(user).waiting({day, {10, 5}}).size(), seen);
    }
}

TEST_F(DosesTest, AWaitMaySpanMidnight)
{
    const QString id = dosed(addPatient(), {23, 55}, 15);
    EXPECT_EQ(waitingAt({day.addDays(1), {0, 5}}), QStringList{"Nowak"});
    post(id, {day.addDays(1), {0, 12}}, 1.01);
    EXPECT_EQ(describeDoseInterval(clinic.open(id).review), "17 min after the dose");
    EXPECT_EQ(waitingAt({day.addDays(1), {0, 13}}), QStringList());
}

TEST_F(DosesTest, TheClinicSetsItsPresetsAndNonsenseChangesNone)
{
    const std::vector<DosePreset> own{{"Terbutaline", "500 µg", 20}};
    Doses(clinic).savePresets(own);
    EXPECT_THAT(errorOf([&] { Doses(clinic).savePresets({{"Fenoterol", "", 0}}); }), testing::HasSubstr("1 to 120"));
    EXPECT_THAT(errorOf([&] { Doses(clinic).savePresets({{" ", "", 10}}); }), testing::HasSubstr("Name the drug"));
    EXPECT_TRUE(Doses(clinic).presets() == own);
    Doses(clinic).savePresets({});
    EXPECT_EQ(Doses(clinic).presets().at(0).drug, "Salbutamol");
}
