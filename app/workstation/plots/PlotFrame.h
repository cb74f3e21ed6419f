#pragma once

#include "app/workstation/widgets/Widgets.h"
#include "reports/figures/FigureView.h"

namespace pulmo::ui {

/// A figure with its title, cursor read-out, and buttons to reset the zoom and to export.
class PlotFrame : public QWidget {
    Q_OBJECT

public:
    PlotFrame(const char* name, FigureView* view);

    FigureView& view() { return *m_view; }
    void present(Figure figure);
    const Figure& figure() const { return m_figure; }
    /// `format` is png, svg or csv.
    QByteArray exported(const QString& format);

private:
    void exportAs(const QString& format);

    FigureView* m_view;
    QLabel* m_title = newLabel({}, "heading");
    Figure m_figure;
};

} // namespace pulmo::ui
