#include "core/kinds/ecg/EcgKind.h"

#include "core/ecg/Beats.h"
#include "core/kinds/Review.h"

namespace pulmo {

const std::vector<Parameter>& EcgKind::parameters() const
{
    static const std::vector<Parameter> all{{.key = std::string(heartRateKey),
                                             .label = QT_TRANSLATE_NOOP("Text", "Heart rate"),
                                             .unit = "/min",
                                             .ucum = "/min",
                                             .loinc = "8867-4",
                                             .decimals = 0,
                                             .plausible = {20, 300}}};
    return all;
}

void EcgKind::analyse(Review& review) const
{
    if (review.test.trials.empty()) {
        return;
    }
    const Ecg& ecg = review.test.ecg();
    review.ecg.beats = findBeats(ecg);
    review.ecg.heartRate = heartRate(review.ecg.beats, ecg.rateHz);
    review.ecg.features = featuresOf(ecg, review.ecg.beats);
}

Summary EcgKind::summarise(const Review& review) const
{
    Summary summary = summaryOfReportedValues(review.test);
    if (review.ecg.heartRate) {
        summary.stages.pre.best.set(heartRateKey, review.ecg.heartRate);
    }
    return summary;
}

} // namespace pulmo
