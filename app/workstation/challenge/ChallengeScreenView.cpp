// How ChallengeScreen is laid out, and what it shows of a challenge.
#include "app/workstation/challenge/ChallengeScreen.h"

#include "app/workstation/recording/DoseDialog.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/kinds/challenge/ChallengeViews.h"
#include "reports/wording/Names.h"

#include <QApplication>
#include <QMenu>

namespace pulmo::ui {
namespace {

QString describeCountdown(const Countdown& countdown, bool isExercise)
{
    if (countdown.leftS <= 0) {
        return Text::tr("since the measurement was due");
    }
    if (countdown.until == Countdown::Until::GivingEnds) {
        return isExercise ? Text::tr("of exercise left") : Text::tr("of inhalation left");
    }
    return Text::tr("until the measurement");
}

QString describeSchedule(const ChallengeSchedule& schedule)
{
    QStringList doses;
    for (const double dose : schedule.doses) {
        doses << decimal(dose);
    }
    return Text::tr("Steps: %1 %2, measured by %3.")
        .arg(doses.join(" · "), doseUnitOf(schedule.agent), nameOf(schedule.index));
}

} // namespace

void ChallengeScreen::buildLayout()
{
    setObjectName("sheet");
    auto* result = new QHBoxLayout;
    result->addWidget(m_message, 1);
    result->addWidget(m_retry);
    result->addWidget(m_discard);
    m_steps->setEmptyText(tr("Each step is stored as soon as it is done."));
    auto* steps = new QVBoxLayout;
    steps->addWidget(m_steps, 1);
    steps->addWidget(m_plot, 1);
    m_curves->setSpacing(14);
    m_curves->addLayout(steps, 1);
    auto* stage = new QVBoxLayout;
    stage->setContentsMargins(14, 8, 12, 6);
    stage->setSpacing(6);
    stage->addWidget(newBanner());
    stage->addLayout(newActions());
    stage->addLayout(m_curves, 1);
    stage->addLayout(result);
    auto* body = new QFrame;
    body->setObjectName("underRule");
    auto* columns = new QHBoxLayout(body);
    columns->setContentsMargins({});
    columns->setSpacing(0);
    columns->addWidget(m_side = newSide());
    columns->addLayout(stage, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(newTop());
    layout->addWidget(body, 1);
}

QLayout* ChallengeScreen::newTop()
{
    m_schedule->setObjectName("schedule");
    m_schedule->setAccessibleName(tr("Dose schedule"));
    m_schedule->setFixedWidth(290);
    m_reactivity->setObjectName("reactivity");
    m_reactivity->setAccessibleName(tr("How the simulated airways respond"));
    m_reactivity->addItems({tr("Simulated airways: hyperresponsive"), tr("Simulated airways: normal")});
    auto* top = new QHBoxLayout;
    top->setContentsMargins(14, 8, 12, 8);
    top->setSpacing(6);
    top->addWidget(m_subjectBar, 1);
    top->addWidget(m_title);
    m_title->setContentsMargins(8, 0, 8, 0);
    for (QWidget* control :
         std::initializer_list<QWidget*>{m_reactivity, m_schedule, m_editSchedules, m_start, m_open}) {
        top->addWidget(control);
    }
    return top;
}

QWidget* ChallengeScreen::newSide()
{
    auto* side = new QWidget;
    side->setLayout(m_sideColumn);
    m_sideColumn->setContentsMargins(12, 10, 12, 8);
    m_sideColumn->addStretch();
    QWidget* scrolling = newScrollingColumn(side, "sidePane");
    scrolling->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    scrolling->setFixedWidth(296);
    return scrolling;
}

QWidget* ChallengeScreen::newBanner()
{
    m_banner->setObjectName("adviceBanner");
    m_banner->setMinimumHeight(88);
    m_countdown->setObjectName("countdown");
    m_countdownFor->setObjectName("countdownFor");
    m_detail->setAlignment(Qt::AlignTop);
    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(m_cue);
    words->addWidget(m_detail, 1);
    auto* clock = new QVBoxLayout;
    clock->setSpacing(2);
    clock->addWidget(m_countdown, 0, Qt::AlignRight);
    clock->addWidget(m_countdownFor, 1, Qt::AlignRight | Qt::AlignTop);
    auto* row = new QHBoxLayout(m_banner);
    row->setContentsMargins(12, 6, 8, 6);
    row->setSpacing(12);
    row->addLayout(words, 1);
    row->addLayout(clock);
    row->addWidget(m_endGiving);
    row->addWidget(m_stop);
    m_stop->setMinimumSize(150, 60);
    m_stop->setToolTip(tr("No further dose can be given. The recovery follows."));
    return m_banner;
}

QLayout* ChallengeScreen::newActions()
{
    auto* menu = new QMenu(m_more);
    const auto add = [&](const QString& text, const char* name) {
        QAction* action = menu->addAction(text);
        action->setObjectName(name);
        return action;
    };
    m_rest = add(tr("Measure the &recovery without a bronchodilator"), "recoverByRest");
    m_override = add(tr("&Override the last blow…"), "overrideStepBlow");
    m_takeBack = add(tr("&Take back the last step…"), "takeBackStep");
    m_more->setMenu(menu);
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    for (QPushButton* button : {m_measure, m_finish, m_type, m_give, m_relieve, m_end}) {
        row->addWidget(button);
    }
    row->addStretch();
    row->addWidget(m_more);
    return row;
}

void ChallengeScreen::present()
{
    chooseInstrument();
    showText(m_title, isUnderWay() ? challengeTitle(m_review.schedule()) : QString());
    m_steps->present(challengeTable(m_review));
    // The curves give way to the table, as far as a screen of 1366 pixels allows.
    m_steps->setMinimumWidth(std::min(m_steps->wholeWidth(), 660));
    QTimer::singleShot(0, m_steps, &QTableView::scrollToBottom);
    m_plot->present(doseResponseFigure(m_file));
    m_instrument->present(m_file);
    showAdvice();
    m_lastLeftS.reset();
    showCountdown();
    enableControls();
}

void ChallengeScreen::showAdvice()
{
    AdviceText advice;
    if (isUnderWay()) {
        advice = describeAdvice(m_review);
    } else if (!m_file.review.test.id.isEmpty()) {
        advice = {tr("The challenge has ended"), challengeFinding(m_review)};
    } else {
        advice = {tr("Choose a schedule, and start"),
                  describeSchedule(m_schedules.at(static_cast<std::size_t>(m_schedule->currentIndex())))};
    }
    m_cue->setWholeText(advice.cue);
    m_detail->setText(advice.detail);
    setRole(m_banner, advice.isUrgent ? "urgent" : "");
    setRole(m_cue, advice.isUrgent ? "alarm" : "cue");
    const Advice next = adviceFor(m_review);
    const auto lead = [&](QPushButton* button, std::initializer_list<Advice> when) {
        const bool leads = isUnderWay() && std::ranges::count(when, next) > 0;
        // The space bar must not give a dose once the advice is to stop.
        if (leads && m_give->hasFocus()) {
            button->setFocus();
        }
        setRole(button, leads ? "primary" : "");
    };
    lead(m_measure, {Advice::Measure, Advice::RecoverAgain});
    lead(m_give, {Advice::GiveDiluent, Advice::RepeatDiluent, Advice::GiveDose});
    lead(m_relieve, {Advice::Stop, Advice::Recover});
    lead(m_end, {Advice::End});
}

void ChallengeScreen::showCountdown()
{
    const QDateTime now = QDateTime::currentDateTime();
    const std::optional<Countdown> countdown = countdownOf(m_review, now);
    m_endGiving->setVisible(countdown && countdown->until == Countdown::Until::GivingEnds);
    showText(m_countdown, countdown ? formatCountdown(std::abs(countdown->leftS)) : QString());
    showText(m_countdownFor, countdown ? describeCountdown(*countdown, m_review.isExercise()) : QString());
    if (!countdown) {
        m_ticks.stop();
        return;
    }
    setRole(m_countdown, countdown->leftS > 0 ? "cue" : "goal");
    const bool hasRunOut = m_lastLeftS > 0 && (countdown->leftS <= 0 || countdown->leftS > m_lastLeftS);
    if (hasRunOut) {
        QApplication::beep();
    }
    m_lastLeftS = countdown->leftS;
    m_ticks.start(1000 - now.time().msec());
}

void ChallengeScreen::enableControls()
{
    if (m_instrument == nullptr) {
        return;
    }
    const Challenge& challenge = m_review.challenge;
    const bool isBusy = isRecording() || m_unstored.recorded;
    const bool isFree = isUnderWay() && !isBusy;
    const bool isLastUnmeasured = isFree && m_review.evidence.back().tried == 0 && !challenge.steps.back().typed;
    for (QWidget* control : std::initializer_list<QWidget*>{m_schedule, m_editSchedules, m_start}) {
        control->setVisible(!isUnderWay());
    }
    m_reactivity->setVisible(isUnderWay() && m_instrument->isSimulated());
    m_open->setVisible(!m_file.review.test.id.isEmpty());
    m_stop->setVisible(isUnderWay());
    m_stop->setEnabled(acceptsDoses(m_review));
    m_measure->setEnabled(isFree && m_instrument->isReady());
    m_finish->setEnabled(isRecording());
    m_give->setEnabled(isFree && acceptsDoses(m_review) && m_review.response.baseline);
    m_relieve->setEnabled(isFree && challenge.hasProvoked());
    m_rest->setEnabled(m_relieve->isEnabled());
    m_override->setEnabled(isFree && m_file.review.test.hasCurves());
    m_takeBack->setEnabled(isLastUnmeasured && challenge.steps.size() > 1);
    for (QPushButton* button : {m_type, m_end, m_more}) {
        button->setEnabled(isFree);
    }
    m_retry->setVisible(m_unstored.recorded && !m_isActing);
    m_discard->setVisible(m_unstored.recorded && !m_isActing);
    m_subjectBar->setSimulated(m_instrument->isSimulated() || m_file.isSimulated());
    m_subjectBar->setLocked(isBusy);
}

void ChallengeScreen::report(const QString& message, const char* role)
{
    showText(m_message, message);
    setRole(m_message, role);
}

} // namespace pulmo::ui
