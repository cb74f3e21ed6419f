#include "core/formats/text/Numbers.h"

#include <QStringList>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

namespace pulmo {
namespace {

bool isGroupSpace(QChar c)
{
    return c.isSpace() || c == '\'';
}

/// Whether the text is a whole number with its digits in threes, as in "-1,234,567".
template <typename IsSeparator>
bool isGrouped(QStringView text, IsSeparator isSeparator)
{
    if (text.startsWith('-') || text.startsWith('+')) {
        text = text.mid(1);
    }
    if (text.size() < 5 || text.size() % 4 == 0 || text.front() == '0') {
        return false;
    }
    for (qsizetype i = 0; i < text.size(); ++i) {
        if ((text.size() - i) % 4 == 0 ? !isSeparator(text[i]) : !text[i].isDigit()) {
            return false;
        }
    }
    return true;
}

bool isMark(QChar c)
{
    return c == '.' || c == ',';
}

} // namespace

QChar provenDecimalMark(QStringView text)
{
    const auto last = std::find_if(text.rbegin(), text.rend(), isMark);
    if (last == text.rend()) {
        return {};
    }
    return isGrouped(text, [&](QChar c) { return c == *last; }) ? QChar() : *last;
}

std::optional<double> parseNumber(QStringView text, QChar decimalMark)
{
    text = text.trimmed();
    constexpr qsizetype longest = 64;
    if (text.isEmpty() || text.size() > longest) {
        return std::nullopt;
    }
    if (const QChar proven = provenDecimalMark(text); !proven.isNull()) {
        decimalMark = proven;
    } else if (text.count('.') + text.count(',') > 1) {
        decimalMark = noDecimalMark;
    }
    const auto separatesGroups = [&](QChar c) {
        return isGroupSpace(c) || (isMark(c) && !decimalMark.isNull() && c != decimalMark);
    };
    const qsizetype wholeEnd =
        std::find_if(text.begin(), text.end(), [&](QChar c) { return isMark(c) && !separatesGroups(c); }) -
        text.begin();
    const bool grouped = isGrouped(text.first(wholeEnd), separatesGroups);

    std::array<char, longest> plain{};
    char* end = plain.data();
    for (qsizetype i = text.startsWith('+') && !text.startsWith(u"+-") ? 1 : 0; i < text.size(); ++i) {
        const QChar c = text[i];
        if (grouped && i < wholeEnd && separatesGroups(c)) {
            continue;
        }
        if (i == wholeEnd) {
            *end++ = '.';
        } else if (c.isDigit()) {
            *end++ = static_cast<char>('0' + c.digitValue());
        } else if (c == '-' || c == u'−') {
            *end++ = '-';
        } else if (c == '+' || c == 'e' || c == 'E') {
            *end++ = c.toLatin1();
        } else {
            return std::nullopt;
        }
    }
    double value = 0;
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    return error == std::errc() && stop == end && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

bool isMissingValue(QStringView text)
{
    static const QStringList spellings{"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", "brak"};
    return text.size() <= 4 && spellings.contains(text, Qt::CaseInsensitive);
}

} // namespace pulmo
