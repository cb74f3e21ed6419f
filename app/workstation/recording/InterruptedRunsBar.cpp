#include "app/workstation/recording/InterruptedRunsBar.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/recording/RecordingSession.h"
#include "reports/wording/Names.h"

#include <QRadioButton>
#include <QTimer>

namespace pulmo::ui {
namespace {

QString describeOwner(const InterruptedRun& run)
{
    if (!run.patient) {
        return Text::tr("It was started with no patient, and would go to the Unassigned tray.");
    }
    const QDate born = run.patient->birthDate;
    return joinPresent({run.patient->label(), born.isValid() ? Text::tr("Born %1").arg(formatDate(born)) : QString()},
                       " · ");
}

} // namespace

InterruptedRunsBar::InterruptedRunsBar(Workspace& workspace) : m_workspace(workspace)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 8, 4);
    layout->addWidget(m_text, 1);
    layout->addWidget(newAction(
        Text::tr("Recover…"), "recoverRun", [this] { offer(InterruptedRun(m_runs.at(0))); }, {}, "primary"));
    hide();
    connect(&workspace, &Workspace::changed, this, &InterruptedRunsBar::look);
    connect(&workspace, &Workspace::changedElsewhere, this, &InterruptedRunsBar::look);
    QTimer::singleShot(0, this, &InterruptedRunsBar::look);
    // A program that is started again at once finds its run not yet silent for long enough.
    QTimer::singleShot(LabRuns::silenceHereMs + 500, this, &InterruptedRunsBar::look);
}

void InterruptedRunsBar::look()
{
    m_runs.clear();
    try {
        if (m_workspace.clinic().has(Right::RunTests)) {
            m_runs = LabRuns(m_workspace.clinic()).interrupted();
        }
    } catch (const Error&) {
        // Trouble with the archive has a banner of its own.
    }
    if (!m_runs.empty()) {
        // It names nobody, since it stands above other patients' data.
        m_text->setText(joinPresent(
            {Text::tr("The occlusion run of %1 was interrupted before it was stored. What it recorded has been saved.")
                 .arg(formatTime(m_runs.front().startedAt)),
             m_runs.size() > 1 ? Text::tr("Further such runs: %1.").arg(m_runs.size() - 1) : QString()},
            " "));
    }
    setVisible(!m_runs.empty());
}

void InterruptedRunsBar::offer(const InterruptedRun& run)
{
    FormDialog dialog(this, "interruptedRunDialog", Text::tr("An interrupted run"), Text::tr("Continue"));
    QLabel* owner = newParagraph("runOwner", "heading");
    owner->setText(describeOwner(run));
    dialog.form().addRow(owner);
    dialog.addNote(joinPresent({Text::tr("Started %1 on the computer %2. Closures: %3.")
                                    .arg(formatTime(run.startedAt), run.computer, QString::number(run.closures)),
                                simulationMark(run.simulated)},
                               " "));
    auto* store = new QRadioButton(Text::tr("&Store it, as far as it was recorded"));
    auto* discard = new QRadioButton(Text::tr("&Discard it for good"));
    discard->setObjectName("discardRun");
    dialog.form().addRow(store);
    dialog.form().addRow(discard);
    store->setChecked(true);
    dialog.setRefusalText(Text::tr("Later"));
    dialog.run([&] {
        if (discard->isChecked()) {
            LabRuns(m_workspace.clinic()).discard(run.id);
        } else {
            recover(run.id);
        }
    });
    emit m_workspace.changed();
}

void InterruptedRunsBar::recover(const QString& runId)
{
    ImportOutcome outcome;
    runInBackground(this, Text::tr("Storing the recording…"),
                    [&, sessionToken = m_workspace.clinic().sessionToken()](const Progress& /*progress*/) {
                        Clinic clinic(sessionToken);
                        outcome = LabRuns(clinic).recover(runId);
                    });
    emit m_workspace.announced(describeStored(outcome));
    emit m_workspace.showRequested(outcome.test.patientId, outcome.test.id);
}

} // namespace pulmo::ui
