#include "core/clinic/CaseFile.h"

#include "core/clinic/tests/BtpsScale.h"
#include "core/kinds/spirometry/ModelReview.h"

namespace pulmo {

std::vector<TestEntry> CaseFile::comparableTests() const
{
    std::vector<TestEntry> tests = timeline;
    std::erase_if(tests, [&](const TestEntry& entry) {
        return review.test.flags.contains(TestFlag::Provoked) || !belongs(entry.test) ||
               entry.test.family() != review.test.family();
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
    const BtpsScale scale(comparableTests());
    std::vector<TrendPoint> points;
    for (std::size_t i = 0; i < timeline.size(); ++i) {
        const auto& [test, summary, isOutline] = timeline[i];
        const auto& [pre, post] = summary.stages;
        if (belongs(test) && (pre.best[index] || post.best[index])) {
            points.push_back(
                {test.id,
                 test.takenAt,
                 {scale.valueOf(timeline[i], Stage::Pre, index), scale.valueOf(timeline[i], Stage::Post, index)},
                 {test.atHome ? !isPoor(timeline[i], index) : pre.supported, post.supported},
                 predictionFor(index, test, review.test.reading).norm,
                 test.simulated,
                 test.atHome,
                 i});
        }
    }
    std::reverse(points.begin(), points.end());
    return points;
}

std::vector<TrendPoint> CaseFile::trend(Quantity quantity) const
{
    std::vector<TrendPoint> points;
    for (std::size_t i = 0; i < timeline.size(); ++i) {
        const auto& [test, summary, isOutline] = timeline[i];
        const auto& [pre, post] = summary.stages;
        const PerStage<std::optional<double>> values{pre.occlusions.averages[quantity],
                                                     post.occlusions.averages[quantity]};
        if (belongs(test) && (values.pre || values.post)) {
            const bool expiratory = !pre.occlusions.inspiratory && !post.occlusions.inspiratory;
            points.push_back({test.id,
                              test.takenAt,
                              values,
                              {pre.supported, post.supported},
                              quantity == Quantity::RintA
                                  ? RintNorm::of(test.body.heightCm, test.ageYears, expiratory).norm
                                  : std::nullopt,
                              test.simulated,
                              test.atHome,
                              i});
        }
    }
    std::reverse(points.begin(), points.end());
    return points;
}

std::vector<TrendPoint> CaseFile::trend(FlowParameter parameter) const
{
    std::vector<TrendPoint> points;
    for (std::size_t i = timeline.size(); i-- > 0;) {
        const Test& test = timeline[i].test;
        const auto& [pre, post] = timeline[i].summary.stages;
        if (belongs(test) && (pre.model[parameter] || post.model[parameter])) {
            const std::optional<double> reference =
                fitToMeasured(predictedModelInputs(test).value_or(ModelInputs())).parameters()[parameter];
            points.push_back({test.id,
                              test.takenAt,
                              {pre.model[parameter], post.model[parameter]},
                              {test.atHome ? !isPoor(timeline[i], Index::Fev1) : pre.supported, post.supported},
                              reference ? std::optional(Norm{*reference}) : std::nullopt,
                              test.simulated,
                              test.atHome,
                              i});
        }
    }
    return points;
}

std::vector<TrendPoint> CaseFile::soundTrend() const
{
    std::vector<TrendPoint> points;
    for (std::size_t i = timeline.size(); i-- > 0;) {
        if (const auto& [test, summary, isOutline] = timeline[i]; belongs(test) && summary.soundRatio) {
            points.push_back({test.id,
                              test.takenAt,
                              {summary.soundRatio},
                              {summary.stages.pre.supported},
                              {},
                              test.simulated,
                              test.atHome,
                              i});
        }
    }
    return points;
}

} // namespace pulmo
