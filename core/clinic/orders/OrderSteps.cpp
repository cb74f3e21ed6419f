#include "core/clinic/orders/OrderSteps.h"

#include "core/archive/orders/OrderStore.h"
#include "core/archive/stores/VisitStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

bool waitsFor(const OrderLine& line, const Test& test)
{
    const Order& order = line.order;
    if (line.state != OrderState::Waiting || order.isOnHold) {
        return false;
    }
    if (!order.request.kinds().empty()) {
        return std::ranges::count(line.remaining, familyOf(test)) > 0;
    }
    // Its words name no kind. A practice system asks this very program, while a hospital's order may be another's.
    return order.startedAt.date == test.takenAt.date || order.request.reference.source == OrderSource::Gdt;
}

/// Those of the test's day, one for each service. Else one that has waited since an earlier day, if it is the only one.
std::vector<Order> ordersWaitingFor(const Grant& grant, const Test& test)
{
    constexpr int longestWaitDays = 90;
    std::vector<Order> ofDay;
    std::vector<Order> earlier;
    for (Order& order : OrderStore(grant.archive().database()).waitingOf(test.patientId)) {
        const qint64 daysWaited = order.day().daysTo(test.takenAt.date);
        if (daysWaited >= 0 && daysWaited <= longestWaitDays && waitsFor(orderLineOf(grant, order), test)) {
            (daysWaited == 0 ? ofDay : earlier).push_back(std::move(order));
        }
    }
    if (ofDay.empty()) {
        return earlier.size() == 1 ? earlier : std::vector<Order>();
    }
    std::ranges::stable_sort(ofDay, std::greater(), [](const Order& order) { return order.startedAt.toIso(); });
    std::vector<Order> answered;
    QList<QStringList> services;
    for (Order& order : ofDay) {
        if (const QStringList service = order.referenceFor(familyOf(test)).service; !services.contains(service)) {
            services << service;
            answered.push_back(std::move(order));
        }
    }
    return answered;
}

void refreshState(const Grant& grant, Order order)
{
    OrderStore(grant.archive().database()).save(order, orderLineOf(grant, order).state);
}

QString keyOfSendersCancellation(const Order& order)
{
    return "cancelled-by-sender|" + order.id;
}

bool namesPatient(const Patient& claimed, const Patient& patient)
{
    const bool isNamesake = !claimed.name().isEmpty() && fold(claimed.name()) == fold(patient.name());
    if (holdsAnyId(patient, claimed.identifiers)) {
        return isNamesake || contradiction(claimed, patient).isEmpty();
    }
    return isNamesake && contradiction(claimed, patient).isEmpty();
}

} // namespace

const Test* OrderLine::testWithoutPost() const
{
    for (const OrderedService& service : order.request.services) {
        for (const TestEntry& entry : tests) {
            const bool isOfService = std::ranges::count(service.kinds, familyOf(entry.test)) > 0;
            if (service.withBronchodilator && isOfService && traitsOf(entry.test).hasStages && !order.isFinished &&
                !entry.test.reviewed && entry.summary.stages.post.best == Values()) {
                return &entry.test;
            }
        }
    }
    return nullptr;
}

OrderLine orderLineOf(const Grant& grant, Order order)
{
    Archive& archive = grant.archive();
    OrderLine line;
    line.remaining = order.request.kinds();
    if (!order.patientId.isEmpty()) {
        line.patient = archive.patients().byId(order.patientId);
    }
    for (const QString& testId : OrderStore(archive.database()).testsOf(order.id)) {
        StoredEntry entry = archive.tests().entry(testId);
        if (line.patient && entry.test.patientId == order.patientId && !entry.test.withdrawn) {
            std::erase(line.remaining, familyOf(entry.test));
            line.tests.push_back({std::move(entry.test), entry.summary.value_or(Summary())});
        }
    }
    if (!line.tests.empty() && (line.remaining.empty() || order.isFinished)) {
        line.state = OrderState::Done;
    } else if (order.isCancelled) {
        line.state = OrderState::Cancelled;
    }
    line.order = std::move(order);
    return line;
}

void storeOrder(const Grant& grant, Order& order, const QString& auditWord)
{
    if (order.id.isEmpty()) {
        order.id = newId();
    }
    OrderStore(grant.archive().database()).save(order, orderLineOf(grant, order).state);
    grant.access().record({AuditAction::Change, order.patientId, {}, auditWord});
}

std::vector<OrderReference> ordersAnswered(Archive& archive, const Test& test, const QString& patientId)
{
    std::vector<OrderReference> references;
    for (const Order& order : OrderStore(archive.database()).linkedTo(test.id)) {
        if (!patientId.isEmpty() && order.patientId == patientId) {
            references.push_back(order.referenceFor(familyOf(test)));
        }
    }
    return references;
}

void linkToOrder(const Grant& grant, const Test& test, Order order)
{
    OrderStore(grant.archive().database()).link(test.id, order.id);
    fillVisitFromOrder(grant, order, test.takenAt.date, test.id);
    grant.access().record({AuditAction::Change, test.patientId, test.id, "order-answered"});
    refreshState(grant, std::move(order));
}

void passTestsToLikeOrder(const Grant& grant, const Order& cancelled)
{
    Archive& archive = grant.archive();
    for (const TestEntry& entry : orderLineOf(grant, cancelled).tests) {
        const TestKind family = familyOf(entry.test);
        for (const Order& standing : ordersWaitingFor(grant, entry.test)) {
            if (standing.referenceFor(family).service != cancelled.referenceFor(family).service) {
                continue;
            }
            OrderStore(archive.database()).unlink(entry.test.id, cancelled.id);
            linkToOrder(grant, entry.test, standing);
            // What was signed or sent quotes the cancelled number, so it needs a new version.
            if (!archive.signatures().of(entry.test.id, cancelled.patientId).empty() ||
                !archive.exchange().ofTest(entry.test.id).empty()) {
                Test test = archive.tests().load(entry.test.id);
                storeTest(grant, test, notice("attached-to-order"), "order-attached");
            }
        }
    }
}

void noteSendersCancellation(const Grant& grant, const Order& order)
{
    OrderStore(grant.archive().database()).remember(keyOfSendersCancellation(order));
}

bool isCancelledOnlyHere(const Grant& grant, const Order& order)
{
    return order.isCancelled && !order.reason.isEmpty() &&
           !OrderStore(grant.archive().database()).timeOf(keyOfSendersCancellation(order));
}

void followOrders(const Grant& grant, const Test& test, const std::optional<Test>& before)
{
    // A test that is done in steps answers an order once it has ended.
    if (test.flags.contains(TestFlag::Unfinished)) {
        return;
    }
    const bool isNewToPatient =
        !before || before->patientId != test.patientId || before->flags.contains(TestFlag::Unfinished);
    if (test.atHome || (!isNewToPatient && before->withdrawn == test.withdrawn)) {
        return;
    }
    const std::vector<Order> linked = OrderStore(grant.archive().database()).linkedTo(test.id);
    for (const Order& order : linked) {
        refreshState(grant, order);
    }
    if (!isNewToPatient || test.patientId.isEmpty() || !traitsOf(test).hasResults ||
        std::ranges::count(linked, test.patientId, &Order::patientId) > 0) {
        return;
    }
    const std::vector<Order> waiting = ordersWaitingFor(grant, test);
    // A simulator that is tried on a real patient answers nothing.
    if (!waiting.empty() &&
        isOfCourse(test, grant.archive().patients().byId(test.patientId).value_or(Patient()), false)) {
        for (const Order& order : waiting) {
            linkToOrder(grant, test, order);
        }
    }
}

void fillVisitFromOrder(const Grant& grant, const Order& order, QDate day, const QString& exceptTestId)
{
    Archive& archive = grant.archive();
    VisitStore visits(archive.database());
    Visit visit = visits.on(order.patientId, day).value_or(Visit{.patientId = order.patientId, .day = day});
    const VisitDetails before = visit.details;
    if (before.referrer.isEmpty()) {
        visit.details.referrer = order.request.referrer;
    }
    if (!before.indication && before.indicationText.isEmpty()) {
        visit.details.indicationText = order.request.indication;
    }
    const auto isSigned = [&](const StoredEntry& entry) {
        return entry.test.id != exceptTestId && visit.holds(entry.test) &&
               !archive.signatures().of(entry.test.id, order.patientId).empty();
    };
    if (visit.details == before || std::ranges::any_of(archive.tests().around(order.patientId, day), isSigned)) {
        return;
    }
    visit.id = newId();
    visit.savedAt = Timestamp::now();
    visits.add(visit);
    grant.access().record({AuditAction::Change, order.patientId, {}, "visit"});
}

void partOrders(const Grant& grant, const Patient& kept, const Patient& duplicate, const QStringList& keptsOwn)
{
    OrderStore store(grant.archive().database());
    for (Order& order : store.ofPatient(kept.id)) {
        const bool namesKept = holdsAnyId(kept, order.claimed.identifiers);
        const bool namesDuplicate = holdsAnyId(duplicate, order.claimed.identifiers);
        if (keptsOwn.contains(order.id) || (namesKept && !namesDuplicate)) {
            refreshState(grant, order);
            continue;
        }
        order.patientId = namesDuplicate && !namesKept ? duplicate.id : QString();
        if (order.patientId.isEmpty()) {
            order.doubt = notice("came-while-merged", kept.label(), duplicate.label());
            if (order.request.reference.source == OrderSource::Typed) {
                order.claimed = {
                    .familyName = kept.familyName, .givenName = kept.givenName, .birthDate = kept.birthDate};
            }
        }
        storeOrder(grant, order, "order-assigned");
    }
    for (const Order& order : store.ofPatient(duplicate.id)) {
        refreshState(grant, order);
    }
    store.forgetConfirmedFor(kept.id);
}

void eraseOrderClaims(const Grant& grant, const Patient& patient)
{
    OrderStore store(grant.archive().database());
    const auto namesThemInDoubt = [&](const QString& doubt) { return mentions(doubt, patient.label()); };
    for (Order& order : store.ofPatient({})) {
        if (namesPatient(order.claimed, patient)) {
            store.erase(order.id);
        } else if (namesThemInDoubt(order.doubt)) {
            order.doubt = notice("removed-with-patient");
            refreshState(grant, order);
        }
    }
    for (PatientUpdate& update : store.updates()) {
        if (namesPatient(update.claimed, patient) ||
            holdsAnyId(patient, update.claimed.identifiers + update.formerIds)) {
            store.removeUpdate(update.id);
        } else if (namesThemInDoubt(update.doubt)) {
            update.doubt = notice("removed-with-patient");
            store.saveUpdate(update);
        }
    }
}

bool holdsAnyId(const Patient& patient, const QList<Identifier>& identifiers)
{
    return std::ranges::any_of(identifiers, [&](const Identifier& given) {
        return std::ranges::any_of(patient.identifiers,
                                   [&](const Identifier& held) { return fold(held.value) == fold(given.value); });
    });
}

std::vector<Patient> holdersOf(const Grant& grant, const QList<Identifier>& identifiers)
{
    std::vector<Patient> holders;
    for (const Identifier& identifier : identifiers) {
        for (Patient& holder : grant.archive().patients().find(identifier.value)) {
            if (std::ranges::count(holders, holder.id, &Patient::id) == 0) {
                holders.push_back(std::move(holder));
            }
        }
    }
    return holders;
}

Patient withFreeIds(const Grant& grant, Patient patient, const QList<Identifier>& identifiers)
{
    for (const Identifier& identifier : identifiers) {
        if (!holdsAnyId(patient, {identifier}) && holdersOf(grant, {identifier}).empty()) {
            patient.identifiers << identifier;
        }
    }
    return patient;
}

Demographics plausiblePartOf(Demographics body, QDate birthDate)
{
    try {
        validate(Demographics{.heightCm = body.heightCm});
        validateHeightForAge(body.heightCm, decimalAge(birthDate, QDate::currentDate()));
    } catch (const Error&) {
        body.heightCm.reset();
    }
    if (body.weightKg && !plausibleWeightKg.contains(*body.weightKg)) {
        body.weightKg.reset();
    }
    return body;
}

} // namespace pulmo
