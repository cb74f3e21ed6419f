#pragma once

#include <QByteArray>

namespace pulmo {

/// Whether every XML part of an XLSX file that libxlsxwriter packed runs to the end of its root element, and its sheet
/// has that many cells. Rows can be missing from the middle, since the library frees room as it goes.
bool isWholeWorkbook(const QByteArray& book, qint64 cells);

} // namespace pulmo
