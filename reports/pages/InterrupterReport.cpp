#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

/// The result is on the first page, to be signed. Every occlusion and the model follow, on as many as they need.
class InterrupterReport : ReportSheet {
public:
    InterrupterReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page) {}

    void paint()
    {
        startPage();
        m_bottom = signatureLines(m_bottom);
        visit();
        result();
        occlusions();
        model();
        if (std::vector<TestEntry> earlier = m_file.earlierTests(); !earlier.empty()) {
            earlier.resize(std::min<std::size_t>(earlier.size(), 5));
            table(Text::tr("Earlier results"), rintHistoryTable(earlier));
        }
    }

private:
    void figures(const Figure& left, const Figure& right, double height)
    {
        makeRoom(height + 16 + gap);
        const double width = (m_area.width() - gap) / 2;
        double x = m_area.left();
        for (const Figure* figure : {&left, &right}) {
            m_page.write({figure->title, 10, QFont::Bold}, {x, m_y}, width);
            m_page.canvas().draw(*figure, m_page.style(), {x, m_y + 14, width, height});
            x += width + gap;
        }
        m_y += height + 16 + gap;
    }

    void result()
    {
        const TextTable summary = rintTable(m_review);
        m_page.write(summary, m_y, m_area.width());
        m_y += PageWriter::heightOf(summary) + 3;
        m_y +=
            m_page.write({rintTableKey(m_review), 9, QFont::Normal, true}, {m_area.left(), m_y}, m_area.width()) + gap;
        interpretation();
        const std::size_t shown = m_review.interrupter.typical();
        const std::size_t post = m_review.interrupter.stages.post.value_or(RintStage()).typical.value_or(shown);
        figures(constructionFigure(m_file, shown), impedanceOrClosureFigure(m_file, shown), post == shown ? 250 : 165);
        if (post != shown) {
            figures(constructionFigure(m_file, post), impedanceOrClosureFigure(m_file, post), 165);
        }
        QStringList runs;
        for (const Trial& trial : m_test.trials) {
            runs << describeRun(trial);
        }
        const QString drug = describeBronchodilator(m_test.bronchodilator);
        text(Text::tr("Notes"), {joinPresent({drug.isEmpty() ? QString() : Text::tr("Bronchodilator: %1.").arg(drug),
                                              cautionsOf(m_file).join(' '),
                                              Text::tr("A steady leak at the lips lowers Rint and is not detected.")},
                                             " "),
                                 10});
        text(Text::tr("Comment"), {commentText()}, 40);
        text(Text::tr("Recordings"), {runs.join('\n'), 10});
    }

    void occlusions()
    {
        table(Text::tr("Every occlusion (resistances in %1)").arg(resistanceUnit), occlusionTable(m_review));
        text(Text::tr("Reasons"), {trialWarningsOf(m_review).join('\n'), 10});
    }

    void model()
    {
        const std::vector<OcclusionReview>& all = m_review.interrupter.occlusions;
        const auto hasFit = [&](std::size_t i) { return i < all.size() && all[i].isAccepted() && all[i].analysis.fit; };
        std::size_t shown = m_review.interrupter.typical();
        for (std::size_t other = 0; other < all.size() && !hasFit(shown); ++other) {
            shown = other;
        }
        const std::optional<ModelFit> fit = hasFit(shown) ? all[shown].analysis.fit : std::nullopt;
        if (fit) {
            figures(fitFigure(m_file, shown), oscillationFigure(m_file, shown), 170);
            table(Text::tr("The reduced model of occlusion %1. %2")
                      .arg(occlusionName(all[shown]), describeAntiresonances(all[shown].analysis)),
                  parameterTable(*fit));
        }
    }
};

} // namespace

void paintInterrupterReport(const CaseFile& file, PageWriter& page)
{
    InterrupterReport(file, page).paint();
}

} // namespace pulmo
