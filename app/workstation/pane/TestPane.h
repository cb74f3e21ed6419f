#pragma once

#include "app/workstation/pane/TestActions.h"
#include "app/workstation/widgets/Widgets.h"

class QStackedWidget;

namespace pulmo::ui {

class TestHeading;
class TestNotices;
class TestTabs;

/// A patient's heading over one of their tests, with what can be done to it.
class TestPane : public QFrame, public ExportGate {
    Q_OBJECT

public:
    explicit TestPane(Workspace& workspace);

    /// No patient id means the Unassigned tray; no test id, a patient who has no tests.
    /// Whatever test was shown before is gone at once, and this one follows when it has been read.
    void showTest(const QString& patientId, const QString& testId);
    void showNothing(const QString& title, const QString& hint, bool offerPatients);
    void showView(View view);
    void admitExport(const QString& format) override;

signals:
    void newPatientRequested();

private:
    void take(const LoadedTest& loaded);
    void showPatientOnly(const QString& patientId);
    void showHeading();
    void showSigning();
    void showOutline(const Test& test);
    /// The buttons under the hint of an empty page.
    enum class Offer { Nothing, Import, ImportAndPatient };
    void showEmpty(const QString& title, const QString& hint, Offer offer);

    Workspace& m_workspace;
    LoadedTest m_shown;
    View m_awaitedView = View::AsItIs; ///< For the test that is on its way.
    TestLoader* m_loader;
    InterpretationPanel* m_interpretation;
    TestActions m_actions;
    TestHeading* m_heading;
    TestNotices* m_notices;
    TestTabs* m_tabs;
    QStackedWidget* m_pages;
    EmptyState* m_empty = new EmptyState;
    QPushButton* m_emptyImport = newButton(tr("Import files…"), "emptyImport", "import", "primary");
    QPushButton* m_emptyPatient = newButton(tr("New patient…"), "emptyPatient", "add");
};

} // namespace pulmo::ui
