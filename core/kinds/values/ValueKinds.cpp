#include "core/kinds/values/ValueKinds.h"

namespace pulmo {

std::optional<Subject> subjectAt(const Test& test)
{
    if (!test.body.sex || !test.ageYears || !test.body.heightCm) {
        return std::nullopt;
    }
    return Subject{*test.body.sex, *test.ageYears, *test.body.heightCm};
}

const Parameter* firstGivenParameter(const KindDefinition& kind, const Test& test)
{
    for (const Parameter& parameter : kind.parameters()) {
        if (test.device.pre.others[parameter.key] || test.device.post.others[parameter.key]) {
            return &parameter;
        }
    }
    return &kind.parameters().front();
}

} // namespace pulmo
