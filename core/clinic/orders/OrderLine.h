#pragma once

#include "core/records/Test.h"
#include "core/records/orders/Order.h"

namespace pulmo {

/// An order with what has become of it.
struct OrderLine {
    Order order;
    std::optional<Patient> patient; ///< Missing while they are in doubt.
    OrderState state = OrderState::Waiting;
    std::vector<TestEntry> tests;    ///< Those that answer it: its patient's, and not withdrawn.
    std::vector<TestKind> remaining; ///< The kinds that it asks for and that no test answers.

    const Patient& person() const { return patient ? *patient : order.claimed; }
    bool isInDoubt() const { return !patient && state == OrderState::Waiting; }
    bool isCancelledHere() const { return state == OrderState::Cancelled && !order.reason.isEmpty(); }
    /// The test that still lacks the trials after a bronchodilator that were asked for. Null once it is reviewed.
    const Test* testWithoutPost() const;
};

} // namespace pulmo
