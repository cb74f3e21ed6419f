#include "core/kinds/Review.h"
#include "core/kinds/DoseInterval.h"
#include "core/kinds/Kinds.h"

namespace pulmo {
namespace {

std::optional<Subject> subjectOf(const Test& test)
{
    if (!test.body.sex || !test.ageYears || !test.body.heightCm) {
        return std::nullopt;
    }
    return Subject{*test.body.sex, *test.ageYears, *test.body.heightCm, test.body.group};
}

} // namespace

Prediction predictionFor(Index index, const Test& test, const InterpretationSettings& reading)
{
    const std::optional<Subject> subject = subjectOf(test);
    const ReferenceSet* first = findReferenceSet(reading.referenceSet.toStdString());
    return subject && first != nullptr
               ? predict(index, *subject, *first, findReferenceSet(reading.secondSet.toStdString()))
               : Prediction();
}

Predictions predictionsFor(const Test& test, const InterpretationSettings& reading)
{
    Predictions predictions;
    for (const IndexInfo& info : allIndices) {
        predictions[info.index] = predictionFor(info.index, test, reading);
    }
    return predictions;
}

Review review(Test test)
{
    Review whole{.test = std::move(test)};
    whole.trials.resize(whole.test.trials.size());
    whole.subject = subjectOf(whole.test);
    whole.predictions = predictionsFor(whole.test, whole.test.reading);
    kindOf(whole.test).analyse(whole);
    allowForShortWait(whole);
    return whole;
}

Summary Review::summary() const
{
    Summary summary = kindOf(test).summarise(*this);
    summary.trialCount = static_cast<int>(trials.size());
    return summary;
}

} // namespace pulmo
