#include "reports/pages/Sheet.h"

#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <QPainter>

namespace pulmo {

Sheet::Sheet(PageWriter& page, Settings settings, Captions captions)
    : m_page(page), m_settings(std::move(settings)), m_captions(std::move(captions)), m_area(page.area()),
      m_y(m_area.top())
{
}

double Sheet::logo(double height)
{
    constexpr double widest = 140;
    const QImage picture = QImage::fromData(m_settings.logo, "PNG");
    if (picture.isNull()) {
        return 0;
    }
    const QSizeF size = QSizeF(picture.size()).scaled(widest, height, Qt::KeepAspectRatio);
    QPainter& painter = m_page.canvas().painter();
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
    painter.drawImage(QRectF(QPointF(m_area.left(), m_y + (height - size.height()) / 2), size), picture);
    return size.width() + 10;
}

void Sheet::heading()
{
    constexpr double logoHeight = 40;
    const double indent = logo(logoHeight);
    const double left = m_area.width() * 0.62 - indent;
    const double right = m_area.width() * 0.38 - gap;
    const Settings& settings = m_settings;
    const QPointF start(m_area.left() + indent, m_y);
    double clinic =
        m_page.write(PageWriter::fitted({settings.clinicName, 15, QFont::Bold}, {left, 29}, 11), start, left);
    const QString address = settings.clinicAddress.split('\n', Qt::SkipEmptyParts).join(" · ");
    clinic += m_page.write(PageWriter::fitted({address, 10, QFont::Normal, true}, {left, 26}, 9),
                           start + QPointF(0, clinic), left);
    clinic = std::max(clinic, indent > 0 ? logoHeight : 0);
    const QPointF corner(m_area.right() - right, m_y);
    double title = m_page.write({m_captions.title, 15, QFont::Bold, false, Qt::AlignRight}, corner, right);
    title +=
        m_page.write({m_captions.date, 11, QFont::Normal, false, Qt::AlignRight}, corner + QPointF(0, title), right);
    m_y += std::max(clinic, title) + 4;
    m_page.rule(m_y, 1.2);
    m_y += gap;
}

Sheet::Paragraph Sheet::footnote() const
{
    const QString text = joinPresent({notAMedicalDevice(), Text::tr("Version %1.").arg(PULMO_VERSION),
                                      Text::tr("Printed %1.").arg(formatTime(Timestamp::now())), m_captions.footnote},
                                     " ");
    return {text, 8, QFont::Normal, true};
}

double Sheet::footerTop() const
{
    return m_area.bottom() - PageWriter::heightOf(footnote(), m_area.width() - pageLabelWidth);
}

void Sheet::footer(const QString& page)
{
    m_page.write(footnote(), {m_area.left(), footerTop()}, m_area.width() - pageLabelWidth);
    m_page.write({page, 8, QFont::Normal, false, Qt::AlignRight}, {m_area.right() - pageLabelWidth, footerTop()},
                 pageLabelWidth);
}

void Sheet::startPage()
{
    if (m_pageNumber > 0) {
        m_page.newPage();
    }
    m_pageNumber = m_page.pageNumber();
    m_y = m_area.top();
    heading();
    underHeading();
    footer(Text::tr("Page %1.").arg(m_pageNumber));
    m_bottom = footerTop();
}

void Sheet::makeRoom(double height)
{
    if (m_y + height > m_bottom) {
        startPage();
    }
}

void Sheet::text(const QString& label, const Paragraph& words, double leastHeight)
{
    if (words.text.isEmpty() && leastHeight == 0) {
        return;
    }
    constexpr double keptTogether = 120;
    const double width = m_area.width() - labelWidth;
    const Paragraph whole =
        PageWriter::fitted(words, {width, 10 * m_area.height()}, words.size, Text::tr(" … [the rest is in PulmoDesk]"));
    makeRoom(std::max(std::min(PageWriter::heightOf(whole, width), keptTogether), leastHeight) + gap);
    const double labelHeight = m_page.write({label, 10, QFont::Bold}, {m_area.left(), m_y + 1}, labelWidth - 4);
    const double leastBottom = m_y + std::max(labelHeight, leastHeight);
    const int firstPage = m_pageNumber;
    Paragraph line = whole;
    for (const QString& part : PageWriter::linesOf(whole, width)) {
        line.text = part;
        makeRoom(PageWriter::lineHeight(line));
        m_page.write(line, {m_area.left() + labelWidth, m_y}, m_page.sheet().width());
        m_y += PageWriter::lineHeight(line);
    }
    m_y = std::max(m_y, m_pageNumber == firstPage ? leastBottom : 0) + gap;
}

void Sheet::table(const QString& title, const TextTable& whole)
{
    for (auto row = whole.rows.begin(); row != whole.rows.end();) {
        makeRoom(PageWriter::rowHeight * static_cast<double>(std::min<std::ptrdiff_t>(whole.rows.end() - row, 11) + 3));
        m_y += m_page.write({title, 10, QFont::Bold}, {m_area.left(), m_y}, m_area.width());
        const auto fitting = static_cast<std::ptrdiff_t>((m_bottom - m_y) / PageWriter::rowHeight) - 1;
        const TextTable part{whole.columns, {row, row + std::min(fitting, whole.rows.end() - row)}};
        m_page.write(part, m_y, m_area.width());
        m_y += PageWriter::heightOf(part) + gap;
        row += std::ssize(part.rows);
    }
}

void Sheet::wrappedTable(const QString& title, const TextTable& whole, const std::vector<double>& shares)
{
    const auto row = [&](const std::vector<Paragraph>& cells, bool isWritten) {
        double height = 0;
        double x = m_area.left();
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const double width = shares[column] * m_area.width() - 6;
            const Paragraph cell = PageWriter::fitted(cells[column], {width, 500}, 8);
            height = std::max(height,
                              isWritten ? m_page.write(cell, {x, m_y + 2}, width) : PageWriter::heightOf(cell, width));
            x += width + 6;
        }
        if (isWritten) {
            m_page.rule(m_y += height + 4, 0.2);
        }
        return height + 4;
    };
    std::vector<Paragraph> headings;
    for (const TextTable::Column& column : whole.columns) {
        headings.push_back({column.heading, 9, QFont::Normal, true});
    }
    int headedPage = 0;
    for (const std::vector<TextTable::Cell>& line : whole.rows) {
        std::vector<Paragraph> cells;
        cells.reserve(line.size());
        for (const auto& [words, tone] : line) {
            cells.push_back({words, 9, tone == TextTable::Tone::Flagged ? QFont::Bold : QFont::Normal});
        }
        makeRoom(row(cells, false) + (headedPage == m_pageNumber ? 0 : 32));
        if (std::exchange(headedPage, m_pageNumber) != m_pageNumber) {
            m_y += m_page.write({title, 10, QFont::Bold}, {m_area.left(), m_y}, m_area.width());
            row(headings, true);
        }
        row(cells, true);
    }
    m_y += whole.rows.empty() ? 0 : gap;
}

} // namespace pulmo
