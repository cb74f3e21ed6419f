#include "app/workstation/common/Background.h"
#include "app/workstation/exchange/ExchangeDialogs.h"
#include "app/workstation/forms/FormDialog.h"
#include "app/workstation/importing/MappingDialog.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/widgets/TableView.h"
#include "core/records/notices/Notice.h"
#include "reports/tables/ExchangeTables.h"
#include "reports/wording/Names.h"

#include <QComboBox>
#include <QFileInfo>

namespace pulmo::ui {

namespace {

/// Empty if the user cancels.
QString askWhoseDiary(QWidget* parent, Clinic& clinic, const QString& shown)
{
    FormDialog dialog(parent, "diaryOwnerDialog", Text::tr("Whose diary is it?"), Text::tr("Preview"));
    auto* finder = new PatientFinder(clinic);
    finder->setMinimumHeight(290);
    dialog.form().addRow(finder);
    finder->reveal(shown);
    if (shown.isEmpty()) {
        finder->chooseNobody();
    }
    const auto requireOne = [&] {
        if (finder->currentId().isEmpty()) {
            throw Error(Text::tr("Choose a patient, or add one."));
        }
    };
    return dialog.run(requireOne) ? finder->currentId() : QString();
}

struct ListQuestion {
    const char* dialogName;
    const char* fieldName;
    QString title;
    QString label;
    QStringList choices;
};

ListQuestion listQuestionOf(const InputError& unclear)
{
    if (unclear.question() == Question::Sheet) {
        return {"sheetDialog", "sheet", Text::tr("Which sheet?"), Text::tr("Sheet"), unclear.choices()};
    }
    if (unclear.question() == Question::Column) {
        const QString yes = Text::tr("Peak flow in L/min");
        return {"pefColumnDialog", "pefColumn", Text::tr("Is it peak flow?"), Text::tr("The values are"), {yes}};
    }
    const QStringList orders{Text::tr("Day first: 03/04 is 3 April"), Text::tr("Month first: 03/04 is 4 March")};
    return {"dateOrderDialog", "dateOrder", Text::tr("Day or month first?"), Text::tr("Dates"), orders};
}

/// False if the user cancels. Nothing is chosen at first: an answer by default would be a guess.
bool askAboutList(QWidget* parent, const InputError& unclear, const QString& fileName, ReadOptions& options)
{
    const ListQuestion question = listQuestionOf(unclear);
    FormDialog dialog(parent, question.dialogName, question.title, Text::tr("Preview"));
    dialog.addNote(unclear.describe(fileName) + '.');
    auto* box = new QComboBox;
    box->setObjectName(question.fieldName);
    box->addItems(question.choices);
    box->setCurrentIndex(-1);
    addField(dialog.form(), question.label, box);
    return dialog.run([&] {
        if (box->currentIndex() < 0) {
            throw Error(Text::tr("Choose an answer."));
        }
        if (unclear.question() == Question::Sheet) {
            options.sheet = box->currentText();
        } else if (unclear.question() == Question::Column) {
            options.column = unclear.choices().value(0);
        } else {
            options.dateOrder = static_cast<DateOrder>(box->currentIndex());
        }
    });
}

struct AskedList {
    std::optional<List> list; ///< Missing if the user cancels.
    bool isRecording = false; ///< The sheet that the user chose is no list.
};

/// False if the user cancels. `cause` is why the columns are asked for, if the user has not asked to assign them.
bool askForColumns(QWidget* parent, Clinic& clinic, const QString& path, ReadOptions& options,
                   const QString& cause = {})
{
    std::optional<MappingDialog> dialog;
    try {
        dialog.emplace(parent, clinic, path, options);
    } catch (const Error& noTable) {
        throw cause.isEmpty() ? noTable : Error(cause);
    }
    dialog->explain(cause.isEmpty() ? cause : cause + '.');
    if (dialog->exec() != QDialog::Accepted) {
        return false;
    }
    options.mapping = dialog->mapping();
    options.column.clear();
    options.dateOrder.reset();
    return true;
}

AskedList readAsking(QWidget* parent, Clinic& clinic, const QString& path, ReadOptions& options)
{
    const QString fileName = QFileInfo(path).fileName();
    for (;;) {
        try {
            AskedList asked;
            runInBackground(parent, Text::tr("Reading the rows…"), [&](const Progress& progress) {
                asked.isRecording = (options.mapping || !options.sheet.isEmpty()) && !listKindOf(path, options);
                if (!asked.isRecording) {
                    asked.list = readListFile(path, options, progress);
                }
            });
            return asked;
        } catch (const InputError& unclear) {
            const bool goesOn = unclear.question()
                                    ? askAboutList(parent, unclear, fileName, options)
                                    : askForColumns(parent, clinic, path, options, unclear.describe(fileName));
            if (!goesOn) {
                return {};
            }
        }
    }
}

/// True if the user wants to assign the columns first.
bool previewList(QWidget* parent, Workspace& workspace, const List& list, const QString& path, const QString& shown)
{
    constexpr std::size_t mostShown = 500;
    Clinic& clinic = workspace.clinic();
    const bool needsOwner = list.kind == ListKind::Diary && std::ranges::none_of(list.rows, [](const ListRow& row) {
                                return row.patient.birthDate.isValid() && !row.patient.number().isEmpty();
                            });
    const QString owner = needsOwner ? askWhoseDiary(parent, clinic, shown) : QString();
    if (needsOwner && owner.isEmpty()) {
        return false;
    }
    std::vector<RowOutcome> outcomes;
    const auto run = [&](QWidget* over, BatchMode mode) {
        runInBackground(over, Text::tr("Reading the rows…"),
                        [&, sessionToken = clinic.sessionToken()](const Progress& progress) {
                            Clinic own(sessionToken);
                            outcomes = ListImport(own).run(list, owner, mode, progress);
                        });
    };
    run(parent, BatchMode::Preview);

    FormDialog dialog(parent, "listDialog",
                      list.kind == ListKind::Diary ? Text::tr("Import a diary") : Text::tr("Import a list of patients"),
                      Text::tr("Import the new rows"));
    for (const Patient& patient : clinic.findPatients(owner)) {
        dialog.addNote(Text::tr("The diary of %1, born %2").arg(patient.label(), formatDate(patient.birthDate)),
                       "card");
    }
    auto* table = new TableView("listRows", Text::tr("Rows"), TableView::Height::Scrolling);
    table->setMinimumSize(980, 380);
    table->present(listTable(list, outcomes, mostShown));
    dialog.addNote(joinPresent({QFileInfo(path).fileName(), list.sheet}, ", ") + ". " + describeOutcomes(outcomes),
                   "heading");
    dialog.form().addRow(table);
    dialog.addNote(
        joinPresent(inWords(list.notes) + QStringList{outcomes.size() > mostShown
                                                          ? Text::tr("The first %1 rows are shown.").arg(mostShown)
                                                          : QString()},
                    " "));
    bool wantsColumns = false;
    auto* actions = new QHBoxLayout;
    actions->addWidget(newAction(Text::tr("Assign the col&umns…"), "assignColumns", [&] {
        wantsColumns = true;
        dialog.reject();
    }));
    actions->addStretch();
    dialog.form().addRow(actions);
    if (dialog.run([&] { run(&dialog, BatchMode::Store); })) {
        emit workspace.changed();
        emit workspace.announced(describeOutcomes(outcomes));
        if (needsOwner) {
            emit workspace.showRequested(owner, {}, View::Monitoring);
        }
    }
    return wantsColumns;
}

} // namespace

bool importList(QWidget* parent, Workspace& workspace, const QString& path, const QString& shown, ReadOptions& options)
{
    for (;;) {
        const AskedList asked = readAsking(parent, workspace.clinic(), path, options);
        if (!asked.list || !previewList(parent, workspace, *asked.list, path, shown)) {
            return !asked.isRecording;
        }
        guarded(parent, [&] { askForColumns(parent, workspace.clinic(), path, options); });
    }
}

} // namespace pulmo::ui
