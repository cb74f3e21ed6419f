#pragma once

#include "core/clinic/importing/Importer.h"
#include "core/clinic/orders/OrderIntake.h"
#include "core/formats/Readers.h"
#include "core/formats/messages/Gdt.h"

namespace pulmo {

/// What a practice system wants seen.
struct PracticeCall {
    QString patientId; ///< Empty if the patient is in doubt.
    QString doubt;
    bool wantsTest = false;
    std::optional<IntakeOutcome> order; ///< Set for every request for a test.
    QString testId;                     ///< The test that it asks to see, if it names one that is stored.
    bool namesTest = false;
};

/// What comes in from other systems with nobody at the keys.
class IncomingMessages {
public:
    explicit IncomingMessages(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// Adds a patient who is new, and brings a known one's height and weight up to date. Never guesses.
    /// A `peer` that has once sent a number with the patient's birth date may send the number alone from then on.
    PracticeCall takeCall(const GdtRecord& record, const QString& peer = {});
    std::vector<ImportOutcome> takeResults(const GdtRecord& record, const QString& peer);
    /// In one transaction. A cancellation also withdraws another instrument's result of that number, as in a file.
    std::vector<IntakeOutcome> takeOrderMessage(const OrderMessage& message, const QByteArray& bytes);

    bool hasTaken(const QString& fileMark)
    {
        return m_access.exempt(Exemption::Existence).archive().exchange().hasTaken(fileMark);
    }
    /// All of the tests or none. With a mark, the file is remembered as taken.
    std::vector<ImportOutcome> takeTests(std::vector<Test> tests, const QString& fileMark = {},
                                         const std::function<void(Test&)>& loadCurves = {});

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
