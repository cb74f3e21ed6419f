#pragma once

#include "app/workstation/ArchiveWatch.h"
#include "app/workstation/common/Workspace.h"
#include "app/workstation/exchange/ExchangeWatch.h"
#include "app/workstation/orders/OrderWatch.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/formats/mapping/ColumnMapping.h"

#include <QWidget>

class QActionGroup;
class QStackedWidget;
class QToolBar;

namespace pulmo::ui {

class ChallengeScreen;
class EcgScreen;
class OcclusionScreen;
class PatientsScreen;
class SpirometryScreen;
class UnassignedScreen;

/// The screens that one user's roles give them, and the rail that switches between them.
class ScreenHost : public QWidget, public ExportGate {
    Q_OBJECT

public:
    /// Throws Error if the archive cannot be opened.
    explicit ScreenHost(const SessionToken& sessionToken);
    ~ScreenHost() override;

    Workspace& workspace() { return m_workspace; }
    void chooseFilesToImport();
    void importFiles(const QStringList& paths);
    void findPatient();
    void addPatient();
    void showNextToReview();
    void focusScreen();
    void admitExport(const QString& format) override;
    bool isRecording();
    /// Ends and stores what is being recorded. False if the archive must stay open for that.
    bool finishWork();

private:
    /// There are digits for ten screens, so any further one needs `keys` of its own.
    QAction* addScreen(QWidget* screen, const QString& title, const char* iconName, const QKeySequence& keys = {});
    void switchTo(QWidget* screen);
    void reveal(const QString& patientId, const QString& testId, View view);
    void countUnassigned();
    void countStuck();
    void addTodayScreen();
    /// Null for a kind that is only typed in or imported.
    QWidget* recorderOf(const TestKind& kind);
    /// Never under a dialog, the lock, a recording or an action that is being waited for.
    bool mayChangeScreen();
    void servePracticeSystem();
    void importRecordings(const QStringList& paths, const std::optional<Patient>& shown, const MappingsByPath& chosen);

    Workspace m_workspace;
    ArchiveWatch m_watch;
    ExchangeWatch m_exchange{m_workspace};
    OrderWatch m_orders{m_workspace};
    QToolBar* m_rail;
    QActionGroup* m_switches;
    QStackedWidget* m_screens;
    PatientsScreen* m_patients;
    // Null where the user has no use for it.
    UnassignedScreen* m_unassigned = nullptr;
    SpirometryScreen* m_spirometry = nullptr;
    OcclusionScreen* m_lab = nullptr;
    EcgScreen* m_ecg = nullptr;
    ChallengeScreen* m_challenge = nullptr;
    QAction* m_trayAction = nullptr;
    QAction* m_outboxAction = nullptr;
    int m_numberedScreens = 0;
    QString m_orderProblem;
};

} // namespace pulmo::ui
