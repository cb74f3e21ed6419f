#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/ecg/EcgView.h"
#include "app/workstation/forms/PortChoice.h"
#include "app/workstation/recording/RecordingSession.h"
#include "app/workstation/widgets/Widgets.h"
#include "devices/DeviceSimulator.h"
#include "devices/electrocardiograph/EcgRecorder.h"
#include "devices/transport/Worker.h"

namespace pulmo::ui {

/// Shows an electrocardiograph live, and stores each recording as it ends.
class RecordPage : public QWidget {
public:
    explicit RecordPage(Workspace& workspace);
    ~RecordPage() override;

    bool isRecording() const { return m_recorder && m_recorder->recordedSeconds(); }
    bool mayLeave();

private:
    void toggleLink();
    void setUpDevice();
    void start();
    void poll();
    void showStored(const StoredRecording& recording);
    void report(const QString& message, const char* role);

    Workspace& m_workspace;
    EcgDevice m_device;
    Worker m_simulatorThread; ///< Lines that waited for a painting would seem to come at too low a rate.
    std::unique_ptr<DeviceSimulator> m_simulator;
    std::unique_ptr<EcgRecorder> m_recorder;
    Test m_stored;
    QTimer m_polls;
    bool m_isPolling = false;
    SubjectBar* m_subjectBar = new SubjectBar(m_workspace, TestKind::Ecg);
    RecordingSession* m_recording = new RecordingSession(this, m_workspace, *m_subjectBar, "ecg");
    PortChoice* m_port = new PortChoice;
    QComboBox* m_length = new QComboBox;
    EcgView* m_view = new EcgView("liveEcg");
    ElidedLabel* m_status = new ElidedLabel("ecgStatus", "quiet");
    QLabel* m_outcome = newParagraph("ecgOutcome", "card");
    QPushButton* m_setUp = newAction(Text::tr("Set up…"), "setUpEcg", [this] { setUpDevice(); });
    QPushButton* m_link = newAction(Text::tr("&Connect"), "connectEcg", [this] { toggleLink(); });
    QPushButton* m_start = newAction(
        Text::tr("Record (F9)"), "startEcg", [this] { start(); }, "start", "primary");
    QPushButton* m_stop = newAction(
        Text::tr("End (Esc)"), "endEcg",
        [this] {
            m_recorder->stop();
            poll();
        },
        "stop");
    QPushButton* m_open = newAction(
        Text::tr("&Review"), "openEcg",
        [this] { emit m_workspace.showRequested(m_stored.patientId, m_stored.id, View::Results); }, "page");
};

} // namespace pulmo::ui
