#include "app/workstation/common/PlotFrame.h"
#include "app/workstation/common/TableView.h"
#include "app/workstation/common/TrendView.h"
#include "app/workstation/review/Tab.h"
#include "core/records/Error.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"

#include <QComboBox>

namespace pulmo::ui {
namespace {

class TrendsTab final : public Tab {
public:
    explicit TrendsTab(Workspace& workspace)
    {
        m_index->setObjectName("trendIndex");
        m_index->setAccessibleName(Text::tr("Index to plot"));
        m_index->setMaxVisibleItems(static_cast<int>(allIndices.size()));
        for (const IndexInfo& info : allIndices) {
            m_index->addItem(indexName(info.index));
        }
        m_index->setCurrentIndex(static_cast<int>(Index::Fev1));
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_index);
        bar->addWidget(m_reference, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 4);
        layout->addLayout(bar);
        layout->addWidget(m_plot, 5);
        layout->addWidget(m_history, 2);

        connect(m_index, &QComboBox::currentIndexChanged, this, [this] { showTrend(); });
        connect(m_history, &QTableWidget::itemActivated, this, [this, &workspace](const QTableWidgetItem* item) {
            const Test test = m_file.timeline[static_cast<std::size_t>(item->row())].test;
            emit workspace.showRequested(test.patientId, test.id);
        });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        std::erase_if(m_file.timeline, [](const TestEntry& entry) { return entry.test.withdrawn; });
        for (const IndexInfo& info : allIndices) {
            m_index->setItemText(static_cast<int>(info.index), indexName(info.index, file.settings.flowNames));
        }
        m_history->present(historyTable(m_file.timeline, file.review.test.reading));
        showTrend();
    }

private:
    void showTrend()
    {
        const auto index = static_cast<Index>(m_index->currentIndex());
        const Review& review = m_file.review;
        const Prediction& prediction = review.predictions[index];
        const QString why = review.subject ? describeGap(prediction, index, *review.subject)
                                           : Text::tr("this test lacks sex, age or height");
        m_reference->setWholeText(
            prediction.norm
                ? Text::tr("Limits by %1, for the age and height at each test.").arg(nameOf(*prediction.set))
                : Text::tr("No limit of normal: %1.").arg(why));
        m_plot->present(trendFigure(m_file, index));
    }

    CaseFile m_file;
    QComboBox* m_index = new QComboBox;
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
