#include "app/cli/Command.h"
#include "app/cli/MergeJobs.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/PatientExport.h"
#include "reports/pages/Report.h"
#include "reports/wording/clinic/UpkeepText.h"

namespace pulmo::cli {

namespace {

Status erasePatient(const Call& call, Clinic& clinic, const Patient& patient)
{
    const PatientCopies copies = PatientAdmin(clinic).copiesOf(patient.id);
    const QString left = toPlainText(describeCopies(copies));
    int tests = 0;
    try {
        tests = PatientAdmin(clinic).erase(patient.id);
    } catch (const TracesRemain& error) {
        throw Error(error.message() + '\n' + left);
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"patient_id", patient.id}, {"test_count", tests}, {"copies", copiesJson(copies)}});
    } else {
        tell(Text::tr("Erased the patient and their tests: %1. The erasure does not reach what follows.").arg(tests) +
             '\n' + left);
    }
    return Done;
}

Status runPatient(const Call& call)
{
    const QString job = call.job({"report", "export", "merge", "unmerge", "erase"});
    call.allow({"out"}, job == "report" || job == "export");
    call.allow({"from", "to"}, job == "report");
    call.allow({"into"}, job == "merge");
    call.allow({"reason"}, job == "merge" || job == "unmerge");
    call.allow({"yes"}, job == "merge" || job == "erase");
    const QString id = call.operands(2, 2).last();
    OpenClinic clinic(call, Opening::Existing);
    const Patient patient = onlyPatient(clinic, id);
    QJsonObject json{{"patient_id", patient.id}};
    QString outcome;
    if (job == "report" || job == "export") {
        const QString out = call.requiredText("out");
        if (job == "export") {
            json["test_count"] = exportPatient(clinic, patient.id, out);
        } else {
            const QDate to = call.has("to") ? call.day("to") : QDate::currentDate();
            const QByteArray pdf = monitoringReport(clinic.openLatest(patient.id),
                                                    call.has("from") ? call.day("from") : to.addDays(-89), to)
                                       .toPdf();
            clinic.release(AuditAction::Export, patient.id, {}, "monitoring-report");
            writeOutputFile(out, pdf);
        }
        json["out"] = out;
        outcome = Text::tr("Wrote %1").arg(out);
    } else if (job == "merge") {
        return mergePatient(call, clinic, patient);
    } else if (job == "unmerge") {
        return unmergePatient(call, clinic, patient, id);
    } else if (call.has("yes")) {
        return erasePatient(call, clinic, patient);
    } else {
        throw UsageError(
            Text::tr("This would erase %1 and all their tests for good. Add --yes to do it.").arg(patient.label()));
    }
    if (call.wantsJson()) {
        print(json);
    } else {
        tell(outcome);
    }
    return Done;
}

} // namespace

Command patientCommand()
{
    return {
        "patient",
        "report|export|merge|unmerge|erase ID",
        Text::tr(
            "Write a monitoring report or all of a patient's data, merge a duplicate or undo that, or erase a patient"),
        {{"out", Text::tr("The report's PDF, or a new folder for the export."), "PATH"},
         {"from", Text::tr("The report's first day. Default: for 90 days."), "DATE"},
         {"to", Text::tr("Its last day. Default: today."), "DATE"},
         {"into", Text::tr("The patient who is kept."), "ID"},
         {"reason", Text::tr("Why they are merged, or parted again."), "TEXT"},
         {"yes", Text::tr("Erase, knowing that it cannot be undone. Merge, although the names differ.")}},
        runPatient};
}

} // namespace pulmo::cli
