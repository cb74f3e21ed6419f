#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/widgets/Controls.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/lab/StationCheck.h"
#include "devices/station/StationSession.h"

class QComboBox;
class QPushButton;

namespace pulmo::ui {

/// Chooses the device, switches its link, and keeps it zeroed and calibrated.
class StationBar : public QWidget {
    Q_OBJECT

public:
    explicit StationBar(Workspace& workspace);

    /// Null while the link is off.
    station::Session* session() const { return m_session.get(); }
    void setInterval(int intervalUs);
    /// The simulator takes the height of the subject, until a person has set it up otherwise.
    void sizeSimulator(std::optional<double> heightCm, double calibre = 1);
    /// Likewise whether it plays a real shutter and a real person.
    void simulateRealShutter(bool isReal);
    /// Applies the calibration of a station that has named itself, and finishes one that was being measured.
    void follow(const station::Session::News& news);
    /// When its sensors were last set.
    QString describeCalibration() const;
    bool isChecking() const { return m_check.has_value(); }
    bool hasFailedCheck() const { return m_serial && m_lastCheck && !m_lastCheck->result.hasPassed(); }
    /// For a run that was made after a failed check. Empty otherwise.
    QString failedCheckNote() const;

signals:
    void linkSwitched();
    void reported(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A check with a resistor, which first waits for the station to sample at the check's own rate.
    struct Check {
        double known = 0;
        bool hasStarted = false;
    };

    void buildMenu();
    void listDevices();
    void chooseDevice(int position);
    void switchLink(bool on);
    void chooseTrafficFile(bool on);
    void resumeSimulation();
    void setSimulation(const SubjectPlan& plan);
    void sampleEvery(int intervalUs);

    // These are in StationBarCalibration.cpp.
    void recognise(const station::Identity& identity);
    void startCheck();
    void followCheck(Check& check, const station::Session::News& news);
    void finishCheck(double known, const MouthSignals& raw);
    void startCalibration(CalibrationStep step);
    void finishCalibration(const std::optional<MouthSignals>& raw);
    void apply(const StationRecord& record);

    Workspace& m_workspace;
    station::Connection m_connection;
    int m_intervalUs = OcclusionSettings().intervalUs;
    std::unique_ptr<station::Session> m_session;
    std::optional<QString> m_serial;
    bool m_isSimulator = false;
    StationRecord m_record;
    std::optional<CalibrationStep> m_step;
    double m_reference = 0;
    std::optional<Check> m_check;
    std::optional<StationCheck> m_lastCheck;
    bool m_isSimulationChosen = false;

    QComboBox* m_device;
    ToggleSwitch* m_link = new ToggleSwitch("link", tr("Link to the station"), tr("Off"), tr("On"));
    QPushButton* m_tools;
};

} // namespace pulmo::ui
