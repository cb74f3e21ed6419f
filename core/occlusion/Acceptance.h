#pragma once

#include "core/occlusion/Occlusion.h"

namespace pulmo {

/// Rejects those of a recording's occlusions that have a Rint and a faulty shape. The limits widen with the noise of
/// the recording and with the scatter among its occlusions, up to a bound.
void judgeShapes(const MouthSignals& mouth, std::vector<Occlusion>& occlusions);

} // namespace pulmo
