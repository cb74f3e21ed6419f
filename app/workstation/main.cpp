#include "app/workstation/MainWindow.h"
#include "core/platform/SystemUser.h"
#include "core/records/Error.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

using namespace pulmo;

int main(int argc, char** argv)
{
    // Owner-only for every file, also those that the print dialog writes.
    keepNewFilesPrivate();
    const QApplication application(argc, argv);
    ui::setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("A workstation for lung function."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions(
        {{"archive", Text::tr("The archive to open or create: a file, or a postgresql:// URL. Default: the last one."),
          "FILE"},
         {"quit-when-ready", Text::tr("Quit once the window is painted, to time the start.")}});
    parser.addPositionalArgument("FILE", Text::tr("Files to import, with a preview."), "[FILE...]");
    parser.process(application);

    ui::MainWindow window;
    if (parser.isSet("archive")) {
        window.openArchive(parser.value("archive"), Opening::CreateIfMissing);
    } else {
        window.openLastArchive();
    }
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (parser.isSet("quit-when-ready")) {
            QApplication::processEvents();
            window.repaint();
            QApplication::exit(0);
        } else if (!parser.positionalArguments().isEmpty()) {
            window.importFiles(parser.positionalArguments());
        }
    });
    return QApplication::exec();
}
