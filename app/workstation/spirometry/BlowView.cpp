#include "app/workstation/spirometry/BlowView.h"

#include "app/workstation/plots/TrendView.h"
#include "core/records/Error.h"
#include "reports/figures/LiveFigures.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/tables/LiveTables.h"
#include "reports/tables/SyringeLog.h"
#include "reports/wording/BtpsText.h"
#include <QTimer>
#include <QVBoxLayout>

namespace pulmo::ui {

BlowView::BlowView()
    : m_loop(new PlotFrame("liveLoop", newCurveView(nullptr))),
      m_volume(new PlotFrame("liveVolume", newCurveView(nullptr))), m_log(new PlotFrame("syringePlot", newTrendView())),
      m_table(new TableView("liveTrials", Text::tr("So far"), TableView::Height::Scrolling)),
      m_values(new TableView("liveValues", Text::tr("Best values so far"), TableView::Height::AllRows))
{
    auto* plots = new QHBoxLayout;
    plots->setSpacing(14);
    auto* beside = new QVBoxLayout;
    beside->addWidget(m_candles, 1);
    beside->addWidget(m_volume, 1);
    beside->addWidget(m_values);
    beside->addWidget(m_comparison);
    plots->addWidget(m_loop, 4);
    plots->addLayout(beside, 5);
    plots->addWidget(m_log, 5);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(plots, 3);
    layout->addWidget(m_table, 1);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_values->setSelectionMode(QAbstractItemView::NoSelection);
}

void BlowView::arrange()
{
    const bool hasCandles = m_wantsCandles && m_exercise == Exercise::Forced;
    m_candles->setVisible(hasCandles);
    m_loop->setVisible(m_exercise == Exercise::Forced);
    m_volume->setVisible(!hasCandles);
    m_values->setVisible(m_exercise != Exercise::Syringe);
    m_log->setVisible(m_exercise == Exercise::Syringe);
}

void BlowView::showCandles(bool shown)
{
    m_wantsCandles = shown;
    arrange();
}

void BlowView::showTest(const CaseFile& file, Stage stage, Exercise exercise, const Review* lastVisit)
{
    const Review& review = file.review;
    const Norm predicted =
        review.predictions[Index::Fvc].norm.value_or(Norm{review.test.ageYears.value_or(30) < 10 ? 1.5 : 4});
    const double fvcL = predicted.predicted;
    m_expectedL = review.stages[stage].value_or(StageReview()).best[Index::Fvc].value_or(0.85 * fvcL);
    m_exercise = exercise;
    CurveChoice curves;
    curves.earlier = lastVisit;
    if (!review.trials.empty()) {
        curves.selected = review.trials.size() - 1;
    }
    m_loopSoFar = flowVolumeFigure(file, curves);
    if (exercise == Exercise::Mvv) {
        m_volumeSoFar = mvvFigure(file, curves);
    } else {
        m_volumeSoFar = exercise == Exercise::Slow ? slowFigure(file, curves) : volumeTimeFigure(file, curves);
    }
    if (m_loopSoFar.series.empty()) {
        m_loopSoFar.x.range = {-0.1, 1.15 * fvcL};
        m_loopSoFar.y.range = {-1.3 * fvcL, 2.2 * fvcL};
    }
    if (m_volumeSoFar.series.empty()) {
        m_volumeSoFar.x.range = {0, 10};
        m_volumeSoFar.y.range = {0, 1.15 * fvcL};
    }
    m_loopSoFar.message = m_volumeSoFar.message = {};
    m_loop->present(m_loopSoFar);
    m_volume->present(m_volumeSoFar);
    if (exercise != Exercise::Forced) {
        m_volumeSoFar.shades.clear();
        // Until the lungs have been emptied, nobody knows where empty is.
        m_volumeSoFar.series.clear();
        m_volumeSoFar.x.range = {0, 30};
        m_volumeSoFar.y.range = {-0.5 * fvcL, 0.8 * fvcL};
    }
    m_values->present(liveValueTable(review, manoeuvreOf(exercise), lastVisit));
    const bool isCompared = lastVisit != nullptr && !review.trials.empty();
    const QString gap = isCompared ? describeBtpsGap(lastVisit->test, review.test) : QString();
    showText(m_comparison, gap.isEmpty() ? QString() : Text::tr("Today and the last visit: %1").arg(gap));
    m_table->present(liveTrialTable(review));
    m_table->selectionModel()->select(m_table->model()->index(m_table->rowCount() - 1, 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    QTimer::singleShot(0, m_table, &QTableView::scrollToBottom); // Once the verdict has taken its room.
    arrange();
}

void BlowView::showChecks(const std::vector<SyringeCheck>& checks)
{
    m_exercise = Exercise::Syringe;
    m_volumeSoFar = {Text::tr("Strokes"), {Text::tr("Time"), "s", {0, 30}}, {Text::tr("Volume"), "L", {-0.2, 3.4}}};
    if (checks.empty()) {
        m_volume->present(m_volumeSoFar);
    } else {
        LiveBreath latest(Exercise::Syringe, checks.front().recording.intervalS, {});
        latest.add(checks.front().recording.samples);
        m_volume->present(withLiveVolume(m_volumeSoFar, latest));
    }
    m_comparison->hide();
    m_log->present(syringeFigure(checks));
    m_table->present(syringeTable(checks));
    arrange();
}

void BlowView::showLive(const LiveBreath& live)
{
    if (m_loop->isVisible()) {
        m_loop->present(withLiveLoop(m_loopSoFar, live));
    }
    if (m_volume->isVisible()) {
        m_volume->present(withLiveVolume(m_volumeSoFar, live));
    }
    m_candles->present(live.blownL() / m_expectedL, live.cue() == Cue::Emptied, live.trace().flow.back());
}

} // namespace pulmo::ui
