#pragma once

// Only for CurveView.cpp, since QCustomPlot's header is slow to compile.

#include "reports/figures/Figure.h"

#include <qcustomplot.h>

namespace pulmo {

/// Lays a figure out with QCustomPlot, for the screen and the page alike.
class CurvePlot final : public QCustomPlot {
public:
    explicit CurvePlot(QWidget* parent = nullptr);
    void present(const Figure& figure, const FigureStyle& style);
    const Figure& figure() const { return m_figure; }

    /// With gaps in place of what lies outside the view, since Qt's SVG writer does not clip.
    Figure visiblePart() const;
    void setZoomed(bool zoomed) { m_zoomed = zoomed; }
    void fitLegendTo(double width) { m_legendColumns = width < 420 ? 2 : 4; }

private:
    void applyStyle(const FigureStyle& style);
    static void markTests(QCPCurve& curve, Role role);
    void tickDates(const QCPRange& range);
    /// Where there is little room for each, only every so many are named.
    void tickCategories(double pixelsEach);
    /// At a value of x, and a share of the height from the top.
    static void pin(QCPItemPosition* position, double x, double share);
    void annotate(const Figure& figure, const FigureStyle& style);
    void addPoint(const NamedPoint& point, const FigureStyle& style);
    QCPItemText* addText(const QString& text, QPointF place, Qt::Alignment alignment, const FigureStyle& style);
    /// Runs after each layout, when the size of the plotting area is known.
    void fitAxes();

    Figure m_figure;
    bool m_zoomed = false;
    int m_legendColumns = 4;
};

} // namespace pulmo
