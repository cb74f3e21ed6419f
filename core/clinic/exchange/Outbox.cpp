#include "core/clinic/exchange/Outbox.h"

#include "core/formats/messages/Gdt.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

bool isInWrongRecord(const OutgoingMessage& outgoing, const Test& test)
{
    return outgoing.state == DeliveryState::Delivered && outgoing.patientId != test.patientId &&
           !outgoing.recalledAt.isValid();
}

} // namespace

ExchangeSettings Outbox::settings()
{
    const Grant grant = m_access.exempt(Exemption::ReadSettings);
    ExchangeSettings settings = ExchangeSettings::fromMap(grant.archive().settings());
    if (!m_access.has(Right::Administer)) {
        settings.fhirToken.clear();
    }
    return settings;
}

void Outbox::saveSettings(const ExchangeSettings& settings)
{
    const Grant grant = m_access.grant(Right::Administer);
    settings.validate();
    Transaction transaction = m_access.write();
    grant.archive().saveSettings(settings.toMap());
    // The change may be what they were waiting for.
    for (OutgoingMessage& outgoing : grant.archive().exchange().open()) {
        outgoing.dueMs = 0;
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

std::vector<OutgoingMessage> Outbox::queue(const Test& test, const std::vector<Channel>& channels,
                                           const std::function<MessageContent(const OutgoingMessage&)>& compose)
{
    const Grant grant = m_access.grant(Right::Print, test.patientId);
    Transaction transaction = m_access.write();
    if (grant.archive().tests().entry(test.id).test.revision != test.revision) {
        throw Conflict();
    }
    ExchangeStore store = grant.archive().exchange();
    std::vector<OutgoingMessage> outgoingMessages;
    for (const Channel channel : channels) {
        for (const OutgoingMessage& earlier : store.ofTest(test.id)) {
            if (earlier.isOpen() && earlier.channel == channel) {
                end(grant, earlier, DeliveryState::TakenBack);
            }
        }
        const QString computer = channel == Channel::Gdt ? ExchangeSettings::thisComputer() : QString();
        outgoingMessages.push_back(
            {newId(), channel, test.id, test.patientId, test.revision, computer, Timestamp::now()});
        store.add(outgoingMessages.back(), compose(outgoingMessages.back()));
        if (channel == Channel::Gdt && owedTests().contains(test.id)) {
            store.removeOrder(test.patientId);
        }
        m_access.record({AuditAction::Export, test.patientId, test.id, "send-" + keyText(channel)});
    }
    transaction.commit();
    return outgoingMessages;
}

QStringList Outbox::owedTests()
{
    QStringList owed;
    ExchangeStore store = m_access.exempt(Exemption::FindOwner).archive().exchange();
    for (const PracticeOrder& order :
         store.orders(ExchangeSettings::thisComputer(), QDate::currentDate().addDays(-1))) {
        const std::optional<Grant> grant = m_access.tryGrant(Right::Print, order.patientId);
        if (!grant) {
            continue;
        }
        const Patient patient = grant->archive().patients().byId(order.patientId).value_or(Patient());
        for (const StoredEntry& entry : grant->archive().tests().around(patient.id, order.day)) {
            const Test& test = entry.test;
            if (test.id > order.id && test.takenAt.date >= order.day && !test.atHome && traitsOf(test).hasResults &&
                isOfCourse(test, patient, false)) {
                owed << test.id;
                break;
            }
        }
    }
    return owed;
}

OutboxLine Outbox::lineOf(const Grant& grant, OutgoingMessage outgoing)
{
    const Test test = grant.archive().tests().entry(outgoing.testId).test;
    const auto replaces = [&](const OutgoingMessage& other) {
        return other.channel == outgoing.channel && other.patientId == outgoing.patientId && other.id > outgoing.id &&
               other.state != DeliveryState::TakenBack;
    };
    const bool isSettled = outgoing.recalledAt.isValid() && outgoing.patientId != test.patientId;
    outgoing.problem = inWords(outgoing.problem);
    return {.outgoing = outgoing,
            .patient = grant.archive().patients().byId(outgoing.patientId).value_or(Patient()),
            .takenAt = test.takenAt,
            .isOutdated = outgoing.state == DeliveryState::Delivered && test.revision != outgoing.revision &&
                          !isSettled && std::ranges::none_of(grant.archive().exchange().ofTest(test.id), replaces),
            .isMisfiled = isInWrongRecord(outgoing, test)};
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
        if (version.channel == outgoing->channel && version.patientId == outgoing->patientId &&
            isInWrongRecord(version, test)) {
            version.recalledAt = Timestamp::now();
            store.update(version);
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
    OutgoingMessage outgoing = openMessage(grant, messageId);
    outgoing.dueMs = 0;
    grant.archive().exchange().update(outgoing);
    transaction.commit();
}

void Outbox::takeBack(const QString& messageId)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::Download);
    const OutgoingMessage outgoing = openMessage(grant, messageId);
    m_access.require(Right::Print, outgoing.patientId);
    end(grant, outgoing, DeliveryState::TakenBack);
    m_access.record({AuditAction::Change, outgoing.patientId, outgoing.testId, "send-taken-back"});
    transaction.commit();
}

void Outbox::end(const Grant& grant, OutgoingMessage outgoing, DeliveryState state)
{
    outgoing.state = state;
    outgoing.problem.clear();
    outgoing.endedAt = Timestamp::now();
    grant.archive().exchange().update(outgoing);
}

std::optional<std::pair<OutgoingMessage, MessageContent>> Outbox::claim(Channel channel, qint64 nowMs)
{
    constexpr qint64 claimMs = 2 * 60'000;
    // No wait is this long, so the clock was set back.
    constexpr qint64 longestMs = 2 * 3'600'000;
    const Grant grant = m_access.grant(Right::Administer);
    ExchangeStore store = grant.archive().exchange();
    const auto isDue = [&](const OutgoingMessage& outgoing) {
        return outgoing.channel == channel &&
               (outgoing.dueMs <= nowMs ||
                outgoing.dueMs > std::max(nowMs, QDateTime::currentMSecsSinceEpoch()) + longestMs) &&
               (outgoing.computer.isEmpty() || outgoing.computer == ExchangeSettings::thisComputer());
    };
    if (std::ranges::none_of(store.open(), isDue)) {
        return std::nullopt;
    }
    Transaction transaction = m_access.write();
    std::optional<std::pair<OutgoingMessage, MessageContent>> claimed;
    for (OutgoingMessage& outgoing : store.open()) {
        if (claimed || !isDue(outgoing)) {
            continue;
        }
        const Test test = grant.archive().tests().entry(outgoing.testId).test;
        outgoing.dueMs = std::max(nowMs, QDateTime::currentMSecsSinceEpoch()) + claimMs;
        if (test.patientId != outgoing.patientId || (test.withdrawn && test.revision != outgoing.revision)) {
            outgoing.state = DeliveryState::Refused;
            outgoing.problem = notice("held-back");
        } else {
            claimed.emplace(outgoing, store.contentOf(outgoing.id));
        }
        store.update(outgoing);
    }
    transaction.commit();
    return claimed;
}

void Outbox::report(const QString& messageId, DeliveryState outcome, const QString& problem, qint64 nowMs)
{
    constexpr qint64 firstWaitMs = 5000;
    constexpr qint64 afterRefusalMs = 3'600'000;
    const Grant grant = m_access.grant(Right::Administer);
    Transaction transaction = m_access.write();
    std::optional<OutgoingMessage> outgoing = grant.archive().exchange().byId(messageId);
    // One that was taken back while it was on the wire has arrived all the same.
    if (!outgoing || (!outgoing->isOpen() && outcome != DeliveryState::Delivered)) {
        return;
    }
    ++outgoing->tries;
    if (outcome == DeliveryState::Delivered) {
        end(grant, *outgoing, outcome);
        m_access.record(
            {AuditAction::Export, outgoing->patientId, outgoing->testId, "delivered-" + keyText(outgoing->channel)});
    } else {
        outgoing->state = outcome;
        // A notice cannot be cut short.
        outgoing->problem = (problem.size() > 500 ? inWords(problem) : problem).simplified().left(500);
        outgoing->dueMs = nowMs + (outcome == DeliveryState::Refused ? afterRefusalMs
                                                                     : firstWaitMs << std::min(outgoing->tries - 1, 6));
        grant.archive().exchange().update(*outgoing);
    }
    transaction.commit();
}

void requireNothingMisfiled(Archive& archive, const QString& patientId)
{
    for (const OutgoingMessage& outgoing : archive.exchange().misfiled()) {
        if (outgoing.patientId == patientId || archive.tests().entry(outgoing.testId).test.patientId == patientId) {
            throw Error(Text::tr("A result that was sent for the wrong patient is still in the record system. Remove "
                                 "it there, and confirm that in the Outbox. Nothing was erased."));
        }
    }
}

} // namespace pulmo
