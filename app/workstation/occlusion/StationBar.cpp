#include "app/workstation/occlusion/StationBar.h"

#include "app/workstation/forms/AddressDialog.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/occlusion/LabDialogs.h"
#include "core/records/Error.h"

#include <QFileDialog>
#include <QMenu>
#include <QSettings>

namespace pulmo::ui {
namespace {

QString describeFault(const CalibrationOutcome& outcome, CalibrationStep step)
{
    switch (outcome.fault) {
    case CalibrationFault::LostSamples:
        return Text::tr("Samples were lost meanwhile.");
    case CalibrationFault::Clipped:
        return Text::tr("A sensor reached the end of its range. Go more gently.");
    case CalibrationFault::NotStill:
        return Text::tr("The signals were not steady. Nobody may breathe through the station meanwhile.");
    case CalibrationFault::FarFromZero:
        return Text::tr("A sensor reads too far from zero. Open the mouthpiece to the room.");
    case CalibrationFault::NoStroke:
        return Text::tr("No whole stroke was seen.");
    default:
        return Text::tr("The station read %1 %2, which is too far from the reference.")
            .arg(formatNumber(outcome.reading, 2), step == CalibrationStep::Volume ? "L" : "kPa");
    }
}

Attachment attachmentFor(CalibrationStep step)
{
    switch (step) {
    case CalibrationStep::Zero:
        return Attachment::Nobody;
    case CalibrationStep::Volume:
        return Attachment::Syringe;
    case CalibrationStep::Pressure:
        break;
    }
    return Attachment::Manometer;
}

} // namespace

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
        add(tr("F&orget the calibration…"), "forgetCalibration", [this] {
            if (confirm(this, tr("Go back to this station's own zeros and gains?"), tr("Forget it"), tr("Keep it"))) {
                apply({});
            }
        })};
    menu->addSeparator();
    QAction* simulator = add(tr("&Simulated subject…"), "simulatedSubject", [this] {
        const bool hadErrors = m_connection.plan.sensorErrors;
        if (editSimulation(this, m_connection.plan)) {
            apply(hadErrors == m_connection.plan.sensorErrors ? m_record : StationRecord());
            m_isSimulationChosen = true;
            resumeSimulation();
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
    if (m_session) {
        m_session->command([&](station::Driver& driver) { driver.setInterval(intervalUs); });
    }
}

void StationBar::sizeSimulator(std::optional<double> heightCm)
{
    const Anatomy anatomy{
        std::clamp(heightCm.value_or(adultHeightCm), simulatedHeightsCm.low, simulatedHeightsCm.high)};
    if (!m_isSimulationChosen && std::exchange(m_connection.plan.anatomy, anatomy) != anatomy) {
        resumeSimulation();
    }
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
        // Every simulator has the same serial number, and sensors that are as it was just told.
        m_isSimulator = status.identity.isSimulator();
        m_record = m_isSimulator ? StationRecord() : Lab(m_workspace.clinic()).station(status.identity.serial);
        m_serial = status.identity.serial;
        m_session->command([this](station::Driver& driver) { driver.setCalibration(m_record.calibration); });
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

void StationBar::startCalibration(CalibrationStep step)
{
    const bool isSimulated = m_connection.address.isEmpty();
    const std::optional<double> reference = askCalibration(this, step, isSimulated);
    if (!reference || !m_session) {
        return;
    }
    SubjectPlan plan = m_connection.plan;
    plan.attachment = attachmentFor(step);
    m_session->setSimulated(plan);
    m_session->command([&](station::Driver& driver) { driver.measure(durationOf(step)); });
    m_step = step;
    m_reference = *reference;
}

void StationBar::finishCalibration(const std::optional<MouthSignals>& raw)
{
    const CalibrationStep step = std::exchange(m_step, std::nullopt).value_or(CalibrationStep::Zero);
    resumeSimulation();
    if (!raw) {
        emit reported(tr("The measurement was not finished. The calibration is unchanged."));
        return;
    }
    const CalibrationOutcome outcome = calibrate(m_record.calibration, step, m_reference, *raw);
    if (outcome.fault != CalibrationFault::None) {
        emit reported(tr("%1 The calibration is unchanged.").arg(describeFault(outcome, step)));
        return;
    }
    StationRecord record = m_record;
    record.calibration = outcome.calibration;
    switch (step) {
    case CalibrationStep::Zero:
        record.zeroedAt = Timestamp::now();
        break;
    case CalibrationStep::Volume:
        record.flowSetAt = Timestamp::now();
        break;
    case CalibrationStep::Pressure:
        record.pressureSetAt = Timestamp::now();
        break;
    }
    apply(record);
    const auto& [pressure, flow, timing] = record.calibration;
    if (step == CalibrationStep::Zero) {
        emit reported(tr("Zeroed. The sensors were off by %1 kPa and %2 L/s.")
                          .arg(formatSigned(pressure.zero, 3), formatSigned(flow.zero, 3)));
        return;
    }
    const bool isVolume = step == CalibrationStep::Volume;
    const QString reference = formatNumber(m_reference, 3) + (isVolume ? " L" : " kPa");
    const double gain = isVolume ? flow.gain : pressure.gain;
    emit reported(tr("Calibrated. The station read %1 for %2, and its gain is now %3.")
                      .arg(formatNumber(outcome.reading, 3), reference, formatNumber(gain, 3)));
}

void StationBar::apply(const StationRecord& record)
{
    if (m_session && m_serial) {
        if (!m_isSimulator) {
            Lab(m_workspace.clinic()).saveStation(*m_serial, record);
        }
        m_record = record;
        m_session->command([&](station::Driver& driver) { driver.setCalibration(record.calibration); });
    }
}

QString StationBar::describeCalibration() const
{
    const auto dated = [](const QString& form, const Timestamp& at) {
        return at.isValid() ? form.arg(formatDate(at.date)) : QString();
    };
    const Timestamp& zeroed = m_record.zeroedAt;
    return joinPresent({zeroed.date == QDate::currentDate() ? tr("Zeroed at %1.").arg(zeroed.time.toString("HH:mm"))
                                                            : tr("Not zeroed today."),
                        dated(tr("Flow calibrated %1."), m_record.flowSetAt),
                        dated(tr("Pressure calibrated %1."), m_record.pressureSetAt)},
                       " ");
}

} // namespace pulmo::ui
