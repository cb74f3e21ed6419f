#include "reports/figures/ModelFigures.h"
#include "reports/pages/ReportSheet.h"
#include "reports/wording/ModelText.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

/// A page for each stage, after the report proper.
class ModelReport : ReportSheet {
public:
    ModelReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page)
    {
        m_captions.title = Text::tr("Spirometry model");
        m_captions.banners.prepend(researchAid());
        m_pageNumber = 1;
    }

    void paint()
    {
        const ModelChoice choice = m_test.reportedModel.value_or(ModelChoice());
        for (const Stage stage : bothStages) {
            if (stage == m_review.firstStage() || m_review.stages[stage]) {
                paintStage(reviewModel(m_review, stage, choice));
            }
        }
    }

private:
    void paintStage(const ModelReview& model)
    {
        startPage();
        text(nameOf(model.analysis.choice.mode), {describeModel(m_review, model)});
        const double width = (m_area.width() - gap) / 2;
        const auto draw = [&](const Figure& figure, const QRectF& area) {
            m_page.write({figure.title, 10, QFont::Bold}, area.topLeft(), area.width());
            m_page.canvas().draw(figure, m_page.style(), area.adjusted(0, 14, 0, 0));
        };
        draw(modelLoopFigure(m_file, model), {m_area.left(), m_y, width, 380});
        draw(modelVolumeFigure(m_file, model), {m_area.left() + width + gap, m_y, width, 220});
        draw(modelResidualFigure(m_file, model), {m_area.left() + width + gap, m_y + 220, width, 160});
        m_y += 380 + gap;
        if (model.analysis.model.hasFit()) {
            table(Text::tr("Parameters"), modelTable(model.analysis));
        }
        if (model.analysis.patterns) {
            table(Text::tr("The pattern of change from the reference"), patternTable(model.analysis));
        }
        text(Text::tr("Notes"), {describePatterns(model) + ' ' +
                                     Text::tr("The model is that of Kalicka, Słomiński and Kuziemski (2008), and has "
                                              "not been validated on patients."),
                                 10});
    }
};

} // namespace

void paintModelReport(const CaseFile& file, PageWriter& page)
{
    ModelReport(file, page).paint();
}

} // namespace pulmo
