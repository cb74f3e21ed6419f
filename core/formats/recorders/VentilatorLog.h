#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

// The waveforms that a Puritan Bennett 840 ventilator sends: flow and pressure at 50 Hz, breath by breath.

bool isVentilatorLog(QStringView start);

/// Inspiration is positive. Throws InputError.
Channels ventilatorChannels(const QString& text);

/// For tidal breathing and mechanics. It is refused for Rint, since its pauses only look like occlusions.
FileContents readVentilatorLog(const QString& text, const ReadOptions& options);

} // namespace pulmo
