#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/exchange/ExchangeSettings.h"

namespace pulmo {

struct OutboxLine {
    OutgoingMessage outgoing;
    Patient patient;
    Timestamp takenAt;
    bool isOutdated = false; ///< It was sent, the test has changed since, and nothing newer was queued.
    bool isMisfiled = false; ///< It is in the record of a patient whose test it no longer is.
};

/// Results on their way to the record system. A message stays until its receiver has acknowledged it.
class Outbox {
public:
    explicit Outbox(Clinic& clinic) : m_access(clinic.access()) {}

    /// The token is only given to those who may change it.
    ExchangeSettings settings();
    void saveSettings(const ExchangeSettings& settings);

    /// Those that are set up. GDT is among them only for a patient with an ID that it can hold.
    std::vector<Channel> channelsFor(const Test& test);
    /// In place of an earlier message of that test that has not gone yet.
    std::vector<OutgoingMessage> queue(const Test& test, const std::vector<Channel>& channels,
                                       const std::function<MessageContent(const OutgoingMessage&)>& compose);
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

    /// For whoever delivers. Takes the oldest message that is due, and keeps others from it for two minutes.
    std::optional<std::pair<OutgoingMessage, MessageContent>> claim(Channel channel, qint64 nowMs);
    /// `outcome` is Delivered, Refused, or Waiting if no answer came.
    void report(const QString& messageId, DeliveryState outcome, const QString& problem, qint64 nowMs);

private:
    OutboxLine lineOf(const Grant& grant, OutgoingMessage outgoing);
    OutgoingMessage openMessage(const Grant& grant, const QString& messageId);
    void end(const Grant& grant, OutgoingMessage outgoing, DeliveryState state);

    AccessControl& m_access;
};

/// Throws Error if erasing the patient would lose the only sign that a result is in a wrong record.
void requireNothingMisfiled(Archive& archive, const QString& patientId);

} // namespace pulmo
