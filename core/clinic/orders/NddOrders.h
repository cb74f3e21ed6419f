#pragma once

#include "core/clinic/importing/Importer.h"
#include "core/formats/vendors/NddCommands.h"

namespace pulmo {

/// A test that this computer has asked of ndd's program. It is stored, so that it outlasts a restart.
struct NddRequest {
    QString nddOrderId;
    QString patientId;
    QString orderId; ///< Of the order that it is to answer, if any.
    QDateTime sentAt;

    bool operator==(const NddRequest&) const = default;
};

/// What became of an answer's tests.
struct NddResults {
    std::vector<ImportOutcome> ordered;
    std::vector<ImportOutcome> others;
};

/// The archive's side of the exchange with ndd's program.
class NddOrders {
public:
    explicit NddOrders(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// It holds opaque ids only.
    std::optional<NddRequest> pending();
    /// Throws Error while another waits. `send` is part of the transaction.
    NddRequest begin(const QString& patientId, const QString& orderId,
                     const std::function<void(const NddRequest&)>& send);
    void end();
    /// In one transaction. A test under the request's ID is its patient's, or goes to the Unassigned tray if it names
    /// someone else, and ends the request. Any other is matched as a file's would be.
    NddResults store(const std::optional<NddRequest>& request, NddAnswer answer);

private:
    ImportOutcome storeOrdered(const NddRequest& request, Test test);

    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
