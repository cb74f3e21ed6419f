#include "app/workstation/patients/MergeDialogs.h"

#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/widgets/TableView.h"
#include "reports/tables/PeopleTable.h"
#include "reports/wording/Names.h"
#include "reports/wording/clinic/MergeText.h"

#include <QCheckBox>

namespace pulmo::ui {

namespace {

TableView* addRecordsTable(FormDialog& dialog)
{
    auto* people = new TableView("people", Text::tr("The two records"), TableView::Height::AllRows);
    people->setMinimumWidth(560);
    people->setFocusPolicy(Qt::NoFocus);
    dialog.form().addRow(people);
    return people;
}

PersonColumn recordColumn(Clinic& clinic, const QString& heading, const Patient& patient)
{
    if (patient.id.isEmpty()) {
        return {heading};
    }
    return {heading, patient, static_cast<int>(clinic.testsOf(patient.id).size())};
}

} // namespace

void mergeDuplicate(QWidget* parent, Workspace& workspace, const Patient& kept)
{
    Clinic& clinic = workspace.clinic();
    FormDialog dialog(parent, "mergeDialog", Text::tr("Merge a duplicate"), Text::tr("Merge"));
    auto* finder = new PatientFinder(clinic);
    finder->setFixedHeight(190);
    dialog.form().addRow(finder);
    TableView* people = addRecordsTable(dialog);
    QLabel* doubt = newParagraph("doubt", "notice");
    auto* samePerson = new QCheckBox(Text::tr("I have checked that these two are one person"));
    samePerson->setObjectName("samePerson");
    QLineEdit* reason = newField("reason");
    dialog.form().addRow(doubt);
    dialog.form().addRow(samePerson);
    addField(dialog.form(), Text::tr("Reason"), reason);
    dialog.addNote(Text::tr("The duplicate gives its tests, IDs, units and physicians to the kept patient. The Patient "
                            "menu can undo this."));

    const PersonColumn keptColumn = recordColumn(clinic, Text::tr("Kept"), kept);
    const auto showChosen = [&] {
        const std::vector<Patient> found = clinic.findPatients(finder->currentId());
        const Patient duplicate = found.empty() ? Patient() : found.front();
        people->present(peopleTable(keptColumn, recordColumn(clinic, Text::tr("Duplicate"), duplicate)));
        const QString obstacle = found.empty() ? QString() : PatientMerge::obstacle(duplicate, kept);
        const bool mustConfirm = obstacle.isEmpty() && PatientMerge::namesDiffer(duplicate, kept);
        showText(doubt, mustConfirm ? Text::tr("The names differ. They may be two people, such as twins.") : obstacle);
        samePerson->setChecked(false);
        samePerson->setVisible(mustConfirm);
    };
    QObject::connect(finder, &PatientFinder::currentChanged, &dialog, [&] { guarded(&dialog, showChosen); });
    finder->refresh({});
    finder->chooseNobody();
    dialog.run([&] {
        if (finder->currentId().isEmpty()) {
            throw Error(Text::tr("Choose the duplicate."));
        }
        const DifferentNames names = samePerson->isChecked() ? DifferentNames::Confirmed : DifferentNames::Refuse;
        try {
            PatientMerge(clinic).merge(finder->currentId(), kept.id, reason->text(), names);
        } catch (const NamesDiffer&) {
            throw Error(Text::tr("Tick the box if you have checked that they are one person."));
        }
    });
}

void undoMerge(QWidget* parent, Workspace& workspace, const Patient& kept)
{
    PatientMerge merges(workspace.clinic());
    const std::vector<Patient> merged = merges.mergedInto(kept.id);
    if (merged.empty()) {
        throw Error(Text::tr("No record has been merged into %1.").arg(kept.label()));
    }
    MergeUndo undo = merges.previewUndo(merged.front().id);
    FormDialog dialog(parent, "unmergeDialog", Text::tr("Undo a merge"), Text::tr("Undo the merge"));
    dialog.addNote(
        Text::tr("These two were merged on %1, and become two patients again.").arg(formatDate(undo.mergedOn)), "");
    const auto keptTests = static_cast<int>(undo.keptsOwn + undo.laterOfKept.size());
    const auto duplicateTests = static_cast<int>(undo.returned.size() + undo.laterOfDuplicate.size());
    addRecordsTable(dialog)->present(peopleTable({Text::tr("Kept"), undo.kept, keptTests},
                                                 {Text::tr("Comes back"), undo.duplicate, duplicateTests}));
    const bool needsChecking = !undo.laterToTray.isEmpty() || undo.laterEntries > 0 || undo.isFromAuditTrail;
    QLabel* outcome = newParagraph("outcome", needsChecking ? "notice" : "card");
    outcome->setText(describeUndo(undo).join('\n'));
    dialog.form().addRow(outcome);
    if (merged.size() > 1) {
        dialog.addNote(Text::tr("This is the last of several merges. The one before it can be undone next."));
    }
    QLineEdit* reason = newField("reason");
    addField(dialog.form(), Text::tr("Reason"), reason);
    if (dialog.run([&] { undo = merges.undo(merged.front().id, reason->text()); })) {
        emit workspace.announced(describeUndo(undo).join(' '));
    }
}

} // namespace pulmo::ui
