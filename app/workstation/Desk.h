#pragma once

#include "app/workstation/common/Workspace.h"

#include <QWidget>

class QActionGroup;
class QStackedWidget;
class QToolBar;

namespace pulmo::ui {

class OcclusionScreen;
class PatientsScreen;
class SpirometryScreen;
class UnassignedScreen;

/// The screens of one open archive, and the rail that switches between them.
class Desk : public QWidget {
    Q_OBJECT

public:
    /// Throws Error if the archive cannot be opened.
    Desk(const QString& archivePath, Opening opening);
    ~Desk() override;

    Workspace& workspace() { return m_workspace; }
    void chooseFilesToImport();
    void importFiles(const QStringList& paths);
    void findPatient();
    void addPatient();
    void checkArchive();
    /// Ends and stores what is being recorded. False if the archive must stay open for that.
    bool finishWork();

private:
    QAction* addScreen(QWidget* screen, const QString& title, const char* iconName);
    void switchTo(QWidget* screen);
    void reveal(const QString& patientId, const QString& testId);
    void countUnassigned();

    Workspace m_workspace;
    QToolBar* m_rail;
    QActionGroup* m_switches;
    QStackedWidget* m_screens;
    PatientsScreen* m_patients;
    UnassignedScreen* m_unassigned;
    SpirometryScreen* m_spirometry;
    OcclusionScreen* m_lab;
    QAction* m_trayAction = nullptr;
};

} // namespace pulmo::ui
