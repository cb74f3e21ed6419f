#include "app/workstation/studies/StudiesScreen.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/studies/ComparisonTab.h"
#include "app/workstation/studies/DesignDialog.h"
#include "app/workstation/studies/StudyDialogs.h"
#include "app/workstation/studies/SubjectsTab.h"
#include "reports/exports/OutputFile.h"
#include "reports/studies/StudyReport.h"
#include "reports/studies/StudyText.h"
#include "reports/wording/Names.h"

#include <QMenu>
#include <QScopedValueRollback>
#include <QStackedWidget>
#include <QTabWidget>

namespace pulmo::ui {

StudiesScreen::StudiesScreen(Workspace& workspace, const std::function<void(const QString&, const StudySlot&)>& measure)
    : SplitScreen("studies", new QStackedWidget), m_workspace(workspace), m_pages(findChild<QStackedWidget*>()),
      m_tabs(new QTabWidget), m_subjects(new SubjectsTab(workspace)), m_comparison(new ComparisonTab)
{
    m_subjects->onMeasure = measure;
    const auto addStudy = [this] { design({.conditions = {{{}, Text::tr("At baseline")}}}); };
    side().addWidget(newLabel(Text::tr("Studies"), "heading"));
    side().addWidget(m_studies, 1);
    side().addWidget(newAction(Text::tr("New study…"), "newStudy", addStudy, "add"));
    auto* empty = new EmptyState;
    empty->setTexts(Text::tr("No studies yet"),
                    Text::tr("A study takes its subjects through a protocol of occlusion presets, compares their "
                             "results, and exports them for a statistician."));
    empty->addButton(newAction(Text::tr("New study…"), "firstStudy", addStudy, "add", "primary"));
    m_pages->setObjectName("sheet");
    m_pages->addWidget(empty);
    m_pages->addWidget(newStudyPane());

    connect(m_studies, &EntryList::currentRowChanged, this, [this] { guarded(this, [this] { showStudy(); }); });
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        if (m_tabs->currentWidget() == m_comparison) {
            loadResults();
        }
    });
    new Reloader(this, workspace, [this](bool /*elsewhere*/) { reload(m_studies->currentId()); });
}

QWidget* StudiesScreen::newStudyPane()
{
    const auto exportIt = [this] {
        exportStudyAs(this, m_workspace, StudyFile(m_file), m_hasResults ? m_comparison->choice().analysis : 0);
    };
    auto* top = new QHBoxLayout;
    top->setContentsMargins(14, 8, 14, 4);
    top->setSpacing(6);
    top->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    top->addWidget(newAction(
        Text::tr("&Design…"), "designStudy", [this] { design(Study(m_file.study)); }, "edit"));
    top->addWidget(newAction(Text::tr("&Reanalyse…"), "reanalyseStudy", [this] { reanalyse(); }));
    top->addWidget(newAction(Text::tr("Export…"), "exportStudy", exportIt, "export"));
    top->addWidget(newAction(
        Text::tr("Print…"), "printStudy", [this] { print(); }, "print"));
    top->addWidget(newMoreButton());
    m_tabs->setObjectName("studyTabs");
    m_tabs->setAccessibleName(Text::tr("Parts of the study"));
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_subjects, Text::tr("Subjects"));
    m_tabs->addTab(m_comparison, Text::tr("Compare"));
    auto* notices = new QVBoxLayout;
    notices->setContentsMargins(14, 0, 14, 0);
    notices->addWidget(m_cautions);
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addLayout(notices);
    layout->addWidget(m_tabs, 1);
    return pane;
}

QPushButton* StudiesScreen::newMoreButton()
{
    QPushButton* more = newButton({}, "studyMenu", "more");
    more->setAccessibleName(Text::tr("More"));
    auto* menu = new QMenu(more);
    QAction* analysis = menu->addAction(Text::tr("Delete a reanalysis…"), this,
                                        [this] { guarded(this, [this] { removeAnalysis(); }); });
    QAction* study =
        menu->addAction(Text::tr("Delete the study…"), this, [this] { guarded(this, [this] { removeStudy(); }); });
    connect(menu, &QMenu::aboutToShow, this, [this, analysis, study] {
        analysis->setEnabled(m_file.analyses.size() > 1);
        study->setEnabled(m_file.subjects.empty());
    });
    analysis->setObjectName("deleteAnalysis");
    study->setObjectName("deleteStudy");
    more->setMenu(menu);
    return more;
}

void StudiesScreen::reload(const QString& studyId)
{
    if (m_isLoading) {
        return; // Work in the background runs an event loop.
    }
    std::vector<EntryList::Entry> entries;
    for (const Study& study : Studies(m_workspace.clinic()).all()) {
        entries.push_back({study.id, study.name, {}, study.aim});
    }
    m_studies->present(entries, studyId);
    showStudy();
}

void StudiesScreen::showStudy()
{
    const QString studyId = m_studies->currentId();
    m_hasResults = false;
    if (studyId != m_file.study.id) {
        m_pages->widget(1)->setEnabled(false); // Should it fail to open, nothing must be done to the last one.
    }
    m_pages->setCurrentIndex(studyId.isEmpty() ? 0 : 1);
    if (studyId.isEmpty()) {
        return;
    }
    {
        const QScopedValueRollback loading(m_isLoading, true);
        StudyFile file;
        runWithoutInput([&, sessionToken = m_workspace.clinic().sessionToken()] {
            Clinic clinic(sessionToken);
            file = Studies(clinic).open(studyId);
        });
        m_file = std::move(file);
    }
    m_pages->widget(1)->setEnabled(true);
    m_name->setWholeText(m_file.study.name);
    showText(m_badge, simulationMark(m_file.isSimulated()));
    m_facts->setWholeText(describeProgress(m_file));
    showText(m_cautions, studyCautionsOf(m_file).join(' '));
    m_subjects->present(m_file);
    if (m_tabs->currentWidget() == m_comparison) {
        loadResults();
    }
}

bool StudiesScreen::loadResults()
{
    if (m_hasResults) {
        return true;
    }
    const QScopedValueRollback loading(m_isLoading, true);
    m_hasResults = guarded(this, [this] {
        StudyResults results;
        runInBackground(this, Text::tr("Analysing the study…"),
                        [&, sessionToken = m_workspace.clinic().sessionToken()](const Progress& progress) {
                            Clinic clinic(sessionToken);
                            results = StudyAnalyses(clinic).results(m_file.study.id, progress);
                        });
        m_comparison->present(std::move(results));
    });
    if (!m_hasResults) {
        m_tabs->setCurrentWidget(m_subjects); // The last comparison may be of another study.
    }
    return m_hasResults;
}

void StudiesScreen::design(const Study& study)
{
    if (const std::optional<Study> saved = editStudyDesign(this, m_workspace.clinic(), study)) {
        reload(saved->id);
        emit m_workspace.changed();
    }
}

void StudiesScreen::reanalyse()
{
    if (const QString analysisId = reanalyseStudy(this, m_workspace, StudyFile(m_file));
        !analysisId.isEmpty() && loadResults()) {
        m_comparison->compareAnalysis(analysisId);
        m_tabs->setCurrentWidget(m_comparison);
    }
}

void StudiesScreen::print()
{
    if (!loadResults()) {
        return;
    }
    Clinic& clinic = m_workspace.clinic();
    const StudyResults& results = m_comparison->results();
    Paperwork work{studyReport(clinic.settings(), results, m_comparison->choice()), safeFileName(m_file.study.name)};
    work.release = [&clinic, file = results.file](AuditAction how) { Studies(clinic).release(how, file); };
    previewAndPrint(this, work);
}

void StudiesScreen::removeAnalysis()
{
    FormDialog dialog(this, "deleteAnalysisDialog", Text::tr("Delete a reanalysis"), Text::tr("Delete"));
    auto* choice = new QComboBox;
    for (const StudyAnalysis& analysis : std::span(m_file.analyses).subspan(1)) {
        choice->addItem(analysis.name, analysis.id);
    }
    addField(dialog.form(), nameOfOne(Factor::Analysis), choice);
    const auto remove = [&, studyId = m_file.study.id] {
        StudyAnalyses(m_workspace.clinic()).remove(studyId, choice->currentData().toString());
    };
    if (dialog.run(remove, FormDialog::Default::Refusal)) {
        emit m_workspace.changed();
    }
}

void StudiesScreen::removeStudy()
{
    const Study study = m_file.study;
    if (confirm(this, Text::tr("Delete the study \"%1\"?").arg(study.name), Text::tr("Delete"), Text::tr("Keep it"))) {
        Studies(m_workspace.clinic()).remove(study.id);
        emit m_workspace.changed();
    }
}

void StudiesScreen::admitExport(const QString& /*format*/)
{
    Studies(m_workspace.clinic()).release(AuditAction::Export, m_comparison->results().file);
}

} // namespace pulmo::ui
