#include "app/workstation/ecg/RecordPage.h"

#include "app/workstation/forms/Fields.h"
#include "core/ecg/Beats.h"
#include "core/records/notices/Notice.h"
#include "devices/Devices.h"
#include "reports/wording/EcgText.h"

#include <QRandomGenerator>
#include <QScopedValueRollback>
#include <QSettings>
#include <QShortcut>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

const QString simulatedPort = "simulator";

} // namespace

RecordPage::RecordPage(Workspace& workspace) : m_workspace(workspace)
{
    const QSettings saved;
    m_device = {saved.value("ecg/columns", m_device.columns).toStringList(),
                saved.value("ecg/rate", m_device.rateHz).toDouble(),
                saved.value("ecg/scale", m_device.millivoltsPerUnit).toDouble(),
                saved.value("ecg/baud", m_device.baudRate).toInt()};
    m_port->offer({simulatedPort, Text::tr("Simulator")});
    if (const QString last = saved.value("ecg/port").toString(); !last.isEmpty()) {
        m_port->offer({last, last == simulatedPort ? Text::tr("Simulator") : QString()});
    }
    m_length->setObjectName("ecgLength");
    m_length->setAccessibleName(Text::tr("Length"));
    for (const int seconds : {10, 30, 60, 300}) {
        m_length->addItem(Text::tr("%1 s").arg(seconds), seconds);
    }
    connect(m_subjectBar, &SubjectBar::subjectChosen, this, [this] {
        if (!m_isPolling) {
            m_stored = {};
            m_outcome->hide(); // The last result must not stand under another name.
            m_open->hide();
        }
    });
    m_view->setForm(EcgGrid::Layout::SixByTwo, 10);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 8, 0, 0);
    auto* top = new QHBoxLayout;
    top->addWidget(m_subjectBar, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_length, m_start, m_stop}) {
        top->addWidget(control);
    }
    layout->addLayout(top);
    layout->addLayout(newHeadingBar(m_status, {m_port, m_setUp, m_link}));
    layout->addWidget(newScrollingColumn(m_view), 1);
    layout->addLayout(newHeadingBar(m_outcome, {m_open, m_recording->retryButton(), m_recording->rescueButton()}));
    m_outcome->hide();
    new QShortcut(Qt::Key_F9, this, m_start, &QPushButton::click);
    new QShortcut(Qt::Key_Escape, this, m_stop, &QPushButton::click);
    connect(m_recording, &RecordingSession::stored, this, &RecordPage::showStored);
    connect(m_recording, &RecordingSession::held, this, [this](const QString& message) { report(message, "error"); });
    connect(m_recording, &RecordingSession::savedAsFile, this,
            [this](const QString& message) { report(message, "card"); });
    connect(&m_polls, &QTimer::timeout, this, &RecordPage::poll);
    poll();
}

RecordPage::~RecordPage()
{
    m_simulatorThread.run([this] { m_simulator.reset(); });
}

void RecordPage::toggleLink()
{
    const bool wasLinked = m_recorder != nullptr;
    m_recorder.reset();
    m_simulatorThread.run([this] { m_simulator.reset(); });
    m_polls.stop();
    if (!wasLinked) {
        if (m_port->address() == simulatedPort) {
            const EcgPlan heart{.ectopicShare = 0.03, .seed = QRandomGenerator::global()->generate()};
            m_simulatorThread.run([&] { m_simulator = startSimulator(deviceType("ecg"), {.heart = heart}); });
        }
        m_recorder = m_simulator ? std::make_unique<EcgRecorder>(m_simulator->cable().port(), EcgDevice())
                                 : std::make_unique<EcgRecorder>(m_port->address(), m_device);
        QSettings().setValue("ecg/port", m_port->address());
        m_polls.start(100);
    }
    poll();
}

void RecordPage::setUpDevice()
{
    FormDialog dialog(this, "ecgDeviceDialog", Text::tr("The electrocardiograph"), Text::tr("Save"));
    QLineEdit* columns = newField("ecgColumns", m_device.columns.join(' '));
    addField(dialog.form(), Text::tr("The numbers of a line"), columns);
    dialog.addNote(Text::tr("Name each number's lead, in order. Write - for one that is no lead, such as a counter."));
    const auto rate = addNumber(dialog, "ecgRate", Text::tr("Lines a second"), {50, 2000}, m_device.rateHz);
    const auto scale =
        addNumber(dialog, "ecgScale", Text::tr("µV for each unit"), {0.001, 1e6}, 1000 * m_device.millivoltsPerUnit);
    const auto baud = addNumber(dialog, "ecgBaud", Text::tr("Baud rate"), {1200, 4e6}, m_device.baudRate);
    if (dialog.run([&] {
            m_device = {columns->text().replace(',', ' ').simplified().split(' ', Qt::SkipEmptyParts), rate(),
                        scale() / 1000, static_cast<int>(baud())};
        })) {
        QSettings saved;
        saved.setValue("ecg/columns", m_device.columns);
        saved.setValue("ecg/rate", m_device.rateHz);
        saved.setValue("ecg/scale", m_device.millivoltsPerUnit);
        saved.setValue("ecg/baud", m_device.baudRate);
    }
}

void RecordPage::start()
{
    if (m_recording->begin() && m_recorder) {
        m_recorder->start(m_length->currentData().toDouble());
        poll();
    }
}

void RecordPage::poll()
{
    if (m_isPolling) {
        return; // Storing runs an event loop of its own.
    }
    const QScopedValueRollback polling(m_isPolling, true);
    if (std::optional<Test> finished = m_recorder ? m_recorder->takeFinished() : std::nullopt) {
        if (finished->trials.empty()) {
            showText(m_outcome, Text::tr("It lasted under a second, so nothing was stored."));
        } else {
            m_recording->store(std::move(*finished));
        }
    }
    const QString problem =
        m_recorder ? m_recorder->problem() : Text::tr("Choose a port, or the simulator, and press Connect.");
    const bool isFree = !isRecording() && !m_recording->holdsRecording();
    QString status = problem;
    if (isVisible()) {
        const auto latest = std::make_shared<const Ecg>(m_recorder ? m_recorder->latest() : Ecg());
        std::vector<std::size_t> beats = findBeats(*latest);
        const QString rate = Text::tr("heart rate %1 a minute").arg(formatNumber(heartRate(beats, latest->rateHz), 0));
        if (problem.isEmpty()) {
            const QString activity =
                isRecording() ? Text::tr("Recording, %1 s").arg(formatNumber(m_recorder->recordedSeconds(), 0))
                              : Text::tr("Ready");
            status = joinPresent(
                {activity, rate, Text::tr("25 mm/s, 10 mm/mV"), simulationMark(m_recorder->isSimulated())}, " · ");
        }
        m_view->present({latest}, std::move(beats));
    }
    m_status->setWholeText(status);
    m_start->setEnabled(problem.isEmpty() && isFree);
    m_stop->setEnabled(isRecording());
    m_link->setText(m_recorder ? Text::tr("Dis&connect") : Text::tr("&Connect"));
    m_length->setEnabled(isFree);
    m_link->setEnabled(isFree);
    m_subjectBar->setLocked(!isFree);
    m_port->setEnabled(!m_recorder);
    m_setUp->setEnabled(!m_recorder);
    m_open->setVisible(!m_stored.id.isEmpty() && isFree);
}

void RecordPage::showStored(const StoredRecording& recording)
{
    m_stored = recording.outcome.test;
    if (!recording.isOfCurrentPatient) {
        report(describeStored(recording.outcome), "notice");
        return;
    }
    const QString cautions = (leadCautionsOf(recording.review) + inWords(m_stored.notes)).join(' ');
    report(Text::tr("Stored. %1. %2").arg(describeEcg(recording.review), cautions),
           cautions.isEmpty() ? "card" : "notice");
}

void RecordPage::report(const QString& message, const char* role)
{
    showText(m_outcome, message);
    setRole(m_outcome, role);
    poll();
}

bool RecordPage::mayLeave()
{
    if (m_isPolling) {
        return false;
    }
    if (isRecording()) {
        m_recorder->stop();
    }
    poll();
    return m_recording->mayLeave();
}

} // namespace pulmo::ui
