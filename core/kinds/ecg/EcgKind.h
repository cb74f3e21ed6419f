#pragma once

#include "core/kinds/KindDefinition.h"

namespace pulmo {

inline constexpr std::string_view heartRateKey = "heart_rate";

class EcgKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind::Ecg; }
    QString name() const override { return Text::tr("ECG"); }
    const std::vector<Parameter>& parameters() const override;
    bool holds(const Trial& trial) const override { return trial.ecg() != nullptr; }
    void analyse(Review& review) const override;
    Summary summarise(const Review& review) const override;
};

} // namespace pulmo
