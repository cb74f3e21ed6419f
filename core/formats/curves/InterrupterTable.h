#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

/// A table of pressure and flow is an interrupter recording, and any other a spirometry curve, unless the options
/// say which it is. A flow that a shutter interrupts is never read as a curve. Throws InputError.
FileContents readSignalTable(const QString& text, const ReadOptions& options);

/// Whether the text starts as the log of a Puritan Bennett 840 ventilator does.
bool isVentilatorLog(QStringView start);
/// Always throws: such a log has pauses that look like occlusions, and gives no Rint.
FileContents refuseVentilatorLog(const QString& text, const ReadOptions& options);

} // namespace pulmo
