#pragma once

#include "app/workstation/recording/RecordingSession.h"
#include "app/workstation/spirometry/BlowView.h"
#include "app/workstation/spirometry/Chimes.h"
#include "app/workstation/spirometry/LastVisit.h"
#include "app/workstation/spirometry/SensorPanel.h"
#include "app/workstation/spirometry/VisitLine.h"
#include <QButtonGroup>
#include <QCheckBox>
#include <QFrame>

namespace pulmo::ui {

/// Runs spirometry and syringe checks live, and stores each recording as it ends.
class SpirometryScreen : public QFrame {
    Q_OBJECT

public:
    explicit SpirometryScreen(Workspace& workspace);

    void choosePatient(const QString& patientId);
    /// Ends and stores what is being recorded. False if something could not be stored, and the user keeps it.
    bool mayLeave();
    bool isRecording();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* newSide();
    QLayout* newStage();
    Exercise exercise() const { return static_cast<Exercise>(m_exercise->checkedId()); }

    void takeSession();
    void start();
    void stop();
    void poll();
    void showIdleCue();
    void drawLive();
    void showSoFar();
    void take(Capture capture);
    void showStored(const StoredRecording& recording);
    void report(const QString& message, const char* role = "card");

    Workspace& m_workspace;
    bool m_isPolling = false;
    QTimer m_polls;
    QTimer m_frame;

    SubjectBar* m_subjectBar;
    RecordingSession* m_recording;
    SensorPanel* m_panel;
    VisitLine* m_visit = new VisitLine(m_workspace);
    BlowView* m_view = new BlowView;
    QButtonGroup* m_exercise = new QButtonGroup(this);
    QCheckBox* m_forChild = new QCheckBox(tr("Candles, for a c&hild"));
    QCheckBox* m_sound = new QCheckBox(tr("Sou&nd at the plateau and at 15 s"));
    Chimes* m_chimes = new Chimes(this);
    LastVisit m_lastVisit;
    QComboBox* m_logged = new QComboBox;
    ElidedLabel* m_cue = new ElidedLabel("cue", "cue");
    QString m_goal; ///< What has been reached, which stands in place of "Ready".
    QLabel* m_timer = newLabel({}, "cue");
    QLabel* m_verdict = newParagraph("verdict", "card");
    QLabel* m_grade = newParagraph("gradeSoFar");
    QLabel* m_fatigue = newParagraph("fatigue", "notice");
    QPushButton* m_start = newButton(tr("Start (F9)"), "startBlow", "start", "primary");
    QPushButton* m_stop = newButton(tr("End (Esc)"), "endBlow", "stop");
    QPushButton* m_open = newButton(tr("&Review and print"), "openTest", "page");
    QPushButton* m_override = newButton(tr("Override…"), "overrideBlow");
};

} // namespace pulmo::ui
