#include "core/kinds/SignedReview.h"

#include "core/kinds/DoseInterval.h"

namespace pulmo {

Review withValuesOf(const Summary& summary, Review review)
{
    review.ecg.heartRate = summary.stages.pre.best[heartRateKey];
    review.acoustic.ratio = summary.stages.pre.best[soundRatioKey];
    for (const Stage stage : bothStages) {
        const Summary::OfStage& given = summary.stages[stage];
        if (std::optional<StageReview>& part = review.stages[stage]) {
            part->best = given.best.indices();
        }
        if (std::optional<RintStage>& part = review.interrupter.stages[stage]) {
            for (const Quantity quantity : allQuantities) {
                const std::optional<double> average = given.best[quantity];
                part->statistics[quantity] = {given.occlusions.accepted, average, average};
            }
        }
    }
    if (review.response) {
        review.response = bronchodilatorResponse(summary.stages.pre.best.indices(), summary.stages.post.best.indices(),
                                                 review.predictions);
    }
    allowForShortWait(review);
    return review;
}

} // namespace pulmo
