#pragma once

#include <QString>

#include <vector>

namespace pulmo {

inline constexpr std::size_t widestTable = 2000;
inline constexpr std::size_t mostTableCells = 32'000'000;

/// The cells of one row, as views into the text: trimmed, and still in their quotes.
struct RawRow {
    int line = 0;
    qsizetype start = 0; ///< Of the row, in the text.
    /// One more than `widestTable` at most, which then stands for all the rest.
    std::vector<QStringView> cells;

    /// The number of cells up to the last that holds anything.
    std::size_t filledWidth() const;
    /// Throws InputError if it is wider than any table.
    void checkWidth() const;
};

QStringView withoutQuotes(QStringView cell);
QString cellText(QStringView cell);

/// Walks through delimited text. A delimiter of ' ' stands for any run of blanks.
class RowSplitter {
public:
    RowSplitter(QStringView text, QChar delimiter) : m_text(text), m_delimiter(delimiter) {}

    /// Moves to the next row that holds anything, and returns false at the end.
    bool next(RawRow& row);

private:
    bool atLineEnd() const { return m_position >= m_text.size() || m_text[m_position] == '\n'; }
    bool isDelimiter(QChar c) const { return m_delimiter == ' ' ? c.isSpace() : c == m_delimiter; }
    void skipBlanks();
    void skipQuoted();
    QStringView readCell();

    QStringView m_text;
    QChar m_delimiter;
    qsizetype m_position = 0;
    int m_line = 1;
};

} // namespace pulmo
