#include "app/workstation/plots/PlotFrame.h"
#include "core/clinic/importing/Importer.h"
#include "core/clinic/lab/Doses.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Programs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class WholeVisit : public WindowFixture {
protected:
    void SetUp() override
    {
        // A sound player that keeps what it is given.
        const QString player = file("paplay", "#!/bin/sh\ncat >> '" + home.filePath("heard").toUtf8() + "'\n");
        QFile::setPermissions(player, QFile::ReadOwner | QFile::ExeOwner);
        qputenv("PATH", home.path().toUtf8() + ':' + qgetenv("PATH"));
        startEmpty();
    }

    Patient addPatient(const QString& family)
    {
        Patient patient = other.savePatient(
            {.familyName = family, .birthDate = {1984, 6, 1}, .body = {Sex::Male, 175}, .simulated = true});
        press(Qt::Key_F5, {});
        return patient;
    }

    void beginTestOf(
        const QString& family, const std::function<void()>& fillIn = [] {})
    {
        goTo("patients");
        type("search", family);
        inNextDialog([&] {
            fillIn();
            click("accept");
        });
        click("newTest");
    }

    void connectSimulator()
    {
        choose("sensor", "Simulated home unit");
        emit find<QComboBox>("sensor")->activated(0);
        click("connect");
        ASSERT_TRUE(QTest::qWaitFor([&] { return find("startBlow")->isEnabled(); }, 60'000));
    }

    /// To its plateau.
    void blow()
    {
        press(Qt::Key_F9, {});
        ASSERT_TRUE(find("endBlow")->isEnabled());
        ASSERT_TRUE(QTest::qWaitFor([&] { return label("cue").contains("Empty"); }, 60'000));
        QTest::qWait(300);
        click("endBlow");
    }

    void giveDose(const std::function<void()>& fillIn = [] {})
    {
        inNextDialog([&] {
            fillIn();
            click("accept");
        });
        click("toPost");
    }

    /// As if it had been given that long ago.
    /// Between blows the cue follows a timer.
    bool cueComesToSay(const QString& words)
    {
        return QTest::qWaitFor([&] { return label("cue").startsWith(words); }, 10'000);
    }

    void backdateDose(int minutes)
    {
        giveDose([&] { type("doseTime", QTime::currentTime().addSecs(-60 * minutes).toString("HH:mm")); });
    }

    void answersNext(const char* question, const QString& button)
    {
        inNextDialog([question, button] {
            const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            if (box == nullptr) {
                throw Error("no question was asked");
            }
            EXPECT_THAT(box->text(), Says(question));
            for (QAbstractButton* offered : box->buttons()) {
                if (offered->text() == button) {
                    offered->click();
                }
            }
        });
    }

    QString textOf(const QString& button) const { return find<QPushButton>(button)->text(); }
    QString storedAs() const { return find<QComboBox>("storeAs")->currentText(); }
    Review latestOf(const Patient& patient) { return other.open(other.testsOf(patient.id).at(0).test.id).review; }

    std::vector<Stage> stagesOf(const Patient& patient)
    {
        std::vector<Stage> stages;
        for (const Trial& trial : latestOf(patient).test.trials) {
            stages.push_back(trial.stage);
        }
        return stages;
    }

    QStringList curvesInRole(Role role) const
    {
        QStringList names;
        for (const Series& series : find<ui::PlotFrame>("liveLoop")->figure().series) {
            if (series.role == role) {
                names << series.name;
            }
        }
        return names;
    }

    /// A tone with its rest is 0.22 s of 16 bits at 22,050 Hz.
    qint64 tonesHeard() const { return QFileInfo(home.filePath("heard")).size() / 9702; }

    Clinic other{Clinic::defaultArchivePath(), Opening::CreateIfMissing};
};

} // namespace

TEST_F(WholeVisit, FromTheDetailsThroughTheDrugToTheSignedPage)
{
    const Patient patient = addPatient("Nowak");
    const QDate lastVisit = QDate::currentDate().addDays(-180);
    for (const bool atHome : {false, true}) {
        pulmo::Test earlier;
        earlier.takenAt.date = atHome ? lastVisit.addDays(90) : lastVisit;
        earlier.atHome = atHome;
        earlier.trials.push_back({.payload = textbookBlow(atHome ? 0.8 : 1)});
        Importer(other, patient.id).take(earlier);
    }
    beginTestOf("Nowak", [&] {
        choose("indication", "Chronic cough");
        type("spo2", "96");
    });
    EXPECT_THAT(label("visitSummary"), Says("Chronic cough"));
    inNextDialog([&] {
        type("spo2", "97");
        click("accept");
    });
    click("editTodaysVisit");
    EXPECT_THAT(label("visitSummary"), Says("97"));

    // The textbook blow of the clinic visit, and not the later one at home.
    connectSimulator();
    EXPECT_EQ(curvesInRole(Role::Compared), QStringList{formatDate(lastVisit)});
    EXPECT_TRUE(row("liveValues", 0).endsWith("4.40")) << row("liveValues", 0).toStdString();
    EXPECT_TRUE(row("liveValues", 1).endsWith("3.80")) << row("liveValues", 1).toStdString();

    blow();
    EXPECT_TRUE(QTest::qWaitFor([&] { return tonesHeard() == 1; }, 60'000));
    click("sound");
    blow();
    EXPECT_EQ(curvesInRole(Role::Selected), QStringList{"Trial 2"});
    EXPECT_EQ(find<QTableWidget>("liveTrials")->selectionModel()->selectedRows().value(0).row(), 1);

    giveDose();
    EXPECT_TRUE(cueComesToSay("Post trials in 1"));
    backdateDose(16);
    EXPECT_THAT(textOf("waiting1"), Says("ready"));
    blow();
    blow();
    EXPECT_FALSE(shows("waitingBar"));
    EXPECT_EQ(tonesHeard(), 1);

    const Review stored = latestOf(patient);
    EXPECT_EQ(stagesOf(patient), (std::vector{Stage::Pre, Stage::Pre, Stage::Post, Stage::Post}));
    const double pre = stored.stages.pre.value().best[Index::Fev1].value();
    const double post = stored.stages.post.value().best[Index::Fev1].value();
    const double predicted = stored.predictions[Index::Fev1].norm.value().predicted;
    const QString expected =
        QString("FEV1 (L) %1 %2 %3 %4 %5 L")
            .arg(formatNumber(pre, 2), formatNumber(100 * pre / predicted, 0), formatNumber(post, 2),
                 formatNumber(100 * post / predicted, 0), formatSigned(post - pre, 2));
    EXPECT_THAT(row("liveValues", 1), Says(qPrintable(expected)));
    EXPECT_THAT(row("liveValues", 2), Says("FEV1/FVC 0.8"));

    click("openTest");
    inNextDialog([&] { click("accept"); });
    click("sign");
    pickFile(home.filePath("visit.pdf"));
    click("pdf");
    const QString page = pdfText(home.filePath("visit.pdf")).simplified();
    for (const char* words : {"Nowak", "Chronic cough", "Salbutamol 400 µg", "min after the dose", "not significant",
                              "Signed electronically by Dr Anna Lis"}) {
        EXPECT_THAT(page, Says(words));
    }
}

TEST_F(WholeVisit, TwoPatientsAreInterleavedDuringAWaitThatSurvivesARestart)
{
    const Patient adler = addPatient("Adler");
    const Patient brandt = addPatient("Brandt");
    beginTestOf("Adler", [&] { type("height", "177"); });
    connectSimulator();
    blow();
    giveDose([&] { choose("dosePreset", "Ipratropium 160 µg, wait 30 min"); });

    beginTestOf("Brandt");
    EXPECT_EQ(storedAs(), "A new test");
    EXPECT_TRUE(cueComesToSay("Ready"));
    blow();
    EXPECT_THAT(textOf("waiting1"), Says("Adler · 29:"));

    // Back to Adler, too early. He is confirmed again, at today's height.
    click("waiting1");
    EXPECT_EQ(label("subjectName"), "Adler");
    EXPECT_THAT(storedAs(), Says("Post"));
    inNextDialog([&] {
        EXPECT_EQ(find<QLineEdit>("height")->text(), "177");
        click("accept");
    });
    answersNext("left to wait after Ipratropium 160 µg", "Wait");
    press(Qt::Key_F9, {});
    EXPECT_FALSE(find("endBlow")->isEnabled());

    // Brandt goes on with his own test, and gets a drug that acts sooner.
    beginTestOf("Brandt");
    EXPECT_THAT(storedAs(), Says("Pre"));
    giveDose([&] { choose("dosePreset", "Salbutamol 400 µg, wait 15 min"); });

    restart();
    EXPECT_THAT(textOf("waiting1"), Says("Brandt · 1"));
    EXPECT_THAT(textOf("waiting2"), Says("Adler · 2"));
    beginTestOf("Brandt");
    connectSimulator();
    QTest::keyClick(find("storeAs"), Qt::Key_Up);
    answersNext("would be stored as before the bronchodilator", "Cancel");
    press(Qt::Key_F9, {});
    QTest::keyClick(find("storeAs"), Qt::Key_Down);
    answersNext("left to wait after Salbutamol", "Record now");
    blow();

    beginTestOf("Adler");
    backdateDose(31);
    blow();
    EXPECT_THAT(textOf("waiting1"), Says("Brandt"));
    EXPECT_FALSE(shows("waiting2"));

    for (const Patient& patient : {adler, brandt}) {
        EXPECT_EQ(other.testsOf(patient.id).size(), 1U);
        EXPECT_EQ(stagesOf(patient), (std::vector{Stage::Pre, Stage::Post}));
    }
    EXPECT_EQ(latestOf(adler).test.bronchodilator.drug, "Ipratropium");
    EXPECT_THAT(interpretationOf(latestOf(adler)).join(' '), Says("not significant"));
    const QString tooSoon = interpretationOf(latestOf(brandt)).join(' ');
    EXPECT_THAT(tooSoon, Says("before the wait of 15 min was over"));
    EXPECT_THAT(tooSoon, testing::Not(Says("not significant")));
}

TEST_F(WholeVisit, PresetsAreEditedFromTheDoseFormAndADoseCanBeTakenBack)
{
    const Patient patient = addPatient("Nowak");
    pulmo::Test baseline;
    baseline.takenAt = Timestamp::now();
    baseline.trials.push_back({.payload = textbookBlow()});
    Importer(other, patient.id).take(baseline);
    beginTestOf("Nowak");
    QTest::keyClick(find("storeAs"), Qt::Key_Down);
    giveDose([&] {
        inNextDialog([&] {
            type("presetDrug4", "Terbutaline");
            type("presetWait4", "500");
            click("accept");
            EXPECT_THAT(label("error"), Says("120"));
            type("presetWait4", "20");
            click("accept");
        });
        click("editDosePresets");
        choose("dosePreset", "Terbutaline, wait 20 min");
        type("doseTime", QTime::currentTime().addSecs(600).toString("HH:mm"));
        click("accept");
        EXPECT_THAT(label("error"), Says("future"));
        type("doseTime", QTime::currentTime().addSecs(-60).toString("HH:mm"));
    });
    EXPECT_EQ(Doses(other).presets().size(), 4U);
    EXPECT_EQ(latestOf(patient).test.bronchodilator.waitMinutes, 20);
    EXPECT_THAT(textOf("waiting1"), Says("Nowak · 1"));

    giveDose([&] { click("notGiven"); });
    EXPECT_FALSE(shows("waitingBar"));
    EXPECT_THAT(storedAs(), Says("Pre"));
    EXPECT_TRUE(latestOf(patient).test.bronchodilator == Bronchodilator());
}
