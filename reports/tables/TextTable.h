#pragma once

#include <QStringList>

#include <vector>

namespace pulmo {

/// A table of finished text, laid out alike in a terminal, on screen and on paper.
struct TextTable {
    enum class Tone { Plain, Strong, Quiet, Flagged };

    struct Column {
        QString heading;
        bool isNumeric = true;
    };
    struct Cell {
        QString text;
        Tone tone = Tone::Plain;
    };

    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;

    /// With blanks for alignment, for a terminal.
    QString toPlainText() const;
};

} // namespace pulmo
