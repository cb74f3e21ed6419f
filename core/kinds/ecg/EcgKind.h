#pragma once

#include "core/kinds/KindDefinition.h"

namespace pulmo {

inline constexpr std::string_view heartRateKey = "heart_rate";
/// Ours is Fridericia's. Among a device's own values it is by whatever formula that device uses.
inline constexpr std::string_view qtcKey = "qtc_ms";

class EcgKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind::Ecg; }
    QString name() const override { return Text::tr("ECG"); }
    const std::vector<Parameter>& parameters() const override;
    std::vector<const Parameter*> overview() const override;
    void complete(Values& values) const override;
    QString describeLimits(const Parameter& parameter) const override;
    bool holds(const Trial& trial) const override { return trial.ecg() != nullptr; }
    void analyse(Review& review) const override;
    Summary summarise(const Review& review) const override;
};

struct EcgIntervals;
struct EcgMeasurement;
struct Measured;

/// With no values, for a test that has no recording.
const EcgMeasurement& measurementOf(const Review& review);

/// Each value with its entry in the catalogue, in the order of a report.
std::vector<std::pair<const Parameter*, Measured>> withParameters(const EcgIntervals& intervals);

} // namespace pulmo
