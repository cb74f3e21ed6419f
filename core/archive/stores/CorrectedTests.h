#pragma once

#include "core/archive/Database.h"

namespace pulmo {

/// A test with curves that PulmoDesk itself corrects to BTPS, once for each temperature of expired gas that it holds.
struct CorrectedTest {
    QString id;
    QString patientId;
    QString deviceSerial;
    std::optional<double> expiredGasC;
};

/// Oldest first. No curve is loaded.
std::vector<CorrectedTest> correctedTests(Database& database);

} // namespace pulmo
