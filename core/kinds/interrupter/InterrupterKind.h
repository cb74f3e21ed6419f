#pragma once

#include "core/kinds/KindDefinition.h"

namespace pulmo {

class InterrupterKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind::Interrupter; }
    QString name() const override { return Text::tr("Interrupter test"); }
    KindTraits traits() const override
    {
        return {.hasStages = true, .joinsTrials = true, .isGraded = true, .readBy = ReadBy::RintSettings};
    }
    const std::vector<Parameter>& parameters() const override;
    const Parameter* headline(const Test& test) const override;
    bool holds(const Trial& trial) const override { return trial.run() != nullptr; }
    void analyse(Review& review) const override;
    Summary summarise(const Review& review) const override;
    Expectation expectation(const Parameter& parameter, const TestEntry& entry,
                            const InterpretationSettings& reading) const override;
    QString describeLimits(const Parameter& parameter) const override;
};

const Parameter& parameterOf(Quantity quantity);
/// By the equation that the test was read with.
RintNorm rintNormOf(const TestEntry& entry);

} // namespace pulmo
