#include "core/clinic/orders/PatientUpdates.h"

#include "core/archive/orders/OrderStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/importing/NameMatch.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

QString keyOfDetails(const QString& patientId)
{
    return "details|" + patientId;
}

QString keyOfMerge(const Patient& former, const Patient& kept)
{
    return QStringList{"merged", former.id, kept.id}.join('|');
}

QString keyOfEndedId(const QString& number)
{
    return "ended|" + fold(number);
}

/// What the sender leaves out stays, and so does a name that it only writes in capitals or without its accents.
Patient withSentDetails(const Grant& grant, Patient patient, const Patient& sent)
{
    for (const auto name : {&Patient::familyName, &Patient::givenName}) {
        if (!(sent.*name).isEmpty() && fold(sent.*name) != fold(patient.*name)) {
            patient.*name = sent.*name;
        }
    }
    for (const auto part : {&Contact::phone, &Contact::address}) {
        if (!(sent.contact.*part).isEmpty()) {
            patient.contact.*part = sent.contact.*part;
        }
    }
    if (sent.birthDate.isValid()) {
        patient.birthDate = sent.birthDate;
    }
    patient.body = plausiblePartOf(sent.body, patient.birthDate).filledFrom(patient.body);
    return withFreeIds(grant, std::move(patient), sent.identifiers);
}

/// The number that survives a merge is the one that lists and reports show.
void putFirst(Patient& patient, const Patient& sent)
{
    std::stable_partition(patient.identifiers.begin(), patient.identifiers.end(),
                          [&](const Identifier& held) { return holdsAnyId(sent, {held}); });
}

bool isOutdated(OrderStore& store, const PatientUpdate& update, const QString& patientId)
{
    const std::optional<MessageTime> latest = store.timeOf(keyOfDetails(patientId));
    return latest && update.time.isBefore(*latest);
}

bool isDetailsOf(const PatientUpdate& waiting, const PatientUpdate& update)
{
    return waiting.event != PatientUpdate::Event::Merge && holdsAnyId(waiting.claimed, update.claimed.identifiers);
}

/// Stores the patient as the update has them, and settles what waited for that.
Patient storeSentDetails(const Grant& grant, const Patient& before, Patient patient, const PatientUpdate& update)
{
    OrderStore store(grant.archive().database());
    if (patient.id.isEmpty() || patient != before) {
        patient = storePatient(grant, std::move(patient));
    }
    if (!isOutdated(store, update, patient.id)) {
        store.remember(keyOfDetails(patient.id), update.time);
    }
    for (const PatientUpdate& waiting : store.updates()) {
        if (isDetailsOf(waiting, update) && !update.time.isBefore(waiting.time)) {
            store.removeUpdate(waiting.id);
        }
    }
    for (Order& order : store.ofPatient({})) {
        QString doubt;
        if (!order.isCancelled && holdsAnyId(patient, order.claimed.identifiers) &&
            matchSentPatient(grant, order.claimed, doubt)) {
            matchOrder(grant, order);
            storeOrder(grant, order, "order-assigned");
        }
    }
    return patient;
}

/// Gives the patient who survives a merge the orders in doubt under the ended ID that are certainly theirs.
std::vector<Order> settleOrdersOfFormerIds(const Grant& grant, const PatientUpdate& update, const QString& patientId)
{
    std::vector<Order> settled;
    const Patient former{.identifiers = update.formerIds};
    for (Order& order : OrderStore(grant.archive().database()).ofPatient({})) {
        Patient claimed = order.claimed;
        const auto ended =
            claimed.identifiers.removeIf([&](const Identifier& one) { return holdsAnyId(former, {one}); });
        if (ended == 0 || order.isCancelled || (update.claimed.simulated && !claimed.simulated)) {
            continue;
        }
        claimed.identifiers = update.claimed.identifiers + claimed.identifiers;
        QString doubt;
        const std::optional<Patient> matched = matchSentPatient(grant, claimed, doubt);
        if (matched && matched->id == patientId && compareNames(claimed, *matched) == NameMatch::Same) {
            order.patientId = patientId;
            order.doubt.clear();
            storeOrder(grant, order, "order-assigned");
            settled.push_back(std::move(order));
        }
    }
    return settled;
}

std::vector<Patient> without(std::vector<Patient> patients, const std::vector<Patient>& others)
{
    std::erase_if(patients, [&](const Patient& one) { return std::ranges::count(others, one.id, &Patient::id) > 0; });
    return patients;
}

/// A sender may list a number that both records share, such as a national one, beside the one that it ends.
std::vector<Patient> formerRecordsOf(const Grant& grant, const PatientUpdate& update)
{
    return without(holdersOf(grant, update.formerIds), holdersOf(grant, update.claimed.identifiers.first(1)));
}

UpdateLine updateLineOf(const Grant& grant, const PatientUpdate& update)
{
    UpdateLine line;
    line.update = update;
    line.former = formerRecordsOf(grant, update);
    line.candidates = without(candidatesFor(grant, update.claimed), line.former);
    if (holdersOf(grant, update.claimed.identifiers.first(1)).empty()) {
        line.candidates.insert(line.candidates.begin(), line.former.begin(), line.former.end());
    }
    return line;
}

bool maySettle(const Grant& grant, const UpdateLine& line)
{
    const auto isOwn = [&](const Patient& patient) { return grant.access().may(Right::EditPatients, patient.id); };
    return grant.access().may(Right::EditPatients, {}) && std::ranges::all_of(line.candidates, isOwn) &&
           std::ranges::all_of(line.former, isOwn);
}

} // namespace

bool wasEndedBySender(Archive& archive, const QString& number)
{
    return OrderStore(archive.database()).timeOf(keyOfEndedId(number)).has_value();
}

std::vector<Patient> candidatesFor(const Grant& grant, const Patient& claimed)
{
    constexpr int mostOffered = 10;
    std::vector<Patient> candidates = holdersOf(grant, claimed.identifiers);
    if (claimed.familyName.isEmpty()) {
        return candidates;
    }
    for (const QString& detail : {claimed.birthDate.toString(Qt::ISODate), claimed.givenName}) {
        if (!detail.isEmpty()) {
            const std::vector<Patient> alike =
                without(grant.archive().patients().search(claimed.familyName + ' ' + detail, mostOffered), candidates);
            candidates.insert(candidates.end(), alike.begin(), alike.end());
        }
    }
    return candidates;
}

IntakeOutcome PatientUpdates::wait(const Grant& grant, PatientUpdate update, const QString& doubt)
{
    OrderStore store(grant.archive().database());
    for (const PatientUpdate& earlier : store.updates()) {
        if (!holdsAnyId(earlier.claimed, update.claimed.identifiers) || earlier.formerIds != update.formerIds) {
            continue;
        }
        if (update.time.isBefore(earlier.time)) {
            return {IntakeAction::Outdated};
        }
        store.removeUpdate(earlier.id);
    }
    update.id = newId();
    update.receivedAt = Timestamp::now();
    update.doubt = doubt;
    store.saveUpdate(update);
    m_access.record({.action = AuditAction::Change, .detail = "update-waits"});
    return {IntakeAction::Waits};
}

IntakeOutcome PatientUpdates::takeDetails(const Grant& grant, const PatientUpdate& update)
{
    OrderStore store(grant.archive().database());
    const std::vector<Patient> holders = holdersOf(grant, update.claimed.identifiers);
    const bool isAwaited =
        std::ranges::any_of(store.updates(), [&](const PatientUpdate& one) { return isDetailsOf(one, update); });
    // A hospital sends the changes of all its patients, most of whom never come here.
    if (holders.empty() && update.event != PatientUpdate::Event::Registration && !isAwaited) {
        return {IntakeAction::Unknown};
    }
    if (holders.size() == 1 && isOutdated(store, update, holders.front().id)) {
        return {IntakeAction::Outdated, holders.front().id};
    }
    QString doubt;
    const std::optional<Patient> before = matchSentPatient(grant, update.claimed, doubt);
    if (!before) {
        return wait(grant, update, doubt);
    }
    if (!m_access.may(Right::EditPatients, before->id)) {
        return wait(grant, update, notice("update-needs-right"));
    }
    const Patient patient = storeSentDetails(grant, *before, withSentDetails(grant, *before, update.claimed), update);
    if (before->id.isEmpty()) {
        return {IntakeAction::PatientAdded, patient.id};
    }
    return {patient == *before ? IntakeAction::Unchanged : IntakeAction::PatientUpdated, patient.id};
}

QString PatientUpdates::doubtOnMerge(const Grant& grant, const PatientUpdate& update, const Patient& former,
                                     const Patient& kept)
{
    const Patient& sent = update.claimed;
    if (!sent.birthDate.isValid()) {
        return notice("sent-without-birth-date", sent.number());
    }
    for (const Patient& record : {kept, former}) {
        if (const QString reason = contradiction(sent, record); !reason.isEmpty()) {
            return reason;
        }
        if (!record.birthDate.isValid()) {
            return notice("id-unconfirmed", record.number(), record.label());
        }
        if (compareNames(sent, record) != NameMatch::Same) {
            return notice("merge-names-another", sent.name(), record.number(), record.name());
        }
        if (sent.simulated && !record.simulated) {
            return notice("training-message", record.label());
        }
        if (!m_access.may(Right::AnswerFor, record.id)) {
            return notice("update-needs-right");
        }
    }
    if (former.id != kept.id && !PatientMerge::obstacle(former, kept).isEmpty()) {
        return notice("records-differ", former.label(), kept.label());
    }
    if (OrderStore(grant.archive().database()).timeOf(keyOfMerge(former, kept))) {
        return notice("merge-was-undone");
    }
    return {};
}

IntakeOutcome PatientUpdates::takeMerge(const Grant& grant, const PatientUpdate& update)
{
    const std::vector<Patient> formers = formerRecordsOf(grant, update);
    if (formers.empty()) {
        return takeDetails(grant, update);
    }
    const std::vector<Patient> survivors = without(holdersOf(grant, update.claimed.identifiers), formers);
    if (formers.size() > 1 || survivors.size() > 1) {
        return wait(grant, update, notice("id-ambiguous", update.claimed.number()));
    }
    // With only the former record here, it merely gets the number that survives.
    const Patient& former = formers.front();
    const Patient& kept = survivors.empty() ? former : survivors.front();
    if (const QString doubt = doubtOnMerge(grant, update, former, kept); !doubt.isEmpty()) {
        return wait(grant, update, doubt);
    }
    OrderStore store(grant.archive().database());
    if (former.id != kept.id) {
        PatientMerge(m_clinic).merge(former.id, kept.id, "ADT^A40, " + update.sender, DifferentNames::Confirmed);
        store.remember(keyOfMerge(former, kept));
    }
    const Patient before = requiredPatient(grant, kept.id);
    Patient patient = isOutdated(store, update, kept.id) ? withFreeIds(grant, before, update.claimed.identifiers)
                                                         : withSentDetails(grant, before, update.claimed);
    putFirst(patient, update.claimed);
    storeSentDetails(grant, before, patient, update);
    return {former.id == kept.id ? IntakeAction::PatientUpdated : IntakeAction::PatientsMerged, kept.id};
}

IntakeOutcome PatientUpdates::take(const PatientUpdate& update)
{
    const Grant grant = m_access.grant(Right::EditPatients);
    Transaction transaction = m_access.write();
    for (const Identifier& former : update.formerIds) {
        if (!update.claimed.simulated && !holdsAnyId(update.claimed, {former})) {
            OrderStore(grant.archive().database()).remember(keyOfEndedId(former.value));
        }
    }
    IntakeOutcome outcome =
        update.event == PatientUpdate::Event::Merge ? takeMerge(grant, update) : takeDetails(grant, update);
    if (!outcome.patientId.isEmpty() && !update.formerIds.isEmpty()) {
        const std::vector<Order> settled = settleOrdersOfFormerIds(grant, update, outcome.patientId);
        if (!settled.empty() && !outcome.changesArchive()) {
            const Order& order = settled.front();
            outcome = {IntakeAction::Changed, order.patientId, order.id, order.request.reference.number(), true};
        }
    }
    transaction.commit();
    return outcome;
}

std::vector<UpdateLine> PatientUpdates::waiting()
{
    const Grant grant = m_access.grant(Right::EditPatients);
    std::vector<UpdateLine> lines;
    for (const PatientUpdate& update : OrderStore(grant.archive().database()).updates()) {
        if (UpdateLine line = updateLineOf(grant, update); maySettle(grant, line)) {
            lines.push_back(std::move(line));
        }
    }
    if (!lines.empty()) {
        m_access.note({.action = AuditAction::View, .detail = "orders"});
    }
    return lines;
}

UpdateLine PatientUpdates::requiredLine(const Grant& grant, const QString& updateId)
{
    for (const PatientUpdate& update : OrderStore(grant.archive().database()).updates()) {
        if (update.id == updateId) {
            UpdateLine line = updateLineOf(grant, update);
            if (!maySettle(grant, line)) {
                throw Refusal(Text::tr("That change concerns another physician's patient."));
            }
            return line;
        }
    }
    throw Error(Text::tr("That change no longer waits. Someone has settled it, or a later message has replaced it."));
}

Patient PatientUpdates::accept(const QString& updateId, const QString& patientId)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::EditPatients, patientId);
    const UpdateLine line = requiredLine(grant, updateId);
    const PatientUpdate& update = line.update;
    const Patient& sent = update.claimed;
    OrderStore store(grant.archive().database());
    store.removeUpdate(updateId);
    Patient patient = sent;
    patient.body = plausiblePartOf(sent.body, sent.birthDate);
    Patient before;
    if (!patientId.isEmpty()) {
        before = requiredPatient(grant, patientId);
        patient = withSentDetails(grant, before, sent);
        if (!holdsAnyId(patient, sent.identifiers.first(1))) {
            throw Error(Text::tr("The ID %1 belongs to another record. Correct that, or merge the two, first.")
                            .arg(sent.number()));
        }
    }
    if (update.event == PatientUpdate::Event::Merge) {
        putFirst(patient, sent);
    }
    patient = storeSentDetails(grant, before, patient, update);
    for (const Patient& former : without(line.former, {patient})) {
        PatientMerge(m_clinic).merge(former.id, patient.id, "ADT^A40, " + update.sender, DifferentNames::Confirmed);
        store.remember(keyOfMerge(former, patient));
    }
    settleOrdersOfFormerIds(grant, update, patient.id);
    m_access.record({AuditAction::Change, patient.id, {}, "update-accepted"});
    patient = requiredPatient(grant, patient.id);
    transaction.commit();
    return patient;
}

void PatientUpdates::dismiss(const QString& updateId, const QString& reason)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::EditPatients);
    const UpdateLine line = requiredLine(grant, updateId);
    OrderStore(grant.archive().database()).removeUpdate(updateId);
    const QString patientId = line.candidates.empty() ? QString() : line.candidates.front().id;
    m_access.record({AuditAction::Change, patientId, {}, "update-dismissed", auditReason(reason)});
    transaction.commit();
}

} // namespace pulmo
