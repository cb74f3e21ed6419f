#include "reports/visit/VisitReport.h"

#include "reports/pages/CaseBlocks.h"
#include "reports/pages/ReportSheet.h"
#include "reports/visit/VisitInterpretation.h"
#include "reports/visit/VisitSections.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"

#include <span>

namespace pulmo {
namespace {

/// The first test's, with any of sex, height and weight that only another test has.
CaseFile headingFileOf(const VisitFile& visit)
{
    CaseFile heading = visit.first();
    for (const CaseFile& file : visit.tests) {
        heading.review.test.body = heading.review.test.body.filledFrom(file.review.test.body);
    }
    return heading;
}

QStringList bannersOfVisit(const VisitFile& visit)
{
    QStringList banners;
    for (const CaseFile& file : visit.tests) {
        banners << bannersOf(file);
    }
    banners.removeDuplicates();
    banners.removeAll(Text::tr("Typed in from a report")); // Each test's heading says that of itself.
    return banners;
}

class VisitSheet : ReportSheet {
public:
    VisitSheet(const VisitFile& visit, const CaseFile& headingFile, VisitParts parts, PageWriter& page)
        : ReportSheet(headingFile, page, captionsOfVisit(visit)), m_visit(visit), m_parts(parts)
    {
    }

    void paint()
    {
        heading();
        underHeading();
        paintPages(paginated(footerTop() - signatureHeight - m_y), {});
    }

private:
    static Captions captionsOfVisit(const VisitFile& visit)
    {
        const QString day = formatDate(visit.first().review.test.takenAt.date);
        const QStringList banners = bannersOfVisit(visit);
        return {Text::tr("Lung function report"), Text::tr("Visit of %1").arg(day),
                Text::tr("The visit of test %1.").arg(visit.first().review.test.id), banners};
    }

    QString describeSignature() const override
    {
        if (const std::optional<Signature>& signature = m_file.signing) {
            const QString line =
                Text::tr("Signed electronically by %1 on %2.").arg(signature->signer, formatTime(signature->at));
            const Timestamp former = lastSigning();
            return former.isValid()
                       ? line + ' ' +
                             Text::tr("It replaces what was signed of these tests up to %1.").arg(formatTime(former))
                       : line;
        }
        if (const std::optional<Signature> signature = m_visit.currentSignature()) {
            return Text::tr("%1 signed this visit's report on %2. This copy is not the signed document.")
                .arg(signature->signer, formatTime(signature->at));
        }
        return {};
    }

    Timestamp lastSigning() const
    {
        Timestamp last;
        for (const CaseFile& file : m_visit.tests) {
            if (!file.signatures.empty() && file.signatures.back().at.toIso() > last.toIso()) {
                last = file.signatures.back().at;
            }
        }
        return last;
    }

    /// The largest figures that need no more pages than the smallest do. Before a third page comes, those other than
    /// the loops go one by one, from the last test on.
    std::vector<PageFlow::Page> paginated(double room) const
    {
        constexpr auto heights =
            std::to_array<VisitFigureHeights>({{170, 140}, {200, 150}, {230, 160}, {270, 190}, {310, 220}});
        std::vector<PageFlow::Page> best = blocks(heights.front()).pages(room);
        for (std::size_t bare = 1; bare <= m_visit.tests.size() && best.size() > 2; ++bare) {
            std::vector<PageFlow::Page> fewer = blocks(heights.front(), bare).pages(room);
            if (fewer.size() <= 2) {
                return fewer;
            }
        }
        if (best.size() > 3) {
            std::vector<PageFlow::Page> bare = blocks(heights.front(), m_visit.tests.size()).pages(room);
            if (bare.size() < best.size()) {
                return bare;
            }
        }
        for (const VisitFigureHeights& tried : std::span(heights).subspan(1)) {
            std::vector<PageFlow::Page> larger = blocks(tried).pages(room);
            if (larger.size() > best.size()) {
                break;
            }
            best = std::move(larger);
        }
        return best;
    }

    /// The last `bare` tests get no figure but their loops.
    PageFlow blocks(const VisitFigureHeights& heights, std::size_t bare = 0) const
    {
        PageFlow flow(m_page);
        addVisit(flow, m_visit.first());
        flow.space(7);
        for (std::size_t i = 0; i < m_visit.tests.size(); ++i) {
            const bool isBare = i + bare >= m_visit.tests.size();
            addVisitSection(flow, m_visit, m_visit.tests[i], {heights.curves, isBare ? 0 : heights.others});
        }
        addNotes(flow);
        if (m_parts == VisitParts::All) {
            addInterpretation(flow, shownInterpretation(m_visit), !describeSignature().isEmpty());
        }
        return flow;
    }

    void addNotes(PageFlow& flow) const
    {
        const QString technicians = technicalCommentOf(m_visit.first());
        const QStringList cautions = cautionsOf(m_visit);
        QStringList comments;
        for (const CaseFile& file : m_visit.tests) {
            if (!file.comments.empty()) {
                comments << QString("%1: %2").arg(nameInVisit(m_visit, file), commentsOf(file));
            }
        }
        if (technicians.isEmpty() && cautions.isEmpty() && comments.isEmpty()) {
            return;
        }
        flow.heading(Text::tr("Notes and cautions"));
        flow.labelled(Text::tr("Technician"), {technicians, 10});
        flow.labelled(Text::tr("Notes"), {cautions.join('\n'), 10});
        flow.labelled(Text::tr("Comments"), {comments.join('\n'), 10});
        flow.endSection();
        flow.space(7);
    }

    const VisitFile& m_visit;
    VisitParts m_parts;
};

} // namespace

Printout visitReport(VisitFile visit, VisitParts parts)
{
    const Settings settings = visit.first().settings;
    const InLanguage ofReport(settings.languageOfReports());
    const QString title = Text::tr("Lung function report");
    return {title, settings.paper, [visit = std::move(visit), parts](PageWriter& page) {
                const CaseFile headingFile = headingFileOf(visit);
                VisitSheet(visit, headingFile, parts, page).paint();
            }};
}

} // namespace pulmo
