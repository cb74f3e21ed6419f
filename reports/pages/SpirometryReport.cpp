#include "core/clinic/reporting/ReportCase.h"
#include "core/records/Error.h"
#include "reports/pages/ReportSheet.h"
#include "reports/pages/SpirometryBlocks.h"

namespace pulmo {
namespace {

class SpirometryReport : ReportSheet {
public:
    SpirometryReport(const CaseFile& file, PageWriter& page) : ReportSheet(file, page), m_layout(templateFor(file))
    {
        if (m_layout.isForPatient()) {
            m_captions.title = Text::tr("Your breathing test");
        }
    }

    void paint()
    {
        heading();
        underHeading();
        const double top = m_y;
        const std::vector<PageFlow::Page> pages = paginated(footerTop() - signatureHeight - top);
        // The model's pages follow, and are not counted beforehand.
        const bool goesOn = m_test.reportedModel && !m_layout.isForPatient();
        paintPages(pages, {.hasSignatureLines = !m_layout.isForPatient(), .goesOn = goesOn});
    }

private:
    /// The largest figures and the longest history that need no more pages than the smallest do.
    std::vector<PageFlow::Page> paginated(double room) const
    {
        constexpr auto sizes = std::to_array<BlockSizes>(
            {{340, 260, 6}, {305, 220, 5}, {275, 190, 5}, {250, 170, 4}, {230, 155, 3}, {205, 140, 2}});
        const auto pagesAt = [&](const BlockSizes& tried) {
            return spirometryBlocks(m_file, m_layout, tried, m_page).pages(room);
        };
        std::vector<PageFlow::Page> best = pagesAt(sizes.back());
        for (std::size_t i = sizes.size() - 1; i-- > 0;) {
            std::vector<PageFlow::Page> larger = pagesAt(sizes[i]);
            if (larger.size() > best.size()) {
                break;
            }
            best = std::move(larger);
        }
        return best;
    }

    ReportTemplate m_layout;
};

} // namespace

void paintSpirometryReport(const CaseFile& file, PageWriter& page)
{
    SpirometryReport(file, page).paint();
}

} // namespace pulmo
