#pragma once

#include <QByteArray>

#include <vector>

namespace pulmo::test {

using ZipEntries = std::vector<std::pair<QByteArray, QByteArray>>;

/// Names and contents, deflated. Written without the library that reads it.
QByteArray zipOf(const ZipEntries& entries);

/// A workbook by its XML, for what the libraries that write workbooks never do.
struct RawWorkbook {
    QByteArray rows;       ///< Within sheetData.
    QByteArray strings;    ///< Within sst.
    QByteArray styles;     ///< Within styleSheet.
    QByteArray properties; ///< Within workbook, before its sheets.

    ZipEntries parts() const;
    QByteArray bytes() const { return zipOf(parts()); }
};

/// An export.xml with the faults of iOS 16, around these elements.
QByteArray appleHealthXml(const QByteArray& records, const QByteArray& born = "1984-06-01");
/// `type` follows "HKQuantityTypeIdentifier".
QByteArray healthRecord(const QByteArray& type, const QByteArray& value, const QByteArray& unit,
                        const QByteArray& time);

} // namespace pulmo::test
