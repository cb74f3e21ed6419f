#include "core/clinic/CaseFile.h"

#include "core/clinic/tests/BtpsScale.h"
#include "core/kinds/QualityState.h"

namespace pulmo {

std::vector<Alert> CaseFile::alertsBy(QDate today) const
{
    return person().isBiologicalControl ? std::vector<Alert>() : course().alertsBy(today);
}

void CaseFile::placeReview()
{
    Test& own = review.test;
    own.units = settings.units;
    review.sameVisit.clear();
    std::ranges::copy_if(timeline, std::back_inserter(review.sameVisit), [&](const TestEntry& entry) {
        const Test& other = entry.test;
        const bool isOfVisit = !own.atHome && !other.atHome && other.takenAt.date == own.takenAt.date;
        return isOfVisit && other.id != own.id && belongs(other);
    });
}

std::vector<TestEntry> CaseFile::testsOf(const TestKind& family) const
{
    std::vector<TestEntry> tests;
    std::ranges::copy_if(timeline, std::back_inserter(tests),
                         [&](const TestEntry& entry) { return belongs(entry.test) && familyOf(entry.test) == family; });
    return tests;
}

std::vector<TestEntry> CaseFile::comparableTests() const
{
    return review.test.flags.contains(TestFlag::Provoked) ? std::vector<TestEntry>() : testsOf(familyOf(review.test));
}

std::vector<TestEntry> CaseFile::earlierTests() const
{
    const QString takenAt = review.test.takenAt.toIso();
    std::vector<TestEntry> earlier = comparableTests();
    std::erase_if(earlier, [&](const TestEntry& entry) { return entry.test.takenAt.toIso() >= takenAt; });
    return earlier;
}

std::vector<TrendPoint> CaseFile::trend(const Parameter& parameter) const
{
    const KindDefinition& kind = kindOf(parameter);
    const KindTraits traits = kind.traits();
    const std::optional<Index> index = indexOf(parameter);
    const BtpsScale scale(index ? testsOf(kind.family()) : std::vector<TestEntry>());
    std::vector<TrendPoint> points;
    for (std::size_t i = timeline.size(); i-- > 0;) {
        const TestEntry& entry = timeline[i];
        const Test& test = entry.test;
        TrendPoint point{
            .testId = test.id, .takenAt = test.takenAt, .simulated = test.simulated, .atHome = test.atHome, .entry = i};
        for (const Stage stage : bothStages) {
            const Summary::OfStage& part = entry.summary.stages[stage];
            point.value[stage] = index ? scale.valueOf(entry, stage, *index) : part.best[parameter.key];
            point.supported[stage] = !isDoubtful(qualityStateOf(entry, stage));
        }
        if (!belongs(test) || (!point.value.pre && !point.value.post)) {
            continue;
        }
        if (test.atHome && traits.feedsAlerts) {
            point.supported.pre = !isPoor(entry, index.value_or(Index::Fev1));
        }
        point.expected = kind.expectation(parameter, entry, review.test.reading);
        points.push_back(std::move(point));
    }
    return points;
}

} // namespace pulmo
