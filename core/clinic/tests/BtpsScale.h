#pragma once

#include "core/records/Test.h"
#include <map>

namespace pulmo {

/// Where a patient's series holds tests with the room's BTPS factor for expiration and tests with a sensor's own, the
/// step between them is about 8 %, which looks like a fall. This puts the first on the footing of the second, for
/// trends and alerts only.
class BtpsScale {
public:
    /// Newest first.
    explicit BtpsScale(const std::vector<TestEntry>& tests);

    /// Whether it changes any of them.
    bool isNeeded() const { return m_isNeeded; }
    std::optional<double> valueOf(const TestEntry& entry, Stage stage, Index index) const;

private:
    std::optional<double> expiredGasFor(const Test& test) const;

    /// Of the latest test with a temperature of its own: by whether it was at home, and also by its device.
    std::map<bool, double> m_bySetting;
    std::map<QString, double> m_byDevice;
    bool m_isNeeded = false;
};

} // namespace pulmo
