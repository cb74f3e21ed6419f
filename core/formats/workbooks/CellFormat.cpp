#include "core/formats/workbooks/CellFormat.h"

#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>

namespace pulmo {
namespace {

constexpr qint64 lastSerialDay = 2'958'465; // 31 December 9999
constexpr qint64 serialDayMs = 86'400'000;

/// With the 15 digits that a spreadsheet shows, so that 0.07000000000000001 is 0.07.
std::string cellNumberText(double value)
{
    std::array<char, 32> digits{};
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general, 15).ptr;
    std::string text(digits.data(), end);
    if (const std::size_t exponent = text.find('e'); exponent != std::string::npos) {
        text[exponent] = 'E';
    } else if (text.size() > 4 && text[text.size() - 4] == '.' && std::abs(value) >= 1) {
        text += '0'; // In text, "1.234" may be a thousand and more.
    }
    return text;
}

std::string cellClockText(qint64 ms)
{
    const QString hours = QString::number(ms / 3'600'000).rightJustified(2, '0');
    const QTime rest = QTime::fromMSecsSinceStartOfDay(static_cast<int>(ms % 3'600'000));
    return (hours + rest.toString(rest.msec() == 0 ? ":mm:ss" : ":mm:ss.zzz")).toStdString();
}

} // namespace

QDate dayOfSerial(qint64 serial, DateSystem system)
{
    constexpr qint64 falseLeapDay = 60;
    if (serial < 0 || serial > lastSerialDay) {
        return {};
    }
    if (system == DateSystem::From1904) {
        return QDate(1904, 1, 1).addDays(serial);
    }
    if (serial == 0 || serial == falseLeapDay) {
        return {};
    }
    return QDate(1899, 12, serial < falseLeapDay ? 31 : 30).addDays(serial);
}

CellFormat CellFormat::builtIn(int id)
{
    using enum Meaning;
    struct Span {
        int first;
        int last;
        Meaning meaning;
    };
    // Those from 27 to 36 and from 50 on are East Asian and Thai.
    static constexpr auto spans = std::to_array<Span>({{9, 10, Percent},
                                                       {14, 17, Date},
                                                       {18, 21, Time},
                                                       {22, 22, DateAndTime},
                                                       {27, 31, Date},
                                                       {32, 33, Time},
                                                       {34, 36, Date},
                                                       {45, 45, Time},
                                                       {46, 46, Duration},
                                                       {47, 47, Time},
                                                       {50, 58, Date},
                                                       {71, 74, Date},
                                                       {75, 76, Time},
                                                       {77, 77, DateAndTime},
                                                       {81, 81, Date}});
    const auto found =
        std::ranges::find_if(spans, [&](const Span& span) { return id >= span.first && id <= span.last; });
    return {found == spans.end() ? Number : found->meaning};
}

CellFormat CellFormat::ofCode(std::string_view code)
{
    constexpr std::size_t longestCode = 255;
    constexpr qsizetype mostPadded = 20;
    static const QRegularExpression literal(
        R"("[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|am/pm|a/p|general|standard)");
    static const QRegularExpression ofDay("[dy]|mmm");
    static const QRegularExpression ofClock("[hs]");
    const QString written = QString::fromUtf8(code.data(), static_cast<qsizetype>(std::min(code.size(), longestCode)));
    const QString fields = written.toLower().remove(literal).section(';', 0, 0);
    if (fields.contains('[')) {
        return {Meaning::Duration};
    }
    const bool hasClock = fields.contains(ofClock);
    // Beside digits that are no fraction of a second, a letter is a unit that someone left unquoted: "0.00 s".
    const bool isFigure = QString(fields).remove("s.000").remove("s.00").remove("s.0").contains('0');
    if (isFigure || fields.contains('#')) {
        const bool isPadded = fields.count('0') == fields.size() && fields.size() <= mostPadded;
        return {fields.contains('%') ? Meaning::Percent : Meaning::Number,
                static_cast<quint8>(isPadded ? fields.size() : 0)};
    }
    if (fields.contains(ofDay)) {
        return {hasClock ? Meaning::DateAndTime : Meaning::Date};
    }
    if (hasClock) {
        return {Meaning::Time};
    }
    return {fields.contains('m') ? Meaning::Date : Meaning::Number};
}

std::string CellFormat::written(double value, DateSystem system) const
{
    if (meaning == Meaning::Percent) {
        return cellNumberText(100 * value) + '%';
    }
    if (meaning == Meaning::Number || value < 0 || value > lastSerialDay) {
        std::string text = cellNumberText(value);
        if (text.size() < leastDigits && text.find_first_not_of("0123456789") == std::string::npos) {
            text.insert(0, leastDigits - text.size(), '0');
        }
        return text;
    }
    const qint64 ms = std::llround(value * serialDayMs);
    if (meaning == Meaning::Duration) {
        return cellClockText(ms);
    }
    if (meaning == Meaning::Time || (meaning == Meaning::DateAndTime && ms < serialDayMs)) {
        return cellClockText(ms % serialDayMs);
    }
    const QDate day = dayOfSerial(ms / serialDayMs, system);
    if (!day.isValid()) {
        return cellNumberText(value);
    }
    const std::string date = day.toString(Qt::ISODate).toStdString();
    return meaning == Meaning::Date && ms % serialDayMs == 0 ? date : date + ' ' + cellClockText(ms % serialDayMs);
}

} // namespace pulmo
