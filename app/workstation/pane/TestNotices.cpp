#include "app/workstation/pane/TestNotices.h"

#include "app/workstation/exchange/OutboxScreen.h"
#include "app/workstation/review/AssignDialog.h"
#include "reports/exchange/Dispatch.h"
#include "reports/wording/Names.h"

#include <QGridLayout>

namespace pulmo::ui {

TestNotices::TestNotices(Workspace& workspace)
    : m_workspace(workspace), m_settle(newAction(Text::tr("Settle…"), "settleBody", [this] { settle(); })),
      m_confirm(newAction(Text::tr("Confirm removal…"), "confirmRemovalOfTest", [this] { confirmRemoval(); }))
{
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setVerticalSpacing(2);
    layout->addWidget(m_bodyNotice, 0, 0);
    layout->addWidget(m_settle, 0, 1);
    layout->addWidget(m_misfiledNotice, 1, 0);
    layout->addWidget(m_confirm, 1, 1);
    layout->setColumnStretch(0, 1);
    hide();
}

void TestNotices::present(const std::optional<CaseFile>& file)
{
    Clinic& clinic = m_workspace.clinic();
    m_test = file ? file->review.test : Test();
    m_patient = file ? file->person() : Patient();
    m_misfiled.clear();
    if (file && clinic.has(Right::Print)) {
        m_misfiled = Outbox(clinic).misfiledOf(m_test.id);
    }
    const bool isUnsettled = !m_test.patientId.isEmpty() && m_test.flags.contains(TestFlag::OtherBody);
    showText(m_bodyNotice,
             isUnsettled
                 ? Text::tr("Its sex or height may be another person's. It cannot be signed until that is settled.")
                 : QString());
    m_settle->setVisible(isUnsettled && clinic.has(Right::RunTests));
    QStringList lines;
    for (const OutboxLine& line : m_misfiled) {
        const QString sentence =
            line.isWithdrawnSince
                ? Text::tr("It was sent as %1 for %2, and withdrawn. Check that their record no longer shows it.")
                : Text::tr("It was sent as %1 for %2, whose record in the record system still holds it.");
        lines << sentence.arg(nameOf(line.outgoing.channel), line.patient.label());
    }
    lines.removeDuplicates();
    showText(m_misfiledNotice, lines.join('\n'));
    m_confirm->setVisible(!lines.isEmpty());
    setVisible(isUnsettled || !lines.isEmpty());
}

void TestNotices::settle()
{
    if (settleBody(this, m_workspace.clinic(), Test(m_test), Patient(m_patient))) {
        emit m_workspace.changed();
    }
}

void TestNotices::confirmRemoval()
{
    askAboutRemoval(this, m_workspace, OutboxLine(m_misfiled.at(0)));
}

} // namespace pulmo::ui
