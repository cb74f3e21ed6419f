// Draws the manual's pictures from the real window and the demo clinic. Usage: pulmo_screenshots FOLDER
#include "app/workstation/MainWindow.h"
#include "core/clinic/Demo.h"
#include "reports/exports/OutputFile.h"
#include "reports/pages/SpirometryReport.h"

#include <QApplication>
#include <QDir>
#include <QProcess>
#include <QTabWidget>
#include <QTemporaryDir>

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

    Clinic clinic(Clinic::demoArchivePath(), Opening::CreateIfMissing);
    setUpDemoClinic(clinic);
    const QString pdf = home.filePath("report.pdf");
    writeOutputFile(pdf, reportPdf(clinic.open(clinic.testsOf(clinic.patients().front().id).front().test.id)));
    bool saved = QProcess::execute("pdftoppm",
                                   {"-png", "-gray", "-r", "90", "-singlefile", pdf, folder.filePath("report")}) == 0;

    ui::MainWindow window;
    window.openArchive(clinic.archivePath(), Opening::Existing);
    window.showNormal();
    window.resize(1366, 768);
    for (const auto& [tab, name] : {std::pair{0, "results.png"}, {2, "trends.png"}}) {
        window.findChild<QWidget*>("patientsScreen")->findChild<QTabWidget*>()->setCurrentIndex(tab);
        for (int pass = 0; pass < 10; ++pass) {
            QApplication::processEvents(); // Layouts and plots settle over several turns of the loop.
        }
        saved = window.grab().save(folder.filePath(name)) && saved;
    }
    return saved ? 0 : 1;
}
