#include "app/workstation/spirometry/VisitLine.h"

#include "app/workstation/orders/NddBar.h"
#include "app/workstation/patients/SubjectDialog.h"
#include "app/workstation/patients/VisitDialog.h"
#include "core/clinic/visits/Visits.h"
#include "core/records/Error.h"
#include "reports/wording/VisitText.h"

namespace pulmo::ui {

VisitLine::VisitLine(Workspace& workspace) : m_workspace(workspace)
{
    m_warning->setObjectName("contraindicated");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 0, 12, 6);
    layout->addWidget(m_warning);
    layout->addWidget(m_summary, 1);
    layout->addWidget(m_ndd);
    const auto edit = [this] { editVisit(this, m_workspace, QString(m_patientId)); };
    layout->addWidget(newAction(Text::tr("&Visit details…"), "editTodaysVisit", edit, {}, "compact"));
    hide();
}

void VisitLine::present(const QString& patientId)
{
    m_patientId = patientId;
    setVisible(!patientId.isEmpty());
    // First, so that a failure leaves nobody else's answers in view.
    m_summary->setWholeText({});
    m_warning->hide();
    if (patientId.isEmpty()) {
        return;
    }
    m_ndd->setVisible(hasNdd(m_workspace.clinic()));
    const std::optional<Visit> visit = Visits(m_workspace.clinic()).on(patientId, QDate::currentDate());
    const VisitDetails details = visit.value_or(Visit()).details;
    QStringList parts;
    for (const auto& [label, text] : visitLines(details)) {
        parts << QString("%1: %2").arg(label, text);
    }
    m_summary->setWholeText(parts.isEmpty() ? Text::tr("No details of today's visit yet.") : parts.join(" · "));
    if (details.contraindications == Contraindications::Present) {
        showText(m_warning, Text::tr("Contraindication noted"));
    }
}

void VisitLine::sendToNdd()
{
    std::optional<LabSubject> subject = m_workspace.currentPatient().confirmed();
    if (!subject || subject->patientId() != m_patientId) {
        subject = askSubject(this, m_workspace.clinic(), Text::tr("Who is being tested?"), QString(m_patientId));
    }
    if (subject) {
        m_workspace.currentPatient().confirm(*subject);
        orderOnNdd(this, m_workspace, *subject);
    }
}

} // namespace pulmo::ui
