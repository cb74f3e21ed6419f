#include "app/workstation/unassigned/UnassignedScreen.h"

namespace pulmo::ui {

UnassignedScreen::UnassignedScreen(Workspace& workspace, TestPane* pane)
    : SplitScreen("unassignedScreen", pane), m_workspace(workspace), m_pane(pane),
      m_list(new EntryList("trayList", tr("Unassigned tests"))),
      m_reloader(new Reloader(this, workspace, [this](bool /*elsewhere*/) { reveal(m_list->currentId()); }))
{
    QLabel* heading = newLabel(tr("Waiting for a patient"), "heading");
    heading->setContentsMargins(8, 6, 0, 4);
    side().addWidget(heading);
    side().addWidget(m_list, 1);
    m_list->setEmptyText(tr("None."));
    connect(m_list, &QListWidget::itemSelectionChanged, this, &UnassignedScreen::showTest);
}

void UnassignedScreen::reveal(const QString& testId)
{
    m_reloader->markFresh();
    std::vector<TestEntry> tests;
    guarded(this, [&] { tests = m_workspace.clinic().testsOf({}); });
    std::vector<EntryList::Entry> entries = entriesOf(tests);
    for (std::size_t i = 0; i < tests.size(); ++i) {
        entries[i].aside = std::exchange(entries[i].title, tests[i].test.claimed.label());
    }
    m_list->present(entries, testId);
    showTest();
}

void UnassignedScreen::showTest()
{
    if (m_list->currentId().isEmpty()) {
        m_pane->showNothing(tr("Every test has its patient"),
                            tr("A test whose patient is unknown or doubtful waits here until you assign it."), false);
    } else {
        m_pane->showTest({}, m_list->currentId());
    }
}

} // namespace pulmo::ui
