#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "app/workstation/review/TestDialogs.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo::ui {
namespace {

class RintTab final : public Tab {
public:
    RintTab(Workspace& workspace, std::shared_ptr<OcclusionChoice> choice)
        : m_workspace(workspace), m_choice(std::move(choice))
    {
        auto* plots = new QVBoxLayout;
        plots->addWidget(m_construction, 3);
        plots->addWidget(m_impedance, 2);
        auto* bar = new QHBoxLayout;
        bar->addWidget(newLabel(Text::tr("Occlusions"), "heading"));
        bar->addWidget(m_verdict, 1);
        bar->addWidget(m_override);
        auto* body = new QWidget;
        auto* column = new QVBoxLayout(body);
        column->setContentsMargins(0, 0, 4, 4);
        column->setSpacing(5);
        for (QWidget* part : std::initializer_list<QWidget*>{m_summary, m_key, m_cautions}) {
            column->addWidget(part);
        }
        column->addLayout(bar);
        column->addWidget(m_occlusions, 1);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 6, 0, 0);
        layout->setSpacing(14);
        layout->addLayout(plots, 32);
        layout->addWidget(newScrollingColumn(body), 68);

        m_summary->setSelectionMode(QAbstractItemView::NoSelection);
        m_summary->setFocusPolicy(Qt::NoFocus);
        m_occlusions->setMinimumHeight(130);
        m_occlusions->setWordWrap(false); // The selected verdict is given whole over the table.
        setFocusProxy(m_occlusions);
        connect(m_occlusions, &QTableWidget::itemSelectionChanged, this, [this] {
            m_choice->choose(m_occlusions->selectedRow().value_or(m_choice->of(m_file.review)));
            showFigures();
        });
        connect(m_occlusions, &QTableWidget::itemActivated, this, [this] { overrideSelected(); });
        connect(m_override, &QPushButton::clicked, this, [this] { overrideSelected(); });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        const Review& review = file.review;
        m_summary->present(rintTable(review));
        const bool hasRint = std::ranges::any_of(review.interrupter.occlusions, &OcclusionReview::isAccepted);
        m_key->setText(hasRint ? rintTableKey(review)
                               : Text::tr("The Research menu has what else this recording may give: further methods, "
                                          "tidal breathing and passive mechanics."));
        showText(m_cautions, cautionsOf(file).join('\n'));
        m_occlusions->present(occlusionTable(review));
        m_override->setEnabled(!review.interrupter.occlusions.empty());
        const QSignalBlocker quiet(m_occlusions);
        m_occlusions->selectRow(static_cast<int>(m_choice->of(review)));
        showFigures();
    }

private:
    void showFigures()
    {
        const std::vector<OcclusionReview>& all = m_file.review.interrupter.occlusions;
        const std::size_t position = m_choice->of(m_file.review);
        m_verdict->setText(all.empty()
                               ? QString()
                               : QString("%1: %2.").arg(occlusionName(all[position]), describeVerdict(all[position])));
        m_construction->present(constructionFigure(m_file, position));
        m_impedance->present(impedanceOrClosureFigure(m_file, position));
    }

    void overrideSelected()
    {
        if (overrideOcclusion(this, m_workspace.clinic(), Review(m_file.review), m_choice->of(m_file.review))) {
            emit m_workspace.changed();
        }
    }

    Workspace& m_workspace;
    std::shared_ptr<OcclusionChoice> m_choice;
    CaseFile m_file;
    PlotFrame* m_construction = new PlotFrame("construction", newCurveView(nullptr));
    PlotFrame* m_impedance = new PlotFrame("impedance", newCurveView(nullptr));
    TableView* m_summary = new TableView("results", Text::tr("Results"), TableView::Height::AllRows);
    QLabel* m_key = newParagraph("reference", "small");
    QLabel* m_cautions = newParagraph("cautions", "notice");
    TableView* m_occlusions = new TableView("occlusions", Text::tr("Occlusions"), TableView::Height::Scrolling);
    QLabel* m_verdict = newParagraph("verdictText", "small");
    QPushButton* m_override = newButton(Text::tr("&Override…"), "override", {}, "compact");
};

} // namespace

Tab* newRintTab(Workspace& workspace, std::shared_ptr<OcclusionChoice> choice)
{
    return new RintTab(workspace, std::move(choice));
}

} // namespace pulmo::ui
