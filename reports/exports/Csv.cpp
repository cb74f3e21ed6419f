#include "reports/exports/Csv.h"

#include "core/formats/Numbers.h"

#include <charconv>

namespace pulmo {

QString csvNumber(std::optional<double> value)
{
    if (!value) {
        return {};
    }
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.begin(), digits.end(), *value).ptr;
    return QString::fromLatin1(digits.data(), end - digits.data());
}

QByteArray csvRow(const QStringList& cells)
{
    QString row;
    for (QString cell : cells) {
        if (cell.size() > 1 && QStringView(u"=+-@\t\r").contains(cell.front()) && !parseNumber(cell)) {
            cell.prepend('\'');
        }
        if (std::any_of(cell.cbegin(), cell.cend(), [](QChar c) { return QStringView(u",;\"\n\r\t").contains(c); })) {
            cell = '"' + cell.replace('"', "\"\"") + '"';
        }
        row += cell;
        row += ',';
    }
    row.chop(1);
    return row.toUtf8() + '\n';
}

} // namespace pulmo
