#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

/// One blow from columns of flow or volume.
FileContents readCurve(const Channels& channels, const ReadOptions& options);

} // namespace pulmo
