#pragma once

#include "core/clinic/monitoring/HomeDevices.h"

namespace pulmo {

/// What came of listening to a meter that sends finished results.
struct ListenReport {
    Intake intake;
    QStringList problems;
    QString failure; ///< Why it ended, unless it was stopped.
};

} // namespace pulmo
