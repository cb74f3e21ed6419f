#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "reports/figures/BreathingFigures.h"
#include "reports/tables/BreathingTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/occlusion/BreathingText.h"
#include "reports/wording/occlusion/MethodsText.h"

#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

namespace pulmo::ui {
namespace {

/// Shows an analysis of whole recordings, which may be half an hour long and so runs on another thread.
template <typename OfStage>
class BreathingTab : public Tab {
public:
    using Stages = std::vector<OfStage>;

    explicit BreathingTab(Stages (*analyse)(const Test&)) : m_analyse(analyse)
    {
        connect(&m_watcher, &QFutureWatcherBase::finished, this, [this] {
            if (m_watcher.future().resultCount() > 0) {
                m_stages = m_watcher.result();
                showStages();
            }
        });
    }

    void present(const CaseFile& file) override
    {
        m_test = file.review.test;
        m_mark = simulationMark(file.isSimulated());
        // Nothing of the test that was in view may stay while this one is analysed.
        m_stages.clear();
        showStages();
        m_result->setText(Text::tr("Analysing…"));
        const auto promise = std::make_shared<QPromise<Stages>>();
        promise->start();
        m_watcher.setFuture(promise->future());
        QThreadPool::globalInstance()->start([promise, test = m_test, analyse = m_analyse] {
            promise->addResult(analyse(test));
            promise->finish();
        });
    }

protected:
    virtual void showStages() = 0;

    void draw(PlotFrame* plot, Figure figure) const
    {
        figure.mark = m_mark;
        figure.message = m_stages.empty() ? QString() : figure.message;
        plot->present(figure);
    }

    Test m_test;
    Stages m_stages;
    QLabel* m_result = newParagraph("breathingResult", "card");
    QLabel* m_cautions = newParagraph("breathingCautions", "notice");
    QLabel* m_key = newParagraph("breathingKey", "small");

private:
    Stages (*m_analyse)(const Test&);
    QString m_mark;
    QFutureWatcher<Stages> m_watcher;
};

class TidalTab final : public BreathingTab<TidalReview> {
public:
    TidalTab() : BreathingTab(reviewTidal)
    {
        layOutPlotsAndTables(*this, {m_volume, m_breath}, {m_result, m_cautions, m_indices, m_key}, m_breaths);
        connect(m_breaths, &QTableWidget::itemSelectionChanged, this, [this] { showBreath(); });
    }

private:
    void showStages() override
    {
        const QSignalBlocker quiet(m_breaths);
        m_result->setText(tidalResultOf(m_test, m_stages).join('\n'));
        showText(m_cautions, tidalCautionsOf(m_stages).join('\n'));
        m_indices->present(tidalTable(m_stages));
        m_key->setText(tidalKey() + ' ' + describeThresholds(m_test.rintReading.thresholds, Technique::Tidal));
        m_breaths->present(breathTable(m_stages));
        if (const auto typical = m_stages.empty() ? std::nullopt : m_stages.front().typical()) {
            std::size_t row = typical->second;
            for (std::size_t run = 0; run < typical->first; ++run) {
                row += m_stages.front().runs[run].breaths.size();
            }
            m_breaths->selectRow(static_cast<int>(row));
        }
        showBreath();
    }

    void showBreath()
    {
        std::size_t row = m_breaths->selectedRow().value_or(0);
        for (const TidalReview& stage : m_stages) {
            for (const TidalRun& run : stage.runs) {
                if (row < run.breaths.size()) {
                    draw(m_volume, tidalVolumeFigure(run));
                    draw(m_breath, breathFigure(run, row));
                    return;
                }
                row -= run.breaths.size();
            }
        }
        draw(m_volume, tidalVolumeFigure({}));
        draw(m_breath, breathFigure({}, 0));
    }

    PlotFrame* m_volume = new PlotFrame("tidalVolume", newCurveView(nullptr));
    PlotFrame* m_breath = new PlotFrame("tidalBreath", newCurveView(nullptr));
    TableView* m_indices = new TableView("tidalIndices", Text::tr("Tidal breathing"), TableView::Height::AllRows);
    TableView* m_breaths = new TableView("breaths", Text::tr("Breaths"), TableView::Height::Scrolling);
};

class MechanicsTab final : public BreathingTab<MechanicsReview> {
public:
    MechanicsTab() : BreathingTab(reviewMechanics)
    {
        m_multiple->setMinimumHeight(200);
        layOutPlotsAndTables(*this, {m_plateau, m_expiration}, {m_result, m_cautions, m_key, m_multiple}, m_holds);
        connect(m_holds, &QTableWidget::itemSelectionChanged, this, [this] { showHold(); });
    }

private:
    void showStages() override
    {
        const QSignalBlocker quiet(m_holds);
        m_result->setText(mechanicsResultOf(m_test, m_stages).join('\n'));
        showText(m_cautions, mechanicsCautionsOf(m_test, m_stages).join('\n'));
        m_key->setText(mechanicsKey() + ' ' + describeThresholds(m_test.rintReading.thresholds, Technique::Mechanics));
        m_holds->present(holdTable(m_stages));
        m_holds->selectRow(m_stages.empty() ? 0 : static_cast<int>(m_stages.front().typical()));
        showHold();
    }

    void showHold()
    {
        const MechanicsReview none;
        const MechanicsReview* shown = &none;
        std::size_t row = m_holds->selectedRow().value_or(0);
        for (const MechanicsReview& stage : m_stages) {
            if (row < stage.occlusions.size()) {
                shown = &stage;
                break;
            }
            row -= stage.occlusions.size();
        }
        draw(m_plateau, plateauFigure(*shown, row));
        draw(m_expiration, passiveFlowFigure(*shown, row));
        draw(m_multiple, multipleOcclusionFigure(*shown));
        m_multiple->setVisible(shown->multiple.line.has_value());
    }

    PlotFrame* m_plateau = new PlotFrame("plateau", newCurveView(nullptr));
    PlotFrame* m_expiration = new PlotFrame("passiveExpiration", newCurveView(nullptr));
    PlotFrame* m_multiple = new PlotFrame("multipleOcclusion", newCurveView(nullptr));
    TableView* m_holds = new TableView("holds", Text::tr("Occlusions"), TableView::Height::Scrolling);
};

} // namespace

Tab* newTidalTab()
{
    return new TidalTab;
}

Tab* newMechanicsTab()
{
    return new MechanicsTab;
}

} // namespace pulmo::ui
