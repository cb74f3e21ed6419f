#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/TableView.h"
#include "app/workstation/widgets/Widgets.h"
#include "reports/studies/StudyTables.h"

namespace pulmo::ui {

/// Who has done what, and under it the tests of the chosen subject.
class SubjectsTab : public QWidget {
public:
    explicit SubjectsTab(Workspace& workspace);

    void present(StudyFile file);

    std::function<void(const QString& patientId, const StudySlot& slot)> onMeasure;

private:
    /// The selection, with a copy of the study, which may be reloaded while a dialog is open.
    struct Chosen {
        StudyFile file;
        std::size_t subject = 0;
        std::size_t condition = 0;
        std::size_t step = 0;
        std::optional<StudyEntry> entry;
    };

    QPushButton* newActionOnChosen(const QString& text, const char* name,
                                   const std::function<void(const Chosen&)>& work);
    void selectSubject(const QString& patientId);
    void showSubject();
    void offerActions();
    void removeSubject(const Chosen& chosen);
    void takeOut(const Chosen& chosen);

    Workspace& m_workspace;
    StudyFile m_file;
    std::vector<SubjectStep> m_steps;

    QLabel* m_protocol = newParagraph("studyProtocol", "quiet");
    TableView* m_progress = new TableView("studyProgress", Text::tr("Subjects"), TableView::Height::Scrolling);
    QLabel* m_subject = new ElidedLabel("studySubject", "heading");
    TableView* m_tests = new TableView("subjectSteps", Text::tr("The subject's tests"), TableView::Height::Scrolling);
    std::vector<QPushButton*> m_needSubject;
    std::vector<QPushButton*> m_needTest;
};

} // namespace pulmo::ui
