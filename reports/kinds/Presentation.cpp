#include "reports/kinds/Presentation.h"

#include "reports/kinds/ValuesPresentation.h"
#include "reports/kinds/challenge/ChallengeViews.h"
#include "reports/tables/ValueTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo {

TextTable Presentation::history(const CaseFile& /*file*/, const std::vector<TestEntry>& tests,
                                const Parameter& parameter) const
{
    return valueHistoryTable(tests, parameter);
}

QString Presentation::describeTrendLimits(const CaseFile& /*file*/, const Parameter& parameter) const
{
    return kindOf(parameter).describeLimits(parameter);
}

QString Presentation::finding(const Review& review) const
{
    return summary({review.test, review.summary()});
}

std::vector<const Parameter*> Presentation::followedParameters(const Test& test) const
{
    if (const Parameter* parameter = kindOf(test).headline(test)) {
        return {parameter};
    }
    return {};
}

const Presentation& presentationOf(const TestKind& family)
{
    static const std::map<TestKind, const Presentation*> own{
        {TestKind::Spirometry, &spirometryPresentation()},   {TestKind::Volumes, &volumesPresentation()},
        {TestKind::Transfer, &transferPresentation()},       {TestKind::Challenge, &challengePresentation()},
        {TestKind::Interrupter, &interrupterPresentation()}, {TestKind::Ecg, &ecgPresentation()},
        {TestKind::Acoustic, &soundPresentation()}};
    const auto found = own.find(family);
    return found == own.end() ? valuesPresentation() : *found->second;
}

const Presentation& presentationOf(const Test& test)
{
    const TestKind family = familyOf(test);
    if (test.isTyped() && family == TestKind::Ecg) {
        return typedEcgPresentation();
    }
    const Presentation& own = presentationOf(family);
    const bool needsRecording = family != TestKind::Spirometry && !showsOnlyValues(own);
    return test.isTyped() && needsRecording ? valuesPresentation() : own;
}

bool followsTemplate(const Test& test)
{
    return &presentationOf(test) == &spirometryPresentation();
}

QString beforeAndAfter(const TestEntry& entry, const QString& name, const QString& unit,
                       const PerStage<std::optional<double>>& values)
{
    const auto written = [](std::optional<double> value) { return value ? formatNumber(value, 2) : QString(); };
    const QString both = joinPresent({written(values.pre), written(values.post)}, " → ");
    const QString result = both.isEmpty() ? Text::tr("No %1").arg(name) : QString("%1 %2 %3").arg(name, both, unit);
    // A lone value is read as the baseline, unless it says otherwise.
    const QString stage = values.post && !values.pre ? nameOf(Stage::Post) : QString();
    return joinPresent({joinPresent({stage, result}, ": "), describeGrades(entry.test, entry.summary)}, " · ");
}

} // namespace pulmo
