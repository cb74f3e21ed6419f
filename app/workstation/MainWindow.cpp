#include "app/workstation/MainWindow.h"

#include "app/workstation/Desk.h"
#include "app/workstation/common/Background.h"
#include "app/workstation/common/Theme.h"
#include "app/workstation/common/Widgets.h"
#include "core/clinic/Demo.h"
#include "reports/wording/Names.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>
#include <QTimer>

namespace pulmo::ui {
namespace {

QStringList localFiles(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

void setUpApplication()
{
    QApplication::setOrganizationName("pulmodesk");
    QApplication::setApplicationName("pulmodesk");
    QApplication::setApplicationDisplayName("PulmoDesk");
    QApplication::setApplicationVersion(PULMO_VERSION);
    QApplication::setWindowIcon(icon("pulmodesk"));
    applyAppearance(savedAppearance());
}

MainWindow::MainWindow() : m_archiveName(newLabel({}, "small"))
{
    setAcceptDrops(true);
    buildMenus();
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(6, 0, 10, 0);
    statusBar()->addPermanentWidget(m_archiveName);
    setCentralWidget(newWelcomePage());
    resize(1366, 740);
    if (!restoreGeometry(QSettings().value("layout/window").toByteArray())) {
        setWindowState(Qt::WindowMaximized);
    }
}

QWidget* MainWindow::newWelcomePage()
{
    auto* page = new EmptyState;
    page->setTexts(tr("Welcome to PulmoDesk"),
                   tr("Look around a demo clinic of simulated patients, or start your own archive.\n"
                      "They are separate files, and the File menu switches between them.\n\n%1")
                       .arg(notAMedicalDevice()));
    QPushButton* demo = newButton(tr("Open the &demo clinic"), "openDemo", {}, "primary");
    QPushButton* empty = newButton(tr("Start an &empty archive"), "startEmpty");
    // Queued, because either replaces the page that holds the button.
    connect(demo, &QPushButton::clicked, this, &MainWindow::openDemo, Qt::QueuedConnection);
    connect(empty, &QPushButton::clicked, this, &MainWindow::openOwnArchive, Qt::QueuedConnection);
    page->addButton(demo);
    page->addButton(empty);
    return page;
}

void MainWindow::buildMenus()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    const auto onDesk = [&](const QString& text, const QKeySequence& keys, const std::function<void(Desk&)>& job) {
        m_archiveActions << file->addAction(text, keys, this, [this, job] { job(*m_desk); });
        m_archiveActions.last()->setEnabled(false);
    };
    onDesk(tr("&Import…"), Qt::CTRL | Qt::Key_I, &Desk::chooseFilesToImport);
    onDesk(tr("&New patient…"), QKeySequence::New, &Desk::addPatient);
    onDesk(tr("&Find a patient"), QKeySequence::Find, &Desk::findPatient);
    onDesk(tr("&Reload"), Qt::Key_F5, [](Desk& desk) { emit desk.workspace().changed(); });
    file->addSeparator();
    file->addAction(tr("Open &my archive"), this, &MainWindow::openOwnArchive);
    file->addAction(tr("Open the &demo clinic"), this, &MainWindow::openDemo);
    file->addAction(tr("&Open another archive…"), QKeySequence::Open, this, &MainWindow::chooseArchive);
    onDesk(tr("&Check the archive"), {}, &Desk::checkArchive);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About PulmoDesk"), this, [this] {
        showMessage(
            this, tr("About"),
            tr("PulmoDesk %1, a workstation for lung function.\n\n%2 Its results support a physician's judgement "
               "and do not replace it.\n\nBuilt with Qt %3 and QCustomPlot.")
                .arg(PULMO_VERSION, notAMedicalDevice(), qVersion()));
    });
}

bool MainWindow::openArchive(const QString& path, Opening opening)
{
    return mayLeaveArchive() && guarded(this, [&] {
               auto* desk = new Desk(path, opening);
               delete takeCentralWidget();
               m_desk = desk;
               setCentralWidget(desk);
               connect(&desk->workspace(), &Workspace::announced, statusBar(),
                       [this](const QString& message) { statusBar()->showMessage(message, 15000); });
               for (QAction* action : std::as_const(m_archiveActions)) {
                   action->setEnabled(true);
               }
               const QString opened = desk->workspace().clinic().archivePath();
               const bool isDemo = opened == Clinic::demoArchivePath();
               setWindowTitle(isDemo ? tr("Demo clinic") : QFileInfo(opened).fileName());
               m_archiveName->setText(isDemo ? tr("Demo clinic. For real patients, choose File, Open my archive.")
                                             : tr("Archive: %1").arg(QFileInfo(opened).fileName()));
               QSettings().setValue("archive", opened);
               desk->findPatient();
           });
}

void MainWindow::openLastArchive()
{
    const QString last = QSettings().value("archive").toString();
    if (!last.isEmpty()) {
        openArchive(last, Opening::Existing);
    } else if (QFileInfo::exists(Clinic::defaultArchivePath())) {
        openOwnArchive();
    }
}

void MainWindow::openDemo()
{
    const QString path = Clinic::demoArchivePath();
    if (guarded(this, [&] {
            runInBackground(this, tr("Simulating patients…"), [&](const Progress& progress) {
                Clinic clinic(path, Opening::CreateIfMissing);
                setUpDemoClinic(clinic, progress);
            });
        })) {
        openArchive(path, Opening::Existing);
    }
}

void MainWindow::openOwnArchive()
{
    openArchive(Clinic::defaultArchivePath(), Opening::CreateIfMissing);
}

void MainWindow::chooseArchive()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Open an archive"), QFileInfo(Clinic::defaultArchivePath()).path());
    if (!path.isEmpty()) {
        openArchive(path, Opening::Existing);
    }
}

bool MainWindow::mayLeaveArchive()
{
    if (m_desk != nullptr && !m_desk->finishWork()) {
        return false;
    }
    if (m_desk == nullptr || m_desk->workspace().draftComments.isEmpty() ||
        confirm(this, tr("A comment that you typed has not been added to its test."), tr("Discard it"),
                tr("Go to that test"))) {
        return true;
    }
    guarded(this, [&workspace = m_desk->workspace()] {
        const Test test = workspace.clinic().open(workspace.draftComments.begin().key()).review.test;
        emit workspace.showRequested(test.patientId, test.id);
    });
    return false;
}

void MainWindow::importFiles(const QStringList& paths)
{
    if (m_desk == nullptr) {
        openOwnArchive();
    }
    if (m_desk != nullptr) {
        m_desk->importFiles(paths);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFiles(*event->mimeData()).isEmpty()) {
        // Never a move: the source must keep its files.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that the file manager is not kept waiting while the preview is open.
    QTimer::singleShot(0, this, [this, paths = localFiles(*event->mimeData())] { importFiles(paths); });
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(mayLeaveArchive());
    QSettings().setValue("layout/window", saveGeometry());
}

} // namespace pulmo::ui
