#pragma once

#include "devices/home_unit/UnitMemory.h"
#include "devices/transport/Http.h"

namespace pulmo::home_unit {

struct UploadReport {
    int sent = 0;
    bool wasConfigured = false;
    QString failure; ///< Empty if all went well.

    QString describe(const Memory& memory) const;
};

/// What a unit's firmware does over the network: it sends each test and drops it once the server has it, and then
/// fetches its patients and the time.
UploadReport upload(Memory& memory, HttpClient& server, const QString& key);

} // namespace pulmo::home_unit
