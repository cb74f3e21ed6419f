#include "reports/figures/TrendFigure.h"

#include "core/records/Error.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

/// `limitZ` is below 0 where low values are the abnormal ones.
Figure figureOf(const CaseFile& file, const std::vector<TrendPoint>& points, const QString& name, const QString& unit,
                double limitZ)
{
    Figure figure{Text::tr("Trend of %1").arg(name), {Text::tr("Date")}, {name, unit}, false, true};
    Series predicted{Text::tr("Predicted"), Role::Predicted};
    Series limit{limitZ < 0 ? Text::tr("Lower limit of normal") : Text::tr("Upper limit of normal"), Role::Limit};
    PerStage<Series> values{{Text::tr("Before bronchodilator"), Role::PreBest},
                            {Text::tr("After bronchodilator"), Role::PostBest}};
    Series doubtful{Text::tr("Doubtful quality"), Role::Doubtful};
    bool simulated = file.isSimulated();
    for (const TrendPoint& point : points) {
        const double x = trendPosition(point.takenAt);
        simulated = simulated || point.simulated;
        if (point.norm) {
            predicted.points << QPointF(x, point.norm->predicted);
            if (const std::optional<double> bound = point.norm->valueAtZ(limitZ)) {
                limit.points << QPointF(x, *bound);
            }
        }
        for (const Stage stage : bothStages) {
            if (const std::optional<double> value = point.value[stage]) {
                values[stage].points << QPointF(x, *value);
                if (!point.supported[stage]) {
                    doubtful.points << QPointF(x, *value);
                }
            }
        }
    }
    for (Series series : {predicted, limit, values.pre, values.post, doubtful}) {
        if (!series.points.isEmpty()) {
            series.legend = series.name;
            figure.series.push_back(std::move(series));
        }
    }
    figure.mark =
        simulated && !file.person().simulated ? Text::tr("Includes simulated data") : simulationMark(simulated);
    if (figure.series.empty()) {
        figure.message = file.patient ? Text::tr("No test of this patient has a value of %1.").arg(name)
                                      : Text::tr("Assign this test to a patient to see its trend.");
    }
    const QRectF extent = extentOf(figure);
    figure.x.range = dateRangeAround(extent);
    // From zero, so that a small change does not look like a large one.
    figure.y.range = {0, std::max(extent.bottom() * 1.1, 0.1)};
    return figure;
}

} // namespace

Figure trendFigure(const CaseFile& file, Index index)
{
    return figureOf(file, file.trend(index), indexName(index, file.settings.flowNames), unitName(index), lowerLimitZ);
}

Figure trendFigure(const CaseFile& file, Quantity quantity)
{
    return figureOf(file, file.trend(quantity), nameOf(quantity), unitName(quantity), -lowerLimitZ);
}

double trendPosition(const Timestamp& takenAt)
{
    return static_cast<double>(
        QDateTime(takenAt.date, takenAt.time.isValid() ? takenAt.time : QTime(12, 0)).toMSecsSinceEpoch());
}

Range dateRangeAround(const QRectF& extent)
{
    constexpr double dayMs = 86'400'000;
    const double margin = extent.width() > 0 ? std::max(0.04 * extent.width(), dayMs / 288) : 4 * dayMs;
    return {extent.left() - margin, extent.right() + margin};
}

} // namespace pulmo
