#include "app/workstation/spirometry/SensorPanel.h"

#include "app/workstation/forms/Fields.h"
#include "app/workstation/spirometry/SensorDialog.h"
#include "core/clinic/tests/BtpsCorrection.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "devices/spirometers/SimulatedBreath.h"
#include <QFileInfo>
#include <QRandomGenerator>
#include <QSettings>

namespace pulmo::ui {
namespace {

const char* roleOfReadiness(Readiness::State state)
{
    switch (state) {
    case Readiness::State::NeedsZero:
        return "notice";
    case Readiness::State::Faulty:
        return "error";
    case Readiness::State::Ready:
    case Readiness::State::Starting:
        break;
    }
    return "quiet";
}

} // namespace

SensorPanel::SensorPanel(Workspace& workspace) : m_workspace(workspace)
{
    buildLayout();
    // Conditions that were typed hold for their day.
    if (QSettings().value("room/day").toDate() == QDate::currentDate()) {
        for (QLineEdit* field : {m_temperature, m_pressure, m_humidity}) {
            field->setText(QSettings().value("room/" + field->objectName()).toString());
        }
    }
    connect(m_source, &QComboBox::activated, this, [this] {
        if (source().kind == Source::Kind::NewSetup) {
            setUpSensor({});
        } else {
            takeSource();
        }
    });
    connect(m_setUp, &QPushButton::clicked, this, [this] { setUpSensor(LineSensor(source().setup)); });
    connect(m_zero, &QPushButton::clicked, this, &SensorPanel::zero);
    connect(m_connect, &QPushButton::clicked, this, [this] {
        guarded(this, [this] {
            if (m_session) {
                disconnectSensor();
            } else {
                connectSensor();
            }
        });
        emit sessionChanged();
    });
    connect(&workspace, &Workspace::changed, this, &SensorPanel::showExpiredGas);
    listSources(QSettings().value("spirometry/sensor").toString());
}

void SensorPanel::buildLayout()
{
    m_source->setObjectName("sensor");
    m_source->setAccessibleName(tr("Sensor"));
    m_port->setMinimumWidth(0);
    m_port->setMaximumWidth(QWIDGETSIZE_MAX);
    m_effort->setObjectName("effort");
    m_effort->setAccessibleName(tr("What the simulated patient does"));
    m_effort->addItems({tr("Blows well"), tr("Starts slowly"), tr("Coughs"), tr("Closes the glottis"),
                        tr("Stops early"), tr("Takes an extra breath"), tr("Does not fill the lungs")});
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_connect, m_setUp, m_zero}) {
        buttons->addWidget(button);
    }
    QLabel* room = newLabel(tr("Ambient conditions"), "heading");
    room->setContentsMargins(0, 10, 0, 0);

    setLayout(m_form);
    m_form->setContentsMargins({});
    m_form->setSpacing(6);
    m_form->addRow(newLabel(tr("Sensor"), "heading"));
    for (QComboBox* box : std::initializer_list<QComboBox*>{m_source, m_port, m_effort}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_form->addRow(box);
    }
    m_form->addRow(buttons);
    m_form->addRow(m_status);
    m_check->setMinimumHeight(48);
    m_form->addRow(m_check);
    m_form->addRow(room);
    addField(*m_form, tr("Temperature (°C)"), m_temperature);
    addField(*m_form, tr("Pressure (kPa)"), m_pressure);
    addField(*m_form, tr("Humidity (%)"), m_humidity);
    addField(*m_form, tr("Expired gas (°C)"), m_expiredGas);
    m_expiredGas->setToolTip(
        tr("At this sensor, and kept for it. It corrects expiration to BTPS, and the room corrects "
           "inspiration."));
}

const SensorPanel::Source& SensorPanel::source() const
{
    return m_sources.at(static_cast<std::size_t>(m_source->currentIndex()));
}

void SensorPanel::listSources(const QString& chosen)
{
    m_sources.clear();
    m_source->clear();
    const auto add = [&](const QString& text, Source choice) {
        m_source->addItem(text);
        m_sources.push_back(std::move(choice));
    };
    using enum Source::Kind;
    for (const DeviceType& type : deviceTypes()) {
        if (!type.flow) {
            continue;
        }
        const FlowDriver& driver = *type.flow;
        if (!driver.simulatorSetup) {
            add(Text::tr(type.name), {Device, &type, driver, {.baudRate = type.baudRate}});
            continue;
        }
        guarded(this, [&] {
            for (const LineSensor& sensor : Lab(m_workspace.clinic()).lineSensors()) {
                add(sensor.name, {SetUpByUser, &type, driver, sensor});
            }
        });
        add(tr("Add a line sensor…"), {NewSetup, &type, driver});
    }
    for (const DeviceType& type : deviceTypes()) {
        if (type.flow && type.simulator) {
            add(Text::tr(type.simulator->name),
                {Simulator, &type, *type.flow, type.flow->simulatorSetup.value_or(LineSensor())});
        }
    }
    m_source->setCurrentIndex(std::max(0, m_source->findText(chosen)));
    takeSource();
}

void SensorPanel::takeSource()
{
    QSettings().setValue("spirometry/sensor", m_source->currentText());
    const bool isSimulated = source().kind == Source::Kind::Simulator;
    m_form->setRowVisible(m_port, !isSimulated);
    m_form->setRowVisible(m_effort, isSimulated);
    m_setUp->setVisible(source().kind == Source::Kind::SetUpByUser);
    m_zero->setVisible(source().driver.needsZero);
    if (source().setup.port.isEmpty()) {
        m_port->rescan();
    } else {
        m_port->offer({source().setup.port, {}});
    }
    follow();
}

void SensorPanel::setUpSensor(const LineSensor& sensor)
{
    listSources(editLineSensor(this, m_workspace.clinic(), sensor).value_or(sensor.name));
}

/// A port serves one screen at a time. A panel is disabled while its sensor records.
void SensorPanel::releaseOtherPanels()
{
    for (SensorPanel* other : window()->findChildren<SensorPanel*>()) {
        if (other->m_session && other->isEnabled()) {
            other->disconnectSensor();
            emit other->sessionChanged();
        }
    }
}

void SensorPanel::connectSensor()
{
    releaseOtherPanels();
    Source chosen = source();
    QString port = m_port->address();
    if (chosen.kind == Source::Kind::Simulator) {
        const QString folder = QFileInfo(Clinic::defaultArchivePath()).path() + "/simulated-live-unit";
        m_simulator = startSimulator(*chosen.type, {.stateFolder = folder});
        port = m_simulator->cable().port();
        m_temperature->setText(decimal(simulatedRoom.temperatureC));
        m_pressure->setText(decimal(simulatedRoom.pressureKpa));
    } else if (port.isEmpty()) {
        throw Error(tr("No port is chosen. Plug the sensor in and choose its port, or choose a simulated sensor."));
    } else if (chosen.kind == Source::Kind::SetUpByUser && std::exchange(chosen.setup.port, port) != port) {
        Lab(m_workspace.clinic()).saveLineSensor(chosen.setup);
        listSources(chosen.setup.name);
    }
    m_session = std::make_unique<LiveSession>(streamTo(port, chosen.setup.baudRate), chosen.driver.make(chosen.setup));
}

void SensorPanel::disconnectSensor()
{
    const bool wereNotTyped = m_simulator || m_session->sensor().ambient();
    for (QLineEdit* field : {m_temperature, m_pressure}) {
        field->setText(wereNotTyped ? QString() : field->text());
    }
    m_session.reset();
    m_simulator.reset();
}

void SensorPanel::zero()
{
    try {
        m_session->sensor().zero();
        emit failed({});
        emit m_workspace.announced(tr("The sensor is zeroed."));
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

void SensorPanel::follow()
{
    const SensorIdentity identity = m_session ? m_session->sensor().identity() : SensorIdentity();
    const auto [state, problem] =
        m_session ? m_session->readiness() : Readiness{Readiness::State::Starting, tr("Not connected.")};
    const bool isReady = state == Readiness::State::Ready;
    m_status->setText(isReady ? tr("Ready: %1 %2.").arg(identity.model, identity.serial) : problem);
    setRole(m_status, roleOfReadiness(state));
    m_connect->setText(m_session ? tr("Dis&connect") : tr("&Connect"));
    m_zero->setEnabled(m_session != nullptr);
    for (QWidget* choice : std::initializer_list<QWidget*>{m_source, m_port, m_setUp}) {
        choice->setEnabled(!m_session);
    }
    // A unit's own readings fill the fields, until somebody types over them.
    if (const std::optional<Ambient> measured = m_session ? m_session->sensor().ambient() : std::nullopt) {
        for (const auto& [field, value] :
             {std::pair{m_temperature, measured->temperatureC}, {m_pressure, measured->pressureKpa}}) {
            if (!field->isModified() && field->text() != decimal(value)) {
                field->setText(decimal(value));
            }
        }
    }
    if (const QString shown = identity.serial + QDate::currentDate().toString();
        std::exchange(m_shownSensor, shown) != shown) {
        showCheck();
        m_expiredGas->setModified(false);
        showExpiredGas();
    }
}

void SensorPanel::showExpiredGas()
{
    const QString serial = m_session ? m_session->sensor().identity().serial : QString();
    m_expiredGas->setEnabled(!serial.isEmpty());
    if (!m_expiredGas->isModified()) {
        guarded(this,
                [&] { m_expiredGas->setText(decimal(BtpsCorrection(m_workspace.clinic()).expiredGasC(serial))); });
    }
}

double SensorPanel::settleExpiredGas()
{
    const QString serial = m_session ? m_session->sensor().identity().serial : QString();
    BtpsCorrection correction(m_workspace.clinic());
    if (m_expiredGas->isModified()) {
        correction.setExpiredGasC(serial, numberWithin(m_expiredGas, plausibleTemperatureC));
        m_expiredGas->setModified(false);
    }
    showExpiredGas();
    return correction.expiredGasC(serial);
}

void SensorPanel::showCheck()
{
    const SensorIdentity identity = m_session ? m_session->sensor().identity() : SensorIdentity();
    std::optional<bool> passed;
    guarded(this, [&] { passed = Lab(m_workspace.clinic()).passedToday(identity.serial, identity.setup); });
    if (!passed) {
        m_check->setText(tr("Today's syringe check is missing. Do it before the first patient."));
        setRole(m_check, "notice");
    } else if (*passed) {
        m_check->setText(tr("✓ Today's syringe check passed."));
        setRole(m_check, "quiet");
    } else {
        m_check->setText(tr("Today's syringe check failed. Do not test with this sensor."));
        setRole(m_check, "error");
    }
    m_form->setRowVisible(m_check, !identity.serial.isEmpty());
}

Ambient SensorPanel::ambient() const
{
    const Ambient typed{numberWithin(m_temperature, plausibleTemperatureC),
                        numberWithin(m_pressure, plausiblePressureKpa),
                        m_humidity->text().trimmed().isEmpty() ? 1 : numberWithin(m_humidity, {2, 100}) / 100};
    if (m_temperature->isModified()) {
        QSettings().setValue("room/day", QDate::currentDate());
        for (const QLineEdit* field : {m_temperature, m_pressure, m_humidity}) {
            QSettings().setValue("room/" + field->objectName(), field->text());
        }
    }
    return typed;
}

void SensorPanel::simulate(Exercise exercise, const Lungs& lungs)
{
    if (SimulatedBreath* breath = m_simulator ? m_simulator->mouthpiece() : nullptr) {
        const int effort = m_effort->currentIndex();
        const std::optional<Fault> fault = effort > 0 ? std::optional(static_cast<Fault>(effort - 1)) : std::nullopt;
        breath->perform(simulateTry(exercise, lungs, fault, QRandomGenerator::global()->generate()));
    }
}

} // namespace pulmo::ui
