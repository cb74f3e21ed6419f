#include "app/workstation/ScreenHost.h"
#include "core/clinic/access/Accounts.h"
#include "core/clinic/access/Authenticator.h"
#include "core/clinic/importing/Importer.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/tests/BtpsCorrection.h"
#include "tests/gui/WindowFixture.h"

#include <QComboBox>
#include <QMessageBox>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OnePatient : public WindowFixture {
protected:
    OnePatient()
    {
        startEmpty();
        clinic.emplace(Clinic::defaultArchivePath(), Opening::Existing);
        adler = add("Adler");
        brandt = add("Brandt");
        press(Qt::Key_F5, {});
    }

    Clinic& archive() { return clinic.value(); }
    QString add(const QString& name)
    {
        return archive().savePatient({.familyName = name, .birthDate = {1970, 2, 1}, .body = {Sex::Male, 175}}).id;
    }
    std::vector<int> trialsOf(const QString& patientId)
    {
        std::vector<int> counts;
        for (const TestEntry& entry : archive().testsOf(patientId)) {
            counts.push_back(entry.summary.trialCount);
        }
        return counts;
    }
    void signLatest(const QString& patientId)
    {
        // Once, since checking a password would hold up a blow under way.
        if (!physician) {
            const QString login = Accounts(archive()).all().front().login;
            physician.emplace(Authenticator(Clinic::defaultArchivePath(), Opening::Again).signIn(login, password));
        }
        physician.value().sign(archive().testsOf(patientId).at(0).test.id,
                               [](const CaseFile& /*file*/) { return QByteArray("%PDF"); });
    }

    void openRecord(const QString& name)
    {
        goTo("patients");
        type("search", name);
    }
    void connectUnit()
    {
        goTo("spirometry");
        choose("sensor", "Simulated home unit");
        emit find<QComboBox>("sensor")->activated(0);
        click("connect");
    }
    void confirmsNext()
    {
        inNextDialog([this] { click("accept"); });
    }
    void pressStart()
    {
        ASSERT_TRUE(QTest::qWaitFor([&] { return find("startBlow")->isEnabled(); }, 60'000));
        press(Qt::Key_F9, {});
    }
    void awaitBlast()
    {
        const auto blownL = [&] { return label("blowTimer").section(' ', 0, 0).toDouble(); };
        ASSERT_TRUE(QTest::qWaitFor([&] { return blownL() > 3; }, 60'000));
    }
    void endBlow()
    {
        awaitBlast();
        click("endBlow");
    }
    void blow()
    {
        pressStart();
        endBlow();
    }

    std::optional<Clinic> clinic;
    std::optional<Clinic> physician;
    QString adler;
    QString brandt;
};

using Counts = std::vector<int>;

} // namespace

TEST_F(OnePatient, OpeningAnotherPatientChangesEveryRecordingScreen)
{
    connectUnit();
    confirmsNext();
    blow();
    signLatest(adler);
    openRecord("Brandt");
    for (const char* screen : {"occlusion", "ecg", "spirometry"}) {
        goTo(screen);
        EXPECT_EQ(label("subjectName"), "Brandt") << screen;
    }
    EXPECT_FALSE(shows("verdict"));
    inNextDialog([this] { click("cancel"); });
    pressStart();
    EXPECT_FALSE(find("endBlow")->isEnabled());
    confirmsNext();
    blow();
    EXPECT_EQ(trialsOf(adler), Counts{1});
    EXPECT_EQ(trialsOf(brandt), Counts{1});

    goTo("ecg");
    inNextDialog([this] {
        type("search", "Adler");
        click("accept");
    });
    click("chooseSubject");
    inNextDialog([this] {
        EXPECT_THAT(label("chosenPatient"), Says("Adler"));
        click("cancel");
    });
    drop({file("blow.csv", csvOf(textbookBlow()))});
    goTo("patients");
    EXPECT_EQ(label("patientName"), "Adler");
}

TEST_F(OnePatient, ABlowStaysWithItsPatientWhenAnotherIsOpenedMeanwhile)
{
    connectUnit();
    confirmsNext();
    pressStart();
    openRecord("Brandt");
    goTo("spirometry");
    EXPECT_EQ(label("subjectName"), "Adler");
    EXPECT_THAT(label("subjectFacts"), Says("Another patient is open"));
    endBlow();
    EXPECT_EQ(trialsOf(adler), Counts{1});
    EXPECT_EQ(trialsOf(brandt), Counts{});
    EXPECT_EQ(label("subjectName"), "Brandt");
    EXPECT_EQ(label("verdict"), "The recording is stored for Adler.");
}

TEST_F(OnePatient, AnEcgStaysWithItsPatientWhenAnotherIsOpenedMeanwhile)
{
    goTo("ecg");
    click("connectEcg");
    ASSERT_TRUE(QTest::qWaitFor([&] { return find("startEcg")->isEnabled(); }, 60'000));
    confirmsNext();
    click("startEcg");
    openRecord("Brandt");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !trialsOf(adler).empty(); }, 60'000));
    EXPECT_EQ(trialsOf(brandt), Counts{});
    EXPECT_EQ(label("patientName"), "Brandt");
}

TEST_F(OnePatient, ABlowJoinsASignedTestOnlyAfterAsking)
{
    connectUnit();
    confirmsNext();
    blow();
    signLatest(adler);
    inNextDialog([this] {
        click("addToSigned");
        click("accept");
    });
    blow();
    EXPECT_EQ(trialsOf(adler), Counts{2});

    signLatest(adler);
    confirmsNext(); // It asks again, and offers a new test.
    blow();
    EXPECT_EQ(trialsOf(adler), (Counts{1, 2}));

    pressStart();
    signLatest(adler);
    endBlow();
    EXPECT_EQ(trialsOf(adler), (Counts{1, 1, 2}));
    EXPECT_THAT(label("verdict"), Says("a test of its own"));
}

TEST_F(OnePatient, ANewDayAsksAgainAndAnErasedPatientIsGone)
{
    connectUnit();
    ui::CurrentPatient& current = window->findChild<ui::ScreenHost*>()->workspace().currentPatient();
    current.confirm({archive().findPatients(adler).at(0), 175}, QDate::currentDate().addDays(-1));
    inNextDialog([this] { click("cancel"); });
    pressStart();
    EXPECT_FALSE(find("endBlow")->isEnabled());

    PatientAdmin(archive()).erase(adler);
    EXPECT_TRUE(QTest::qWaitFor([&] { return label("subjectName") == "No patient chosen"; }, 60'000));
}

TEST_F(OnePatient, SigningOutStoresTheBlowUnderWay)
{
    connectUnit();
    confirmsNext();
    pressStart();
    awaitBlast();
    press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_FALSE(shows("rail"));
    EXPECT_EQ(trialsOf(adler), Counts{1});
}

TEST_F(OnePatient, TheImportDialogAsksBeforeItChangesASignedTest)
{
    const QString testId = Importer(archive(), {}).take(NddExport{.scales = {1, 0.99}}.read()).test.id;
    const QString patient = archive().outline(testId).patientId;
    signLatest(patient);
    const auto answer = [this](QMessageBox::ButtonRole role) {
        inNextDialog([role] {
            const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            ASSERT_NE(box, nullptr);
            EXPECT_THAT(box->text(), Says("Kowalska"));
            for (QAbstractButton* button : box->buttons()) {
                if (box->buttonRole(button) == role) {
                    button->click();
                }
            }
        });
    };
    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), Says("was signed"));
        click("accept");
        EXPECT_EQ(trialsOf(patient), Counts{2});
        click("accept");
    });
    answer(QMessageBox::RejectRole);
    answer(QMessageBox::AcceptRole);
    drop({file("export.xml", NddExport().xml().toUtf8())});
    EXPECT_EQ(trialsOf(patient), Counts{3});
}

TEST_F(OnePatient, ASensorKeepsItsExpiredGasAndItsEarlierTestsCanBeCorrected)
{
    connectUnit();
    ASSERT_TRUE(QTest::qWaitFor([&] { return find("startBlow")->isEnabled(); }, 60'000));
    EXPECT_EQ(find<QLineEdit>("expiredGas")->text(), "34");
    type("expiredGas", "30");
    confirmsNext();
    blow();
    const pulmo::Test test = archive().open(archive().testsOf(adler).at(0).test.id).review.test;
    EXPECT_EQ(test.trials.at(0).as<Recording>().expiredGasC, 30);
    EXPECT_EQ(BtpsCorrection(archive()).expiredGasC(test.deviceSerial), 30);

    goTo("devices");
    inNextDialog([this] {
        EXPECT_FALSE(find("correctEarlier")->isEnabled());
        click("setExpiredGas");
        click("correctEarlier");
        click("cancel");
    });
    inNextDialog([this] {
        type("expiredGas", "33");
        click("accept");
    });
    inNextDialog([this] {
        EXPECT_THAT(row("btpsPlan", 0), testing::AllOf(Says("Adler"), Says("→")));
        click("accept");
    });
    click("btpsCorrection");
    EXPECT_EQ(archive().open(test.id).review.test.trials.at(0).as<Recording>().expiredGasC, 33);
    goTo("patients");
    EXPECT_THAT(label("reference"), Says("gas at 33.0 °C"));
}
