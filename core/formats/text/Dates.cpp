#include "core/formats/text/Dates.h"

#include "core/formats/InputError.h"
#include "core/formats/text/TimeOfDay.h"

#include <QLocale>
#include <QRegularExpression>

namespace pulmo {
namespace {

QDate dayOf(const QString& text, std::optional<DateOrder> order)
{
    static const QRegularExpression yearLast(R"(^(\d\d?)([./-])(\d\d?)\2(\d{4})$)");
    if (const QRegularExpressionMatch match = yearLast.match(text); match.hasMatch()) {
        const int year = match.captured(4).toInt();
        const QDate dayFirst(year, match.captured(3).toInt(), match.captured(1).toInt());
        const QDate monthFirst(year, match.captured(1).toInt(), match.captured(3).toInt());
        if (dayFirst.isValid() != monthFirst.isValid() && order &&
            dayFirst.isValid() != (order == DateOrder::DayFirst)) {
            throw InputError(
                Text::tr("the date %1 has day and month in another order than was given").arg(quotedExcerpt(text)));
        }
        // No country writes the month first with points, so that takes a person's word.
        if ((match.captured(2) == "." && order != DateOrder::MonthFirst) || !monthFirst.isValid() ||
            dayFirst == monthFirst) {
            return dayFirst;
        }
        if (dayFirst.isValid() && !order) {
            throw InputError(Question::DateOrder,
                             Text::tr("the date %1 could have the day or the month first").arg(quotedExcerpt(text)));
        }
        return dayFirst.isValid() && order == DateOrder::DayFirst ? dayFirst : monthFirst;
    }
    static const QRegularExpression roman(R"(^(\d\d?)[ .]([IVX]+)[ .](\d{4})$)");
    if (const QRegularExpressionMatch match = roman.match(text); match.hasMatch()) {
        static const QStringList months = QString("I II III IV V VI VII VIII IX X XI XII").split(' ');
        return {match.captured(3).toInt(), static_cast<int>(months.indexOf(match.captured(2))) + 1,
                match.captured(1).toInt()};
    }
    if (text.size() == 8 && text.toUInt() > 0) {
        return QDate::fromString(text, "yyyyMMdd");
    }
    for (const QLocale::Language language : {QLocale::English, QLocale::Polish}) {
        for (const char* form : {"yyyy-M-d", "d.MMM.yyyy", "MMM d yyyy", "yyyy/M/d", "yyyy.M.d", "d MMM yyyy",
                                 "d-MMM-yyyy", "d MMMM yyyy", "MMM d, yyyy", "MMMM d, yyyy"}) {
            if (const QDate date = QLocale(language).toDate(text, form); date.isValid()) {
                return date;
            }
        }
    }
    return {};
}

} // namespace

Timestamp parseDate(const QString& text, std::optional<DateOrder> order)
{
    if (const Timestamp iso = Timestamp::fromIso(text); iso.isValid()) {
        return iso;
    }
    static const QRegularExpression withTime(
        R"(^(.*?)(?:\s?r\.)?(?:(?:[,;\s]+(?:at )?|(?<=\d)T)((?:[ap]m )?\d\d?(?::\d\d.*|\.\d\d(?![.\d]).*|\s?[ap]\.?m\.?)))?$)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = withTime.match(text.simplified().left(100));
    Timestamp stamp{dayOf(match.captured(1), order)};
    if (match.hasCaptured(2)) {
        stamp.time = TimeOfDay::of(match.captured(2)).value_or(TimeOfDay()).resolved();
        if (!stamp.time.isValid()) {
            return {};
        }
    }
    return stamp;
}

std::optional<DateOrder> orderOfDates(const QStringList& texts, std::optional<DateOrder> given)
{
    static const QRegularExpression unclear(R"(^(\d\d?)[/-](\d\d?)[/-]\d{4})");
    for (const QString& text : texts) {
        const QRegularExpressionMatch match = unclear.match(text);
        const bool isDayFirst = match.captured(1).toInt() > 12;
        if (isDayFirst != (match.captured(2).toInt() > 12)) {
            const DateOrder proven = isDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
            if (given.value_or(proven) != proven) {
                throw InputError(
                    Text::tr("the date %1 has day and month in another order than the rest").arg(quotedExcerpt(text)));
            }
            given = proven;
        }
    }
    return given;
}

} // namespace pulmo
