#include "core/records/Strings.h"
#include "reports/figures/EcgGrid.h"
#include "reports/pages/ReportSheet.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/EcgText.h"

#include <cmath>

#include <QPainter>

namespace pulmo {

namespace {

/// The first ten seconds, true to scale.
class EcgReport : ReportSheet {
public:
    EcgReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page) {}

    void paint()
    {
        constexpr double unitsPerMm = 96 / 25.4;
        startPage();
        m_bottom = signatureLines(m_bottom);
        const QString scale = Text::tr("25 mm/s, 10 mm/mV when printed at 100 %; unfiltered; ▲ marks an R peak");
        m_y +=
            m_page.write(
                {joinPresent({describeEcg(m_review),
                              m_test.ecg().seconds() > 10.05 ? Text::tr("the first 10 s are shown") : QString(),
                              m_test.ecg().channels.size() > allLeads.size() ? Text::tr("other signals are not shown")
                                                                             : QString(),
                              scale},
                             " · "),
                 10},
                {m_area.left(), m_y}, m_area.width()) +
            3;
        const EcgGrid grid(m_test.ecg(), m_review.ecg.beats, EcgGrid::Layout::Standard);
        const QString notes = cautionsOf(m_file).join(' ');
        const double wordsHeight =
            2 * gap + 8 + PageWriter::heightOf({notes + '\n' + commentText(), 10}, m_area.width() - labelWidth);
        const double heightMm =
            std::min(5 * std::floor((m_bottom - m_y - std::min(wordsHeight, 130.0)) / unitsPerMm / 5),
                     40.0 * static_cast<double>(grid.rowCount()));
        QPainter& painter = m_page.canvas().painter();
        painter.save();
        painter.translate(m_area.left(), m_y);
        painter.scale(unitsPerMm, unitsPerMm);
        grid.paint(painter, heightMm, 0, m_page.style());
        painter.restore();
        m_y += heightMm * unitsPerMm + 4;
        interpretation(false);
        for (const auto& [label, words] : {std::pair{Text::tr("Notes"), notes}, {Text::tr("Comment"), commentText()}}) {
            if (!words.isEmpty()) {
                text(label, {words, 10});
            }
        }
    }
};

} // namespace

void paintEcgReport(const CaseFile& file, PageWriter& page)
{
    EcgReport(file, page).paint();
}

} // namespace pulmo
