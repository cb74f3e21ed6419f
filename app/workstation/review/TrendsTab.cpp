#include "app/workstation/common/PlotFrame.h"
#include "app/workstation/common/TableView.h"
#include "app/workstation/common/TrendView.h"
#include "app/workstation/review/Tab.h"
#include "core/records/Error.h"
#include "reports/figures/TrendFigure.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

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
            const Test test = m_listed[static_cast<std::size_t>(item->row())].test;
            emit workspace.showRequested(test.patientId, test.id);
        });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        if (const Test& test = file.review.test; test.isInterrupter() != showsRint()) {
            const QSignalBlocker quiet(m_index);
            m_index->setCurrentIndex(test.isInterrupter() ? firstQuantity + static_cast<int>(test.rintReading.headline)
                                                          : static_cast<int>(Index::Fev1));
        }
        for (const IndexInfo& info : allIndices) {
            m_index->setItemText(static_cast<int>(info.index), indexName(info.index, file.settings.flowNames));
        }
        showTrend();
    }

private:
    static constexpr int firstQuantity = allIndices.size();

    bool showsRint() const { return m_index->currentIndex() >= firstQuantity; }

    void showTrend()
    {
        m_listed = m_file.timeline;
        std::erase_if(m_listed, [this](const TestEntry& entry) {
            return entry.test.withdrawn ||
                   entry.test.family() != (showsRint() ? TestKind::Interrupter : TestKind::Spirometry);
        });
        showsRint() ? showTrendOf(static_cast<Quantity>(m_index->currentIndex() - firstQuantity))
                    : showTrendOf(static_cast<Index>(m_index->currentIndex()));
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
        m_plot->present(trendFigure(m_file, quantity));
    }

    void showTrendOf(Index index)
    {
        m_history->present(historyTable(m_listed, m_file.review.test.reading));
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
    std::vector<TestEntry> m_listed;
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
