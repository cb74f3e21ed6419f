#include "core/formats/Dates.h"

#include "core/formats/InputError.h"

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
        // No country writes the month first with points.
        if (match.captured(2) == "." || !monthFirst.isValid() || dayFirst == monthFirst) {
            return dayFirst;
        }
        if (dayFirst.isValid() && !order) {
            throw InputError(Question::DateOrder,
                             Text::tr("the date %1 could have the day or the month first").arg(quotedExcerpt(text)));
        }
        return dayFirst.isValid() && order == DateOrder::DayFirst ? dayFirst : monthFirst;
    }
    for (const QLocale::Language language : {QLocale::English, QLocale::Polish}) {
        for (const char* form : {"yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "d MMM yyyy", "d-MMM-yyyy", "d MMMM yyyy",
                                 "MMM d, yyyy", "MMMM d, yyyy"}) {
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
    static const QRegularExpression withTime(R"(^(.*?)(?:[,\s]+(\d\d?):(\d\d)(?::(\d\d))?\s*([ap]m)?)?$)",
                                             QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = withTime.match(text.trimmed());
    Timestamp stamp{dayOf(match.captured(1), order)};
    if (match.hasCaptured(2)) {
        int hour = match.captured(2).toInt();
        if (match.hasCaptured(5)) {
            hour = hour % 12 + (match.captured(5).toLower() == "pm" ? 12 : 0);
        }
        stamp.time = QTime(hour, match.captured(3).toInt(), match.captured(4).toInt());
    }
    return stamp;
}

} // namespace pulmo
