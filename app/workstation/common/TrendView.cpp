#include "app/workstation/common/TrendView.h"

#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QChartView>
#include <QDateTimeAxis>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QVBoxLayout>
#include <QValueAxis>

namespace pulmo::ui {
namespace {

QDateTime timeAt(double position)
{
    return QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(position));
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
        m_view->setRubberBand(QChartView::RectangleRubberBand);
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
        m_chart->setLocale(QLocale::c());
        connect(m_dates, &QDateTimeAxis::rangeChanged, this, [this](const QDateTime& from, const QDateTime& to) {
            m_dates->setFormat(from.daysTo(to) < 6 ? "d MMM, HH:mm" : "d MMM yyyy");
        });
        m_dates->setTickCount(6);
    }

    void present(const Figure& figure, const FigureStyle& style) override
    {
        m_figure = figure;
        m_chart->removeAllSeries();
        m_chart->setBackgroundBrush(style.background);
        m_chart->setTitle(joinPresent({figure.message, figure.mark}, " · ").toHtmlEscaped());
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
        for (const Series& series : figure.series) {
            add(series, style);
        }
        resetZoom();
    }

    void resetZoom() override
    {
        m_chart->zoomReset();
        m_dates->setRange(timeAt(m_figure.x.range.low), timeAt(m_figure.x.range.high));
        m_values->setRange(m_figure.y.range.low, m_figure.y.range.high);
        m_values->setTickCount(6);
        m_values->applyNiceNumbers();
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
        } else if (event->type() == QEvent::MouseMove && onReadout) {
            onReadout(nearestPoint(static_cast<QMouseEvent*>(event)->position()));
        } else if (event->type() == QEvent::Leave && onReadout) {
            onReadout({});
        }
        return false;
    }

private:
    void attach(QXYSeries* drawn, const QPolygonF& points, const QPen& pen, const QString& legend)
    {
        drawn->replace(points);
        drawn->setName(legend.toHtmlEscaped());
        drawn->setPen(pen);
        m_chart->addSeries(drawn);
        drawn->attachAxis(m_dates);
        drawn->attachAxis(m_values);
        m_chart->legend()->markers(drawn).front()->setVisible(!legend.isEmpty());
    }

    void add(const Series& series, const FigureStyle& style)
    {
        const QPen pen = style.pen(series.role, series.variant);
        if (series.role == Role::Predicted || series.role == Role::Limit) {
            // A limit at a single visit is still drawn as a line.
            const double y = series.points.front().y();
            const double x = series.points.front().x();
            const double reach = 0.03 * (m_figure.x.range.high - m_figure.x.range.low);
            const QPolygonF level{QPointF(x - reach, y), QPointF(x + reach, y)};
            attach(new QLineSeries, series.points.size() > 1 ? series.points : level, pen, series.legend);
            return;
        }
        const bool isRing = series.role == Role::Doubtful;
        if (!isRing) {
            attach(new QLineSeries, series.points, pen, {});
        }
        auto* markers = new QScatterSeries;
        markers->setMarkerShape(series.role == Role::PostBest ? QScatterSeries::MarkerShapeRotatedRectangle
                                                              : QScatterSeries::MarkerShapeCircle);
        markers->setMarkerSize(isRing ? 17 : series.role == Role::PostBest ? 11 : 8);
        markers->setBrush(isRing                          ? QColor(Qt::transparent)
                          : series.role == Role::PostBest ? style.background
                                                          : pen.color());
        attach(markers, series.points, QPen(pen.color(), 1.4), series.legend);
    }

    QString nearestPoint(QPointF cursor) const
    {
        QString text;
        double nearest = 60;
        for (const Series& series : m_figure.series) {
            for (const QPointF& point : series.points) {
                const double distance = QLineF(m_chart->mapToPosition(point), cursor).length();
                if (distance < nearest) {
                    nearest = distance;
                    text = QString("%1   %2: %3 %4")
                               .arg(formatDate(timeAt(point.x()).date()), series.name, formatNumber(point.y(), 2),
                                    m_figure.y.unit);
                }
            }
        }
        return text;
    }

    Figure m_figure;
    QChart* m_chart = new QChart;
    QChartView* m_view = new QChartView(m_chart);
    QDateTimeAxis* m_dates = new QDateTimeAxis;
    QValueAxis* m_values = new QValueAxis;
};

} // namespace

FigureView* newTrendView()
{
    return new TrendView;
}

} // namespace pulmo::ui
