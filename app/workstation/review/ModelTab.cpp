#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/OcclusionTabs.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/Error.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/tables/MethodsTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

#include <QComboBox>

namespace pulmo::ui {
namespace {

class ModelTab final : public Tab {
public:
    explicit ModelTab(std::shared_ptr<OcclusionChoice> choice) : m_choice(std::move(choice))
    {
        m_occlusion->setObjectName("occlusion");
        m_occlusion->setAccessibleName(Text::tr("Occlusion"));
        m_occlusion->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_model->setObjectName("shownModel");
        m_model->setAccessibleName(Text::tr("Model"));
        for (const LungModel model : allLungModels) {
            m_model->addItem(nameOf(model));
        }
        m_parameters->setSelectionMode(QAbstractItemView::NoSelection);
        m_comparison->setSelectionMode(QAbstractItemView::NoSelection);
        auto* bar = new QHBoxLayout;
        bar->addWidget(m_occlusion);
        bar->addWidget(m_model);
        bar->addWidget(m_peaks, 1);
        auto* model = new QVBoxLayout;
        model->setSpacing(2);
        model->addWidget(m_fit, 1);
        model->addWidget(m_parameters);
        model->addWidget(m_note);
        auto* spectra = new QVBoxLayout;
        spectra->addWidget(m_impedance, 1);
        spectra->addWidget(m_spectrum, 1);
        spectra->addWidget(m_comparison);
        auto* columns = new QHBoxLayout;
        columns->setSpacing(18);
        columns->addLayout(model, 1);
        columns->addLayout(spectra, 1);
        auto* body = new QWidget;
        auto* column = new QVBoxLayout(body);
        column->setContentsMargins(0, 8, 0, 2);
        column->addLayout(bar);
        column->addLayout(columns, 1);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(newScrollingColumn(body));
        setFocusProxy(m_occlusion);
        connect(m_model, &QComboBox::activated, this, [this] { showOcclusion(); });
        connect(m_occlusion, &QComboBox::activated, this, [this](int position) {
            m_choice->choose(static_cast<std::size_t>(position));
            showOcclusion();
        });
    }

    void present(const CaseFile& file) override
    {
        m_file = file;
        m_occlusion->clear();
        for (const OcclusionReview& occlusion : file.review.interrupter.occlusions) {
            m_occlusion->addItem(
                (occlusion.isAccepted() ? Text::tr("Occlusion %1") : Text::tr("Occlusion %1, rejected"))
                    .arg(occlusionName(occlusion)));
        }
        m_occlusion->setCurrentIndex(static_cast<int>(m_choice->of(file.review)));
        m_model->setCurrentIndex(static_cast<int>(modelToShow(file.review, m_choice->of(file.review))));
        showOcclusion();
    }

private:
    void showOcclusion()
    {
        const std::size_t position = m_choice->of(m_file.review);
        const std::vector<OcclusionReview>& all = m_file.review.interrupter.occlusions;
        const Occlusion shown = position < all.size() ? all[position].analysis : Occlusion();
        const auto model = static_cast<LungModel>(m_model->currentIndex());
        m_fit->present(fitFigure(m_file, position, model));
        m_comparison->present(modelsTable(shown));
        m_impedance->present(impedanceFigure(m_file, position));
        m_spectrum->present(oscillationFigure(m_file, position));
        m_peaks->setWholeText(describeAntiresonances(shown));
        const TextTable elements = elementTable(shown, model);
        m_parameters->setVisible(!elements.rows.empty());
        m_parameters->present(elements);
        showText(m_note, describeResidual(shown, model));
    }

    std::shared_ptr<OcclusionChoice> m_choice;
    CaseFile m_file;
    QComboBox* m_occlusion = new QComboBox;
    QComboBox* m_model = new QComboBox;
    TableView* m_comparison =
        new TableView("modelsOfOcclusion", Text::tr("The models compared"), TableView::Height::AllRows);
    ElidedLabel* m_peaks = new ElidedLabel("antiresonances", "");
    PlotFrame* m_fit = new PlotFrame("fit", newCurveView(nullptr));
    PlotFrame* m_impedance = new PlotFrame("impedance", newCurveView(nullptr));
    PlotFrame* m_spectrum = new PlotFrame("spectrum", newCurveView(nullptr));
    TableView* m_parameters =
        new TableView("parameters", Text::tr("Elements of the reduced model"), TableView::Height::AllRows);
    QLabel* m_note = newParagraph("misfit", "small");
};

} // namespace

Tab* newModelTab(std::shared_ptr<OcclusionChoice> choice)
{
    return new ModelTab(std::move(choice));
}

} // namespace pulmo::ui
