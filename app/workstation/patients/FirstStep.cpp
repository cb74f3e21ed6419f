#include "app/workstation/patients/FirstStep.h"

#include "app/workstation/patients/PatientDialog.h"
#include "app/workstation/widgets/Widgets.h"

namespace pulmo::ui {

FirstStep::FirstStep(Workspace& workspace)
    : m_workspace(workspace), m_title(newLabel({}, "title")), m_hint(newParagraph("firstStepHint", "quiet")),
      m_add(newAction(
          Text::tr("New patient…"), "firstPatient", [this] { addPatient(); }, "add")),
      m_test(newAction(
          Text::tr("New test"), "firstTest", [this] { emit m_workspace.liveTestRequested({}); }, "spirometry"))
{
    setObjectName("firstStep");
    QPushButton* files = newAction(
        Text::tr("Import files…"), "firstImport", [this] { emit m_workspace.importRequested(); }, "import");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* button : {m_test, m_add, files}) {
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 36, 0, 44);
    layout->setSpacing(12);
    for (QLabel* label : {m_title, m_hint}) {
        label->setAlignment(Qt::AlignCenter);
        layout->addWidget(label);
    }
    layout->addLayout(buttons);
    hide();
}

void FirstStep::offer(bool isIdle)
{
    setVisible(isIdle);
    if (!isIdle) {
        return;
    }
    const bool hasPatients = m_workspace.clinic().patientCount() > 0;
    m_title->setText(hasPatients ? Text::tr("Nothing is waiting for you") : Text::tr("Start with your first patient"));
    m_hint->setText(hasPatients ? Text::tr("New tests and alerts appear here by themselves.")
                                : Text::tr("Add a patient and test them, or import a spirometer's export, which brings "
                                           "its patients with it."));
    m_test->setVisible(hasPatients);
}

void FirstStep::addPatient()
{
    if (const std::optional<Patient> added = editPatient(this, m_workspace.clinic(), {})) {
        emit m_workspace.changed();
        emit m_workspace.showRequested(added->id, {});
    }
}

} // namespace pulmo::ui
