#pragma once

#include <QStringList>

#include <optional>

namespace pulmo {

/// The shortest text that reads back as the same double, under any locale. Empty if missing.
QString csvNumber(std::optional<double> value);

/// To the nanosecond, which hides the error of multiplying an interval.
QString csvTime(double seconds);
QString csvFlag(bool value);

/// One RFC 4180 row, ending in a line feed. Text that a spreadsheet would run as a formula gets an apostrophe.
QByteArray csvRow(const QStringList& cells);

/// One cell of text, as `csvRow` writes it.
QString csvCell(QString text);

} // namespace pulmo
