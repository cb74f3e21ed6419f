#pragma once

#include <QByteArray>

namespace pulmo {

/// Whether every XML part of an XLSX file that libxlsxwriter packed runs to the end of its root element.
bool hasWholeParts(const QByteArray& book);

} // namespace pulmo
