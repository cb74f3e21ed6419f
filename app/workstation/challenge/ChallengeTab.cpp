#include "app/workstation/challenge/ChallengeTab.h"

#include "app/workstation/challenge/ChallengeDialogs.h"

#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/review/TestDialogs.h"
#include "app/workstation/widgets/TableView.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/kinds/challenge/ChallengeViews.h"
#include "reports/wording/Cautions.h"

namespace pulmo::ui {
namespace {

class ChallengeTab final : public Tab {
public:
    explicit ChallengeTab(Workspace& workspace) : m_workspace(workspace)
    {
        auto* plots = new QVBoxLayout;
        plots->addWidget(m_plot, 1);
        plots->addWidget(m_loops, 1);
        auto* buttons = new QHBoxLayout;
        for (QPushButton* button : {m_resume, m_doses, m_type, m_override}) {
            buttons->addWidget(button);
        }
        buttons->addStretch();
        auto* words = new QWidget;
        words->setLayout(m_words);
        m_words->setContentsMargins({});
        m_words->addLayout(buttons);
        m_words->addWidget(m_steps);
        m_words->addWidget(m_cautions);
        m_words->addWidget(m_legend);
        m_words->addStretch();
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 4);
        layout->setSpacing(14);
        layout->addLayout(plots, 4);
        layout->addLayout(m_side, 5);
        m_side->addWidget(newScrollingColumn(words), 1);
        setFocusProxy(m_steps);
    }

    QBoxLayout* placeOfInterpretation() override { return m_side; }

    void present(const CaseFile& file) override
    {
        m_file = file;
        const ChallengeReview review = challengeReviewOf(file.review);
        const bool mayChange = m_workspace.clinic().has(Right::RunTests) && !file.review.test.withdrawn;
        m_resume->setVisible(mayChange && review.isUnfinished && file.patient);
        m_doses->setVisible(mayChange && !review.isUnfinished && review.challenge.count(StepRole::Dose) > 0);
        setRole(m_doses, lacksDoses(file.review.test) ? "due" : "compact");
        m_type->setVisible(mayChange && !review.isUnfinished);
        m_override->setVisible(mayChange && !review.isUnfinished && file.review.test.hasCurves());
        m_steps->present(challengeTable(review));
        showText(m_cautions, cautionsOf(file).join('\n'));
        showText(m_legend, joinPresent({describeChallengeMethod(review), challengeLegend(review)}, " "));
        m_plot->present(doseResponseFigure(file));
        const Figure loops = challengeLoopFigure(file);
        m_loops->setVisible(!loops.series.empty());
        m_loops->present(loops);
    }

private:
    void change(bool (*ask)(QWidget*, Clinic&, const CaseFile&))
    {
        const CaseFile file = m_file; // The tab may be given another while the form is open.
        if (ask(this, m_workspace.clinic(), file)) {
            emit m_workspace.changed();
        }
    }

    /// It offers the blow that gives the selected step its value.
    void overrideBlow()
    {
        const Review review = m_file.review;
        const std::optional<std::size_t> row = m_steps->selectedRow();
        const std::optional<std::size_t> trial =
            row ? challengeReviewOf(review).evidence.at(*row).bestTrial : std::nullopt;
        if (overrideTrial(this, m_workspace.clinic(), review, trial)) {
            emit m_workspace.changed();
        }
    }

    Workspace& m_workspace;
    CaseFile m_file;
    QVBoxLayout* m_side = new QVBoxLayout;
    QVBoxLayout* m_words = new QVBoxLayout;
    QPushButton* m_resume = newAction(
        Text::tr("Go on with the challenge"), "resumeChallenge",
        [this] { emit m_workspace.challengeRequested(m_file.review.test.patientId); }, {}, "due");
    QPushButton* m_doses = newAction(
        Text::tr("Agent and doses…"), "challengeDoses", [this] { change(askChallengeDoses); }, {}, "compact");
    QPushButton* m_type = newAction(
        Text::tr("Type a value…"), "correctChallengeValue", [this] { change(askTypedValue); }, {}, "compact");
    QPushButton* m_override = newAction(
        Text::tr("Override a blow…"), "overrideChallengeBlow", [this] { overrideBlow(); }, {}, "compact");
    TableView* m_steps = new TableView("challengeSteps", Text::tr("Steps"), TableView::Height::AllRows);
    QLabel* m_cautions = newParagraph("cautions", "notice");
    QLabel* m_legend = newParagraph("legend", "small");
    PlotFrame* m_plot = new PlotFrame("doseResponse", newCurveView(nullptr));
    PlotFrame* m_loops = new PlotFrame("challengeLoops", newCurveView(nullptr));
};

} // namespace

Tab* newChallengeTab(Workspace& workspace)
{
    return new ChallengeTab(workspace);
}

} // namespace pulmo::ui
