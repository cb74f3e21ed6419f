#include "app/workstation/plots/PlotFrame.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/demo/DemoQuality.h"
#include "core/clinic/importing/Importer.h"
#include "core/clinic/visits/Visits.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Programs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class VisitForms : public WindowFixture {
protected:
    void SetUp() override { startEmpty(); }

    /// A former smoker who was tested half a year ago.
    Patient addReturningPatient(const QString& family, double packYears)
    {
        Patient patient =
            other.savePatient({.familyName = family, .birthDate = {1960, 1, 1}, .body = {Sex::Male, 175}});
        pulmo::Test test;
        test.takenAt.date = today.addDays(-180);
        test.trials.push_back({.payload = textbookBlow(packYears / 50)});
        Importer(other, patient.id).take(test);
        Visit visit{{}, patient.id, test.takenAt.date};
        visit.details = {.smoking = Smoking::Former, .packYears = packYears, .spo2Percent = 91};
        Visits(other).save(visit);
        press(Qt::Key_F5, {});
        return patient;
    }

    QString typed(const QString& name) const { return find<QLineEdit>(name)->text(); }
    int timelineRows() const { return find<QListWidget>("timeline")->count(); }
    QString timelineRow(int number) const
    {
        return find<QListWidget>("timeline")->item(number)->data(Qt::AccessibleTextRole).toString();
    }

    Clinic other{Clinic::defaultArchivePath(), Opening::CreateIfMissing};
    QDate today = QDate::currentDate();
};

using FirstStart = WindowFixture;

} // namespace

TEST_F(VisitForms, ANewTestStartsFromTheLastVisitAndKeepsWhatWasTypedAfterARefusal)
{
    const Patient patient = addReturningPatient("Nowak", 30);
    inNextDialog([&] {
        EXPECT_THAT(label("visitOrigin"), Says("Check that they still hold"));
        EXPECT_EQ(typed("packYears"), "30");
        EXPECT_EQ(typed("spo2"), "");
        EXPECT_EQ(typed("operator"), "Dr Anna Lis");
        choose("indication", "Suspected COPD");
        type("height", "");
        EXPECT_THAT(label("missingForReference"), Says("height"));
        type("height", "175");
        EXPECT_FALSE(shows("missingForReference"));
        type("weight", "81");
        type("spo2", "950");
        click("accept");
        EXPECT_THAT(label("error"), Says("950"));
        type("spo2", "95");
        click("accept");
    });
    click("newTest");
    const VisitDetails stored = Visits(other).on(patient.id, today).value().details;
    EXPECT_EQ(stored.indication, Indication::SuspectedCopd);
    EXPECT_EQ(stored.packYears, 30);
    EXPECT_EQ(stored.spo2Percent, 95);
    EXPECT_EQ(other.findPatients(patient.id).at(0).body.weightKg, 81);
}

TEST_F(VisitForms, AnswersTypedForOnePatientAreNeverSavedForAnother)
{
    const Patient adams = addReturningPatient("Adams", 30);
    const Patient baker = addReturningPatient("Baker", 45);
    inNextDialog([&] {
        type("spo2", "88");
        type("weight", "120");
        type("search", "Baker");
        click("accept");
    });
    click("newTest");
    EXPECT_FALSE(Visits(other).on(adams.id, today));
    EXPECT_FALSE(Visits(other).on(baker.id, today).value_or(Visit()).details.spo2Percent);
    EXPECT_FALSE(other.findPatients(baker.id).at(0).body.weightKg);

    inNextDialog([&] {
        EXPECT_EQ(typed("packYears"), "45");
        find<QListWidget>("patientList")->setCurrentRow(0);
        EXPECT_EQ(typed("packYears"), "30");
        click("cancel");
    });
    click("chooseSubject");
}

TEST_F(VisitForms, AnEarlierVisitIsCorrectedFromTheTimelineAndTodaysFromTheMenu)
{
    const Patient patient = addReturningPatient("Nowak", 30);
    inNextDialog([&] {
        EXPECT_EQ(typed("spo2"), "91");
        choose("indication", "Chronic cough");
        click("accept");
    });
    click("editVisit");
    EXPECT_THAT(find<QListWidget>("timeline")->item(0)->toolTip(), Says("Chronic cough"));
    inNextDialog([&] {
        type("technicalComment", "Good effort");
        click("accept");
    });
    press(Qt::Key_D);
    EXPECT_EQ(Visits(other).on(patient.id, today).value().details.technicalComment, "Good effort");
    EXPECT_EQ(Visits(other).on(patient.id, today).value().details.indication, Indication::Cough);
}

TEST_F(VisitForms, HomeTestsFoldAndTheTimelineAndTrendsFilter)
{
    addDemoPatients(other, {2});
    press(Qt::Key_F5, {});
    type("search", "Brandt");
    const std::vector<TestEntry> tests = other.testsOf(other.patients("Brandt").at(0).id);
    const auto atHome = std::ranges::count_if(tests, [](const TestEntry& entry) { return entry.test.atHome; });
    const int folded = timelineRows();
    EXPECT_LE(folded, 10);
    EXPECT_THAT(timelineRow(0), Says("Home, "));
    QTest::keyClick(find("timeline"), Qt::Key_Right);
    EXPECT_GT(timelineRows(), folded);
    QTest::keyClick(find("timeline"), Qt::Key_Down);
    QTest::mouseClick(find<QListWidget>("timeline")->viewport(), Qt::LeftButton, {}, {40, 10});
    EXPECT_EQ(timelineRows(), folded);

    choose("timelinePlace", "Home");
    EXPECT_EQ(timelineRows(), atHome);
    choose("timelinePlace", "Clinic");
    EXPECT_EQ(timelineRows(), 6);
    settle();

    press(Qt::Key_4);
    choose("trendPlace", "Clinic");
    EXPECT_EQ(find<QTableWidget>("history")->rowCount(), 6);
    EXPECT_FALSE(find<ui::PlotFrame>("trend")->exported("csv").contains("Home"));
    choose("trendPlace", "Home");
    EXPECT_EQ(find<QTableWidget>("history")->rowCount(), atHome);
    EXPECT_FALSE(find<ui::PlotFrame>("trend")->exported("csv").contains("Clinic"));

    type("search", "Abbott");
    EXPECT_EQ(find<QComboBox>("timelinePlace")->currentIndex(), 0);
    choose("timelineKind", kindOf(TestKind::Acoustic).name());
    EXPECT_THAT(timelineRow(0), Says("4 tests"));
    choose("timelinePlace", "Clinic");
    EXPECT_EQ(timelineRows(), 0);
    EXPECT_THAT(label("emptyHint"), Says("filter"));
}

TEST_F(VisitForms, EachPartOfTheQualityControlPrints)
{
    addDemoPatients(other, {2, 3});
    addDemoQualityControl(other);
    goTo("devices");
    const std::vector<QStringList> expected{{"Calibration log", "Failed: 1.", "Simulated data"},
                                            {"Test quality", "Tom Hale", "Simulated data"},
                                            {"Mazur, Ewa", "Out of control: FEV1 beyond 3 SD", "In control"}};
    const auto pathOf = [&](int tab) { return home.filePath(QString("quality-%1.pdf").arg(tab)); };
    for (int tab = 0; tab < 3; ++tab) {
        inNextDialog([&] {
            find<QTabWidget>("qualityTabs")->setCurrentIndex(tab);
            click("printQuality");
            click("close");
        });
        inNextDialog([&] { click("savePdf"); });
        pickFile(pathOf(tab));
        click("openQuality");
        for (const QString& words : expected[static_cast<std::size_t>(tab)]) {
            EXPECT_TRUE(pdfText(pathOf(tab)).contains(words)) << words.toStdString();
        }
    }
}

TEST_F(FirstStart, ItAsksAboutTheClinicAndThenOffersTheFirstPatient)
{
    click("startEmpty");
    type("firstClinicName", "Chest Clinic");
    find<QComboBox>("firstPaper")->setCurrentIndex(1);
    auto* sets = find<QComboBox>("firstReferenceSet");
    sets->setCurrentIndex(sets->findData("nhanes3"));
    type("login", "anna");
    type("fullName", "Dr Anna Lis");
    type("newPassword", password);
    type("repeatedPassword", password);
    click("signIn");
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("firstPatient"); }, 30'000));
    const Settings settings = Clinic(Clinic::defaultArchivePath(), Opening::Existing).settings();
    EXPECT_EQ(settings.clinicName, "Chest Clinic");
    EXPECT_EQ(settings.paper, Paper::Letter);
    EXPECT_EQ(settings.reading.referenceSet, "nhanes3");

    inNextDialog([&] {
        type("familyName", "Nowak");
        type("phone", "600 100 200");
        click("accept");
    });
    click("firstPatient");
    EXPECT_EQ(label("patientName"), "Nowak");
    EXPECT_EQ(Clinic(Clinic::defaultArchivePath(), Opening::Existing).patients().at(0).contact.phone, "600 100 200");
}
