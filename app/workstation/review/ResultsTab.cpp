#include "app/workstation/common/Background.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/plots/TrendView.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/review/TestDialogs.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/figures/TrendFigure.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/spirometry/FurtherText.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPointer>
#include <QScreen>
#include <QSettings>

namespace pulmo::ui {
namespace {

class ResultsTab final : public Tab {
public:
    explicit ResultsTab(Workspace& workspace) : m_workspace(workspace)
    {
        auto* plots = new QVBoxLayout(m_plots);
        plots->setContentsMargins({});
        plots->addWidget(m_compare);
        plots->addWidget(m_loop, 5);
        plots->addWidget(m_volumeTime, 3);
        plots->addWidget(m_spirogram, 3);
        m_halves->setContentsMargins(0, 6, 0, 0);
        m_halves->setSpacing(14);
        m_halves->addWidget(m_plots);
        m_right->setSpacing(0);
        m_right->addWidget(newTextColumn(), 1);
        m_halves->addLayout(m_right);

        m_results->setSelectionMode(QAbstractItemView::NoSelection);
        m_results->setFocusPolicy(Qt::NoFocus);
        // On a small screen the short table leaves room for the trials.
        m_moreIndices->setObjectName("moreIndices");
        m_moreIndices->setChecked(QSettings().value("layout/moreIndices", screen()->size().height() >= 900).toBool());
        connect(m_moreIndices, &QCheckBox::toggled, this, [this](bool checked) {
            QSettings().setValue("layout/moreIndices", checked);
            showResults();
        });
        m_compare->setObjectName("compareWith");
        m_compare->setAccessibleName(Text::tr("Compare with an earlier test"));
        m_compare->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(m_compare, &QComboBox::activated, this, [this] { guarded(this, [this] { compare(); }); });
        m_allTrials->setObjectName("allTrials");
        m_allTrials->setChecked(true);
        connect(m_allTrials, &QCheckBox::toggled, this, [this] { showCurves(); });
        connect(m_trials, &QTableWidget::itemSelectionChanged, this, [this] { showCurves(); });
        connect(m_trials, &QTableWidget::itemActivated, this, [this] { overrideSelected(); });
        connect(m_override, &QPushButton::clicked, this, [this] { overrideSelected(); });
    }

    void present(const CaseFile& file) override
    {
        const QVariant compared = m_file.review.test.id == file.review.test.id ? m_compare->currentData() : QVariant();
        m_file = file;
        const Review& review = file.review;
        showResults();
        m_reference->setText(joinPresent({describeReference(review), describeBtps(review.test)}, " "));
        m_quality->setText(describeQuality(review).join('\n'));
        m_trials->present(trialTable(review));
        m_trials->setVisible(!review.trials.empty());
        m_allTrials->setVisible(review.test.hasCurves());
        m_override->setVisible(review.test.hasCurves());
        m_plots->setVisible(review.test.hasCurves());
        m_compare->clear();
        m_compare->addItem(Text::tr("Compare with an earlier test"));
        constexpr int most = 40;
        for (const TestEntry& entry : file.earlierTests()) {
            if (entry.test.atHome == review.test.atHome && m_compare->count() <= most) {
                m_compare->addItem(formatTime(entry.test.takenAt), entry.test.id);
            }
        }
        m_compare->setVisible(m_compare->count() > 1);
        m_compare->setCurrentIndex(std::max(0, m_compare->findData(compared)));
        const auto isCompared = [this](const TestEntry& entry) {
            return entry.test.id == m_earlier->test.id && entry.test.revision == m_earlier->test.revision;
        };
        if (m_compare->currentIndex() == 0 || !m_earlier || std::ranges::none_of(file.timeline, isCompared)) {
            m_compare->setCurrentIndex(0);
            m_earlier.reset();
        }
        showComparison();
        showTrend();
        shareWidth();
    }

    QBoxLayout* placeOfInterpretation() override { return m_right; }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        Tab::resizeEvent(event);
        shareWidth();
        if (hasRoomForTrend() == m_trend->isHidden() && !m_file.review.test.id.isEmpty()) {
            showTrend();
        }
    }

private:
    bool hasRoomForTrend() const { return window()->height() >= 900 || !m_file.review.test.hasCurves(); }

    /// On a small screen, the columns for a bronchodilator need some of the curves' width.
    void shareWidth()
    {
        const int plotsPercent = m_file.review.stages.post && width() < 1200 ? 27 : 34;
        m_halves->setStretch(0, plotsPercent);
        m_halves->setStretch(1, 100 - plotsPercent);
    }

    /// FVC where a low FVC is the finding, and else the index that the patient's alerts follow.
    Index trendIndex() const
    {
        const Review& review = m_file.review;
        const std::optional<Impairment> impairment =
            review.stages[review.firstStage()].value_or(StageReview()).impairment;
        if (impairment && impairment->pattern == Pattern::PossibleRestriction) {
            return Index::Fvc;
        }
        return m_file.course().followedIndex(review.test.atHome ? Setting::Home : Setting::Clinic);
    }

    void showTrend()
    {
        const bool isShown = hasRoomForTrend() && m_file.comparableTests().size() > 1;
        m_trend->setVisible(isShown);
        m_trend->setMinimumHeight(window()->height() / 4);
        if (isShown) {
            m_trend->present(trendFigure(m_file, parameterOf(trendIndex()), {.marksTest = true}));
        }
    }

    QWidget* newTextColumn()
    {
        auto* trialsBar = new QHBoxLayout;
        trialsBar->addWidget(newLabel(Text::tr("Quality"), "heading"), 1);
        trialsBar->addWidget(m_allTrials);
        trialsBar->addSpacing(8);
        trialsBar->addWidget(m_override);
        auto* body = new QWidget;
        auto* column = new QVBoxLayout(body);
        column->setContentsMargins(0, 0, 4, 4);
        column->setSpacing(5);
        column->addWidget(m_change);
        column->addWidget(m_results);
        column->addWidget(m_further);
        auto* referenceBar = new QHBoxLayout;
        referenceBar->addWidget(m_reference, 1);
        referenceBar->addWidget(m_moreIndices, 0, Qt::AlignTop);
        column->addLayout(referenceBar);
        column->addWidget(m_cautions);
        column->addLayout(trialsBar);
        column->addWidget(m_quality);
        column->addWidget(m_trials);
        column->addWidget(m_trend, 1);
        column->addStretch();
        m_trend->hide();
        return newScrollingColumn(body);
    }

    void compare()
    {
        const QString id = m_compare->currentData().toString();
        const QPointer<QWidget> stillThere(this);
        std::optional<Review> earlier;
        if (!id.isEmpty()) {
            runWithoutInput([&, sessionToken = m_workspace.clinic().sessionToken()] {
                earlier = Clinic(sessionToken).open(id).review;
            });
        }
        // Another test may have come into view meanwhile, and one of another kind deletes this tab.
        if (stillThere && m_compare->currentData().toString() == id) {
            m_earlier = std::move(earlier);
            showComparison();
        }
    }

    void showComparison()
    {
        showText(m_change, m_earlier ? describeChangeSince(*m_earlier, m_file.review).join('\n') : QString());
        showCurves();
    }

    void showResults()
    {
        const Extent extent = m_moreIndices->isChecked() ? Extent::Full : Extent::Brief;
        m_results->present(resultTable(m_file, extent));
        showText(m_further, furtherIndicesOf(m_file, extent == Extent::Full).join("  ·  "));
        // That an index has no limit matters only while it is listed.
        QStringList cautions = cautionsOf(m_file);
        for (const QString& line : missingLimitsOf(m_file, reportedIndices(m_file.review))) {
            cautions.removeAll(line);
        }
        cautions << missingLimitsOf(m_file, reportedIndices(m_file.review, extent));
        showText(m_cautions, cautions.join('\n'));
    }

    void showCurves()
    {
        const CurveChoice choice{.allTrials = m_allTrials->isChecked(),
                                 .selected = m_trials->selectedRow(),
                                 .earlier = m_earlier ? &*m_earlier : nullptr};
        m_loop->present(flowVolumeFigure(m_file, choice));
        m_volumeTime->present(volumeTimeFigure(m_file, choice));
        m_spirogram->present(spirogramFigure(m_file, choice));
        const bool hasSlow = !m_spirogram->figure().series.empty();
        m_spirogram->setVisible(hasSlow);
        for (PlotFrame* forced : {m_loop, m_volumeTime}) {
            forced->setVisible(!hasSlow || !forced->figure().series.empty());
        }
    }

    void overrideSelected()
    {
        if (m_file.review.test.hasCurves() &&
            overrideTrial(this, m_workspace.clinic(), m_file.review, m_trials->selectedRow())) {
            emit m_workspace.changed();
        }
    }

    Workspace& m_workspace;
    CaseFile m_file;
    std::optional<Review> m_earlier;
    QComboBox* m_compare = new QComboBox;
    QLabel* m_change = newParagraph("changeSince", "card");
    QHBoxLayout* m_halves = new QHBoxLayout(this);
    QVBoxLayout* m_right = new QVBoxLayout;
    PlotFrame* m_trend = new PlotFrame("resultTrend", newTrendView());
    QWidget* m_plots = new QWidget;
    PlotFrame* m_loop = new PlotFrame("loop", newCurveView(nullptr));
    PlotFrame* m_volumeTime = new PlotFrame("volumeTime", newCurveView(nullptr));
    PlotFrame* m_spirogram = new PlotFrame("spirogram", newCurveView(nullptr));
    TableView* m_results = new TableView("results", Text::tr("Results"), TableView::Height::AllRows);
    TableView* m_trials = new TableView("trials", Text::tr("Trials"), TableView::Height::AllRows);
    QLabel* m_reference = newParagraph("reference", "small");
    QLabel* m_quality = newParagraph("quality");
    QLabel* m_further = newParagraph("furtherIndices");
    QLabel* m_cautions = newParagraph("cautions", "notice");
    QCheckBox* m_moreIndices = new QCheckBox(Text::tr("More indices"));
    QCheckBox* m_allTrials = new QCheckBox(Text::tr("Draw all trials"));
    QPushButton* m_override = newButton(Text::tr("&Override…"), "override", {}, "compact");
};

} // namespace

Tab* newResultsTab(Workspace& workspace)
{
    return new ResultsTab(workspace);
}

} // namespace pulmo::ui
