#include "reports/wording/lungs/LungCautions.h"

#include "core/kinds/lungs/LungKinds.h"
#include "core/kinds/lungs/VisitPatterns.h"
#include "reports/wording/Names.h"
#include "reports/wording/lungs/LungSentences.h"

namespace pulmo {
namespace {

std::optional<double> largestVitalCapacity(const VisitPatterns& patterns)
{
    std::optional<double> largest;
    for (const std::optional<PatternSource>* source : {&patterns.spirometry, &patterns.volumes}) {
        if (*source) {
            largest = std::max({largest, (*source)->values()[Index::Vc], (*source)->values()[Index::Fvc]});
        }
    }
    return largest;
}

/// The standard of 2017 gives grade A from 90 % of VC, and B from 85 %.
QString inspirationCaution(const Values& values, const VisitPatterns& patterns)
{
    const std::optional<double> inspired = values[LungIndex::Vi];
    const std::optional<double> capacity = largestVitalCapacity(patterns);
    if (!inspired || !capacity || *inspired >= 0.85 * *capacity) {
        return {};
    }
    return Text::tr("The inspired volume was only %1 % of the visit's largest vital capacity, so VA and the transfer "
                    "factor may be too low.")
        .arg(formatNumber(std::floor(100 * *inspired / *capacity), 0));
}

QString alveolarVolumeCaution(const VisitPatterns& patterns)
{
    if (!patterns.transfer || !patterns.volumes) {
        return {};
    }
    const std::optional<double> va = patterns.transfer->values()[LungIndex::Va];
    const std::optional<double> tlc = patterns.volumes->values()[LungIndex::Tlc];
    if (!va || !tlc || *va <= 1.05 * *tlc) {
        return {};
    }
    return Text::tr("VA (%1 L) is larger than TLC (%2 L), which cannot be. Check both tests.")
        .arg(formatNumber(va, 2), formatNumber(tlc, 2));
}

} // namespace

QStringList volumesCautionsOf(const Review& review)
{
    const VisitPatterns patterns = patternsAround(review);
    const Summary summary = review.summary();
    QStringList lines;
    for (const Stage stage : bothStages) {
        lines << contradictionsInVolumes(summary.stages[stage].best);
    }
    const std::optional<double> tlc = patterns.volumes ? patterns.volumes->values()[LungIndex::Tlc] : std::nullopt;
    const std::optional<double> fvc = patterns.spirometry ? patterns.spirometry->values()[Index::Fvc] : std::nullopt;
    if (tlc && fvc >= tlc) {
        lines << Text::tr("FVC (%1 L) is not smaller than TLC (%2 L), which cannot be. Check both tests.")
                     .arg(formatNumber(fvc, 2), formatNumber(tlc, 2));
    }
    lines << alveolarVolumeCaution(patterns);
    lines.removeAll(QString());
    lines.removeDuplicates();
    return lines;
}

QStringList transferCautionsOf(const Review& review)
{
    const VisitPatterns patterns = patternsAround(review);
    const Summary summary = review.summary();
    QStringList lines{unitsCaution(patterns), alveolarVolumeCaution(patterns)};
    for (const Stage stage : bothStages) {
        const Values& values = summary.stages[stage].best;
        lines << contradictionsInTransfer(values, review.test.units) << inspirationCaution(values, patterns);
    }
    lines.removeAll(QString());
    lines.removeDuplicates();
    return lines;
}

} // namespace pulmo
