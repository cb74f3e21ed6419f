#include "core/reference/ReferenceSet.h"

#include "core/reference/HeightForAge.h"
#include "core/reference/Sets.h"

namespace pulmo {

std::span<const ReferenceSet* const> referenceSets()
{
    static const std::array sets{&gliGlobal(), &gli2012(), &nhanes3(), &ecsc1993()};
    return sets;
}

const ReferenceSet* findReferenceSet(std::string_view key)
{
    for (const ReferenceSet* set : referenceSets()) {
        if (set->description().key == key) {
            return set;
        }
    }
    return nullptr;
}

MissingReason ReferenceSet::groupGap(std::optional<Group> group) const
{
    const std::vector<Group>& groups = m_description.groups;
    if (groups.empty()) {
        return MissingReason::None;
    }
    if (!group) {
        return MissingReason::GroupMissing;
    }
    return std::find(groups.begin(), groups.end(), *group) == groups.end() ? MissingReason::GroupNotCovered
                                                                           : MissingReason::None;
}

Prediction ReferenceSet::predict(Index index, const Subject& subject) const
{
    if (!covers(index)) {
        return {.set = this, .gap = MissingReason::IndexNotCovered};
    }
    if (const MissingReason gap = groupGap(subject.group); gap != MissingReason::None) {
        return {.set = this, .gap = gap};
    }
    if (!heightFitsAge(subject.heightCm, subject.ageYears)) {
        return {.set = this, .gap = MissingReason::HeightImplausible};
    }
    Prediction prediction = evaluate(index, subject);
    if (prediction.norm && !(prediction.norm->predicted > 0 && prediction.norm->variation > 0)) {
        return {.set = this, .gap = MissingReason::NotPositive};
    }
    prediction.set = this;
    return prediction;
}

Prediction predict(Index index, const Subject& subject, const ReferenceSet& first, const ReferenceSet* second)
{
    const bool useSecond = !first.covers(index) && second != nullptr && second->covers(index);
    return (useSecond ? *second : first).predict(index, subject);
}

} // namespace pulmo
