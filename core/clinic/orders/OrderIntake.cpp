#include "core/clinic/orders/OrderIntake.h"

#include "core/archive/Columns.h"
#include "core/archive/orders/OrderStore.h"
#include "core/clinic/exchange/ExchangeSettings.h"
#include "core/clinic/exchange/IncomingMessages.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/orders/PatientUpdates.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/kinds/OrderedKinds.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

IntakeOutcome outcomeFor(const Order& order, IntakeAction action)
{
    const bool waits = order.patientId.isEmpty() && (action == IntakeAction::Placed || action == IntakeAction::Changed);
    return {waits ? IntakeAction::Waits : action, order.patientId, order.id, order.request.reference.number(), true};
}

OrderRequest understood(OrderRequest request, QDate birthDate)
{
    for (OrderedService& service : request.services) {
        service = withKindsNamed(service);
    }
    const Demographics body = plausiblePartOf({.heightCm = request.heightCm, .weightKg = request.weightKg}, birthDate);
    request.heightCm = body.heightCm;
    request.weightKg = body.weightKg;
    return request;
}

/// Two systems may count alike, so the number's issuer must agree too, or else the sender.
std::optional<Order> storedOrder(OrderStore& store, const OrderReference& reference, const QString& sender)
{
    const QString issuer = reference.placer.value(1);
    for (Order& order : store.byNumber(reference.number())) {
        const OrderReference& held = order.request.reference;
        const bool haveIssuers = !issuer.isEmpty() && !held.placer.value(1).isEmpty();
        if (held.source == OrderSource::Hl7 && (haveIssuers ? issuer == held.placer[1] : order.sender == sender)) {
            return std::move(order);
        }
    }
    return std::nullopt;
}

bool isForPatientOf(const Grant& grant, const Order& order, const Patient& claimed)
{
    if (claimed.identifiers.isEmpty()) {
        return contradiction(claimed, order.claimed).isEmpty();
    }
    return holdsAnyId(order.claimed, claimed.identifiers) ||
           std::ranges::count(holdersOf(grant, claimed.identifiers), order.patientId, &Patient::id) > 0;
}

QString keyOfService(const Order& order, const OrderedService& service)
{
    return QStringList{"service", order.id, service.code.value(0, service.title())}.join('|');
}

/// What a change leaves out stays as it was.
OrderRequest changedRequest(const OrderRequest& before, OrderRequest request)
{
    const auto keep = [](auto& now, const auto& earlier) {
        if (now == std::remove_cvref_t<decltype(now)>()) {
            now = earlier;
        }
    };
    request.reference.placer = before.reference.placer;
    keep(request.reference.group, before.reference.group);
    keep(request.reference.orderer, before.reference.orderer);
    keep(request.reference.visitNumber, before.reference.visitNumber);
    keep(request.reference.patientClass, before.reference.patientClass);
    keep(request.services, before.services);
    keep(request.dueAt, before.dueAt);
    keep(request.referrer, before.referrer);
    keep(request.indication, before.indication);
    keep(request.note, before.note);
    keep(request.heightCm, before.heightCm);
    keep(request.weightKg, before.weightKg);
    return request;
}

/// The sender is not told of a cancellation here, so it may give a patient who did not come another appointment.
void reopenIfRebooked(const Grant& grant, Order& order, const Timestamp& dueAt)
{
    if (dueAt.isValid() && dueAt != order.request.dueAt && isCancelledOnlyHere(grant, order)) {
        order.isCancelled = false;
        order.reason.clear();
    }
}

void applyInstruction(const Grant& grant, Order& order, const OrderInstruction& instruction)
{
    const OrderRequest request = understood(instruction.request, order.claimed.birthDate);
    switch (instruction.control) {
    case OrderControl::New:
        // It may be the first message under a new stamp, so only a line that the order never had is news.
        for (const OrderedService& service : request.services) {
            if (!order.isCancelled && !OrderStore(grant.archive().database()).timeOf(keyOfService(order, service))) {
                order.request.services.push_back(service);
            }
        }
        break;
    case OrderControl::Change:
        reopenIfRebooked(grant, order, request.dueAt);
        if (request.dueAt.isValid() && request.dueAt.date != order.request.dueAt.date) {
            order.startedAt = {};
        }
        order.request = changedRequest(order.request, request);
        if (order.patientId.isEmpty() && !instruction.patient.identifiers.isEmpty()) {
            order.claimed = instruction.patient;
            matchOrder(grant, order);
        }
        break;
    case OrderControl::Cancel:
        order.isCancelled = true;
        noteSendersCancellation(grant, order);
        break;
    case OrderControl::Hold:
    case OrderControl::Release:
        order.isOnHold = instruction.control == OrderControl::Hold;
        break;
    case OrderControl::Status:
        break;
    }
}

void storeSentOrder(const Grant& grant, Order& order, const QString& auditWord)
{
    storeOrder(grant, order, auditWord);
    for (const OrderedService& service : order.request.services) {
        OrderStore(grant.archive().database()).remember(keyOfService(order, service));
    }
}

/// For an order that is not stored. A change may have overtaken the order itself, and so may a cancellation.
IntakeOutcome placeSentOrder(const Grant& grant, const OrderInstruction& instruction, const QString& sender)
{
    OrderStore store(grant.archive().database());
    Order order;
    order.claimed = instruction.patient;
    order.request = understood(instruction.request, order.claimed.birthDate);
    order.sender = sender;
    order.receivedAt = Timestamp::now();
    order.changedAt = instruction.time;
    order.isOnHold = instruction.control == OrderControl::Hold;
    const QString cancellation = QStringList{"cancelled", sender, order.request.reference.number()}.join('|');
    if (instruction.control == OrderControl::Cancel) {
        store.remember(cancellation, instruction.time);
        return outcomeFor(order, IntakeAction::Unknown);
    }
    if (const std::optional<MessageTime> cancelledAt = store.timeOf(cancellation);
        cancelledAt && !cancelledAt->isBefore(instruction.time)) {
        return outcomeFor(order, IntakeAction::Outdated);
    }
    const bool isWhole = !order.request.services.empty() && !order.claimed.identifiers.isEmpty();
    if (instruction.control != OrderControl::New && (instruction.control == OrderControl::Status || !isWhole)) {
        return outcomeFor(order, IntakeAction::Unknown);
    }
    matchOrder(grant, order);
    storeSentOrder(grant, order, "order-placed");
    return outcomeFor(order, IntakeAction::Placed);
}

} // namespace

QString IntakeOutcome::describe() const
{
    const QString name = number.isEmpty() ? orderId : number;
    switch (action) {
    case IntakeAction::Placed:
        return Text::tr("New order %1.").arg(name);
    case IntakeAction::Changed:
        return Text::tr("Order %1 was changed.").arg(name);
    case IntakeAction::Cancelled:
        return Text::tr("Order %1 was cancelled.").arg(name);
    case IntakeAction::PatientAdded:
        return Text::tr("A patient was added.");
    case IntakeAction::PatientUpdated:
        return Text::tr("A patient's record was updated.");
    case IntakeAction::PatientsMerged:
        return Text::tr("Two records of a patient were merged.");
    case IntakeAction::Waits:
        return isOfOrder ? Text::tr("The patient of order %1 is in doubt. Settle that on the Today screen.").arg(name)
                         : Text::tr("A change to a patient's record is in doubt. Settle it on the Today screen.");
    case IntakeAction::Unchanged:
        return Text::tr("The message holds nothing new.");
    case IntakeAction::Outdated:
        return Text::tr("A later message has come already, so this one changes nothing.");
    case IntakeAction::Unknown:
        break;
    }
    return isOfOrder ? Text::tr("The archive has no order %1, so nothing was changed.").arg(name)
                     : Text::tr("The archive has no such patient, so nothing was changed.");
}

std::optional<Patient> matchSentPatient(const Grant& grant, const Patient& claimed, QString& doubt)
{
    Test asIfTested;
    asIfTested.takenAt = Timestamp::now();
    asIfTested.claimed = claimed;
    asIfTested.claimed.body = plausiblePartOf(claimed.body, claimed.birthDate);
    const PatientMatch match = matchPatient(grant.archive().patients(), asIfTested, {});
    doubt = match.doubt;
    if (!claimed.birthDate.isValid() && !claimed.number().isEmpty()) {
        doubt = notice("sent-without-birth-date", claimed.number());
    } else if (match.patient && claimed.simulated && !match.patient->simulated) {
        doubt = notice("training-message", match.patient->label());
    } else if (match.patient) {
        // One of its IDs may lead to someone else.
        for (const Identifier& identifier : claimed.identifiers) {
            const std::vector<Patient> holders = holdersOf(grant, {identifier});
            if (!holders.empty() && std::ranges::count(holders, match.patient->id, &Patient::id) == 0) {
                doubt = notice("id-of-another", identifier.value, holders.front().label(), match.patient->label());
            }
        }
    }
    return doubt.isEmpty() ? match.patient : std::nullopt;
}

void matchOrder(const Grant& grant, Order& order)
{
    const std::optional<Patient> matched = matchSentPatient(grant, order.claimed, order.doubt);
    if (!matched) {
        return;
    }
    Patient patient = withFreeIds(grant, *matched, order.claimed.identifiers);
    patient.body = patient.body.filledFrom({.heightCm = order.request.heightCm, .weightKg = order.request.weightKg});
    if (patient.id.isEmpty() || patient != *matched) {
        patient = storePatient(grant, patient);
    }
    order.patientId = patient.id;
}

IntakeOutcome placeRequest(const Grant& grant, const GdtRecord& record, const QString& patientId, const QString& doubt)
{
    Order order;
    order.patientId = patientId;
    order.claimed = record.patient();
    order.doubt = doubt;
    order.request = understood(requestOf(record), order.claimed.birthDate);
    order.sender = record.text(GdtId::Sender).left(100);
    order.computer = ExchangeSettings::thisComputer();
    order.receivedAt = Timestamp::now();
    const QString number = order.request.reference.number();
    // One with no number is known by what it asks for, and can be made anew once it is answered.
    const QString asked = record.text(GdtId::TestKind) + '|' + order.receivedAt.date.toString(Qt::ISODate);
    order.mark =
        sha256Of(QStringList{order.sender, order.claimed.number(), number, asked.left(number.isEmpty() ? -1 : 0)}
                     .join('|')
                     .toUtf8());
    for (const Order& earlier : OrderStore(grant.archive().database()).byMark(order.mark)) {
        const bool isWaiting = orderLineOf(grant, earlier).state == OrderState::Waiting;
        if (isWaiting && earlier.patientId.isEmpty() && !patientId.isEmpty()) {
            order.id = earlier.id;
            order.revision = earlier.revision;
        } else if (earlier.patientId == patientId && (isWaiting || !number.isEmpty())) {
            return outcomeFor(earlier, IntakeAction::Unchanged);
        }
    }
    storeOrder(grant, order, "order-placed");
    return outcomeFor(order, IntakeAction::Placed);
}

IntakeOutcome OrderIntake::follow(const Grant& grant, const OrderInstruction& instruction, const OrderMessage& message)
{
    OrderStore store(grant.archive().database());
    const std::optional<Order> before = storedOrder(store, instruction.request.reference, message.sender);
    if (!before) {
        return placeSentOrder(grant, instruction, message.sender);
    }
    if (!isForPatientOf(grant, *before, instruction.patient)) {
        throw InputError(Text::tr("order %1 is stored for another patient").arg(before->request.reference.number()),
                         message.line);
    }
    if (instruction.time.isBefore(before->changedAt)) {
        return outcomeFor(*before, IntakeAction::Outdated);
    }
    Order order = *before;
    applyInstruction(grant, order, instruction);
    const bool isChanged = order != *before;
    if (instruction.control == OrderControl::New && !isChanged) {
        return outcomeFor(order, IntakeAction::Unchanged);
    }
    // Also where it says what is known, since an older message that says otherwise may still come.
    order.changedAt = instruction.time;
    if (!isChanged) {
        store.save(order, orderLineOf(grant, order).state);
        return outcomeFor(order, IntakeAction::Unchanged);
    }
    const bool isCancellation = instruction.control == OrderControl::Cancel;
    storeSentOrder(grant, order, isCancellation ? "order-cancelled" : "order-changed");
    if (isCancellation) {
        passTestsToLikeOrder(grant, order);
        store.save(order, orderLineOf(grant, order).state);
    }
    return outcomeFor(order, isCancellation ? IntakeAction::Cancelled : IntakeAction::Changed);
}

std::vector<IntakeOutcome> OrderIntake::take(const OrderMessage& message)
{
    const Grant grant = m_access.grant(Right::EditPatients);
    Transaction transaction = m_access.write();
    OrderStore store(grant.archive().database());
    std::vector<IntakeOutcome> outcomes;
    const bool isRepeat = store.timeOf(message.mark).has_value();
    for (const OrderInstruction& instruction : message.orders) {
        if (!isRepeat) {
            outcomes.push_back(follow(grant, instruction, message));
        } else if (const auto order = storedOrder(store, instruction.request.reference, message.sender)) {
            outcomes.push_back(outcomeFor(*order, IntakeAction::Unchanged));
        }
    }
    if (isRepeat) {
        return outcomes.empty() ? std::vector<IntakeOutcome>(1) : outcomes;
    }
    for (const PatientUpdate& update : message.updates) {
        outcomes.push_back(PatientUpdates(m_clinic).take(update));
    }
    // One that found nothing to change may do so when it comes again.
    if (std::ranges::any_of(outcomes, [](const IntakeOutcome& one) { return one.action != IntakeAction::Unknown; })) {
        store.remember(message.mark);
    }
    transaction.commit();
    return outcomes;
}

std::vector<IntakeOutcome> OrderIntake::take(OrderFile& file)
{
    m_access.require(Right::EditPatients);
    std::vector<IntakeOutcome> outcomes;
    for (const OrderMessage& message : file.messages) {
        try {
            std::ranges::move(take(message), std::back_inserter(outcomes));
        } catch (const InputError& refusal) {
            file.refused.push_back(refusal);
        }
    }
    for (const GdtRecord& record : file.requests) {
        try {
            outcomes.push_back(IncomingMessages(m_clinic).takeCall(record).order.value());
        } catch (const InputError& refusal) {
            file.refused.push_back(refusal);
        }
    }
    return outcomes;
}

std::vector<IntakeOutcome> OrderIntake::preview(OrderFile& file)
{
    const Transaction undone = m_access.write();
    return take(file);
}

} // namespace pulmo
