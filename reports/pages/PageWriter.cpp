#include "reports/pages/PageWriter.h"

#include <QPagedPaintDevice>
#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace pulmo {
namespace {

constexpr double unitsPerInch = 96;

/// Returns the height.
double layOut(QTextLayout& layout, const PageWriter::Paragraph& paragraph, double width)
{
    QTextOption option(paragraph.alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setTextOption(option);
    layout.setFont(uiFont(paragraph.size, paragraph.weight));
    layout.setText(QString(paragraph.text).replace('\n', QChar::LineSeparator));
    const double spacing = PageWriter::lineHeight(paragraph);
    double height = 0;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, height + paragraph.size - line.ascent()});
        height += spacing;
    }
    layout.endLayout();
    return paragraph.text.isEmpty() ? 0 : height;
}

QFont fontOf(TextTable::Tone tone)
{
    const bool bold = tone == TextTable::Tone::Strong || tone == TextTable::Tone::Flagged;
    return uiFont(11, bold ? QFont::Bold : QFont::Normal);
}

} // namespace

PageWriter::PageWriter(QPagedPaintDevice& device) : m_device(device), m_canvas(device)
{
    m_canvas.painter().setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    startReport(false);
}

void PageWriter::startReport(bool isLandscape)
{
    m_pageNumber = 1;
    QPainter& painter = m_canvas.painter();
    const double scale = m_device.logicalDpiX() / unitsPerInch;
    QSizeF size = m_device.pageLayout().fullRect(QPageLayout::Inch).size() * unitsPerInch;
    painter.setTransform(QTransform::fromScale(scale, scale));
    if ((size.width() > size.height()) != isLandscape) {
        painter.translate(0, size.height());
        painter.rotate(-90);
        size.transpose();
    }
    m_sheet.setSize(size);
    // The wide margin leaves room for a punch.
    m_area = m_sheet.marginsRemoved(isLandscape ? QMarginsF(40, 50, 40, 30) : QMarginsF(62, 40, 44, 36));
}

void PageWriter::newPage()
{
    m_device.newPage();
    ++m_pageNumber;
}

double PageWriter::heightOf(const Paragraph& paragraph, double width)
{
    QTextLayout layout;
    return layOut(layout, paragraph, width);
}

double PageWriter::widthOf(const Paragraph& paragraph)
{
    constexpr double anyWidth = 100'000;
    QTextLayout layout;
    layOut(layout, paragraph, anyWidth);
    return layout.lineAt(0).naturalTextWidth();
}

QStringList PageWriter::linesOf(const Paragraph& paragraph, double width)
{
    QTextLayout layout;
    layOut(layout, paragraph, width);
    QStringList lines;
    for (int i = 0; i < layout.lineCount() && !paragraph.text.isEmpty(); ++i) {
        lines << paragraph.text.mid(layout.lineAt(i).textStart(), layout.lineAt(i).textLength()).trimmed();
    }
    return lines;
}

PageWriter::Paragraph PageWriter::fitted(Paragraph paragraph, QSizeF room, int smallest, const QString& cutMark)
{
    constexpr qsizetype moreThanAPage = 12000;
    const QString whole = paragraph.text.left(moreThanAPage);
    const auto fits = [&] { return heightOf(paragraph, room.width()) <= room.height() + 0.01; };
    paragraph.text = whole;
    while (!fits() && paragraph.size > smallest) {
        --paragraph.size;
    }
    if (fits() && whole.size() < moreThanAPage) {
        return paragraph;
    }
    qsizetype kept = 0;
    for (qsizetype tooMany = whole.size(); tooMany - kept > 1;) {
        const qsizetype tried = (kept + tooMany) / 2;
        paragraph.text = whole.left(tried) + cutMark;
        (fits() ? kept : tooMany) = tried;
    }
    // At a word's end, so that no number loses its last digits.
    const qsizetype blank = whole.lastIndexOf(' ', kept);
    paragraph.text = whole.left(blank > 0 && kept - blank < 30 ? blank : kept) + cutMark;
    return paragraph;
}

double PageWriter::write(const Paragraph& paragraph, QPointF topLeft, double width)
{
    QTextLayout layout;
    const double height = layOut(layout, paragraph, width);
    m_canvas.painter().setPen(paragraph.quiet ? m_style.quiet : m_style.text);
    layout.draw(&m_canvas.painter(), topLeft);
    return height;
}

void PageWriter::rule(double y, double weight)
{
    rule({m_area.left(), y}, m_area.width(), weight);
}

void PageWriter::rule(QPointF left, double width, double weight)
{
    m_canvas.painter().setPen(QPen(m_style.text, weight));
    m_canvas.painter().drawLine(left, left + QPointF(width, 0));
}

void PageWriter::write(const TextTable& table, double top, double width)
{
    QPainter& painter = m_canvas.painter();
    std::vector<double> widths;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        double widest = QFontMetricsF(uiFont(10)).horizontalAdvance(table.columns[column].heading);
        for (const auto& row : table.rows) {
            widest = std::max(widest, QFontMetricsF(fontOf(row[column].tone)).horizontalAdvance(row[column].text));
        }
        widths.push_back(widest);
    }
    const double gap = (width - std::accumulate(widths.begin(), widths.end(), 0.0)) /
                       static_cast<double>(std::max<std::size_t>(widths.size() - 1, 1));
    double left = m_area.left();
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const int flags = Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine |
                          (table.columns[column].isNumeric ? Qt::AlignRight : Qt::AlignLeft);
        QRectF cell(left, top, widths[column], rowHeight);
        painter.setFont(uiFont(10));
        painter.setPen(m_style.quiet);
        painter.drawText(cell, flags, table.columns[column].heading);
        cell.translate(0, 2);
        for (const auto& row : table.rows) {
            cell.translate(0, rowHeight);
            painter.setFont(fontOf(row[column].tone));
            painter.setPen(row[column].tone == TextTable::Tone::Quiet ? m_style.quiet : m_style.text);
            painter.drawText(cell, flags, row[column].text);
        }
        left += widths[column] + gap;
    }
    rule(top + rowHeight);
    painter.setPen(QPen(m_style.grid, 0.5));
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const double y = top + 2 + rowHeight * static_cast<double>(row + 2);
        painter.drawLine(QPointF(m_area.left(), y), QPointF(m_area.right(), y));
    }
}

} // namespace pulmo
