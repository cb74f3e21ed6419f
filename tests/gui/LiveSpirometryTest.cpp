#include "app/workstation/spirometry/Candles.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/notices/Notice.h"
#include "tests/gui/WindowFixture.h"
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class LiveSpirometry : public WindowFixture {
protected:
    void connectTo(const QString& sensor)
    {
        choose("sensor", sensor);
        emit find<QComboBox>("sensor")->activated(0);
        click("connect");
    }

    void record()
    {
        ASSERT_TRUE(QTest::qWaitFor([&] { return find("startBlow")->isEnabled(); }, 60'000))
            << label("sensorStatus").toStdString();
        press(Qt::Key_F9, {});
        ASSERT_TRUE(find("endBlow")->isEnabled());
        ASSERT_TRUE(QTest::qWaitFor([&] { return !find("endBlow")->isEnabled(); }, 60'000));
    }
};

} // namespace

TEST_F(LiveSpirometry, EachBlowIsStoredAsItEndsBeforeAndAfterTheDrug)
{
    startEmpty();
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    const Patient child = clinic.savePatient(
        {.familyName = "Nowak", .birthDate = QDate::currentDate().addYears(-7), .body = {Sex::Male, 122}});
    press(Qt::Key_F5, {});
    inNextDialog([&] {
        type("height", "124");
        click("accept");
    });
    click("newTest");
    connectTo("Simulated home unit");
    choose("effort", "Coughs");
    record();
    EXPECT_THAT(label("syringeReminder"), Says("missing"));
    EXPECT_THAT(label("verdict"), Says("Cough at"));
    EXPECT_THAT(label("verdict"), Says("Try not to cough"));
    EXPECT_THAT(label("gradeSoFar"), Says("FEV1 grade F"));
    ASSERT_EQ(clinic.testsOf(child.id).size(), 1U);

    inNextDialog([&] {
        type("doseTime", QTime::currentTime().addSecs(-16 * 60).toString("HH:mm"));
        click("accept");
    });
    QTest::keyClick(find("storeAs"), Qt::Key_Down);
    settle();
    choose("effort", "Blows well");
    record();
    EXPECT_THAT(label("verdict"), Says("Trial Post 1"));
    EXPECT_EQ(static_cast<ui::Candles*>(find("candles"))->burning(), 0);

    const Review stored = clinic.open(clinic.testsOf(child.id).at(0).test.id).review;
    ASSERT_EQ(stored.test.trials.size(), 2U);
    EXPECT_TRUE(stored.test.simulated);
    EXPECT_EQ(stored.test.body.heightCm, 124);
    EXPECT_THAT(inWords(stored.test.notes).join(' '), Says("had not had that day's syringe check"));
    // The simulated lungs are those that GLI predicts, at BTPS.
    EXPECT_NEAR(stored.stages.post.value().best[Index::Fvc].value() /
                    stored.predictions[Index::Fvc].norm.value().predicted,
                1, 0.035);
}

TEST_F(LiveSpirometry, ALineSensorIsZeroedAndCheckedWithTheSyringe)
{
    startEmpty();
    goTo("spirometry");
    connectTo("Simulated line sensor");
    ASSERT_TRUE(QTest::qWaitFor([&] { return label("sensorStatus").contains("press Zero"); }, 60'000));
    EXPECT_FALSE(find("startBlow")->isEnabled());
    click("zero");
    click("syringe");
    record();
    EXPECT_THAT(label("verdict"), Says("Syringe check: passed"));
    EXPECT_THAT(label("syringeReminder"), Says("passed"));
    EXPECT_THAT(row("liveTrials", 0), Says("Passed"));
}
