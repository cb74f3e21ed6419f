#pragma once

#include "app/workstation/patients/Destination.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/studies/StudyFile.h"

#include <QComboBox>

namespace pulmo::ui {

/// On the occlusion panel: the step of a study that the next run is for. It shows itself for a study's subject, and
/// moves on once a step is done. While it is disabled, it stays as it is.
class StudyBar : public QWidget {
public:
    explicit StudyBar(Workspace& workspace);

    /// Of the current patient.
    void choose(const StudySlot& slot);
    /// Each is empty for a run outside any study.
    StudySlot slot() const { return m_slot; }
    std::optional<Preset> preset() const;
    /// With the stage that the step asks for, and the test that it has yet to complete. Throws Error if the user has
    /// chosen a test that does not fit the step.
    Destination directed(Destination chosen, bool isSimulated) const;

    std::function<void()> onChanged = [] {};

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Step {
        const StudyFile* file = nullptr;
        std::size_t condition = 0;
        std::size_t step = 0;

        bool isDone() const { return file->isDone(0, condition, step); }
        StudySlot slot() const { return file->slotAt(condition, step); }
    };

    void refresh();
    void loadSteps();
    void followProtocol(bool isNewPatient);
    void showSteps();
    const Step* chosenStep() const;

    Workspace& m_workspace;
    QString m_patientId;
    std::vector<StudyFile> m_files;
    std::vector<Step> m_steps;
    StudySlot m_slot;
    bool m_isRepeat = false; ///< The step was done already when it was chosen.

    QWidget* m_content = new QWidget;
    QComboBox* m_choice = new QComboBox;
    QLabel* m_progress = newParagraph("stepsDone", "small");
};

} // namespace pulmo::ui
