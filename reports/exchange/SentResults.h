#pragma once

#include "core/clinic/exchange/Outbox.h"
#include "reports/exchange/Findings.h"

namespace pulmo {

/// What a message says of its test, in the form that the outbox keeps. `carrierId` is the test that carries the PDF
/// of both, if there is one.
QString statedBy(const Findings& findings, const QString& carrierId);
QString carrierOf(const EarlierMessage& message);
bool carriesPdf(const EarlierMessage& message);

/// What one receiver may hold of one test in one patient's record, going by the messages so far.
class SentResult {
public:
    SentResult(const std::vector<EarlierMessage>& history, const QString& patientId);

    /// Whether some version may be there, or be on its way, with no withdrawal after it.
    bool isLive() const { return m_last && !m_last->outgoing.isWithdrawal(); }
    bool mayHaveArrived() const { return m_mayHaveArrived; }
    /// The last message that has gone or will go.
    const std::optional<EarlierMessage>& last() const { return m_last; }
    /// Whether that one has the same values, limits, patient and time.
    bool agreesWith(const Findings& findings) const;

    /// Adds to a new message of the test what it has to take back.
    void correct(Findings& findings, const Review& review) const;
    /// For a patient whose test it no longer is. It names the values and gives none, since they are someone else's.
    Findings withdrawalFor(const Patient& formerPatient, const CaseFile& file) const;

private:
    void add(const EarlierMessage& message);
    std::vector<Finding> heldValues(const Review& review) const;

    std::optional<EarlierMessage> m_last;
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
