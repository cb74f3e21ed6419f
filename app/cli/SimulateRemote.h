#pragma once

#include "app/cli/Command.h"

namespace pulmo::cli {

// The simulators that reach the clinic over a network.

Status uploadAsUnit(const Call& call);
Status playPhone(const Call& call);

} // namespace pulmo::cli
