#include "core/formats/lists/DiaryTime.h"

#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {

namespace {

bool hasSeveralParts(const ListColumns& columns)
{
    const std::vector<DiaryColumn>& measured = columns.measurements();
    return std::ranges::any_of(measured, [&](const DiaryColumn& one) { return one.part != measured.front().part; });
}

} // namespace

DiaryTime diaryTimeOf(const ListColumns& columns, std::size_t row, const QString& clockText, QTime inDate,
                      std::optional<DayPart> ofColumn)
{
    // One clock cannot time both the morning's and the evening's reading.
    if (ofColumn && hasSeveralParts(columns)) {
        return {usualTimeOf(*ofColumn), ofColumn};
    }
    QString partText = columns.dayPartText(row);
    if (fold(partText) == "a" || fold(partText) == "p") {
        partText += 'm';
    }
    const auto unreadable = [&] {
        return InputError(Text::tr("%1 is no time of day").arg(quotedExcerpt(joinPresent({clockText, partText}, " "))));
    };
    const auto read = [&](const QString& text) {
        const std::optional<TimeOfDay> time = TimeOfDay::of(text);
        if (!time && !text.isEmpty()) {
            throw unreadable();
        }
        return time.value_or(TimeOfDay());
    };
    const TimeOfDay beside = read(partText);
    // The hour alone will do beside "PM".
    TimeOfDay time = TimeOfDay::of(clockText + ' ' + partText).value_or(TimeOfDay());
    if (!time.part) {
        // A spreadsheet drops the zero of 0730.
        static const QRegularExpression threeDigits(R"(^\d[0-5]\d$)");
        time = read(clockText.contains(threeDigits) ? '0' + clockText : clockText);
    }
    if (const QTime own = time.resolved(); time.part && own != TimeOfDay{own, beside.part}.resolved()) {
        throw unreadable();
    }
    for (const std::optional<DayPart> part : {beside.part, ofColumn}) {
        time.part = time.part ? time.part : part;
    }
    // A spreadsheet writes midnight for a date with no time.
    const bool isFiller = time.part && inDate == QTime(0, 0);
    for (const QTime clock : {beside.clock, isFiller ? QTime() : inDate}) {
        time.clock = time.clock.isValid() ? time.clock : clock;
    }
    if (!time.clock.isValid()) {
        return {time.part ? usualTimeOf(*time.part) : QTime(), time.part};
    }
    if (!time.resolved().isValid()) {
        throw unreadable();
    }
    return {time.resolved()};
}

} // namespace pulmo
