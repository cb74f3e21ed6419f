#include "app/workstation/studies/SubjectsTab.h"

#include "app/workstation/studies/StudyDialogs.h"
#include "core/clinic/studies/Studies.h"
#include "reports/studies/StudyText.h"

namespace pulmo::ui {

SubjectsTab::SubjectsTab(Workspace& workspace) : m_workspace(workspace)
{
    QPushButton* add = newAction(
        Text::tr("&Add a subject…"), "addSubject",
        [this] { selectSubject(addStudySubject(this, m_workspace, StudyFile(m_file))); }, "add");
    QPushButton* group = newActionOnChosen(Text::tr("Group…"), "changeGroup", [this](const Chosen& chosen) {
        changeStudyGroup(this, m_workspace, chosen.file.study, chosen.file.subjects[chosen.subject]);
    });
    QPushButton* remove = newActionOnChosen(Text::tr("Remove…"), "removeSubject",
                                            [this](const Chosen& chosen) { removeSubject(chosen); });
    QPushButton* measure = newActionOnChosen(Text::tr("&Measure"), "measureStep", [this](const Chosen& chosen) {
        onMeasure(chosen.file.subjects[chosen.subject].patient.id, chosen.file.slotAt(chosen.condition, chosen.step));
    });
    setRole(measure, "primary");
    QPushButton* stored =
        newActionOnChosen(Text::tr("Add a stored test…"), "addStoredTest", [this](const Chosen& chosen) {
            addStoredTest(this, m_workspace, chosen.file, chosen.subject, chosen.condition, chosen.step);
        });
    QPushButton* open = newActionOnChosen(Text::tr("&Open the test"), "openStudyTest", [this](const Chosen& chosen) {
        const Test test = chosen.entry.value_or(StudyEntry()).test;
        emit m_workspace.showRequested(test.patientId, test.id);
    });
    QPushButton* out =
        newActionOnChosen(Text::tr("Take out…"), "takeOutTest", [this](const Chosen& chosen) { takeOut(chosen); });
    m_needSubject = {group, remove, measure, stored};
    m_needTest = {open, out};

    const auto newBar = [](QLabel* label, const std::vector<QPushButton*>& buttons) {
        auto* bar = new QHBoxLayout;
        bar->addWidget(label, 1);
        for (QPushButton* button : buttons) {
            bar->addWidget(button);
        }
        return bar;
    };
    m_progress->setEmptyText(Text::tr("No subjects yet. Add a patient, or a study code."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 10, 14, 10);
    layout->addLayout(newBar(m_protocol, {add, group, remove}));
    layout->addWidget(m_progress, 2);
    layout->addLayout(newBar(m_subject, {measure, stored, open, out}));
    layout->addWidget(m_tests, 1);
    connect(m_progress, &TableView::itemSelectionChanged, this, &SubjectsTab::showSubject);
    connect(m_tests, &TableView::itemSelectionChanged, this, &SubjectsTab::offerActions);
    connect(m_tests, &TableView::activated, this, [=] { (open->isEnabled() ? open : measure)->click(); });
}

QPushButton* SubjectsTab::newActionOnChosen(const QString& text, const char* name,
                                            const std::function<void(const Chosen&)>& work)
{
    return newAction(text, name, [this, work] {
        const SubjectStep step = m_steps.at(m_tests->selectedRow().value_or(0));
        Chosen chosen{m_file, m_progress->selectedRow().value_or(0), step.condition, step.step};
        if (step.entry != nullptr) {
            chosen.entry = *step.entry;
        }
        work(chosen);
    });
}

void SubjectsTab::present(StudyFile file)
{
    const std::optional<std::size_t> row = m_progress->selectedRow();
    const QString selected = row ? m_file.subjects.at(*row).patient.id : QString();
    const std::optional<std::size_t> stepRow = m_tests->selectedRow();
    const std::size_t stepCount = m_steps.size();
    const bool isSameStudy = file.study == m_file.study;
    m_steps.clear();
    m_file = std::move(file);
    QStringList steps;
    for (std::size_t step = 0; step < m_file.study.protocol.size(); ++step) {
        steps << stepName(m_file.study, step);
    }
    m_protocol->setText(Text::tr("Protocol: %1").arg(steps.join("   ")));
    m_progress->present(studyProgressTable(m_file));
    m_progress->selectRow(0);
    selectSubject(selected);
    showSubject();
    // A change made elsewhere must not move the selection from under the user's hand.
    if (stepRow && isSameStudy && row == m_progress->selectedRow() && stepCount == m_steps.size()) {
        m_tests->selectRow(static_cast<int>(*stepRow));
    }
}

void SubjectsTab::selectSubject(const QString& patientId)
{
    for (std::size_t row = 0; row < m_file.subjects.size(); ++row) {
        if (m_file.subjects[row].patient.id == patientId) {
            m_progress->selectRow(static_cast<int>(row));
        }
    }
}

void SubjectsTab::showSubject()
{
    const std::optional<std::size_t> row = m_progress->selectedRow();
    m_steps = row ? stepsOfSubject(m_file, *row) : std::vector<SubjectStep>();
    m_tests->present(subjectStepsTable(m_file, m_steps));
    m_subject->clear();
    if (row) {
        const StudySubject& subject = m_file.subjects[*row];
        m_subject->setText(joinPresent({subject.code, subject.patient.name()}, " · "));
        const auto next = std::ranges::find_if(
            m_steps, [&](const SubjectStep& step) { return !m_file.isDone(*row, step.condition, step.step); });
        m_tests->selectRow(next == m_steps.end() ? 0 : static_cast<int>(next - m_steps.begin()));
    }
    offerActions();
}

void SubjectsTab::offerActions()
{
    const std::optional<std::size_t> row = m_tests->selectedRow();
    for (QPushButton* button : m_needSubject) {
        button->setEnabled(row.has_value());
    }
    for (QPushButton* button : m_needTest) {
        button->setEnabled(row && m_steps.at(*row).entry != nullptr);
    }
}

void SubjectsTab::removeSubject(const Chosen& chosen)
{
    const StudySubject& subject = chosen.file.subjects[chosen.subject];
    const QString question =
        Text::tr("Remove %1 from the study? Their tests leave it too, and stay in their record.").arg(subject.code);
    if (confirm(this, question, Text::tr("Remove"), Text::tr("Cancel"))) {
        Studies(m_workspace.clinic()).removeSubject(chosen.file.study.id, subject.patient.id);
        emit m_workspace.changed();
    }
}

void SubjectsTab::takeOut(const Chosen& chosen)
{
    const QString question = Text::tr("Take this test out of the study? It stays in the subject's record.");
    if (chosen.entry && confirm(this, question, Text::tr("Take it out"), Text::tr("Keep it"))) {
        Studies(m_workspace.clinic()).takeOut(chosen.file.study.id, chosen.entry->test.id, chosen.entry->stage);
        emit m_workspace.changed();
    }
}

} // namespace pulmo::ui
