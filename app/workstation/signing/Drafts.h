#pragma once

#include "core/clinic/tests/Interpretations.h"

#include <QHash>

namespace pulmo::ui {

/// The user's drafts on their way to the archive. One that cannot be stored is held here until it can.
class Drafts {
public:
    Drafts(Clinic& clinic, TextScope scope) : m_clinic(clinic), m_scope(scope) {}

    /// Throws Error if the archive cannot give it.
    std::optional<PhysicianText> of(const QString& testId, const QString& patientId);
    /// With none, the draft is discarded.
    void set(const QString& testId, const QString& patientId, const std::optional<PhysicianText>& draft);
    void forget(const QString& testId) { m_unstored.remove(testId); }
    /// Returns why some could not be stored, or nothing.
    QString store();

private:
    struct Unstored {
        QString patientId;
        std::optional<PhysicianText> draft;
    };

    Clinic& m_clinic;
    TextScope m_scope;
    QHash<QString, Unstored> m_unstored; ///< By test.
};

} // namespace pulmo::ui
