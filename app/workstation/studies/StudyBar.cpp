#include "app/workstation/studies/StudyBar.h"

#include "core/clinic/studies/Studies.h"
#include "core/records/Strings.h"
#include "reports/studies/StudyText.h"

#include <QEvent>

namespace pulmo::ui {

StudyBar::StudyBar(Workspace& workspace) : m_workspace(workspace)
{
    m_choice->setObjectName("studyStep");
    m_choice->setAccessibleName(Text::tr("The study and step of the next run"));
    m_choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* grid = new QGridLayout(m_content);
    grid->setContentsMargins(12, 10, 12, 0);
    grid->setVerticalSpacing(2);
    grid->addWidget(newLabel(Text::tr("Research study"), "heading"), 0, 0);
    grid->addWidget(m_progress, 0, 1);
    grid->addWidget(m_choice, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_content);
    m_content->hide();
    connect(m_choice, &QComboBox::activated, this, [this](int position) {
        choose(position == 0 ? StudySlot() : m_steps.at(static_cast<std::size_t>(position - 1)).slot());
    });
    connect(&workspace, &Workspace::changed, this, &StudyBar::refresh);
    connect(&workspace, &Workspace::changedElsewhere, this, &StudyBar::refresh);
    connect(&workspace.currentPatient(), &CurrentPatient::changed, this, &StudyBar::refresh);
}

void StudyBar::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void StudyBar::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::EnabledChange) {
        refresh();
    }
}

void StudyBar::choose(const StudySlot& slot)
{
    if (isEnabled()) {
        m_slot = slot;
        const Step* step = chosenStep();
        m_isRepeat = step != nullptr && step->isDone();
        showSteps();
    }
}

void StudyBar::refresh()
{
    if (!isVisible() || !isEnabled()) {
        return;
    }
    const QString patientId = m_workspace.currentPatient().id();
    const bool isNewPatient = std::exchange(m_patientId, patientId) != patientId;
    guarded(this, [this] { loadSteps(); });
    followProtocol(isNewPatient);
    showSteps();
}

void StudyBar::loadSteps()
{
    m_steps.clear();
    m_files.clear();
    if (!m_patientId.isEmpty() && m_workspace.clinic().may(Right::RunTests, m_patientId)) {
        m_files = Studies(m_workspace.clinic()).ofPatient(m_patientId);
    }
    for (const StudyFile& file : m_files) {
        for (std::size_t condition = 0; condition < file.study.conditions.size(); ++condition) {
            for (std::size_t step = 0; step < file.study.protocol.size(); ++step) {
                m_steps.push_back({&file, condition, step});
            }
        }
    }
}

void StudyBar::followProtocol(bool isNewPatient)
{
    const Step* step = isNewPatient ? nullptr : chosenStep();
    if (step == nullptr) {
        // A patient with a name may have come for a clinical test, which must not enter a study unasked.
        const bool isOnlySubject = m_files.size() == 1 && m_files[0].subjects.at(0).patient.isStudySubject();
        m_slot = isNewPatient && isOnlySubject ? m_files[0].nextSlot(0).value_or(StudySlot()) : StudySlot();
        m_isRepeat = false;
    } else if (step->isDone() && !m_isRepeat) {
        // Never back: a step that was passed over before a drug cannot be made up after it.
        const auto next = std::find_if(m_steps.cbegin() + (step - m_steps.data()), m_steps.cend(),
                                       [&](const Step& later) { return later.file == step->file && !later.isDone(); });
        m_isRepeat = next == m_steps.cend();
        m_slot = m_isRepeat ? m_slot : next->slot();
    }
}

void StudyBar::showSteps()
{
    m_choice->clear();
    m_choice->addItem(Text::tr("Not for a study"));
    for (const Step& step : m_steps) {
        const Study& study = step.file->study;
        const QString name = joinPresent(
            {m_files.size() > 1 ? study.name : QString(), slotName(study, step.condition, step.step)}, ": ");
        m_choice->addItem(step.isDone() ? "✓ " + name : name);
    }
    QStringList facts;
    if (const Step* step = chosenStep()) {
        const StudyFile& file = *step->file;
        m_choice->setCurrentIndex(static_cast<int>(step - m_steps.data()) + 1);
        facts << file.study.name << Text::tr("%1 of %2 done").arg(file.stepsDone(0)).arg(file.stepsEach());
        facts << (step->isDone() ? Text::tr("another run is a repeat") : QString());
    } else {
        for (const StudyFile& file : m_files) {
            facts << file.study.name;
        }
    }
    m_progress->setText(joinPresent(facts, " · "));
    m_content->setVisible(!m_files.empty());
    onChanged();
}

const StudyBar::Step* StudyBar::chosenStep() const
{
    const auto found = std::ranges::find(m_steps, m_slot, &Step::slot);
    return found == m_steps.end() ? nullptr : &*found;
}

std::optional<Preset> StudyBar::preset() const
{
    const Step* chosen = chosenStep();
    if (chosen == nullptr) {
        return std::nullopt;
    }
    const ProtocolStep& step = chosen->file->study.protocol[chosen->step];
    return Preset{step.name, step.settings, step.reading};
}

Destination StudyBar::directed(Destination chosen, bool isSimulated) const
{
    const Step* step = chosenStep();
    if (step == nullptr) {
        return chosen;
    }
    if (chosen.subject.patientId() != m_patientId) {
        throw Error(Text::tr("The subject has changed. Check the study's step, and start again."));
    }
    const StudyFile& file = *step->file;
    const Stage stage = file.study.conditions[step->condition].stage;
    const auto isElsewhere = [&](const StudyEntry& entry) {
        return entry.test.id == chosen.testId && entry.stage == chosen.stage &&
               file.slotAt(entry.condition, entry.step) != m_slot;
    };
    if (!chosen.testId.isEmpty() && (chosen.stage != stage || std::ranges::any_of(file.entries, isElsewhere))) {
        throw Error(Text::tr("The test that this run would join does not fit the study's step. Store the run as a new "
                             "experiment, or choose another step."));
    }
    chosen.stage = stage;
    for (const StudyEntry* entry : file.entriesAt(0, step->condition, step->step)) {
        const bool isOpen = !entry->summary.supported && entry->test.takenAt.date == QDate::currentDate();
        if (chosen.testId.isEmpty() && isOpen && entry->stage == stage && entry->test.simulated == isSimulated) {
            chosen.testId = entry->test.id;
        }
    }
    return chosen;
}

} // namespace pulmo::ui
