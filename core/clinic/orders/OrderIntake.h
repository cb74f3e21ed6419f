#pragma once

#include "core/clinic/Clinic.h"
#include "core/formats/orders/OrderMessages.h"

namespace pulmo {

enum class IntakeAction {
    Placed,
    Changed,
    Cancelled,
    PatientAdded,
    PatientUpdated,
    PatientsMerged,
    Waits, ///< For a person, since its patient is in doubt.
    Unchanged,
    Outdated,
    Unknown ///< It concerns an order or a patient that the archive does not hold.
};

constexpr auto keysOf(IntakeAction /*tag*/)
{
    using enum IntakeAction;
    return std::to_array<Key<IntakeAction>>({{Placed, "placed"},
                                             {Changed, "changed"},
                                             {Cancelled, "cancelled"},
                                             {PatientAdded, "patient-added"},
                                             {PatientUpdated, "patient-updated"},
                                             {PatientsMerged, "patients-merged"},
                                             {Waits, "waits"},
                                             {Unchanged, "unchanged"},
                                             {Outdated, "outdated"},
                                             {Unknown, "unknown"}});
}

struct IntakeOutcome {
    IntakeAction action = IntakeAction::Unchanged;
    QString patientId;
    QString orderId;
    QString number; ///< Of the order.
    bool isOfOrder = false;

    bool changesArchive() const { return action <= IntakeAction::Waits; }
    /// With no name, since it may go to a log.
    QString describe() const;
};

/// Takes what a record system says of orders and patients. It never guesses a patient.
class OrderIntake {
public:
    explicit OrderIntake(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// All of the message or nothing. Throws InputError if it contradicts a stored order.
    std::vector<IntakeOutcome> take(const OrderMessage& message);
    /// A message that is refused does not stop the others, and is added to the file's refusals.
    std::vector<IntakeOutcome> take(OrderFile& file);
    /// What that would do.
    std::vector<IntakeOutcome> preview(OrderFile& file);

private:
    IntakeOutcome follow(const Grant& grant, const OrderInstruction& instruction, const OrderMessage& message);

    Clinic& m_clinic;
    AccessControl& m_access;
};

/// Whose the sender's patient is: one who is stored, or one with no id yet. Missing with the reason if in doubt.
std::optional<Patient> matchSentPatient(const Grant& grant, const Patient& claimed, QString& doubt);
/// Gives an order in doubt the patient whom it names, if that is certain by now, and adds one who is new.
void matchOrder(const Grant& grant, Order& order);
/// Stores a GDT request, unless the same one still waits. `patientId` is empty if `doubt` is not.
IntakeOutcome placeRequest(const Grant& grant, const GdtRecord& record, const QString& patientId, const QString& doubt);

} // namespace pulmo
