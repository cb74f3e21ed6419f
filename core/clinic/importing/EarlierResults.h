#pragma once

#include "core/archive/Archive.h"

namespace pulmo {

/// A stored test, without its trials, and what is remembered of the messages that brought it.
struct EarlierResult {
    Test test;
    QStringList marks;
};

/// The stored tests that one source sent for the same person and day as a test that arrives, and which of them
/// that one is about.
class EarlierResults {
public:
    /// `patient` is whose the arriving test is, if that is known.
    EarlierResults(Archive& archive, const Test& incoming, const std::optional<Patient>& patient);

    /// Oldest first.
    const std::vector<EarlierResult>& all() const { return m_all; }

    /// The one for which these very values came before.
    std::optional<EarlierResult> repeated() const;
    /// Whether the message corrects that one back to values that it had, and does not just come again.
    bool correctsBack(const EarlierResult& repeated) const;
    /// Before corrections were applied, each was stored as a test beside these, which it should have replaced.
    std::vector<EarlierResult> leftBeside(const EarlierResult& repeated) const;
    /// The one that it gives new values for. Missing if several might be meant.
    std::optional<EarlierResult> corrected() const;
    /// Whether that one has its values from a later or a firmer message.
    bool isOutdatedBy(const EarlierResult& stored) const;
    /// Those that a cancellation takes back, or has taken back. Empty if they would be of two people.
    std::vector<EarlierResult> cancelled() const;
    bool hasSeenMessage(const EarlierResult& stored) const;
    /// When a bronchial challenge began that day, as ISO 8601.
    std::optional<QString> challengeStart() const;

    /// What to remember of the arriving test with the stored one that it concerns.
    static QStringList marksOf(const Test& incoming);
    static QString challengeMark(const Timestamp& step);

private:
    enum class OrderMatch { Unknown, Same, Other };

    OrderMatch compareOrders(const EarlierResult& stored) const;
    bool hasSameStamp(const EarlierResult& stored) const;
    bool isAnonymous() const;
    std::vector<EarlierResult> where(const std::function<bool(const EarlierResult&)>& fits) const;

    const Test& m_incoming;
    QString m_identity;
    Transmission m_sent;
    std::vector<EarlierResult> m_all;
};

} // namespace pulmo
