#include "reports/pages/SpirometryBlocks.h"

#include "core/clinic/reporting/ReportCase.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/figures/TrendFigure.h"
#include "reports/pages/CaseBlocks.h"
#include "reports/pages/ResultBlock.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/DoseText.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/PlainWords.h"
#include "reports/wording/QualityText.h"

namespace pulmo {
namespace {

void paintCurves(PageWriter& page, const CaseFile& file, const CurveChoice& choice, const QRectF& area)
{
    const Figure loop = flowVolumeFigure(file, choice);
    const Figure slow = spirogramFigure(file);
    const auto draw = [&](const Figure& figure, const QRectF& place) {
        page.canvas().draw(figure, page.style(), place);
    };
    if (loop.series.empty() && !slow.series.empty()) {
        draw(slow, area);
        return;
    }
    const double loopWidth = area.width() * 0.46;
    QRectF right = area.adjusted(loopWidth + 8, 0, 0, 0);
    draw(loop, {area.topLeft(), QSizeF(loopWidth, area.height())});
    if (!slow.series.empty()) {
        right.setHeight(area.height() / 2);
        draw(slow, right.translated(0, right.height()));
    }
    draw(volumeTimeFigure(file, choice), right);
}

Figure printedTrend(CaseFile file, const Parameter& parameter, const TrendChoice& choice)
{
    // The care record is the physician's alone, and the page must be the same whoever prints it.
    file.care.reset();
    Figure figure = trendFigure(file, parameter, choice);
    // The legend stands under the lines.
    const double lowest = extentOf(figure).top();
    figure.y.range.low = std::min(figure.y.range.low, lowest - 0.6 * (figure.y.range.high - lowest));
    if (choice.scale == TrendScale::Absolute) {
        figure.y.range.low = std::max(figure.y.range.low, 0.0);
    }
    return figure;
}

class BlockWriter {
public:
    BlockWriter(const CaseFile& file, const ReportTemplate& layout, const BlockSizes& sizes, PageFlow& flow)
        : m_file(file), m_review(file.review), m_layout(layout), m_sizes(sizes), m_flow(flow), m_page(flow.page())
    {
    }

    void add(ReportBlock block)
    {
        switch (block) {
        case ReportBlock::Visit:
            return addVisit(m_flow, m_file);
        case ReportBlock::Results:
            return results();
        case ReportBlock::PlainWords:
            return plainWords();
        case ReportBlock::Curves:
            return curves();
        case ReportBlock::Trials:
            return trials();
        case ReportBlock::EarlierResults:
            return earlierResults();
        case ReportBlock::Trend:
            return trend();
        case ReportBlock::Technician:
            return technician();
        case ReportBlock::Cautions:
            return cautions();
        case ReportBlock::Interpretation:
            return addInterpretation(m_flow, m_file);
        case ReportBlock::Comments:
            return addComments(m_flow, m_file);
        }
    }

private:
    bool isQualityInDoubt() const
    {
        const auto& [pre, post] = m_review.stages;
        return (pre && !pre->supported) || (post && !post->supported);
    }

    void results()
    {
        const PrintedResults printed = printedResults(m_file, m_layout.indices, m_layout.showsPredicted);
        addResultTable(m_flow, printed.table);
        if (!printed.withoutReference.isEmpty()) {
            m_flow.text({printed.withoutReference.join("   ·   ")});
            m_flow.space(3);
        }
        const QString reference = m_review.subject ? describeReference(m_review, printed.usesSecondSet) : QString();
        const QString btps = describeBtps(m_review.test);
        const QString key =
            joinPresent({printed.key, reference, printed.usesSecondSet ? QString() : describeBandSource(),
                         btps.isEmpty() ? Text::tr("Values at BTPS.") : btps},
                        " ");
        m_flow.text({key, 9, QFont::Normal, true});
    }

    /// The band may rest on a second set that no row of the table cites.
    QString describeBandSource() const
    {
        const Prediction& peak = m_review.predictions[Index::Pef];
        const bool isDrawn = m_layout.has(ReportBlock::Curves) && m_review.test.hasCurves();
        return isDrawn && peak.norm && peak.set != m_review.predictions[Index::Fvc].set
                   ? Text::tr("The loop's predicted flows are by %1.").arg(nameOf(*peak.set))
                   : QString();
    }

    void plainWords()
    {
        m_flow.heading(Text::tr("What the test showed"));
        for (const QString& paragraph : plainSummaryOf(m_file)) {
            m_flow.text({paragraph, 13});
            m_flow.space(5);
        }
        m_flow.space(6);
        if (const TextTable table = plainTable(m_review); !table.rows.empty()) {
            m_flow.heading(Text::tr("Your values"));
            std::vector<double> shares(table.columns.size(), 0.6 / static_cast<double>(table.columns.size() - 1));
            shares.front() = 0.4;
            m_flow.wrappedTable(table, shares, 12);
            m_flow.space(4);
            m_flow.text({plainTableKey(m_review), 11, QFont::Normal, true});
        }
    }

    void curves()
    {
        if (!m_review.test.hasCurves()) {
            return;
        }
        const CurveChoice choice{.unusable = false,
                                 .earlier = m_layout.showsEarlierCurve ? m_file.earlierCurves.get() : nullptr};
        m_flow.add({m_sizes.curves, [&page = m_page, &file = m_file, choice, height = m_sizes.curves](double top) {
                        paintCurves(page, file, choice, {page.area().left(), top, page.area().width(), height});
                    }});
    }

    void trials()
    {
        if (!m_review.trials.empty()) {
            m_flow.heading(Text::tr("Trials"), Text::tr("★ The best trial."));
            m_flow.wrappedTable(trialTable(m_review), {0.11, 0.075, 0.085, 0.09, 0.13, 0.13, 0.38});
        }
    }

    void earlierResults()
    {
        std::vector<TestEntry> visits = earlierVisits(m_file);
        if (visits.empty()) {
            return;
        }
        const std::size_t all = visits.size();
        visits.resize(std::min(all, m_sizes.visits));
        const bool hasPost = m_review.stages.post || std::ranges::any_of(visits, [](const TestEntry& visit) {
                                 return visit.summary.stages.post.best != Values();
                             });
        const QString which = visits.size() < all
                                  ? Text::tr("Clinic visits, the last %1 of %2.").arg(visits.size()).arg(all)
                                  : Text::tr("Clinic visits.");
        const QString stage = hasPost ? Text::tr("Before a bronchodilator unless marked.") : QString();
        m_flow.heading(Text::tr("Earlier results"), joinPresent({which, stage}, " "));
        m_flow.table(visitHistoryTable(m_file, std::move(visits)));
    }

    void trend()
    {
        const Parameter& parameter = parameterOf(m_layout.trendIndex);
        const QDate day = m_review.test.takenAt.date;
        std::vector<TrendPoint> points = m_file.trend(parameter);
        std::erase_if(points, [&](const TrendPoint& point) {
            return point.takenAt.date > day || (point.atHome && !m_review.test.atHome);
        });
        if (points.size() < 2 || m_file.comparableTests().empty()) {
            return;
        }
        // A child's litres rise with growth, and would hide a loss.
        const bool isGrowing =
            !m_review.isAdult() && !m_layout.isForPatient() &&
            std::ranges::all_of(points, [](const TrendPoint& point) { return point.expected.norm.has_value(); });
        TrendChoice choice;
        choice.scale = isGrowing ? TrendScale::Z : TrendScale::Absolute;
        choice.to = day;
        if (!m_review.test.atHome) {
            choice.place = TestPlace::Clinic;
        }
        const QString name = indexName(m_layout.trendIndex, m_file.settings.flowNames);
        m_flow.heading(m_layout.isForPatient() ? Text::tr("Your %1 over time").arg(name)
                                               : Text::tr("Trend of %1").arg(name));
        m_flow.add(
            {m_sizes.trend, [&page = m_page, &file = m_file, &parameter, choice, height = m_sizes.trend](double top) {
                 page.canvas().draw(printedTrend(file, parameter, choice), page.style(),
                                    {page.area().left(), top, page.area().width(), height});
             }});
        m_flow.text({describeBtpsScale(m_file.testsOf(TestKind::Spirometry)), 9, QFont::Normal, true});
    }

    void technician()
    {
        const bool isGradedHere = m_review.test.hasCurves();
        const bool isFromElsewhere = m_review.test.atHome || m_review.test.isTyped();
        m_flow.heading(isFromElsewhere ? Text::tr("Technical notes") : Text::tr("Technician"),
                       isGradedHere ? Text::tr("Graded by %1.").arg(nameOf(m_review.test.reading.rules)) : QString());
        m_flow.labelled(Text::tr("Quality"), {describeQuality(m_review).join('\n')});
        // The faults explain a poor grade. Beside a good one they would only crowd the page.
        if (isQualityInDoubt() && !m_layout.has(ReportBlock::Trials)) {
            const QSizeF room(m_page.area().width() - PageFlow::labelWidth, 70);
            m_flow.labelled(Text::tr("Faults of trials"),
                            PageWriter::fitted({trialWarningsOf(m_review).join(' '), 10}, room, 9,
                                               Text::tr(" … [the rest is in PulmoDesk]")));
        }
        m_flow.labelled(Text::tr("Bronchodilator"), {describeDoseAndInterval(m_review)});
        m_flow.labelled(Text::tr("Comment"), {technicalCommentOf(m_file)});
    }

    void cautions()
    {
        // That an index has no limit matters only where it is printed.
        QStringList lines = cautionsOf(m_file);
        const QStringList ofAnyIndex = missingLimitsOf(m_file, reportedIndices(m_review));
        lines.removeIf([&](const QString& line) { return ofAnyIndex.contains(line); });
        lines << missingLimitsOf(m_file, printedIndices(m_review, m_layout.indices));
        // Poor quality is a caution too, and no template may hide it.
        if (isQualityInDoubt() && !m_layout.has(ReportBlock::Technician)) {
            lines = describeQuality(m_review) + lines;
        }
        lines.removeDuplicates();
        if (!lines.isEmpty()) {
            m_flow.heading(m_layout.isForPatient() ? Text::tr("Notes for your doctor")
                                                   : Text::tr("Notes and cautions"));
            m_flow.text({lines.join(' '), 10});
        }
    }

    const CaseFile& m_file;
    const Review& m_review;
    const ReportTemplate& m_layout;
    const BlockSizes& m_sizes;
    PageFlow& m_flow;
    PageWriter& m_page;
};

} // namespace

void addSpirometryBlock(PageFlow& flow, const CaseFile& file, const ReportTemplate& layout, const BlockSizes& sizes,
                        ReportBlock block)
{
    BlockWriter(file, layout, sizes, flow).add(block);
}

PageFlow spirometryBlocks(const CaseFile& file, const ReportTemplate& layout, const BlockSizes& sizes, PageWriter& page)
{
    PageFlow flow(page);
    BlockWriter writer(file, layout, sizes, flow);
    for (const ReportBlock block : layout.blocks) {
        const double before = flow.height();
        writer.add(block);
        flow.endSection();
        flow.space(flow.height() > before ? 7 : 0);
    }
    return flow;
}

} // namespace pulmo
