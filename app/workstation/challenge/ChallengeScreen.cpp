#include "app/workstation/challenge/ChallengeScreen.h"

#include "app/workstation/challenge/ChallengeDialogs.h"
#include "app/workstation/common/Background.h"
#include "app/workstation/recording/DoseDialog.h"
#include "app/workstation/review/TestDialogs.h"
#include "core/clinic/challenge/ChallengeSchedules.h"
#include "core/kinds/challenge/SimulatedAirways.h"
#include "core/records/notices/Notice.h"
#include "reports/kinds/challenge/ChallengeText.h"

#include <QScopedValueRollback>
#include <QSettings>
#include <QShortcut>

namespace pulmo::ui {
namespace {

bool hasPatientNotCleared(Clinic& clinic)
{
    try {
        return std::ranges::any_of(ChallengeRuns(clinic).unfinished(),
                                   [](const OpenChallenge& open) { return challengeOf(open.test).hasProvoked(); });
    } catch (const Error&) {
        return false; // An archive that cannot be read must not hold the user in it.
    }
}

} // namespace

ChallengeScreen::ChallengeScreen(Workspace& workspace)
    : m_workspace(workspace), m_subjectBar(new SubjectBar(workspace, TestKind::Challenge))
{
    buildLayout();
    const auto onClick = [this](QPushButton* button, const std::function<void()>& work) {
        connect(button, &QPushButton::clicked, this, [this, work] { act(work); });
    };
    const auto onStep = [this](const std::function<void(ChallengeRuns&)>& step) {
        return [this, step] { act([&] { runChallengeStep(m_workspace.clinic(), step); }); };
    };
    onClick(m_start, [this] { start(); });
    onClick(m_editSchedules, [this] {
        editChallengeSchedules(this, m_workspace.clinic());
        listSchedules();
    });
    onClick(m_type, [this] { askTypedValue(this, m_workspace.clinic(), m_file); });
    onClick(m_give, [this] { askToGive(this, m_workspace.clinic(), m_file); });
    onClick(m_relieve, [this] { relieve(); });
    onClick(m_end, [this] { askToEnd(this, m_workspace.clinic(), m_file); });
    onClick(m_discard, [this] { m_unstored = {}; });
    connect(m_retry, &QPushButton::clicked, this, &ChallengeScreen::storeRecording);
    connect(m_measure, &QPushButton::clicked, this, &ChallengeScreen::measure);
    connect(m_finish, &QPushButton::clicked, this, &ChallengeScreen::finishRecording);
    connect(m_stop, &QPushButton::clicked, this, &ChallengeScreen::stop);
    connect(m_endGiving, &QPushButton::clicked, this,
            onStep([this](ChallengeRuns& runs) { runs.endGiving(m_file.review.test); }));
    connect(m_rest, &QAction::triggered, this,
            onStep([this](ChallengeRuns& runs) { runs.beginRecovery(m_file.review.test, {}); }));
    connect(m_takeBack, &QAction::triggered, this, [this] { act([this] { takeBack(); }); });
    connect(m_override, &QAction::triggered, this, [this] {
        act([this] { overrideTrial(this, m_workspace.clinic(), m_file.review, m_file.review.trials.size() - 1); });
    });
    connect(m_open, &QPushButton::clicked, this,
            [this] { emit m_workspace.showRequested(m_file.review.test.patientId, m_file.review.test.id); });
    connect(m_schedule, &QComboBox::activated, this, [this] {
        QSettings().setValue("challenge/schedule", m_schedule->currentText());
        guarded(this, [this] {
            load({});
            present();
        });
    });
    for (const auto& [key, button] :
         {std::pair{Qt::Key_F9, m_measure}, {Qt::Key_Escape, m_finish}, {Qt::Key_F8, m_give}, {Qt::Key_F12, m_stop}}) {
        (new QShortcut(key, this, button, &QPushButton::click))->setAutoRepeat(false);
    }
    // It also tells of every change in the archive.
    connect(m_subjectBar, &SubjectBar::destinationChanged, this, &ChallengeScreen::reload);
    connect(&m_ticks, &QTimer::timeout, this, &ChallengeScreen::showCountdown);
    report({});
}

void ChallengeScreen::showEvent(QShowEvent* /*event*/)
{
    guarded(this, [this] { listSchedules(); });
    reload();
}

void ChallengeScreen::listSchedules()
{
    m_schedules = ChallengeSchedules(m_workspace.clinic()).all();
    m_schedule->clear();
    for (const ChallengeSchedule& schedule : m_schedules) {
        m_schedule->addItem(inWords(schedule.name));
    }
    m_schedule->setCurrentIndex(std::max(0, m_schedule->findText(QSettings().value("challenge/schedule").toString())));
}

void ChallengeScreen::reload()
{
    if (!isVisible() || m_isActing || isRecording() || m_unstored.recorded || m_schedules.empty()) {
        return;
    }
    guarded(this, [this] {
        const QString patientId = m_subjectBar->current().subject.patientId();
        const std::vector<OpenChallenge> open = ChallengeRuns(m_workspace.clinic()).unfinished();
        const auto own = std::ranges::find(open, patientId, [](const OpenChallenge& one) { return one.patient.id; });
        const Test& shown = m_file.review.test;
        if (shown.patientId != patientId) {
            report({}); // The last verdict must not stand under another name.
        }
        if (own == open.end()) {
            // One that has just been ended stays in view.
            const bool stays = shown.patientId == patientId && m_workspace.clinic().hasTest(shown.id);
            load(stays ? QString(shown.id) : QString());
        } else if (own->test.id != shown.id || own->test.revision != shown.revision) {
            load(own->test.id);
        }
        if (m_file.review.test.patientId != patientId || m_file.review.test.withdrawn) {
            load({});
        }
        present();
    });
}

void ChallengeScreen::load(const QString& testId)
{
    // If opening fails, no other patient's challenge is left to act on.
    CaseFile file;
    const auto show = qScopeGuard([&] {
        m_file = std::move(file);
        m_review = challengeReviewOf(m_file.review);
    });
    if (!testId.isEmpty()) {
        const QScopedValueRollback acting(m_isActing, true);
        const SessionToken sessionToken = m_workspace.clinic().sessionToken();
        runWithoutInput([&] { file = Clinic(sessionToken).open(testId); });
    }
}

void ChallengeScreen::chooseInstrument()
{
    const auto chosen = static_cast<std::size_t>(m_schedule->currentIndex());
    const bool hasTest = !m_file.review.test.id.isEmpty();
    const ChallengeIndex index = hasTest ? m_review.schedule().index : m_schedules.at(chosen).index;
    Instrument*& instrument = m_instruments[index];
    if (instrument == nullptr) {
        instrument = index == ChallengeIndex::Fev1 ? newSpirometer(m_workspace) : newInterrupter(m_workspace);
        m_curves->addWidget(instrument, 1);
        if (QWidget* panel = instrument->sidePanel()) {
            m_sideColumn->insertWidget(0, panel);
        }
        connect(instrument, &Instrument::stateChanged, this, &ChallengeScreen::enableControls);
        connect(instrument, &Instrument::failed, this, [this](const QString& message) { report(message, "error"); });
        connect(instrument, &Instrument::recorded, this, [this](const Test& recorded) {
            m_unstored.recorded = recorded;
            storeRecording();
        });
    }
    m_instrument = instrument;
    for (const auto& entry : m_instruments) {
        entry.second->setVisible(entry.second == m_instrument);
    }
    m_side->setVisible(m_instrument->sidePanel() != nullptr);
}

void ChallengeScreen::act(const std::function<void()>& work)
{
    if (m_isActing) {
        return;
    }
    {
        const QScopedValueRollback acting(m_isActing, true);
        report({});
        guarded(this, work);
    }
    enableControls();
    emit m_workspace.changed();
}

/// False if the user cancels, or says that somebody else is at the instrument.
bool ChallengeScreen::confirmSubject()
{
    const QString patientId = m_file.review.test.patientId;
    const std::optional<Destination> chosen = m_subjectBar->destination();
    return chosen && chosen->subject.patientId() == patientId && m_file.review.test.patientId == patientId;
}

void ChallengeScreen::start()
{
    const ChallengeSchedule schedule = m_schedules.at(static_cast<std::size_t>(m_schedule->currentIndex()));
    if (const std::optional<Destination> chosen = m_subjectBar->destination()) {
        const LabSubject& subject = chosen->subject;
        ChallengeRuns(m_workspace.clinic()).start(subject.patientId(), schedule, subject.heightCm, subject.ageYears);
    }
}

void ChallengeScreen::measure()
{
    if (m_isActing || !confirmSubject() || !isUnderWay() || !m_instrument->isReady()) {
        return;
    }
    report({});
    try {
        const Test& test = m_file.review.test;
        requireSameReality(test, m_file.person(), m_instrument->isSimulated());
        m_unstored = {test.id, static_cast<int>(m_review.challenge.steps.size()) - 1};
        const auto reactivity = static_cast<Reactivity>(m_reactivity->currentIndex());
        m_instrument->start(m_file, simulatedFall(m_review.challenge, reactivity));
    } catch (const Error& error) {
        report(error.message(), "error");
    }
    enableControls();
}

void ChallengeScreen::finishRecording()
{
    if (m_instrument != nullptr) {
        m_instrument->finish();
    }
}

void ChallengeScreen::storeRecording()
{
    if (!m_unstored.recorded) {
        return;
    }
    if (m_isActing) {
        QTimer::singleShot(100, this, &ChallengeScreen::storeRecording);
        return;
    }
    act([this] {
        const Unstored unstored = m_unstored;
        try {
            runChallengeStep(m_workspace.clinic(), [&](ChallengeRuns& runs) {
                runs.addRecording(unstored.testId, unstored.step, *unstored.recorded);
            });
        } catch (const std::exception& error) {
            report(tr("The recording is not stored yet, and is kept until you store or discard it. %1")
                       .arg(QString::fromUtf8(error.what())),
                   "error");
            return;
        }
        m_unstored = {};
        load(unstored.testId);
        const QString advice = adviceOnLastTrial(m_file.review);
        report(joinPresent({describeLastTrial(m_file.review), advice}, " "), advice.isEmpty() ? "card" : "notice");
        present();
    });
}

void ChallengeScreen::stop()
{
    const QString testId = m_file.review.test.id;
    finishRecording();
    act([&] { runChallengeStep(m_workspace.clinic(), [&](ChallengeRuns& runs) { runs.stop(testId); }); });
}

void ChallengeScreen::relieve()
{
    Clinic& clinic = m_workspace.clinic();
    askDose(this, clinic, m_file.person().label(), {}, [&](const Bronchodilator& dose) {
        // Whatever has changed meanwhile, a drug that was given must be recorded.
        runChallengeStep(clinic, [&](ChallengeRuns& runs) { runs.beginRecovery(m_file.review.test.id, dose); });
    });
}

void ChallengeScreen::takeBack()
{
    const QString name = stepName(m_review.challenge, m_review.challenge.steps.size() - 1);
    if (confirm(this, tr("Take back \"%1\"? Do so only if it was never given.").arg(name), tr("Take it back"),
                tr("Keep it"))) {
        runChallengeStep(m_workspace.clinic(), [this](ChallengeRuns& runs) { runs.takeBackStep(m_file.review.test); });
    }
}

bool ChallengeScreen::isRecording()
{
    return m_instrument != nullptr && m_instrument->isRecording();
}

bool ChallengeScreen::mayLeave()
{
    if (m_isActing) {
        return false;
    }
    finishRecording();
    if (m_unstored.recorded &&
        !confirm(this, tr("A recording could not be stored."), tr("Discard it"), tr("Keep it"))) {
        return false;
    }
    // It names nobody, since it can be asked over a locked screen.
    return !hasPatientNotCleared(m_workspace.clinic()) ||
           confirm(this,
                   tr("A patient in a bronchial challenge is not yet cleared to leave. Make sure that someone "
                      "watches them until they have recovered."),
                   tr("Leave PulmoDesk anyway"), tr("Stay in PulmoDesk"));
}

} // namespace pulmo::ui
