#include "core/clinic/CaseFile.h"

namespace pulmo {

std::vector<TestEntry> CaseFile::earlierTests() const
{
    const QString takenAt = review.test.takenAt.toIso();
    std::vector<TestEntry> earlier;
    std::copy_if(timeline.begin(), timeline.end(), std::back_inserter(earlier),
                 [&](const TestEntry& entry) { return !entry.test.withdrawn && entry.test.takenAt.toIso() < takenAt; });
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

} // namespace pulmo
