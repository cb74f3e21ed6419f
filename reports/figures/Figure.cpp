#include "reports/figures/Figure.h"

#include "reports/exports/Csv.h"

#include <QDateTime>

#include <cmath>

namespace pulmo {

QByteArray Figure::toCsv() const
{
    const QStringList marks = mark.isEmpty() ? QStringList() : QStringList{mark};
    QByteArray csv = csvRow(QStringList{"Series", x.label(), y.label()} + QStringList(marks.size(), "Note"));
    for (const Series& line : series) {
        for (const QPointF& point : line.points) {
            const QString position =
                xIsTime ? QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(point.x())).toString("yyyy-MM-ddTHH:mm")
                        : csvNumber(point.x());
            const QString name = line.role == Role::Second ? secondY.label() : line.name;
            csv += csvRow(QStringList{name, position, csvNumber(point.y())} + marks);
        }
    }
    for (const NamedPoint& point : points) {
        csv += csvRow(QStringList{point.name, csvNumber(point.at.x()), csvNumber(point.at.y())} + marks);
    }
    return csv;
}

QRectF extentOf(const Figure& figure)
{
    QPolygonF all = figure.band;
    for (const Series& series : figure.series) {
        all << (series.role == Role::Second ? QPolygonF() : series.points);
    }
    all.removeIf([](const QPointF& point) { return std::isnan(point.y()); });
    return all.boundingRect();
}

Range paddedRange(const QRectF& extent)
{
    const double room = std::max(0.08 * extent.height(), 0.001);
    return {extent.top() - room, extent.bottom() + room};
}

FigureStyle FigureStyle::paper()
{
    return {Qt::white,
            Qt::black,
            QColor(0x55, 0x55, 0x55),
            QColor(0xdd, 0xdd, 0xdd),
            QColor(0xe6, 0xe6, 0xe6),
            Qt::black,
            Qt::black,
            Qt::black,
            uiFont(10)};
}

QPen FigureStyle::pen(Role role, int variant) const
{
    const auto faded = [&](const QColor& colour) {
        return QColor((colour.red() + background.red()) / 2, (colour.green() + background.green()) / 2,
                      (colour.blue() + background.blue()) / 2);
    };
    const auto dashed = [](const QColor& colour, double width, const QList<qreal>& pattern) {
        QPen pen(colour, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        pen.setDashPattern(pattern);
        return pen;
    };
    switch (role) {
    case Role::PreBest:
        return {pre, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    case Role::PreOther:
        return {faded(pre), 0.9};
    case Role::PostBest:
        return dashed(post, 1.8, {4, 2});
    case Role::PostOther:
        return dashed(faded(post), 0.9, {6, 4});
    case Role::Unusable:
        return dashed(faded(quiet), 1, {1.5, 2.5});
    case Role::Selected:
        return {text, 2.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    case Role::Limit:
        return dashed(alert, 1.2, {7, 3, 1.5, 3});
    case Role::Signal:
        return {pre, 1}; // Any wider, and a dense line takes many times as long to draw.
    case Role::Compared: {
        const std::array inks{pre, post, text, alert, quiet};
        const QList<QList<qreal>> dashes{{}, {5, 2}, {1.5, 1.5}, {7, 2, 1.5, 2}};
        const QColor ink = inks[static_cast<std::size_t>(variant) % inks.size()];
        const QList<qreal>& dash = dashes[variant % dashes.size()];
        return dash.isEmpty() ? QPen(ink, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin) : dashed(ink, 1.5, dash);
    }
    case Role::Home:
        return {pre, 1};
    case Role::Baseline:
        return dashed(text, 1.3, {2, 2});
    case Role::Zone:
        return dashed(variant == 0 ? post : alert, 1.4, variant == 0 ? QList<qreal>{1, 2} : QList<qreal>{12, 3});
    case Role::Second:
        return {text, 1.2};
    case Role::Predicted:
    case Role::Doubtful:
        break;
    }
    return {quiet, 1};
}

QFont uiFont(int pixelSize, QFont::Weight weight)
{
    QFont font(QStringList{"Roboto", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    // Hinted widths would not scale from the screen to the page.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    // A ligature would keep "significant" from being found in a PDF. Scripts that need shaping still get it.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

} // namespace pulmo
