#include "app/workstation/occlusion/SubjectBar.h"

#include "app/workstation/occlusion/LabDialogs.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QComboBox>

namespace pulmo::ui {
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
    std::vector<Test> today;
    guarded(this, [&] {
        if (!m_subject || !m_subject->patient) {
            return;
        }
        const QString id = m_subject->patient->id;
        m_subject->patient = m_workspace.clinic().findPatients(id).at(0);
        for (const TestEntry& entry : m_workspace.clinic().testsOf(id)) {
            const Test& test = entry.test;
            if (test.isInterrupter() && !test.withdrawn && test.simulated == m_simulated &&
                test.takenAt.date == QDate::currentDate()) {
                today.push_back(test);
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

    const Destination chosen =
        m_choices.empty() ? Destination() : m_choices.at(static_cast<std::size_t>(m_storeAs->currentIndex()));
    m_choices.clear();
    m_storeAs->clear();
    const auto offer = [&](const QString& text, const Destination& choice) {
        const bool isChosen = choice.testId == chosen.testId && choice.stage == chosen.stage;
        m_choices.push_back(isChosen ? chosen : choice);
        m_storeAs->addItem(text);
        m_storeAs->setCurrentIndex(isChosen ? m_storeAs->count() - 1 : m_storeAs->currentIndex());
    };
    offer(tr("As a new experiment"), {});
    for (const Test& test : today) {
        const QString time = test.takenAt.time.toString("HH:mm:ss");
        offer(tr("Add to that of %1").arg(time), {{}, test.id});
        offer(tr("After the drug, to %1").arg(time), {{}, test.id, Stage::Post, test.bronchodilator});
    }
}

void SubjectBar::takeStage(int position)
{
    const Destination choice = m_choices.at(static_cast<std::size_t>(position));
    if (choice.stage == Stage::Pre) {
        return;
    }
    if (const std::optional<Bronchodilator> given = askBronchodilator(this, choice.bronchodilator)) {
        m_choices.at(static_cast<std::size_t>(m_storeAs->currentIndex())).bronchodilator = *given;
    } else {
        m_storeAs->setCurrentIndex(0);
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
    Destination chosen = m_choices.at(static_cast<std::size_t>(m_storeAs->currentIndex()));
    chosen.subject = *m_subject;
    return chosen;
}

} // namespace pulmo::ui
