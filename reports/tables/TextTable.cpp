#include "reports/tables/TextTable.h"

#include <algorithm>

namespace pulmo {

QString TextTable::toPlainText() const
{
    std::vector<QStringList> lines(rows.size() + 1);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const auto textAt = [&](std::size_t line) {
            QString text = line == 0 ? columns[column].heading : rows[line - 1][column].text;
            // A name from a file must not steer the terminal.
            std::replace_if(
                text.begin(), text.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(' '));
            return text;
        };
        qsizetype width = 0;
        for (std::size_t line = 0; line < lines.size(); ++line) {
            width = std::max(width, textAt(line).size());
        }
        for (std::size_t line = 0; line < lines.size(); ++line) {
            lines[line] << (columns[column].isNumeric ? textAt(line).rightJustified(width)
                                                      : textAt(line).leftJustified(width));
        }
    }
    QString text;
    for (const QStringList& cells : lines) {
        QString line = cells.join("  ");
        while (line.endsWith(' ')) {
            line.chop(1);
        }
        text += line + '\n';
    }
    return text;
}

} // namespace pulmo
