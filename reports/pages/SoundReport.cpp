#include "reports/figures/SoundFigures.h"
#include "reports/figures/TrendFigure.h"
#include "reports/pages/ReportSheet.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/SoundText.h"

#include <QPainter>

namespace pulmo {

namespace {

class SoundReport : ReportSheet {
public:
    SoundReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page) {}

    void paint()
    {
        startPage();
        m_bottom = signatureLines(m_bottom);
        text(Text::tr("Estimate"), {describeSounds(m_review), 12, QFont::Bold});
        interpretation(false);
        text(Text::tr("Limits"), {cautionsOf(m_file).join(' ')});
        table(Text::tr("Trials"), soundTable(m_review));
        figures({soundLoopFigure(m_file), soundVolumeFigure(m_file)}, 230);
        if (m_file.trend(*findParameter(soundRatioKey)).size() > 1) {
            figures({trendFigure(m_file, *findParameter(soundRatioKey))}, 170);
        }
        if (!commentText().isEmpty()) {
            text(Text::tr("Comment"), {commentText()});
        }
    }

private:
    void figures(const std::vector<Figure>& row, double height)
    {
        makeRoom(height + 24);
        const double width = m_area.width() / static_cast<double>(row.size());
        double left = m_area.left();
        for (const Figure& figure : row) {
            m_page.write({figure.title, 10, QFont::Bold}, {left, m_y}, width);
            m_page.canvas().draw(figure, m_page.style(), {left, m_y + 16, width - gap, height});
            left += width;
        }
        m_y += height + 24;
    }
};

} // namespace

void paintSoundReport(const CaseFile& file, PageWriter& page)
{
    SoundReport(file, page).paint();
}

} // namespace pulmo
