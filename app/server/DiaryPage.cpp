#include "app/server/Pages.h"
#include "core/clinic/monitoring/SymptomDiary.h"
#include "reports/diary/DiaryReport.h"
#include "reports/wording/Names.h"

namespace pulmo::server {
namespace {

Html radioOf(const QString& name, const QString& value, const QString& text, bool isChosen = false)
{
    return Html::of(R"(<label><input type="radio" name="%1" value="%2" required%3>%4</label>)", name, value,
                    QString(isChosen ? " checked" : ""), text);
}

Html questionOf(const QString& question, const Html& answers)
{
    return Html::of("<fieldset><legend>%1</legend>%2</fieldset>", question, answers);
}

Html diaryFields(QDate today)
{
    Html days;
    for (int back = 0; back <= SymptomDiary::daysBack; ++back) {
        const QDate day = today.addDays(-back);
        const QString text = back == 0 ? Text::tr("Today, %1").arg(formatDate(day)) : formatDate(day);
        days += radioOf("day", day.toString(Qt::ISODate), text, back == 0);
    }
    Html levels;
    for (const auto& [level, key] : keysOf(Symptoms{})) {
        levels += radioOf("symptoms", toQString(key), nameOf(level));
    }
    Html nights = radioOf("woke", "no", Text::tr("No"));
    nights += radioOf("woke", "yes", Text::tr("Yes"));
    Html fields = questionOf(Text::tr("Which day is this about?"), days);
    fields += questionOf(Text::tr("How much cough, wheeze or breathlessness did you have?"), levels);
    fields += questionOf(Text::tr("Did your breathing wake you in the night before?"), nights);
    fields +=
        Html::of(R"(<label>%1<input name="puffs" type="number" inputmode="numeric" min="0" max="%2"></label>)",
                 Text::tr("How many puffs of your reliever inhaler did you take? Write 0 if you took none. Leave it "
                          "empty if you have no such inhaler."),
                 QString::number(mostRelieverPuffs));
    return fields;
}

SymptomDay diaryEntryOf(const Request& request)
{
    const std::optional<Symptoms> symptoms = fromKeyText<Symptoms>(request.field("symptoms"));
    const QString woke = request.field("woke");
    if (!symptoms || (woke != "yes" && woke != "no")) {
        throw HttpFailure(400, Text::tr("Go back, and answer each question."));
    }
    SymptomDay entry{QDate::fromString(request.field("day"), Qt::ISODate), *symptoms, woke == "yes"};
    if (const QString puffs = request.field("puffs").trimmed(); !puffs.isEmpty()) {
        bool isNumber = false;
        const int number = puffs.toInt(&isNumber);
        entry.relieverPuffs = isNumber ? number : -1;
    }
    return entry;
}

} // namespace

Response diaryPage(const PageRequest& asked)
{
    if (!asked.clinic.user().holds(AccountRole::Patient)) {
        throw Refusal(QString());
    }
    const QDate today = QDate::currentDate();
    const std::vector<SymptomDay> diary = SymptomDiary(asked.clinic).of(asked.clinic.user().patientId);
    Html content =
        paragraph(Text::tr("Nobody watches these results around the clock. If you are short of breath or feel "
                           "worse, call your physician or the emergency number."),
                  "notice");
    const auto latest =
        std::ranges::max_element(diary, {}, [](const SymptomDay& entry) { return entry.sentAt.toIso(); });
    if (latest != diary.end() && latest->sentAt.date == today) {
        content += paragraph(
            Text::tr("Your entry for %1 is stored. To correct it, send that day again.").arg(formatDate(latest->day)),
            "result");
    }
    content += formOf("/diary", asked.csrfToken, diaryFields(today), Text::tr("Send"));
    if (!diary.empty()) {
        content += heading(Text::tr("Your last entries"));
        content += tableOf(diaryTable(diary, 14));
    }
    return pageOf(Text::tr("Your diary"), content, &asked);
}

Response takeDiaryEntry(const PageRequest& asked)
{
    const SymptomDay entry = diaryEntryOf(asked.request);
    try {
        SymptomDiary::requirePlausible(entry, QDate::currentDate());
    } catch (const Error& fault) {
        throw HttpFailure(400, fault.message());
    }
    SymptomDiary(asked.clinic).sendOwn(entry);
    return Response::redirect("/diary");
}

} // namespace pulmo::server
