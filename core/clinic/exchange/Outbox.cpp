#include "core/clinic/exchange/Outbox.h"

#include "core/archive/orders/OrderStore.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/orders/PatientUpdates.h"
#include "core/formats/messages/Gdt.h"
#include "core/kinds/Kinds.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

bool isInWrongRecord(const OutgoingMessage& outgoing, const Test& test)
{
    return outgoing.state == DeliveryState::Delivered && outgoing.patientId != test.patientId &&
           !outgoing.recalledAt.isValid() && !outgoing.isWithdrawal();
}

/// Ids give the order of a test's messages, and another computer's clock may be ahead of ours.
QString idAfter(const QString& last)
{
    constexpr qsizetype timeLength = 13;
    QString id = newId();
    if (id > last) {
        return id;
    }
    const qint64 laterMs = last.left(timeLength).remove('-').toLongLong(nullptr, 16) + 1;
    return QString("%1").arg(laterMs, timeLength - 1, 16, QChar('0')).insert(8, '-') + id.mid(timeLength);
}

/// Whether `result`, which goes with `results`, makes a message of its test that still waits needless.
bool supersedes(Archive& archive, const OutgoingMessage& waiting, const ResultToSend& result,
                const std::vector<ResultToSend>& results)
{
    if (result.spared.contains(waiting.id)) {
        return false;
    }
    const bool isWithdrawal = result.status == ResultStatus::Withdrawn;
    if (waiting.patientId != result.patientId) {
        return !isWithdrawal && !waiting.isWithdrawal();
    }
    const std::vector<OutgoingMessage> parts = archive.exchange().jointWith(waiting);
    const auto isSound = [&](const OutgoingMessage& part) { return part.isOpen() && !isOvertaken(archive, part); };
    const bool canGo = std::ranges::all_of(parts, isSound) && !isNotice(waiting.problem, "joint-held-back");
    const bool carriesOthers = std::ranges::any_of(parts, [&](const OutgoingMessage& part) {
        return std::ranges::none_of(results, [&](const ResultToSend& one) { return one.test.id == part.testId; });
    });
    return isWithdrawal || !canGo || !carriesOthers;
}

} // namespace

ExchangeSettings Outbox::settings()
{
    const Grant grant = m_access.exempt(Exemption::ReadSettings);
    ExchangeSettings settings = ExchangeSettings::fromMap(grant.archive().settings());
    for (const ExchangeSettings::Entry& entry : ExchangeSettings::entries()) {
        if (entry.isSecret() && !(settings.*entry.value).isEmpty()) {
            settings.*entry.value = ExchangeSettings::hiddenSecret;
        }
    }
    return settings;
}

void Outbox::saveSettings(const ExchangeSettings& settings)
{
    const Grant grant = m_access.grant(Right::Administer);
    settings.validate();
    Transaction transaction = m_access.write();
    grant.archive().saveSettings(settings.withSecretsOf(settingsWithSecrets()).toMap());
    // The change may be what they were waiting for.
    for (OutgoingMessage& outgoing : grant.archive().exchange().open()) {
        outgoing.dueMs = outgoing.claimedUntilMs;
        grant.archive().exchange().update(outgoing);
    }
    m_access.record({.action = AuditAction::Change, .detail = "exchange-settings"});
    transaction.commit();
}

std::vector<Channel> Outbox::channelsFor(const Test& test)
{
    const Grant grant = m_access.exempt(Exemption::Existence);
    std::vector<Channel> channels = settings().channels();
    if (gdtNumberOf(grant.archive().patients().byId(test.patientId).value_or(Patient())).isEmpty()) {
        std::erase(channels, Channel::Gdt);
    }
    return channels;
}

std::vector<OutgoingMessage> Outbox::queue(const std::vector<ResultToSend>& results, Channel channel,
                                           const std::function<MessageContent(const OutgoingMessage&)>& compose)
{
    for (const ResultToSend& result : results) {
        m_access.require(Right::Print, result.patientId);
    }
    const Grant grant = m_access.grant(Right::Print);
    Transaction transaction = m_access.write();
    ExchangeStore store = grant.archive().exchange();
    QString lastId;
    for (const ResultToSend& result : results) {
        const Test stored = grant.archive().tests().entry(result.test.id).test;
        if (stored.revision != result.test.revision || stored.patientId != result.test.patientId) {
            throw Conflict();
        }
        for (const OutgoingMessage& earlier : store.ofTest(stored.id)) {
            lastId = std::max(lastId, earlier.id);
            if (earlier.isOpen() && earlier.channel == channel &&
                supersedes(grant.archive(), earlier, result, results)) {
                end(grant, earlier, DeliveryState::TakenBack);
            }
        }
    }
    const QString computer = channel == Channel::Gdt ? ExchangeSettings::thisComputer() : QString();
    std::vector<OutgoingMessage> parts;
    for (const ResultToSend& result : results) {
        lastId = idAfter(lastId);
        OutgoingMessage& part = parts.emplace_back(OutgoingMessage{lastId, channel, result.test.id, result.patientId,
                                                                   result.test.revision, computer, Timestamp::now()});
        part.status = result.status;
        part.jointId = results.size() > 1 ? parts.front().id : QString();
        store.add(part, parts.size() == 1 ? compose(part) : MessageContent(), result.stated);
        const QString what = part.isWithdrawal() ? "send-withdrawal-" : "send-";
        m_access.record({AuditAction::Export, part.patientId, part.testId, what + keyText(channel)});
    }
    transaction.commit();
    return parts;
}

void Outbox::inOneTransaction(const std::function<void()>& work)
{
    Transaction transaction = m_access.write();
    work();
    transaction.commit();
}

std::vector<EarlierMessage> Outbox::historyOf(const QString& testId, Channel channel)
{
    ExchangeStore store = m_access.testEntry(Right::Print, testId).grant.archive().exchange();
    std::vector<EarlierMessage> history;
    for (const OutgoingMessage& outgoing : store.ofTest(testId)) {
        if (outgoing.channel == channel) {
            history.emplace_back(EarlierMessage{outgoing}).stated = store.statedBy(outgoing.id);
        }
    }
    return history;
}

bool Outbox::isMergedAway(const QString& patientNumber)
{
    return wasEndedBySender(m_access.exempt(Exemption::Existence).archive(), patientNumber);
}

QString Outbox::orderedUnder(const QString& testId, const QString& patientId)
{
    for (const Order& order : OrderStore(m_access.exempt(Exemption::FindOwner).archive().database()).linkedTo(testId)) {
        if (order.patientId == patientId && order.request.reference.source == OrderSource::Hl7 &&
            !isMergedAway(order.claimed.number())) {
            return order.claimed.number();
        }
    }
    return {};
}

QStringList Outbox::unfollowedTests(Channel channel)
{
    const Grant grant = m_access.grant(Right::Administer);
    return grant.archive().exchange().unfollowedTests(channel, ExchangeSettings::thisComputer());
}

void Outbox::markFollowed(const QString& testId, Channel channel)
{
    const Grant grant = m_access.grant(Right::Administer);
    Transaction transaction = m_access.write();
    grant.archive().exchange().markFollowed(testId, channel, ExchangeSettings::thisComputer());
    transaction.commit();
}

bool Outbox::isAsRead(const CaseFile& file)
{
    const Test& read = file.review.test;
    const auto [grant, test] = m_access.testEntry(Right::Print, read.id);
    return test.revision == read.revision && test.patientId == read.patientId &&
           grant.archive().signatures().of(test.id, test.patientId).size() == file.signatures.size();
}

std::optional<Patient> Outbox::patientOf(const OutgoingMessage& outgoing)
{
    return m_access.grant(Right::Print, outgoing.patientId).archive().patients().byId(outgoing.patientId);
}

QStringList Outbox::owedTests()
{
    QStringList owed;
    OrderStore store(m_access.exempt(Exemption::FindOwner).archive().database());
    for (const Order& order : store.gdtRequestsSince(QDate::currentDate().addDays(-1))) {
        const std::optional<Grant> grant = m_access.tryGrant(Right::Print, order.patientId);
        if (!grant || order.computer != ExchangeSettings::thisComputer()) {
            continue;
        }
        const auto isAnswer = [&](const OutgoingMessage& sent) {
            return sent.channel == Channel::Gdt && sent.patientId == order.patientId;
        };
        for (const TestEntry& entry : orderLineOf(*grant, order).tests) {
            if (std::ranges::none_of(grant->archive().exchange().ofTest(entry.test.id), isAnswer)) {
                owed << entry.test.id;
            }
        }
    }
    owed.removeDuplicates();
    return owed;
}

OutboxLine Outbox::lineOf(const Grant& grant, OutgoingMessage outgoing)
{
    const Test test = grant.archive().tests().entry(outgoing.testId).test;
    const auto replaces = [&](const OutgoingMessage& other) {
        return other.channel == outgoing.channel && other.patientId == outgoing.patientId && other.id > outgoing.id &&
               other.state != DeliveryState::TakenBack;
    };
    const auto withdraws = [&](const OutgoingMessage& other) {
        return replaces(other) && other.isWithdrawal() && other.state == DeliveryState::Delivered;
    };
    const std::vector<OutgoingMessage> others = grant.archive().exchange().ofTest(test.id);
    const bool hasLeft = outgoing.patientId != test.patientId;
    const bool isSettled =
        outgoing.isWithdrawal() ? hasLeft || test.withdrawn : hasLeft && outgoing.recalledAt.isValid();
    outgoing.problem = inWords(outgoing.problem);
    return {.outgoing = outgoing,
            .patient = grant.archive().patients().byId(outgoing.patientId).value_or(Patient()),
            .takenAt = test.takenAt,
            .kindName = kindOf(test).name(),
            .isOutdated = outgoing.state == DeliveryState::Delivered && test.revision != outgoing.revision &&
                          !isSettled && std::ranges::none_of(others, replaces),
            .isMisfiled = isInWrongRecord(outgoing, test),
            .isWithdrawnSince = std::ranges::any_of(others, withdraws)};
}

std::vector<OutboxLine> Outbox::lines(int ended)
{
    const Grant grant = m_access.grant(Right::Download);
    ExchangeStore store = grant.archive().exchange();
    std::vector<OutgoingMessage> outgoingMessages = store.open();
    const std::vector<OutgoingMessage> misfiled = store.misfiled();
    std::ranges::copy(misfiled, std::back_inserter(outgoingMessages));
    std::ranges::copy_if(store.ended(ended), std::back_inserter(outgoingMessages),
                         [&](const OutgoingMessage& outgoing) {
                             return std::ranges::count(misfiled, outgoing.id, &OutgoingMessage::id) == 0;
                         });
    std::vector<OutboxLine> lines;
    for (const OutgoingMessage& outgoing : outgoingMessages) {
        if (m_access.may(Right::SeePatients, outgoing.patientId)) {
            lines.push_back(lineOf(grant, outgoing));
        }
    }
    if (!lines.empty()) {
        m_access.note({.action = AuditAction::View, .detail = "outbox"});
    }
    return lines;
}

int Outbox::stuckCount()
{
    const Grant grant = m_access.exempt(Exemption::FindOwner);
    std::vector<OutgoingMessage> outgoingMessages = grant.archive().exchange().misfiled();
    std::ranges::copy_if(grant.archive().exchange().open(), std::back_inserter(outgoingMessages),
                         &OutgoingMessage::isStuck);
    return static_cast<int>(std::ranges::count_if(outgoingMessages, [&](const OutgoingMessage& outgoing) {
        return m_access.may(Right::SeePatients, outgoing.patientId);
    }));
}

std::vector<OutboxLine> Outbox::misfiledOf(const QString& testId)
{
    const Test test = m_access.exempt(Exemption::FindOwner).archive().tests().entry(testId).test;
    std::vector<OutboxLine> lines;
    // Those who may print a test also see its history, which names its former patients.
    if (const std::optional<Grant> grant = m_access.tryGrant(Right::Print, test.patientId)) {
        for (const OutgoingMessage& outgoing : grant->archive().exchange().ofTest(testId)) {
            if (isInWrongRecord(outgoing, test)) {
                lines.push_back(lineOf(*grant, outgoing));
            }
        }
    }
    return lines;
}

void Outbox::confirmRemoval(const QString& messageId)
{
    const Grant grant = m_access.grant(Right::Print);
    Transaction transaction = m_access.write();
    ExchangeStore store = grant.archive().exchange();
    const std::optional<OutgoingMessage> outgoing = store.byId(messageId);
    if (!outgoing) {
        throw Error(Text::tr("The outbox has no such message."));
    }
    const Test test = grant.archive().tests().entry(outgoing->testId).test;
    if (!m_access.may(Right::Print, test.patientId)) {
        m_access.require(Right::Print, outgoing->patientId);
    }
    if (!isInWrongRecord(*outgoing, test)) {
        throw Error(Text::tr("That message is not in a wrong patient's record."));
    }
    for (OutgoingMessage& version : store.ofTest(test.id)) {
        const bool isAlike = version.channel == outgoing->channel && version.patientId == outgoing->patientId;
        if (isAlike && isInWrongRecord(version, test)) {
            version.recalledAt = Timestamp::now();
            store.update(version);
        } else if (isAlike && version.isOpen() && version.isWithdrawal()) {
            end(grant, version, DeliveryState::TakenBack);
        }
    }
    m_access.record({AuditAction::Change, outgoing->patientId, test.id, "removed-" + keyText(outgoing->channel)});
    transaction.commit();
}

OutgoingMessage Outbox::openMessage(const Grant& grant, const QString& messageId)
{
    const std::optional<OutgoingMessage> outgoing = grant.archive().exchange().byId(messageId);
    if (!outgoing || !outgoing->isOpen()) {
        throw Error(Text::tr("That message is no longer waiting."));
    }
    m_access.require(Right::SeePatients, outgoing->patientId);
    return *outgoing;
}

void Outbox::tryAgain(const QString& messageId)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::Download);
    ExchangeStore store = grant.archive().exchange();
    for (const OutgoingMessage& part : store.jointWith(openMessage(grant, messageId))) {
        // Whoever claimed it, or the message that it replaced, may have crashed.
        for (OutgoingMessage& version : store.ofTest(part.testId)) {
            if (version.channel == part.channel && (version.id == part.id || version.claimedUntilMs != 0)) {
                version.dueMs = 0;
                version.claimedUntilMs = 0;
                store.update(version);
            }
        }
    }
    transaction.commit();
}

void Outbox::takeBack(const QString& messageId)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::Download);
    const OutgoingMessage outgoing = openMessage(grant, messageId);
    m_access.require(Right::Print, outgoing.patientId);
    for (const OutgoingMessage& part : grant.archive().exchange().jointWith(outgoing)) {
        if (part.isOpen()) {
            end(grant, part, DeliveryState::TakenBack);
            m_access.record({AuditAction::Change, part.patientId, part.testId, "send-taken-back"});
        }
    }
    transaction.commit();
}

void Outbox::confirmPatient(const QString& messageId, const QString& doubtedPatient)
{
    const Grant grant = m_access.grant(Right::Print);
    Transaction transaction = m_access.write();
    const OutgoingMessage held = openMessage(grant, messageId);
    m_access.require(Right::Print, held.patientId);
    if (!held.awaitsConfirmation()) {
        throw Error(Text::tr("That message is not waiting for its patient to be confirmed."));
    }
    if (held.doubtedPatient != doubtedPatient) {
        throw Conflict();
    }
    ExchangeStore store = grant.archive().exchange();
    for (OutgoingMessage& outgoing : store.open()) {
        if (outgoing.patientId == held.patientId && outgoing.doubtedPatient == doubtedPatient) {
            outgoing.isPatientConfirmed = true;
            outgoing.state = DeliveryState::Waiting;
            outgoing.problem.clear();
            outgoing.dueMs = 0;
            store.update(outgoing);
        }
    }
    m_access.record({AuditAction::Change, held.patientId, held.testId, "same-patient-" + keyText(held.channel)});
    transaction.commit();
}

void Outbox::end(const Grant& grant, OutgoingMessage outgoing, DeliveryState state)
{
    outgoing.state = state;
    outgoing.problem.clear();
    outgoing.endedAt = Timestamp::now();
    grant.archive().exchange().update(outgoing);
}

void requireNothingMisfiled(Archive& archive, const QString& patientId)
{
    std::vector<OutgoingMessage> misfiled = archive.exchange().misfiled();
    // A result that was never acknowledged may have arrived, and then only its withdrawal tells of it.
    std::ranges::copy_if(archive.exchange().open(), std::back_inserter(misfiled), [&](const OutgoingMessage& outgoing) {
        return outgoing.isWithdrawal() && archive.tests().entry(outgoing.testId).test.patientId != outgoing.patientId;
    });
    for (const OutgoingMessage& outgoing : misfiled) {
        if (outgoing.patientId == patientId || archive.tests().entry(outgoing.testId).test.patientId == patientId) {
            throw Error(Text::tr("A result that was sent for the wrong patient is still in the record system. Remove "
                                 "it there, and confirm that in the Outbox. Nothing was erased."));
        }
    }
}

} // namespace pulmo
