#include "core/kinds/interrupter/BreathingReview.h"

#include "core/signal/Series.h"

namespace pulmo {
namespace {

std::vector<std::size_t> trialsWithRuns(const Test& test, Stage stage)
{
    std::vector<std::size_t> positions;
    for (std::size_t i = 0; i < test.trials.size(); ++i) {
        if (test.trials[i].stage == stage && test.trials[i].run() != nullptr) {
            positions.push_back(i);
        }
    }
    return positions;
}

Statistics overOcclusions(const MechanicsReview& review, std::optional<double> (PassiveOcclusion::*valueOf)() const)
{
    std::vector<double> values;
    for (const MechanicsReview::Entry& entry : review.occlusions) {
        if (const std::optional<double> value = (entry.occlusion.*valueOf)()) {
            values.push_back(*value);
        }
    }
    return Statistics::of(std::move(values));
}

MechanicsReview::Multiple multipleOf(const MechanicsReview& review, const Thresholds& thresholds)
{
    MechanicsReview::Multiple multiple;
    for (const auto& [run, occlusion] : review.occlusions) {
        if (const std::optional<double> recoil = occlusion.recoil(); recoil && occlusion.volumeAboveRestL) {
            multiple.pressures.push_back(*recoil);
            multiple.volumes.push_back(*occlusion.volumeAboveRestL);
        }
    }
    // Closures at one volume give a slope that only their scatter decides.
    const Range pressures = extremesOf(multiple.pressures);
    if (multiple.pressures.size() >= 3 && pressures.low < 0.8 * pressures.high) {
        multiple.line = regress(multiple.pressures, multiple.volumes);
    }
    multiple.isAccepted = multiple.line && multiple.line->slope > 0 &&
                          multiple.line->rSquared >= thresholds[Threshold::MultipleR2] &&
                          static_cast<double>(multiple.pressures.size()) >= thresholds[Threshold::LeastMultiple];
    return multiple;
}

void settleResult(MechanicsReview& review, const Thresholds& thresholds)
{
    const double atEndInspiration = static_cast<double>(std::ranges::count_if(review.occlusions, [](const auto& entry) {
        return !entry.occlusion.fault && entry.occlusion.isAtEndInspiration;
    }));
    const double needed = thresholds[Threshold::LeastSingle];
    const std::optional<double> single = review.compliance.mean;
    if (single) {
        review.technique = OcclusionTechnique::Single;
        review.crs = single;
        review.rrs = review.resistance.mean;
        review.tauS = review.timeConstant.mean;
        review.supported = review.compliance.count >= needed;
    }
    if (!review.multiple.isAccepted || !review.multiple.line) {
        return;
    }
    const double slope = review.multiple.line->slope;
    review.techniquesDisagree = single && std::abs(*single / slope - 1) > 0.15;
    if (atEndInspiration >= needed) {
        return;
    }
    review.technique = OcclusionTechnique::Multiple;
    review.crs = slope;
    review.supported = true;
    // The expirations were then not passive, however straight.
    if (review.techniquesDisagree) {
        review.rrs.reset();
        review.tauS.reset();
    }
}

} // namespace

Statistics TidalReview::statisticsOf(TidalIndex index) const
{
    std::vector<double> values;
    for (const TidalRun& run : runs) {
        for (const TidalBreath& breath : run.breaths) {
            if (!breath.fault) {
                values.push_back(breath.valueOf(index));
            }
        }
    }
    return Statistics::of(std::move(values));
}

std::optional<std::pair<std::size_t, std::size_t>> TidalReview::typical() const
{
    std::vector<std::pair<TidalIndex, double>> medians;
    for (const TidalIndex index : {TidalIndex::Rate, TidalIndex::Volume, TidalIndex::TimeToPeak}) {
        medians.emplace_back(index, std::max(statisticsOf(index).median.value_or(1), 1e-6));
    }
    std::optional<std::pair<std::size_t, std::size_t>> nearest;
    double least = HUGE_VAL;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        for (std::size_t i = 0; i < runs[run].breaths.size(); ++i) {
            const TidalBreath& breath = runs[run].breaths[i];
            double distance = 0;
            for (const auto& [index, median] : medians) {
                distance += std::abs(breath.valueOf(index) / median - 1);
            }
            if (!breath.fault && distance < least) {
                least = distance;
                nearest = {run, i};
            }
        }
    }
    return nearest;
}

std::size_t MechanicsReview::typical() const
{
    const auto distance = [this](const Entry& entry) {
        const std::optional<double> value = entry.occlusion.compliance();
        return std::pair(!entry.occlusion.plateau, value ? std::abs(*value - compliance.mean.value_or(0)) : HUGE_VAL);
    };
    return static_cast<std::size_t>(std::ranges::min_element(occlusions, {}, distance) - occlusions.begin());
}

std::vector<TidalReview> reviewTidal(const Test& test)
{
    const Thresholds& thresholds = test.rintReading.thresholds;
    std::vector<TidalReview> reviews;
    for (const Stage stage : bothStages) {
        TidalReview review{.stage = stage, .trials = trialsWithRuns(test, stage)};
        for (const std::size_t trial : review.trials) {
            const TidalRun& run = review.runs.emplace_back(analyseTidal(test.trials[trial].mouth(), thresholds));
            review.total += static_cast<int>(run.breaths.size());
        }
        review.used = review.statisticsOf(TidalIndex::Rate).count;
        review.supported = review.used >= thresholds[Threshold::LeastBreaths];
        if (!review.trials.empty()) {
            reviews.push_back(std::move(review));
        }
    }
    return reviews;
}

std::vector<MechanicsReview> reviewMechanics(const Test& test)
{
    const Thresholds& thresholds = test.rintReading.thresholds;
    std::vector<MechanicsReview> reviews;
    for (const Stage stage : bothStages) {
        MechanicsReview review{.stage = stage, .trials = trialsWithRuns(test, stage)};
        for (const std::size_t trial : review.trials) {
            MechanicsRun run = analyseMechanics(test.trials[trial].mouth(), thresholds);
            for (PassiveOcclusion& occlusion : run.occlusions) {
                review.occlusions.push_back({review.runs.size(), std::move(occlusion)});
            }
            review.runs.push_back(std::move(run.mouth));
        }
        review.compliance = overOcclusions(review, &PassiveOcclusion::compliance);
        review.resistance = overOcclusions(review, &PassiveOcclusion::resistance);
        review.timeConstant = overOcclusions(review, &PassiveOcclusion::timeConstantS);
        review.multiple = multipleOf(review, thresholds);
        settleResult(review, thresholds);
        if (!review.trials.empty()) {
            reviews.push_back(std::move(review));
        }
    }
    return reviews;
}

} // namespace pulmo
