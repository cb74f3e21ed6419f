#pragma once

#include "core/kinds/KindDefinition.h"

namespace pulmo {

/// Not FEV1/FVC's own key, so that nothing that judges lungs can meet it.
inline constexpr std::string_view soundRatioKey = "sound_fev1_fvc";

class SoundKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind::Acoustic; }
    QString name() const override { return Text::tr("Phone test (experimental)"); }
    KindTraits traits() const override { return {.joinsTrials = true, .isGraded = true, .isExperimental = true}; }
    const std::vector<Parameter>& parameters() const override;
    bool holds(const Trial& trial) const override { return trial.sound() != nullptr; }
    void analyse(Review& review) const override;
    Summary summarise(const Review& review) const override;
};

} // namespace pulmo
