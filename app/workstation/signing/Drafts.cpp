#include "app/workstation/signing/Drafts.h"

#include "core/records/Error.h"

namespace pulmo::ui {

std::optional<PhysicianText> Drafts::of(const QString& testId, const QString& patientId)
{
    if (const auto held = m_unstored.constFind(testId); held != m_unstored.cend() && held->patientId == patientId) {
        return held->draft;
    }
    return Interpretations(m_clinic, m_scope).draft(testId);
}

void Drafts::set(const QString& testId, const QString& patientId, const std::optional<PhysicianText>& draft)
{
    m_unstored.insert(testId, {patientId, draft});
}

QString Drafts::store()
{
    QString problem;
    for (const QString& testId : m_unstored.keys()) {
        const Unstored held = m_unstored.value(testId);
        try {
            if (!held.draft) {
                Interpretations(m_clinic, m_scope).discardDraft(testId, held.patientId);
            } else if (m_clinic.hasTest(testId)) {
                Interpretations(m_clinic, m_scope).saveDraft(testId, held.patientId, *held.draft);
            }
            m_unstored.remove(testId);
        } catch (const Error& error) {
            problem = error.message();
        }
    }
    return problem;
}

} // namespace pulmo::ui
