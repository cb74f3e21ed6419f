#include "core/records/Timestamp.h"

#include <QRegularExpression>

namespace pulmo {

Timestamp Timestamp::now()
{
    const QDateTime now = QDateTime::currentDateTime();
    return {now.date(), now.time(), now.offsetFromUtc()};
}

Timestamp Timestamp::fromIso(const QString& text)
{
    // Taken apart by hand, because QDateTime moves a time that the local zone skips in spring.
    static const QRegularExpression form(
        R"(^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?:(Z)|([+-])([01]\d):?([0-5]\d)?)?)?$)");
    const QRegularExpressionMatch match = form.match(text.trimmed());
    Timestamp stamp{QDate::fromString(match.captured(1), Qt::ISODate)};
    if (match.hasCaptured(2)) {
        stamp.time = QTime::fromString(match.captured(2), Qt::ISODateWithMs);
        if (!stamp.time.isValid()) {
            return {};
        }
    }
    if (match.hasCaptured(3) || match.hasCaptured(4)) {
        const int seconds = match.captured(5).toInt() * 3600 + match.captured(6).toInt() * 60;
        stamp.offsetSeconds = match.captured(4) == "-" ? -seconds : seconds;
    }
    return stamp;
}

QString Timestamp::toIso() const
{
    QString text = date.toString(Qt::ISODate);
    if (isValid() && time.isValid()) {
        text += 'T' + time.toString(time.msec() != 0 ? Qt::ISODateWithMs : Qt::ISODate);
        if (offsetSeconds) {
            text += (*offsetSeconds < 0 ? '-' : '+') + QTime(0, 0).addSecs(std::abs(*offsetSeconds)).toString("HH:mm");
        }
    }
    return text;
}

std::optional<double> decimalAge(QDate birth, QDate on)
{
    if (!birth.isValid() || !on.isValid() || on < birth) {
        return std::nullopt;
    }
    int years = on.year() - birth.year();
    if (birth.addYears(years) > on) {
        --years;
    }
    const QDate birthday = birth.addYears(years);
    return years +
           static_cast<double>(birthday.daysTo(on)) / static_cast<double>(birthday.daysTo(birth.addYears(years + 1)));
}

} // namespace pulmo
