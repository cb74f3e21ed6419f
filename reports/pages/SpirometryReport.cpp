#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/figures/ZScoreBar.h"
#include "reports/pages/ReportSheet.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

#include <QPainter>

namespace pulmo {
namespace {

/// Laid out from the top down to the results and from the foot up. The curves and the text share what is left.
class SpirometryReport : ReportSheet {
public:
    SpirometryReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page) {}

    void paint()
    {
        heading();
        underHeading();
        results();
        body(signatureLines(footer()));
    }

private:
    void results()
    {
        const ResultTable table = resultTable(m_file);
        const double barWidth = m_review.stages.post ? 150 : 230;
        m_page.write(table.text, m_y, m_area.width() - barWidth - 14);
        QRectF bar(m_area.right() - barWidth, m_y, barWidth, PageWriter::rowHeight);
        if (m_review.subject) {
            paintZScoreScale(m_page.canvas().painter(), bar, m_page.style());
        }
        bar.translate(0, 2);
        for (const auto& zScores : table.zScores) {
            bar.translate(0, PageWriter::rowHeight);
            paintZScoreBar(m_page.canvas().painter(), bar, zScores, m_page.style());
        }
        m_y += PageWriter::heightOf(table.text) + 3;
        const QString btps = describeBtps(m_test);
        const QString key =
            joinPresent({describeReference(m_review), Text::tr("↓ Below the lower limit of normal (LLN)."),
                         m_review.stages.post ? Text::tr("● Pre, ◇ post.") : QString(),
                         btps.isEmpty() ? Text::tr("Values at BTPS.") : btps},
                        " ");
        m_y += m_page.write({key, 9, QFont::Normal, true}, {m_area.left(), m_y}, m_area.width()) + gap;
    }

    QString notesText() const
    {
        const QString drug = describeBronchodilator(m_test.bronchodilator);
        QStringList notes = cautionsOf(m_file);
        // The faults explain a poor grade. Beside a good one they would only crowd the page.
        const auto& [pre, post] = m_review.stages;
        if ((pre && !pre->supported) || (post && !post->supported)) {
            notes << trialWarningsOf(m_review);
        }
        return joinPresent({drug.isEmpty() ? QString() : Text::tr("Bronchodilator: %1.").arg(drug), notes.join(' ')},
                           " ");
    }

    void curves(double height)
    {
        const CurveChoice choice{.unusable = false};
        const double loopWidth = m_area.width() * 0.46;
        const Figure loop = flowVolumeFigure(m_file, choice);
        const Figure slow = spirogramFigure(m_file);
        const auto draw = [&](const Figure& figure, const QRectF& area) {
            m_page.canvas().draw(figure, m_page.style(), area);
        };
        if (loop.series.empty() && !slow.series.empty()) {
            draw(slow, {m_area.left(), m_y, m_area.width(), height});
        } else {
            const QRectF right(m_area.left() + loopWidth + gap, m_y, m_area.width() - loopWidth - gap,
                               slow.series.empty() ? height : height / 2);
            draw(loop, {m_area.left(), m_y, loopWidth, height});
            draw(volumeTimeFigure(m_file, choice), right);
            if (!slow.series.empty()) {
                draw(slow, right.translated(0, height / 2));
            }
        }
        m_y += height + gap;
    }

    void body(double bottom)
    {
        const double width = m_area.width() - labelWidth;
        const auto room = [&](const Paragraph& text) {
            return text.text.isEmpty() ? 0 : std::max(PageWriter::heightOf(text, width), 26.0) + gap;
        };
        const QString cutMark = Text::tr(" … [cut to fit the page; the rest is in PulmoDesk]");
        const Paragraph quality{describeQuality(m_review).join('\n')};
        const Paragraph meaning{interpretationOf(m_review).join('\n')};
        const Paragraph notes = PageWriter::fitted({notesText(), 10}, {width, 70}, 9, cutMark);
        Paragraph comment{commentText().left(20000)};
        const double fixed = room(quality) + room(meaning) + room(notes);

        // A long comment takes room from the earlier results first, and then from the curves.
        constexpr double leastComment = 30;
        const Range curveHeight = m_test.hasCurves() ? Range{230, 370} : Range{};
        const double wanted = std::max(room(comment), leastComment + gap);
        std::vector<TestEntry> earlier = m_file.earlierTests();
        const std::size_t earlierCount = earlier.size();
        const auto historyRoom = [&] {
            return earlier.empty() ? 0 : PageWriter::rowHeight * static_cast<double>(earlier.size() + 2) + gap;
        };
        const auto spare = [&] { return bottom - m_y - fixed - historyRoom() - gap; };
        earlier.resize(std::min<std::size_t>(earlier.size(), 5));
        while (earlier.size() > 2 && spare() - wanted < curveHeight.low * 1.1) {
            earlier.pop_back();
        }
        const double height =
            std::clamp(spare() - wanted, std::min(curveHeight.low, spare() - leastComment), curveHeight.high);
        comment = PageWriter::fitted(comment, {width, spare() - height}, 9, cutMark);

        if (m_test.hasCurves()) {
            curves(height);
        }
        section(m_test.hasCurves() ? Text::tr("Quality\n%1").arg(nameOf(m_test.reading.rules)) : Text::tr("Quality"),
                quality);
        section(Text::tr("Automatic interpretation"), meaning);
        section(Text::tr("Notes"), notes);
        if (!earlier.empty()) {
            const QString title =
                earlier.size() < earlierCount
                    ? Text::tr("Earlier results (the last %1 of %2)").arg(earlier.size()).arg(earlierCount)
                    : Text::tr("Earlier results");
            m_page.write({title, 10, QFont::Bold}, {m_area.left(), m_y}, m_area.width());
            m_page.write(historyTable(earlier, m_test.reading), m_y + PageWriter::rowHeight - 3, m_area.width());
            m_y += historyRoom();
        }
        section(Text::tr("Comment"), comment, leastComment);
    }
};

} // namespace

void paintSpirometryReport(const CaseFile& file, PageWriter& page)
{
    SpirometryReport(file, page).paint();
}

} // namespace pulmo
