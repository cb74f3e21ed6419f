#include "app/workstation/patients/PatientMenu.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/patients/MailDialog.h"
#include "app/workstation/patients/MergeDialogs.h"
#include "app/workstation/patients/PatientDialog.h"
#include "app/workstation/patients/TypedResultDialog.h"
#include "app/workstation/patients/VisitDialog.h"
#include "app/workstation/review/Output.h"
#include "app/workstation/widgets/EntryList.h"
#include "app/workstation/widgets/Listings.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/records/Strings.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/PatientExport.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QMenu>

namespace pulmo::ui {

namespace {

QString fullyNamed(const Patient& patient)
{
    return joinPresent({patient.label(), Text::tr("born %1").arg(formatDate(patient.birthDate)), patient.number()},
                       " · ");
}

void choosePhysicians(QWidget* parent, Workspace& workspace, const Patient& patient)
{
    PatientAdmin patientAdmin(workspace.clinic());
    FormDialog dialog(parent, "physiciansDialog", Text::tr("Physicians"), Text::tr("Save"));
    dialog.addNote(fullyNamed(patient), "card");
    QStringList before;
    for (const Account& account : patientAdmin.physiciansOf(patient.id)) {
        before << account.id;
    }
    auto* list = new QListWidget;
    list->setObjectName("physicians");
    for (const Account& account : patientAdmin.activePhysicians()) {
        auto* item = new QListWidgetItem(QString("%1 (%2)").arg(account.name, account.login), list);
        item->setData(Qt::UserRole, account.id);
        item->setCheckState(before.contains(account.id) ? Qt::Checked : Qt::Unchecked);
    }
    addField(dialog.form(), Text::tr("In the care of"), list);
    dialog.addNote(Text::tr("A patient with no active physician is seen by every physician."));
    dialog.run([&] {
        QStringList ids;
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked) {
                ids << list->item(row)->data(Qt::UserRole).toString();
            }
        }
        patientAdmin.setPhysicians(patient.id, ids, before);
    });
}

void printSeveral(QWidget* parent, Workspace& workspace, const Patient& patient)
{
    FormDialog dialog(parent, "severalDialog", Text::tr("Print several reports"), Text::tr("Preview"));
    std::vector<TestEntry> tests = workspace.clinic().testsOf(patient.id);
    std::erase_if(tests,
                  [](const TestEntry& entry) { return entry.test.withdrawn || !traitsOf(entry.test).hasResults; });
    std::stable_partition(tests.begin(), tests.end(), [](const TestEntry& entry) { return !entry.test.atHome; });
    TextTable table = wordTable({Text::tr("Tested"), Text::tr("Where"), Text::tr("Kind"), Text::tr("Result")});
    for (const TestEntry& entry : tests) {
        table.rows.push_back({{formatTime(entry.test.takenAt)},
                              {entry.test.atHome ? Text::tr("Home") : Text::tr("Clinic")},
                              {kindOf(familyOf(entry.test)).name()},
                              {entryOf(entry).detail}});
    }
    auto* list = new TableView("severalTests", Text::tr("Tests"), TableView::Height::Scrolling);
    list->setSelectionMode(QAbstractItemView::MultiSelection);
    list->setMinimumSize(620, 300);
    list->present(table);
    dialog.addNote(Text::tr("Click each test that you want."));
    dialog.form().addRow(list);
    Paperwork work;
    const bool chose = dialog.run([&] {
        QStringList ids;
        for (const std::size_t row : list->selectedRows()) {
            ids << tests[row].test.id;
        }
        work = paperworkOf(workspace.clinic(), ids);
    });
    if (chose) {
        previewAndPrint(parent, work);
    }
}

void exportEverything(QWidget* parent, Workspace& workspace, const Patient& patient)
{
    const QString within =
        QFileDialog::getExistingDirectory(parent, Text::tr("Where to put the patient's folder"), QDir::homePath());
    if (!within.isEmpty()) {
        const QString folder = QDir(within).filePath(safeFileName(patient.label()) +
                                                     QDateTime::currentDateTime().toString("-yyyyMMdd-HHmmss"));
        runInBackground(parent, Text::tr("Writing the patient's data…"),
                        [&, sessionToken = workspace.clinic().sessionToken()](const Progress& progress) {
                            Clinic clinic(sessionToken);
                            exportPatient(clinic, patient.id, folder, progress);
                        });
        emit workspace.announced(Text::tr("Saved %1").arg(folder));
    }
}

void eraseEverything(QWidget* parent, Workspace& workspace, const Patient& patient)
{
    FormDialog dialog(parent, "eraseDialog", Text::tr("Erase the patient"), Text::tr("Erase for good"));
    const std::vector<TestEntry> tests = workspace.clinic().testsOf(patient.id);
    dialog.addNote(Text::tr("%1\nTests: %2").arg(fullyNamed(patient)).arg(tests.size()), "card");
    dialog.addNote(
        Text::tr("Their details, tests, signed reports and account are erased, and it cannot be undone. Backups and "
                 "exported files still hold them. Check first whether the law requires you to keep the record."),
        "notice");
    const QString word = patient.familyName.isEmpty() ? patient.label() : patient.familyName;
    QLineEdit* typed = newField("eraseName");
    addField(dialog.form(), Text::tr("Type \"%1\"").arg(word.left(30).remove('<').remove('&')), typed);
    PatientCopies copies;
    QString outcome = Text::tr("The patient is erased. The erasure does not reach what follows.");
    const bool erased = dialog.run([&] {
        if (fold(typed->text().simplified()) != fold(word.left(30).remove('<').remove('&').simplified())) {
            throw Error(Text::tr("Type the name to show that you mean this patient."));
        }
        runInBackground(&dialog, Text::tr("Erasing…"),
                        [&, sessionToken = workspace.clinic().sessionToken()](const Progress& /*progress*/) {
                            Clinic clinic(sessionToken);
                            copies = PatientAdmin(clinic).copiesOf(patient.id);
                            try {
                                PatientAdmin(clinic).erase(patient.id);
                            } catch (const TracesRemain& error) {
                                outcome = error.message();
                            }
                        });
    });
    for (const TestEntry& entry : erased ? tests : std::vector<TestEntry>()) {
        workspace.draftComments.remove(entry.test.id);
    }
    if (erased) {
        showListings(parent, Text::tr("Erase the patient"), outcome, describeCopies(copies));
    }
}

} // namespace

QMenu* newPatientMenu(QWidget* parent, Workspace& workspace, const std::function<Patient()>& current)
{
    auto* menu = new QMenu(parent);
    const auto add = [&](const QString& text, const char* name, Right right,
                         const std::function<void(QWidget*, Workspace&, const Patient&)>& job) {
        QAction* action = menu->addAction(text, parent, [parent, &workspace, current, job, right] {
            guarded(parent, [&] {
                const Patient patient = current();
                if (!workspace.clinic().may(right, patient.id)) {
                    throw Refusal(Text::tr("Only the patient's own physician may do this."));
                }
                job(parent, workspace, patient);
            });
            emit workspace.changed();
        });
        action->setObjectName(name);
        action->setVisible(workspace.clinic().has(right));
        return action;
    };
    QAction* edit =
        add(Text::tr("&Edit the details…"), "editPatient", Right::EditPatients,
            [](QWidget* over, Workspace& open, const Patient& patient) { editPatient(over, open.clinic(), patient); });
    edit->setShortcut(Qt::CTRL | Qt::Key_E);
    parent->addAction(edit);
    QAction* visit =
        add(Text::tr("Today's &visit…"), "todaysVisit", Right::RunTests,
            [](QWidget* over, Workspace& open, const Patient& patient) { editVisit(over, open, patient.id); });
    visit->setShortcut(Qt::CTRL | Qt::Key_D);
    parent->addAction(visit);
    QAction* typeIn =
        add(Text::tr("Type in a &result…"), "typeInResult", Right::RunTests,
            [](QWidget* over, Workspace& open, const Patient& patient) {
                if (const QString testId = typeInResult(over, open.clinic(), patient); !testId.isEmpty()) {
                    emit open.changed();
                    emit open.showRequested(patient.id, testId, View::Results);
                }
            });
    typeIn->setShortcut(Qt::CTRL | Qt::Key_R);
    parent->addAction(typeIn);
    add(Text::tr("&Physicians…"), "physicians", Right::AnswerFor, choosePhysicians);
    add(Text::tr("Messages and phone &tests…"), "writeToPatient", Right::Decide, writeToPatient);
    add(Text::tr("Print &several reports…"), "printSeveral", Right::Print, printSeveral);
    menu->addSeparator();
    add(Text::tr("&Merge a duplicate into this patient…"), "mergePatient", Right::AnswerFor, mergeDuplicate);
    add(Text::tr("&Undo a merge…"), "undoMerge", Right::AnswerFor, undoMerge);
    add(Text::tr("E&xport all their data…"), "exportPatient", Right::AnswerFor, exportEverything);
    add(Text::tr("Erase all their data…"), "erasePatient", Right::AnswerFor, eraseEverything);
    return menu;
}

void openOthersPatient(QWidget* parent, Workspace& workspace)
{
    PatientAdmin patientAdmin(workspace.clinic());
    FormDialog dialog(parent, "othersDialog", Text::tr("Another physician's patient"), Text::tr("Open"));
    QLineEdit* search = newField("othersSearch", {}, Text::tr("Name, ID or birth date"));
    auto* list = new EntryList("othersList", Text::tr("Patients"));
    list->setEmptyText(Text::tr("Type three letters or more. Your own patients are not listed."));
    QLineEdit* reason = newField("reason");
    dialog.form().addRow(search);
    dialog.form().addRow(list);
    addField(dialog.form(), Text::tr("Reason"), reason);
    dialog.addNote(
        Text::tr("Your name and the reason go into the audit trail. The patient stays open to you for twelve hours."));
    QObject::connect(search, &QLineEdit::textChanged, &dialog, [&] {
        guarded(&dialog, [&] { list->present(entriesOf(patientAdmin.findOthers(search->text())), {}); });
    });
    if (dialog.run([&] { patientAdmin.openWithReason(list->currentId(), reason->text()); })) {
        emit workspace.changed();
        emit workspace.showRequested(list->currentId(), {});
    }
}

} // namespace pulmo::ui
