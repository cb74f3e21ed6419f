#pragma once

#include "app/workstation/challenge/Instrument.h"
#include "app/workstation/patients/SubjectBar.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/widgets/TableView.h"
#include "core/kinds/challenge/ChallengeAdvice.h"

#include <QComboBox>
#include <QFrame>
#include <QTimer>

namespace pulmo::ui {

/// Guides the current patient's bronchial challenge. All of its state is in the archive.
class ChallengeScreen : public QFrame {
    Q_OBJECT

public:
    explicit ChallengeScreen(Workspace& workspace);

    /// Ends and stores what is being recorded. False if the user wants to keep one that could not be stored.
    bool mayLeave();
    bool isRecording();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// A recording that has ended, and is not stored yet.
    struct Unstored {
        QString testId;
        int step = 0;
        std::optional<Test> recorded;
    };

    // These are in ChallengeScreenView.cpp.
    void buildLayout();
    QLayout* newTop();
    QWidget* newSide();
    QWidget* newBanner();
    QLayout* newActions();
    void present();
    void showAdvice();
    void showCountdown();
    void enableControls();
    void report(const QString& message, const char* role = "card");

    void listSchedules();
    void reload();
    void load(const QString& testId);
    void chooseInstrument();
    /// Runs what the operator asked for, and shows the challenge as it is afterwards.
    void act(const std::function<void()>& work);
    bool confirmSubject();
    void start();
    void measure();
    void finishRecording();
    void storeRecording();
    void stop();
    void relieve();
    void takeBack();
    bool isUnderWay() const { return m_review.isUnfinished; }

    Workspace& m_workspace;
    std::vector<ChallengeSchedule> m_schedules;
    CaseFile m_file; ///< Empty, or the current patient's challenge.
    ChallengeReview m_review;
    Unstored m_unstored;
    bool m_isActing = false;
    std::optional<int> m_lastLeftS;
    QTimer m_ticks;

    std::map<ChallengeIndex, Instrument*> m_instruments; ///< Each is made when it is first needed.
    Instrument* m_instrument = nullptr;
    SubjectBar* m_subjectBar;
    QWidget* m_side = nullptr;
    QVBoxLayout* m_sideColumn = new QVBoxLayout;
    QHBoxLayout* m_curves = new QHBoxLayout;
    QComboBox* m_schedule = new QComboBox;
    QComboBox* m_reactivity = new QComboBox;
    QLabel* m_title = newLabel({}, "heading");
    QFrame* m_banner = new QFrame;
    ElidedLabel* m_cue = new ElidedLabel("advice", "cue");
    QLabel* m_detail = newParagraph("adviceDetail");
    QLabel* m_countdown = newLabel({}, "cue");
    QLabel* m_countdownFor = newLabel();
    QLabel* m_message = newParagraph("challengeMessage", "card");
    TableView* m_steps = new TableView("liveSteps", tr("Steps"), TableView::Height::Scrolling);
    PlotFrame* m_plot = new PlotFrame("liveDoseResponse", newCurveView(nullptr));
    QPushButton* m_editSchedules = newButton(tr("Schedules…"), "editSchedules");
    QPushButton* m_start = newButton(tr("Start a challen&ge"), "startChallenge", "add", "primary");
    QPushButton* m_open = newButton(tr("&Review and print"), "openChallenge", "page");
    QPushButton* m_stop = newButton(tr("STOP (F12)"), "stopChallenge");
    QPushButton* m_measure = newButton(tr("Measure (F9)"), "measureStep", "start");
    QPushButton* m_finish = newButton(tr("End (Esc)"), "finishRecording", "stop");
    QPushButton* m_type = newButton(tr("Type a &value…"), "typeValue");
    QPushButton* m_give = newButton(tr("Next step… (F8)"), "giveDose");
    QPushButton* m_endGiving = newButton(tr("Finished no&w"), "endGiving");
    QPushButton* m_relieve = newButton(tr("&Bronchodilator…"), "relieve");
    QPushButton* m_end = newButton(tr("&End the challenge…"), "endChallenge");
    QPushButton* m_more = newButton(tr("&More"), "moreChallenge");
    QPushButton* m_retry = newButton(tr("Store it again"), "storeStepAgain", {}, "primary");
    QPushButton* m_discard = newButton(tr("Discard it"), "discardStep");
    QAction* m_rest = nullptr;
    QAction* m_override = nullptr;
    QAction* m_takeBack = nullptr;
};

} // namespace pulmo::ui
