#include "app/workstation/pane/TestActions.h"

#include "app/workstation/review/AssignDialog.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/signing/InterpretationPanel.h"
#include "app/workstation/signing/SignDialog.h"
#include "app/workstation/signing/VisitReportDialog.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/records/Error.h"

namespace pulmo::ui {

void TestActions::edit(const std::function<bool(const Review&)>& dialog)
{
    if (m_shown.file && dialog(Review(m_shown.file->review))) {
        emit m_workspace.changed();
    }
}

void TestActions::output(const std::function<QString(const CaseFile&)>& write)
{
    if (!m_shown.file) {
        return;
    }
    const Test test = m_shown.file->review.test;
    guarded(m_pane, [&] {
        settleComment(test.id);
        // Read afresh: another program may have changed the test since it was shown.
        const CaseFile file = m_loader.open(test.id);
        if (file.review.test.patientId != test.patientId) {
            throw Conflict();
        }
        if (const QString path = write(file); !path.isEmpty()) {
            emit m_workspace.announced(Text::tr("Saved %1").arg(path));
        }
    });
}

void TestActions::outputReport(const std::function<QString(const CaseFile&)>& write)
{
    if (!m_interpretation.hasUnsignedText() ||
        confirm(m_pane, Text::tr("Your interpretation is not signed yet, and only a signed one is on the report."),
                Text::tr("Continue without it"), Text::tr("Cancel"))) {
        output(write);
    }
}

void TestActions::saveAsPdf()
{
    outputReport(
        [this](const CaseFile& file) { return ui::saveReport(m_pane, paperworkOf(m_workspace.clinic(), file)); });
}

void TestActions::print()
{
    outputReport([this](const CaseFile& file) {
        previewAndPrint(m_pane, paperworkOf(m_workspace.clinic(), file));
        return QString();
    });
}

void TestActions::assign()
{
    if (!m_shown.outline) {
        return;
    }
    const Test test = *m_shown.outline;
    const QString patientId = assignTest(m_pane, m_workspace.clinic(), test);
    emit m_workspace.changed(); // A patient may have been added even if the test was not assigned.
    if (!patientId.isEmpty()) {
        emit m_workspace.showRequested(patientId, test.id);
    }
}

void TestActions::settleComment(const QString& testId)
{
    if (m_workspace.draftComments.contains(testId) &&
        confirm(m_pane, Text::tr("You typed a comment on this test and have not added it."), Text::tr("Add it first"),
                Text::tr("Leave it out"), true)) {
        m_workspace.addDraftComment(testId);
    }
}

void TestActions::reviewVisit()
{
    if (!m_shown.file) {
        return;
    }
    const QString testId = m_shown.file->review.test.id;
    guarded(m_pane, [&] {
        settleComment(testId);
        m_interpretation.keepDrafts();
        if (ui::reviewVisit(m_pane, m_workspace, testId)) {
            showNextToReview(m_workspace);
        }
    });
}

void TestActions::sign()
{
    if (!m_shown.file) {
        return;
    }
    if (isSignedWithVisit(*m_shown.file)) {
        reviewVisit();
        return;
    }
    const QString testId = m_shown.file->review.test.id;
    guarded(m_pane, [&] {
        settleComment(testId);
        m_loader.finish();
        if (!m_shown.file || m_shown.file->review.test.id != testId) {
            return;
        }
        // What is signed is the revision in view, so a change that was made elsewhere meanwhile is a conflict.
        const CaseFile file = *m_shown.file;
        m_interpretation.keepDrafts();
        const Signed outcome = askToSign(m_pane, m_workspace.clinic(), file, m_interpretation.chosenText());
        if (outcome == Signed::RatherWithVisit) {
            reviewVisit();
        }
        if (outcome == Signed::No || outcome == Signed::RatherWithVisit) {
            return;
        }
        m_interpretation.markSigned(testId);
        emit m_workspace.announced(Text::tr("Signed. Ctrl+J opens the next test to review."));
        emit m_workspace.changed();
        // If the printing fails, the test stays in view to be printed again.
        if (outcome == Signed::ToPrint &&
            printAtOnce(m_pane, paperworkOf(m_workspace.clinic(), m_loader.open(testId)))) {
            emit m_workspace.announced(Text::tr("The report of %1 is signed and printed.").arg(file.person().label()));
            showNextToReview(m_workspace);
        }
    });
}

void showNextToReview(Workspace& workspace)
{
    const Worklist list = Monitor(workspace.clinic()).worklist(1);
    if (list.unreviewed.empty()) {
        emit workspace.announced(Text::tr("Every test has been reviewed."));
        return;
    }
    const Test& test = list.unreviewed.front().latest.test;
    emit workspace.showRequested(test.patientId, test.id, test.atHome ? View::Monitoring : View::Results);
}

} // namespace pulmo::ui
