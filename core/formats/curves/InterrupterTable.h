#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

/// Columns of pressure and flow are an interrupter recording, and any others a spirometry curve, unless the options
/// say which they are. A flow that a shutter interrupts is never read as a curve. Each block is a trial. Throws
/// InputError.
FileContents readSignals(const std::vector<Channels>& blocks, const ReadOptions& options);

/// The same for a text.
FileContents readSignalTable(const QString& text, const ReadOptions& options);

} // namespace pulmo
