#include "app/workstation/patients/PatientsScreen.h"

#include <QVBoxLayout>

namespace pulmo::ui {

PatientsScreen::PatientsScreen(Workspace& workspace, TestPane* pane)
    : SplitScreen("patientsScreen", pane), m_workspace(workspace), m_pane(pane),
      m_finder(new PatientFinder(workspace.clinic())), m_timeline(new TimelinePane(workspace)),
      m_reloader(new Reloader(this, workspace, [this](bool elsewhere) { reload(elsewhere); }))
{
    side().addWidget(m_finder, 2);
    side().addWidget(m_timeline, 3);

    // A patient who merely heads the list between two keys is neither loaded nor audited as seen.
    m_typing.setSingleShot(true);
    m_typing.setInterval(200);
    connect(m_finder, &PatientFinder::typed, &m_typing, qOverload<>(&QTimer::start));
    connect(&m_typing, &QTimer::timeout, this, [this] { showTimeline(m_timeline->currentId()); });
    connect(m_finder, &PatientFinder::currentChanged, this, [this] {
        if (!m_typing.isActive()) {
            showTimeline(m_timeline->currentId());
        }
    });
    connect(m_timeline, &TimelinePane::currentChanged, this, &PatientsScreen::showTest);
    connect(pane, &TestPane::newPatientRequested, m_finder, &PatientFinder::addPatient);
}

void PatientsScreen::showEvent(QShowEvent* event)
{
    SplitScreen::showEvent(event);
    if (m_finder->currentId() != m_workspace.currentPatient().id()) {
        guarded(this, [this] { reload(false); });
    }
}

void PatientsScreen::hideEvent(QHideEvent* event)
{
    SplitScreen::hideEvent(event);
    // Otherwise the pause would end on another screen, and change the patient there.
    if (m_typing.isActive()) {
        showTimeline(m_timeline->currentId());
    }
}

void PatientsScreen::reload(bool elsewhere)
{
    const QString shown = m_finder->currentId();
    // Another screen may have made someone else current, and a merged record leads to the one that was kept.
    const std::vector<Patient> current = m_workspace.clinic().findPatients(m_workspace.currentPatient().id());
    const QString wanted = current.empty() || m_typing.isActive() ? shown : current.front().id;
    if (elsewhere) {
        m_finder->refresh(wanted);
    } else {
        m_finder->reveal(wanted);
    }
    // Another patient's news must not take away a zoom or a place in a table.
    if (!elsewhere || m_finder->currentId() != shown || m_workspace.clinic().changeMarkOf(shown) != m_shownMark) {
        showTimeline(m_timeline->currentId());
    }
}

void PatientsScreen::reveal(const QString& patientId, const QString& testId, View view)
{
    m_reloader->markFresh();
    m_finder->reveal(patientId);
    showTimeline(testId);
    m_pane->showView(view);
}

void PatientsScreen::showTimeline(const QString& testId)
{
    m_typing.stop();
    const QString patientId = m_finder->currentId();
    m_workspace.currentPatient().open(patientId);
    if (!patientId.isEmpty()) {
        guarded(this, [&] { m_shownMark = m_workspace.clinic().changeMarkOf(patientId); });
    }
    m_timeline->load(patientId, testId);
    showTest();
}

void PatientsScreen::showTest()
{
    if (!m_finder->currentId().isEmpty()) {
        if (m_timeline->hidesAll()) {
            m_pane->showNothing(tr("No test matches the filter"), tr("Change the filter above the timeline."), false);
        } else {
            m_pane->showTest(m_finder->currentId(), m_timeline->currentId());
        }
    } else if (m_finder->isSearching()) {
        m_pane->showNothing(tr("No patient matches"),
                            tr("Try part of the name, the ID or the birth date, or add the patient."), true);
    } else {
        m_pane->showNothing(tr("There are no patients to show yet"),
                            tr("Drop an ndd export on this window, and its patients are added with their tests.\n"
                               "For CSV curves, add the patient first."),
                            true);
    }
}

} // namespace pulmo::ui
