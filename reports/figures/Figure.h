#pragma once

#include "core/reference/Subject.h"

#include <QColor>
#include <QFont>
#include <QImage>
#include <QPen>
#include <QPolygonF>

#include <vector>

namespace pulmo {

/// What a line stands for. Each role has its own dash or marker, so that none depends on colour.
enum class Role {
    PreBest,
    PreOther,
    PostBest,
    PostOther,
    Unusable,
    Selected,
    Predicted,
    Limit,
    Doubtful,
    Signal,
    Compared,
    Home,
    Baseline,
    Zone,
    Second
};

struct Series {
    QString name;
    Role role = Role::PreBest;
    QPolygonF points;
    QString legend;  ///< Empty for a series that stays out of the legend.
    int variant = 0; ///< Tells the lines of Role::Compared apart.
    // For each point of a trend.
    QStringList testIds;
    QStringList qualities;
    bool isScatter = false; ///< Points with no line, in a figure that has lines too.
};

/// A stretch of the x axis.
struct Shade {
    Range x;
    QString label;
    bool isAlert = false;
};

/// An upright line.
struct Marker {
    double x = 0;
    QString label;
};

struct NamedPoint {
    QString name;
    QPointF at;
    int variant = 0;
    Qt::Alignment side; ///< Where its name stands.
};

struct Axis {
    QString quantity;
    QString unit;
    Range range;
    double leastStep = 0;   ///< Between ticks.
    QStringList categories; ///< On the x axis, the names of the places 1, 2, 3…, in place of numbers.

    QString label() const { return unit.isEmpty() ? quantity : QString("%1 (%2)").arg(quantity, unit); }
};

/// A plot as data. One piece of code draws it for screen and paper.
struct Figure {
    QString title;
    Axis x;
    Axis y;
    bool twoToOne = false; ///< One unit of x is as long as two of y, as the standard asks of a loop.
    bool xIsTime = false;  ///< In milliseconds since 1970, as wall-clock time.
    std::vector<Series> series;
    QPolygonF band; ///< The predicted range.
    QString bandLegend;
    QString message; ///< Shown in place of series when there are none.
    QString mark;    ///< Stamped on the plot, so that it stays with an exported picture.
    std::vector<Shade> shades;
    std::vector<Marker> markers;
    std::vector<NamedPoint> points;
    Qt::Alignment legendAt; ///< A corner, or none for no legend.
    bool isStrip = false;   ///< Stacked above another plot, whose x axis it shares.
    bool isScatter = false; ///< Each series is points of its own shape, with no line.
    Axis secondY;           ///< At the right, for Role::Second. Only a trend on screen has it.
    QImage shading;         ///< Fills the axes' ranges. Its alpha is drawn in the ink of a line.

    /// The points of every series, one a row.
    QByteArray toCsv() const;
};

/// Around the band and the series, without their gaps.
QRectF extentOf(const Figure& figure);
/// From the lowest y to the highest, with some room.
Range paddedRange(const QRectF& extent);

struct FigureStyle {
    QColor background;
    QColor text;
    QColor quiet;
    QColor grid;
    QColor band;
    QColor pre;
    QColor post;
    QColor alert;
    QFont font;

    /// Greys only, for any printer.
    static FigureStyle paper();
    QPen pen(Role role, int variant = 0) const;
};

/// The one typeface. Its digits are all of one width, so that decimals align.
QFont uiFont(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace pulmo
