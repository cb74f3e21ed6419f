#include "app/workstation/spirometry/SpirometryScreen.h"

#include "app/workstation/recording/DoseDialog.h"
#include "app/workstation/review/TestDialogs.h"
#include "core/clinic/lab/Lab.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "devices/spirometers/CapturedTest.h"
#include "reports/tables/SyringeLog.h"
#include "reports/wording/Coaching.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"
#include <QRadioButton>
#include <QScopedValueRollback>
#include <QSettings>
#include <QShortcut>

namespace pulmo::ui {

namespace {

/// A test with no trials yet, of the subject as they are today.
Test emptyTestOf(const LabSubject& subject, Clinic& clinic)
{
    const Patient patient = subject.patient.value_or(Patient());
    const Timestamp now = Timestamp::now();
    return {.takenAt = now,
            .body = Demographics{.heightCm = subject.heightCm}.filledFrom(patient.body),
            .ageYears = patient.birthDate.isValid() ? decimalAge(patient.birthDate, now.date) : subject.ageYears,
            .reading = clinic.settings().reading};
}

CaseFile emptyCaseOf(const LabSubject& subject, bool isSimulated, Clinic& clinic)
{
    CaseFile file;
    file.review = review(emptyTestOf(subject, clinic));
    file.review.test.simulated = isSimulated;
    file.patient = subject.patient;
    if (subject.patient) {
        file.timeline = clinic.testsOf(subject.patientId());
    }
    return file;
}

} // namespace

SpirometryScreen::SpirometryScreen(Workspace& workspace)
    : m_workspace(workspace), m_subjectBar(new SubjectBar(workspace, TestKind::Spirometry)),
      m_recording(new RecordingSession(this, workspace, *m_subjectBar, "trial")), m_panel(new SensorPanel(workspace))
{
    setObjectName("sheet");
    auto* top = new QHBoxLayout;
    top->setContentsMargins(14, 8, 12, 8);
    top->setSpacing(6);
    top->addWidget(m_subjectBar, 1);
    top->addWidget(m_override);
    top->addWidget(m_open);
    auto* body = new QFrame;
    body->setObjectName("underRule");
    auto* columns = new QHBoxLayout(body);
    columns->setContentsMargins({});
    columns->setSpacing(0);
    columns->addWidget(newSide());
    columns->addLayout(newStage(), 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_visit);
    layout->addWidget(body, 1);

    new QShortcut(Qt::Key_F9, this, m_start, &QPushButton::click);
    new QShortcut(Qt::Key_Escape, this, m_stop, &QPushButton::click);
    connect(m_start, &QPushButton::clicked, this, &SpirometryScreen::start);
    connect(m_stop, &QPushButton::clicked, this, &SpirometryScreen::stop);
    connect(m_recording, &RecordingSession::stored, this, &SpirometryScreen::showStored);
    connect(m_recording, &RecordingSession::held, this, [this](const QString& message) { report(message, "error"); });
    connect(m_recording, &RecordingSession::savedAsFile, this, [this](const QString& message) {
        report(message);
        poll();
    });
    connect(m_open, &QPushButton::clicked, this, [this] {
        const Destination now = m_subjectBar->current();
        emit m_workspace.showRequested(now.subject.patientId(), now.testId);
    });
    connect(m_override, &QPushButton::clicked, this, [this] {
        guarded(this, [this] {
            const Review test = m_workspace.clinic().open(m_subjectBar->current().testId).review;
            if (overrideTrial(this, m_workspace.clinic(), test, test.trials.size() - 1)) {
                report({});
                emit m_workspace.changed();
                showSoFar();
            }
        });
    });
    connect(m_forChild, &QCheckBox::toggled, this, [this](bool checked) { m_view->showCandles(checked); });
    connect(m_sound, &QCheckBox::clicked, this, [this](bool checked) {
        QSettings().setValue("spirometry/sound", checked);
        if (checked) {
            m_chimes->play(1);
        }
    });
    connect(m_exercise, &QButtonGroup::idClicked, this, [this] {
        report({});
        showSoFar();
    });
    connect(m_logged, &QComboBox::activated, this, &SpirometryScreen::showSoFar);
    connect(m_subjectBar, &SubjectBar::destinationChanged, this, &SpirometryScreen::showSoFar);
    connect(m_subjectBar, &SubjectBar::subjectChosen, this, [this] {
        const LabSubject subject = m_subjectBar->current().subject;
        m_forChild->setChecked(subject.ageYears.value_or(30) < 10);
        m_view->resetCandles();
        if (!m_isPolling) {
            report({}); // The last verdict must not stand under another name.
        }
    });
    connect(m_panel, &SensorPanel::sessionChanged, this, &SpirometryScreen::takeSession);
    connect(m_panel, &SensorPanel::failed, this, [this](const QString& message) { report(message, "error"); });
    connect(&m_polls, &QTimer::timeout, this, &SpirometryScreen::poll);
    // Samples that arrive together, or during a frame, are drawn together.
    m_frame.setSingleShot(true);
    m_frame.setTimerType(Qt::PreciseTimer);
    connect(&m_frame, &QTimer::timeout, this, &SpirometryScreen::drawLive);
    report({});
    poll();
}

QWidget* SpirometryScreen::newSide()
{
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(12, 10, 12, 8);
    column->addWidget(m_panel);
    column->addSpacing(10);
    column->addWidget(newLabel(tr("Record"), "heading"));
    for (const auto& [text, name] : {std::pair{tr("F&orced manoeuvre (FVC)"), "forced"},
                                     {tr("S&low manoeuvre (VC)"), "slow"},
                                     {tr("Ma&ximum ventilation (MVV)"), "mvv"},
                                     {tr("S&yringe check (3 L)"), "syringe"}}) {
        auto* choice = new QRadioButton(text);
        choice->setObjectName(name);
        m_exercise->addButton(choice, static_cast<int>(m_exercise->buttons().size()));
        column->addWidget(choice);
    }
    m_exercise->button(0)->setChecked(true);
    m_forChild->setObjectName("forChild");
    m_sound->setObjectName("sound");
    m_sound->setChecked(QSettings().value("spirometry/sound", true).toBool());
    m_logged->setObjectName("loggedDevice");
    m_logged->setAccessibleName(tr("Whose syringe checks are shown"));
    column->addSpacing(6);
    column->addWidget(m_forChild);
    column->addWidget(m_sound);
    column->addWidget(m_logged);
    column->addStretch();
    QWidget* scrolling = newScrollingColumn(side, "sidePane");
    scrolling->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    scrolling->setFixedWidth(296);
    return scrolling;
}

QLayout* SpirometryScreen::newStage()
{
    m_timer->setObjectName("blowTimer");
    m_cue->setFixedHeight(38);
    m_timer->setFixedSize(190, 38); // A label that could change its size would have each frame laid out anew.
    m_timer->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* bar = new QHBoxLayout;
    bar->setSpacing(8);
    bar->addWidget(m_cue, 1);
    bar->addWidget(m_timer);
    bar->addSpacing(10);
    bar->addWidget(m_start);
    bar->addWidget(m_stop);
    auto* result = new QHBoxLayout;
    result->addWidget(m_verdict, 1);
    result->addWidget(m_recording->retryButton());
    result->addWidget(m_recording->rescueButton());
    auto* stage = new QVBoxLayout;
    stage->setContentsMargins(14, 8, 12, 6);
    stage->setSpacing(6);
    stage->addLayout(bar);
    stage->addWidget(m_view, 1);
    stage->addLayout(result);
    stage->addWidget(m_grade);
    stage->addWidget(m_fatigue);
    return stage;
}

void SpirometryScreen::showEvent(QShowEvent* /*event*/)
{
    showSoFar();
}

void SpirometryScreen::choosePatient(const QString& patientId)
{
    m_workspace.currentPatient().open(patientId);
    if (!isRecording() && !m_recording->holdsRecording()) {
        m_exercise->button(0)->setChecked(true);
        m_subjectBar->choose();
    }
}

bool SpirometryScreen::isRecording()
{
    return m_panel->session() != nullptr && m_panel->session()->live();
}

void SpirometryScreen::takeSession()
{
    m_polls.stop();
    if (LiveSession* session = m_panel->session()) {
        session->onSamples = [this] {
            if (!m_frame.isActive()) {
                m_frame.start(4);
            }
        };
        m_polls.start(100);
    }
    poll();
}

void SpirometryScreen::start()
{
    if (exercise() == Exercise::Syringe) {
        m_recording->beginUnassigned();
    } else if (!m_recording->begin()) {
        return;
    }
    if (m_panel->session() == nullptr) {
        return;
    }
    try {
        const Destination& destination = m_recording->destination();
        const Test test = emptyTestOf(destination.subject, m_workspace.clinic());
        if (exercise() == Exercise::Syringe) {
            m_panel->session()->start(exercise(), std::nullopt);
        } else {
            const Ambient room = m_panel->ambient();
            m_panel->session()->start(exercise(), room, m_panel->settleExpiredGas());
        }
        m_panel->simulate(
            exercise(), Lab(m_workspace.clinic())
                            .lungsToSimulate(destination.subject.patient.value_or(Patient()), test, destination.stage));
        m_chimes->reset();
        m_subjectBar->setLocked(true);
        m_verdict->setEnabled(false); // Hiding it would move the curves.
    } catch (const Error& error) {
        report(error.message(), "error");
    }
    poll();
}

void SpirometryScreen::stop()
{
    if (m_panel->session() != nullptr) {
        m_panel->session()->stop();
    }
    poll();
}

void SpirometryScreen::poll()
{
    if (m_isPolling) {
        return; // Storing and messages run event loops of their own.
    }
    const QScopedValueRollback polling(m_isPolling, true);
    LiveSession* session = m_panel->session();
    if (std::optional<Capture> capture = session != nullptr ? session->takeFinished() : std::nullopt) {
        guarded(this, [&] { take(std::move(*capture)); });
    }
    const bool isBusy = isRecording();
    const bool isReady = session != nullptr && session->problem().isEmpty();
    m_panel->follow();
    m_panel->setEnabled(!isBusy);
    m_subjectBar->setLocked(isBusy || m_recording->holdsRecording());
    if (isReady) {
        m_subjectBar->setSimulated(session->sensor().identity().simulated);
    }
    for (QAbstractButton* choice : m_exercise->buttons()) {
        choice->setEnabled(!isBusy && !m_recording->holdsRecording());
    }
    m_start->setEnabled(isReady && !isBusy && !m_recording->holdsRecording());
    m_stop->setEnabled(isBusy);
    m_override->setEnabled(m_open->isEnabled() && !isBusy);
    if (!isBusy) {
        showIdleCue();
    }
}

void SpirometryScreen::showIdleCue()
{
    const LiveSession* session = m_panel->session();
    const int waitS = secondsLeftToWait(m_subjectBar->current().bronchodilator, QTime::currentTime()).value_or(0);
    QString cue = tr("Ready");
    const char* role = "cue";
    if (session == nullptr) {
        cue = tr("Connect a sensor");
    } else if (!session->problem().isEmpty()) {
        cue = tr("The sensor is not ready");
    } else if (waitS > 0 && exercise() != Exercise::Syringe) {
        cue = tr("Post trials in %1").arg(formatCountdown(waitS));
    } else if (!m_goal.isEmpty()) {
        cue = m_goal;
        role = "goal";
    }
    m_cue->setWholeText(cue);
    setRole(m_cue, role);
    m_timer->clear();
}

void SpirometryScreen::drawLive()
{
    if (!isRecording()) {
        return;
    }
    const LiveBreath& live = m_panel->session()->live().value();
    if (const int tones = m_chimes->tonesDue(live); tones > 0 && m_sound->isChecked()) {
        m_chimes->play(tones);
    }
    if (!isVisible()) {
        return;
    }
    if (const QString cue = describeCue(live); cue != m_cue->text()) {
        m_cue->setWholeText(cue);
        setRole(m_cue, live.cue() == Cue::Emptied || live.cue() == Cue::Rest ? "goal" : "cue");
    }
    m_timer->setText(live.start()
                         ? QString("%1 L   %2 s").arg(formatNumber(live.blownL(), 2), formatNumber(live.blownS(), 1))
                         : QString());
    m_view->showLive(live);
}

void SpirometryScreen::showSoFar()
{
    if (!isVisible() || isRecording()) {
        return;
    }
    const bool isSyringe = exercise() == Exercise::Syringe;
    const Destination now = m_subjectBar->current();
    m_forChild->setVisible(exercise() == Exercise::Forced);
    m_sound->setVisible(!isSyringe);
    m_open->setEnabled(!now.testId.isEmpty());
    m_override->setEnabled(m_open->isEnabled());
    guarded(this, [&] {
        Clinic& clinic = m_workspace.clinic();
        m_visit->present(now.subject.patientId());
        const QString connected =
            m_panel->session() != nullptr ? m_panel->session()->sensor().identity().serial : QString();
        const QString logged =
            sender() == m_logged || connected.isEmpty() ? m_logged->currentData().toString() : connected;
        QStringList devices = Lab(clinic).checkedDevices() << connected;
        devices.removeAll(QString());
        devices.removeDuplicates();
        m_logged->clear();
        for (const QString& device : std::as_const(devices)) {
            m_logged->addItem(tr("The log of %1").arg(device), device);
        }
        m_logged->setCurrentIndex(std::max(0, m_logged->findData(logged)));
        m_logged->setVisible(isSyringe && !devices.isEmpty());

        const bool isSimulated = !connected.isEmpty() && m_panel->session()->sensor().identity().simulated;
        const CaseFile file =
            now.testId.isEmpty() ? emptyCaseOf(now.subject, isSimulated, clinic) : clinic.open(now.testId);
        const Manoeuvre manoeuvre = manoeuvreOf(exercise());
        const bool hasTrials = !isSyringe && file.review.stages[now.stage];
        const QString setup = connected.isEmpty() ? QString() : m_panel->session()->sensor().identity().setup;
        if (isSyringe) {
            m_goal = Lab(clinic).passedToday(connected, setup) == true ? tr("Today's check has passed") : QString();
        } else {
            m_goal = hasEnoughTrials(file.review, now.stage, manoeuvre) ? tr("Acceptable and repeatable") : QString();
        }
        constexpr int checksShown = 120;
        if (isSyringe) {
            m_view->showChecks(Lab(clinic).syringeChecks(m_logged->currentData().toString(), checksShown));
        } else {
            m_view->showTest(file, now.stage, exercise(), m_lastVisit.before(file, clinic));
        }
        showText(m_grade, hasTrials ? describeQuality(file.review, now.stage) + ' ' +
                                          nextStepOf(file.review, now.stage, manoeuvre)
                                    : QString());
        showText(m_fatigue, hasTrials ? fatigueWarningOf(file.review, now.stage, manoeuvre) : QString());
    });
}

void SpirometryScreen::take(Capture capture)
{
    const SensorIdentity sensor = m_panel->session()->sensor().identity();
    if (exercise() == Exercise::Syringe) {
        const SyringeResult result = checkSyringe(capture.recording);
        if (result.strokes.empty() || !capture.flaw.isEmpty()) {
            report(tr("Nothing was logged. %1")
                       .arg(capture.flaw.isEmpty() ? tr("The syringe was not emptied through the sensor.")
                                                   : inWords(capture.flaw)),
                   "error");
        } else {
            Lab(m_workspace.clinic())
                .logSyringeCheck({sensor.serial, sensor.setup, {}, {}, sensor.simulated, std::move(capture.recording)});
            report(describeCheck(result), result.outcome() == SyringeOutcome::Passed ? "card" : "error");
        }
        m_panel->showCheck();
        showSoFar();
        return;
    }
    const QString note = inWords(capture.note);
    const Stage stage = m_recording->destination().stage;
    std::optional<Test> blown = testOfCapture(std::move(capture), sensor, stage, manoeuvreOf(exercise()));
    if (!blown) {
        report(joinPresent({tr("There was no such manoeuvre in the recording, so nothing was stored."), note}, " "),
               "notice");
        showSoFar();
        return;
    }
    m_recording->store(std::move(*blown), [sensor](Test& test, Clinic& clinic) {
        test.reading = clinic.settings().reading;
        (test.notes << syringeCheckNote(clinic, sensor)).removeAll(QString());
    });
}

void SpirometryScreen::showStored(const StoredRecording& recording)
{
    const QString advice = adviceOn(recording.review, recording.trial).join(' ');
    if (recording.isOfCurrentPatient) {
        const QString remarks = joinPresent({advice, recording.outcome.caution}, "\n");
        report(joinPresent({verdictOf(recording.review, recording.trial), remarks}, "\n"),
               remarks.isEmpty() ? "card" : "notice");
    } else {
        report(describeStored(recording.outcome), "notice");
    }
    if (!advice.isEmpty()) {
        m_view->resetCandles();
    }
    m_subjectBar->join(m_recording->destination(), recording.outcome.test.id);
    poll();
}

void SpirometryScreen::report(const QString& message, const char* role)
{
    showText(m_verdict, message);
    setRole(m_verdict, role);
    m_verdict->setEnabled(true);
}

bool SpirometryScreen::mayLeave()
{
    if (m_isPolling) {
        return false;
    }
    stop();
    return m_recording->mayLeave();
}

} // namespace pulmo::ui
