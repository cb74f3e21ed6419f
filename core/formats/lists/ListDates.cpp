#include "core/formats/lists/ListDates.h"

#include "core/formats/InputError.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/workbooks/CellFormat.h"
#include "core/records/Strings.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace pulmo {
namespace {

constexpr qsizetype longestDateCell = 100;
constexpr int secondsOfDay = 86'400;

/// 0 unless the word starts the names of just one month.
int monthCalled(const QString& word)
{
    static const std::vector<std::pair<QString, int>> names = [] {
        std::vector<std::pair<QString, int>> all{{"mrz", 3}, {"maerz", 3}, {"janner", 1}};
        for (const QLocale::Language language : {QLocale::English, QLocale::Polish, QLocale::German, QLocale::French}) {
            for (int month = 1; month <= 12; ++month) {
                all.emplace_back(fold(QLocale(language).monthName(month)), month);
                all.emplace_back(fold(QLocale(language).standaloneMonthName(month)), month);
            }
        }
        return all;
    }();
    const QString start = fold(word);
    int found = 0;
    for (const auto& [name, month] : names) {
        if (!name.startsWith(start)) {
            continue;
        }
        if (found != 0 && found != month) {
            return 0;
        }
        found = month;
    }
    return found;
}

QString withoutWeekday(QString text)
{
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QString weekday = [] {
        QStringList names{"tues", "thur", "thurs", "tu", "we", "th", "su", "pn", "cz", "sb", "nd", "ndz"};
        for (const QLocale::Language language : {QLocale::English, QLocale::Polish, QLocale::German, QLocale::French}) {
            for (int day = 1; day <= 7; ++day) {
                names << QLocale(language).dayName(day)
                      << QLocale(language).dayName(day, QLocale::ShortFormat).remove('.');
            }
        }
        return "(?:" + names.join('|') + R"()\.?)";
    }();
    // "Mar" is also March, and is then followed by a day and a year.
    static const QRegularExpression before(
        R"(^(?!mar\.? \d\d?(?:st|nd|rd|th)?,? \d))" + weekday + R"((?:, ?| )(?:den |le )?)", options);
    static const QRegularExpression after(R"((?<=\d),? \(?)" + weekday + R"(\)?$)", options);
    static const QRegularExpression aroundClock(R"( (?:um|à|o|godz\.)(?= \d)| uhr$)", options);
    static const QRegularExpression frenchClock(R"((?<=\d)h(?=\d\d$))");
    return text.remove(before).remove(after).remove(aroundClock).replace(frenchClock, ":");
}

QString clockTextOfShare(double share)
{
    return QTime(0, 0).addSecs(std::min(qRound(share * secondsOfDay), secondsOfDay - 1)).toString(Qt::ISODate);
}

/// Missing if the day is not one, or could have the day or the month first.
std::optional<QDate> plainDayOf(const QString& text, std::optional<DateOrder> order)
{
    try {
        const QDate day = parseDate(text, order).date;
        return day.isValid() ? std::optional(day) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

class DateSpeller {
public:
    DateSpeller(DatesOf what, QDate today) : m_what(what), m_today(today) {}

    DateColumn spell(const QStringList& cells, std::optional<DateOrder> order)
    {
        static const QRegularExpression sixDigits(R"(^\d{6}$)");
        // Beside 150360, 30272 is a date that has lost its leading zero.
        m_takesSerials = std::ranges::none_of(cells, [](const QString& cell) { return cell.contains(sixDigits); });
        for (const QString& cell : cells) {
            m_column.texts << (cell.isEmpty() || cell.size() > longestDateCell ? cell : spelled(withoutWeekday(cell)));
        }
        spellDashed(order);
        return m_column;
    }

private:
    enum class YearPlace { First, Last };
    enum class OpenCentury { Stays, Recent };

    /// Empty if a birth could lie in either century.
    QString wholeYear(const QString& digits) const
    {
        constexpr int oldestAge = 110;
        if (digits.size() == 4) {
            return digits;
        }
        const int recent = 2000 + digits.toInt();
        if (recent > m_today.year()) {
            // A reading of next year is a slip, to be named as in the future.
            return QString::number(m_what == DatesOf::Readings && recent < 2070 ? recent : recent - 100);
        }
        const bool mayBeCentenarian = m_what == DatesOf::Births && m_today.year() - (recent - 100) <= oldestAge;
        return mayBeCentenarian ? QString() : QString::number(recent);
    }

    QString withNamedMonth(const QString& text, const QRegularExpressionMatch& match)
    {
        const int month = monthCalled(match.captured("month"));
        const QString year = wholeYear(match.captured("year"));
        const QDate day(year.toInt(), month, match.captured("day").toInt());
        if (!day.isValid()) {
            return text;
        }
        m_column.hasShortYears = m_column.hasShortYears || year != match.captured("year");
        return day.toString(Qt::ISODate) + text.mid(match.capturedEnd());
    }

    QString ofSerial(const QString& text)
    {
        constexpr double firstOfReadings = 32'874; // 1 January 1990
        const double serial = QString(text).replace(',', '.').toDouble();
        const QDate day = dayOfSerial(static_cast<qint64>(serial), DateSystem::From1900);
        if (!m_takesSerials || day > m_today.addYears(1) || (m_what == DatesOf::Readings && serial < firstOfReadings)) {
            return text;
        }
        m_column.hasSerials = true;
        const double share = serial - std::floor(serial);
        return day.toString(Qt::ISODate) + (share > 0 ? ' ' + clockTextOfShare(share) : QString());
    }

    QString spelled(const QString& text)
    {
        static const QString year = R"((?<year>\d{4}|\d\d)(?![\d:]))";
        static const QRegularExpression serial(R"(^[1-9]\d{4}([.,]\d+)?$)");
        static const QRegularExpression dayFirst(
            R"(^(?<day>\d\d?)(?:st|nd|rd|th|er)?(?: of)?[ ./-]*(?<month>\p{L}{3,})[ .,/'-]*)" + year);
        static const QRegularExpression monthFirst(
            R"(^(?<month>\p{L}{3,})[ ./-]+(?<day>\d\d?)(?:st|nd|rd|th)?[ ,/'-]+)" + year);
        static const QRegularExpression gaps(R"(^(\d\d?)\. (\d\d?)\. (?=\d\d))");
        static const QRegularExpression shortYear(R"(^\d\d?([./])\d\d?\1(\d\d)(?!\d))");
        if (text.contains(serial)) {
            return ofSerial(text);
        }
        for (const QRegularExpression* form : {&dayFirst, &monthFirst}) {
            if (const QRegularExpressionMatch match = form->match(text); match.hasMatch()) {
                return withNamedMonth(text, match);
            }
        }
        QString joined = QString(text).replace(gaps, R"(\1.\2.)");
        const QRegularExpressionMatch match = shortYear.match(joined);
        if (!match.hasMatch() || wholeYear(match.captured(2)).isEmpty()) {
            return joined;
        }
        m_column.hasShortYears = true;
        return joined.replace(match.capturedStart(2), 2, wholeYear(match.captured(2)));
    }

    /// The column, with each date such as "26-02-03" read one way.
    QStringList dashedAs(YearPlace place, OpenCentury open = OpenCentury::Stays) const
    {
        static const QRegularExpression dashed(R"(^(\d\d?)-(\d\d?)-(\d\d)(?!\d))");
        QStringList texts = m_column.texts;
        for (QString& text : texts) {
            const QRegularExpressionMatch match = dashed.match(text);
            const int group = place == YearPlace::First ? 1 : 3;
            if (match.capturedLength(group) != 2) {
                continue;
            }
            if (const QString year = wholeYear(match.captured(group)); !year.isEmpty()) {
                text.replace(match.capturedStart(group), 2, year);
            } else if (open == OpenCentury::Recent) {
                text.insert(match.capturedStart(group), "20");
            }
        }
        return texts;
    }

    struct Fit {
        int impossible = 0;
        qint64 spanDays = 0;
        QDate latest;
    };

    Fit fitOf(const QStringList& texts) const
    {
        Fit fit;
        QDate earliest;
        for (const QString& text : texts.mid(0, 2000)) {
            std::optional<QDate> day = plainDayOf(text, DateOrder::DayFirst);
            if (!day || *day > m_today) {
                day = plainDayOf(text, DateOrder::MonthFirst);
            }
            if (!day || *day > m_today) {
                ++fit.impossible;
                continue;
            }
            earliest = earliest.isValid() ? std::min(earliest, *day) : *day;
            fit.latest = std::max(fit.latest, *day);
        }
        fit.spanDays = earliest.daysTo(fit.latest);
        return fit;
    }

    /// Read the wrong way round, the days of a diary become years.
    std::optional<YearPlace> yearPlaceOf(const Fit& first, const Fit& last) const
    {
        constexpr qint64 tellingSpan = 300;
        constexpr int oldestDiaryYears = 10;
        if (first.impossible != last.impossible) {
            return first.impossible < last.impossible ? YearPlace::First : YearPlace::Last;
        }
        if (m_what == DatesOf::Births) {
            return std::nullopt;
        }
        if (std::abs(first.spanDays - last.spanDays) > tellingSpan) {
            return first.spanDays < last.spanDays ? YearPlace::First : YearPlace::Last;
        }
        if (first.latest == last.latest || first.latest < m_today.addYears(-oldestDiaryYears)) {
            return YearPlace::Last;
        }
        return std::nullopt;
    }

    void spellDashed(std::optional<DateOrder> order)
    {
        const QStringList yearFirst = dashedAs(YearPlace::First);
        const QStringList yearLast = dashedAs(YearPlace::Last);
        if (yearFirst == yearLast) {
            return;
        }
        // A year whose century is open is still a year, and must not make 13-04-19 a day of 2013.
        std::optional<YearPlace> place = yearPlaceOf(fitOf(dashedAs(YearPlace::First, OpenCentury::Recent)),
                                                     fitOf(dashedAs(YearPlace::Last, OpenCentury::Recent)));
        if (order) {
            place = YearPlace::Last;
        }
        if (!place) {
            const auto differing = std::mismatch(yearFirst.begin(), yearFirst.end(), yearLast.begin()).first;
            throw InputError(Question::DateOrder,
                             Text::tr("the date %1 could start with the day, the month or the year; if with the year, "
                                      "write that in full")
                                 .arg(quotedExcerpt(m_column.texts[differing - yearFirst.begin()])));
        }
        m_column.texts = place == YearPlace::First ? yearFirst : yearLast;
        m_column.hasShortYears = true;
    }

    DatesOf m_what;
    QDate m_today;
    bool m_takesSerials = true;
    DateColumn m_column;
};

} // namespace

DateColumn dateColumnOf(const QStringList& cells, DatesOf what, std::optional<DateOrder> order, QDate today)
{
    return DateSpeller(what, today).spell(cells, order);
}

QString clockOfDayShare(const QString& text, bool isBesideSerials)
{
    // By itself, "0.25" may also be 25 minutes past midnight.
    static const QRegularExpression share(R"(^0[.,](\d+)$)");
    const qsizetype decimals = share.match(text).capturedLength(1);
    if (decimals == 0 || (decimals == 2 && !isBesideSerials)) {
        return text;
    }
    constexpr int minutesOfDay = 1440;
    return clockTextOfShare(std::round(parseNumber(text).value_or(0) * minutesOfDay) / minutesOfDay);
}

} // namespace pulmo
