#pragma once

#include "app/workstation/common/Workspace.h"
#include "app/workstation/forms/PortChoice.h"
#include "app/workstation/widgets/Widgets.h"
#include "core/spirometry/Simulator.h"
#include "devices/Devices.h"
#include "devices/spirometers/LiveSession.h"
#include <QFormLayout>

namespace pulmo::ui {

/// The choice of a flow sensor, its link, the room's conditions, its zero and the state of its syringe check.
class SensorPanel : public QWidget {
    Q_OBJECT

public:
    explicit SensorPanel(Workspace& workspace);

    /// Null while nothing is connected.
    LiveSession* session() { return m_session.get(); }
    /// Throws Error if a field makes no sense.
    Ambient ambient() const;
    /// That of the connected sensor. One that was typed is kept for it. Throws Error if it makes no sense.
    double settleExpiredGas();
    /// Has whoever is at a simulator do it.
    void simulate(Exercise exercise, const Lungs& lungs);
    /// Shows the state of the link.
    void follow();
    void showCheck();

signals:
    void sessionChanged();
    void failed(const QString& message);

private:
    /// An entry of the list of sensors.
    struct Source {
        enum class Kind { Device, SetUpByUser, NewSetup, Simulator };

        Kind kind = Kind::Device;
        const DeviceType* type = nullptr;
        FlowDriver driver{};
        LineSensor setup;
    };

    void buildLayout();
    const Source& source() const;
    void listSources(const QString& chosen);
    void takeSource();
    void setUpSensor(const LineSensor& sensor);
    void releaseOtherPanels();
    void connectSensor();
    void disconnectSensor();
    void zero();
    void showExpiredGas();

    Workspace& m_workspace;
    std::vector<Source> m_sources;
    std::unique_ptr<DeviceSimulator> m_simulator;
    std::unique_ptr<LiveSession> m_session;
    QString m_shownSensor;

    QFormLayout* m_form = new QFormLayout;
    QComboBox* m_source = new QComboBox;
    PortChoice* m_port = new PortChoice;
    QComboBox* m_effort = new QComboBox;
    QPushButton* m_connect = newButton(tr("&Connect"), "connect");
    QPushButton* m_setUp = newButton(tr("Set up…"), "setUpSensor");
    QPushButton* m_zero = newButton(tr("&Zero"), "zero");
    QLabel* m_status = newParagraph("sensorStatus", "quiet");
    QLabel* m_check = newParagraph("syringeReminder", "notice");
    QLineEdit* m_temperature = newField("temperature");
    QLineEdit* m_pressure = newField("pressure");
    QLineEdit* m_humidity = newField("humidity", {}, tr("Saturated"));
    QLineEdit* m_expiredGas = newField("expiredGas");
};

} // namespace pulmo::ui
