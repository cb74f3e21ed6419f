#include "reports/pages/PageFlow.h"

#include "core/records/Error.h"

#include <QPainter>

#include <numeric>

namespace pulmo {

void PageFlow::add(Piece piece)
{
    piece.section = m_section;
    m_pieces.push_back(std::move(piece));
}

void PageFlow::space(double height)
{
    add({height});
}

PageFlow::Piece PageFlow::headingPiece(const QString& title, const QString& remark) const
{
    const auto paint = [&page = m_page, title, remark](double top) {
        const QRectF& area = page.area();
        page.write({title, 11, QFont::Bold}, {area.left(), top}, area.width());
        page.write({remark, 9, QFont::Normal, true, Qt::AlignRight}, {area.left(), top + 2}, area.width());
        page.rule(top + 15);
    };
    return {18, paint, true};
}

void PageFlow::heading(const QString& title, const QString& remark)
{
    m_pieces.push_back(headingPiece(title, remark));
    m_section = title;
}

void PageFlow::lines(const Paragraph& words, double indent)
{
    const QStringList all = PageWriter::linesOf(words, m_page.area().width() - indent);
    for (qsizetype i = 0; i < all.size(); ++i) {
        Paragraph line = words;
        line.text = all[i];
        const auto paint = [&page = m_page, line, indent](double top) {
            // With room to spare, since it is broken already.
            page.write(line, {page.area().left() + indent, top}, page.sheet().width());
        };
        const bool wouldStandAlone = i == 0 || i + 2 == all.size();
        add({PageWriter::lineHeight(words), paint, wouldStandAlone && all.size() > 1});
    }
}

void PageFlow::text(const Paragraph& words)
{
    lines(words, 0);
}

void PageFlow::labelled(const QString& label, const Paragraph& words)
{
    if (words.text.isEmpty()) {
        return;
    }
    const Paragraph name{label, 10, QFont::Normal, true};
    const double start = height();
    const auto paint = [&page = m_page, name, drop = words.size - name.size](double top) {
        page.write(name, {page.area().left(), top + drop}, labelWidth - 4);
    };
    add({0, paint, true});
    Paragraph paragraph = words;
    for (const QString& part : words.text.split('\n')) {
        paragraph.text = part;
        lines(paragraph, labelWidth);
        space(1.5);
    }
    space(std::max(0.0, PageWriter::heightOf(name, labelWidth - 4) - (height() - start)) + 1);
}

void PageFlow::table(const TextTable& table)
{
    add({PageWriter::heightOf(table),
         [&page = m_page, table](double top) { page.write(table, top, page.area().width()); }});
}

void PageFlow::row(const std::vector<Paragraph>& cells, const std::vector<double>& shares)
{
    constexpr double between = 8;
    constexpr double tallest = 300;
    std::vector<std::pair<Paragraph, QRectF>> placed;
    double left = m_page.area().left();
    double highest = 0;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const double width = shares[column] * m_page.area().width() - between;
        const Paragraph cell = PageWriter::fitted(cells[column], {width, tallest}, 8);
        placed.emplace_back(cell, QRectF(left, 0, width, 0));
        highest = std::max(highest, PageWriter::heightOf(cell, width));
        left += width + between;
    }
    add({highest, [&page = m_page, placed](double top) {
             for (const auto& [cell, place] : placed) {
                 page.write(cell, {place.left(), top}, place.width());
             }
         }});
}

void PageFlow::ruledRow(const std::vector<Paragraph>& cells, const std::vector<double>& shares)
{
    row(cells, shares);
    Piece& piece = m_pieces.back();
    piece.height += 4;
    piece.paint = [&page = m_page, cellsAt = piece.paint, height = piece.height](double top) {
        cellsAt(top + 2);
        page.canvas().painter().setPen(QPen(page.style().grid, 0.5));
        page.canvas().painter().drawLine(QPointF(page.area().left(), top + height),
                                         QPointF(page.area().right(), top + height));
    };
}

void PageFlow::wrappedTable(const TextTable& table, const std::vector<double>& shares, int size)
{
    using Tone = TextTable::Tone;
    // A run of rows stays on one page, under the headings.
    constexpr std::size_t longestRun = 16;
    std::vector<Paragraph> headings;
    headings.reserve(table.columns.size());
    for (const TextTable::Column& column : table.columns) {
        headings.push_back({column.heading, 10, QFont::Normal, true});
    }
    for (std::size_t number = 0; number < table.rows.size(); ++number) {
        if (number % longestRun == 0) {
            ruledRow(headings, shares);
        }
        m_pieces.back().staysWithNext = true;
        std::vector<Paragraph> cells;
        cells.reserve(headings.size());
        for (const auto& [words, tone] : table.rows[number]) {
            const bool isBold = tone == Tone::Flagged || tone == Tone::Strong;
            cells.push_back({words, size, isBold ? QFont::Bold : QFont::Normal, tone == Tone::Quiet});
        }
        ruledRow(cells, shares);
    }
}

double PageFlow::height() const
{
    return std::accumulate(m_pieces.begin(), m_pieces.end(), 0.0,
                           [](double sum, const Piece& piece) { return sum + piece.height; });
}

std::vector<PageFlow::Page> PageFlow::pages(double room) const
{
    std::vector<Page> all(1);
    double used = 0;
    for (auto first = m_pieces.begin(); first != m_pieces.end();) {
        auto last = first;
        double needed = last->height;
        while (last->staysWithNext && last + 1 != m_pieces.end()) {
            needed += (++last)->height;
        }
        const bool isSpace = first == last && !first->paint;
        // What no page could hold together is let apart.
        if (needed > room) {
            last = first;
            needed = first->height;
        }
        if (used > 0 && used + needed > room && !isSpace) {
            all.emplace_back();
            used = 0;
            if (!first->section.isEmpty()) {
                used = all.back().emplace_back(headingPiece(Text::tr("%1 (continued)").arg(first->section), {})).height;
            }
        }
        all.back().insert(all.back().end(), first, last + 1);
        used += needed;
        first = last + 1;
    }
    return all;
}

} // namespace pulmo
