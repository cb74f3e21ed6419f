#pragma once

#include "core/kinds/KindDefinition.h"

namespace pulmo {

class SpirometryKind : public KindDefinition {
public:
    TestKind kind() const override { return TestKind::Spirometry; }
    TestKind family() const override { return TestKind::Spirometry; }
    QString name() const override { return Text::tr("Spirometry"); }
    KindTraits traits() const override
    {
        return {.hasStages = true,
                .joinsTrials = true,
                .isGraded = true,
                .feedsAlerts = true,
                .hasLetterGrade = true,
                .readBy = ReadBy::ReferenceSets};
    }
    const std::vector<Parameter>& parameters() const override;
    const Parameter* headline(const Test& test) const override;
    std::vector<const Parameter*> overview() const override;
    bool holds(const Trial& trial) const override;
    void complete(Values& values) const override;
    void analyse(Review& review) const override;
    Summary summarise(const Review& review) const override;
    Expectation expectation(const Parameter& parameter, const TestEntry& entry,
                            const InterpretationSettings& reading) const override;
};

/// Spirometry with no curves.
class ResultOnlyKind final : public SpirometryKind {
public:
    TestKind kind() const override { return TestKind::ResultOnly; }
    QString name() const override { return Text::tr("Spirometry, results only"); }
    KindTraits traits() const override
    {
        KindTraits own = SpirometryKind::traits();
        own.isWithoutCurves = true;
        return own;
    }
};

const Parameter& parameterOf(Index index);
const Parameter& parameterOf(FlowParameter parameter);
/// Missing for any other parameter.
std::optional<Index> indexOf(const Parameter& parameter);

} // namespace pulmo
