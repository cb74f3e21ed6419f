#pragma once

#include "reports/figures/Figure.h"

#include <QWidget>

#include <functional>
#include <memory>

namespace pulmo {

/// A figure on screen, with zoom and a cursor.
class FigureView : public QWidget {
public:
    using QWidget::QWidget;

    virtual void present(const Figure& figure, const FigureStyle& style) = 0;
    virtual void resetZoom() = 0;
    /// Draws what is shown, as vectors, at the size of the view.
    virtual void exportTo(QPaintDevice& device) = 0;

    /// Called with the text for the point under the cursor, or with none when the cursor leaves.
    std::function<void(const QString&)> onReadout;
    /// Called with the test whose point of a trend was clicked.
    std::function<void(const QString&)> onPick;
};

/// For loops and other dense curves. The wheel zooms, dragging pans and a double click resets.
FigureView* newCurveView(QWidget* parent);

/// A painter that can also draw figures, with the code that draws them on screen.
class FigureCanvas {
public:
    /// Throws Error if the device cannot be painted on.
    explicit FigureCanvas(QPaintDevice& device);

    QPainter& painter() { return *m_painter; }
    void draw(const Figure& figure, const FigureStyle& style, const QRectF& area);

private:
    std::shared_ptr<QPainter> m_painter;
};

} // namespace pulmo
