#include "core/formats/text/RowSplitter.h"

#include "core/formats/InputError.h"

namespace pulmo {

std::size_t RawRow::filledWidth() const
{
    std::size_t width = cells.size();
    while (width > 0 && withoutQuotes(cells[width - 1]).isEmpty()) {
        --width;
    }
    return width;
}

void RawRow::checkWidth() const
{
    if (filledWidth() > widestTable) {
        throw InputError(Text::tr("the row has more than the limit of 2,000 cells"), line);
    }
}

QStringView withoutQuotes(QStringView cell)
{
    const bool quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
    return quoted ? cell.sliced(1, cell.size() - 2).trimmed() : cell;
}

QString cellText(QStringView cell)
{
    const QStringView inner = withoutQuotes(cell);
    return inner.size() == cell.size() ? cell.toString() : inner.toString().replace("\"\"", "\"");
}

bool RowSplitter::next(RawRow& row)
{
    while (m_position < m_text.size()) {
        row.line = m_line;
        row.start = m_position;
        row.cells.assign(1, readCell());
        while (!atLineEnd()) {
            ++m_position;
            const QStringView cell = readCell();
            if (row.cells.size() <= widestTable) {
                row.cells.push_back(cell);
            } else if (!withoutQuotes(cell).isEmpty()) {
                row.cells.back() = cell;
            }
        }
        ++m_position;
        ++m_line;
        if (row.filledWidth() > 0 && !row.cells.front().startsWith(u"```")) {
            return true;
        }
    }
    return false;
}

void RowSplitter::skipBlanks()
{
    while (!atLineEnd() && m_text[m_position].isSpace() && (m_delimiter == ' ' || !isDelimiter(m_text[m_position]))) {
        ++m_position;
    }
}

/// A quote that does not close at the end of a cell is plain text, so that a stray one swallows no rows.
void RowSplitter::skipQuoted()
{
    constexpr qsizetype longestCell = 4096;
    const QStringView rest = m_text.mid(m_position, longestCell);
    qsizetype close = rest.indexOf('"', 1);
    while (close > 0 && rest.mid(close + 1).startsWith('"')) {
        close = rest.indexOf('"', close + 2);
    }
    if (close > 0 && (close + 1 == rest.size() || rest[close + 1].isSpace() || isDelimiter(rest[close + 1]))) {
        m_line += static_cast<int>(rest.first(close).count('\n'));
        m_position += close + 1;
    }
}

QStringView RowSplitter::readCell()
{
    skipBlanks();
    const qsizetype start = m_position;
    if (!atLineEnd() && m_text[m_position] == '"') {
        skipQuoted();
    }
    // Every character of a file passes here.
    const char16_t* const units = m_text.utf16();
    const qsizetype size = m_text.size();
    const char16_t delimiter = m_delimiter.unicode();
    for (; m_position < size; ++m_position) {
        const char16_t c = units[m_position];
        const bool mayBeBlank = c <= u' ' || c > u'~';
        if (c == u'\n' || c == delimiter || (delimiter == u' ' && mayBeBlank && QChar::isSpace(c))) {
            break;
        }
    }
    return m_text.sliced(start, m_position - start).trimmed();
}

} // namespace pulmo
