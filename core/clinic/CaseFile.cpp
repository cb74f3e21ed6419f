#include "core/clinic/CaseFile.h"

namespace pulmo {

std::vector<TestEntry> CaseFile::comparableTests() const
{
    std::vector<TestEntry> tests = timeline;
    std::erase_if(tests, [&](const TestEntry& entry) {
        return entry.test.withdrawn || entry.test.family() != review.test.family();
    });
    return tests;
}

std::vector<TestEntry> CaseFile::earlierTests() const
{
    const QString takenAt = review.test.takenAt.toIso();
    std::vector<TestEntry> earlier = comparableTests();
    std::erase_if(earlier, [&](const TestEntry& entry) { return entry.test.takenAt.toIso() >= takenAt; });
    return earlier;
}

std::vector<TrendPoint> CaseFile::trend(Index index) const
{
    std::vector<TrendPoint> points;
    for (const auto& [test, summary] : timeline) {
        const auto& [pre, post] = summary.stages;
        if (!test.withdrawn && (pre.best[index] || post.best[index])) {
            points.push_back({test.id,
                              test.takenAt,
                              {pre.best[index], post.best[index]},
                              {pre.supported, post.supported},
                              predictionsFor(test, review.test.reading)[index].norm,
                              test.simulated});
        }
    }
    std::reverse(points.begin(), points.end());
    return points;
}

std::vector<TrendPoint> CaseFile::trend(Quantity quantity) const
{
    std::vector<TrendPoint> points;
    for (const auto& [test, summary] : timeline) {
        const auto& [pre, post] = summary.stages;
        const PerStage<std::optional<double>> values{pre.occlusions.averages[quantity],
                                                     post.occlusions.averages[quantity]};
        // Staff may try the panel's simulator on anybody, and those values must not enter a real line.
        if (!test.withdrawn && test.simulated == review.test.simulated && (values.pre || values.post)) {
            const bool expiratory = !pre.occlusions.inspiratory && !post.occlusions.inspiratory;
            points.push_back({test.id,
                              test.takenAt,
                              values,
                              {pre.supported, post.supported},
                              quantity == Quantity::RintA
                                  ? RintNorm::of(test.body.heightCm, test.ageYears, expiratory).norm
                                  : std::nullopt,
                              test.simulated});
        }
    }
    std::reverse(points.begin(), points.end());
    return points;
}

} // namespace pulmo
