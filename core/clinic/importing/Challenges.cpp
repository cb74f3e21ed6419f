#include "core/clinic/importing/Challenges.h"

#include "core/kinds/Kinds.h"

namespace pulmo {
namespace {

bool holdsATrialOf(const Test& stored, Stage stage, const Test& step)
{
    return std::ranges::any_of(stored.trials, [&](const Trial& held) {
        return held.stage == stage && std::ranges::any_of(step.trials, [&](const Trial& trial) {
                   // A blow's time finds it also where only one of the two exports has curves.
                   const bool isSameBlow = trial.takenAt.time.isValid() && trial.takenAt == held.takenAt;
                   return isSameBlow || (!trial.takenAt.time.isValid() && trial.contentHash() == held.contentHash());
               });
    });
}

/// A message's step has a trial for each provoked value.
bool holdsOnlyValuesOf(const IndexValues& held, const Test& step)
{
    int found = 0;
    for (const Index index : {Index::Fev1, Index::Fvc, Index::Pef}) {
        const auto isListed = [&](const Trial& trial) { return trial.device.values[index].has_value(); };
        const auto isHeld = [&](const Trial& trial) { return trial.device.values[index] == held[index]; };
        if (!held[index] || std::ranges::none_of(step.trials, isListed)) {
            continue;
        }
        if (std::ranges::none_of(step.trials, isHeld)) {
            return false;
        }
        ++found;
    }
    return found > 0;
}

bool holdsStep(const Test& stored, Stage stage, const Test& step)
{
    if (stage == Stage::Post && step.device.post.hasValues() && stored.device.post.values == step.device.post.values) {
        return true;
    }
    // A recovery that arrived before the steps did.
    if (stage == Stage::Post && step.takenAt.time.isValid() && postTimeOf(stored) > step.takenAt.toIso()) {
        return true;
    }
    if (!step.transmission) {
        const bool isItself = (stored.identity + '|').startsWith(step.identity + '|');
        // Where an export has no times of day, the patient's own test has the identity of every step.
        const bool isAlike = stored.device[stage].values == step.device[stage].values;
        return (isItself && (step.takenAt.time.isValid() || isAlike)) || holdsATrialOf(stored, stage, step);
    }
    // The patient's own value may equal a step's, as after the diluent.
    const IndexValues& own = step.device.pre.values;
    const IndexValues& held = stored.device[stage].values;
    const bool isOwn =
        stored.takenAt.toIso() < step.takenAt.toIso() ||
        (step.device.pre.hasValues() && own[Index::Fev1] == held[Index::Fev1] && own[Index::Fvc] == held[Index::Fvc]);
    return (stage == Stage::Post || !isOwn) && holdsOnlyValuesOf(held, step);
}

} // namespace

std::optional<Stage> stageHolding(const Test& stored, const Test& step)
{
    for (const Stage stage : bothStages) {
        if (hasStage(stored, stage) && holdsStep(stored, stage, step)) {
            return stage;
        }
    }
    return std::nullopt;
}

bool hasStage(const Test& test, Stage stage)
{
    return test.device[stage].hasValues() || std::ranges::count(test.trials, stage, &Trial::stage) > 0;
}

std::optional<QString> postTimeOf(const Test& test)
{
    const auto first = std::ranges::find(test.trials, Stage::Post, &Trial::stage);
    if (first != test.trials.end() && first->takenAt.time.isValid()) {
        return first->takenAt.toIso();
    }
    const bool isAllPost = hasStage(test, Stage::Post) && !hasStage(test, Stage::Pre);
    return isAllPost ? std::optional(test.takenAt.toIso()) : std::nullopt;
}

Test withoutPost(Test test)
{
    std::erase_if(test.trials, [](const Trial& trial) { return trial.stage == Stage::Post; });
    test.device.post = {};
    test.bronchodilator = {};
    checkTrials(test);
    return test;
}

} // namespace pulmo
