#include "app/workstation/monitoring/DiaryPlot.h"

#include "app/workstation/plots/TrendView.h"
#include "reports/diary/DiaryReport.h"

namespace pulmo::ui {

DiaryPlot::DiaryPlot() : PlotFrame("diary", newTrendView())
{
    hide();
}

void DiaryPlot::presentUnder(const Figure& trend, const std::vector<SymptomDay>& diary)
{
    const bool hasTrend = trend.message.isEmpty();
    std::optional<Figure> shown = hasTrend ? diaryFigure(diary, trend) : diaryFigure(diary, QDate::currentDate());
    setVisible(shown.has_value());
    if (shown) {
        shown->isStrip = hasTrend;
        present(*shown);
    }
}

} // namespace pulmo::ui
