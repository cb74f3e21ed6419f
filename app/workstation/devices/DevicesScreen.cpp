#include "app/workstation/devices/DevicesScreen.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/common/Reloader.h"
#include "app/workstation/devices/BtpsDialog.h"
#include "app/workstation/devices/KeyDialogs.h"
#include "app/workstation/devices/UnitSimulatorWindow.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/quality/QualityDialog.h"
#include "core/records/Error.h"
#include "devices/Devices.h"
#include "devices/transport/Bluetooth.h"

#include <QMenu>
#include <QStackedWidget>

namespace pulmo::ui {

DevicesScreen::DevicesScreen(Workspace& workspace, QFrame* sheet)
    : SplitScreen("devicesScreen", sheet), m_workspace(workspace), m_pages(new QStackedWidget)
{
    QLabel* heading = newLabel(tr("Registered devices"), "heading");
    heading->setContentsMargins(8, 6, 0, 4);
    QPushButton* simulator = newButton(tr("Home unit &simulator…"), "openSimulator");
    side().addWidget(heading);
    side().addWidget(m_list, 1);
    if (workspace.clinic().has(Right::ManageUnits)) {
        side().addWidget(newAction(tr("Add a ph&one…"), "addPhone", [this] {
            const QString serial = addPhone(this, m_workspace.clinic());
            emit m_workspace.changed();
            refresh(serial.isEmpty() ? m_list->currentId() : serial);
        }));
    }
    side().addWidget(newAction(tr("B&TPS correction…"), "btpsCorrection",
                               [this] { showBtpsSensors(this, m_workspace, m_list->currentId()); }));
    if (workspace.clinic().has(Right::RunTests)) {
        side().addWidget(newAction(tr("Quality control…"), "openQuality",
                                   [this] { showQualityControl(this, m_workspace, m_list->currentId()); }));
    }
    side().addWidget(simulator);
    m_list->setEmptyText(tr("None yet."));

    auto* empty = new EmptyState;
    empty->setTexts(
        tr("No device is registered"),
        tr("Plug a home unit in, choose its port, and press Download.\nWith none at hand, try the simulator."));
    m_pages->addWidget(empty);
    m_pages->addWidget(newDevicePage());
    auto* connection = new QVBoxLayout;
    connection->setContentsMargins(14, 10, 12, 4);
    connection->addLayout(newPortBar());
    for (QLabel* label : {m_bluetooth, m_summary, m_failure}) {
        connection->addWidget(label);
        label->hide();
    }
    m_pages->setObjectName("underRule");
    sheet->setObjectName("sheet");
    auto* layout = new QVBoxLayout(sheet);
    layout->setContentsMargins({});
    layout->addLayout(connection);
    layout->addWidget(m_pages, 1);

    connect(simulator, &QPushButton::clicked, this, [this] { guarded(this, [this] { openSimulator(); }); });
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] { guarded(this, [this] { showDevice(); }); });
    new Reloader(this, workspace, [this](bool /*elsewhere*/) { refresh(m_list->currentId()); });
}

QLayout* DevicesScreen::newPortBar()
{
    auto* bar = new QHBoxLayout;
    const auto add = [&](QPushButton* button, const std::function<void()>& work) {
        connect(button, &QPushButton::clicked, this, [this, work] { guarded(this, work); });
        bar->addWidget(button);
    };
    auto* menu = new QMenu(this);
    const auto addToMenu = [&](const QString& text, const char* name, const std::function<void()>& work) {
        menu->addAction(text, this, [this, work] { guarded(this, work); })->setObjectName(name);
    };
    addToMenu(tr("&Register the unit"), "register",
              [this] { sync({.download = false, .configure = false, .setClock = false}); });
    addToMenu(tr("Send its &configuration"), "configure",
              [this] { sync({.download = false, .configure = true, .setClock = false, .mayRegister = false}); });
    addToMenu(tr("Set its c&lock"), "setClock",
              [this] { sync({.download = false, .configure = false, .setClock = true, .mayRegister = false}); });
    menu->addSeparator();
    for (const DeviceType& type : deviceTypes()) {
        if (type.listen != nullptr) {
            addToMenu(tr("Listen: %1…").arg(Text::tr(type.name)), "listen", [this, &type] { listenToMeter(type); });
        }
    }
    QPushButton* more = newButton(tr("&Unit"), "unitMenu", "more");
    more->setMenu(menu);

    bar->addWidget(newLabel(tr("Port"), "heading"));
    bar->addWidget(m_port);
    add(newButton(tr("Find &ports"), "findPorts", "search"), [this] { findPorts(); });
    add(newButton(tr("&Bluetooth…"), "findBluetooth"), [this] { findBluetooth(); });
    bar->addStretch();
    bar->addWidget(more);
    add(newButton(tr("&Download"), "download", "import", "primary"),
        [this] { sync({.mayRegister = isCable(chosenPort())}); });
    return bar;
}

QWidget* DevicesScreen::newDevicePage()
{
    QPushButton* assignButton = newButton(tr("&Assign a patient…"), "assignPatient", "add");
    auto* bar = new QHBoxLayout;
    bar->addLayout(newPersonHeading(m_name, m_badge, m_facts), 1);
    bar->addWidget(m_key);
    bar->addWidget(assignButton);
    bar->addWidget(m_remove);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(14, 10, 12, 8);
    layout->setSpacing(8);
    layout->addLayout(bar);
    layout->addWidget(m_pending);
    layout->addWidget(m_patients, 1);
    if (!m_workspace.clinic().has(Right::ManageUnits)) {
        m_key->hide();
        assignButton->hide();
        m_remove->hide();
    }
    connect(m_key, &QPushButton::clicked, this, [this] {
        guarded(this, [this] { changeKey(this, m_workspace.clinic(), m_device.value_or(HomeDevice())); });
        emit m_workspace.changed();
    });
    connect(assignButton, &QPushButton::clicked, this, &DevicesScreen::assign);
    connect(m_remove, &QPushButton::clicked, this, [this] { guarded(this, [this] { remove(); }); });
    connect(m_patients, &QTableWidget::itemSelectionChanged, this,
            [this] { m_remove->setEnabled(m_patients->selectedRow().has_value()); });
    connect(m_patients, &QTableWidget::itemActivated, this, [this](const QTableWidgetItem* item) {
        emit m_workspace.showRequested(
            m_device.value_or(HomeDevice()).patients.at(static_cast<std::size_t>(item->row())).id, {});
    });
    return page;
}

void DevicesScreen::showEvent(QShowEvent* event)
{
    SplitScreen::showEvent(event);
    findPorts();
    refresh(m_list->currentId());
}

void DevicesScreen::refresh(const QString& serial)
{
    guarded(this, [&] {
        std::vector<EntryList::Entry> entries;
        for (const HomeDevice& device : HomeDevices(m_workspace.clinic()).devices()) {
            entries.push_back({device.serial, device.serial, device.simulated ? tr("simulated") : QString(),
                               tr("Last contact %1").arg(formatTime(device.lastContact))});
        }
        m_list->present(entries, serial);
        showDevice();
    });
}

void DevicesScreen::showDevice()
{
    Clinic& clinic = m_workspace.clinic();
    m_device = HomeDevices(clinic).find(m_list->currentId());
    m_pages->setCurrentIndex(m_device ? 1 : 0);
    const HomeDevice device = m_device.value_or(HomeDevice());
    m_name->setWholeText(joinPresent({device.model, device.serial}, " "));
    m_facts->setWholeText(joinPresent({tr("Last contact %1").arg(formatTime(device.lastContact)),
                                       device.firmware.isEmpty() ? QString() : tr("Firmware %1").arg(device.firmware),
                                       device.hasKey ? tr("Has a network key") : QString(),
                                       device.simulated ? QString() : device.address},
                                      " · "));
    m_key->setText(device.hasKey ? tr("Revoke the &key…") : tr("Issue a network &key…"));
    m_key->setEnabled(device.hasKey || device.kind == DeviceKind::HomeUnit);
    showText(m_badge, device.simulated ? tr("Simulated") : QString());
    // A physician's list leaves out other physicians' patients, and so is not the unit's.
    QString pending;
    if (!clinic.has(Right::ManageUnits)) {
        pending = tr("Technical staff give out the units. Only patients whom you may see are listed.");
    } else if (home_unit::needsConfiguration(device)) {
        pending =
            tr("The unit has not been told of this list yet. Connect it, and download or send its configuration.");
    } else if (device.patients.empty()) {
        pending = tr("It has no patient, so new tests go to the Unassigned tray.");
    }
    showText(m_pending, pending);
    TextTable table{{{tr("Patient"), false},
                     {tr("Born"), false},
                     {tr("ID"), false},
                     {tr("Tests from it")},
                     {tr("The latest"), false}}};
    QHash<QString, std::vector<Timestamp>> sent;
    if (!device.patients.empty()) {
        clinic.listTests(device.patients, [&](const Patient& patient, const TestEntry& entry) {
            if (entry.test.deviceSerial == device.serial) {
                sent[patient.id].push_back(entry.test.takenAt);
            }
        });
    }
    for (const Patient& patient : device.patients) {
        const std::vector<Timestamp>& tests = sent[patient.id];
        table.rows.push_back({{patient.label()},
                              {formatDate(patient.birthDate)},
                              {patient.number()},
                              {QString::number(tests.size())},
                              {tests.empty() ? "–" : formatTime(tests.front())}});
    }
    m_patients->present(table);
    m_remove->setEnabled(false);
}

void DevicesScreen::findPorts()
{
    m_port->rescan();
    showText(m_bluetooth, bluetoothProblem());
}

void DevicesScreen::findBluetooth()
{
    std::vector<PortEntry> found;
    runInBackground(this, tr("Searching by Bluetooth…"),
                    [&](const Progress& progress) { found = nearbyBluetoothDevices([&] { return progress(0, 0); }); });
    for (const PortEntry& device : found) {
        m_port->offer(device);
    }
    showText(m_bluetooth, tr("Bluetooth devices in reach, now in the list of ports: %1.").arg(found.size()));
}

void DevicesScreen::openSimulator()
{
    m_simulator = m_simulator != nullptr ? m_simulator : new UnitSimulatorWindow(this);
    m_port->offer({m_simulator->port(), tr("Simulator")});
    m_simulator->show();
    m_simulator->raise();
}

QString DevicesScreen::chosenPort() const
{
    if (m_port->address().isEmpty()) {
        throw Error(tr("No port is chosen. Plug the device in and press Find ports, or open the simulator."));
    }
    return m_port->address();
}

void DevicesScreen::sync(const home_unit::SyncJob& job)
{
    const QString port = chosenPort();
    const SessionToken sessionToken = m_workspace.clinic().sessionToken();
    home_unit::SyncReport report;
    runInBackground(this, job.download ? tr("Downloading the tests…") : tr("Talking to the unit…"),
                    [&](const Progress& progress) {
                        Clinic clinic(sessionToken);
                        report = home_unit::sync(clinic, port, job, progress);
                    });
    QStringList lines = report.describe(m_workspace.clinic());
    showText(m_failure, report.failure.isEmpty() ? QString() : lines.takeLast());
    showText(m_summary, lines.join('\n'));
    refresh(report.unit ? report.unit->serial : m_list->currentId());
    emit m_workspace.changed();
}

void DevicesScreen::listenToMeter(const DeviceType& meter)
{
    const QString port = chosenPort();
    FormDialog dialog(this, "meterDialog", Text::tr(meter.name), tr("Listen"));
    dialog.addNote(tr("The meter sends each result as it is blown. Results go to the patient who is assigned to the "
                      "meter, and else to the Unassigned tray."),
                   "card");
    const auto baud = addNumber(dialog, "baudRate", tr("Baud rate, on a cable"), {300, 1e6}, meter.baudRate);
    int baudRate = 0;
    if (!dialog.run([&] { baudRate = static_cast<int>(baud()); })) {
        return;
    }
    const SessionToken sessionToken = m_workspace.clinic().sessionToken();
    ListenReport report;
    runInBackground(this, tr("Listening to the meter. Press Stop after the last blow."), [&](const Progress& progress) {
        Clinic clinic(sessionToken);
        report = meter.listen(clinic, port, baudRate, progress);
    });
    showText(m_summary, tr("Results stored: %1, of which in the Unassigned tray: %2. Stored already: %3.")
                            .arg(report.intake.stored)
                            .arg(report.intake.unassigned)
                            .arg(report.intake.alreadyStored));
    showText(m_failure, joinPresent(report.problems << report.failure, " "));
    emit m_workspace.changed();
}

void DevicesScreen::assign()
{
    const QString serial = m_list->currentId();
    FormDialog dialog(this, "assignDeviceDialog", tr("Who takes %1 home?").arg(serial), tr("Assign"));
    auto* finder = new PatientFinder(m_workspace.clinic());
    finder->setMinimumHeight(320);
    dialog.form().addRow(finder);
    finder->refresh({});
    finder->chooseNobody();
    dialog.run([&] {
        if (finder->currentId().isEmpty()) {
            throw Error(tr("Choose a patient, or add one."));
        }
        HomeDevices(m_workspace.clinic()).setAssigned(serial, finder->currentId(), true);
    });
    emit m_workspace.changed();
}

void DevicesScreen::remove()
{
    if (const std::optional<std::size_t> row = m_patients->selectedRow(); row && m_device) {
        HomeDevices(m_workspace.clinic()).setAssigned(m_device->serial, m_device->patients.at(*row).id, false);
        emit m_workspace.changed();
    }
}

} // namespace pulmo::ui
