#pragma once

#include "core/clinic/importing/Importer.h"
#include "core/clinic/orders/OrderLine.h"

namespace pulmo {

/// What people do with orders. A change is a Conflict if the order has changed since it was read.
class Orders {
public:
    explicit Orders(Clinic& clinic) : m_access(clinic.access()) {}

    // These give only the patients whom the user may test, oldest first.
    /// All that wait, and the others from that day on. With no day, all.
    std::vector<OrderLine> list(QDate since = {});
    std::vector<OrderLine> of(const QString& patientId);
    /// By its UUID or its number. Throws Error unless there is exactly one.
    OrderLine find(const QString& idOrNumber);

    Order place(const QString& patientId, OrderRequest request);
    /// Puts it on today's list, gives the patient its height and weight unless they were measured today, and gives
    /// today's visit its referrer and indication. The next test of a kind that it asks for answers it.
    void start(const Order& order);
    /// For one that was started and has no test. The patient and the visit keep what the start gave them.
    void undoStart(const Order& order);
    /// For one that was cancelled here, and not by its sender too.
    void reopen(const Order& order);
    /// Cancels one that has no test. One that has is done, without its remaining tests.
    void close(const Order& order, const QString& reason);

    /// Whom an order in doubt may be for.
    std::vector<Patient> candidates(const Order& order);
    /// Settles an order in doubt. With an empty id, whom it names becomes a new patient.
    void assign(const Order& order, const QString& patientId);

    /// The tests of its patient that could answer it, newest first.
    std::vector<TestEntry> attachable(const Order& order);
    /// For a test that was stored without the order. A signed one needs signing again, and then quotes the order.
    void attach(const Order& order, const QString& testId);
    /// Imports a test as the answer to that order and to no other. The importer must have the order's patient.
    ImportOutcome import(const QString& orderId, Importer& importer, Test test);

private:
    std::pair<Grant, OrderLine> loadToChange(const Order& order);

    AccessControl& m_access;
};

/// Throws Error unless a test can be done for it.
void requireTestable(const OrderLine& line);
bool canAnswer(const Order& order, const Test& test);

} // namespace pulmo
