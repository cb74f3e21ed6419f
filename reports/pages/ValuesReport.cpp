#include "reports/figures/TrendFigure.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/ValueTables.h"
#include "reports/wording/Cautions.h"

namespace pulmo {
namespace {

class ValuesReport : ReportSheet {
public:
    ValuesReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page) {}

    void paint()
    {
        startPage();
        m_bottom = signatureLines(m_bottom);
        visit();
        const Parameter& headline = *kindOf(m_test).headline(m_test);
        table(Text::tr("Results"), presentationOf(m_test).table(m_file));
        interpretation();
        text(Text::tr("Limits"), {kindOf(m_test).describeLimits(headline)});
        text(Text::tr("Notes"), {cautionsOf(m_file).join(' ')});
        text(Text::tr("Comment"), {commentText()});
        if (m_file.trend(headline).size() > 1) {
            trend(trendFigure(m_file, headline, {.marksTest = true}));
        }
        if (std::vector<TestEntry> earlier = m_file.earlierTests(); !earlier.empty()) {
            constexpr std::size_t most = 8;
            earlier.resize(std::min(earlier.size(), most));
            table(Text::tr("Earlier tests"), valueHistoryTable(earlier, headline));
        }
    }

private:
    void trend(const Figure& figure)
    {
        constexpr double height = 220;
        makeRoom(height + 24);
        m_page.write({figure.title, 10, QFont::Bold}, {m_area.left(), m_y}, m_area.width());
        m_page.canvas().draw(figure, m_page.style(), {m_area.left(), m_y + 16, m_area.width(), height});
        m_y += height + 24;
    }
};

} // namespace

void paintValuesReport(const CaseFile& file, PageWriter& page)
{
    ValuesReport(file, page).paint();
}

} // namespace pulmo
