#pragma once

#include "core/clinic/exchange/Outbox.h"
#include "reports/exchange/Findings.h"

namespace pulmo {

/// What a message says of its test, in the form that the outbox keeps. `carrierId` is the test that carries the PDF
/// of both, if there is one.
QString statedBy(const Findings& findings, Channel channel, const QString& carrierId);
QString carrierOf(const EarlierMessage& message);
bool carriesPdf(const EarlierMessage& message);
/// The tests of the visit whose signed interpretation it gives. Empty if it speaks of its own test alone.
QStringList visitTestsOf(const EarlierMessage& message);
/// The patient as it named them, with the one ID that the receiver files it under. Missing if that was not kept.
std::optional<Patient> addresseeOf(const EarlierMessage& message);
/// The ID that a receiver files the patient's results under. Its value is empty if they have none.
Identifier filingIdOf(const Patient& patient, Channel channel);

/// What one receiver may hold of one test in one patient's record, going by the messages so far.
class SentResult {
public:
    SentResult(const std::vector<EarlierMessage>& history, const QString& patientId);

    /// Whether some version may be there, or be on its way, with no withdrawal after it.
    bool isLive() const { return m_last && !m_last->outgoing.isWithdrawal(); }
    bool mayHaveArrived() const { return m_mayHaveArrived; }
    /// The last message that has gone or will go.
    const std::optional<EarlierMessage>& last() const { return m_last; }
    /// Under whose details it may lie, unless a withdrawal is on its way there.
    const std::optional<Patient>& addressee() const { return m_addressee; }
    /// Whether the last message has the same values, limits, patient and time.
    bool agreesWith(const Findings& findings) const;

    /// Adds to a new message of the test what it has to take back.
    void correct(Findings& findings, const Review& review) const;
    /// For a patient whose test it no longer is. It names the values and gives none, since they are someone else's.
    Findings withdrawalFor(const Patient& formerPatient, const CaseFile& file) const;

private:
    void add(const EarlierMessage& message);
    std::vector<Finding> heldValues(const Review& review) const;

    std::optional<EarlierMessage> m_last;
    std::optional<Patient> m_addressee;
    bool m_mayHaveArrived = false;
    std::vector<Finding> m_values;
    QHash<QString, QString> m_acknowledged;
    bool m_hasPdf = false;
    bool m_hasUnrecorded = false;
    std::optional<bool> m_hasShortFields;
};

/// For a file, whose reader is unknown: what earlier signatures stated and this version lacks.
void takeBackEarlierSignatures(Findings& findings, const CaseFile& file);

} // namespace pulmo
