#include "app/workstation/occlusion/StationBar.h"

#include "app/workstation/forms/AddressDialog.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/occlusion/LabDialogs.h"
#include "app/workstation/occlusion/ResistorDialogs.h"
#include "core/clinic/lab/StationLog.h"
#include "core/records/Error.h"

#include <QFileDialog>
#include <QMenu>
#include <QSettings>

namespace pulmo::ui {

StationBar::StationBar(Workspace& workspace)
    : m_workspace(workspace), m_device(new QComboBox), m_tools(newButton(tr("&Station"), "stationMenu", "more"))
{
    m_connection.address = QSettings().value("occlusion/device").toString();
    m_device->setObjectName("device");
    m_device->setAccessibleName(tr("Device"));
    m_device->setFixedWidth(190);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addWidget(m_device);
    layout->addWidget(m_link);
    layout->addWidget(m_tools);
    buildMenu();
    connect(m_device, &QComboBox::activated, this, &StationBar::chooseDevice);
    connect(m_link, &ToggleSwitch::clicked, this, &StationBar::switchLink);
}

void StationBar::buildMenu()
{
    auto* menu = new QMenu(this);
    const auto add = [&](const QString& text, const char* name, const std::function<void()>& work) {
        QAction* action = menu->addAction(text, this, [this, work] { guarded(this, work); });
        action->setObjectName(name);
        return action;
    };
    const QList<QAction*> needStation{
        add(tr("&Zero the sensors…"), "zero", [this] { startCalibration(CalibrationStep::Zero); }),
        add(tr("Calibrate the &flow with a syringe…"), "calibrateFlow",
            [this] { startCalibration(CalibrationStep::Volume); }),
        add(tr("Calibrate the &pressure…"), "calibratePressure",
            [this] { startCalibration(CalibrationStep::Pressure); }),
        add(tr("&Check with a known resistor…"), "checkResistor", [this] { startCheck(); }),
        add(tr("&Log of the resistor checks…"), "resistorLog",
            [this] {
                constexpr int mostShown = 500;
                const QString serial = m_serial.value_or(QString());
                showResistorLog(this, serial, StationLog(m_workspace.clinic()).checks(serial, mostShown));
            }),
        add(tr("F&orget the calibration…"), "forgetCalibration", [this] {
            if (confirm(this, tr("Go back to this station's own zeros and gains, and forget its timing?"),
                        tr("Forget it"), tr("Keep it"))) {
                apply({});
            }
        })};
    menu->addSeparator();
    QAction* simulator = add(tr("&Simulated subject…"), "simulatedSubject", [this] {
        if (SubjectPlan plan = m_connection.plan; editSimulation(this, plan)) {
            m_isSimulationChosen = true;
            setSimulation(plan);
        }
    });
    QAction* traffic = add(tr("&Record the traffic to a file…"), "recordTraffic",
                           [this] { chooseTrafficFile(m_connection.trafficFile.isEmpty()); });
    traffic->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        for (QAction* action : needStation) {
            action->setEnabled(m_serial.has_value());
        }
        simulator->setEnabled(m_connection.address.isEmpty());
        traffic->setChecked(!m_connection.trafficFile.isEmpty());
    });
    m_tools->setMenu(menu);
}

void StationBar::showEvent(QShowEvent* /*event*/)
{
    listDevices();
}

/// An entry with no address asks for one.
void StationBar::listDevices()
{
    m_device->clear();
    m_device->addItem(tr("Simulator"), QString(""));
    for (const PortEntry& port : serialPorts()) {
        m_device->addItem(joinPresent({port.path, port.description}, " · "), port.path);
    }
    const QString& address = m_connection.address;
    if (!address.isEmpty() && m_device->findData(address) < 0) {
        m_device->addItem(address.startsWith(replayPrefix) ? tr("Replay of %1").arg(QFileInfo(address).fileName())
                                                           : address,
                          address);
    }
    m_device->addItem(tr("Another port or address…"));
    m_device->addItem(tr("Replay recorded traffic…"));
    m_device->setCurrentIndex(address.isEmpty() ? 0 : m_device->findData(address));
    m_device->setToolTip(plainToolTip(address));
}

void StationBar::chooseDevice(int position)
{
    std::optional<QString> address = m_device->itemData(position).toString();
    if (position == m_device->count() - 1) {
        const QString path = QFileDialog::getOpenFileName(this, tr("Replay recorded traffic"),
                                                          QSettings().value("folders/save").toString());
        address = path.isEmpty() ? std::nullopt : std::optional<QString>(replayPrefix + path);
    } else if (position == m_device->count() - 2) {
        address = askAddress(this);
    }
    if (address) {
        m_connection.address = *address;
        QSettings().setValue("occlusion/device", *address);
        switchLink(true);
    }
    listDevices();
}

void StationBar::switchLink(bool on)
{
    // A recording of traffic belongs to one connection, so that the next does not replace it.
    if (m_session) {
        m_connection.trafficFile.clear();
    }
    m_session.reset();
    m_serial.reset();
    m_step.reset();
    m_check.reset();
    // A port serves one screen at a time. A bar is disabled while its station is busy.
    for (StationBar* other : on ? window()->findChildren<StationBar*>() : QList<StationBar*>()) {
        if (other->m_session && other->isEnabled() && other->m_connection.address == m_connection.address) {
            other->switchLink(false);
        }
    }
    if (on && !guarded(this, [this] { m_session = std::make_unique<station::Session>(m_connection, m_intervalUs); })) {
        m_connection.trafficFile.clear();
    }
    m_link->setChecked(m_session != nullptr);
    emit linkSwitched();
}

void StationBar::chooseTrafficFile(bool on)
{
    const QString path = on ? askSavePath(this, tr("Record the traffic"), "station", "traffic") : QString();
    if (on && path.isEmpty()) {
        return;
    }
    if (m_connection.address == replayPrefix + path) {
        throw Error(tr("That file is being replayed. Choose another."));
    }
    switchLink(false);
    m_connection.trafficFile = path;
    switchLink(true);
}

void StationBar::setInterval(int intervalUs)
{
    m_intervalUs = intervalUs;
    sampleEvery(intervalUs);
}

void StationBar::sampleEvery(int intervalUs)
{
    if (m_session) {
        m_session->command([&](station::Driver& driver) { driver.setInterval(intervalUs); });
    }
}

void StationBar::sizeSimulator(std::optional<double> heightCm, double calibre)
{
    const Anatomy anatomy{std::clamp(heightCm.value_or(adultHeightCm), simulatedHeightsCm.low, simulatedHeightsCm.high),
                          calibre, calibre};
    if (!m_isSimulationChosen && std::exchange(m_connection.plan.anatomy, anatomy) != anatomy) {
        resumeSimulation();
    }
}

void StationBar::simulateRealShutter(bool isReal)
{
    const SubjectPlan ideal{m_connection.plan.anatomy};
    if (!m_isSimulationChosen && isReal != hasRealShutter(m_connection.plan)) {
        setSimulation(isReal ? withRealShutter(withRealBreathing(ideal)) : ideal);
    }
}

void StationBar::setSimulation(const SubjectPlan& plan)
{
    const SubjectPlan before = std::exchange(m_connection.plan, plan);
    const bool isOtherStation =
        before.sensorErrors != plan.sensorErrors || hasRealShutter(before) != hasRealShutter(plan);
    if (isOtherStation && m_connection.address.isEmpty()) {
        apply({});
        m_lastCheck.reset();
    }
    resumeSimulation();
}

void StationBar::resumeSimulation()
{
    if (m_session) {
        m_session->setSimulated(m_connection.plan);
    }
}

void StationBar::follow(const station::Session::News& news)
{
    const station::DriverStatus& status = news.status;
    if (status.link == station::LinkState::Streaming && m_serial != status.identity.serial) {
        recognise(status.identity);
    }
    if (m_check) {
        followCheck(*m_check, news);
    }
    if (m_step && status.activity != station::Activity::Measuring) {
        finishCalibration(news.measured);
    }
    if (!news.trafficProblem.isEmpty()) {
        m_connection.trafficFile.clear();
        emit reported(news.trafficProblem);
    }
    if (status.isReplay && status.link == station::LinkState::Off) {
        switchLink(false);
        emit reported(status.problem);
    }
}

} // namespace pulmo::ui
