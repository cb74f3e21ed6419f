#include "app/workstation/orders/OrderPanel.h"

#include "app/workstation/orders/NddBar.h"
#include "app/workstation/orders/OrderDialogs.h"
#include "app/workstation/patients/SubjectDialog.h"
#include "app/workstation/patients/TypedResultDialog.h"
#include "core/clinic/orders/Orders.h"
#include "core/clinic/visits/Visits.h"
#include "core/kinds/OrderedKinds.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/orders/OrderTables.h"
#include "reports/wording/Names.h"

namespace pulmo::ui {

namespace {

bool canStart(const TodayRow& row)
{
    return row.line && row.line->state == OrderState::Waiting && row.line->patient && !row.line->order.isOnHold;
}

QString noticeOn(const TodayRow& row)
{
    if (row.dosed) {
        return describeBronchodilator(row.dosed->test.bronchodilator);
    }
    const OrderLine& line = row.line.value();
    if (line.isInDoubt()) {
        return inWords(line.order.doubt);
    }
    if (row.hasLikeOrder) {
        return Text::tr("Another order asks for the same test of this patient, and a test answers only one of them. "
                        "Ask whoever ordered them whether both are meant.");
    }
    const std::vector<OrderedService>& services = line.order.request.services;
    if (canStart(row) && std::ranges::any_of(services, [](const OrderedService& one) { return one.kinds.empty(); })) {
        return Text::tr(
            "The order asks for something that is not known here. Read its own words, and choose the test.");
    }
    return {};
}

} // namespace

OrderPanel::OrderPanel(Workspace& workspace, LiveScreens screens)
    : m_workspace(workspace), m_screens(std::move(screens)),
      m_main(newAction(
          Text::tr("Start"), "startOrder", [this] { doMain(); }, {}, "primary")),
      m_ndd(newAction(Text::tr("Start on ndd…"), "startOnNdd", [this] { startOnNdd(); })),
      m_open(newAction(Text::tr("Open the patient"), "openOrderPatient",
                       [this] { emit m_workspace.showRequested(m_row.value().person().id, {}); })),
      m_attach(newAction(Text::tr("Attach a stored test…"), "attachTest", [this] { change(attachToOrder); })),
      m_putBack(newAction(Text::tr("Put back to waiting"), "putOrderBack", [this] { putBackToWaiting(); })),
      m_close(newAction(Text::tr("Cancel the order…"), "closeOrder", [this] { change(closeOrder); }))
{
    setFixedWidth(310);
    m_kind->setObjectName("kindToStart");
    m_kind->setAccessibleName(Text::tr("The test to start"));
    auto* facts = new QWidget;
    auto* column = new QVBoxLayout(facts);
    column->setContentsMargins({});
    for (QLabel* label : {m_name, m_person, m_ordered, m_notice, m_facts}) {
        column->addWidget(label);
    }
    column->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 6);
    layout->addWidget(newScrollingColumn(facts), 1);
    layout->addWidget(m_kind);
    for (QPushButton* button : {m_main, m_ndd, m_open, m_attach, m_putBack, m_close}) {
        layout->addWidget(button);
    }
    connect(m_kind, &QComboBox::activated, this, [this] { guarded(this, [this] { offerActions(); }); });
    hide();
}

void OrderPanel::present(const std::optional<TodayRow>& row)
{
    const bool isSameRow = row && m_row && row->key() == m_row->key();
    m_row = row;
    setVisible(row.has_value());
    if (!row) {
        m_main->setEnabled(false);
        return;
    }
    const Patient& person = row->person();
    m_name->setText(person.label());
    m_person->setText(
        joinPresent({person.birthDate.isValid() ? Text::tr("Born %1").arg(formatDate(person.birthDate)) : QString(),
                     person.number(), simulationMark(person.simulated)},
                    " · "));
    showText(m_ordered, row->line ? describeOrdered(row->line->order.request) : QString());
    showText(m_notice, noticeOn(*row));
    setRole(m_notice, row->dosed ? "card" : "notice");
    showText(m_facts, row->line ? orderFacts(*row->line).join('\n') : QString());
    offerKinds(isSameRow);
    offerActions();
}

void OrderPanel::offerKinds(bool isSameRow)
{
    const QVariant chosen = isSameRow ? m_kind->currentData() : QVariant();
    const TodayRow& row = m_row.value();
    m_kind->clear();
    if (const Test* test = testToGoOnWith()) {
        m_kind->addItem(Text::tr("%1, after the bronchodilator").arg(kindOf(*test).name()), QString(""));
    }
    if (canStart(row)) {
        const OrderLine& line = row.line.value();
        for (const TestKind& kind : line.remaining.empty() ? orderableKinds() : line.remaining) {
            m_kind->addItem(kindOf(kind).name(), kind.key());
        }
    }
    m_kind->setCurrentIndex(std::max(0, m_kind->findData(chosen)));
    m_kind->setVisible(m_kind->count() > 1);
}

void OrderPanel::offerActions()
{
    const TodayRow& row = m_row.value();
    const bool isInDoubt = row.line && row.line->isInDoubt();
    const bool hasTest = row.line && !row.line->tests.empty();
    const bool starts = !chosenKind().key().isEmpty();
    QString action;
    if (isInDoubt) {
        action = Text::tr("Settle whose it is…");
    } else if (starts) {
        action = m_screens.records(chosenKind()) ? Text::tr("Start the test") : Text::tr("Type in the result…");
    } else if (testToGoOnWith() != nullptr) {
        action = Text::tr("Go on with the test");
    } else if (hasTest) {
        action = Text::tr("Open the test");
    }
    m_main->setText(action);
    m_main->setVisible(!action.isEmpty());
    m_main->setEnabled(!action.isEmpty());
    const bool fitsNdd =
        starts ? isDoneOnNdd(chosenKind()) : testToGoOnWith() != nullptr && isDoneOnNdd(familyOf(*testToGoOnWith()));
    m_ndd->setVisible(fitsNdd && row.line && hasNdd(m_workspace.clinic()));
    m_open->setVisible(!row.line || row.line->patient);
    m_attach->setVisible(canStart(row));
    const bool isCancelledHere = row.line && row.line->isCancelledHere();
    const bool isOnlyStarted =
        canStart(row) && !hasTest && row.line.value().order.startedAt.date == QDate::currentDate();
    m_putBack->setText(isCancelledHere ? Text::tr("Reopen the order") : Text::tr("Put back to waiting"));
    m_putBack->setVisible(isCancelledHere || isOnlyStarted);
    m_close->setText(hasTest ? Text::tr("Finish without the rest…") : Text::tr("Cancel the order…"));
    m_close->setVisible(row.line && (row.line->state == OrderState::Waiting || row.line->testWithoutPost() != nullptr));
}

const Test* OrderPanel::testToGoOnWith() const
{
    const TodayRow& row = m_row.value();
    return row.dosed ? &row.dosed->test : row.line.value().testWithoutPost();
}

void OrderPanel::change(bool (*dialog)(QWidget*, Clinic&, const OrderLine&))
{
    // A copy, since the list may be reloaded while the dialog is open.
    if (const OrderLine line = m_row.value().line.value(); dialog(this, m_workspace.clinic(), line)) {
        emit m_workspace.changed();
    }
}

void OrderPanel::doMain()
{
    const TodayRow row = m_row.value();
    if (row.line && row.line->isInDoubt()) {
        change(settleOrder);
    } else if (!chosenKind().key().isEmpty()) {
        startHere();
    } else if (const Test* begun = testToGoOnWith();
               begun != nullptr && begun->identity.isEmpty() && !begun->isTyped()) {
        const Test test = *begun;
        m_workspace.currentPatient().confirm({row.person(), test.body.heightCm, test.ageYears});
        m_screens.show(familyOf(test));
    } else {
        const QString testId = begun != nullptr ? begun->id : row.line.value().tests.back().test.id;
        emit m_workspace.showRequested(row.person().id, testId, View::Results);
    }
}

std::optional<LabSubject> OrderPanel::startOrder()
{
    Clinic& clinic = m_workspace.clinic();
    const OrderLine line = m_row.value().line.value();
    Orders(clinic).start(line.order);
    const Patient patient = Orders(clinic).find(line.order.id).person();
    std::optional<LabSubject> subject = LabSubject{patient, Visits(clinic).heightOn(patient, QDate::currentDate())};
    emit m_workspace.changed();
    // A height from an earlier visit is asked about, since children grow and the old shrink.
    const auto isMeasuredToday = [](const TestEntry& entry) {
        return entry.test.takenAt.date == QDate::currentDate() && entry.test.body.heightCm;
    };
    if (!line.order.request.heightCm && std::ranges::none_of(line.tests, isMeasuredToday)) {
        subject = askSubject(this, clinic, Text::tr("Who is being tested?"), patient.id);
    }
    if (!subject || subject->patientId() != patient.id) {
        giveUpStart(line);
    }
    if (subject && subject->patientId() != patient.id) {
        throw Error(Text::tr("That order is for another patient, %1.").arg(patient.label()));
    }
    if (subject) {
        m_workspace.currentPatient().confirm(*subject);
    }
    return subject;
}

void OrderPanel::giveUpStart(const OrderLine& before)
{
    Orders orders(m_workspace.clinic());
    const OrderLine line = orders.find(before.order.id);
    if (before.order.startedAt.date != QDate::currentDate() && line.order.startedAt.isValid() && line.tests.empty()) {
        orders.undoStart(line.order);
        emit m_workspace.changed();
    }
}

void OrderPanel::putBackToWaiting()
{
    const OrderLine line = m_row.value().line.value();
    if (line.isCancelledHere()) {
        Orders(m_workspace.clinic()).reopen(line.order);
    } else {
        Orders(m_workspace.clinic()).undoStart(line.order);
    }
    emit m_workspace.changed();
}

void OrderPanel::startHere()
{
    const TestKind kind = chosenKind();
    if (m_screens.records(kind)) {
        if (startOrder()) {
            m_screens.show(kind);
            emit m_workspace.changed();
        }
        return;
    }
    Clinic& clinic = m_workspace.clinic();
    const OrderLine line = m_row.value().line.value();
    Orders(clinic).start(line.order);
    if (typeInResult(this, clinic, Orders(clinic).find(line.order.id).person(), kind).isEmpty()) {
        giveUpStart(line);
    }
    emit m_workspace.changed();
}

void OrderPanel::startOnNdd()
{
    const TestKind kind = chosenKind().key().isEmpty() ? familyOf(*testToGoOnWith()) : chosenKind();
    const OrderLine line = m_row.value().line.value();
    const std::optional<LabSubject> subject = startOrder();
    if (subject && !orderOnNdd(this, m_workspace, *subject, kind, line.order.id)) {
        giveUpStart(line);
    }
}

} // namespace pulmo::ui
