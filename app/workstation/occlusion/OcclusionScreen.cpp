#include "app/workstation/occlusion/OcclusionScreen.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QShortcut>

namespace pulmo::ui {
namespace {

using station::Activity;
using station::Driver;
using station::LinkState;

QString describeResult(const Review& review, Stage stage)
{
    const RintStage part = review.interrupter.stages[stage].value_or(RintStage());
    QStringList values;
    for (const Quantity quantity : principalQuantities) {
        if (const std::optional<double> value = part.statistics[quantity].average(review.test.rintReading.average)) {
            values << joinPresent({nameOf(quantity), formatValue(quantity, value),
                                   quantity == Quantity::Antiresonance ? unitName(quantity) : QString()},
                                  " ");
        }
    }
    QStringList lines = rintInterpretationOf(review);
    lines.removeLast(); // The reference values.
    QStringList rejected;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        if (occlusion.stage == stage && !occlusion.isAccepted()) {
            rejected << describeVerdict(occlusion) + '.';
        }
    }
    rejected.removeDuplicates();
    values.prepend(stage == Stage::Post && !values.isEmpty() ? nameOf(stage) : QString());
    values << simulationMark(review.test.simulated); // The result outlasts the link, and with it the badge.
    return joinPresent(lines << joinPresent(values, "  ·  ") << rejected.mid(0, 3).join(' '), "\n");
}

/// Adds what the driver does not know. `note` may be empty.
void completeRun(Test& test, const Preset& preset, const QString& note)
{
    if (Run* run = test.trials.at(0).run(); run != nullptr && run->setup) {
        run->setup->preset = preset.name;
    }
    test.rintReading = preset.reading;
    (test.notes << note).removeAll(QString());
}

} // namespace

OcclusionScreen::OcclusionScreen(Workspace& workspace)
    : m_workspace(workspace), m_subjectBar(new SubjectBar(workspace, TestKind::Interrupter)),
      m_recording(new RecordingSession(this, workspace, *m_subjectBar, "occlusions")),
      m_stationBar(new StationBar(workspace)), m_panel(new SettingsPanel(workspace)),
      m_studyBar(new StudyBar(workspace))
{
    setObjectName("sheet");
    for (QPushButton* button : {m_start, m_closeNow, m_stop}) {
        m_live->bar().addWidget(button);
    }
    auto* top = new QHBoxLayout;
    top->setContentsMargins(14, 8, 12, 8);
    top->setSpacing(22);
    top->addWidget(m_subjectBar, 1);
    top->addWidget(m_stationBar);
    auto* right = new QVBoxLayout;
    right->setContentsMargins(14, 8, 12, 6);
    right->setSpacing(4);
    right->addWidget(m_live, 1);
    right->addWidget(m_status);
    right->addWidget(newResultBar());
    auto* controls = new QWidget;
    auto* stack = new QVBoxLayout(controls);
    stack->setContentsMargins({});
    stack->setSpacing(0);
    stack->addWidget(m_studyBar);
    stack->addWidget(m_panel, 1);
    QWidget* side = newScrollingColumn(controls, "sidePane");
    side->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    side->setFixedWidth(400);
    auto* body = new QFrame;
    body->setObjectName("underRule");
    auto* columns = new QHBoxLayout(body);
    columns->setContentsMargins({});
    columns->setSpacing(0);
    columns->addWidget(side);
    columns->addLayout(right, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(body, 1);

    // A button's own shortcut would wait a tenth of a second for its animation.
    new QShortcut(Qt::Key_F9, this, m_start, &QPushButton::click);
    (new QShortcut(Qt::Key_F8, this, m_closeNow, &QPushButton::click))->setAutoRepeat(false);
    connect(m_start, &QPushButton::clicked, this, &OcclusionScreen::start);
    connect(m_closeNow, &QPushButton::pressed, this, &OcclusionScreen::closeNow);
    connect(m_stop, &QPushButton::pressed, this, &OcclusionScreen::stop);
    const auto followPanel = [this] {
        m_stationBar->setInterval(m_panel->current().settings.intervalUs);
        m_stationBar->simulateRealShutter(m_panel->current().hasRealShutter);
    };
    connect(m_panel, &SettingsPanel::changed, this, followPanel);
    followPanel();
    m_studyBar->onChanged = [this] {
        const std::optional<Preset> step = m_studyBar->preset();
        if (step) {
            m_panel->impose(*step);
        }
        m_panel->setEnabled(!step && !isRecording());
    };
    connect(m_subjectBar, &SubjectBar::subjectChosen, this, [this](std::optional<double> heightCm) {
        m_stationBar->sizeSimulator(heightCm);
        if (!m_recording->holdsRecording() && !m_isPolling) {
            report({}); // The last result must not stand under another name.
            m_live->lastClosure().hide();
        }
    });
    connect(m_stationBar, &StationBar::reported, this, &OcclusionScreen::report);
    connect(m_stationBar, &StationBar::linkSwitched, this, [this] {
        if (station::Session* session = m_stationBar->session()) {
            session->wakeOnClosure(
                [this] { QMetaObject::invokeMethod(this, &OcclusionScreen::poll, Qt::QueuedConnection); });
            m_frames.start();
        } else {
            m_frames.stop();
        }
        poll();
    });
    m_frames.setTimerType(Qt::PreciseTimer);
    m_frames.setInterval(32);
    connect(&m_frames, &QTimer::timeout, this, &OcclusionScreen::poll);
    qApp->installEventFilter(this);
    report({});
    showStatus({});
}

QWidget* OcclusionScreen::newResultBar()
{
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins({});
    layout->addWidget(m_result, 1);
    for (QPushButton* button : {m_open, m_recording->retryButton(), m_recording->rescueButton()}) {
        layout->addWidget(button, 0, Qt::AlignVCenter);
    }
    connect(m_open, &QPushButton::clicked, this,
            [this] { emit m_workspace.showRequested(m_stored.patientId, m_stored.id); });
    connect(m_recording, &RecordingSession::stored, this, &OcclusionScreen::showStored);
    connect(m_recording, &RecordingSession::held, this, &OcclusionScreen::report);
    connect(m_recording, &RecordingSession::savedAsFile, this, [this](const QString& message) {
        report(message);
        poll();
    });
    return bar;
}

bool OcclusionScreen::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // This event comes first, whether or not a shortcut or a dialog then takes the key.
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (isKey && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        stop();
    }
    return false;
}

void OcclusionScreen::showEvent(QShowEvent* /*event*/)
{
    m_live->present({}); // In the colours of the moment.
}

void OcclusionScreen::command(const std::function<void(Driver&)>& work)
{
    if (station::Session* session = m_stationBar->session()) {
        session->command(work);
    }
}

void OcclusionScreen::start()
{
    m_start->setFocus(); // Takes in a number that was typed and not yet entered.
    if (m_isReplay) {
        m_recording->beginUnassigned();
    } else if (!beginRecording()) {
        return;
    }
    m_preset = m_studyBar->preset().value_or(m_panel->current());
    std::function<void(Test)> save = [](const Test& /*part*/) {};
    if (!m_isReplay) {
        save = [saveIt = m_recording->saveAsItGoes(m_studyBar->slot()), preset = m_preset,
                note = m_stationBar->failedCheckNote()](Test part) {
            completeRun(part, preset, note);
            saveIt(std::move(part));
        };
    }
    bool hasStarted = false;
    const OcclusionOptions options = m_preset.reading.optionsFor(std::nullopt); // Only the fit needs the height.
    command([&](Driver& driver) {
        driver.onRecorded = save;
        hasStarted = driver.start(m_preset.settings, options);
    });
    if (!hasStarted) {
        m_recording->dropSaved();
    }
    m_live->lastClosure().begin(m_preset.reading, m_preset.settings.enoughAccepted);
    report(hasStarted ? QString() : tr("The station is not ready yet. Start again when the link is live."));
    poll();
    m_stop->setFocus();
}

bool OcclusionScreen::beginRecording()
{
    const auto direct = [this] {
        m_recording->redirect(m_studyBar->directed(m_recording->destination(), m_isSimulated));
    };
    return m_recording->begin() && guarded(this, direct);
}

void OcclusionScreen::closeNow()
{
    bool hasAsked = false;
    command([&](Driver& driver) { hasAsked = driver.closeNow(); });
    if (!hasAsked) {
        emit m_workspace.announced(tr("Not now: the valve stays open for half a second between closures."));
    }
}

void OcclusionScreen::stop()
{
    command([](Driver& driver) { driver.stop(); });
}

void OcclusionScreen::poll()
{
    if (m_isPolling) {
        return; // Storing and messages run event loops of their own.
    }
    const QScopedValueRollback polling(m_isPolling, true);
    station::Session* session = m_stationBar->session();
    station::Session::News news = session != nullptr ? session->look() : station::Session::News();
    try {
        m_stationBar->follow(news);
    } catch (const Error& error) {
        report(error.message());
    }
    if (m_stationBar->session() == nullptr) {
        news.status = {}; // A replay has just ended.
    }
    if (news.judged) {
        m_live->lastClosure().present(*news.judged);
    }
    showStatus(news.status);
    if (isVisible()) {
        m_live->present(news);
    }
    for (Test& test : news.finished) {
        take(std::move(test));
    }
    m_subjectBar->setLocked(isRecording() || m_recording->holdsRecording());
}

void OcclusionScreen::showStatus(const station::DriverStatus& status)
{
    const bool isBusy = status.activity != Activity::Watching || m_stationBar->isChecking();
    const bool isLive = status.link == LinkState::Streaming;
    m_isReplay = status.isReplay;
    m_start->setEnabled(isLive && !isBusy && !m_recording->holdsRecording());
    m_closeNow->setEnabled(isLive && status.activity == Activity::Running);
    m_stop->setEnabled(m_stationBar->session() != nullptr);
    m_studyBar->setEnabled(!isBusy && !m_recording->holdsRecording());
    m_panel->setEnabled(!isBusy && !m_studyBar->preset());
    m_stationBar->setEnabled(!isBusy);
    m_isSimulated = status.identity.isSimulator();
    m_subjectBar->setSimulated(m_isSimulated);
    setRole(m_status, status.problem.isEmpty() && !m_stationBar->hasFailedCheck() ? "quiet" : "error");
    if (const QString text = describe(status); text != m_status->text()) {
        m_status->setWholeText(text);
    }
}

QString OcclusionScreen::describe(const station::DriverStatus& status) const
{
    const bool isRunning = status.activity == Activity::Running;
    if (status.link == LinkState::Off) {
        return tr("Choose a device, and switch its link on.");
    }
    if (status.link == LinkState::Searching) {
        return joinPresent(
            {status.problem.isEmpty() ? tr("Looking for the station…") : status.problem,
             isRunning ? tr("What was recorded is kept; the run goes on when the link is back.") : QString()},
            " ");
    }
    if (status.activity == Activity::Measuring) {
        return tr("Measuring…");
    }
    const QString lost = status.lostSamples > 0 ? tr("Samples lost: %1.").arg(status.lostSamples) : QString();
    if (!isRunning) {
        return joinPresent(
            {tr("Ready: %1.").arg(joinPresent({status.identity.model, status.identity.serial}, " ").simplified()),
             m_stationBar->describeCalibration(), lost},
            " ");
    }
    QString progress = tr("Closed in %1 of %2.").arg(status.trains).arg(m_preset.settings.breaths);
    if (m_preset.settings.trigger == TriggerMode::Manual) {
        progress = tr("Closures: %1. Stop ends the run.").arg(status.trains);
    } else if (m_preset.settings.enoughAccepted > 0) {
        progress = tr("Closed in %1 of %2 at most.").arg(status.trains).arg(m_preset.settings.breaths);
    }
    return joinPresent(
        {status.problem, m_recording->savingProblem(),
         status.breath > 0 ? tr("Breath %1.").arg(status.breath) : tr("Waiting for a breath in."), progress,
         status.lastDelayS ? tr("Trigger delay %1 ms.").arg(formatNumber(1000 * *status.lastDelayS, 1)) : QString(),
         status.missedBreaths > 0 ? tr("Breaths that did not reach the trigger: %1.").arg(status.missedBreaths)
                                  : QString(),
         lost},
        " ");
}

void OcclusionScreen::take(Test test)
{
    if (test.trials.empty()) {
        m_recording->dropSaved();
        report(tr("The run ended before any closure, so there was nothing to store."));
        return;
    }
    completeRun(test, m_preset, m_stationBar->failedCheckNote());
    m_recording->store(std::move(test));
}

void OcclusionScreen::showStored(const StoredRecording& recording)
{
    const ImportOutcome& outcome = recording.outcome;
    m_stored = {.id = outcome.test.id, .patientId = outcome.test.patientId};
    if (!outcome.patient || recording.isOfCurrentPatient) {
        const Stage stage = m_recording->destination().stage;
        report(joinPresent({describeResult(recording.review, stage), outcome.caution}, "\n"));
    } else {
        report(describeStored(outcome));
    }
    m_open->show();
    poll();
}

void OcclusionScreen::report(const QString& message)
{
    showText(m_result, message);
    m_open->hide();
}

bool OcclusionScreen::mayLeave()
{
    if (m_isPolling) {
        return false;
    }
    stop();
    poll();
    return m_recording->mayLeave();
}

} // namespace pulmo::ui
