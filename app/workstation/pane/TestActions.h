#pragma once

#include "app/workstation/common/TestLoader.h"
#include "app/workstation/common/Workspace.h"

class QWidget;

namespace pulmo::ui {

class InterpretationPanel;

/// What can be done with the test in view. Each action takes its test when it starts, and keeps to it.
class TestActions {
public:
    TestActions(QWidget* pane, Workspace& workspace, const LoadedTest& shown, TestLoader& loader,
                InterpretationPanel& interpretation)
        : m_pane(pane), m_workspace(workspace), m_shown(shown), m_loader(loader), m_interpretation(interpretation)
    {
    }

    QWidget* pane() const { return m_pane; }
    Workspace& workspace() const { return m_workspace; }
    const LoadedTest& shown() const { return m_shown; }

    /// Runs a dialog on a copy of the test, and reloads every screen if it changed anything.
    void edit(const std::function<bool(const Review&)>& dialog);
    /// `write` gets the test as it is stored now, and returns the path that it wrote, if any.
    void output(const std::function<QString(const CaseFile&)>& write);
    /// The same for what carries the interpretation.
    void outputReport(const std::function<QString(const CaseFile&)>& write);
    void saveAsPdf();
    void print();
    void assign();
    void sign();
    void reviewVisit();

private:
    /// Offers to add a comment that was typed and left.
    void settleComment(const QString& testId);

    QWidget* m_pane;
    Workspace& m_workspace;
    const LoadedTest& m_shown;
    TestLoader& m_loader;
    InterpretationPanel& m_interpretation;
};

/// Opens the first test of the worklist, or says that there is none.
void showNextToReview(Workspace& workspace);

} // namespace pulmo::ui
