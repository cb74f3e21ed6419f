#pragma once

#include "core/clinic/importing/Importer.h"
#include "core/formats/Readers.h"
#include "core/formats/messages/Gdt.h"

namespace pulmo {

/// What a practice system wants seen.
struct PracticeCall {
    QString patientId; ///< Empty if the patient is in doubt.
    QString doubt;
    bool wantsTest = false;
};

/// What comes in from other systems with nobody at the keys.
class IncomingMessages {
public:
    explicit IncomingMessages(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// Adds a patient who is new, and brings a known one's height and weight up to date. Never guesses.
    PracticeCall takeCall(const GdtRecord& record);

    bool hasTaken(const QString& fileMark)
    {
        return m_access.exempt(Exemption::Existence).archive().exchange().hasTaken(fileMark);
    }
    /// All of the tests or none. With a mark, the file is remembered as taken.
    std::vector<ImportOutcome> takeTests(std::vector<Test> tests, const QString& fileMark = {});

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
