#pragma once

#include "core/reference/Index.h"
#include "core/reference/Norm.h"

#include <span>
#include <vector>

namespace pulmo {

class ReferenceSet;

/// Why a set has no value.
enum class MissingReason {
    None,
    IndexNotCovered,
    GroupMissing,
    GroupNotCovered,
    AgeOutOfRange,
    HeightOutOfRange,
    HeightImplausible,
    NotPositive
};

struct Prediction {
    const ReferenceSet* set = nullptr;
    std::optional<Norm> norm;
    MissingReason gap = MissingReason::None;
    Range covered; ///< The ages or heights that the set does cover, when one of them is the gap.
};

class ReferenceSet {
public:
    struct Description {
        std::string_view key;
        std::string_view name;
        std::string_view citation;
        std::vector<Group> groups;      ///< Empty for a set that needs no group.
        std::optional<Range> studiedCm; ///< Heights beyond which the set still answers, with a caution.
    };

    explicit ReferenceSet(Description description) : m_description(std::move(description)) {}
    virtual ~ReferenceSet() = default;

    const Description& description() const { return m_description; }
    bool studiedAt(double heightCm) const
    {
        return m_description.studiedCm.value_or(plausibleHeightCm).contains(heightCm);
    }
    virtual bool covers(Index index) const = 0;
    Prediction predict(Index index, const Subject& subject) const;

    /// Gap::None if the set has equations for this group, or needs no group.
    MissingReason groupGap(std::optional<Group> group) const;

protected:
    /// Called for a covered index and group. A missing `set` in the result is filled in.
    virtual Prediction evaluate(Index index, const Subject& subject) const = 0;

private:
    Description m_description;
};

/// Every set, the default first.
std::span<const ReferenceSet* const> referenceSets();
const ReferenceSet* findReferenceSet(std::string_view key);

/// The first set's answer, or the second's for an index that the first lacks altogether.
/// The second never stands in for an age or a group that the first does not cover.
Prediction predict(Index index, const Subject& subject, const ReferenceSet& first, const ReferenceSet* second);

} // namespace pulmo
