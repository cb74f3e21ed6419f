#include "app/workstation/MainWindow.h"

#include "app/workstation/DemoClinic.h"
#include "app/workstation/ScreenHost.h"
#include "app/workstation/access/SignInPage.h"
#include "app/workstation/access/Upgrade.h"
#include "app/workstation/common/Background.h"
#include "app/workstation/common/Manual.h"
#include "app/workstation/exchange/ExchangeDialogs.h"
#include "app/workstation/patients/PatientMenu.h"
#include "app/workstation/quality/QualityDialog.h"
#include "app/workstation/widgets/Theme.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/archive/ServerAddress.h"
#include "core/clinic/backup/BackupSchedule.h"
#include "reports/wording/Names.h"

#include <QApplication>
#include <QDialog>
#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QProgressDialog>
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
    QApplication::setDesktopFileName("pulmodesk");
    setProgramLanguage(languageOfScreens());
    QLocale::setDefault(displayLocale());
    applyAppearance(savedAppearance());
}

MainWindow::MainWindow() : m_archiveName(newLabel({}, "small"))
{
    takeSecretsOutOfSettings();
    setAcceptDrops(true);
    buildMenus();
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(6, 0, 10, 0);
    statusBar()->addPermanentWidget(m_archiveName);
    showPage(newWelcomePage(), nullptr);
    connect(m_idle, &QTimer::timeout, this, [this] {
        if (m_screenHost != nullptr && !m_screenHost->isRecording()) {
            lock();
        }
    });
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
    const auto onScreenHost = [&](QMenu* menu, const QString& text, const char* name, const QKeySequence& keys,
                                  const std::function<bool(const Clinic&)>& isOffered,
                                  const std::function<void(ScreenHost&)>& job) {
        QAction* action =
            menu->addAction(text, keys, this, [this, job] { guarded(this, [&] { job(*m_screenHost); }); });
        action->setObjectName(name);
        m_screenActions.append({action, isOffered});
    };
    const auto with = [](Right right) { return [right](const Clinic& clinic) { return clinic.has(right); }; };
    const auto anyone = [](const Clinic& /*clinic*/) { return true; };
    const auto hasPassword = [](const Clinic& clinic) { return !clinic.user().isDemo; };
    onScreenHost(file, tr("&Import…"), "importFiles", Qt::CTRL | Qt::Key_I, with(Right::RunTests),
                 &ScreenHost::chooseFilesToImport);
    onScreenHost(file, tr("Export a &cohort…"), "exportCohort", {}, with(Right::Print),
                 [this](ScreenHost& screenHost) { exportCohortAs(this, screenHost.workspace()); });
    onScreenHost(file, tr("&New patient…"), "newPatient", QKeySequence::New, with(Right::EditPatients),
                 &ScreenHost::addPatient);
    onScreenHost(file, tr("&Find a patient"), "findPatient", QKeySequence::Find, anyone, &ScreenHost::findPatient);
    onScreenHost(file, tr("Next &test to review"), "nextToReview", Qt::CTRL | Qt::Key_J, with(Right::Decide),
                 &ScreenHost::showNextToReview);
    onScreenHost(file, tr("Open another &physician's patient…"), "openOthers", {}, with(Right::Decide),
                 [this](ScreenHost& screenHost) { openOthersPatient(this, screenHost.workspace()); });
    onScreenHost(file, tr("Qua&lity control…"), "qualityControl", {}, with(Right::RunTests),
                 [](ScreenHost& screenHost) { showQualityControl(&screenHost, screenHost.workspace()); });
    onScreenHost(file, tr("&Reload"), "reload", Qt::Key_F5, anyone,
                 [](ScreenHost& screenHost) { emit screenHost.workspace().changed(); });
    file->addSeparator();
    file->addAction(tr("Open &my archive"), this, &MainWindow::openOwnArchive);
    file->addAction(tr("Open the &demo clinic"), this, &MainWindow::openDemo);
    file->addAction(tr("&Open another archive…"), QKeySequence::Open, this, &MainWindow::chooseArchive);
    file->addAction(tr("Open a &shared archive…"), this, [this] { openServer({}, {}, Opening::CreateIfMissing); })
        ->setObjectName("openServer");
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu* user = menuBar()->addMenu(tr("&User"));
    onScreenHost(user, tr("&Lock the screen"), "lock", Qt::CTRL | Qt::Key_L, hasPassword,
                 [this](ScreenHost& /*screenHost*/) { lock(); });
    onScreenHost(user, tr("Change my &password…"), "changePassword", {}, hasPassword,
                 [this](ScreenHost& screenHost) { changePassword(this, screenHost.workspace().clinic()); });
    onScreenHost(user, tr("&Sign out"), "signOut", Qt::CTRL | Qt::SHIFT | Qt::Key_L, anyone,
                 [this](ScreenHost& /*screenHost*/) {
                     if (mayLeaveArchive()) {
                         signOut();
                     }
                 });
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Manual"), Qt::Key_F1, this, [this] { showManual(*this); });
    help->addAction(tr("&About PulmoDesk"), this, [this] {
        showMessage(
            this, tr("About"),
            tr("PulmoDesk %1, a workstation for lung function.\n\n%2 Its results support a physician's judgement "
               "and do not replace it.\n\nBuilt with Qt %3, QCustomPlot, Poppler and libsodium.")
                .arg(PULMO_VERSION, notAMedicalDevice(), qVersion()));
    });
}

bool MainWindow::openArchive(const QString& path, Opening opening)
{
    return mayLeaveArchive() && guarded(this, [&] {
               upgradeIfOlder(this, path);
               Authenticator authenticator(path, opening);
               showSignIn(authenticator, true);
           });
}

void MainWindow::showSignIn(Authenticator& authenticator, bool mayEnterDemo)
{
    const QString path = authenticator.archivePath();
    const bool isDemo = path == Clinic::demoArchivePath();
    const QString name = Database::isUrl(path) ? path : QFileInfo(path).fileName();
    m_archiveLabel =
        isDemo ? tr("Demo clinic. For real patients, choose File, Open my archive.") : tr("Archive: %1").arg(name);
    if (mayEnterDemo && authenticator.offersDemo()) {
        admit(authenticator.enterDemo());
    } else {
        showPage(
            newSignInPage(authenticator,
                          [this](const SessionToken& sessionToken) { guarded(this, [&] { admit(sessionToken); }); }),
            nullptr);
    }
    setWindowTitle(isDemo ? tr("Demo clinic") : name);
    QSettings().setValue("archive", withoutSecrets(authenticator.archiveAddress()));
}

void MainWindow::openServer(const QString& known, const QString& why, Opening opening)
{
    std::optional<Authenticator> authenticator;
    const auto open = [&](const QString& address) {
        upgradeIfOlder(this, address);
        authenticator.emplace(address, opening);
    };
    if (mayLeaveArchive() && askForServer(this, known, why, open) && authenticator) {
        guarded(this, [&, &opened = *authenticator] { showSignIn(opened, true); });
    }
}

void MainWindow::takeSecretsOutOfSettings()
{
    QSettings settings;
    const QString last = settings.value("archive").toString();
    if (withoutSecrets(last) != last) {
        m_formerAddress = last;
        settings.setValue("archive", withoutSecrets(last));
        settings.sync();
    }
    guarded(this, moveBackupKeysOutOfSettings);
}

void MainWindow::admit(const SessionToken& sessionToken)
{
    auto* screenHost = new ScreenHost(sessionToken);
    showPage(screenHost, screenHost);
    Workspace& workspace = screenHost->workspace();
    connect(&workspace, &Workspace::announced, statusBar(),
            [this](const QString& message) { statusBar()->showMessage(message, 15000); });
    connect(&workspace, &Workspace::changed, this, &MainWindow::startIdleTimer);
    // The accounts may be others now.
    connect(&workspace, &Workspace::restored, this, &MainWindow::signOut, Qt::QueuedConnection);
    startIdleTimer();
    screenHost->focusScreen();
    if (!m_filesToImport.isEmpty()) {
        QTimer::singleShot(0, screenHost, [screenHost, paths = std::exchange(m_filesToImport, {})] {
            screenHost->importFiles(paths);
        });
    }
}

void MainWindow::showPage(QWidget* page, ScreenHost* screenHost)
{
    if (m_screenHost != nullptr) {
        m_screenHost->workspace().clinic().leave(AuditAction::SignOut);
    }
    m_idle->stop();
    m_screenHost = nullptr;
    delete takeCentralWidget();
    m_screenHost = screenHost;
    setCentralWidget(page);
    page->setFocus();
    for (const auto& [action, isOffered] : std::as_const(m_screenActions)) {
        action->setEnabled(screenHost != nullptr && isOffered(screenHost->workspace().clinic()));
    }
    statusBar()->clearMessage();
    m_archiveName->setText(joinPresent(
        {screenHost != nullptr ? screenHost->workspace().clinic().user().name : QString(), m_archiveLabel}, "  ·  "));
}

void MainWindow::startIdleTimer()
{
    if (m_screenHost != nullptr && !m_screenHost->workspace().clinic().user().isDemo) {
        try {
            m_idle->start(60'000 * m_screenHost->workspace().clinic().settings().lockMinutes);
        } catch (const Error&) {
            m_idle->start(60'000 * Settings().lockMinutes);
        }
    }
}

void MainWindow::lock()
{
    if (m_covers) {
        return;
    }
    m_covers.emplace();
    Clinic& clinic = m_screenHost->workspace().clinic();
    clinic.leave(AuditAction::Lock);
    QWidget* over = QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : this;
    while (!askToUnlock(over, clinic)) {
        if (mayLeaveArchive()) {
            signOut();
            return;
        }
    }
    m_covers.reset();
}

void MainWindow::signOut()
{
    // A dialog left open under the lock still uses the screens, as does whoever waits for work. They must end first.
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog != nullptr || isWaitingForWork()) {
        if (dialog != nullptr && qobject_cast<QProgressDialog*>(dialog) == nullptr) {
            dialog->reject();
        }
        QTimer::singleShot(100, this, &MainWindow::signOut);
        return;
    }
    if (m_screenHost != nullptr) {
        const QString address = m_screenHost->workspace().clinic().archiveAddress();
        showPage(newWelcomePage(), nullptr);
        m_covers.reset();
        guarded(this, [&] {
            Authenticator authenticator(address, Opening::Again);
            showSignIn(authenticator, false);
        });
    }
}

void MainWindow::openLastArchive()
{
    const QString last = QSettings().value("archive").toString();
    if (Database::isUrl(last)) {
        openLastServer(last);
    } else if (!last.isEmpty()) {
        openArchive(last, Opening::Existing);
    } else if (QFileInfo::exists(Clinic::defaultArchivePath())) {
        openOwnArchive();
    }
}

void MainWindow::openLastServer(const QString& address)
{
    const QString former = std::exchange(m_formerAddress, {});
    try {
        // It opens if the server needs no password, or finds it in its password file.
        upgradeIfOlder(this, address);
        Authenticator authenticator(address, Opening::Existing);
        showSignIn(authenticator, true);
    } catch (const Error& error) {
        if (former.isEmpty()) {
            openServer(address, error.message(), Opening::Existing);
        } else {
            openServer(former,
                       tr("The database password is no longer kept among PulmoDesk's settings. It is filled in for the "
                          "last time. If you do not know it, choose to keep it on this computer."),
                       Opening::Existing);
        }
    }
}

void MainWindow::openDemo()
{
    if (guarded(this, [this] { prepareDemoClinic(this); })) {
        openArchive(Clinic::demoArchivePath(), Opening::Existing);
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
    if (m_screenHost != nullptr && !m_screenHost->finishWork()) {
        return false;
    }
    if (m_screenHost == nullptr || m_screenHost->workspace().draftComments.isEmpty() ||
        confirm(this, tr("A comment that you typed has not been added to its test."), tr("Discard it"),
                tr("Go to that test"))) {
        return true;
    }
    guarded(this, [&workspace = m_screenHost->workspace()] {
        const Test test = workspace.clinic().open(workspace.draftComments.begin().key()).review.test;
        emit workspace.showRequested(test.patientId, test.id);
    });
    return false;
}

void MainWindow::importFiles(const QStringList& paths)
{
    if (m_screenHost != nullptr) {
        m_screenHost->importFiles(paths);
        return;
    }
    m_filesToImport << paths;
    if (m_archiveLabel.isEmpty()) {
        openOwnArchive();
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
    if (event->isAccepted() && m_screenHost != nullptr) {
        m_screenHost->workspace().clinic().leave(AuditAction::SignOut);
    }
    QSettings().setValue("layout/window", saveGeometry());
}

} // namespace pulmo::ui
