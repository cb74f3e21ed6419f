#include "core/kinds/Kinds.h"
#include "core/kinds/challenge/ChallengeKind.h"
#include "core/kinds/feno/FenoKind.h"
#include "core/kinds/lungs/LungKinds.h"
#include "core/kinds/values/ValueKinds.h"

namespace pulmo {
namespace {

/// Another instrument's record, which a home unit carries and we keep as a file.
class ExternalKind : public KindDefinition {
public:
    TestKind kind() const override { return TestKind::External; }
    QString name() const override { return Text::tr("Another instrument's record"); }
    KindTraits traits() const override { return {.hasResults = false}; }
    const std::vector<Parameter>& parameters() const override { return m_none; }

private:
    std::vector<Parameter> m_none;
};

class UnknownKind final : public ExternalKind {
public:
    TestKind kind() const override { return TestKind("unknown"); }
    QString name() const override { return Text::tr("Unknown kind of test"); }
};

template <typename Definition>
const KindDefinition* definition()
{
    static const Definition only;
    return &only;
}

} // namespace

const std::vector<const KindDefinition*>& allKinds()
{
    static const std::vector<const KindDefinition*> kinds{
        definition<SpirometryKind>(),
        definition<ResultOnlyKind>(),
        definition<VolumesKind>(),
        definition<TransferKind>(),
        definition<ChallengeKind>(),
        definition<InterrupterKind>(),
        definition<EcgKind>(),
        definition<SoundKind>(),
        definition<FenoKind>(),
        &oscillometryKind(),
        &walkKind(),
        &mouthPressuresKind(),
        &scoresKind(),
        definition<ExternalKind>(),
    };
    return kinds;
}

const KindDefinition* findKind(const TestKind& kind)
{
    const auto found = std::ranges::find(allKinds(), kind, &KindDefinition::kind);
    return found == allKinds().end() ? nullptr : *found;
}

const KindDefinition& kindOf(const TestKind& kind)
{
    const KindDefinition* found = findKind(kind);
    return found != nullptr ? *found : *definition<UnknownKind>();
}

void requireResults(const Test& test)
{
    if (!traitsOf(test).hasResults) {
        throw Error(Text::tr(
            "This is another instrument's record, which has no results here. It can only be saved as a file."));
    }
}

void checkTrials(Test& test)
{
    if (familyOf(test) == TestKind::Spirometry) {
        test.kind = test.hasCurves() ? TestKind::Spirometry : TestKind::ResultOnly;
    }
    if (test.isTyped() && !test.trials.empty()) {
        throw Error(Text::tr("A typed result takes no trials."));
    }
    const KindDefinition& own = kindOf(test);
    for (const Trial& trial : test.trials) {
        if (!own.holds(trial)) {
            const auto other =
                std::ranges::find_if(allKinds(), [&](const KindDefinition* kind) { return kind->holds(trial); });
            throw Error(Text::tr("These are of different kinds, and cannot form one test: %1 and %2.")
                            .arg(kindOf(own.family()).name(), (*other)->name()));
        }
    }
    if (test.trials.size() > 1 && !own.traits().joinsTrials && test.protocol.isEmpty()) {
        throw Error(Text::tr("Each %1 is a test of its own.").arg(own.name()));
    }
}

const std::vector<const Parameter*>& allParameters()
{
    static const std::vector<const Parameter*> catalogue = [] {
        std::vector<const Parameter*> all;
        for (const KindDefinition* kind : allKinds()) {
            if (kind->kind() != kind->family()) {
                continue;
            }
            for (const Parameter& parameter : kind->parameters()) {
                // Lung volumes share VC, IC and ERV with spirometry.
                if (std::ranges::count(all, parameter.key, &Parameter::key) == 0) {
                    all.push_back(&parameter);
                }
            }
        }
        return all;
    }();
    return catalogue;
}

const Parameter* findParameter(std::string_view key)
{
    const auto found = std::ranges::find(allParameters(), key, &Parameter::key);
    return found == allParameters().end() ? nullptr : *found;
}

const Parameter& parameterIn(UnitSystem units, const Parameter& parameter)
{
    if (parameter.isShownIn(units)) {
        return parameter;
    }
    return parameterOf(lungIndexIn(units, fromKey<LungIndex>(parameter.key).value()));
}

const KindDefinition& kindOf(const Parameter& parameter)
{
    return **std::ranges::find_if(allKinds(), [&](const KindDefinition* kind) {
        return std::ranges::count(kind->parameters(), parameter.key, &Parameter::key) > 0;
    });
}

} // namespace pulmo
