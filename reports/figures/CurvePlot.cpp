#include "reports/figures/CurvePlot.h"

#include "core/records/Language.h"
#include "reports/wording/Names.h"

namespace pulmo {
namespace {

/// The smallest of 1, 2 and 5 times a power of ten that is at least `least`.
double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    const double factor = least / power;
    for (const double step : {1, 2, 5}) {
        if (factor <= step) {
            return power * step;
        }
    }
    return power * 10;
}

/// The edge of a label that faces its point, when it lies `offset` from it along one axis.
Qt::Alignment alignmentFacing(int offset, Qt::Alignment before, Qt::Alignment level, Qt::Alignment after)
{
    if (offset == 0) {
        return level;
    }
    return offset < 0 ? before : after;
}

/// Compared series take a disc, a diamond and a triangle, as on the screen, since paper has no colour to part them.
Role markedAs(const Series& series)
{
    if (series.role != Role::Compared || series.variant > 1) {
        return series.role;
    }
    return series.variant == 1 ? Role::PostBest : Role::PreBest;
}

/// In one, if it fits. What still does not fit is cut.
QString inTwoLines(const QString& name, const QFontMetrics& metrics, int width)
{
    const auto fits = [&](const QString& line) { return metrics.horizontalAdvance(line) <= width; };
    qsizetype cut = 0;
    for (qsizetype i = 1; i < name.size() && !fits(name); ++i) {
        if ((name[i - 1] == ' ' || name[i - 1] == '-') && (cut == 0 || fits(name.left(i)))) {
            cut = i;
        }
    }
    const auto line = [&](const QString& words) { return metrics.elidedText(words.trimmed(), Qt::ElideRight, width); };
    return cut == 0 ? line(name) : line(name.left(cut)) + '\n' + line(name.mid(cut));
}

} // namespace

CurvePlot::CurvePlot(QWidget* parent) : QCustomPlot(parent)
{
    setAutoAddPlottableToLegend(false);
    setLocale(displayLocale());
    addLayer("band", layer("grid"), limBelow);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setTicker(QSharedPointer<QCPAxisTickerFixed>::create());
        axis->setSubTicks(false);
        axis->setTickLength(0, 3);
        axis->setTickLabelPadding(2);
        axis->setLabelPadding(2);
        axis->setPadding(1);
    }
    // Fixed, since margins that followed the tick labels would change the area after its scale is set.
    axisRect()->setAutoMargins(QCP::msNone);
    legend->setBorderPen(Qt::NoPen);
    legend->setIconSize(22, 9);
    legend->setRowSpacing(-2);
    legend->setMargins({4, 2, 4, 2});
    connect(this, &QCustomPlot::afterLayout, this, [this] { fitAxes(); });
}

void CurvePlot::present(const Figure& figure, const FigureStyle& style)
{
    m_figure = figure;
    m_zoomed = false;
    clearPlottables();
    clearItems();
    applyStyle(style);
    axisRect()->setMargins({figure.twoToOne ? 42 : 46, 6, 8, figure.isStrip ? 4 : 38});
    QStringList listed;
    std::vector<QCPCurve*> inLegend;
    const auto add = [&](const QPolygonF& points, const QString& legendText) {
        auto* curve = new QCPCurve(xAxis, yAxis);
        QVector<QCPCurveData> samples;
        for (const QPointF& point : points) {
            samples.append({static_cast<double>(samples.size()), point.x(), point.y()});
        }
        curve->data()->set(samples, true);
        curve->setName(legendText);
        if (!legendText.isEmpty() && !listed.contains(legendText)) {
            listed << legendText;
            inLegend.insert(inLegend.begin(), curve);
        }
        return curve;
    };
    if (!figure.band.isEmpty()) {
        QCPCurve* band = add(figure.band, figure.bandLegend);
        band->setPen(Qt::NoPen);
        band->setBrush(style.band);
        band->setLayer("band");
    }
    for (const Series& series : figure.series) {
        QCPCurve* curve = add(series.points, series.legend);
        curve->setPen(style.pen(series.role, series.variant));
        if (figure.xIsTime) {
            markTests(*curve, markedAs(series));
        }
        if (figure.isScatter || series.isScatter) {
            constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssTriangle,
                                        QCPScatterStyle::ssPlus,   QCPScatterStyle::ssSquare,
                                        QCPScatterStyle::ssCross,  QCPScatterStyle::ssDiamond};
            curve->setLineStyle(QCPCurve::lsNone);
            curve->setScatterStyle(
                {shapes[static_cast<std::size_t>(series.variant) % shapes.size()], curve->pen().color(), 6});
        }
    }
    legend->setFillOrder(figure.xIsTime ? QCPLayoutGrid::foColumnsFirst : QCPLayoutGrid::foRowsFirst, false);
    legend->setWrap(figure.xIsTime ? m_legendColumns : 0);
    for (QCPCurve* curve : inLegend) {
        curve->addToLegend();
    }
    legend->setVisible(figure.legendAt != Qt::Alignment() && !inLegend.empty());
    axisRect()->insetLayout()->setInsetAlignment(0, figure.legendAt);
    // A legend at the foot leaves the mark its corner.
    axisRect()->insetLayout()->setMargins({4, 2, 2, figure.mark.isEmpty() ? 4 : 18});
    annotate(figure, style);
    addText(figure.message, {0.5, 0.5}, Qt::AlignCenter, style);
    QColor veil = style.background;
    veil.setAlpha(figure.mark.isEmpty() ? 0 : 215);
    addText(figure.mark, {0.99, 0.99}, Qt::AlignRight | Qt::AlignBottom, style)->setBrush(veil);
}

Figure CurvePlot::visiblePart() const
{
    Figure part = m_figure;
    part.x.range = {xAxis->range().lower, xAxis->range().upper};
    part.y.range = {yAxis->range().lower, yAxis->range().upper};
    const QRectF view(QPointF(part.x.range.low, part.y.range.low), QPointF(part.x.range.high, part.y.range.high));
    std::erase_if(part.points, [&](const NamedPoint& point) { return !view.contains(point.at); });
    std::erase_if(part.markers, [&](const Marker& marker) { return !part.x.range.contains(marker.x); });
    for (Shade& shade : part.shades) {
        shade.x = {std::max(shade.x.low, view.left()), std::min(shade.x.high, view.right())};
    }
    std::erase_if(part.shades, [](const Shade& shade) { return shade.x.low > shade.x.high; });
    part.band = part.band.intersected(view);
    for (Series& series : part.series) {
        std::replace_if(
            series.points.begin(), series.points.end(), [&](QPointF point) { return !view.contains(point); },
            QPointF(qQNaN(), qQNaN()));
    }
    return part;
}

void CurvePlot::applyStyle(const FigureStyle& style)
{
    setBackground(style.background);
    legend->setFont(style.font);
    legend->setTextColor(style.text);
    legend->setBrush(style.background);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setVisible(m_figure.message.isEmpty());
        axis->grid()->setVisible(m_figure.message.isEmpty());
        const bool isBare = axis == xAxis && m_figure.isStrip;
        const Axis& shown = axis == xAxis ? m_figure.x : m_figure.y;
        axis->setLabel(isBare ? QString() : shown.label());
        axis->setTickLabels(!isBare);
        axis->setLabelFont(style.font);
        axis->setTickLabelFont(style.font);
        axis->setLabelColor(style.quiet);
        axis->setTickLabelColor(style.quiet);
        axis->setBasePen(QPen(style.quiet, 0.7));
        axis->setTickPen(QPen(style.quiet, 0.7));
        axis->grid()->setPen(QPen(style.grid, 0.5));
        axis->grid()->setZeroLinePen(QPen(style.quiet, 0.7));
    }
}

void CurvePlot::markTests(QCPCurve& curve, Role role)
{
    const QColor ink = curve.pen().color();
    if (role == Role::Home || role == Role::Doubtful) {
        curve.setLineStyle(QCPCurve::lsNone);
        curve.setScatterStyle(role == Role::Home ? QCPScatterStyle(QCPScatterStyle::ssSquare, ink, ink, 2)
                                                 : QCPScatterStyle(QCPScatterStyle::ssCircle, ink, 10));
    } else if (role == Role::PreBest || role == Role::PostBest) {
        curve.setScatterStyle(
            QCPScatterStyle(role == Role::PreBest ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssDiamond, ink, 7));
    } else if (role == Role::Compared) {
        curve.setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssTriangle, ink, 7));
    } else if (role == Role::Selected) {
        curve.setLineStyle(QCPCurve::lsNone);
        curve.setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssSquare, ink, 10));
    }
}

void CurvePlot::tickDates(const QCPRange& range)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    const QDate last = QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(range.upper)).date();
    const QDate first = QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(range.lower)).date().addDays(1);
    for (QDate day = first; day <= last;
         day = day.addDays(first.daysTo(last) / std::clamp(axisRect()->width() / 85, 1, 6) + 1)) {
        ticker->addTick(static_cast<double>(day.startOfDay().toMSecsSinceEpoch()), formatDate(day));
    }
    xAxis->setTicker(ticker);
}

void CurvePlot::tickCategories(double pixelsEach)
{
    constexpr double leastPixels = 38;
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    const QStringList& names = m_figure.x.categories;
    const QFontMetrics metrics(xAxis->tickLabelFont());
    const int stride = static_cast<int>(std::ceil(leastPixels / pixelsEach));
    for (int i = 0; i < names.size(); i += stride) {
        ticker->addTick(i + 1, inTwoLines(names[i], metrics, qRound(stride * pixelsEach) - 4));
    }
    xAxis->setTicker(ticker);
}

void CurvePlot::pin(QCPItemPosition* position, double x, double share)
{
    position->setTypeY(QCPItemPosition::ptAxisRectRatio);
    position->setCoords(x, share);
}

void CurvePlot::annotate(const Figure& figure, const FigureStyle& style)
{
    const auto caption = [&](const QString& text, double x, Qt::Alignment alignment) {
        if (!text.isEmpty()) {
            QCPItemText* label = addText(text, {}, alignment | Qt::AlignTop, style);
            label->position->setTypeX(QCPItemPosition::ptPlotCoords);
            label->setPadding({2, 0, 2, 0});
            pin(label->position, x, 0);
        }
    };
    if (!figure.shading.isNull()) {
        QImage inked = figure.shading.convertToFormat(QImage::Format_ARGB32_Premultiplied);
        {
            QPainter painter(&inked);
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(inked.rect(), style.pre);
        }
        auto* picture = new QCPItemPixmap(this);
        picture->setPixmap(QPixmap::fromImage(inked));
        picture->setScaled(true, Qt::IgnoreAspectRatio);
        picture->topLeft->setCoords(figure.x.range.low, figure.y.range.high);
        picture->bottomRight->setCoords(figure.x.range.high, figure.y.range.low);
    }
    for (const Shade& shade : figure.shades) {
        auto* area = new QCPItemRect(this);
        QColor fill = shade.isAlert ? style.alert : style.band;
        fill.setAlpha(shade.isAlert ? 60 : 255);
        area->setLayer("band");
        area->setPen(QPen(fill, 1)); // However brief, it stays visible.
        area->setBrush(fill);
        pin(area->topLeft, shade.x.low, 0);
        pin(area->bottomRight, shade.x.high, 1);
        caption(shade.label, (shade.x.low + shade.x.high) / 2, Qt::AlignHCenter);
    }
    for (const Marker& marker : figure.markers) {
        auto* line = new QCPItemLine(this);
        line->setPen(QPen(style.quiet, 1, Qt::DashLine));
        pin(line->start, marker.x, 0);
        pin(line->end, marker.x, 1);
        QCPItemText* label =
            addText(marker.label, {}, Qt::AlignRight | (figure.xIsTime ? Qt::AlignTop : Qt::AlignBottom), style);
        label->position->setTypeX(QCPItemPosition::ptPlotCoords);
        label->setPadding({0, 0, 3, 0});
        pin(label->position, marker.x,
            figure.xIsTime ? 0.08 * static_cast<double>((&marker - figure.markers.data()) % 3) : 1);
    }
    for (const NamedPoint& point : figure.points) {
        addPoint(point, style);
    }
}

void CurvePlot::addPoint(const NamedPoint& point, const FigureStyle& style)
{
    const QColor ink = style.pen(Role::Compared, point.variant).color();
    auto* dot = new QCPItemTracer(this);
    dot->position->setCoords(point.at);
    dot->setStyle(QCPItemTracer::tsCircle);
    dot->setSize(6);
    dot->setPen(QPen(ink, 1.2));
    dot->setBrush(point.name.isEmpty() ? style.background : ink);
    const auto towards = [&](Qt::Alignment less, Qt::Alignment more) {
        if (point.side.testFlags(less)) {
            return -1;
        }
        if (point.side.testFlags(more)) {
            return 1;
        }
        return 0;
    };
    const QPoint away(towards(Qt::AlignLeft, Qt::AlignRight), towards(Qt::AlignTop, Qt::AlignBottom));
    const Qt::Alignment facing = alignmentFacing(away.x(), Qt::AlignRight, Qt::AlignHCenter, Qt::AlignLeft) |
                                 alignmentFacing(away.y(), Qt::AlignBottom, Qt::AlignVCenter, Qt::AlignTop);
    QCPItemText* label = addText(point.name, {}, facing, style);
    label->position->setParentAnchor(dot->position);
    label->position->setType(QCPItemPosition::ptAbsolute);
    label->position->setCoords(7 * away.x(), (away.x() == 0 ? 5 : 0) * away.y());
    label->setFont(uiFont(style.font.pixelSize(), QFont::Bold));
    label->setColor(ink);
    label->setBrush(point.name.isEmpty() ? QBrush() : style.background);
}

QCPItemText* CurvePlot::addText(const QString& text, QPointF place, Qt::Alignment alignment, const FigureStyle& style)
{
    auto* label = new QCPItemText(this);
    label->position->setType(QCPItemPosition::ptAxisRectRatio);
    label->position->setCoords(place);
    label->setPositionAlignment(alignment);
    label->setText(text);
    label->setFont(style.font);
    label->setColor(style.quiet);
    return label;
}

void CurvePlot::fitAxes()
{
    const double width = std::max(axisRect()->width(), 1);
    const double height = std::max(axisRect()->height(), 1);
    QCPRange x = m_zoomed ? xAxis->range() : QCPRange(m_figure.x.range.low, m_figure.x.range.high);
    QCPRange y = m_zoomed ? yAxis->range() : QCPRange(m_figure.y.range.low, m_figure.y.range.high);
    if (x.size() <= 0 || y.size() <= 0) {
        return;
    }
    double xStep = roundStep(x.size() * 36 / width);
    double yStep = std::max(roundStep(y.size() * 24 / height), m_figure.y.leastStep);
    if (m_figure.twoToOne) {
        const double pixelsPerX = m_zoomed ? width / x.size() : std::min(width / x.size(), 2 * height / y.size());
        x.upper = x.lower + width / pixelsPerX;
        const double spare = 2 * height / pixelsPerX - y.size();
        y = {y.lower - spare / 2, y.upper + spare / 2};
        xStep = roundStep(22 / pixelsPerX);
        yStep = 2 * xStep;
    }
    xAxis->setRange(x);
    yAxis->setRange(y);
    if (m_figure.xIsTime) {
        tickDates(x);
    } else if (!m_figure.x.categories.isEmpty()) {
        tickCategories(width / x.size());
    } else {
        const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
        ticker->setTickStep(xStep);
        xAxis->setTicker(ticker);
    }
    yAxis->ticker().staticCast<QCPAxisTickerFixed>()->setTickStep(yStep);
    axisRect()->update(QCPLayoutElement::upPreparation);
}

} // namespace pulmo
