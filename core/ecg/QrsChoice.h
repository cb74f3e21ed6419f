#pragma once

#include "core/ecg/QrsTrace.h"

namespace pulmo {

/// The samples of the trace at which its power peaks because of a beat, in order.
std::vector<std::size_t> chooseQrsPeaks(const QrsTrace& trace);

} // namespace pulmo
