#include "core/kinds/QualityState.h"

namespace pulmo {
namespace {

QualityState reportedQuality(const DeviceResult& device, bool isSupported)
{
    if (device.accepted == false) {
        return QualityState::Failed;
    }
    if (isSupported) {
        return QualityState::Good;
    }
    const bool isPoorGrade = QStringList{"D", "E", "F", "U"}.contains(device.grade.left(1));
    return isPoorGrade ? QualityState::Poor : QualityState::Unknown;
}

QualityState judgedQuality(bool isSupported)
{
    return isSupported ? QualityState::Good : QualityState::Poor;
}

} // namespace

QualityState qualityStateOf(const TestEntry& entry, Stage stage)
{
    const Test& test = entry.test;
    if (!traitsOf(test).isGraded) {
        return QualityState::Good;
    }
    const bool isSupported = entry.summary.stages[stage].supported;
    if (traitsOf(test).isWithoutCurves || test.isTyped()) {
        return reportedQuality(test.device[stage], isSupported);
    }
    return judgedQuality(isSupported);
}

QualityState qualityStateOf(const Review& review, Stage stage)
{
    const std::optional<StageReview>& part = review.stages[stage];
    if (!part) {
        return qualityStateOf({review.test, review.summary()}, stage);
    }
    if (!part->graded && review.test.device[stage].hasValues()) {
        return reportedQuality(review.test.device[stage], part->supported);
    }
    return judgedQuality(part->supported);
}

} // namespace pulmo
