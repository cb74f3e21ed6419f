#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/PhysicianText.h"

namespace pulmo {

/// A sentence that the clinic's physicians use often.
struct Phrase {
    QString name;
    QString text;

    bool operator==(const Phrase&) const = default;
};

/// What physicians write before they sign. A draft is its author's alone, and is on no page or message.
class Interpretations {
public:
    explicit Interpretations(Clinic& clinic, TextScope scope = TextScope::Test)
        : m_access(clinic.access()), m_scope(scope)
    {
    }

    /// Missing, too, for one that was written while the test was another patient's.
    std::optional<PhysicianText> draft(const QString& testId);
    /// `patientId` is whom it was written about. An empty text is the choice of the automatic interpretation.
    void saveDraft(const QString& testId, const QString& patientId, const PhysicianText& draft);
    void discardDraft(const QString& testId, const QString& patientId);

    /// Missing until the clinic has saved a library of its own.
    std::optional<std::vector<Phrase>> phrases();
    /// It is a Conflict if the library is no longer as it was read.
    void savePhrases(const std::vector<Phrase>& library, const std::optional<std::vector<Phrase>>& asRead);

private:
    Grant grantToWrite(const QString& patientId);

    AccessControl& m_access;
    TextScope m_scope;
};

} // namespace pulmo
