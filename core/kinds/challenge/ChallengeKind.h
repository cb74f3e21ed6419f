#pragma once

#include "core/kinds/KindDefinition.h"
#include "core/records/lab/Challenge.h"

namespace pulmo {

/// A bronchial challenge. It reports under keys of its own only, so no provoked value can pass for spirometry or Rint.
class ChallengeKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind::Challenge; }
    QString name() const override { return Text::tr("Bronchial challenge"); }
    KindTraits traits() const override { return {.readBy = ReadBy::ReferenceSets}; }
    const std::vector<Parameter>& parameters() const override;
    const Parameter* headline(const Test& test) const override;
    std::vector<const Parameter*> overview() const override { return {}; }
    bool holds(const Trial& trial) const override { return trial.step.has_value(); }
    void complete(Values& values) const override;
    void analyse(Review& review) const override;
    Summary summarise(const Review& review) const override;
    QString describeLimits(const Parameter& parameter) const override;
    QStringList interpret(const TestEntry& entry) const override;
};

inline constexpr std::string_view challengePositiveKey = "challenge_positive";

/// Null for an exercise and for an unknown agent.
const Parameter* provocativeDoseParameter(const ChallengeSchedule& schedule);
const Parameter& largestChangeParameter(ChallengeIndex index);

} // namespace pulmo
