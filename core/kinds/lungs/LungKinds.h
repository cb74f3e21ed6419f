#pragma once

#include "core/kinds/KindDefinition.h"
#include "core/kinds/lungs/LungValues.h"
#include "core/reference/ReferenceSet.h"

namespace pulmo {

/// Empty without sex, age and height.
Prediction lungPredictionFor(LungIndex index, const Test& test);

/// What lung volumes and transfer factor share. Their limits are always GLI's, whatever the set for spirometry.
class LungTestKind : public KindDefinition {
public:
    KindTraits traits() const override { return {.hasStages = true}; }
    Expectation expectation(const Parameter& parameter, const TestEntry& entry,
                            const InterpretationSettings& reading) const override;
};

class VolumesKind final : public LungTestKind {
public:
    TestKind kind() const override { return TestKind::Volumes; }
    QString name() const override { return Text::tr("Lung volumes"); }
    const std::vector<Parameter>& parameters() const override { return volumeParameters(); }
    void complete(Values& values) const override;
    Summary summarise(const Review& review) const override;
    QString describeLimits(const Parameter& parameter) const override;
};

class TransferKind final : public LungTestKind {
public:
    TestKind kind() const override { return TestKind::Transfer; }
    QString name() const override { return Text::tr("Transfer factor"); }
    const std::vector<Parameter>& parameters() const override { return transferParameters(); }
    const Parameter* headline(const Test& test) const override;
    void complete(Values& values) const override;
    Summary summarise(const Review& review) const override;
    QString describeLimits(const Parameter& parameter) const override;
};

} // namespace pulmo
