#include "reports/pages/ResultBlock.h"

#include "reports/figures/ZScoreBar.h"

namespace pulmo {
namespace {

void paintResultTable(PageWriter& page, const ResultTable& table, double top)
{
    const QRectF& area = page.area();
    const auto hasScore = [](const PerStage<std::optional<double>>& z) { return z.pre || z.post; };
    const auto columns = static_cast<double>(table.text.columns.size());
    if (std::ranges::none_of(table.zScores, hasScore)) {
        page.write(table.text, top, std::min(area.width(), 60 + 80 * columns));
        return;
    }
    const bool hasUpperLimits =
        std::ranges::count(table.text.columns, Text::tr("ULN"), &TextTable::Column::heading) > 0;
    const BarLimits limits = hasUpperLimits ? BarLimits::Both : BarLimits::Lower;
    const double barWidth = std::clamp(area.width() - 60 - 46 * columns, 112.0, hasUpperLimits ? 170.0 : 260.0);
    page.write(table.text, top, area.width() - barWidth - 10);
    QRectF bar(area.right() - barWidth, top, barWidth, PageWriter::rowHeight);
    paintZScoreScale(page.canvas().painter(), bar, page.style(), limits);
    bar.translate(0, 2);
    for (const auto& zScores : table.zScores) {
        bar.translate(0, PageWriter::rowHeight);
        paintZScoreBar(page.canvas().painter(), bar, zScores, page.style(), limits);
    }
}

} // namespace

void addResultTable(PageFlow& flow, const ResultTable& table)
{
    const auto paint = [&page = flow.page(), table](double top) { paintResultTable(page, table, top); };
    flow.add({PageWriter::heightOf(table.text) + 3, paint, true});
}

} // namespace pulmo
