#include "app/workstation/patients/SubjectBar.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include "app/workstation/patients/SubjectDialog.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include <QComboBox>
#include <QRadioButton>
#include <QSettings>

namespace pulmo::ui {
namespace {

std::optional<Bronchodilator> askBronchodilator(QWidget* parent, const Bronchodilator& given)
{
    FormDialog dialog(parent, "bronchodilatorDialog", Text::tr("After a bronchodilator"), Text::tr("Continue"));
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

enum class SignedAnswer { NewTest, Add, Cancel };

SignedAnswer askAboutSigned(QWidget* parent, const CaseFile& file)
{
    FormDialog dialog(parent, "signedTestDialog", Text::tr("The test is signed"), Text::tr("Start"));
    dialog.addNote(Text::tr("The test of %1 for %2 was signed by %3.")
                       .arg(formatTime(file.review.test.takenAt), file.person().label(), file.signatures.back().signer),
                   "notice");
    auto* apart = new QRadioButton(Text::tr("Record a &new test"));
    auto* add = new QRadioButton(Text::tr("&Add to the signed test, which will need signing again"));
    add->setObjectName("addToSigned");
    dialog.form().addRow(apart);
    dialog.form().addRow(add);
    apart->setChecked(true);
    if (!dialog.run([] {})) {
        return SignedAnswer::Cancel;
    }
    return add->isChecked() ? SignedAnswer::Add : SignedAnswer::NewTest;
}

QString factsOf(const LabSubject& subject)
{
    const Patient person = subject.patient.value_or(Patient());
    QStringList facts;
    facts << (person.birthDate.isValid() ? SubjectBar::tr("Born %1").arg(formatDate(person.birthDate))
                                         : formatAge(subject.ageYears));
    facts << (subject.heightCm ? QString("%1 cm").arg(decimal(*subject.heightCm)) : SubjectBar::tr("Height not given"));
    if (!person.name().isEmpty() && !person.number().isEmpty()) {
        facts << SubjectBar::tr("ID %1").arg(person.number());
    }
    return joinPresent(facts, " · ");
}

} // namespace

SubjectBar::SubjectBar(Workspace& workspace, const TestKind& kind)
    : m_workspace(workspace), m_kind(kind), m_storeAs(new QComboBox)
{
    m_badge->setObjectName("badge");
    m_storeAs->setObjectName("storeAs");
    m_storeAs->setAccessibleName(tr("Where the next recording is stored"));
    m_storeAs->setToolTip(
        tr("Once the patient has a test today, further recordings can join it, before or after a bronchodilator."));
    m_storeAs->setFixedWidth(230);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    layout->addWidget(m_choose);
    layout->addWidget(m_storeAs);
    layout->addWidget(m_toPost);
    m_toPost->setToolTip(tr("Continue this test after a bronchodilator"));
    connect(m_toPost, &QPushButton::clicked, this, [this] { takeChoice(m_storeAs->currentIndex() + 1); });
    if (!kindOf(kind).traits().joinsTrials) {
        m_storeAs->hide(); // Each is a test of its own.
    }
    connect(m_choose, &QPushButton::clicked, this, &SubjectBar::choose);
    connect(m_storeAs, &QComboBox::activated, this, &SubjectBar::takeChoice);
    connect(&workspace, &Workspace::changed, this, &SubjectBar::refresh);
    connect(&workspace, &Workspace::changedElsewhere, this, &SubjectBar::refresh);
    connect(&workspace.currentPatient(), &CurrentPatient::changed, this, &SubjectBar::refresh);
    refresh();
}

void SubjectBar::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

bool SubjectBar::choose()
{
    const QString offered = m_subject.value_or(LabSubject()).patientId();
    const std::optional<LabSubject> chosen =
        askSubject(this, m_workspace.clinic(), tr("Who is being tested?"), offered);
    if (chosen) {
        if (!chosen->patient) {
            m_chosen = {}; // Two unnamed subjects cannot be told apart.
        }
        m_workspace.currentPatient().confirm(*chosen);
        emit subjectChosen(chosen->heightCm);
    }
    emit m_workspace.changed(); // A patient may have been added, even if none was chosen.
    return chosen.has_value();
}

void SubjectBar::setSimulated(bool simulated)
{
    if (std::exchange(m_simulated, simulated) != simulated) {
        refresh();
    }
}

void SubjectBar::setLocked(bool locked)
{
    if (std::exchange(m_isLocked, locked) == locked) {
        return;
    }
    m_choose->setEnabled(!locked);
    m_storeAs->setEnabled(!locked);
    m_toPost->setEnabled(!locked);
    if (!locked) {
        refresh();
    }
}

bool SubjectBar::isCurrent(const Destination& destination) const
{
    return destination.subject.patientId() == m_workspace.currentPatient().id();
}

void SubjectBar::refresh()
{
    if (m_isLocked) {
        showSubject();
        return;
    }
    const LabSubject before = m_subject.value_or(LabSubject());
    guarded(this, [this] {
        followCurrentPatient();
        offerTests();
    });
    showSubject();
    const LabSubject now = m_subject.value_or(LabSubject());
    if (now.patientId() != before.patientId() || now.heightCm != before.heightCm) {
        emit subjectChosen(now.heightCm);
    }
    emit destinationChanged();
}

void SubjectBar::followCurrentPatient()
{
    CurrentPatient& current = m_workspace.currentPatient();
    // By the archive as it is now: the record may have been edited, merged or erased.
    const std::vector<Patient> found = m_workspace.clinic().findPatients(current.id());
    if (!found.empty()) {
        current.open(found.front().id);
    }
    m_subject.reset();
    m_isConfirmed = false;
    if (found.empty() && !current.id().isEmpty()) {
        return;
    }
    m_subject = current.confirmed();
    m_isConfirmed = m_subject.has_value();
    if (found.empty()) {
        return;
    }
    const Patient& patient = found.front();
    if (m_subject) {
        m_subject->patient = patient;
    } else {
        m_subject = {patient, patient.body.heightCm};
    }
}

void SubjectBar::showSubject()
{
    const Patient person = m_subject.value_or(LabSubject()).patient.value_or(Patient());
    showText(m_badge, simulationMark(m_simulated || person.simulated));
    if (!m_subject) {
        m_name->setWholeText(tr("No patient chosen"));
        m_facts->setWholeText(tr("Choose a patient or a study code."));
        return;
    }
    m_name->setWholeText(m_subject->patient ? person.label() : tr("Unassigned"));
    const bool isLeftBehind = m_isLocked && !isCurrent({*m_subject});
    m_facts->setWholeText(isLeftBehind ? tr("Another patient is open. This recording stays with the one named here.")
                                       : factsOf(*m_subject));
}

void SubjectBar::offerTests()
{
    const bool isExperiment = m_kind == TestKind::Interrupter;
    m_choices.assign(1, {});
    m_storeAs->clear();
    m_storeAs->addItem(isExperiment ? tr("As a new experiment") : tr("A new test"));
    m_toPost->hide();
    // Listing a patient's tests counts as a look at them.
    if (!m_subject || !isVisible() || !kindOf(m_kind).traits().joinsTrials) {
        return;
    }
    const auto offer = [&](const QString& text, const Destination& choice) {
        const bool isChosen = choice.testId == m_chosen.testId && choice.stage == m_chosen.stage;
        m_choices.push_back(isChosen ? m_chosen : choice);
        m_storeAs->addItem(text);
        if (isChosen) {
            m_storeAs->setCurrentIndex(m_storeAs->count() - 1);
        }
    };
    const QString patientId = m_subject->patientId();
    for (const TestEntry& entry : m_workspace.clinic().testsOf(patientId)) {
        const Test& test = entry.test;
        if (test.kind == m_kind && !test.withdrawn && test.simulated == m_simulated && test.identity.isEmpty() &&
            test.takenAt.date == QDate::currentDate() && (!patientId.isEmpty() || test.id == m_chosen.testId)) {
            const QString time = test.takenAt.time.toString("HH:mm:ss");
            offer((isExperiment ? tr("Add to that of %1") : tr("Pre, in the test of %1")).arg(time), {{}, test.id});
            offer((isExperiment ? tr("After the drug, to %1") : tr("Post, in the test of %1")).arg(time),
                  {{}, test.id, Stage::Post, test.bronchodilator});
        }
    }
    // The occlusion panel has no room for it.
    m_toPost->setVisible(m_kind == TestKind::Spirometry && !current().testId.isEmpty() &&
                         current().stage == Stage::Pre);
}

void SubjectBar::join(const Destination& used, const QString& testId)
{
    m_chosen = {{}, testId, used.stage, used.bronchodilator};
    if (testId == used.testId) {
        m_chosen.agreedSignature = used.agreedSignature;
    }
    refresh();
}

void SubjectBar::takeChoice(int position)
{
    Destination choice = m_choices.at(static_cast<std::size_t>(position));
    if (choice.stage == Stage::Post) {
        const std::optional<Bronchodilator> given = askBronchodilator(this, choice.bronchodilator);
        if (!given) {
            refresh();
            return;
        }
        choice.bronchodilator = *given;
    }
    if (choice.testId == m_chosen.testId) {
        choice.agreedSignature = m_chosen.agreedSignature;
    }
    m_chosen = choice;
    refresh();
}

Destination SubjectBar::current() const
{
    const auto position = static_cast<std::size_t>(m_storeAs->currentIndex());
    Destination chosen = position < m_choices.size() ? m_choices[position] : Destination();
    chosen.subject = m_subject.value_or(LabSubject());
    return chosen;
}

std::optional<Destination> SubjectBar::destination()
{
    refresh(); // The day may have changed.
    if (!m_isConfirmed && !choose()) {
        return std::nullopt;
    }
    Destination chosen = current();
    if (!m_isConfirmed || !settleSigned(chosen)) {
        return std::nullopt;
    }
    return chosen;
}

/// False if the user cancels.
bool SubjectBar::settleSigned(Destination& chosen)
{
    CaseFile file;
    if (!chosen.testId.isEmpty() && !guarded(this, [&] { file = m_workspace.clinic().open(chosen.testId); })) {
        return false;
    }
    if (file.signatures.empty() || file.signatures.back().version == chosen.agreedSignature) {
        return true;
    }
    const SignedAnswer answer = askAboutSigned(this, file);
    if (answer == SignedAnswer::Add) {
        chosen.agreedSignature = file.signatures.back().version;
        m_chosen = chosen;
    } else if (answer == SignedAnswer::NewTest) {
        // The stage stays: a blow after the drug is no baseline in a new test either.
        chosen.testId.clear();
        m_storeAs->setCurrentIndex(0);
    }
    return answer != SignedAnswer::Cancel;
}

} // namespace pulmo::ui
