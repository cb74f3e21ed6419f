#pragma once

#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/Widgets.h"

class QStackedWidget;
class QTabWidget;

namespace pulmo::ui {

class TestNotices;

/// A patient's heading over one of their tests, with what can be done to it.
class TestPane : public QFrame, public ExportGate {
    Q_OBJECT

public:
    explicit TestPane(Workspace& workspace);

    /// No patient id means the Unassigned tray; no test id, a patient who has no tests.
    void showTest(const QString& patientId, const QString& testId);
    void showNothing(const QString& title, const QString& hint, bool offerPatients);
    void showView(View view);
    void admitExport(const QString& format) override;

signals:
    void newPatientRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void buildHeading();
    void buildTabs();
    void showTabsFor(const Test& test);
    void fitTestFacts();
    QMenu* newTestMenu();
    void showHeading();
    void showButtons();
    void showOutline();
    /// The buttons under the hint of an empty page.
    enum class Offer { Nothing, Import, ImportAndPatient };
    void showEmpty(const QString& title, const QString& hint, Offer offer);
    void presentTab();
    /// Runs a dialog on a copy of the test, and reloads every screen if it changed anything.
    void edit(const std::function<bool(const Review&)>& dialog);
    void assign();
    /// Offers to add a comment that was typed and left.
    void settleDraft();
    void sign();
    void output(const std::function<QString(const CaseFile&)>& write);

    Workspace& m_workspace;
    std::optional<Patient> m_patient;
    std::optional<CaseFile> m_file;
    std::optional<Test> m_test; ///< Its outline only, for a user who may not see results.
    int m_sharedTabs = 0;
    std::optional<TestKind> m_tabSet; ///< Missing until a test has been shown.

    QWidget* m_heading = new QWidget;
    ElidedLabel* m_name = new ElidedLabel("patientName", "title");
    ElidedLabel* m_facts = new ElidedLabel("patientFacts", "quiet");
    QLabel* m_badge = newLabel({}, "badge");
    QLabel* m_doubt = newParagraph("unassignedReason", "notice");
    ElidedLabel* m_testFacts = new ElidedLabel("testFacts", "quiet");
    QPushButton* m_editPatient = newButton(tr("Patient"), "patientMenu", "edit");
    QPushButton* m_sign = newButton(tr("Sign…"), "sign", "sign");
    QPushButton* m_assign = newButton(tr("&Assign…"), "assign", "patients", "primary");
    QPushButton* m_newTest = newButton(tr("New test"), "newTest", "spirometry");
    QPushButton* m_import = newButton(tr("Import…"), "import", "import");
    QPushButton* m_pdf = newButton(tr("PDF…"), "pdf", "page");
    QPushButton* m_print = newButton(tr("Print…"), "print", "print", "primary");
    QPushButton* m_more = newButton(tr("&Test"), "testMenu", "more");
    QPushButton* m_emptyImport = newButton(tr("Import files…"), "emptyImport", "import", "primary");
    QPushButton* m_emptyPatient = newButton(tr("New patient…"), "emptyPatient", "add");
    EmptyState* m_empty = new EmptyState;
    QStackedWidget* m_pages;
    QTabWidget* m_tabs;
    TestNotices* m_notices;
};

} // namespace pulmo::ui
