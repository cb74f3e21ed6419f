#pragma once

#include "reports/figures/FigureView.h"
#include "reports/tables/TextTable.h"

#include <QPageLayout>

class QPagedPaintDevice;

namespace pulmo {

/// Puts plain text and tables on a page, in units of 1/96 inch whatever the device's resolution.
/// Text is never read as markup.
class PageWriter {
public:
    explicit PageWriter(QPagedPaintDevice& device);

    void newPage();
    /// Makes this page the first of a report, on its side or upright. The drawing is turned if the sheet lies the
    /// other way.
    void startReport(bool isLandscape);
    /// Within the report, from 1.
    int pageNumber() const { return m_pageNumber; }

    /// The whole sheet.
    const QRectF& sheet() const { return m_sheet; }
    /// Inside the margins.
    const QRectF& area() const { return m_area; }
    const FigureStyle& style() const { return m_style; }
    FigureCanvas& canvas() { return m_canvas; }

    struct Paragraph {
        QString text;
        int size = 11;
        QFont::Weight weight = QFont::Normal;
        bool quiet = false;
        Qt::Alignment alignment = Qt::AlignLeft;
    };

    static double heightOf(const Paragraph& paragraph, double width);
    static double lineHeight(const Paragraph& paragraph) { return 1.28 * paragraph.size; }
    /// On one line.
    static double widthOf(const Paragraph& paragraph);
    /// As `write` would break it.
    static QStringList linesOf(const Paragraph& paragraph, double width);
    /// Shrinks the type, down to `smallest`, until the text fits. What still does not fit is cut, and
    /// `cutMark` says so.
    static Paragraph fitted(Paragraph paragraph, QSizeF room, int smallest, const QString& cutMark = "…");
    /// Returns the height that it took.
    double write(const Paragraph& paragraph, QPointF topLeft, double width);

    void rule(double y, double weight = 0.5);
    void rule(QPointF left, double width, double weight = 0.5);

    static constexpr double rowHeight = 15.5;
    static double heightOf(const TextTable& table)
    {
        return rowHeight * static_cast<double>(table.rows.size() + 1) + 2;
    }
    /// Spreads the columns over `width`, and rules the heading across the whole page.
    void write(const TextTable& table, double top, double width);

private:
    QPagedPaintDevice& m_device;
    FigureCanvas m_canvas;
    FigureStyle m_style = FigureStyle::paper();
    QRectF m_sheet;
    QRectF m_area;
    int m_pageNumber = 1;
};

} // namespace pulmo
