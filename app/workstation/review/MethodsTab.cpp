#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/tables/MethodsTables.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo::ui {
namespace {

class MethodsTab final : public Tab {
public:
    explicit MethodsTab(std::shared_ptr<OcclusionChoice> choice) : m_choice(std::move(choice))
    {
        layOutPlotsAndTables(*this, {m_ends, m_ringing}, {m_methods, m_key, m_models, m_modelsKey}, m_occlusions);
        connect(m_occlusions, &QTableWidget::itemSelectionChanged, this, [this] {
            m_choice->choose(m_occlusions->selectedRow().value_or(m_choice->of(m_file.review)));
            showFigures();
        });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        const Review& review = file.review;
        const TextTable methods = methodsTable(review);
        m_methods->present(methods);
        m_methods->setVisible(!methods.rows.empty());
        m_key->setText(methodsKey(review) + ' ' +
                       describeThresholds(review.test.rintReading.thresholds, Technique::Interrupter));
        m_models->present(modelsTable(review));
        m_modelsKey->setText(modelsKey());
        const QSignalBlocker quiet(m_occlusions);
        m_occlusions->present(furtherOcclusionTable(review));
        m_occlusions->selectRow(static_cast<int>(m_choice->of(review)));
        showFigures();
    }

private:
    void showFigures()
    {
        m_ends->present(endMethodsFigure(m_file, m_choice->of(m_file.review)));
        m_ringing->present(ringingFigure(m_file, m_choice->of(m_file.review)));
    }

    std::shared_ptr<OcclusionChoice> m_choice;
    CaseFile m_file;
    PlotFrame* m_ends = new PlotFrame("endMethods", newCurveView(nullptr));
    PlotFrame* m_ringing = new PlotFrame("ringing", newCurveView(nullptr));
    TableView* m_methods = new TableView("furtherMethods", Text::tr("Further methods"), TableView::Height::AllRows);
    QLabel* m_key = newParagraph("methodsKey", "small");
    TableView* m_models = new TableView("modelComparison", Text::tr("The models compared"), TableView::Height::AllRows);
    QLabel* m_modelsKey = newParagraph("modelsKey", "small");
    TableView* m_occlusions = new TableView("furtherOcclusions", Text::tr("Occlusions"), TableView::Height::Scrolling);
};

} // namespace

void layOutPlotsAndTables(Tab& tab, const std::vector<QWidget*>& plots, const std::vector<QWidget*>& results,
                          TableView* list)
{
    auto* left = new QVBoxLayout;
    for (QWidget* plot : plots) {
        left->addWidget(plot, 1);
    }
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(0, 0, 4, 4);
    column->setSpacing(5);
    for (QWidget* part : results) {
        column->addWidget(part);
        if (auto* table = qobject_cast<QTableWidget*>(part)) {
            table->setSelectionMode(QAbstractItemView::NoSelection);
            table->setFocusPolicy(Qt::NoFocus);
        }
    }
    list->setMinimumHeight(130);
    column->addWidget(list, 1);
    auto* layout = new QHBoxLayout(&tab);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(14);
    layout->addLayout(left, 38);
    layout->addWidget(newScrollingColumn(body), 62);
    tab.setFocusProxy(list);
}

Tab* newMethodsTab(std::shared_ptr<OcclusionChoice> choice)
{
    return new MethodsTab(std::move(choice));
}

} // namespace pulmo::ui
