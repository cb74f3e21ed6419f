#include "app/workstation/occlusion/SubjectBar.h"

#include "app/workstation/occlusion/LabDialogs.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QComboBox>

namespace pulmo::ui {
namespace {

enum StoreAs { NewExperiment, MoreRuns, AfterDrug };

} // namespace

SubjectBar::SubjectBar(Workspace& workspace) : m_workspace(workspace), m_storeAs(new QComboBox)
{
    m_badge->setObjectName("badge");
    m_storeAs->setObjectName("storeAs");
    m_storeAs->setAccessibleName(tr("Store the next run as"));
    m_storeAs->setToolTip(tr("Once the subject has an experiment today, further runs can join it."));
    m_storeAs->setFixedWidth(210);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    layout->addWidget(m_choose);
    layout->addWidget(m_storeAs);
    connect(m_choose, &QPushButton::clicked, this, &SubjectBar::choose);
    connect(m_storeAs, &QComboBox::activated, this, &SubjectBar::takeStage);
    connect(&workspace, &Workspace::changed, this, &SubjectBar::refresh);
    refresh();
}

void SubjectBar::choose()
{
    if (const std::optional<LabSubject> chosen = askSubject(this, m_workspace.clinic(), tr("Who is being measured?"))) {
        m_subject = chosen;
        emit subjectChosen(chosen->heightCm);
    }
    emit m_workspace.changed(); // A patient may have been added, even if none was chosen.
}

void SubjectBar::setSimulated(bool simulated)
{
    if (std::exchange(m_simulated, simulated) != simulated) {
        refresh();
    }
}

void SubjectBar::setLocked(bool locked)
{
    m_choose->setEnabled(!locked);
    m_storeAs->setEnabled(!locked);
}

void SubjectBar::refresh()
{
    std::optional<Test> today;
    guarded(this, [&] {
        if (!m_subject || !m_subject->patient) {
            return;
        }
        const QString id = m_subject->patient->id;
        m_subject->patient = m_workspace.clinic().findPatients(id).at(0);
        for (const TestEntry& entry : m_workspace.clinic().testsOf(id)) {
            const Test& test = entry.test;
            if (!today && test.isInterrupter() && !test.withdrawn && test.simulated == m_simulated &&
                test.takenAt.date == QDate::currentDate()) {
                today = test;
            }
        }
    });
    const LabSubject subject = m_subject.value_or(LabSubject());
    const Patient person = subject.patient.value_or(Patient());
    m_name->setWholeText(subject.patient ? person.label() : m_subject ? tr("Unassigned") : tr("No subject yet"));
    m_facts->setWholeText(
        !m_subject
            ? tr("Choose a patient or a study code.")
            : joinPresent(
                  {person.birthDate.isValid() ? tr("Born %1").arg(formatDate(person.birthDate))
                                              : formatAge(subject.ageYears),
                   subject.heightCm ? QString("%1 cm").arg(*subject.heightCm) : tr("Height not given"),
                   person.name().isEmpty() || person.number().isEmpty() ? QString() : tr("ID %1").arg(person.number())},
                  " · "));
    showText(m_badge, simulationMark(m_simulated || person.simulated));

    const bool isSameTest = today && today->id == m_todaysTest;
    const int chosen = isSameTest ? m_storeAs->currentIndex() : NewExperiment;
    m_todaysTest = today ? today->id : QString();
    m_bronchodilator = isSameTest ? m_bronchodilator : today.value_or(Test()).bronchodilator;
    m_storeAs->clear();
    m_storeAs->addItem(tr("As a new experiment"));
    if (today) {
        const QString time = today->takenAt.time.toString("HH:mm");
        m_storeAs->addItems({tr("Add to that of %1").arg(time), tr("Post-bronchodilator of %1").arg(time)});
    }
    m_storeAs->setCurrentIndex(chosen);
}

void SubjectBar::takeStage(int position)
{
    if (position != AfterDrug) {
        return;
    }
    if (const std::optional<Bronchodilator> given = askBronchodilator(this, m_bronchodilator)) {
        m_bronchodilator = *given;
    } else {
        m_storeAs->setCurrentIndex(NewExperiment);
    }
}

std::optional<Destination> SubjectBar::destination()
{
    if (!m_subject) {
        choose();
    }
    if (!m_subject) {
        return std::nullopt;
    }
    const int chosen = m_storeAs->currentIndex();
    return Destination{*m_subject, chosen == NewExperiment ? QString() : m_todaysTest,
                       chosen == AfterDrug ? Stage::Post : Stage::Pre,
                       chosen == AfterDrug ? m_bronchodilator : Bronchodilator()};
}

} // namespace pulmo::ui
