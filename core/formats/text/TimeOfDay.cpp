#include "core/formats/text/TimeOfDay.h"

#include "core/records/Strings.h"

#include <QHash>
#include <QRegularExpression>

namespace pulmo {

std::optional<DayPart> dayPartNamed(const QString& word)
{
    static const QHash<QString, DayPart> names = [] {
        using enum DayPart;
        const std::initializer_list<std::pair<QString, DayPart>> spellings{
            {"am", Am},
            {"pm", Pm},
            {"morning morn inthemorning waking rano ranek poranek poranny morgens morgen fruh frueh vormittag "
             "vormittags matin lematin",
             Morning},
            {"noon midday poludnie wpoludnie mittags mittag midi", Noon},
            {"afternoon intheafternoon popoludniu popoludnie nachmittags nachmittag apresmidi", Afternoon},
            {"evening eve intheevening wieczor wieczorem wieczorny abends abend soir lesoir", Evening},
            {"night atnight bedtime noc wnocy nachts nacht nuit coucher", Night}};
        QHash<QString, DayPart> all;
        for (const auto& [words, part] : spellings) {
            for (const QString& spelling : words.split(' ')) {
                all.insert(spelling, part);
            }
        }
        return all;
    }();
    const auto found = names.constFind(fold(word.left(30)).remove('.').remove(' ').remove('-'));
    return found == names.cend() ? std::nullopt : std::optional(*found);
}

QTime usualTimeOf(DayPart part)
{
    constexpr std::array hours{8, 20, 8, 12, 15, 20, 22};
    return {hours[static_cast<std::size_t>(part)], 0};
}

std::optional<TimeOfDay> TimeOfDay::of(const QString& text)
{
    static const QRegularExpression form(
        R"(^(\D*?)\s*(?:(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?|(\d\d))?)?[\s,;]*(\D*)$)");
    static const QRegularExpression brackets(R"([()\[\]"])");
    static const QRegularExpression wholeHour(R"(^(\d\d?) ?(?:h|uhr)$)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression hourWord(R"((?<=\d\d) ?(h|uhr)$)", QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match =
        form.match(text.left(60).remove(brackets).simplified().replace(wholeHour, R"(\1:00)").remove(hourWord));
    QString word = (match.captured(1) + match.captured(6)).toLower();
    const bool hasClock = match.hasCaptured(2);
    if (hasClock && (word == "a" || word == "p")) {
        word += 'm';
    }
    TimeOfDay time{.part = dayPartNamed(word)};
    // A bare "8" may count the readings, and a bare "830" may be one.
    const bool isPlainClock = match.hasCaptured(3) || (match.captured(2) + match.captured(5)).size() == 4;
    if (!time.part && !(word.isEmpty() && isPlainClock)) {
        return std::nullopt;
    }
    if (hasClock) {
        time.clock = QTime(match.captured(2).toInt(), (match.captured(3) + match.captured(5)).toInt(),
                           match.captured(4).toInt());
    }
    return hasClock && !time.clock.isValid() ? std::nullopt : std::optional(time);
}

QTime TimeOfDay::resolved() const
{
    if (!clock.isValid() || !part) {
        return clock;
    }
    const int hour = clock.hour();
    // Only a clock of 24 hours has these.
    if (hour == 0 || hour > 12) {
        return part == DayPart::Am && hour > 12 ? QTime() : clock;
    }
    const QTime early(hour % 12, clock.minute(), clock.second());
    const QTime late = early.addSecs(12 * 3600);
    switch (*part) {
    case DayPart::Am:
        return early;
    case DayPart::Morning:
        return clock;
    case DayPart::Noon:
        return hour >= 10 ? clock : late;
    case DayPart::Evening:
        return hour == 12 ? QTime() : late;
    case DayPart::Night:
        return hour == 12 || hour < 6 ? early : late;
    case DayPart::Pm:
    case DayPart::Afternoon:
        break;
    }
    return late;
}

} // namespace pulmo
