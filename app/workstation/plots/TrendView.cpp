#include "app/workstation/plots/TrendView.h"

#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QTimer>
#include <QVBoxLayout>
#include <QValueAxis>

#include <cmath>

namespace pulmo::ui {
namespace {

QDateTime timeAt(double position)
{
    return QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(position));
}

/// Up to seven, on the first of a year or month, or else at midnight.
std::vector<Marker> calendarTicks(Range span)
{
    constexpr qint64 most = 7;
    const QDate first = timeAt(span.low).date();
    const qint64 days = first.daysTo(timeAt(span.high).date());
    int months = 0;
    for (const int step : {240, 120, 60, 24, 12, 6, 3, 2, 1}) {
        months = days > 75 && days / 30 < most * step ? step : months;
    }
    // A whole date is too wide to stand at the right edge.
    const double end = months > 0 ? span.high : span.high - 0.06 * (span.high - span.low);
    std::vector<Marker> ticks;
    QDate day = months > 0 ? QDate(first.year(), 1, 1) : first;
    for (; day.isValid() && std::ssize(ticks) <= most && day.daysTo(first) >= -days;
         day = months > 0 ? day.addMonths(months) : day.addDays(days / most + 1)) {
        if (const auto at = static_cast<double>(day.startOfDay().toMSecsSinceEpoch()); at > span.low && at < end) {
            const QString month = displayLocale().standaloneMonthName(day.month(), QLocale::ShortFormat) + ' ';
            const QString monthAndYear = (months < 12 ? month : QString()) + QString::number(day.year());
            ticks.push_back({at, months == 0 ? formatDate(day) : monthAndYear});
        }
    }
    return ticks;
}

/// The smallest of 2, 5 and 10 times `power` that is at least `least`.
double tickIntervalFor(double least, double power)
{
    for (const double factor : {2, 5}) {
        if (least <= factor * power) {
            return factor * power;
        }
    }
    return 10 * power;
}

struct MarkerLook {
    QScatterSeries::MarkerShape shape;
    double size;
    QColor fill;
};

MarkerLook markerLookOf(const Series& series, const QColor& ink, const QColor& background)
{
    const QColor hollow(Qt::transparent);
    switch (series.role) {
    case Role::Selected:
        return {QScatterSeries::MarkerShapeRectangle, 15, hollow};
    case Role::Doubtful:
        return {QScatterSeries::MarkerShapeCircle, 15, hollow};
    case Role::Home:
        return {QScatterSeries::MarkerShapeRectangle, 3, ink};
    case Role::PostBest:
        return {QScatterSeries::MarkerShapeRotatedRectangle, 11, background};
    case Role::Second:
        return {QScatterSeries::MarkerShapeTriangle, 11, ink};
    default:
        break;
    }
    if (series.role != Role::Compared || series.variant <= 0) {
        return {QScatterSeries::MarkerShapeCircle, 8, ink};
    }
    switch (series.variant) {
    case 1:
        return {QScatterSeries::MarkerShapeRotatedRectangle, 11, hollow};
    case 2:
        return {QScatterSeries::MarkerShapeTriangle, 11, hollow};
    default:
        return {QScatterSeries::MarkerShapeCircle, 11, hollow};
    }
}

class TrendView final : public FigureView {
public:
    TrendView()
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_view);
        m_view->setFrameShape(QFrame::NoFrame);
        m_view->setRenderHint(QPainter::Antialiasing);
        m_view->setRubberBand(QChartView::HorizontalRubberBand);
        m_view->setFocusPolicy(Qt::NoFocus);
        m_view->viewport()->setFocusPolicy(Qt::NoFocus);
        m_view->viewport()->setMouseTracking(true);
        m_view->viewport()->installEventFilter(this);
        m_chart->layout()->setContentsMargins(0, 0, 0, 0);
        m_chart->setBackgroundRoundness(0);
        m_chart->setMargins({0, 6, 12, 0});
        m_chart->legend()->setAlignment(Qt::AlignBottom);
        m_chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        m_chart->addAxis(m_dates, Qt::AlignBottom);
        m_chart->addAxis(m_values, Qt::AlignLeft);
        m_chart->addAxis(m_second, Qt::AlignRight);
        m_chart->setLocale(displayLocale());
        m_chart->setLocalizeNumbers(true);
        m_dates->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        // Otherwise a low chart shows "..." for every number.
        for (QAbstractAxis* axis : m_chart->axes()) {
            axis->setTruncateLabels(false);
        }
        connect(m_dates, &QCategoryAxis::rangeChanged, this, [this](double from, double to) {
            for (const QString& label : m_dates->categoriesLabels()) {
                m_dates->remove(label);
            }
            m_dates->setStartValue(from);
            for (const Marker& tick : calendarTicks({from, to})) {
                m_dates->append(tick.label, tick.x);
            }
        });
    }

    void present(const Figure& figure, const FigureStyle& style) override
    {
        m_figure = figure;
        m_chart->removeAllSeries();
        m_chart->setBackgroundBrush(style.background);
        // A strip has the dates of the plot above it, and no height to spare for a title.
        m_chart->setTitle(figure.isStrip ? QString()
                                         : joinPresent({figure.message, figure.mark}, " · ").toHtmlEscaped());
        m_dates->setLabelsVisible(!figure.isStrip);
        if (figure.isStrip && !figure.series.empty()) {
            m_chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
            m_chart->setMargins({0, 0, 12, 0});
            m_figure.series.back().legend = joinPresent({figure.series.back().legend, figure.mark}, "  ·  ");
        }
        m_chart->setTitleBrush(style.quiet);
        m_chart->setTitleFont(style.font);
        m_chart->legend()->setFont(style.font);
        m_chart->legend()->setLabelColor(style.text);
        m_values->setTitleText(figure.y.label().toHtmlEscaped());
        for (QAbstractAxis* axis : m_chart->axes()) {
            axis->setVisible(figure.message.isEmpty());
            axis->setLabelsFont(style.font);
            axis->setTitleFont(style.font);
            axis->setLabelsColor(style.quiet);
            axis->setTitleBrush(style.quiet);
            axis->setLinePenColor(style.quiet);
            axis->setGridLineColor(style.grid);
        }
        m_second->setVisible(std::ranges::count(figure.series, Role::Second, &Series::role) > 0);
        m_second->setGridLineVisible(false);
        m_second->setTitleText(figure.secondY.label().toHtmlEscaped());
        resetZoom();
        for (const Series& series : m_figure.series) {
            add(series, style);
        }
        for (std::size_t i = 0; i < figure.markers.size(); ++i) {
            addEvent(figure.markers[i], static_cast<int>(i), style);
        }
        resetZoom();
    }

    void resetZoom() override
    {
        m_chart->zoomReset();
        m_dates->setRange(m_figure.x.range.low, m_figure.x.range.high);
        for (const auto& [axis, range] : {std::pair{m_values, m_figure.y.range}, {m_second, m_figure.secondY.range}}) {
            // Round steps, without the empty room that rounding the ends would add.
            const double least = std::max(std::max(range.high - range.low, 1e-3) / 8, m_figure.y.leastStep);
            const double power = std::pow(10, std::floor(std::log10(least)));
            axis->setTickType(QValueAxis::TicksDynamic);
            axis->setRange(
                0, std::min(axis->tickInterval(), least)); // Never a wide range with a fine step, even for a moment.
            axis->setTickInterval(tickIntervalFor(least, power));
            axis->setRange(range.low, range.high);
            axis->setLabelFormat("%.6g");
        }
    }

    void exportTo(QPaintDevice& device) override
    {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        m_view->render(&painter, rect());
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::MouseButtonDblClick) {
            resetZoom();
        } else if (event->type() == QEvent::MouseButtonPress) {
            m_pressedAt = static_cast<QMouseEvent*>(event)->position();
        } else if (event->type() == QEvent::MouseButtonRelease) {
            takeClick(static_cast<QMouseEvent*>(event)->position());
        } else if (event->type() == QEvent::MouseMove && onReadout) {
            const QPointF cursor = static_cast<QMouseEvent*>(event)->position();
            onReadout(nearestPoint(cursor, 60).text);
            m_view->viewport()->setCursor(nearestPoint(cursor, clickReach).testId.isEmpty() ? Qt::ArrowCursor
                                                                                            : Qt::PointingHandCursor);
        } else if (event->type() == QEvent::Leave && onReadout) {
            onReadout({});
        }
        return false;
    }

private:
    static constexpr double clickReach = 12;

    struct Hit {
        QString text;
        QString testId;
    };

    void takeClick(QPointF at)
    {
        if (QLineF(at, m_pressedAt).length() > 6) {
            return;
        }
        // Later, to take back the zoom that the chart makes of the smallest slip of the hand.
        QTimer::singleShot(
            0, this, [this, from = m_dates->min(), to = m_dates->max(), testId = nearestPoint(at, clickReach).testId] {
                m_dates->setRange(from, to);
                if (onPick && !testId.isEmpty()) {
                    onPick(testId);
                }
            });
    }

    void attach(QXYSeries* drawn, const QPolygonF& points, const QPen& pen, const QString& legend,
                bool isSecond = false)
    {
        drawn->setName(legend.toHtmlEscaped());
        drawn->setPen(pen);
        m_chart->addSeries(drawn);
        drawn->attachAxis(m_dates);
        drawn->attachAxis(isSecond ? m_second : m_values);
        drawn->replace(points); // Last, since each step above would place them all anew.
        m_chart->legend()->markers(drawn).front()->setVisible(!legend.isEmpty());
    }

    void add(const Series& series, const FigureStyle& style)
    {
        const QPen pen = style.pen(series.role, series.variant);
        const Role role = series.role;
        if (role == Role::Predicted || role == Role::Limit || role == Role::Baseline || role == Role::Zone) {
            // A limit at a single visit is still drawn as a line.
            const double y = series.points.front().y();
            const double x = series.points.front().x();
            const double reach = 0.03 * (m_figure.x.range.high - m_figure.x.range.low);
            const QPolygonF level{QPointF(x - reach, y), QPointF(x + reach, y)};
            attach(new QLineSeries, series.points.size() > 1 ? series.points : level, pen, series.legend);
            return;
        }
        if (role != Role::Doubtful && role != Role::Home && role != Role::Selected && !series.isScatter) {
            attach(new QLineSeries, series.points, pen, {}, role == Role::Second);
        }
        const MarkerLook look = markerLookOf(series, pen.color(), style.background);
        auto* markers = new QScatterSeries;
        markers->setMarkerShape(look.shape);
        markers->setMarkerSize(series.isScatter ? std::min(look.size, 7.0) : look.size);
        markers->setBrush(look.fill);
        attach(markers, series.points, QPen(pen.color(), 1.4), series.legend, role == Role::Second);
    }

    void addEvent(const Marker& marker, int number, const FigureStyle& style)
    {
        const auto [low, high] = m_figure.y.range;
        const double foot = low + (high - low) * (0.01 + 0.08 * (number % 3));
        attach(new QLineSeries, QPolygonF{QPointF(marker.x, foot + (high - low) * 0.1), QPointF(marker.x, high)},
               QPen(style.quiet, 1, Qt::DashLine), {});
        auto* label = new QScatterSeries;
        label->setMarkerSize(5);
        label->setBrush(style.quiet);
        label->setPointLabelsFormat(QString(marker.label).replace('@', u'＠'));
        label->setPointLabelsFont(style.font);
        label->setPointLabelsColor(style.text);
        label->setPointLabelsClipping(false);
        label->setPointLabelsVisible(true);
        attach(label, QPolygonF{QPointF(marker.x, foot)}, QPen(style.quiet), {});
    }

    Hit nearestPoint(QPointF cursor, double nearest) const
    {
        Hit hit;
        const QRectF area = m_chart->plotArea();
        const double from = m_dates->min();
        const double to = m_dates->max();
        for (const Series& series : m_figure.series) {
            const QValueAxis& axis = series.role == Role::Second ? *m_second : *m_values;
            for (qsizetype i = 0;
                 i < series.points.size() && series.role != Role::Doubtful && series.role != Role::Selected; ++i) {
                const QPointF point = series.points[i];
                const QPointF shown(area.left() + area.width() * (point.x() - from) / (to - from),
                                    area.bottom() -
                                        area.height() * (point.y() - axis.min()) / (axis.max() - axis.min()));
                // A test wins over a line that passes by it.
                if (const double distance =
                        QLineF(shown, cursor).length() + (series.testIds.isEmpty() ? clickReach : 0);
                    distance < nearest) {
                    nearest = distance;
                    const QString value = QString("%1: %2 %3")
                                              .arg(series.name, formatNumber(point.y(), 2),
                                                   (&axis == m_second ? m_figure.secondY : m_figure.y).unit);
                    hit = {joinPresent({formatDate(timeAt(point.x()).date()), value, series.qualities.value(i)}, "   "),
                           series.testIds.value(i)};
                }
            }
        }
        return hit;
    }

    QPointF m_pressedAt;
    Figure m_figure;
    QChart* m_chart = new QChart;
    QChartView* m_view = new QChartView(m_chart);
    QCategoryAxis* m_dates = new QCategoryAxis;
    QValueAxis* m_values = new QValueAxis;
    QValueAxis* m_second = new QValueAxis;
};

} // namespace

FigureView* newTrendView()
{
    return new TrendView;
}

} // namespace pulmo::ui
