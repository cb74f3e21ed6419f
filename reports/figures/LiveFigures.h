#pragma once

#include "core/spirometry/LiveBreath.h"
#include "reports/figures/Figure.h"

namespace pulmo {

// Each lays the growing curve over a figure of the trials so far, whose axes it widens only when it must.

Figure withLiveLoop(Figure figure, const LiveBreath& live);
Figure withLiveVolume(Figure figure, const LiveBreath& live);

} // namespace pulmo
