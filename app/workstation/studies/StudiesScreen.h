#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/EntryList.h"
#include "app/workstation/widgets/SplitScreen.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/studies/StudyFile.h"

class QStackedWidget;
class QTabWidget;

namespace pulmo::ui {

class ComparisonTab;
class SubjectsTab;

/// The occlusion lab's studies: their subjects and progress, their comparisons, and what leaves as files and paper.
class StudiesScreen : public SplitScreen, public ExportGate {
public:
    /// `measure` brings up the occlusion panel for that patient and step.
    StudiesScreen(Workspace& workspace, const std::function<void(const QString&, const StudySlot&)>& measure);

    void admitExport(const QString& format) override;

private:
    QWidget* newStudyPane();
    QPushButton* newMoreButton();
    void reload(const QString& studyId);
    void showStudy();
    /// Whether the comparison is of the study as it is now.
    bool loadResults();
    void design(const Study& study);
    void reanalyse();
    void print();
    void removeAnalysis();
    void removeStudy();

    Workspace& m_workspace;
    StudyFile m_file;
    bool m_hasResults = false;
    bool m_isLoading = false;

    QStackedWidget* m_pages;
    EntryList* m_studies = new EntryList("studyList", Text::tr("Studies"));
    ElidedLabel* m_name = new ElidedLabel("studyTitle", "title");
    QLabel* m_badge = newLabel({}, "badge");
    ElidedLabel* m_facts = new ElidedLabel("studyFacts", "quiet");
    QLabel* m_cautions = newParagraph("studyCautions", "notice");
    QTabWidget* m_tabs;
    SubjectsTab* m_subjects;
    ComparisonTab* m_comparison;
};

} // namespace pulmo::ui
