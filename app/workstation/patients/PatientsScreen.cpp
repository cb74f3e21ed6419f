#include "app/workstation/patients/PatientsScreen.h"

namespace pulmo::ui {

PatientsScreen::PatientsScreen(Workspace& workspace, TestPane* pane)
    : SplitScreen("patientsScreen", pane), m_workspace(workspace), m_pane(pane),
      m_finder(new PatientFinder(workspace.clinic())), m_timeline(new EntryList("timeline", tr("Timeline")))
{
    QLabel* heading = newLabel(tr("Timeline"), "heading");
    heading->setContentsMargins(8, 6, 0, 0);
    side().addWidget(m_finder, 5);
    side().addWidget(heading);
    side().addWidget(m_timeline, 4);

    connect(m_finder, &PatientFinder::currentChanged, this, [this] { showTimeline(m_timeline->currentId()); });
    connect(m_timeline, &QListWidget::itemSelectionChanged, this, &PatientsScreen::showTest);
    connect(pane, &TestPane::newPatientRequested, m_finder, &PatientFinder::addPatient);
    connect(&workspace, &Workspace::changed, this, [this] { reveal(m_finder->currentId(), m_timeline->currentId()); });
    reveal({}, {});
}

void PatientsScreen::reveal(const QString& patientId, const QString& testId)
{
    m_finder->reveal(patientId);
    showTimeline(testId);
}

void PatientsScreen::showTimeline(const QString& testId)
{
    const QString patientId = m_finder->currentId();
    std::vector<TestEntry> tests;
    if (!patientId.isEmpty()) {
        guarded(this, [&] { tests = m_workspace.clinic().testsOf(patientId); });
    }
    m_timeline->setEmptyText(patientId.isEmpty() ? QString() : tr("No tests yet."));
    m_timeline->present(entriesOf(tests), testId);
    showTest();
}

void PatientsScreen::showTest()
{
    if (!m_finder->currentId().isEmpty()) {
        m_pane->showTest(m_finder->currentId(), m_timeline->currentId());
    } else if (m_finder->isSearching()) {
        m_pane->showNothing(tr("No patient matches"),
                            tr("Try part of the name, the ID or the birth date, or add the patient."), true);
    } else {
        m_pane->showNothing(tr("The archive has no patients yet"),
                            tr("Drop an ndd export on this window, and its patients are added with their tests.\n"
                               "For CSV curves, add the patient first."),
                            true);
    }
}

} // namespace pulmo::ui
