#pragma once

#include "core/clinic/exchange/Outbox.h"

namespace pulmo {

/// Tries each message that is due once, with the system account's access. Blocks. Returns how many it tried.
/// A message whose acknowledgement is lost goes again, with the same control id.
int deliverDue(Clinic& clinic, const std::function<bool()>& mayGoOn);

} // namespace pulmo
