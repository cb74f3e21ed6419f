#include "app/workstation/common/Background.h"
#include "app/workstation/exchange/ExchangeDialogs.h"
#include "app/workstation/forms/FormDialog.h"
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

/// Missing if the user cancels.
std::optional<List> readAsking(QWidget* parent, const QString& path)
{
    const QByteArray bytes = loadFile(path, listSizeLimit);
    try {
        return readList(bytes);
    } catch (const InputError& unclear) {
        if (!unclear.question()) {
            throw Error(unclear.describe(QFileInfo(path).fileName()));
        }
        FormDialog dialog(parent, "dateOrderDialog", Text::tr("Day or month first?"), Text::tr("Preview"));
        dialog.addNote(unclear.describe(QFileInfo(path).fileName()));
        auto* order = new QComboBox;
        order->setObjectName("dateOrder");
        order->addItems({Text::tr("Day first: 03/04 is 3 April"), Text::tr("Month first: 03/04 is 4 March")});
        order->setCurrentIndex(-1);
        addField(dialog.form(), Text::tr("Dates"), order);
        std::optional<List> list;
        dialog.run([&] {
            if (order->currentIndex() < 0) {
                throw Error(Text::tr("Choose one of the two."));
            }
            list = readList(bytes, static_cast<DateOrder>(order->currentIndex()));
        });
        return list;
    }
}

} // namespace

void importList(QWidget* parent, Workspace& workspace, const QString& path, const QString& shown)
{
    constexpr std::size_t mostShown = 500;
    Clinic& clinic = workspace.clinic();
    const std::optional<List> read = readAsking(parent, path);
    if (!read) {
        return;
    }
    const List& list = *read;
    const bool needsOwner = list.kind == ListKind::Diary && std::ranges::none_of(list.rows, [](const ListRow& row) {
                                return row.patient.birthDate.isValid() && !row.patient.number().isEmpty();
                            });
    const QString owner = needsOwner ? askWhoseDiary(parent, clinic, shown) : QString();
    if (needsOwner && owner.isEmpty()) {
        return;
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
    dialog.addNote(QFileInfo(path).fileName() + ". " + describeOutcomes(outcomes), "heading");
    dialog.form().addRow(table);
    dialog.addNote(
        joinPresent(inWords(list.notes) + QStringList{outcomes.size() > mostShown
                                                          ? Text::tr("The first %1 rows are shown.").arg(mostShown)
                                                          : QString()},
                    " "));
    if (dialog.run([&] { run(&dialog, BatchMode::Store); })) {
        emit workspace.changed();
        emit workspace.announced(describeOutcomes(outcomes));
        if (needsOwner) {
            emit workspace.showRequested(owner, {}, View::Monitoring);
        }
    }
}

} // namespace pulmo::ui
