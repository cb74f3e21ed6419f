#include "core/kinds/KindDefinition.h"

#include "core/kinds/Review.h"

namespace pulmo {

const Parameter* KindDefinition::headline(const Test& /*test*/) const
{
    return parameters().empty() ? nullptr : &parameters().front();
}

std::vector<const Parameter*> KindDefinition::overview() const
{
    if (const Parameter* parameter = headline({})) {
        return {parameter};
    }
    return {};
}

Summary KindDefinition::summarise(const Review& review) const
{
    return summaryOfReportedValues(review.test);
}

QString KindDefinition::describeLimits(const Parameter& /*parameter*/) const
{
    return Text::tr("It has no limit of normal.");
}

Summary summaryOfReportedValues(const Test& test)
{
    Summary summary;
    for (const Stage stage : bothStages) {
        summary.stages[stage].best = test.device[stage].others;
    }
    return summary;
}

} // namespace pulmo
