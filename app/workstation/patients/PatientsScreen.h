#pragma once

#include "app/workstation/common/Reloader.h"
#include "app/workstation/pane/TestPane.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/patients/TimelinePane.h"
#include "app/workstation/widgets/SplitScreen.h"

#include <QTimer>

namespace pulmo::ui {

/// The patients, the chosen one's timeline, and the chosen test.
class PatientsScreen : public SplitScreen {
    Q_OBJECT

public:
    explicit PatientsScreen(Workspace& workspace) : PatientsScreen(workspace, new TestPane(workspace)) {}

    PatientFinder& finder() { return *m_finder; }
    void reveal(const QString& patientId, const QString& testId, View view = View::AsItIs);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    PatientsScreen(Workspace& workspace, TestPane* pane);
    void showTimeline(const QString& testId);
    void showTest();
    void reload(bool elsewhere);

    Workspace& m_workspace;
    TestPane* m_pane;
    PatientFinder* m_finder;
    TimelinePane* m_timeline;
    Reloader* m_reloader;
    QTimer m_typing;
    qint64 m_shownMark = 0;
};

} // namespace pulmo::ui
