#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/plots/TrendView.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/TrendFigure.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/ModelText.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/SoundText.h"

#include <QComboBox>

namespace pulmo::ui {
namespace {

class TrendsTab final : public Tab {
public:
    explicit TrendsTab(Workspace& workspace)
    {
        m_index->setObjectName("trendIndex");
        m_index->setAccessibleName(Text::tr("Index to plot"));
        m_index->setMaxVisibleItems(static_cast<int>(allIndices.size() + allQuantities.size()));
        for (const IndexInfo& info : allIndices) {
            m_index->addItem(indexName(info.index));
        }
        for (const Quantity quantity : allQuantities) {
            m_index->addItem(nameOf(quantity));
        }
        for (const FlowParameter parameter : allFlowParameters) {
            m_index->addItem(Text::tr("Model: %1").arg(nameOf(parameter)));
        }
        m_index->addItem(Text::tr("Phone test (experimental)"));
        m_index->setCurrentIndex(static_cast<int>(Index::Fev1));
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_index);
        m_scale->setObjectName("trendScale");
        m_scale->setAccessibleName(Text::tr("Scale"));
        m_scale->addItems({Text::tr("As measured"), Text::tr("% predicted"), Text::tr("z-score")});
        m_period->setObjectName("trendPeriod");
        m_period->setAccessibleName(Text::tr("Period"));
        for (const auto& [text, days] : {std::pair{Text::tr("All tests"), 0},
                                         {Text::tr("Last 30 days"), 30},
                                         {Text::tr("Last 90 days"), 90},
                                         {Text::tr("Last year"), 365},
                                         {Text::tr("Last 3 years"), 1096}}) {
            m_period->addItem(text, days);
        }
        bar->addWidget(m_scale);
        bar->addWidget(m_period);
        bar->addWidget(m_reference, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 4);
        layout->addLayout(bar);
        layout->addWidget(m_plot, 5);
        layout->addWidget(m_change);
        layout->addWidget(m_history, 2);

        for (const QComboBox* box : {m_index, m_scale, m_period}) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] { showTrend(); });
        }
        m_plot->view().onPick = [this, &workspace](const QString& testId) {
            emit workspace.showRequested(m_file.review.test.patientId, testId, View::Results);
        };
        connect(m_history, &QTableWidget::itemActivated, this, [this, &workspace](const QTableWidgetItem* item) {
            const Test test = m_listed[static_cast<std::size_t>(item->row())].test;
            emit workspace.showRequested(test.patientId, test.id);
        });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        if (const Test& test = file.review.test;
            test.kind != TestKind::External && !test.isEcg() && test.family() != shownFamily()) {
            const QSignalBlocker quiet(m_index);
            m_index->setCurrentIndex(test.isAcoustic() ? soundEntry
                                     : test.isInterrupter()
                                         ? firstQuantity + static_cast<int>(test.rintReading.headline)
                                         : static_cast<int>(Index::Fev1));
        }
        for (const IndexInfo& info : allIndices) {
            m_index->setItemText(static_cast<int>(info.index), indexName(info.index, file.settings.flowNames));
        }
        showTrend();
    }

private:
    static constexpr int firstQuantity = allIndices.size();

    static constexpr int firstParameter = firstQuantity + allQuantities.size();

    static constexpr int soundEntry = firstParameter + allFlowParameters.size();

    TestKind shownFamily() const
    {
        return m_index->currentIndex() == soundEntry ? TestKind::Acoustic
               : showsRint()                         ? TestKind::Interrupter
                                                     : TestKind::Spirometry;
    }

    bool showsRint() const
    {
        return m_index->currentIndex() >= firstQuantity && m_index->currentIndex() < firstParameter;
    }

    void showTrend()
    {
        const int days = m_period->currentData().toInt();
        m_choice = {static_cast<TrendScale>(m_scale->currentIndex()),
                    days > 0 ? QDate::currentDate().addDays(1 - days) : QDate(),
                    days > 0 ? QDate::currentDate() : QDate(), true, true};
        m_listed.clear();
        std::copy_if(m_file.timeline.begin(), m_file.timeline.end(), std::back_inserter(m_listed),
                     [this](const TestEntry& entry) {
                         return m_file.belongs(entry.test) && entry.test.takenAt.date >= m_choice.from &&
                                entry.test.family() == shownFamily();
                     });
        m_index->currentIndex() == soundEntry ? showSoundTrend()
        : m_index->currentIndex() >= firstParameter
            ? showTrendOf(static_cast<FlowParameter>(m_index->currentIndex() - firstParameter))
        : showsRint() ? showTrendOf(static_cast<Quantity>(m_index->currentIndex() - firstQuantity))
                      : showTrendOf(static_cast<Index>(m_index->currentIndex()));
    }

    void showSoundTrend()
    {
        m_history->present(soundHistoryTable(m_listed));
        m_reference->setWholeText(Text::tr("It has no limit of normal."));
        m_plot->present(soundTrendFigure(m_file, m_choice));
        showText(m_change, soundLimits());
    }

    void showTrendOf(Quantity quantity)
    {
        m_history->present(rintHistoryTable(m_listed));
        m_reference->setWholeText(
            quantity == Quantity::RintA
                ? Text::tr("Limits by Merkus et al. (2002), for expiratory occlusions in children of 3 to 13 years.")
            : quantity == Quantity::Raw
                ? Text::tr("Raw is Rrs less an assumed tissue resistance. It has no limit of normal.")
                : Text::tr("Only Rint A has a limit of normal."));
        m_plot->present(trendFigure(m_file, quantity, m_choice));
        m_change->hide();
    }

    void showTrendOf(FlowParameter parameter)
    {
        TextTable history = historyTable(m_listed, m_file.review.test.reading);
        history.columns.insert(history.columns.begin() + 1, {nameOf(parameter)});
        for (std::size_t row = 0; row < history.rows.size(); ++row) {
            history.rows[row].insert(
                history.rows[row].begin() + 1,
                {formatNumber(m_listed[row].summary.stages.pre.model[parameter], 2), TextTable::Tone::Strong});
        }
        m_history->present(history);
        m_reference->setWholeText(
            Text::tr("Fitted to each test's best loop. It has a reference value, and no limit of normal."));
        m_plot->present(trendFigure(m_file, parameter, m_choice));
        m_change->hide();
    }

    void showTrendOf(Index index)
    {
        TextTable history = historyTable(m_listed, m_file.review.test.reading);
        if (index > Index::Fev1Fvc) {
            history.columns.insert(history.columns.begin() + 1,
                                   {joinPresent({indexName(index, m_file.settings.flowNames), unitName(index)}, ", ")});
            for (std::size_t row = 0; row < history.rows.size(); ++row) {
                history.rows[row].insert(
                    history.rows[row].begin() + 1,
                    {formatValue(index, m_listed[row].summary.stages.pre.best[index]), TextTable::Tone::Strong});
            }
        }
        m_history->present(history);
        const Review& review = m_file.review;
        const Prediction& prediction = review.predictions[index];
        const QString why = review.subject ? describeGap(prediction, index, *review.subject)
                                           : Text::tr("this test lacks sex, age or height");
        m_reference->setWholeText(
            prediction.norm
                ? Text::tr("Limits by %1, for the age and height at each test.").arg(nameOf(*prediction.set))
                : Text::tr("No limit of normal: %1.").arg(why));
        m_plot->present(trendFigure(m_file, index, m_choice));
        const QString yearly =
            m_file.care ? describeYearlyChange(m_file.course(), index, m_choice.from, m_choice.to) : QString();
        showText(m_change, joinPresent({yearly, describeBtpsScale(m_file.comparableTests())}, "\n"));
    }

    CaseFile m_file;
    std::vector<TestEntry> m_listed;
    TrendChoice m_choice;
    QComboBox* m_index = new QComboBox;
    QComboBox* m_scale = new QComboBox;
    QComboBox* m_period = new QComboBox;
    QLabel* m_change = newParagraph("yearlyChange", "card");
    ElidedLabel* m_reference = new ElidedLabel("trendReference", "quiet");
    PlotFrame* m_plot = new PlotFrame("trend", newTrendView());
    TableView* m_history = new TableView("history", Text::tr("All results"), TableView::Height::Scrolling);
};

} // namespace

Tab* newTrendsTab(Workspace& workspace)
{
    return new TrendsTab(workspace);
}

} // namespace pulmo::ui
