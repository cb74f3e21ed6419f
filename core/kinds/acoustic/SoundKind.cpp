#include "core/kinds/acoustic/SoundKind.h"

#include "core/formats/sound/SoundFile.h"
#include "core/kinds/Review.h"
#include "core/signal/Series.h"

namespace pulmo {

const std::vector<Parameter>& SoundKind::parameters() const
{
    static const std::vector<Parameter> all{{.key = std::string(soundRatioKey),
                                             .label = QT_TRANSLATE_NOOP("Text", "FEV1/FVC by sound"),
                                             .ucum = "1",
                                             .plausible = {0, 1},
                                             .prominence = Prominence::Research}};
    return all;
}

void SoundKind::analyse(Review& review) const
{
    AcousticReview& result = review.acoustic;
    std::vector<double> all;
    std::vector<double> faultless;
    for (const Trial& trial : review.test.trials) {
        const SoundAnalysis& analysis = result.trials.emplace_back(analyseSound(decodeSound(*trial.sound())));
        if (!analysis.ratio) {
            continue;
        }
        all.push_back(*analysis.ratio);
        if (analysis.faults.empty()) {
            faultless.push_back(*analysis.ratio);
        }
    }
    result.isFlagged = faultless.empty();
    if (!all.empty()) {
        result.ratio = median(result.isFlagged ? all : faultless);
    }
}

Summary SoundKind::summarise(const Review& review) const
{
    Summary summary;
    summary.stages.pre.best.set(soundRatioKey, review.acoustic.ratio);
    summary.stages.pre.supported = review.acoustic.ratio && !review.acoustic.isFlagged;
    return summary;
}

} // namespace pulmo
