#include "app/workstation/patients/SubjectBar.h"

#include "app/workstation/forms/Fields.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include "app/workstation/patients/SubjectDialog.h"
#include "app/workstation/recording/DoseDialog.h"
#include "core/clinic/challenge/ChallengeRuns.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include <QComboBox>
#include <QRadioButton>

namespace pulmo::ui {
namespace {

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
    m_toPost->setToolTip(tr("Record a bronchodilator, and start its wait"));
    connect(m_toPost, &QPushButton::clicked, this, [this] { giveDose(current()); });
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
            m_chosen.remove({}); // Two unnamed subjects cannot be told apart.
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
    m_dosed.reset();
    m_provoking.reset();
    // Listing a patient's tests counts as a look at them.
    if (!m_subject || !isVisible() || !kindOf(m_kind).traits().joinsTrials) {
        return;
    }
    const QString patientId = m_subject->patientId();
    const QDateTime now = QDateTime::currentDateTime();
    std::vector<TestEntry> tests = m_workspace.clinic().testsOf(patientId);
    std::erase_if(tests, [&](const TestEntry& entry) {
        const Test& test = entry.test;
        const bool isOfSubject = !patientId.isEmpty() || test.id == m_chosen.value(patientId).testId;
        return !isOfSubject || test.withdrawn || test.simulated != m_simulated;
    });
    const auto provoking =
        std::ranges::find_if(tests, [&](const TestEntry& entry) { return provokesOn(entry.test, now.date()); });
    if (provoking != tests.end()) {
        m_provoking = provoking->test;
    }
    const auto dosed =
        std::ranges::find_if(tests, [&](const TestEntry& entry) { return isUnderDose(entry.test, now); });
    if (dosed != tests.end()) {
        m_dosed = dosed->test;
    }
    // After a restart, or at another computer, the stored dose says where the patient is in their visit.
    Destination wanted = m_chosen.value(patientId);
    if (!m_chosen.contains(patientId) && m_dosed && !m_dosed->reviewed) {
        wanted = {{}, m_dosed->id, Stage::Post};
    }
    const auto offer = [&](const QString& text, Destination choice) {
        m_storeAs->addItem(text);
        if (choice.testId == wanted.testId && choice.stage == wanted.stage) {
            m_storeAs->setCurrentIndex(m_storeAs->count() - 1);
            choice.agreedSignature = wanted.agreedSignature;
            if (choice.bronchodilator == Bronchodilator()) {
                choice.bronchodilator = wanted.bronchodilator;
            }
        }
        m_choices.push_back(std::move(choice));
    };
    for (const TestEntry& entry : tests) {
        const Test& test = entry.test;
        const bool isOpen = test.takenAt.date == now.date() || isUnderDose(test, now);
        if (test.kind == m_kind && test.identity.isEmpty() && isOpen) {
            const QString time = test.takenAt.time.toString("HH:mm:ss");
            offer((isExperiment ? tr("Add to that of %1") : tr("Pre, in the test of %1")).arg(time), {{}, test.id});
            offer((isExperiment ? tr("After the drug, to %1") : tr("Post, in the test of %1")).arg(time),
                  {{}, test.id, Stage::Post, test.bronchodilator});
        }
    }
    // The occlusion panel has no room for it.
    m_toPost->setVisible(m_kind == TestKind::Spirometry && !current().testId.isEmpty());
}

Destination& SubjectBar::lastChoice()
{
    return m_chosen[m_subject.value_or(LabSubject()).patientId()];
}

void SubjectBar::join(const Destination& used, const QString& testId)
{
    Destination& chosen = m_chosen[used.subject.patientId()];
    chosen = {{}, testId, used.stage, used.bronchodilator};
    chosen.agreedTiming = used.agreedTiming;
    if (testId == used.testId) {
        chosen.agreedSignature = used.agreedSignature;
    }
    refresh();
}

void SubjectBar::takeChoice(int position)
{
    Destination choice = m_choices.at(static_cast<std::size_t>(position));
    if (choice.testId == lastChoice().testId) {
        choice.agreedSignature = lastChoice().agreedSignature;
    }
    if (choice.stage == Stage::Post && choice.bronchodilator == Bronchodilator()) {
        giveDose(choice);
        return;
    }
    lastChoice() = choice;
    refresh();
}

void SubjectBar::giveDose(Destination choice)
{
    const QString patientId = m_subject.value_or(LabSubject()).patientId();
    guarded(this, [&] {
        Clinic& clinic = m_workspace.clinic();
        const CaseFile file = clinic.open(choice.testId);
        const Bronchodilator& stored = file.review.test.bronchodilator;
        const Bronchodilator known = stored == Bronchodilator() ? choice.bronchodilator : stored;
        askDose(this, clinic, m_name->text(), known, [&](const Bronchodilator& dose) {
            // A first dose leaves a signed test alone until the user agrees to add to it, and goes with the trial.
            if (file.signatures.empty() || stored != Bronchodilator()) {
                Doses(clinic).give(choice.testId, dose);
            }
            choice.stage = dose == Bronchodilator() ? Stage::Pre : Stage::Post;
            choice.bronchodilator = dose;
            m_chosen[patientId] = choice;
        });
    });
    emit m_workspace.changed();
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
    if (!m_isConfirmed || !settleProvocation() || !settleTiming(chosen) || !settleSigned(chosen)) {
        return std::nullopt;
    }
    return chosen;
}

/// False if the recording must not be made, or the user cancels.
bool SubjectBar::settleProvocation()
{
    if (!m_provoking || m_provoking->id == m_agreedProvocation) {
        return true;
    }
    const Test provoking = *m_provoking;
    if (provoking.flags.contains(TestFlag::Unfinished)) {
        if (confirm(this,
                    tr("%1 is in a bronchial challenge. A recording here would be stored as their usual lung function. "
                       "Measure it in the challenge, or end that first.")
                        .arg(m_name->text()),
                    tr("Go to the challenge"), tr("Cancel"), true)) {
            emit m_workspace.challengeRequested(provoking.patientId);
        }
        return false;
    }
    if (!confirm(
            this,
            tr("%1 has had a bronchial challenge today, whose agent or bronchodilator may still act. This recording "
               "would be stored as their usual lung function, and enter their trend.")
                .arg(m_name->text()),
            tr("Record it all the same"), tr("Cancel"))) {
        return false;
    }
    m_agreedProvocation = provoking.id;
    return true;
}

/// False if the user cancels.
bool SubjectBar::settleTiming(Destination& chosen)
{
    const QString name = m_name->text();
    const int leftS = secondsLeftToWait(chosen.bronchodilator, QTime::currentTime()).value_or(0);
    QString question;
    QString action;
    QString refusal;
    if (chosen.stage == Stage::Post && leftS > 0) {
        question = tr("%1 has %2 left to wait after %3. A trial now may miss a response.")
                       .arg(name, formatCountdown(leftS), describeBronchodilator(chosen.bronchodilator));
        action = tr("Record now");
        refusal = tr("Wait");
    } else if (chosen.stage == Stage::Pre && m_dosed) {
        question = tr("%1 has had %2, but this trial would be stored as before the bronchodilator.")
                       .arg(name, describeBronchodilator(m_dosed->bronchodilator));
        action = tr("Record it as pre");
        refusal = tr("Cancel");
    } else {
        return true;
    }
    const Destination& last = lastChoice();
    const bool hasAgreed = last.agreedTiming && last.testId == chosen.testId && last.stage == chosen.stage;
    if (!hasAgreed && !confirm(this, question, action, refusal)) {
        return false;
    }
    chosen.agreedTiming = true;
    m_chosen[chosen.subject.patientId()] = chosen;
    return true;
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
        lastChoice() = chosen;
    } else if (answer == SignedAnswer::NewTest) {
        // The stage stays: a blow after the drug is no baseline in a new test either.
        chosen.testId.clear();
        m_storeAs->setCurrentIndex(0);
    }
    return answer != SignedAnswer::Cancel;
}

} // namespace pulmo::ui
