#include "core/kinds/lungs/LungKinds.h"

#include "core/kinds/Review.h"
#include "core/records/Strings.h"
#include "core/reference/LungReference.h"

namespace pulmo {
namespace {

void refuseContradictions(const QStringList& contradictions)
{
    if (!contradictions.isEmpty()) {
        throw Error(contradictions.front());
    }
}

} // namespace

Prediction lungPredictionFor(LungIndex index, const Test& test)
{
    if (!test.body.sex || !test.ageYears || !test.body.heightCm) {
        return {};
    }
    return predictLung(index, {*test.body.sex, *test.ageYears, *test.body.heightCm});
}

Expectation LungTestKind::expectation(const Parameter& parameter, const TestEntry& entry,
                                      const InterpretationSettings& /*reading*/) const
{
    const std::optional<LungIndex> index = fromKey<LungIndex>(parameter.key);
    return index ? Expectation::of(lungPredictionFor(*index, entry.test).norm, parameter.limit) : Expectation();
}

void VolumesKind::complete(Values& values) const
{
    completeVolumes(values);
    refuseContradictions(contradictionsInVolumes(values));
}

Summary VolumesKind::summarise(const Review& review) const
{
    Summary summary = summaryOfReportedValues(review.test);
    for (const Stage stage : bothStages) {
        Values& values = summary.stages[stage].best;
        // Spirometry has these too, so a typed result keeps them with the spirometric values.
        for (const Index index : {Index::Vc, Index::Ic, Index::Erv}) {
            if (const std::optional<double> value = review.test.device[stage].values[index]) {
                values.set(infoOf(index).column, value);
            }
        }
        completeVolumes(values);
    }
    return summary;
}

QString VolumesKind::describeLimits(const Parameter& /*parameter*/) const
{
    return Text::tr("Limits are the 5th and 95th centiles of GLI's equations for lung volumes (%1), which come from "
                    "people of European ancestry aged 5 to 80.")
        .arg(toQString(gliVolumes().description().citation));
}

const Parameter* TransferKind::headline(const Test& test) const
{
    return &parameterOf(lungIndexIn(test.units, LungIndex::Tlco));
}

void TransferKind::complete(Values& values) const
{
    const UnitSystem typedIn = values[LungIndex::Dlco] ? UnitSystem::Traditional : UnitSystem::Si;
    completeTransfer(values);
    refuseContradictions(contradictionsInTransfer(values, typedIn));
}

Summary TransferKind::summarise(const Review& review) const
{
    const Test& test = review.test;
    Summary summary = summaryOfReportedValues(test);
    for (const Stage stage : bothStages) {
        Values& values = summary.stages[stage].best;
        completeTransfer(values);
        // One blood count serves both stages.
        for (const Stage measured : bothStages) {
            if (values[LungIndex::Tlco] && !values[LungIndex::Hb]) {
                values.set(keyOf(LungIndex::Hb), test.device[measured].others[LungIndex::Hb]);
            }
        }
        if (test.body.sex && test.ageYears) {
            adjustForHaemoglobin(values, *test.body.sex, *test.ageYears);
        }
    }
    return summary;
}

QString TransferKind::describeLimits(const Parameter& parameter) const
{
    if (parameter.limit == Limit::None) {
        return KindDefinition::describeLimits(parameter);
    }
    return Text::tr("Limits are the 5th and 95th centiles of GLI's equations for transfer factor (%1, as corrected in "
                    "2020), which come from people of European ancestry aged 5 to 85.")
        .arg(toQString(gliTransfer().description().citation));
}

} // namespace pulmo
