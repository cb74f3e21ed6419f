#include "core/formats/text/Numbers.h"

#include <QStringList>

#include <algorithm>
#include <array>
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

constexpr qsizetype longestNumber = 64;

enum class NumberForm { Plain, Impossible, Other };

/// Nearly every cell is digits around one decimal mark, or plainly no number, which one pass shows. A plain number is
/// copied to `plain`.
NumberForm formOfNumber(QStringView text, char16_t decimalMark, char* plain)
{
    const char16_t* const units = text.utf16();
    const qsizetype size = text.size();
    int points = 0;
    int commas = 0;
    bool isPlain = true;
    for (qsizetype i = 0; i < size; ++i) {
        const char16_t c = units[i];
        const bool followsDigit = i > 0 && units[i - 1] >= u'0' && units[i - 1] <= u'9';
        plain[i] = static_cast<char>(c);
        if (c == u'.' || c == u',') {
            ++(c == u'.' ? points : commas);
            plain[i] = '.';
            isPlain = isPlain && (decimalMark == 0 || decimalMark == c);
        } else if ((c > u'9' && c < 0x7f && c != u'e' && c != u'E') || (c == u'-' && followsDigit)) {
            return NumberForm::Impossible;
        } else if ((c < u'0' || c > u'9') && c != u'-') {
            isPlain = false;
        }
    }
    if (points > 1 && commas > 1) {
        return NumberForm::Impossible;
    }
    return isPlain && points + commas <= 1 ? NumberForm::Plain : NumberForm::Other;
}

std::optional<double> numberBetween(const char* start, const char* end)
{
    double value = 0;
    const auto [stop, error] = std::from_chars(start, end, value);
    return error == std::errc() && stop == end && std::isfinite(value) ? std::optional(value) : std::nullopt;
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
    if (text.isEmpty() || text.size() > longestNumber) {
        return std::nullopt;
    }
    std::array<char, longestNumber> plain{};
    char* end = plain.data();
    if (const NumberForm form = formOfNumber(text, decimalMark.unicode(), end); form != NumberForm::Other) {
        return form == NumberForm::Plain ? numberBetween(end, end + text.size()) : std::nullopt;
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
    return numberBetween(plain.data(), end);
}

bool isMissingValue(QStringView text)
{
    static const QStringList spellings{"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", "brak"};
    return text.size() <= 4 && spellings.contains(text, Qt::CaseInsensitive);
}

} // namespace pulmo
