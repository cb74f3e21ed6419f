#include "core/clinic/exchange/Outbox.h"

#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

constexpr qint64 claimMs = 2 * 60'000;

bool liesAhead(qint64 momentMs, qint64 nowMs)
{
    // No wait is this long, so the clock was set back.
    constexpr qint64 longestMs = 2 * 3'600'000;
    return momentMs > nowMs && momentMs <= std::max(nowMs, QDateTime::currentMSecsSinceEpoch()) + longestMs;
}

/// Empty if the message may go.
QString reasonToHold(Archive& archive, const std::vector<OutgoingMessage>& parts)
{
    const auto spoils = [&](const OutgoingMessage& part) {
        return !part.isOpen() || isNotice(part.problem, "joint-held-back") || isOvertaken(archive, part);
    };
    if (parts.front().jointId.isEmpty()) {
        return spoils(parts.front()) ? notice("held-back") : QString();
    }
    const bool hasContent = parts.front().id == parts.front().jointId;
    return !hasContent || std::ranges::any_of(parts, spoils) ? notice("joint-held-back") : QString();
}

/// A test's messages reach a receiver in the order in which they were queued.
bool waitsForEarlier(Archive& archive, const OutgoingMessage& outgoing, qint64 nowMs)
{
    return std::ranges::any_of(archive.exchange().ofTest(outgoing.testId), [&](const OutgoingMessage& earlier) {
        if (earlier.channel != outgoing.channel || earlier.id >= outgoing.id) {
            return false;
        }
        return liesAhead(earlier.claimedUntilMs, nowMs) ||
               (earlier.isOpen() && reasonToHold(archive, archive.exchange().jointWith(earlier)).isEmpty());
    });
}

/// The parts of the oldest message that is due. Empty if none is.
std::vector<OutgoingMessage> nextDue(Archive& archive, Channel channel, qint64 nowMs)
{
    const auto mustWait = [&](const OutgoingMessage& part) {
        return part.isOpen() && (liesAhead(part.dueMs, nowMs) || waitsForEarlier(archive, part, nowMs));
    };
    for (const OutgoingMessage& outgoing : archive.exchange().open()) {
        const bool isOurs = outgoing.computer.isEmpty() || outgoing.computer == ExchangeSettings::thisComputer();
        if (outgoing.channel != channel || !isOurs || liesAhead(outgoing.dueMs, nowMs)) {
            continue;
        }
        if (std::vector<OutgoingMessage> parts = archive.exchange().jointWith(outgoing);
            std::ranges::none_of(parts, mustWait)) {
            return parts;
        }
    }
    return {};
}

void putOff(OutgoingMessage& outgoing, const Receipt& receipt, qint64 nowMs)
{
    constexpr qint64 firstWaitMs = 5000;
    constexpr qint64 afterRefusalMs = 3'600'000;
    constexpr qsizetype longestProblem = 500;
    outgoing.state = receipt.outcome;
    // A notice cannot be cut short.
    const QString problem = receipt.problem.size() > longestProblem ? inWords(receipt.problem) : receipt.problem;
    outgoing.problem = problem.simplified().left(longestProblem);
    const bool isRefused = receipt.outcome == DeliveryState::Refused;
    outgoing.dueMs = nowMs + (isRefused ? afterRefusalMs : firstWaitMs << std::min(outgoing.tries - 1, 6));
    if (!receipt.doubtedPatient.isEmpty() || !outgoing.isPatientConfirmed) {
        outgoing.doubtedPatient = receipt.doubtedPatient;
        outgoing.isPatientConfirmed = false;
    }
}

/// A FHIR server's answer says that it has stored the withdrawal. HL7's and GDT's say only that it has come.
void settleWithdrawn(ExchangeStore store, const OutgoingMessage& withdrawal)
{
    for (OutgoingMessage& earlier : store.ofTest(withdrawal.testId)) {
        if (earlier.channel == withdrawal.channel && earlier.patientId == withdrawal.patientId &&
            earlier.id < withdrawal.id && earlier.state == DeliveryState::Delivered && !earlier.isWithdrawal() &&
            !earlier.recalledAt.isValid()) {
            earlier.recalledAt = Timestamp::now();
            store.update(earlier);
        }
    }
}

} // namespace

bool isOvertaken(Archive& archive, const OutgoingMessage& outgoing)
{
    const Test test = archive.tests().entry(outgoing.testId).test;
    return !outgoing.isWithdrawal() &&
           (test.patientId != outgoing.patientId || (test.withdrawn && test.revision != outgoing.revision));
}

ExchangeSettings Outbox::settingsWithSecrets()
{
    return ExchangeSettings::fromMap(m_access.grant(Right::Administer).archive().settings());
}

QStringList Outbox::confirmedMarks(const QString& patientId)
{
    return m_access.grant(Right::Administer).archive().exchange().confirmedMarks(patientId);
}

std::optional<std::pair<OutgoingMessage, MessageContent>> Outbox::claim(Channel channel, qint64 nowMs)
{
    const Grant grant = m_access.grant(Right::Administer);
    Archive& archive = grant.archive();
    if (nextDue(archive, channel, nowMs).empty()) {
        return std::nullopt;
    }
    Transaction transaction = m_access.write();
    const qint64 untilMs = std::max(nowMs, QDateTime::currentMSecsSinceEpoch()) + claimMs;
    std::optional<std::pair<OutgoingMessage, MessageContent>> claimed;
    while (!claimed) {
        std::vector<OutgoingMessage> parts = nextDue(archive, channel, nowMs);
        if (parts.empty()) {
            break;
        }
        const QString reason = reasonToHold(archive, parts);
        std::erase_if(parts, [](const OutgoingMessage& part) { return !part.isOpen(); });
        for (OutgoingMessage& part : parts) {
            part.dueMs = untilMs;
            if (reason.isEmpty()) {
                // Counted before it leaves, so that a crash cannot hide that the receiver may have it.
                ++part.unansweredTries;
                part.claimedUntilMs = untilMs;
            } else {
                part.state = DeliveryState::Refused;
                part.problem = reason;
            }
            archive.exchange().update(part);
        }
        if (reason.isEmpty()) {
            claimed.emplace(parts.front(), archive.exchange().contentOf(parts.front().id));
        }
    }
    transaction.commit();
    return claimed;
}

void Outbox::report(const QString& messageId, const Receipt& receipt, qint64 nowMs)
{
    const Grant grant = m_access.grant(Right::Administer);
    Transaction transaction = m_access.write();
    ExchangeStore store = grant.archive().exchange();
    const std::optional<OutgoingMessage> sent = store.byId(messageId);
    if (!sent) {
        return;
    }
    for (OutgoingMessage& part : store.jointWith(*sent)) {
        part.claimedUntilMs = 0;
        if (!receipt.mayHaveArrived && part.unansweredTries > 0) {
            --part.unansweredTries;
        }
        // One that was taken back while it was on the wire has arrived all the same.
        if (receipt.outcome == DeliveryState::Delivered) {
            ++part.tries;
            end(grant, part, DeliveryState::Delivered);
            m_access.record({AuditAction::Export, part.patientId, part.testId, "delivered-" + keyText(part.channel)});
            if (part.isWithdrawal() && part.channel == Channel::Fhir) {
                settleWithdrawn(store, part);
            }
            continue;
        }
        if (part.isOpen()) {
            ++part.tries;
            putOff(part, receipt, nowMs);
        }
        store.update(part);
    }
    transaction.commit();
}

} // namespace pulmo
