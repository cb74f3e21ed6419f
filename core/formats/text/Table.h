#pragma once

#include "core/formats/text/TableLayout.h"

#include <deque>

namespace pulmo {

/// Samples may stand between rows that describe them, such as "Max,14.2". Every row of records is one.
enum class Rows { Samples, Records };

/// The one reader of delimited text, as people and their spreadsheets save it.
class Table {
public:
    /// Throws InputError when there is no table, no row of values, too many cells, or a last row that is cut off.
    Table(QString text, const HeadingTest& isKnown, Rows rows = Rows::Samples);
    /// For a table whose place in the text is known.
    Table(TableLayout layout, QString text, Rows rows);

    bool hasHeader() const { return m_layout.hasHeader; }
    const std::vector<Column>& columns() const { return m_layout.columns; }
    /// The titles and comments above the table.
    QString preamble() const { return m_text.left(m_layout.start); }
    /// The preamble, and the comments and other lines among and below the rows.
    QString asides() const { return preamble() + m_asides; }
    /// The row's whole line, as written.
    QString lineText(std::size_t row) const;
    std::size_t rowCount() const { return m_rows.size(); }
    bool hasValues(std::size_t column) const { return m_hasValues[column]; }
    int lineOf(std::size_t row) const { return m_rows[row].line; }
    /// Whether the file stops without a line end, as a file that was cut off does.
    bool endsMidLine() const { return !m_text.endsWith('\n'); }

    QString text(std::size_t row, std::size_t column) const;
    /// As written, before any conversion of its unit. Throws InputError for text that is not a number.
    std::optional<double> number(std::size_t row, std::size_t column) const;
    /// Throws InputError if the row has more cells than the table has columns, so that none can be trusted.
    void checkWidth(std::size_t row) const;

private:
    // Small, since a file within its limit of size can hold millions.
    struct Row {
        int line;
        quint32 firstCell;
        quint16 width;
        quint16 writtenWidth; ///< With the empty cells at its end.
    };
    struct Cell {
        quint32 start;
        quint32 size;
    };

    QStringView cell(std::size_t row, std::size_t column) const;
    void read(Rows rows);
    void readRows();
    void keepAside(QStringView line);
    bool isLabelled(std::size_t row) const;
    bool describesSamples(std::size_t row) const;
    void dropRowsAroundSamples();
    void dropKeyOfHeader();
    void checkRows();
    void learnNumberForms();

    QString m_text;
    QString m_asides;
    TableLayout m_layout;
    std::deque<Row> m_rows;
    std::deque<Cell> m_cells;
    std::vector<bool> m_hasValues;
    std::vector<QChar> m_decimalMarks;
};

} // namespace pulmo
