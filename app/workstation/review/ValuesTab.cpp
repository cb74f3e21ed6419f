#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/plots/TrendView.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/Cautions.h"

namespace pulmo::ui {
namespace {

/// The results of any test that is only a set of values.
class ValuesTab final : public Tab {
public:
    ValuesTab()
    {
        auto* words = new QVBoxLayout;
        for (QLabel* paragraph : {m_cautions, m_legend}) {
            words->addWidget(paragraph);
        }
        words->addStretch();
        auto* top = new QHBoxLayout;
        top->setSpacing(14);
        top->addWidget(m_values, 2, Qt::AlignTop);
        top->addLayout(words, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 10, 0, 4);
        layout->addLayout(top);
        layout->addWidget(m_plot, 1);
        setFocusProxy(m_values);
    }

    void present(const CaseFile& file) override
    {
        const Presentation& kind = presentationOf(file.review.test);
        m_values->present(kind.table(file));
        showText(m_cautions, cautionsOf(file).join('\n'));
        showText(m_legend, kind.legend(file.review));
        m_plot->present(kind.figures(file).at(0));
    }

private:
    TableView* m_values = new TableView("values", Text::tr("Results"), TableView::Height::AllRows);
    QLabel* m_cautions = newParagraph("cautions", "notice");
    QLabel* m_legend = newParagraph("legend", "quiet");
    PlotFrame* m_plot = new PlotFrame("valueTrend", newTrendView());
};

} // namespace

Tab* newValuesTab()
{
    return new ValuesTab;
}

} // namespace pulmo::ui
