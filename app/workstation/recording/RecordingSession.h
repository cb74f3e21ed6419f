#pragma once

#include "app/workstation/patients/SubjectBar.h"
#include "core/clinic/lab/RunSaver.h"

namespace pulmo::ui {

struct StoredRecording {
    ImportOutcome outcome;
    Review review;         ///< Of the whole test that it is now part of.
    std::size_t trial = 0; ///< Its place in that test.
    /// If not, its result must not be shown under the name that is on the screen by now.
    bool isOfCurrentPatient = false;
};

/// The way of a live recording into the archive. Whose it is gets fixed when it starts. It is stored off the GUI
/// thread, and if the archive refuses it, it is held until the user stores it again or saves it as a file.
class RecordingSession : public QObject {
    Q_OBJECT

public:
    /// Runs on another thread before each try at storing, for what the test needs from the archive.
    using Completion = std::function<void(Test&, Clinic&)>;

    /// `fileName` is offered for a recording that has to be saved as a file.
    RecordingSession(QWidget* screen, Workspace& workspace, SubjectBar& subjectBar, QString fileName);
    ~RecordingSession() override;

    /// Call it before a recording starts. It asks what is not settled, and is false if the user cancels.
    bool begin();
    /// For what is nobody's, and so goes to the Unassigned tray.
    void beginUnassigned() { m_destination = {}; }
    const Destination& destination() const { return m_destination; }
    void redirect(const Destination& destination) { m_destination = destination; }

    /// For a station's run that is about to start, perhaps at a step of a study. What is returned takes the run in
    /// parts, on any thread, and saves them against a crash.
    std::function<void(Test)> saveAsItGoes(const StudySlot& slot);
    /// Why that does not work at the moment. Empty if it does.
    QString savingProblem() const;
    /// Forgets what was saved of a run that is not to be stored.
    void dropSaved();

    /// Takes a test of one trial, and gives it the subject, the stage and the dose. Leads to stored() or to held().
    void store(Test test, Completion complete = {});
    /// Nothing new may be recorded meanwhile.
    bool holdsRecording() const { return m_unstored.has_value(); }
    /// False while a recording is being stored, and if the user wants to keep one that is held.
    bool mayLeave();

    // For the screen to lay out. They show themselves while a recording is held.
    QPushButton* retryButton() const { return m_retry; }
    QPushButton* rescueButton() const { return m_rescue; }

signals:
    void stored(const pulmo::ui::StoredRecording& recording);
    /// Each with a sentence for the user.
    void held(const QString& message);
    void savedAsFile(const QString& message);

private:
    void tryStoring();
    StoredRecording storeInBackground(Test test);
    void saveAsFile();
    void showButtons();

    QWidget* m_screen;
    Workspace& m_workspace;
    SubjectBar& m_subjectBar;
    QString m_fileName;
    Destination m_destination;
    RunPlace m_place;
    std::shared_ptr<RunSaver> m_saver;
    std::optional<Test> m_unstored;
    Completion m_complete;
    bool m_isStoring = false;
    QPushButton* m_retry = newButton(tr("Store it again"), "storeAgain", {}, "primary");
    QPushButton* m_rescue = newButton(tr("Save it as a file…"), "saveRecording");
};

/// Whom it was stored for, and why it is a test of its own if it was meant to join another.
QString describeStored(const ImportOutcome& outcome);

} // namespace pulmo::ui
