#pragma once

#include "app/workstation/access/ScreenLock.h"
#include "core/archive/Database.h"
#include "core/clinic/access/Authenticator.h"

#include <QMainWindow>

class QLabel;

namespace pulmo::ui {

class ScreenHost;

/// The frame: menus, the choice of archive, signing in, and dropped files. All clinical work happens in the ScreenHost.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// Goes to its sign-in, or straight into a demo. Shows why, and keeps what was open, if the archive cannot be
    /// opened.
    bool openArchive(const QString& path, Opening opening);
    /// Stays on the first-start page if there was none.
    void openLastArchive();
    /// Once someone has signed in.
    void importFiles(const QStringList& paths);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* newWelcomePage();
    void buildMenus();
    void openDemo();
    void openOwnArchive();
    void chooseArchive();
    void openServer(const QString& known, const QString& why, Opening opening);
    void openLastServer(const QString& address);
    /// Earlier versions left the database password and the backup keys there.
    void takeSecretsOutOfSettings();
    bool mayLeaveArchive();
    void showSignIn(Authenticator& authenticator, bool mayEnterDemo);
    void admit(const SessionToken& sessionToken);
    void showPage(QWidget* page, ScreenHost* screenHost);
    void lock();
    void signOut();
    void startIdleTimer();

    ScreenHost* m_screenHost = nullptr;
    QList<std::pair<QAction*, std::function<bool(const Clinic&)>>> m_screenActions;
    QString m_archiveLabel;
    QString m_formerAddress; ///< With the password that was taken out of the settings at this start.
    QStringList m_filesToImport;
    IdleTimer* m_idle = new IdleTimer(this);
    std::optional<Covers> m_covers;
    QLabel* m_archiveName;
};

/// The application's name, icon, locale and look. Call it before making a window.
void setUpApplication();

} // namespace pulmo::ui
