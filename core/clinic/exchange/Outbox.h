#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/exchange/ExchangeSettings.h"

namespace pulmo {

struct OutboxLine {
    OutgoingMessage outgoing;
    Patient patient;
    Timestamp takenAt;
    QString kindName;
    bool isOutdated = false;       ///< It was sent, the test has changed since, and nothing newer was queued.
    bool isMisfiled = false;       ///< It is in the record of a patient whose test it no longer is.
    bool isWithdrawnSince = false; ///< A withdrawal has been delivered after it.
};

/// One test of a message.
struct ResultToSend {
    Test test;
    QString patientId; ///< The test's own or, in a withdrawal, a former one.
    ResultStatus status = ResultStatus::Preliminary;
    QString stated;     ///< What it says, for later messages to correct.
    QStringList spared; ///< Waiting messages that it does not replace, since they go to another of the patient's IDs.
};

struct EarlierMessage {
    OutgoingMessage outgoing;
    QString stated; ///< Empty for a message that was queued before format 9.
};

/// What became of one try.
struct Receipt {
    DeliveryState outcome = DeliveryState::Waiting;
    QString problem;
    bool mayHaveArrived = true; ///< False only if none of it can have.
    QString doubtedPatient;     ///< Set if it is held until someone has looked at the receiver's patient.
};

/// Results on their way to the record system. A message stays until its receiver has acknowledged it.
class Outbox {
public:
    explicit Outbox(Clinic& clinic) : m_access(clinic.access()) {}

    /// A secret that is stored is given as `hiddenSecret`.
    ExchangeSettings settings();
    void saveSettings(const ExchangeSettings& settings);

    /// Those that are set up. GDT is among them only for a patient with an ID that it can hold.
    std::vector<Channel> channelsFor(const Test& test);
    /// As one message. It replaces earlier ones of its tests that have not gone yet, unless they say more.
    std::vector<OutgoingMessage> queue(const std::vector<ResultToSend>& results, Channel channel,
                                       const std::function<MessageContent(const OutgoingMessage&)>& compose);
    /// All of the work is stored, or none.
    void inOneTransaction(const std::function<void()>& work);
    /// Oldest first.
    std::vector<EarlierMessage> historyOf(const QString& testId, Channel channel);
    /// Whether a record system has said that it merged the record with this ID into another.
    bool isMergedAway(const QString& patientNumber);
    /// The ID under which a record system ordered the test for this patient. Empty if none did, or that ID has ended.
    QString orderedUnder(const QString& testId, const QString& patientId);
    /// The tests that a practice system has asked this computer for, and that have been stored since.
    QStringList owedTests();

    /// All that are open or misfiled, and then the latest that have ended, of the patients whom the user may see.
    std::vector<OutboxLine> lines(int ended = 100);
    /// With the misfiled ones.
    int stuckCount();
    void tryAgain(const QString& messageId);
    void takeBack(const QString& messageId);

    /// What went out for the test's former patients, and is still in their records.
    std::vector<OutboxLine> misfiledOf(const QString& testId);
    /// Someone has removed a misfiled result from the receiver. It counts for every version that went there.
    void confirmRemoval(const QString& messageId);
    /// The receiver's patient, for whom the message is held, is the same person as ours.
    void confirmPatient(const QString& messageId, const QString& doubtedPatient);

    // The rest is for whoever delivers.

    /// Tests that may need a correction or a withdrawal, until `markFollowed` has been called for their present state.
    QStringList unfollowedTests(Channel channel);
    void markFollowed(const QString& testId, Channel channel);
    /// Whether the test has been neither changed, moved nor signed since the file was opened.
    bool isAsRead(const CaseFile& file);
    /// Whom it was sent for. Missing if they were erased.
    std::optional<Patient> patientOf(const OutgoingMessage& outgoing);

    ExchangeSettings settingsWithSecrets();
    /// The doubted patients that were confirmed to be this one.
    QStringList confirmedMarks(const QString& patientId);
    /// Takes the oldest message that is due, and keeps others from it for two minutes.
    std::optional<std::pair<OutgoingMessage, MessageContent>> claim(Channel channel, qint64 nowMs);
    /// The outcome is Delivered, Refused, or Waiting if no answer came.
    void report(const QString& messageId, const Receipt& receipt, qint64 nowMs);

private:
    OutboxLine lineOf(const Grant& grant, OutgoingMessage outgoing);
    OutgoingMessage openMessage(const Grant& grant, const QString& messageId);
    void end(const Grant& grant, OutgoingMessage outgoing, DeliveryState state);

    AccessControl& m_access;
};

/// Its test was moved or withdrawn while it waited.
bool isOvertaken(Archive& archive, const OutgoingMessage& outgoing);

/// Throws Error if erasing the patient would lose the only sign that a result is in a wrong record.
void requireNothingMisfiled(Archive& archive, const QString& patientId);

} // namespace pulmo
