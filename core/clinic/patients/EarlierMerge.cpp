#include "core/clinic/patients/EarlierMerge.h"

#include "core/archive/stores/MergeStore.h"

namespace pulmo {

namespace {

using EntryTest = std::function<bool(const AuditEntry&)>;

/// Reads whose things were from the entries that the two records had before they were merged.
class TrailBeforeMerge {
public:
    enum class Owner { Unknown, Duplicate, Kept };

    TrailBeforeMerge(Archive& archive, const AuditEntry& merge)
        : m_entries(archive.audit().search({.patientId = merge.patientId, .limit = std::numeric_limits<int>::max()})),
          m_duplicates{merge.detail}
    {
        std::erase_if(m_entries, [&](const AuditEntry& entry) { return entry.number >= merge.number; });
        for (const AuditEntry& entry : m_entries) {
            if (entry.action == AuditAction::Merge && m_duplicates.contains(entry.patientId)) {
                m_duplicates << entry.detail;
            }
            if (const QString id = subjectOf(entry); !id.isEmpty() && !m_owners.contains(id)) {
                m_owners.insert(id, ownerOf(entry));
            }
        }
    }

    /// Of a test, a signature, an account or a merged record.
    Owner byId(const QString& id) const { return m_owners.value(id, Owner::Unknown); }

    /// Of what was stored at that time. Writers take turns, so its entry is the first of its kind from then on.
    Owner byTime(const QDateTime& stored, qint64 uncertainMs, const EntryTest& isOfKind) const
    {
        constexpr qint64 longestWriteMs = 5000;
        std::set<Owner> owners;
        for (std::size_t i = m_entries.size(); i-- > 0;) {
            const AuditEntry& entry = m_entries[i];
            const qint64 laterMs = stored.msecsTo(entry.at);
            const qint64 limitMs = owners.empty() ? longestWriteMs : uncertainMs;
            if (stored.isValid() && laterMs >= 0 && laterMs <= limitMs && isOfKind(entry)) {
                owners.insert(ownerOf(entry));
            }
        }
        return owners.size() == 1 ? *owners.begin() : Owner::Unknown;
    }

    bool has(Owner owner, const QString& detail) const
    {
        return std::ranges::any_of(
            m_entries, [&](const AuditEntry& entry) { return entry.detail == detail && ownerOf(entry) == owner; });
    }

private:
    Owner ownerOf(const AuditEntry& entry) const
    {
        return m_duplicates.contains(entry.patientId) ? Owner::Duplicate : Owner::Kept;
    }

    /// What the entry shows to have been its patient's.
    static QString subjectOf(const AuditEntry& entry)
    {
        // The merge itself stored the duplicate's tests as "patient", under the kept patient.
        static const QStringList silent{"patient", "test-taken-away", "send-taken-back"};
        switch (entry.action) {
        case AuditAction::Change:
            return silent.contains(entry.detail) ? QString() : entry.testId;
        case AuditAction::Sign:
            return entry.testId + '/' + entry.detail;
        case AuditAction::Account:
            return entry.detail.section(' ', 0, 0);
        case AuditAction::Merge:
            return entry.detail;
        default:
            return {};
        }
    }

    std::vector<AuditEntry> m_entries; ///< Newest first.
    QStringList m_duplicates;          ///< With the records that had been merged into it.
    QHash<QString, Owner> m_owners;
};

/// An id begins with the time of its making.
QDateTime timeOfId(const QString& id)
{
    return QDateTime::fromMSecsSinceEpoch(QString(id).remove('-').left(12).toLongLong(nullptr, 16));
}

QDateTime timeOfLink(const QJsonObject& link)
{
    return QDateTime::fromString(link["assigned_at"].toString(), Qt::ISODate);
}

bool recordsCareNote(const AuditEntry& entry)
{
    static const QStringList details{"event", "message", "phone-interval"};
    return entry.action == AuditAction::Acknowledge ||
           (entry.action == AuditAction::Change && details.contains(entry.detail));
}

bool recordsMessage(const AuditEntry& entry)
{
    return entry.action == AuditAction::Export && entry.detail.startsWith("send-");
}

bool recordsUnitGiven(const AuditEntry& entry)
{
    return entry.detail == "unit-given";
}

} // namespace

MergeRecord recordFromAuditTrail(Archive& archive, const AuditEntry& merge, const Patient& duplicate,
                                 const Patient& kept)
{
    using Owner = TrailBeforeMerge::Owner;
    const TrailBeforeMerge trail(archive, merge);
    const Holdings now = MergeStore(archive.database()).holdingsOf(kept.id);
    MergeRecord record{.keptBefore = kept, .keptAfter = kept, .joined = now};
    if (const QString added = "; " + duplicate.diagnosis; kept.diagnosis.endsWith(added)) {
        record.keptBefore.diagnosis.chop(added.size());
    }
    for (const Owner owner : {Owner::Duplicate, Owner::Kept}) {
        Holdings& held = owner == Owner::Duplicate ? record.ofDuplicate : record.ofKept;
        held = now;
        held.plan = {};
        held.visits.clear(); // There were none before format 9.
        held.phoneInterval = {};
        for (QStringList* ids : {&held.tests, &held.signatures, &held.accounts, &held.mergedRecords}) {
            ids->removeIf([&](const QString& id) { return trail.byId(id) != owner; });
        }
        held.notes.removeIf([&](const QString& id) { return trail.byTime(timeOfId(id), 0, recordsCareNote) != owner; });
        held.outgoingMessages.removeIf(
            [&](const QString& id) { return trail.byTime(timeOfId(id), 0, recordsMessage) != owner; });
        for (const QString& serial : now.units.keys()) {
            // A link is dated to the second.
            if (trail.byTime(timeOfLink(now.units[serial].toObject()), 1500, recordsUnitGiven) != owner) {
                held.units.remove(serial);
            }
        }
    }
    // Where both had limits, the merge dropped the duplicate's.
    if (trail.has(Owner::Duplicate, "alert-limits") && !trail.has(Owner::Kept, "alert-limits")) {
        record.ofDuplicate.plan = now.plan;
    }
    return record;
}

} // namespace pulmo
