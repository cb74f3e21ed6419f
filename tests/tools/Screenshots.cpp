// Draws the manual's pictures from the real window and the demo clinic. Usage: pulmo_screenshots FOLDER
#include "app/workstation/DemoClinic.h"
#include "app/workstation/MainWindow.h"
#include "app/workstation/ScreenHost.h"
#include "app/workstation/common/Background.h"
#include "app/workstation/common/TestLoader.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "reports/exports/OutputFile.h"
#include "reports/pages/Report.h"
#include "reports/visit/VisitReport.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QProcess>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTimer>

using namespace pulmo;

int main(int argc, char** argv)
{
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1, "."));
    folder.mkpath(".");
    ui::setUpApplication();

    ui::prepareDemoClinic(nullptr);
    Clinic clinic(Clinic::demoArchivePath(), Opening::Existing);
    const auto picturePage = [&](const QByteArray& bytes, const char* name) {
        const QString pdf = home.filePath("report.pdf");
        writeOutputFile(pdf, bytes);
        return QProcess::execute("pdftoppm",
                                 {"-png", "-gray", "-r", "90", "-singlefile", pdf, folder.filePath(name)}) == 0;
    };
    const auto latestTestOf = [&](const char* name) {
        return clinic.testsOf(clinic.patients(name).front().id).front().test.id;
    };
    bool saved = picturePage(reportPdf(clinic.open(latestTestOf("Abbott"))), "report");
    saved = picturePage(visitReport(openVisit(clinic, latestTestOf("Castillo"))).toPdf(), "visit-report") && saved;

    ui::MainWindow window;
    window.openArchive(clinic.archivePath(), Opening::Existing);
    window.showNormal();
    window.resize(1366, 768);
    const auto capture = [&](const char* name, int waitMs) {
        QEventLoop loop; // Layouts and plots settle over several turns of it.
        QTimer::singleShot(waitMs, &loop, &QEventLoop::quit);
        loop.exec();
        ui::waitWithoutInput([&] { return !ui::isLoadingTest(window); });
        saved = window.grab().save(folder.filePath(name)) && saved;
    };
    auto* tabs = window.findChild<QWidget*>("patientsScreen")->findChild<QTabWidget*>();
    capture("worklist.png", 200);
    window.findChild<QAction*>("today")->trigger();
    capture("today.png", 200);
    window.findChild<QAction*>("patients")->trigger();
    capture("results.png", 200);
    ui::Workspace& workspace = window.findChild<ui::ScreenHost*>()->workspace();
    emit workspace.showRequested(clinic.patients("Brandt").front().id, {}, ui::View::Monitoring);
    capture("monitoring.png", 300);
    const QString brandt = clinic.patients("Brandt").front().id;
    const std::vector<TestEntry> visits = clinic.testsOf(brandt);
    emit workspace.showRequested(
        brandt, std::ranges::find(visits, false, [](const TestEntry& entry) { return entry.test.atHome; })->test.id);
    tabs->setCurrentIndex(3);
    capture("trends.png", 300);
    tabs->setCurrentIndex(2);
    capture("model.png", 200);

    const std::vector<ListedEcg> ecgs = EcgLab(clinic).ecgs();
    emit workspace.showRequested(ecgs.front().patient.id, ecgs.front().ecg.testId, ui::View::Results);
    capture("ecg.png", 300);
    tabs->setCurrentIndex(1);
    capture("ecg-intervals.png", 300);
    tabs->setCurrentIndex(2);
    capture("classification.png", 300);

    const QString abbott = clinic.patients("Abbott").front().id;
    emit workspace.showRequested(abbott, clinic.testsOf(abbott).at(1).test.id, ui::View::Results);
    capture("sound.png", 300);

    const QString child = clinic.patients("Zofia").front().id;
    tabs->setCurrentIndex(0);
    emit workspace.showRequested(child, clinic.testsOf(child).at(1).test.id);
    capture("rint.png", 400);

    window.findChild<QAction*>("studies")->trigger();
    window.findChild<QTabWidget*>("studyTabs")->setCurrentIndex(1);
    capture("studies.png", 300);

    const auto press = [&](const char* name) { window.findChild<QAbstractButton*>(name)->click(); };
    window.findChild<QAction*>("devices")->trigger();
    press("openSimulator");
    press("download");
    for (const Patient& patient : clinic.patients({}, 3)) {
        for (const HomeDevice& device : HomeDevices(clinic).devices()) {
            if (device.serial.startsWith("SIM-")) {
                HomeDevices(clinic).setAssigned(device.serial, patient.id, true);
            }
        }
    }
    press("download");
    capture("devices.png", 600);
    press("addTests");
    press("download");
    window.findChild<QWidget*>("unitSimulator")->hide();
    capture("devices.png", 300);

    QTimer::singleShot(200, [] { QApplication::activeModalWidget()->findChild<QAbstractButton*>("accept")->click(); });
    emit workspace.liveTestRequested(clinic.patients("Tanaka").front().id);
    auto* sensors = window.findChild<QComboBox*>("sensor");
    sensors->setCurrentText("Simulated home unit");
    emit sensors->activated(0);
    press("connect");
    capture("live.png", 1000);
    for (const int waitMs : {18'000, 7500}) {
        press("startBlow");
        capture("live.png", waitMs);
    }
    press("endBlow");
    press("connect");

    workspace.currentPatient().open(child);
    window.findChild<QAction*>("occlusion")->trigger();
    window.findChild<QComboBox*>("preset")->setCurrentText("Until five are accepted");
    press("link");
    capture("occlusion-panel.png", 500);
    QTimer::singleShot(200, [] {
        if (const QWidget* dialog = QApplication::activeModalWidget()) {
            dialog->findChild<QAbstractButton*>("accept")->click();
        }
    });
    press("start");
    capture("occlusion-panel.png", 13'000);
    return saved ? 0 : 1;
}
