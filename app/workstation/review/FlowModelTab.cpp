#include "app/workstation/forms/Fields.h"
#include "app/workstation/plots/PlotFrame.h"
#include "app/workstation/review/Tab.h"
#include "app/workstation/widgets/TableView.h"
#include "reports/figures/ModelFigures.h"
#include "reports/wording/ModelText.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

class FlowModelTab final : public Tab {
public:
    explicit FlowModelTab(Workspace& workspace) : m_workspace(workspace)
    {
        m_mode->setAccessibleName(Text::tr("Mode"));
        m_stage->setAccessibleName(Text::tr("Stage"));
        m_error->setObjectName("modelError");
        m_error->setAccessibleName(Text::tr("Measurement error"));
        m_error->setRange(0.1, 20);
        m_error->setDecimals(1);
        m_error->setSuffix(" %");
        m_error->setKeyboardTracking(false);
        m_error->setValue(100 * ModelChoice().error);
        m_onReport->setObjectName("modelOnReport");
        auto* bar = new QHBoxLayout;
        bar->setSpacing(8);
        for (QWidget* part : std::initializer_list<QWidget*>{
                 m_mode, m_stage, newLabel(Text::tr("Measurement error"), "quiet"), m_error, m_onReport}) {
            bar->addWidget(part);
        }
        bar->addStretch();
        bar->addWidget(newLabel(researchAid(), "badge"), 0, Qt::AlignVCenter);
        auto* curves = new QHBoxLayout;
        curves->setSpacing(14);
        curves->addWidget(m_loop, 1);
        curves->addWidget(m_volume, 1);
        auto* plots = new QVBoxLayout;
        plots->addLayout(curves, 2);
        plots->addWidget(m_residual, 1);
        auto* numbers = new QWidget;
        auto* column = new QVBoxLayout(numbers);
        column->setContentsMargins({});
        column->setSpacing(10);
        for (QWidget* part : std::initializer_list<QWidget*>{m_status, m_parameters, m_patterns, m_note}) {
            column->addWidget(part);
        }
        column->addStretch();
        auto* columns = new QHBoxLayout;
        columns->setSpacing(14);
        columns->addLayout(plots, 6);
        columns->addWidget(newScrollingColumn(numbers), 5);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 8, 0, 2);
        layout->addLayout(bar);
        layout->addLayout(columns, 1);
        setFocusProxy(m_mode);
        connect(m_stage, &QComboBox::currentIndexChanged, this, [this] { showModel(); });
        connect(m_mode, &QComboBox::currentIndexChanged, this, [this] { showModel(); });
        connect(m_error, &QDoubleSpinBox::valueChanged, this, [this] { showModel(); });
        connect(m_onReport, &QCheckBox::clicked, this, [this](bool checked) {
            guarded(this, [&] {
                m_workspace.clinic().setReportedModel(m_file.review.test,
                                                      checked ? std::optional(choice()) : std::nullopt);
            });
            emit m_workspace.changed();
        });
    }

    void present(const CaseFile& file) override
    {
        const bool isAnother = file.review.test.id != m_file.review.test.id;
        m_file = file;
        m_stage->setVisible(file.review.stages.pre && file.review.stages.post);
        if (isAnother) {
            m_stage->setCurrentIndex(static_cast<int>(file.review.firstStage()));
        }
        if (const std::optional<ModelChoice> reported = file.review.test.reportedModel; reported && isAnother) {
            m_mode->setCurrentIndex(m_mode->findData(keyText(reported->mode)));
            m_error->setValue(100 * reported->error);
        }
        showModel();
    }

private:
    ModelChoice choice() const
    {
        return {choiceIn<ModelMode>(m_mode).value_or(ModelMode::Measured), m_error->value() / 100};
    }

    void showModel()
    {
        const ModelReview model = reviewModel(m_file.review, choiceIn<Stage>(m_stage).value_or(Stage::Pre), choice());
        const std::optional<ModelChoice>& reported = m_file.review.test.reportedModel;
        m_onReport->setChecked(reported == choice());
        m_onReport->setText(reported && reported != choice() ? Text::tr("On the report, in place of the other choice")
                                                             : Text::tr("On the report"));
        m_loop->present(modelLoopFigure(m_file, model));
        m_volume->present(modelVolumeFigure(m_file, model));
        m_residual->present(modelResidualFigure(m_file, model));
        m_status->setText(describeModel(m_file.review, model));
        setRole(m_status, model.analysis.model.hasFit() && model.isUsable ? "card" : "notice");
        m_parameters->present(modelTable(model.analysis));
        m_parameters->setVisible(model.analysis.model.hasFit());
        m_patterns->present(patternTable(model.analysis));
        m_patterns->setVisible(model.analysis.patterns.has_value());
        m_note->setText(describePatterns(model));
    }

    Workspace& m_workspace;
    CaseFile m_file;
    QComboBox* m_mode = newChoice<ModelMode>("modelMode", {});
    QComboBox* m_stage = newChoice<Stage>("modelStage", {});
    QDoubleSpinBox* m_error = new QDoubleSpinBox;
    QCheckBox* m_onReport = new QCheckBox(Text::tr("On the report"));
    PlotFrame* m_loop = new PlotFrame("modelLoop", newCurveView(nullptr));
    PlotFrame* m_volume = new PlotFrame("modelVolume", newCurveView(nullptr));
    PlotFrame* m_residual = new PlotFrame("modelResidual", newCurveView(nullptr));
    QLabel* m_status = newParagraph("modelStatus", "card");
    TableView* m_parameters = new TableView("modelParameters", Text::tr("Parameters"), TableView::Height::AllRows);
    TableView* m_patterns = new TableView("modelPatterns", Text::tr("Patterns of change"), TableView::Height::AllRows);
    QLabel* m_note = newParagraph("modelNote", "small");
};

} // namespace

Tab* newFlowModelTab(Workspace& workspace)
{
    return new FlowModelTab(workspace);
}

} // namespace pulmo::ui
