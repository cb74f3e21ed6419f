#include "app/server/Pages.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/monitoring/SymptomDiary.h"
#include "core/clinic/visits/Timeline.h"
#include "core/clinic/visits/Visits.h"
#include "reports/diary/DiaryReport.h"
#include "reports/figures/TrendFigure.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"
#include "reports/wording/VisitText.h"

namespace pulmo::server {

namespace {

Html listEntry(const QString& path, const QString& title, const QString& detail)
{
    return Html::of(R"(<li><a href="%1"><b>%2</b><span>%3</span></a></li>)", path, title, detail);
}

/// The first few, with the rest folded away.
Html foldedList(const std::vector<Html>& entries, std::size_t shown, const QString& ifEmpty)
{
    std::array<Html, 2> parts;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        parts[i < shown ? 0 : 1] += entries[i];
    }
    Html list = entries.empty() ? paragraph(ifEmpty, "quiet") : Html::of(R"(<ul class="list">%1</ul>)", parts[0]);
    if (entries.size() > shown) {
        list += Html::of(R"(<details><summary>%1</summary><ul class="list">%2</ul></details>)",
                         Text::tr("%1 more").arg(entries.size() - shown), parts[1]);
    }
    return list;
}

QString personFacts(const Patient& patient)
{
    return joinPresent(
        {patient.birthDate.isValid() ? Text::tr("Born %1").arg(formatDate(patient.birthDate)) : QString(),
         patient.number(), simulationMark(patient.simulated)},
        " · ");
}

Html requestOf(const Mail& mail, bool isOwn)
{
    if (mail.everyDays == 0) {
        return {};
    }
    const QString interval = mail.everyDays == 1
                                 ? Text::tr("A phone test is asked for every day.")
                                 : Text::tr("A phone test is asked for every %n days.", nullptr, mail.everyDays);
    if (!mail.request) {
        return paragraph(interval + ' ' + Text::tr("None is due now."), "quiet");
    }
    return Html::of(R"(<p class="notice" id="request">%1 %2 %3</p>)", interval,
                    Text::tr("One has been due since %1.").arg(formatDate(mail.request->due)),
                    isOwn ? linkTo("/phone-test", Text::tr("Do it now")) : Html());
}

QString groupTitleOf(const TimelineGroup& group, const std::vector<Visit>& visits)
{
    if (group.place == TestPlace::Home) {
        return Text::tr("At home, %1").arg(describeMonths(group.first, group.last));
    }
    const auto visit = std::ranges::find(visits, group.last, &Visit::day);
    return joinPresent({Text::tr("Visit of %1").arg(formatDate(group.last)),
                        visit != visits.end() ? describeIndication(visit->details) : QString()},
                       " · ");
}

/// By visit. Home tests but the latest few, and all but the latest groups, are folded away.
Html timelineListOf(std::vector<TestEntry> tests, const std::vector<Visit>& visits)
{
    std::erase_if(tests, [](const TestEntry& entry) { return entry.test.withdrawn; });
    std::vector<Html> groups;
    for (const TimelineGroup& group : groupTimeline(tests)) {
        std::vector<Html> entries;
        for (const std::size_t place : group.entries) {
            const Test& test = tests[place].test;
            entries.push_back(listEntry(
                "/tests/" + test.id, test.atHome ? formatTime(test.takenAt) : kindOf(familyOf(test)).name(),
                joinPresent({mainValueOf(tests[place]), test.simulated ? Text::tr("simulated") : QString()}, " · ")));
        }
        const std::size_t shown = group.place == TestPlace::Home ? 3 : entries.size();
        groups.push_back(Html::of(R"(<li class="group"><h3>%1</h3>%2</li>)", groupTitleOf(group, visits),
                                  foldedList(entries, shown, {})));
    }
    return foldedList(groups, 4, Text::tr("None yet. They appear here as they arrive."));
}

Html trendsOf(Clinic& clinic, const Patient& patient, const std::vector<TestEntry>& tests)
{
    if (std::ranges::none_of(tests, [&](const TestEntry& entry) { return isOfCourse(entry.test, patient, false); })) {
        return {};
    }
    const CaseFile file = clinic.openLatest(patient.id);
    Html pictures;
    std::vector<const Parameter*> shown;
    for (const KindDefinition* kind : allKinds()) {
        if (kind->family() == kind->kind()) {
            std::ranges::copy(kind->overview(), std::back_inserter(shown));
        }
    }
    for (const Parameter* parameter : shown) {
        const Figure figure = trendFigure(file, parameterIn(file.settings.units, *parameter));
        pictures += figure.message.isEmpty() ? pictureOf(figure) : Html();
    }
    return pictures.bytes().isEmpty()
               ? Html()
               : Html::of(R"(%1<div class="figures">%2</div>)", heading(Text::tr("Trends")), pictures);
}

Html diaryOf(Clinic& clinic, const Patient& patient)
{
    const std::vector<SymptomDay> diary = SymptomDiary(clinic).of(patient.id);
    std::optional<Figure> figure = diaryFigure(diary, QDate::currentDate());
    if (!figure) {
        return {};
    }
    figure->mark = simulationMark(patient.simulated);
    Html content = pictureOf(*figure);
    content += paragraph(describeDiary(diary, QDate::currentDate()), "quiet");
    return content;
}

} // namespace

Response patientsPage(const PageRequest& asked)
{
    std::vector<Html> alerts;
    for (const Worklist::Warning& warning : Monitor(asked.clinic).worklist().alerts) {
        alerts.push_back(
            listEntry("/patients/" + warning.patient.id,
                      joinPresent({nameOf(warning.alert.episode.urgency()), warning.patient.label()}, ": "),
                      titleOf(warning.alert) + ". " + explain(warning.alert)));
    }
    constexpr int most = 200;
    const QString words = asked.request.field("words");
    std::vector<Html> patients;
    for (const Patient& patient : asked.clinic.patients(words, most)) {
        patients.push_back(listEntry("/patients/" + patient.id, patient.label(), personFacts(patient)));
    }
    // Posted, so that no name gets into an address.
    Html content = formOf("/patients", asked.csrfToken,
                          Html::of(R"(<label>%1<input name="words" type="search" value="%2"></label>)",
                                   Text::tr("Name, ID or birth date"), words),
                          Text::tr("Find"));
    if (words.isEmpty()) {
        content += heading(Text::tr("Alerts"));
        content += foldedList(alerts, 10, Text::tr("No alert is waiting."));
    }
    content +=
        heading(std::ssize(patients) == most ? Text::tr("The first %1 patients").arg(most) : Text::tr("Patients"));
    content += foldedList(patients, 30, Text::tr("None."));
    return pageOf(Text::tr("Your patients"), content, &asked);
}

Response patientPage(const PageRequest& asked)
{
    Clinic& clinic = asked.clinic;
    const QString id = asked.request.path[1];
    const Mail mail = Correspondence(clinic).of(id);
    const std::vector<Patient> found = clinic.findPatients(id);
    if (found.empty() || found.front().id != id) {
        throw Refusal(QString());
    }
    const Patient& patient = found.front();
    const bool isPhysician = clinic.may(Right::Decide, id);

    Html content = paragraph(personFacts(patient), "quiet");
    content += paragraph(describeContact(patient.contact), "quiet");
    content += requestOf(mail, clinic.user().patientId == id);
    std::vector<Html> messages;
    for (const PatientMessage& message : mail.messages) {
        messages.push_back(Html::of(R"(<li class="message"><span>%1</span>%2</li>)",
                                    joinPresent({message.remark.author, formatTime(message.remark.at)}, ", "),
                                    message.remark.text));
    }
    content += heading(Text::tr("Messages from the physician"));
    content += foldedList(messages, 3, Text::tr("None yet."));
    if (isPhysician) {
        content += formOf("/patients/" + id + "/messages", asked.csrfToken,
                          Html::of(R"(<label>%1<textarea name="text" maxlength="2000" required></textarea></label>)",
                                   Text::tr("A new message")),
                          Text::tr("Send"));
    }
    const std::vector<TestEntry> tests = clinic.testsOf(id);
    content += heading(Text::tr("Tests"));
    content += timelineListOf(tests, Visits(clinic).of(id));
    content += trendsOf(clinic, patient, tests);
    content += diaryOf(clinic, patient);
    return pageOf(patient.label(), content, &asked);
}

Response takeMessage(const PageRequest& asked)
{
    const QString text = asked.request.field("text").remove('\r');
    if (text.trimmed().isEmpty() || text.size() > 2000) {
        throw HttpFailure(400, Text::tr("Go back, and write a message of up to 2,000 characters."));
    }
    if (asked.clinic.findPatients(asked.request.path[1]).empty()) {
        throw Refusal(QString());
    }
    Correspondence(asked.clinic).send(asked.request.path[1], text);
    return Response::redirect("/patients/" + asked.request.path[1]);
}

Response unitsPage(const PageRequest& asked)
{
    TextTable table = wordTable({Text::tr("Device"), Text::tr("Last contact"), Text::tr("Network key")});
    for (const HomeDevice& device : HomeDevices(asked.clinic).devices()) {
        table.rows.push_back({{joinPresent({device.model, device.serial}, " ")},
                              {device.lastContact.isValid() ? formatTime(device.lastContact) : Text::tr("Never")},
                              {device.hasKey ? Text::tr("Yes") : Text::tr("No")}});
    }
    return pageOf(Text::tr("Home units and phones"),
                  table.rows.empty()
                      ? paragraph(Text::tr("None is registered. That is done in the workstation."), "quiet")
                      : tableOf(table),
                  &asked);
}

} // namespace pulmo::server
