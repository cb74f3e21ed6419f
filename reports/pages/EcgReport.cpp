#include "core/ecg/intervals/LimbLeads.h"
#include "core/records/Strings.h"
#include "reports/ecg/IntervalText.h"
#include "reports/ecg/MedianBeatPlot.h"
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
        const double heightMm = std::min(
            5 * std::floor((m_bottom - m_y - intervalsHeight() - std::min(wordsHeight, 130.0)) / unitsPerMm / 5),
            40.0 * static_cast<double>(grid.rowCount()));
        QPainter& painter = m_page.canvas().painter();
        painter.save();
        painter.translate(m_area.left(), m_y);
        painter.scale(unitsPerMm, unitsPerMm);
        grid.paint(painter, heightMm, 0, m_page.style());
        painter.restore();
        m_y += heightMm * unitsPerMm + 4;
        intervals();
        interpretation(false);
        for (const auto& [label, words] : {std::pair{Text::tr("Notes"), notes}, {Text::tr("Comment"), commentText()}}) {
            if (!words.isEmpty()) {
                text(label, {words, 10});
            }
        }
    }

private:
    static constexpr double unitsPerMm = 96 / 25.4;

    TextTable values() const { return intervalTable(measurementOf(m_review).intervals, m_test); }
    double intervalsHeight() const { return measurementOf(m_review).beat.leads.empty() ? 0 : 30 * unitsPerMm + 8; }

    /// The table, and beside it the median beat of the limb leads and of the others.
    void intervals()
    {
        const EcgMeasurement& measurement = measurementOf(m_review);
        if (measurement.beat.leads.empty()) {
            return;
        }
        m_y += 4;
        const Range timeS = MedianBeatPlot::usualTimeS(measurement.beat, measurement.bounds);
        QRectF box(m_area.left(), m_y, 50 * unitsPerMm * (timeS.high - timeS.low), intervalsHeight() - 8);
        for (const bool isLimb : {true, false}) {
            const auto shows = [isLimb](const MedianLead& lead) {
                return lead.isUsable() && isLimb == (lead.lead && isLimbLead(*lead.lead));
            };
            if (std::ranges::any_of(measurement.beat.leads, shows)) {
                const QString caption = isLimb ? Text::tr("Limb leads") : Text::tr("Other leads");
                const MedianBeatPlot plot{box, timeS, 10 * unitsPerMm, 9, caption, shows};
                plot.paint(m_page.canvas().painter(), measurement.beat, measurement.bounds, m_page.style());
                box.moveLeft(box.right() + gap);
            }
        }
        valuesInColumns({box.left() + gap, m_y}, measurement.beat);
        m_y += intervalsHeight() - 4;
    }

    /// A value to a column, since there is more room across than down.
    void valuesInColumns(QPointF corner, const MedianBeat& beat)
    {
        const double width = m_area.right() - corner.x();
        const TextTable table = values();
        const double step = width / static_cast<double>(table.rows.size() + 1);
        const std::array tops{0.0, 28.0, 56.0};
        for (std::size_t line = 0; line < table.columns.size(); ++line) {
            QPointF place = corner + QPointF(0, tops.at(line));
            m_page.write({table.columns[line].heading, 10, QFont::Normal, true}, place, step);
            for (const std::vector<TextTable::Cell>& row : table.rows) {
                place.rx() += step;
                const TextTable::Cell& cell = row[line];
                const bool isOurs = line == 1 && cell.tone != TextTable::Tone::Quiet;
                const Paragraph words{cell.text, isOurs ? 14 : 10, isOurs ? QFont::Bold : QFont::Normal, false,
                                      Qt::AlignHCenter};
                m_page.write(PageWriter::fitted(words, {step - 2, 27}, 7), place, step - 2);
            }
        }
        m_page.write({Text::tr("%1; drawn at 50 mm/s, 10 mm/mV. Check the bounds before acting on a value.")
                          .arg(describeMedianBeat(beat)),
                      9, QFont::Normal, true},
                     corner + QPointF(0, 84), width);
    }
};

} // namespace

void paintEcgReport(const CaseFile& file, PageWriter& page)
{
    EcgReport(file, page).paint();
}

} // namespace pulmo
