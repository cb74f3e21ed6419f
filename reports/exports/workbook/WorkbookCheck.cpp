#include "reports/exports/workbook/WorkbookCheck.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QtEndian>

#define ZLIB_CONST
#include <zlib.h>

namespace pulmo {

namespace {

struct WorkbookPart {
    qsizetype packedSize = 0;
    qint64 cells = 0;
};

/// Unpacks the part at the start of `packed`. Nothing if its XML is cut short.
std::optional<WorkbookPart> wholePartAt(QByteArrayView packed)
{
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    int state = inflateInit2(&stream, -MAX_WBITS);
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    constexpr qsizetype edge = 200;
    const QByteArray cellStart = "<c r=";
    qint64 cells = 0;
    QByteArray start;
    QByteArray ending;
    QByteArray block(1 << 16, 0);
    while (state == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = static_cast<uInt>(block.size());
        state = inflate(&stream, Z_NO_FLUSH);
        const QByteArray text = block.first(block.size() - stream.avail_out);
        cells += (ending.right(cellStart.size() - 1) + text).count(cellStart);
        start += text.left(edge - start.size());
        ending = (ending + text.right(edge)).right(edge);
    }
    static const QRegularExpression element(R"(<([\w:]+))");
    const QByteArray root = element.match(QString::fromLatin1(start)).captured(1).toLatin1();
    if (state != Z_STREAM_END || !ending.trimmed().endsWith("</" + root + '>')) {
        return std::nullopt;
    }
    return WorkbookPart{static_cast<qsizetype>(stream.total_in), cells};
}

} // namespace

bool isWholeWorkbook(const QByteArray& book, qint64 cells)
{
    // A ZIP file is its parts, each behind a header with a name and an extra field, and then a directory.
    constexpr qsizetype headerSize = 30;
    QByteArrayView rest(book);
    while (rest.size() > headerSize && rest.startsWith("PK\3\4")) {
        const qsizetype partStart =
            headerSize + qFromLittleEndian<quint16>(rest.data() + 26) + qFromLittleEndian<quint16>(rest.data() + 28);
        const std::optional<WorkbookPart> part = wholePartAt(rest.sliced(std::min(partStart, rest.size())));
        if (!part) {
            return false;
        }
        rest = rest.sliced(partStart + part->packedSize);
        cells -= part->cells;
    }
    constexpr qsizetype endRecordSize = 22;
    return cells == 0 && rest.startsWith("PK\1\2") && book.right(endRecordSize).startsWith("PK\5\6");
}

} // namespace pulmo
