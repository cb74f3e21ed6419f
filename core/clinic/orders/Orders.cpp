#include "core/clinic/orders/Orders.h"

#include "core/archive/orders/OrderStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/orders/PatientUpdates.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/clinic/visits/Visits.h"
#include "core/kinds/OrderedKinds.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

OrderStore ordersIn(const Grant& grant)
{
    return OrderStore(grant.archive().database());
}

void requireAnswerable(const Order& order, const Test& test)
{
    if (!canAnswer(order, test)) {
        throw Error(Text::tr("The order does not ask for this test: %1.").arg(kindOf(familyOf(test)).name()));
    }
}

bool isLinked(const Grant& grant, const Order& order, const QString& testId)
{
    return ordersIn(grant).testsOf(order.id).contains(testId);
}

QString keyOfUndoneStart(const Order& order, QDate day)
{
    return QStringList{"start-undone", order.id, day.toString(Qt::ISODate)}.join('|');
}

void takeOrderedBody(const Grant& grant, const Order& order, Patient patient)
{
    const QDate today = QDate::currentDate();
    const auto isMeasuredToday = [&](const StoredEntry& entry) {
        return entry.test.takenAt.date == today && !entry.test.atHome && !entry.test.withdrawn;
    };
    const Demographics ordered =
        plausiblePartOf({.heightCm = order.request.heightCm, .weightKg = order.request.weightKg}, patient.birthDate);
    const Demographics body = std::ranges::any_of(grant.archive().tests().around(patient.id, today), isMeasuredToday)
                                  ? patient.body.filledFrom(ordered)
                                  : ordered.filledFrom(patient.body);
    if (std::exchange(patient.body, body) != body) {
        storePatient(grant, std::move(patient));
    }
}

} // namespace

bool canAnswer(const Order& order, const Test& test)
{
    const std::vector<OrderedService>& services = order.request.services;
    const bool isOpenToAny =
        services.empty() || std::ranges::any_of(services, [](const OrderedService& one) { return one.kinds.empty(); });
    return !test.atHome && traitsOf(test).hasResults && (isOpenToAny || order.request.asksFor(familyOf(test)));
}

void requireTestable(const OrderLine& line)
{
    if (line.state == OrderState::Cancelled) {
        throw Error(Text::tr("That order is cancelled."));
    }
    if (!line.patient) {
        throw Error(Text::tr("The patient of that order is in doubt. %1").arg(inWords(line.order.doubt)));
    }
    if (line.order.isOnHold) {
        throw Error(Text::tr("The sender has put that order on hold."));
    }
}

std::vector<OrderLine> Orders::list(QDate since)
{
    const Grant grant = m_access.grant(Right::RunTests);
    std::vector<OrderLine> lines;
    for (Order& order : ordersIn(grant).waitingOrSince(since)) {
        if (m_access.may(Right::RunTests, order.patientId)) {
            lines.push_back(orderLineOf(grant, std::move(order)));
        }
    }
    if (!lines.empty()) {
        m_access.note({.action = AuditAction::View, .detail = "orders"});
    }
    return lines;
}

std::vector<OrderLine> Orders::of(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    std::vector<OrderLine> lines;
    for (Order& order : ordersIn(grant).ofPatient(patientId)) {
        lines.push_back(orderLineOf(grant, std::move(order)));
    }
    if (!lines.empty()) {
        m_access.note({AuditAction::View, patientId, {}, "orders"});
    }
    return lines;
}

OrderLine Orders::find(const QString& idOrNumber)
{
    OrderStore store = ordersIn(m_access.grant(Right::RunTests));
    const std::optional<Order> byId = store.byId(idOrNumber.trimmed().toLower());
    const std::vector<Order> found = byId ? std::vector{*byId} : store.byNumber(idOrNumber.trimmed());
    if (found.empty()) {
        throw Error(Text::tr("The archive has no order %1.").arg(idOrNumber));
    }
    if (found.size() > 1) {
        throw Error(Text::tr("Several orders have the number %1. Give the UUID of one.").arg(idOrNumber));
    }
    return orderLineOf(m_access.grant(Right::RunTests, found.front().patientId), found.front());
}

Order Orders::place(const QString& patientId, OrderRequest request)
{
    constexpr int longestNote = 1000;
    constexpr int longestNumber = 100;
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    requiredPatient(grant, patientId);
    const std::vector<TestKind> kinds = request.kinds();
    const auto isOrderable = [](const TestKind& kind) { return std::ranges::count(orderableKinds(), kind) > 0; };
    if (kinds.empty() || !std::ranges::all_of(kinds, isOrderable)) {
        throw Error(Text::tr("Choose the tests to order."));
    }
    for (QString* text : {&request.referrer, &request.indication, &request.note}) {
        *text = text->simplified();
    }
    validate(VisitDetails{.indicationText = request.indication, .referrer = request.referrer});
    const QString number = request.reference.number().simplified();
    if (request.note.size() > longestNote || number.size() > longestNumber) {
        throw Error(Text::tr("An order's note has at most 1000 characters, and its number 100."));
    }
    if (request.dueAt.isValid() && request.dueAt.date < QDate::currentDate()) {
        throw Error(Text::tr("An order cannot be for a day that has passed."));
    }
    for (const Order& other : ordersIn(grant).byNumber(number)) {
        if (!other.isCancelled) {
            throw Error(Text::tr("There is an order with the number %1 already.").arg(number));
        }
    }
    request.reference = {.placer = number.isEmpty() ? QStringList() : QStringList{number}};
    Order order;
    order.patientId = patientId;
    order.request = std::move(request);
    order.sender = m_access.account().name;
    order.receivedAt = Timestamp::now();
    storeOrder(grant, order, "order-placed");
    transaction.commit();
    return order;
}

std::pair<Grant, OrderLine> Orders::loadToChange(const Order& order)
{
    OrderLine line = find(order.id);
    if (line.order.revision != order.revision || line.order.patientId != order.patientId) {
        throw Conflict();
    }
    return {m_access.grant(Right::RunTests, order.patientId), std::move(line)};
}

void Orders::start(const Order& order)
{
    Transaction transaction = m_access.write();
    auto [grant, line] = loadToChange(order);
    requireTestable(line);
    // A second start must not undo a height that was corrected since the first.
    if (line.order.startedAt.date != QDate::currentDate() &&
        !ordersIn(grant).timeOf(keyOfUndoneStart(order, QDate::currentDate()))) {
        takeOrderedBody(grant, line.order, line.person());
    }
    line.order.startedAt = Timestamp::now();
    fillVisitFromOrder(grant, line.order, QDate::currentDate());
    storeOrder(grant, line.order, "order-started");
    transaction.commit();
}

void Orders::undoStart(const Order& order)
{
    Transaction transaction = m_access.write();
    auto [grant, line] = loadToChange(order);
    if (!line.order.startedAt.isValid() || !line.tests.empty()) {
        throw Error(Text::tr("That order is not started, or has a test already."));
    }
    ordersIn(grant).remember(keyOfUndoneStart(order, line.order.startedAt.date));
    line.order.startedAt = {};
    storeOrder(grant, line.order, "order-start-undone");
    transaction.commit();
}

void Orders::reopen(const Order& order)
{
    Transaction transaction = m_access.write();
    auto [grant, line] = loadToChange(order);
    if (!isCancelledOnlyHere(grant, line.order)) {
        throw Error(Text::tr("An order can be reopened only if it was cancelled here, and not by its sender too."));
    }
    const OrderReference& reference = line.order.request.reference;
    if (reference.source == OrderSource::Typed &&
        !std::ranges::all_of(ordersIn(grant).byNumber(reference.number()), &Order::isCancelled)) {
        throw Error(Text::tr("There is an order with the number %1 already.").arg(reference.number()));
    }
    line.order.isCancelled = false;
    line.order.reason.clear();
    line.order.startedAt = {};
    storeOrder(grant, line.order, "order-reopened");
    transaction.commit();
}

void Orders::close(const Order& order, const QString& reason)
{
    Transaction transaction = m_access.write();
    auto [grant, line] = loadToChange(order);
    if (line.state != OrderState::Waiting && line.testWithoutPost() == nullptr) {
        throw Error(Text::tr("That order no longer waits."));
    }
    line.order.reason = auditReason(reason);
    (line.tests.empty() ? line.order.isCancelled : line.order.isFinished) = true;
    storeOrder(grant, line.order, line.tests.empty() ? "order-cancelled" : "order-finished");
    transaction.commit();
}

std::vector<Patient> Orders::candidates(const Order& order)
{
    std::vector<Patient> found = candidatesFor(m_access.grant(Right::RunTests, {}), order.claimed);
    std::erase_if(found, [&](const Patient& patient) { return !m_access.may(Right::RunTests, patient.id); });
    return found;
}

void Orders::assign(const Order& order, const QString& patientId)
{
    Transaction transaction = m_access.write();
    auto [grant, line] = loadToChange(order);
    m_access.require(Right::EditPatients, patientId);
    if (!line.isInDoubt()) {
        throw Error(Text::tr("The patient of that order is not in doubt."));
    }
    const Patient& claimed = line.order.claimed;
    const Patient before = patientId.isEmpty() ? Patient() : requiredPatient(grant, patientId);
    Patient patient = patientId.isEmpty() ? claimed : withFreeIds(grant, before, claimed.identifiers);
    // The result would be filed under a number that is someone else's.
    if (!claimed.identifiers.isEmpty() && !holdsAnyId(patient, claimed.identifiers.first(1))) {
        throw Error(Text::tr("The ID %1 belongs to another record. Correct that, or merge the two, first.")
                        .arg(claimed.number()));
    }
    if (patientId.isEmpty()) {
        patient.body =
            plausiblePartOf({claimed.body.sex, order.request.heightCm, order.request.weightKg}, claimed.birthDate);
    }
    if (patient != before || patientId.isEmpty()) {
        patient = storePatient(grant, patient);
    }
    line.order.patientId = patient.id;
    line.order.doubt.clear();
    storeOrder(grant, line.order, "order-assigned");
    transaction.commit();
}

std::vector<TestEntry> Orders::attachable(const Order& order)
{
    constexpr int mostDaysBefore = 30;
    const Grant grant = m_access.grant(Right::RunTests, order.patientId);
    const Patient patient = requiredPatient(grant, order.patientId);
    std::vector<TestEntry> tests = timelineOf(grant, order.patientId);
    std::erase_if(tests, [&](const TestEntry& entry) {
        const Test& test = entry.test;
        return test.takenAt.date.daysTo(order.receivedAt.date) > mostDaysBefore || !canAnswer(order, test) ||
               !isOfCourse(test, patient, false) || isLinked(grant, order, test.id);
    });
    return tests;
}

void Orders::attach(const Order& order, const QString& testId)
{
    Transaction transaction = m_access.write();
    const OrderLine line = loadToChange(order).second;
    requireTestable(line);
    changeTest(m_access, testId, Right::RunTests, "order-attached", [&](const Grant& grant, Test& test) {
        if (test.patientId != order.patientId || test.withdrawn) {
            throw Error(Text::tr("Only a test of the order's patient that is not withdrawn can answer it."));
        }
        requireAnswerable(order, test);
        if (isLinked(grant, order, test.id)) {
            return QString();
        }
        linkToOrder(grant, test, line.order);
        return notice("attached-to-order");
    });
    transaction.commit();
}

ImportOutcome Orders::import(const QString& orderId, Importer& importer, Test test)
{
    Transaction transaction = m_access.write();
    const OrderLine line = find(orderId);
    const Order& order = line.order;
    const Grant grant = m_access.grant(Right::RunTests, order.patientId);
    requireTestable(line);
    test.body = test.body.filledFrom({.heightCm = order.request.heightCm, .weightKg = order.request.weightKg});
    if (const ImportOutcome planned = importer.preview(test);
        planned.action == ImportAction::Stored && planned.test.patientId == order.patientId) {
        // Before another order that waits can give the visit its own.
        fillVisitFromOrder(grant, order, planned.test.takenAt.date);
    }
    ImportOutcome outcome = importer.take(std::move(test));
    if (outcome.test.patientId == order.patientId && !outcome.test.withdrawn && !outcome.test.isRetracted()) {
        requireAnswerable(order, outcome.test);
        if (outcome.action == ImportAction::Stored) {
            for (Order& other : ordersIn(grant).linkedTo(outcome.test.id)) {
                ordersIn(grant).unlink(outcome.test.id, other.id);
                ordersIn(grant).save(other, orderLineOf(grant, other).state);
            }
            linkToOrder(grant, outcome.test, find(orderId).order);
        } else {
            attach(find(orderId).order, outcome.test.id);
        }
    }
    transaction.commit();
    return outcome;
}

} // namespace pulmo
