#pragma once

#include "core/formats/text/Units.h"

#include <functional>
#include <vector>

namespace pulmo {

/// Tells a reader's own headings from titles, comments and columns that it does not use.
using HeadingTest = std::function<bool(const Heading&)>;

struct Column {
    QString title; ///< As written. Empty in a table with no header.
    Heading heading;
};

/// Where the table lies in a text, and how it is delimited.
struct TableLayout {
    QChar delimiter;
    std::vector<Column> columns;
    bool hasHeader = false;
    qsizetype start = 0;    ///< What comes before this is titles and comments.
    int lastHeaderLine = 0; ///< The rows of values come after it.
    bool rowsMayEndInComments = false;
};

/// Missing when the text has neither a known heading nor a row of numbers near its top.
std::optional<TableLayout> findTable(QStringView text, const HeadingTest& isKnown, QStringView delimiters = u"\t;,| ");

/// "1.5 L" gives "1.5" and "L".
std::pair<QStringView, QStringView> splitUnitSuffix(QStringView cell);

} // namespace pulmo
