#include "app/workstation/pane/TestTabs.h"

#include "app/workstation/common/Manual.h"
#include "app/workstation/review/KindTabs.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QMenu>
#include <QShortcut>
#include <QTabBar>

namespace pulmo::ui {
namespace {

constexpr int numberedTabs = 10;

QKeySequence keysOfTab(int tab)
{
    return Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + (tab + 1) % numberedTabs);
}

} // namespace

TestTabs::TestTabs(Workspace& workspace, const LoadedTest& shown, InterpretationPanel* interpretation,
                   const std::function<void()>& openVisit)
    : m_workspace(workspace), m_shown(shown), m_results(new ResultsPage(workspace, interpretation, openVisit))
{
    setObjectName("tabs");
    setAccessibleName(tr("Views of the test"));
    addTab(m_results, tr("Results"));
    addTab(explainedBy("monitoring.md#trends", newTrendsTab(m_workspace)), tr("Trends"));
    if (m_workspace.clinic().has(Right::Decide)) {
        addTab(explainedBy("monitoring.md", newMonitoringTab(m_workspace)), tr("Monitoring"));
    }
    addTab(explainedBy("use.md#correcting-a-test", newNotesTab(m_workspace)), tr("Notes"));
    m_sharedTabs = count() - 1;
    m_testFacts->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_research->setAccessibleName(tr("Research aids"));
    m_research->setMenu(new QMenu(m_research));
    // Placed by hand: Qt's own corner takes the width that it hints at, and would squeeze the tabs.
    auto* cornerLayout = new QHBoxLayout(m_corner);
    cornerLayout->setContentsMargins({});
    cornerLayout->setSpacing(10);
    cornerLayout->addWidget(m_testFacts, 1);
    cornerLayout->addWidget(m_research);
    setMinimumWidth(400);
    connect(this, &QTabWidget::currentChanged, this, [this] { guarded(this, [this] { showCurrentTab(); }); });
    for (int tab = 0; tab < numberedTabs; ++tab) {
        new QShortcut(keysOfTab(tab), this, this, [this, tab] {
            setCurrentIndex(tab);
            currentWidget()->setFocus();
        });
    }
}

void TestTabs::present(View view)
{
    if (!m_shown.file) {
        return;
    }
    const Test& test = m_shown.file->review.test;
    const QSignalBlocker quiet(this);
    showTabsFor(test);
    showView(view);
    const QString source = test.isTyped() ? test.deviceModel : QString();
    m_testFacts->setWholeText(joinPresent({formatTime(test.takenAt), source, describeBody(test.body, test.ageYears),
                                           describeBronchodilator(test.bronchodilator)},
                                          " · "));
    const auto comments = m_shown.file->comments.size();
    setTabText(count() - 1, comments > 0 ? tr("Notes (%1)").arg(comments) : tr("Notes"));
    showCurrentTab();
}

void TestTabs::showView(View view)
{
    switch (view) {
    case View::AsItIs:
        break;
    case View::Results:
        setCurrentIndex(0);
        break;
    case View::Classification:
        setCurrentIndex(count() - m_sharedTabs - 1); // The last of an ECG's own.
        break;
    case View::Monitoring:
        setCurrentIndex(count() - 2);
        break;
    }
}

/// Trends, Monitoring and Notes are for every kind of test, and stay in view when the kind changes.
void TestTabs::showTabsFor(const Test& test)
{
    if (std::exchange(m_tabSet, tabSetOf(test)) == tabSetOf(test)) {
        return;
    }
    QWidget* kept = currentIndex() >= count() - m_sharedTabs ? currentWidget() : m_results;
    setCurrentWidget(kept);
    while (count() > m_sharedTabs + 1) {
        widget(1)->deleteLater(); // Later, since the change can come from within that tab.
        removeTab(1);
    }
    const TitledTabs tabs = newTabsFor(test, m_workspace);
    m_results->setContent(tabs.front().first);
    setTabText(0, tabs.front().second);
    for (std::size_t tab = 1; tab < tabs.size(); ++tab) {
        insertTab(count() - m_sharedTabs, tabs[tab].first, tabs[tab].second);
    }
    setCurrentWidget(kept);
    listResearchAids();
}

void TestTabs::listResearchAids()
{
    QMenu* menu = m_research->menu();
    menu->clear();
    for (int tab = 0; tab < count(); ++tab) {
        if (isResearchAid(*widget(tab))) {
            menu->addAction(tabText(tab) + '\t' + keysOfTab(tab).toString(QKeySequence::NativeText), this,
                            [this, tab] { setCurrentIndex(tab); });
        }
    }
    m_research->setVisible(!menu->isEmpty());
}

/// Only the tab in view is filled, which keeps walking through a list quick.
void TestTabs::showCurrentTab()
{
    const int current = currentIndex();
    {
        // A research aid has a tab only while it is in view. Qt moves the selection when it hides or shows one.
        const QSignalBlocker quiet(this);
        for (int tab = 0; tab < count(); ++tab) {
            setTabVisible(tab, tab == current || !isResearchAid(*widget(tab)));
        }
        setCurrentIndex(current);
    }
    fitTestFacts();
    if (!m_shown.file) {
        return;
    }
    if (currentWidget() == m_results) {
        m_results->present(*m_shown.file, m_shown.openAlerts);
    } else {
        static_cast<Tab*>(currentWidget())->present(*m_shown.file);
    }
}

void TestTabs::resizeEvent(QResizeEvent* event)
{
    QTabWidget::resizeEvent(event);
    fitTestFacts();
}

void TestTabs::fitTestFacts()
{
    const QSize bar = tabBar()->sizeHint();
    const int left = bar.width() + 12;
    m_corner->setGeometry(left, 0, std::max(0, width() - left), bar.height() - 2);
}

} // namespace pulmo::ui
