#include "app/workstation/orders/OrderDialogs.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/Fields.h"
#include "app/workstation/orders/OrderWatch.h"
#include "app/workstation/patients/PatientFinder.h"
#include "app/workstation/widgets/TableView.h"
#include "core/clinic/orders/Orders.h"
#include "core/kinds/OrderedKinds.h"
#include "core/records/notices/Notice.h"
#include "reports/orders/OrderTables.h"
#include "reports/tables/PeopleTable.h"

#include <QCheckBox>
#include <QFileInfo>

namespace pulmo::ui {

namespace {

QString describeOrderBriefly(const OrderLine& line)
{
    const Patient& person = line.person();
    return joinPresent({person.label(), formatDate(person.birthDate), describeOrdered(line.order.request)}, " · ");
}

/// Adds the choice of whom the sender means, with the two side by side. What it returns gives the chosen patient's id,
/// which is empty for a new patient, and throws Error while nothing is chosen.
std::function<QString()> addChoiceOfPatient(FormDialog& dialog, const Patient& sent,
                                            const std::vector<Patient>& candidates)
{
    auto* choice = new QComboBox;
    choice->setObjectName("whoIsMeant");
    choice->addItem(Text::tr("Choose…"));
    for (const Patient& patient : candidates) {
        choice->addItem(joinPresent({patient.label(), formatDate(patient.birthDate), patient.number()}, " · "));
    }
    choice->addItem(Text::tr("A new patient"));
    auto* people = new TableView("people", Text::tr("The sender's patient and ours"), TableView::Height::AllRows);
    people->setMinimumWidth(560);
    people->setFocusPolicy(Qt::NoFocus);
    addField(dialog.form(), Text::tr("Who is meant"), choice);
    dialog.form().addRow(people);
    const auto chosen = [choice, candidates] {
        const int place = choice->currentIndex() - 1;
        return place >= 0 && place < std::ssize(candidates) ? candidates[static_cast<std::size_t>(place)] : Patient();
    };
    const auto compare = [=] {
        // Before a choice it shows the likeliest, so that the difference can be seen at once.
        const Patient ours = choice->currentIndex() == 0 && !candidates.empty() ? candidates.front() : chosen();
        people->present(peopleTable({Text::tr("The sender says"), sent}, {Text::tr("Our record"), ours}));
    };
    QObject::connect(choice, &QComboBox::currentIndexChanged, people, compare);
    compare();
    return [choice, chosen] {
        if (choice->currentIndex() == 0) {
            throw Error(Text::tr("Choose who is meant."));
        }
        return chosen().id;
    };
}

std::function<OrderedService()> addChoiceOfTests(FormDialog& dialog)
{
    auto* boxes = new QWidget;
    auto* grid = new QGridLayout(boxes);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    const auto add = [grid](const QString& name, const QString& text) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        grid->addWidget(box, grid->count() / 2, grid->count() % 2);
        return box;
    };
    std::vector<std::pair<TestKind, QCheckBox*>> kinds;
    for (const TestKind& kind : orderableKinds()) {
        kinds.emplace_back(kind, add("order-" + kind.key(), kindOf(kind).name()));
    }
    kinds.front().second->setChecked(true);
    const QCheckBox* dosed = add("orderBronchodilator", Text::tr("Also after a bronchodilator"));
    addField(dialog.form(), Text::tr("Tests"), boxes);
    return [kinds, dosed] {
        OrderedService service;
        service.withBronchodilator = dosed->isChecked();
        for (const auto& [kind, box] : kinds) {
            if (box->isChecked()) {
                service.kinds.push_back(kind);
            }
        }
        return service;
    };
}

/// Whether a cancellation is also that of a result which another instrument sent.
bool withdrawsResult(Clinic& clinic, const QString& path)
{
    try {
        return std::ranges::any_of(readTestFile(path, {.withRetractions = true}).tests,
                                   [&](const Test& test) { return Importer(clinic, {}).preview(test).changesTest(); });
    } catch (const InputError&) {
        return false;
    }
}

QLineEdit* addText(FormDialog& dialog, const char* name, const QString& label, const QString& hint = {})
{
    QLineEdit* field = newField(name, {}, hint);
    addField(dialog.form(), label, field);
    return field;
}

} // namespace

QString typeOrder(QWidget* parent, Clinic& clinic)
{
    FormDialog dialog(parent, "orderDialog", Text::tr("New order"), Text::tr("Add to the list"));
    auto* finder = new PatientFinder(clinic);
    finder->setFixedHeight(170);
    dialog.form().addRow(finder);
    const std::function<OrderedService()> service = addChoiceOfTests(dialog);
    const QLineEdit* indication = addText(dialog, "orderIndication", Text::tr("Indication"));
    const QLineEdit* referrer = addText(dialog, "orderReferrer", Text::tr("Referrer"));
    const QLineEdit* number =
        addText(dialog, "orderNumber", Text::tr("Order number"), Text::tr("If the referral has one"));
    const QLineEdit* note = addText(dialog, "orderNote", Text::tr("Note"));
    QLineEdit* due = newDateField("orderDue", QDate::currentDate().toString(Qt::ISODate));
    addField(dialog.form(), Text::tr("Due"), due);
    auto* urgent = new QCheckBox(Text::tr("Urgent"));
    urgent->setObjectName("orderUrgent");
    dialog.form().addRow(QString(), urgent);
    finder->refresh({});
    finder->chooseNobody();
    finder->focusSearch();
    QString id;
    dialog.run([&] {
        if (finder->currentId().isEmpty()) {
            throw Error(Text::tr("Choose a patient, or add one."));
        }
        OrderRequest request;
        request.reference.placer << number->text();
        request.services.push_back(service());
        request.dueAt = dateIn(due);
        request.isUrgent = urgent->isChecked();
        request.referrer = referrer->text();
        request.indication = indication->text();
        request.note = note->text();
        id = Orders(clinic).place(finder->currentId(), request).id;
    });
    return id;
}

bool closeOrder(QWidget* parent, Clinic& clinic, const OrderLine& line)
{
    const QString title = line.tests.empty() ? Text::tr("Cancel the order") : Text::tr("Finish the order");
    FormDialog dialog(parent, "closeOrderDialog", title, title);
    dialog.setRefusalText(Text::tr("Keep it"));
    dialog.addNote(describeOrderBriefly(line), "card");
    if (!line.tests.empty()) {
        dialog.addNote(Text::tr("The tests that were done stay, and the rest will not be done."));
    }
    if (line.order.request.reference.source != OrderSource::Typed) {
        dialog.addNote(Text::tr("The system that sent the order is not told. Tell whoever ordered it."), "notice");
    }
    const QLineEdit* reason = addText(dialog, "reason", Text::tr("Reason"));
    return dialog.run([&] { Orders(clinic).close(line.order, reason->text()); });
}

bool attachToOrder(QWidget* parent, Clinic& clinic, const OrderLine& line)
{
    auto* tests = new QComboBox;
    tests->setObjectName("testToAttach");
    FormDialog dialog(parent, "attachDialog", Text::tr("Attach a stored test"), Text::tr("Attach"));
    dialog.addNote(describeOrderBriefly(line), "card");
    addField(dialog.form(), Text::tr("Test"), tests);
    for (const TestEntry& entry : Orders(clinic).attachable(line.order)) {
        tests->addItem(kindOf(entry.test).name() + " · " + formatTime(entry.test.takenAt), entry.test.id);
    }
    if (tests->count() == 0) {
        throw Error(Text::tr("The patient has no recent test that can answer this order. It must be of a kind that "
                             "the order asks for, and simulated data cannot answer a real patient's order."));
    }
    dialog.addNote(Text::tr("Its result then quotes the order. A test that is signed will need signing again."));
    return dialog.run([&] { Orders(clinic).attach(line.order, tests->currentData().toString()); });
}

bool settleOrder(QWidget* parent, Clinic& clinic, const OrderLine& line)
{
    FormDialog dialog(parent, "settleOrderDialog", Text::tr("Whose order is it?"), Text::tr("Assign"));
    dialog.addNote(inWords(line.order.doubt), "notice");
    Patient sent = line.order.claimed;
    sent.body = sent.body.filledFrom({.heightCm = line.order.request.heightCm});
    const auto chosen = addChoiceOfPatient(dialog, sent, Orders(clinic).candidates(line.order));
    dialog.addNote(Text::tr("Ask the patient for their name and birth date. Our record gains the sender's ID, and "
                            "keeps its other details: correct those under Patients if they are wrong."));
    return dialog.run([&] { Orders(clinic).assign(line.order, chosen()); });
}

bool acceptUpdate(QWidget* parent, Clinic& clinic, const UpdateLine& line)
{
    FormDialog dialog(parent, "acceptUpdateDialog", describeUpdate(line.update), Text::tr("Accept"));
    dialog.addNote(inWords(line.update.doubt), "notice");
    const auto chosen = addChoiceOfPatient(dialog, line.update.claimed, line.candidates);
    for (const Patient& former : line.former) {
        const QString who = joinPresent({former.label(), formatDate(former.birthDate), former.number()}, " · ");
        dialog.addNote(
            Text::tr("This record is merged into the chosen one, with all its tests and orders: %1.").arg(who),
            "notice");
    }
    dialog.addNote(Text::tr("The record takes the sender's details. Another birth date or sex changes the predicted "
                            "values of its tests, and signed reports then need signing again."));
    return dialog.run([&] { PatientUpdates(clinic).accept(line.update.id, chosen()); }, FormDialog::Default::Refusal);
}

bool dismissUpdate(QWidget* parent, Clinic& clinic, const UpdateLine& line)
{
    FormDialog dialog(parent, "dismissUpdateDialog", describeUpdate(line.update), Text::tr("Dismiss"));
    dialog.addNote(inWords(line.update.doubt), "notice");
    dialog.addNote(Text::tr("Our records stay as they are, and the sender is not told."));
    const QLineEdit* reason = addText(dialog, "reason", Text::tr("Reason"));
    return dialog.run([&] { PatientUpdates(clinic).dismiss(line.update.id, reason->text()); });
}

QStringList importOrders(QWidget* parent, Workspace& workspace, const QStringList& paths)
{
    QStringList left;
    QStringList refusals;
    std::vector<IntakeOutcome> outcomes;
    const auto work = [&, sessionToken = workspace.clinic().sessionToken()](const Progress& progress) {
        std::optional<Clinic> clinic;
        for (int i = 0; i < paths.size() && progress(i, static_cast<int>(paths.size())); ++i) {
            OrderFile file = readOrderFile(paths[i]);
            if (!file.isEmpty()) {
                std::ranges::move(OrderIntake(clinic ? *clinic : clinic.emplace(sessionToken)).take(file),
                                  std::back_inserter(outcomes));
            }
            for (const InputError& refusal : file.refused) {
                refusals << refusal.describe(QFileInfo(paths[i]).fileName());
            }
            if (file.isEmpty() || file.hasOtherMessages ||
                (file.concernsResults() && withdrawsResult(clinic.value(), paths[i]))) {
                left << paths[i];
            }
        }
    };
    runInBackground(parent, Text::tr("Looking for orders…"), work);
    if (!outcomes.empty()) {
        const QString changes = describeIntake(outcomes);
        emit workspace.changed();
        emit workspace.announced(changes.isEmpty() ? outcomes.back().describe() : changes);
    }
    if (!refusals.isEmpty()) {
        showMessage(parent, Text::tr("Not everything was imported"), firstLines(refusals));
    }
    return left;
}

} // namespace pulmo::ui
