#pragma once

#include "core/records/orders/Order.h"

namespace pulmo {

/// The service with the kinds of test that its codes and words name. Those that this program lacks are left out.
OrderedService withKindsNamed(OrderedService service);

/// The families that can be ordered.
std::vector<TestKind> orderableKinds();

} // namespace pulmo
