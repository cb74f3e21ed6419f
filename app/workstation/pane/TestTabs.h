#pragma once

#include "app/workstation/pane/ResultsPage.h"

#include <QTabWidget>

namespace pulmo::ui {

/// The views of one test: its results, those of its kind, and those that every kind has.
class TestTabs : public QTabWidget {
    Q_OBJECT

public:
    /// `shown` must outlive it.
    TestTabs(Workspace& workspace, const LoadedTest& shown, InterpretationPanel* interpretation,
             const std::function<void()>& openVisit);

    /// Call it after `shown` has changed.
    void present(View view);
    void showView(View view);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showTabsFor(const Test& test);
    void listResearchAids();
    void showCurrentTab();
    void fitTestFacts();

    Workspace& m_workspace;
    const LoadedTest& m_shown;
    ResultsPage* m_results;
    int m_sharedTabs = 0;
    std::optional<TestKind> m_tabSet; ///< Missing until a test has been shown.
    QWidget* m_corner = new QWidget(this);
    ElidedLabel* m_testFacts = new ElidedLabel("testFacts", "quiet");
    QPushButton* m_research = newButton(tr("Research") + " ▾", "researchMenu", {}, "compact");
};

} // namespace pulmo::ui
