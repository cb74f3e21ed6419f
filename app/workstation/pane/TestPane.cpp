#include "app/workstation/pane/TestPane.h"

#include "app/workstation/pane/TestHeading.h"
#include "app/workstation/pane/TestMenu.h"
#include "app/workstation/pane/TestNotices.h"
#include "app/workstation/pane/TestTabs.h"
#include "app/workstation/signing/InterpretationPanel.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QShortcut>
#include <QStackedWidget>

namespace pulmo::ui {

TestPane::TestPane(Workspace& workspace)
    : m_workspace(workspace), m_loader(new TestLoader(this, workspace.clinic().sessionToken(),
                                                      [this](const LoadedTest& loaded) { take(loaded); })),
      m_interpretation(new InterpretationPanel(workspace)),
      m_actions(this, workspace, m_shown, *m_loader, *m_interpretation),
      m_heading(new TestHeading(workspace, newTestMenu(m_actions))), m_notices(new TestNotices(workspace)),
      m_tabs(new TestTabs(workspace, m_shown, m_interpretation, [this] { m_actions.reviewVisit(); })),
      m_pages(new QStackedWidget)
{
    setObjectName("sheet");
    m_empty->addButton(m_emptyImport);
    m_empty->addButton(m_emptyPatient);
    m_pages->addWidget(m_empty);
    m_pages->addWidget(m_tabs);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 8, 12, 2);
    layout->setSpacing(2);
    layout->addWidget(m_heading);
    layout->addWidget(m_notices);
    layout->addWidget(m_pages, 1);
    connect(m_emptyImport, &QPushButton::clicked, &workspace, &Workspace::importRequested);
    connect(m_emptyPatient, &QPushButton::clicked, this, &TestPane::newPatientRequested);
    connect(m_heading, &TestHeading::assignRequested, this, [this] { m_actions.assign(); });
    connect(m_heading, &TestHeading::signRequested, this, [this] { m_actions.sign(); });
    connect(m_heading, &TestHeading::pdfRequested, this, [this] { m_actions.saveAsPdf(); });
    connect(m_heading, &TestHeading::printRequested, this, [this] { m_actions.print(); });
    connect(m_interpretation, &InterpretationPanel::edited, this, &TestPane::showSigning);
    new QShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_G, m_tabs, this, [this] { m_actions.reviewVisit(); });
    new QShortcut(Qt::Key_F2, m_tabs, this, [this] {
        m_tabs->showView(View::Results);
        m_interpretation->startEditing();
    });
}

void TestPane::showTest(const QString& patientId, const QString& testId)
{
    if (testId.isEmpty()) {
        m_loader->cancel();
        showPatientOnly(patientId);
        showEmpty(tr("No tests yet"),
                  tr("Record one with New test, or drop curves, occlusion recordings or an ndd export on this window."),
                  Offer::Import);
        return;
    }
    // A test that is only read again stays in view meanwhile, so that typing goes on.
    const bool isInView = m_shown.outline && m_shown.outline->id == testId && m_shown.outline->patientId == patientId;
    if (!m_loader->request(patientId, testId) && !isInView) {
        showPatientOnly(patientId);
        showEmpty(tr("Opening the test…"), {}, Offer::Nothing);
    }
}

void TestPane::showPatientOnly(const QString& patientId)
{
    m_shown = {};
    try {
        if (const std::vector<Patient> found = m_workspace.clinic().findPatients(patientId); !found.empty()) {
            m_shown.patient = found.front();
        }
    } catch (const Error&) {
        // The window names a trouble with the archive at its top.
    }
}

void TestPane::take(const LoadedTest& loaded)
{
    m_shown = loaded;
    const View view = std::exchange(m_awaitedView, View::AsItIs);
    if (m_shown.file) {
        try {
            showHeading();
            m_pages->setCurrentWidget(m_tabs);
            m_tabs->present(view);
            return;
        } catch (const std::exception& error) {
            m_shown.file.reset();
            m_shown.failure = QString::fromUtf8(error.what());
        }
    }
    if (m_shown.outline && m_shown.failure.isEmpty()) {
        showOutline(*m_shown.outline);
    } else {
        showEmpty(tr("This test cannot be shown"), m_shown.failure, Offer::Nothing);
    }
}

void TestPane::showOutline(const Test& test)
{
    const QString unit = joinPresent({test.deviceModel, test.deviceSerial}, " ");
    showEmpty(
        QString("%1, %2").arg(kindOf(test).name(), formatTime(test.takenAt)),
        joinPresent({unit.isEmpty() ? QString() : tr("From %1.").arg(unit), tr("Your role does not see its results.")},
                    "\n"),
        Offer::Nothing);
}

void TestPane::showView(View view)
{
    if (m_loader->isLoading()) {
        m_awaitedView = view;
    } else {
        m_tabs->showView(view);
    }
}

void TestPane::admitExport(const QString& format)
{
    const Test test = m_shown.outline.value_or(Test());
    m_workspace.clinic().release(AuditAction::Export, test.patientId, test.id, format);
}

void TestPane::showNothing(const QString& title, const QString& hint, bool offerPatients)
{
    m_loader->cancel();
    m_shown = {};
    showEmpty(title, hint, offerPatients ? Offer::ImportAndPatient : Offer::Nothing);
}

void TestPane::showEmpty(const QString& title, const QString& hint, Offer offer)
{
    m_pages->setCurrentWidget(m_empty);
    showHeading();
    m_empty->setTexts(title, hint);
    m_emptyImport->setVisible(offer != Offer::Nothing && m_workspace.clinic().has(Right::RunTests));
    m_emptyPatient->setVisible(offer == Offer::ImportAndPatient && m_workspace.clinic().has(Right::EditPatients));
}

void TestPane::showHeading()
{
    m_heading->present(m_shown);
    m_notices->present(m_shown.file);
    m_interpretation->present(m_shown.file);
    showSigning();
}

void TestPane::showSigning()
{
    m_heading->showSigning(m_shown.file, m_interpretation->isAmended());
}

} // namespace pulmo::ui
