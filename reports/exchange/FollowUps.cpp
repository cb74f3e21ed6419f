#include "reports/exchange/FollowUps.h"

#include "reports/exchange/Queueing.h"
#include "reports/exchange/SentResults.h"

namespace pulmo {

namespace {

/// What one receiver has yet to be told of one test.
struct FollowUp {
    std::vector<EarlierMessage> wrongRecords; ///< The last message for each former patient who may still have it.
    bool sendsTest = false;
};

/// Whether the last message for its own patient no longer says what it should.
bool isBehind(const SentResult& sent, const OutgoingMessage& last, const CaseFile& file)
{
    const Test& test = file.review.test;
    if (test.withdrawn) {
        return sent.isLive() && sent.mayHaveArrived();
    }
    const bool wasUnsigned = last.status == ResultStatus::Preliminary;
    if (file.currentSignature()) {
        return last.revision != test.revision || wasUnsigned || last.isWithdrawal();
    }
    // What a physician has signed stands until they sign again.
    if (!wasUnsigned && !file.signatures.empty()) {
        return false;
    }
    // A change to its patient leaves an unsigned test's revision as it is.
    const bool mayDiffer = wasUnsigned || last.revision != test.revision;
    return last.isWithdrawal() || (mayDiffer && !sent.agreesWith(findingsOf(file, {})));
}

FollowUp followUpOf(const std::vector<EarlierMessage>& history, const CaseFile& file)
{
    const QString ownId = file.review.test.patientId;
    const std::optional<EarlierMessage> own = SentResult(history, ownId).last();
    FollowUp followUp;
    for (const EarlierMessage& message : history) {
        const OutgoingMessage& outgoing = message.outgoing;
        const SentResult sent(history, outgoing.patientId);
        const bool isLast = sent.last().value_or(EarlierMessage()).outgoing.id == outgoing.id;
        if (isLast && outgoing.patientId != ownId && sent.isLive() && sent.mayHaveArrived() &&
            !outgoing.recalledAt.isValid()) {
            followUp.wrongRecords.push_back(message);
        }
    }
    if (own) {
        const SentResult sent(history, ownId);
        // A receiver knows the result by the test's number, so a withdrawal for someone else may take it here too.
        const bool isAtRisk = !followUp.wrongRecords.empty() && sent.isLive() && !file.review.test.withdrawn;
        followUp.sendsTest = isAtRisk || isBehind(sent, own->outgoing, file);
    }
    return followUp;
}

/// Whether the last message of another test shows the one that `gone` carried: in a PDF or an interpretation.
bool stillShows(const std::vector<EarlierMessage>& history, const EarlierMessage& last, const OutgoingMessage& gone)
{
    if (visitTestsOf(last).contains(gone.testId)) {
        return true;
    }
    return carriesPdf(last) && std::ranges::any_of(history, [&](const EarlierMessage& one) {
               return one.outgoing.id == gone.jointId && one.outgoing.revision == last.outgoing.revision;
           });
}

/// The PDF of a visit lies with its first test, and its interpretation with each. Both speak of a test that has been
/// withdrawn or moved since `gone` carried it. Sends the other test again without them. Returns whether it did.
bool takeBackJointReport(Clinic& clinic, const OutgoingMessage& gone, const QString& otherId)
{
    if (otherId.isEmpty() || otherId == gone.testId || !clinic.hasTest(otherId)) {
        return false;
    }
    Outbox outbox(clinic);
    const std::vector<EarlierMessage> history = outbox.historyOf(otherId, gone.channel);
    const SentResult sent(history, gone.patientId);
    const std::optional<EarlierMessage>& last = sent.last();
    // A joint message that has not left is held back whole.
    if (!last || !stillShows(history, *last, gone) || (!sent.mayHaveArrived() && !last->outgoing.jointId.isEmpty())) {
        return false;
    }
    const std::vector<CaseFile> files{clinic.open(otherId)};
    const Test& other = files.front().review.test;
    const bool isSignedAnew = files.front().currentSignature() && other.revision != last->outgoing.revision;
    if (other.withdrawn || other.patientId != gone.patientId || isSignedAnew) {
        return false;
    }
    std::vector<Findings> tests =
        findingsOfAll(files, outbox.settings(), [](const CaseFile& /*file*/) { return QByteArray(); });
    Findings& findings = tests.front();
    const InLanguage ofReport(findings.language);
    findings.cautions.prepend(Text::tr("The PDF and the interpretation of this visit are taken back, because another "
                                       "test in it was withdrawn or reassigned."));
    if (findings.status == ResultStatus::Final) {
        findings.status = ResultStatus::Corrected;
    }
    queueFindings(outbox, files, tests, gone.channel);
    return true;
}

int followTest(Clinic& clinic, const QString& testId, Channel channel)
{
    Outbox outbox(clinic);
    const std::vector<CaseFile> files{clinic.open(testId)};
    const CaseFile& file = files.front();
    const Test& test = file.review.test;
    // Drawn before the write lock is taken.
    std::vector<Findings> current;
    if (followUpOf(outbox.historyOf(testId, channel), file).sendsTest) {
        current = findingsOfAll(files, outbox.settings(), [&](const CaseFile& one) {
            return test.withdrawn ? QByteArray() : reportToSend(clinic, one);
        });
    }
    int queued = 0;
    outbox.inOneTransaction([&] {
        // Another computer may have followed it up meanwhile.
        const std::vector<EarlierMessage> history = outbox.historyOf(testId, channel);
        const FollowUp followUp = followUpOf(history, file);
        if (!outbox.isAsRead(file) || (followUp.sendsTest && current.empty())) {
            throw Conflict();
        }
        for (const EarlierMessage& message : followUp.wrongRecords) {
            if (const std::optional<Patient> former = outbox.patientOf(message.outgoing)) {
                queueFindings(outbox, files, {SentResult(history, former->id).withdrawalFor(*former, file)}, channel);
                ++queued;
            }
        }
        if (followUp.sendsTest) {
            queueFindings(outbox, files, current, channel);
            ++queued;
        }
        for (const EarlierMessage& message : history) {
            if (!test.withdrawn && message.outgoing.patientId == test.patientId) {
                continue;
            }
            for (const QString& otherId : visitTestsOf(message) + QStringList{carrierOf(message)}) {
                queued += takeBackJointReport(clinic, message.outgoing, otherId) ? 1 : 0;
            }
        }
        outbox.markFollowed(testId, channel);
    });
    return queued;
}

} // namespace

int FollowUps::queueDue(Clinic& clinic, const std::function<bool()>& mayGoOn)
{
    constexpr int retryMs = 30'000;
    const QString changeMark = clinic.changeMark();
    if (changeMark == m_changeMark && !m_nextTry.hasExpired()) {
        return 0;
    }
    Outbox outbox(clinic);
    m_problems.clear();
    int queued = 0;
    for (const Channel channel : outbox.settings().channels()) {
        for (const QString& testId : outbox.unfollowedTests(channel)) {
            if (!mayGoOn()) {
                return queued;
            }
            try {
                queued += followTest(clinic, testId, channel);
            } catch (const Conflict&) {
                // The change that caused it brings another round.
            } catch (const Error& error) {
                m_problems << Text::tr("The correction or withdrawal of test %1 could not be queued. %2")
                                  .arg(testId, error.message());
            }
        }
    }
    m_changeMark = changeMark;
    m_nextTry.setRemainingTime(m_problems.isEmpty() ? -1 : retryMs);
    return queued;
}

} // namespace pulmo
