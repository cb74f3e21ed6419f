#include "app/workstation/devices/UnitSimulatorWindow.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/Fields.h"
#include "core/records/Error.h"
#include "devices/home_unit/UnitUpload.h"

#include <QFileInfo>

namespace pulmo::ui {
namespace {

using namespace home_unit;

QComboBox* newList(const char* name, const QStringList& items)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(items);
    return box;
}

} // namespace

UnitSimulatorWindow::UnitSimulatorWindow(QWidget* parent) : QDialog(parent)
{
    setObjectName("unitSimulator");
    setWindowTitle(tr("Home unit simulator"));
    QPushButton* add = newButton(tr("&Do the tests"), "addTests", {}, "primary");
    QPushButton* lose = newButton(tr("Let the clock &lose its time"), "loseClock");
    QPushButton* done = newButton(tr("Close"), "close");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(lose);
    buttons->addWidget(newAction(tr("&Upload…"), "upload", [this] { uploadTests(); }));
    buttons->addStretch();
    buttons->addWidget(add);
    buttons->addWidget(done);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 12);
    layout->setSpacing(8);
    layout->addWidget(m_serial);
    layout->addWidget(m_state);
    layout->addWidget(newLabel(tr("Received configuration"), "heading"));
    layout->addWidget(m_configuration, 1);
    layout->addLayout(newForm());
    layout->addWidget(m_error);
    layout->addLayout(buttons);
    m_configuration->setMinimumHeight(90);
    m_error->hide();
    resize(520, 560);
    connect(add, &QPushButton::clicked, this, &UnitSimulatorWindow::addTests);
    connect(lose, &QPushButton::clicked, this, &UnitSimulatorWindow::loseClock);
    connect(done, &QPushButton::clicked, this, &QDialog::hide);

    const QString folder = QFileInfo(Clinic::defaultArchivePath()).path() + "/simulated-unit";
    m_worker.run([&] {
        m_simulator = std::make_unique<Simulator>(folder, QString(), [](Memory&) {});
        m_port = m_simulator->cable().port();
    });
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (isVisible()) {
            refresh();
        }
    });
    m_timer.start(250);
    refresh();
}

UnitSimulatorWindow::~UnitSimulatorWindow()
{
    m_worker.run([this] { m_simulator.reset(); });
}

QLayout* UnitSimulatorWindow::newForm()
{
    auto* form = new QFormLayout;
    addField(*form, tr("Patient"), m_patient = newList("patient", {}));
    addField(*form, tr("Test"),
             m_kind = newList("kind", {tr("Spirometry"), tr("Interrupter"), tr("An oximeter's record")}));
    addField(*form, tr("Course"), m_course = newList("course", {tr("Stable"), tr("Slow decline"), tr("Exacerbation")}));
    addField(*form, tr("Days, with a test on each"), m_days = newNumberField("days", 14));
    addField(*form, tr("Last day"), m_date = newField("lastDay", {}, tr("Today, by the unit's clock")));
    addField(*form, tr("Temperature (°C)"), m_temperature = newNumberField("temperature", TestSeries().temperatureC));
    addField(*form, tr("Pressure (kPa)"), m_pressure = newNumberField("pressure", TestSeries().pressureKpa));
    return form;
}

void UnitSimulatorWindow::refresh()
{
    QString serial;
    UnitTime clock;
    std::size_t count = 0;
    std::vector<Patient> patients;
    m_worker.run([&] {
        const Memory& memory = m_simulator->memory();
        serial = memory.serial();
        clock = memory.clock();
        count = memory.tests().size();
        patients = decodeUnitConfiguration(memory.configuration()).value_or(patients);
    });
    m_serial->setText(serial);
    m_state->setText(joinPresent(
        {tr("Tests in memory: %1 of %2. Its clock says %3.")
             .arg(count)
             .arg(capacity)
             .arg(formatTime(clock.timestamp())),
         patients.empty() ? tr("It has no patients yet: assign some on the Devices screen, and send the configuration.")
                          : QString()},
        "\n"));
    if (std::exchange(m_patients, patients) == patients) {
        return;
    }
    TextTable table{{{tr("Patient"), false}, {tr("Born"), false}, {tr("Sex and height"), false}}};
    m_patient->clear();
    for (const Patient& patient : patients) {
        table.rows.push_back({{patient.label()}, {formatDate(patient.birthDate)}, {describeBody(patient.body, {})}});
        m_patient->addItem(patient.label());
    }
    m_patient->addItem(tr("Somebody whom the archive does not know"));
    m_configuration->present(table);
}

TestSeries UnitSimulatorWindow::series() const
{
    const std::vector<Patient> patients = m_patients.value_or(std::vector<Patient>());
    const auto chosen = static_cast<std::size_t>(m_patient->currentIndex());
    return {chosen < patients.size() ? patients[chosen] : Patient{"stranger", "Stranger"},
            std::array{TestKind::Spirometry, TestKind::Interrupter,
                       TestKind::External}[static_cast<std::size_t>(m_kind->currentIndex())],
            static_cast<home_unit::Outlook>(m_course->currentIndex()),
            dateIn(m_date).date,
            static_cast<int>(numberWithin(m_days, {1, capacity})),
            numberWithin(m_temperature, plausibleTemperatureC),
            numberWithin(m_pressure, plausiblePressureKpa)};
}

void UnitSimulatorWindow::addTests()
{
    try {
        showText(m_error, {});
        TestSeries planned = series();
        UnitTime clock;
        m_worker.run([&] { clock = m_simulator->memory().clock(); });
        planned.lastDay = planned.lastDay.isValid() ? planned.lastDay : clock.timestamp().date;
        runInBackground(this, tr("Simulating…"), [&](const Progress& progress) {
            for (int day = 0; day < planned.days && progress(day, planned.days); ++day) {
                const UnitRecord record = simulatedTest(planned, day, clock);
                m_worker.run([&] { m_simulator->memory().add(record); });
            }
        });
    } catch (const Error& error) {
        showText(m_error, error.message());
    }
    refresh();
}

void UnitSimulatorWindow::uploadTests()
{
    FormDialog dialog(this, "uploadDialog", tr("Upload to the server"), tr("Upload"));
    QLineEdit* url = newField("serverUrl", m_serverUrl);
    QLineEdit* key = newField("unitKey", m_key);
    addField(dialog.form(), tr("Server"), url);
    addField(dialog.form(), tr("The unit's key"), key);
    dialog.addNote(tr("Start the server under Admin, and issue the key on the Devices screen."));
    dialog.run([&] {
        m_serverUrl = url->text().trimmed();
        m_key = key->text().trimmed();
        runInBackground(&dialog, tr("Uploading…"), [this](const Progress& /*progress*/) {
            m_worker.run([this] {
                HttpClient server(m_serverUrl);
                if (const UploadReport report = upload(m_simulator->memory(), server, m_key);
                    !report.failure.isEmpty()) {
                    throw Error(report.describe(m_simulator->memory()));
                }
            });
        });
    });
}

void UnitSimulatorWindow::loseClock()
{
    constexpr quint32 aYearIn = 366 * 24 * 3600; // Leaves room for a series to go back from there.
    guarded(this, [this] { m_worker.run([this] { m_simulator->memory().setClock({aYearIn}); }); });
    refresh();
}

} // namespace pulmo::ui
