#include "app/cli/Command.h"
#include "reports/exports/ClinicJson.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/MonitoringText.h"

#include <QJsonArray>

namespace pulmo::cli {

namespace {

void printCourse(const Call& call, const CaseFile& file)
{
    const PatientTrend course = file.course();
    const std::vector<Alert> alerts = file.alertsBy(QDate::currentDate());
    QJsonArray list;
    for (const Alert& alert : alerts) {
        list.append(alertJson(file.person().id, alert));
    }
    QJsonObject json = courseJson(course);
    json["alerts"] = list;
    QString text = file.person().label() + '\n';
    for (const auto& [label, finding] : findingsOf(course, file.review.test.ageYears)) {
        text += QString("%1: %2\n").arg(label, finding);
    }
    if (call.wantsJson()) {
        print(json);
    } else {
        print(text + '\n' + (alerts.empty() ? Text::tr("No alerts.\n") : alertHistoryTable(alerts).toPlainText()));
    }
}

Status runAlerts(const Call& call)
{
    call.operands(0, 0);
    OpenClinic clinic(call, Opening::Existing);
    if (call.has("patient")) {
        printCourse(call, clinic.openLatest(onlyPatient(clinic, call.requiredText("patient")).id));
        return Done;
    }
    const Worklist list = Monitor(clinic).worklist(std::numeric_limits<int>::max());
    QJsonArray json;
    for (const auto& [patient, alert] : list.alerts) {
        json.append(alertJson(patient.id, alert));
    }
    if (call.wantsJson()) {
        print(QJsonObject{
            {"alerts", json}, {"unreviewed", list.unreviewedCount}, {"unassigned", clinic.unassignedCount()}});
    } else {
        print(list.alerts.empty() ? Text::tr("No alerts.\n") : alertTable(list.alerts).toPlainText());
    }
    return Done;
}

} // namespace

Command alertsCommand()
{
    return {"alerts",
            "",
            Text::tr("List the alerts that wait for a physician, the most urgent first"),
            {{"patient", Text::tr("This patient's findings and all their alerts, past ones too."), "ID"}},
            runAlerts};
}

} // namespace pulmo::cli
