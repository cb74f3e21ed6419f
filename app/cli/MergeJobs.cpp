#include "app/cli/MergeJobs.h"

#include "reports/tables/PeopleTable.h"
#include "reports/wording/clinic/MergeText.h"

#include <QJsonArray>

namespace pulmo::cli {

namespace {

QString handleOf(const Patient& record)
{
    return record.number().isEmpty() ? record.id : record.number();
}

Patient mergedRecord(Clinic& clinic, const Patient& kept, const QString& id)
{
    const auto isGiven = [&](const QString& value) { return value.compare(id.trimmed(), Qt::CaseInsensitive) == 0; };
    QStringList others;
    // A record holds the IDs of those that were merged into it, so the earliest with this ID is meant.
    std::vector<Patient> records = PatientMerge(clinic).mergedInto(kept.id);
    std::ranges::reverse(records);
    for (const Patient& record : records) {
        if (isGiven(record.id) || std::ranges::any_of(record.identifiers, isGiven, &Identifier::value)) {
            return record;
        }
        others.prepend(QString("%1 (%2)").arg(record.label(), handleOf(record)));
    }
    if (others.isEmpty()) {
        throw Error(Text::tr("No record has been merged into %1.").arg(kept.label()));
    }
    throw Error(Text::tr("Give the ID of the duplicate. These were merged into %1, the last first: %2.")
                    .arg(kept.label(), others.join("; ")));
}

} // namespace

Status mergePatient(const Call& call, Clinic& clinic, const Patient& duplicate)
{
    const Patient kept = onlyPatient(clinic, call.requiredText("into"));
    const QString reason = call.requiredText("reason");
    const auto column = [&](const QString& heading, const Patient& patient) {
        return PersonColumn{heading, patient, static_cast<int>(clinic.testsOf(patient.id).size())};
    };
    const TextTable both = peopleTable(column(Text::tr("Kept"), kept), column(Text::tr("Duplicate"), duplicate));
    for (const QString& line : both.toPlainText().split('\n', Qt::SkipEmptyParts)) {
        tell(line);
    }
    try {
        const DifferentNames names = call.has("yes") ? DifferentNames::Confirmed : DifferentNames::Refuse;
        PatientMerge(clinic).merge(duplicate.id, kept.id, reason, names);
    } catch (const NamesDiffer& refusal) {
        throw Error(refusal.message() + ' ' + Text::tr("If you have checked that they are one person, add --yes."));
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"patient_id", duplicate.id}, {"into", kept.id}});
    } else {
        tell(Text::tr("Merged into %1.").arg(kept.label()));
        tell(Text::tr("To undo it: pulmo patient unmerge %1 --reason TEXT").arg(handleOf(duplicate)));
    }
    return Done;
}

Status unmergePatient(const Call& call, Clinic& clinic, const Patient& kept, const QString& id)
{
    const QString reason = call.requiredText("reason");
    const MergeUndo undo = PatientMerge(clinic).undo(mergedRecord(clinic, kept, id).id, reason);
    tell(Text::tr("The merge is undone."));
    for (const QString& line : describeUndo(undo)) {
        tell(line);
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"patient_id", undo.duplicate.id},
                          {"from", undo.kept.id},
                          {"returned_tests", QJsonArray::fromStringList(undo.returned + undo.laterOfDuplicate)},
                          {"unassigned_tests", QJsonArray::fromStringList(undo.laterToTray)},
                          {"entries_to_check", undo.laterEntries},
                          {"from_audit_trail", undo.isFromAuditTrail}});
    }
    return Done;
}

} // namespace pulmo::cli
