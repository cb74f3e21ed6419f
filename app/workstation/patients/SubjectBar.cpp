#include "app/workstation/patients/SubjectBar.h"

#include "app/workstation/common/Fields.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include <QComboBox>
#include <QSettings>

namespace pulmo::ui {
namespace {

std::optional<Bronchodilator> askBronchodilator(QWidget* parent, const Bronchodilator& given)
{
    FormDialog dialog(parent, "bronchodilatorDialog", Text::tr("After a bronchodilator"), Text::tr("Go on"));
    QSettings usual;
    auto* fields = new BronchodilatorFields(
        given != Bronchodilator() ? given
                                  : Bronchodilator{usual.value("lab/drug").toString(),
                                                   usual.value("lab/dose").toString(), QTime::currentTime()});
    addField(dialog.form(), Text::tr("Bronchodilator"), fields);
    std::optional<Bronchodilator> answer;
    dialog.run([&] {
        answer = fields->value();
        usual.setValue("lab/drug", fields->value().drug);
        usual.setValue("lab/dose", fields->value().dose);
    });
    return answer;
}

} // namespace

SubjectBar::SubjectBar(Workspace& workspace, TestKind kind)
    : m_workspace(workspace), m_kind(kind), m_storeAs(new QComboBox)
{
    m_badge->setObjectName("badge");
    m_storeAs->setObjectName("storeAs");
    m_storeAs->setAccessibleName(tr("Where the next recording is stored"));
    m_storeAs->setToolTip(
        tr("Once the subject has a test today, further recordings can join it, before or after a bronchodilator."));
    m_storeAs->setFixedWidth(230);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    layout->addWidget(m_choose);
    layout->addWidget(m_storeAs);
    layout->addWidget(m_toPost);
    m_toPost->setToolTip(tr("Go on with this test after a bronchodilator"));
    connect(m_toPost, &QPushButton::clicked, this, [this] {
        m_storeAs->setCurrentIndex(m_storeAs->currentIndex() + 1);
        takeStage(m_storeAs->currentIndex());
    });
    // The occlusion panel has no room for it.
    connect(this, &SubjectBar::destinationChanged, this, [this] {
        m_toPost->setVisible(m_kind == TestKind::Spirometry && !current().testId.isEmpty() &&
                             current().stage == Stage::Pre);
    });
    connect(m_choose, &QPushButton::clicked, this, [this] { choose({}); });
    connect(m_storeAs, &QComboBox::activated, this, &SubjectBar::takeStage);
    connect(&workspace, &Workspace::changed, this, &SubjectBar::refresh);
    connect(&workspace, &Workspace::patientArrived, this, [this](const QString& patientId) {
        if (m_subject && m_choose->isEnabled() && m_subject->patient.value_or(Patient()).id != patientId) {
            m_subject.reset();
            refresh();
            emit subjectChosen({});
        }
    });
    refresh();
}

void SubjectBar::choose(const QString& patientId)
{
    if (const std::optional<LabSubject> chosen =
            askSubject(this, m_workspace.clinic(), tr("Who is being measured?"), patientId)) {
        m_subject = chosen;
        m_joinedTest.clear();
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
    m_toPost->setEnabled(!locked);
}

void SubjectBar::refresh()
{
    std::vector<Test> today;
    guarded(this, [&] {
        if (!m_subject) {
            return;
        }
        const QString id = m_subject->patient.value_or(Patient()).id;
        if (const std::vector<Patient> found = m_workspace.clinic().findPatients(id); !found.empty()) {
            m_subject->patient = found.front();
        }
        for (const TestEntry& entry : m_workspace.clinic().testsOf(id)) {
            const Test& test = entry.test;
            if (test.kind == m_kind && !test.withdrawn && test.simulated == m_simulated && test.identity.isEmpty() &&
                test.takenAt.date == QDate::currentDate() && (!id.isEmpty() || test.id == m_joinedTest)) {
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
                   subject.heightCm ? QString("%1 cm").arg(decimal(*subject.heightCm)) : tr("Height not given"),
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
    const bool isExperiment = m_kind == TestKind::Interrupter;
    offer(isExperiment ? tr("As a new experiment") : tr("A new test"), {});
    for (const Test& test : today) {
        const QString time = test.takenAt.time.toString("HH:mm:ss");
        offer((isExperiment ? tr("Add to that of %1") : tr("Pre, in the test of %1")).arg(time), {{}, test.id});
        offer((isExperiment ? tr("After the drug, to %1") : tr("Post, in the test of %1")).arg(time),
              {{}, test.id, Stage::Post, test.bronchodilator});
    }
    emit destinationChanged();
}

void SubjectBar::join(const QString& testId)
{
    m_joinedTest = testId;
    if (Destination& chosen = m_choices.at(static_cast<std::size_t>(m_storeAs->currentIndex()));
        chosen.testId != testId) {
        chosen = {{}, testId};
    }
    refresh();
}

void SubjectBar::takeStage(int position)
{
    if (const Destination choice = m_choices.at(static_cast<std::size_t>(position)); choice.stage == Stage::Post) {
        if (const std::optional<Bronchodilator> given = askBronchodilator(this, choice.bronchodilator)) {
            m_choices.at(static_cast<std::size_t>(m_storeAs->currentIndex())).bronchodilator = *given;
        } else {
            m_storeAs->setCurrentIndex(m_kind == TestKind::Interrupter ? 0 : position - 1);
        }
    }
    emit destinationChanged();
}

Destination SubjectBar::current() const
{
    Destination chosen = m_choices.at(static_cast<std::size_t>(m_storeAs->currentIndex()));
    chosen.subject = m_subject.value_or(LabSubject());
    return chosen;
}

std::optional<Destination> SubjectBar::destination()
{
    if (!m_subject) {
        choose({});
    }
    return m_subject ? std::optional(current()) : std::nullopt;
}

} // namespace pulmo::ui
