#include "reports/kinds/challenge/ChallengeViews.h"

#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/pages/ReportSheet.h"
#include "reports/wording/Cautions.h"

namespace pulmo {
namespace {

class ChallengeReport : ReportSheet {
public:
    ChallengeReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page) {}

    void paint()
    {
        const ChallengeReview review = challengeReviewOf(m_review);
        startPage();
        m_bottom = signatureLines(m_bottom);
        visit();
        interpretation();
        figures();
        table(Text::tr("Steps"), challengeTable(review));
        text(Text::tr("Method"), {describeChallengeMethod(review)});
        text(Text::tr("Limits"), {challengeLegend(review), 10});
        text(Text::tr("Notes"), {cautionsOf(m_file).join(' ')});
        text(Text::tr("Comment"), {commentText()});
    }

private:
    static constexpr double figureHeight = 230;

    void figures()
    {
        makeRoom(figureHeight + 24);
        const Figure loops = challengeLoopFigure(m_file);
        const double loopWidth = loops.series.empty() ? 0 : 0.36 * m_area.width();
        draw(doseResponseFigure(m_file), m_area.left(), m_area.width() - loopWidth - gap);
        if (!loops.series.empty()) {
            draw(loops, m_area.right() - loopWidth, loopWidth);
        }
        m_y += figureHeight + 24;
    }

    void draw(const Figure& figure, double left, double width)
    {
        m_page.write({figure.title, 10, QFont::Bold}, {left, m_y}, width);
        m_page.canvas().draw(figure, m_page.style(), {left, m_y + 16, width, figureHeight});
    }
};

} // namespace

void paintChallengeReport(const CaseFile& file, PageWriter& page)
{
    ChallengeReport(file, page).paint();
}

} // namespace pulmo
