#pragma once

#include "core/occlusion/live/ClosureMonitor.h"
#include "reports/figures/Figure.h"

namespace pulmo {

/// The pressure of a closure that has just been made, with the line that Rint A is read from.
Figure liveClosureFigure(const ClosureExcerpt& closure);

} // namespace pulmo
