#include "core/clinic/tests/Interpretations.h"

#include "core/archive/tests/DraftStore.h"
#include "core/records/Error.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulmo {
namespace {

constexpr QLatin1String phrasesSetting{"interpretation_phrases"};

} // namespace

std::optional<PhysicianText> Interpretations::draft(const QString& testId)
{
    const auto [grant, test] = m_access.testEntry(Right::Decide, testId);
    const std::optional<DraftStore::Draft> stored =
        DraftStore(grant.archive().database(), m_scope).of(test.id, m_access.actor());
    if (!stored || grant.archive().patients().currentId(stored->patientId) != test.patientId) {
        return std::nullopt;
    }
    return stored->text;
}

/// The record may have been merged into another while the physician was typing.
Grant Interpretations::grantToWrite(const QString& patientId)
{
    if (patientId.isEmpty()) {
        throw Error(Text::tr("Assign the test to its patient first."));
    }
    return m_access.grant(Right::Decide,
                          m_access.exempt(Exemption::FindOwner).archive().patients().currentId(patientId));
}

void Interpretations::saveDraft(const QString& testId, const QString& patientId, const PhysicianText& draft)
{
    Transaction transaction = m_access.write();
    const Grant grant = grantToWrite(patientId);
    DraftStore drafts(grant.archive().database(), m_scope);
    // It is saved at every pause in the typing, and the audit trail has one entry for all of them.
    if (!drafts.exists(testId, m_access.actor())) {
        m_access.record({AuditAction::Change, patientId, testId, "draft"});
    }
    drafts.save(testId, m_access.actor(), {patientId, {QString(draft.text).remove(QChar::Null), draft.basis}});
    transaction.commit();
}

void Interpretations::discardDraft(const QString& testId, const QString& patientId)
{
    Transaction transaction = m_access.write();
    const Grant grant = grantToWrite(patientId);
    if (DraftStore drafts(grant.archive().database(), m_scope); drafts.exists(testId, m_access.actor())) {
        drafts.remove(testId, m_access.actor());
        m_access.record({AuditAction::Change, patientId, testId, "draft-discarded"});
    }
    transaction.commit();
}

std::optional<std::vector<Phrase>> Interpretations::phrases()
{
    const QString stored = m_access.exempt(Exemption::ReadSettings).archive().settings().value(phrasesSetting);
    if (stored.isEmpty()) {
        return std::nullopt;
    }
    std::vector<Phrase> library;
    const QJsonArray entries = QJsonDocument::fromJson(stored.toUtf8()).array();
    for (const auto& entry : entries) {
        const QJsonObject phrase = entry.toObject();
        library.push_back({phrase["name"].toString(), phrase["text"].toString()});
    }
    return library;
}

void Interpretations::savePhrases(const std::vector<Phrase>& library, const std::optional<std::vector<Phrase>>& asRead)
{
    const Grant grant = m_access.grant(Right::Decide);
    QJsonArray entries;
    for (const Phrase& phrase : library) {
        const QString name = phrase.name.simplified();
        const QString text = tidyPhysicianText(phrase.text);
        if (name.isEmpty() || text.isEmpty()) {
            throw Error(Text::tr("Phrase %1 needs both a name and a text.").arg(entries.size() + 1));
        }
        entries.append(QJsonObject{{"name", name}, {"text", text}});
    }
    Transaction transaction = m_access.write();
    if (phrases() != asRead) {
        throw Conflict();
    }
    grant.archive().saveSettings(
        {{phrasesSetting, QString::fromUtf8(QJsonDocument(entries).toJson(QJsonDocument::Compact))}});
    m_access.record({.action = AuditAction::Change, .detail = "phrases"});
    transaction.commit();
}

} // namespace pulmo
