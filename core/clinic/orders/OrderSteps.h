#pragma once

#include "core/clinic/access/Grant.h"
#include "core/clinic/orders/OrderLine.h"
#include "core/records/Visit.h"

// The steps on orders that several operations share.

namespace pulmo {

OrderLine orderLineOf(const Grant& grant, Order order);
/// Stores it as its next revision, and records what was done to it.
void storeOrder(const Grant& grant, Order& order, const QString& auditWord);

/// What the test quotes in that patient's record. They may be a former patient, who is sent its withdrawal.
std::vector<OrderReference> ordersAnswered(Archive& archive, const Test& test, const QString& patientId);

/// After every change of a test. One that is new to its patient answers the orders that wait for it.
void followOrders(const Grant& grant, const Test& test, const std::optional<Test>& before);
void linkToOrder(const Grant& grant, const Test& test, Order order);
/// The tests of an order that its sender cancelled answer a like order instead, if one waits for them.
void passTestsToLikeOrder(const Grant& grant, const Order& cancelled);

void noteSendersCancellation(const Grant& grant, const Order& order);
bool isCancelledOnlyHere(const Grant& grant, const Order& order);

/// Gives that day's visit the order's referrer and indication where it has none, unless another test of it is signed.
void fillVisitFromOrder(const Grant& grant, const Order& order, QDate day, const QString& exceptTestId = {});

/// After a merge is undone: an order that came meanwhile goes to the one whose ID it names, or waits for a person.
void partOrders(const Grant& grant, const Patient& kept, const Patient& duplicate, const QStringList& keptsOwn);

/// Removes the orders in doubt and the waiting updates that name someone who is being erased.
void eraseOrderClaims(const Grant& grant, const Patient& patient);

bool holdsAnyId(const Patient& patient, const QList<Identifier>& identifiers);
/// Those who hold one of them, each once.
std::vector<Patient> holdersOf(const Grant& grant, const QList<Identifier>& identifiers);
/// With those of the identifiers that nobody holds, so that a result goes back under the sender's number.
Patient withFreeIds(const Grant& grant, Patient patient, const QList<Identifier>& identifiers);
/// Without a height or a weight that cannot be true of someone born then.
Demographics plausiblePartOf(Demographics body, QDate birthDate);

} // namespace pulmo
