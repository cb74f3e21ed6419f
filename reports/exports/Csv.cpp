#include "reports/exports/Csv.h"

#include "core/formats/text/Numbers.h"

#include <charconv>
#include <cmath>

namespace pulmo {

QString csvNumber(std::optional<double> value)
{
    if (!value || std::isnan(*value)) {
        return {};
    }
    std::array<char, 48> digits{};
    const bool isEveryday = *value == 0 || (std::abs(*value) > 1e-9 && std::abs(*value) < 1e15);
    const char* end = std::to_chars(digits.begin(), digits.end(), *value,
                                    isEveryday ? std::chars_format::fixed : std::chars_format::scientific)
                          .ptr;
    return QString::fromLatin1(digits.data(), end - digits.data());
}

QString csvTime(double seconds)
{
    return csvNumber(std::round(seconds * 1e9) / 1e9);
}

QString csvFlag(bool value)
{
    return value ? "true" : "false";
}

QString csvCell(QString text)
{
    if (text.size() > 1 && QStringView(u"=+-@\t\r").contains(text.front()) && !parseNumber(text)) {
        text.prepend('\'');
    }
    if (std::any_of(text.cbegin(), text.cend(), [](QChar c) { return QStringView(u",;\"\n\r\t").contains(c); })) {
        return '"' + text.replace('"', "\"\"") + '"';
    }
    return text;
}

QByteArray csvRow(const QStringList& cells)
{
    QString row;
    for (const QString& cell : cells) {
        row += csvCell(cell);
        row += ',';
    }
    row.chop(1);
    return row.toUtf8() + '\n';
}

} // namespace pulmo
