#pragma once

#include "core/reference/Subject.h"

#include <QColor>
#include <QFont>
#include <QPen>
#include <QPolygonF>

#include <vector>

namespace pulmo {

/// What a line stands for. Each role has its own dash or marker, so that none depends on colour.
enum class Role { PreBest, PreOther, PostBest, PostOther, Unusable, Selected, Predicted, Limit, Doubtful };

struct Series {
    QString name;
    Role role = Role::PreBest;
    QPolygonF points;
    QString legend; ///< Empty for a series that stays out of the legend.
};

struct Axis {
    QString quantity;
    QString unit;
    Range range;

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

    /// The points of every series, one a row.
    QByteArray toCsv() const;
};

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
    QPen pen(Role role) const;
};

/// The one typeface. Its digits are all of one width, so that decimals align.
QFont uiFont(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace pulmo
