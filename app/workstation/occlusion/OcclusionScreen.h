#pragma once

#include "app/workstation/occlusion/LiveView.h"
#include "app/workstation/occlusion/SettingsPanel.h"
#include "app/workstation/occlusion/StationBar.h"
#include "app/workstation/recording/RecordingSession.h"
#include "app/workstation/studies/StudyBar.h"

#include <QFrame>
#include <QTimer>

namespace pulmo::ui {

/// The front panel of the occlusion lab. It starts and stops runs, and stores each as it ends.
class OcclusionScreen : public QFrame {
    Q_OBJECT

public:
    explicit OcclusionScreen(Workspace& workspace);

    /// Ends and stores a run that is under way. False if a run cannot be stored, and the user wants to keep it.
    bool mayLeave();
    bool isRecording() const { return !m_stationBar->isEnabled(); }
    /// The next run is for that step, if the current patient is in its study.
    void chooseStep(const StudySlot& slot) { m_studyBar->choose(slot); }

protected:
    /// Esc stops the station from anywhere in the program.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* newResultBar();
    void command(const std::function<void(station::Driver&)>& work);
    void start();
    /// False if the user cancels, or the run does not fit its study.
    bool beginRecording();
    void closeNow();
    void stop();
    void poll();
    void showStatus(const station::DriverStatus& status);
    QString describe(const station::DriverStatus& status) const;
    void take(Test test);
    void showStored(const StoredRecording& recording);
    void report(const QString& message);

    Workspace& m_workspace;
    Preset m_preset;
    Test m_stored; ///< The last, without its trials.
    bool m_isPolling = false;
    bool m_isReplay = false; ///< Nothing says whose such a run is, so it goes to the Unassigned tray.
    bool m_isSimulated = false;
    QTimer m_frames;

    SubjectBar* m_subjectBar;
    RecordingSession* m_recording;
    StationBar* m_stationBar;
    SettingsPanel* m_panel;
    StudyBar* m_studyBar;
    LiveView* m_live = new LiveView;
    ElidedLabel* m_status = new ElidedLabel("stationStatus", "quiet");
    QLabel* m_result = newParagraph("runResult", "card");
    QPushButton* m_start = newButton(tr("Start (F9)"), "start", "start", "primary");
    QPushButton* m_closeNow = newButton(tr("Close now (F8)"), "closeNow");
    QPushButton* m_stop = newButton(tr("Stop (Esc)"), "stop", "stop", "danger");
    QPushButton* m_open = newButton(tr("&Open the analysis"), "openAnalysis");
};

} // namespace pulmo::ui
