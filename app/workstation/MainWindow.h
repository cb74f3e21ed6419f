#pragma once

#include "core/archive/Database.h"

#include <QMainWindow>

class QLabel;

namespace pulmo::ui {

class Desk;

/// The frame: menus, the choice of archive, and dropped files. All clinical work happens in the Desk.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// Shows why, and keeps what was open, if the archive cannot be opened.
    bool openArchive(const QString& path, Opening opening);
    /// Stays on the first-start page if there was none.
    void openLastArchive();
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
    bool mayLeaveArchive();

    Desk* m_desk = nullptr;
    QList<QAction*> m_archiveActions;
    QLabel* m_archiveName;
};

/// The application's name, icon, locale and look. Call it before making a window.
void setUpApplication();

} // namespace pulmo::ui
