#pragma once

#include "app/workstation/common/Widgets.h"
#include "app/workstation/common/Workspace.h"
#include "app/workstation/patients/SubjectDialog.h"

class QComboBox;

namespace pulmo::ui {

/// Where a run will be stored. It is fixed when the run starts.
struct Destination {
    LabSubject subject;
    QString testId; ///< Empty for a new experiment.
    Stage stage = Stage::Pre;
    Bronchodilator bronchodilator;
};

/// Who is being measured, and whether the next run starts an experiment or joins today's.
class SubjectBar : public QWidget {
    Q_OBJECT

public:
    SubjectBar(Workspace& workspace, TestKind kind);

    /// Asks, with that patient offered first.
    void choose(const QString& patientId);
    /// Further recordings go to this test.
    void join(const QString& testId);
    Destination current() const;

    /// Asks for the subject if there is none yet. Missing if the user cancels.
    std::optional<Destination> destination();
    /// Simulated runs and real ones never join each other's experiments.
    void setSimulated(bool simulated);
    /// The name stays readable while a run locks the controls.
    void setLocked(bool locked);

signals:
    void subjectChosen(std::optional<double> heightCm);
    void destinationChanged();

private:
    void refresh();
    void takeStage(int position);

    Workspace& m_workspace;
    TestKind m_kind;
    QString m_joinedTest;
    std::optional<LabSubject> m_subject;
    bool m_simulated = false;
    std::vector<Destination> m_choices; ///< One for each entry of the list, without the subject.

    ElidedLabel* m_name = new ElidedLabel("subjectName", "title");
    ElidedLabel* m_facts = new ElidedLabel("subjectFacts", "quiet");
    QLabel* m_badge = newLabel({}, "badge");
    QPushButton* m_choose = newButton(tr("Su&bject…"), "chooseSubject", "patients");
    QComboBox* m_storeAs;
    QPushButton* m_toPost = newButton(tr("Bronchodilator…"), "toPost");
};

} // namespace pulmo::ui
