#include "reports/wording/occlusion/BreathingText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

#include <map>

namespace pulmo {
namespace {

QString ofStage(Stage stage, std::size_t stageCount, const QString& sentence)
{
    return joinPresent({stageCount > 1 || stage == Stage::Post ? nameOf(stage) : QString(), sentence}, ": ");
}

QString describeTidal(const TidalReview& stage, const Thresholds& thresholds)
{
    if (stage.total == 0) {
        return Text::tr("No result: the recording holds no whole breath.");
    }
    if (stage.used == 0) {
        return Text::tr("No result: every breath is occluded or has lost samples.");
    }
    const auto median = [&](TidalIndex index) { return formatTidal(index, stage.statisticsOf(index).median); };
    const QString result =
        Text::tr("The rate is %1 a minute, the tidal volume %2 L and tPTEF/tE %3, as medians of %4 of %5 breaths.")
            .arg(median(TidalIndex::Rate), median(TidalIndex::Volume), median(TidalIndex::TimeToPeak))
            .arg(stage.used)
            .arg(stage.total);
    if (stage.supported) {
        return result;
    }
    return result + ' ' +
           Text::tr("That is fewer than %1, so read it with caution.")
               .arg(decimal(thresholds[Threshold::LeastBreaths]));
}

QString formatCompliance(std::optional<double> litresPerKpa)
{
    return litresPerKpa ? formatNumber(1000 * *litresPerKpa, *litresPerKpa < 0.1 ? 1 : 0) + " mL/kPa" : QString();
}

QString describeSingle(const MechanicsReview& stage)
{
    if (stage.compliance.count == 0) {
        return {};
    }
    return Text::tr(
               "By single occlusion, Crs is %1, Rrs %2 and the time constant %3 s, as means of %4 of %5 occlusions.")
        .arg(formatCompliance(stage.compliance.mean), formatResistance(stage.resistance.mean),
             formatNumber(stage.timeConstant.mean, 2))
        .arg(stage.compliance.count)
        .arg(stage.occlusions.size());
}

QString describeMultiple(const MechanicsReview::Multiple& multiple, const Thresholds& thresholds)
{
    if (!multiple.line) {
        return {};
    }
    const QString points = QString::number(multiple.pressures.size());
    const QString rSquared = formatNumber(multiple.line->rSquared, 3);
    if (multiple.isAccepted) {
        return Text::tr("By multiple occlusion, Crs is %1 (n\u00a0=\u00a0%2, r²\u00a0=\u00a0%3).")
            .arg(formatCompliance(multiple.line->slope), points, rSquared);
    }
    return Text::tr("Multiple occlusion gives no Crs: it needs %1 plateaus on a rising line with r² of %2 or more, and "
                    "has %3 with %4.")
        .arg(decimal(thresholds[Threshold::LeastMultiple]), decimal(thresholds[Threshold::MultipleR2]), points,
             rSquared);
}

QString describeMechanics(const MechanicsReview& stage, const Thresholds& thresholds)
{
    if (stage.occlusions.empty()) {
        return whyNoMechanics();
    }
    const QString multiple = describeMultiple(stage.multiple, thresholds);
    if (!stage.technique) {
        return joinPresent(
            {Text::tr("No result: no occlusion was accepted, of %1.").arg(stage.occlusions.size()), multiple}, " ");
    }
    if (stage.technique == OcclusionTechnique::Multiple) {
        return joinPresent({multiple, stage.techniquesDisagree ? QString() : describeSingle(stage)}, " ");
    }
    const QString tooFew = Text::tr("Fewer than %1 were accepted, so read it with caution.")
                               .arg(decimal(thresholds[Threshold::LeastSingle]));
    return joinPresent({describeSingle(stage), stage.supported ? QString() : tooFew, multiple}, " ");
}

} // namespace

QString nameOf(TidalIndex index)
{
    return textAt(index, {Text::tr("Rate (1/min)"), "VT (L)", Text::tr("Ventilation (L/min)"), "tI (s)", "tE (s)",
                          "tI/ttot", "VT/tI (L/s)", "PTIF (L/s)", "PTEF (L/s)", "tPTEF/tE", "VPTEF/VE",
                          Text::tr("In, as recorded (L)"), Text::tr("Out, as recorded (L)")});
}

QString formatTidal(TidalIndex index, std::optional<double> value)
{
    switch (index) {
    case TidalIndex::Rate:
        return formatNumber(value, 1);
    case TidalIndex::Ventilation:
    case TidalIndex::InspiratoryTime:
    case TidalIndex::ExpiratoryTime:
        return formatNumber(value, 2);
    default:
        return formatNumber(value, 3);
    }
}

QString nameOf(BreathFault fault)
{
    return textAt(fault, {Text::tr("Occluded"), Text::tr("Lost samples")});
}

QString tidalKey()
{
    return Text::tr("VT: tidal volume, without drift. PTIF, PTEF: peak tidal flow in and out. tPTEF/tE and VPTEF/VE: "
                    "the shares of expiratory time and volume before that peak. Volumes are not corrected to BTPS.");
}

QStringList tidalResultOf(const Test& test, const std::vector<TidalReview>& stages)
{
    QStringList lines;
    for (const TidalReview& stage : stages) {
        lines << ofStage(stage.stage, stages.size(), describeTidal(stage, test.rintReading.thresholds));
    }
    return lines;
}

QStringList tidalCautionsOf(const std::vector<TidalReview>& stages)
{
    QStringList lines;
    for (const TidalReview& stage : stages) {
        if (stage.used == 0) {
            continue;
        }
        const TidalRun& worst = *std::ranges::max_element(stage.runs, {}, &TidalRun::driftShare);
        const QString drift =
            Text::tr(
                "The volumes in and out differ by %1 % of the tidal volume, as with a leak or a flow offset of %2 L/s.")
                .arg(formatNumber(100 * worst.driftShare, 0), formatNumber(std::abs(worst.offset), 3));
        if (!worst.isFlowZeroed) {
            lines << drift + ' ' +
                         Text::tr("That is too much to correct the flow by, so times and peak flows are as recorded, "
                                  "and the tidal volume is uncertain.");
        } else if (worst.driftShare > 0.1) {
            lines << drift + ' ' + Text::tr("It was taken off the flow.");
        }
        if (std::ranges::any_of(stage.runs, &TidalRun::includesPauses)) {
            lines << Text::tr("Every breath has an inspiratory pause, which counts towards tI.");
        }
        const Statistics volume = stage.statisticsOf(TidalIndex::Volume);
        if (volume.variation > 0.25 || stage.statisticsOf(TidalIndex::Rate).variation > 0.25) {
            lines << Text::tr("The breathing is irregular: its rate or depth varies by more than 25 %.");
        }
        if (!Range{0.002, 4}.contains(volume.median.value_or(0))) {
            lines << Text::tr("This tidal volume is not plausible. Check the unit of flow.");
        }
    }
    lines.removeDuplicates();
    return lines;
}

QString holdName(const MechanicsReview& stage, std::size_t position)
{
    return (stage.stage == Stage::Post ? Text::tr("Post %1") : "%1").arg(position + 1);
}

QString describeFault(HoldFault fault)
{
    return textAt(
        fault,
        {Text::tr("samples were lost"), Text::tr("too little expiration follows the release"),
         Text::tr("the pressure shows no elastic recoil"),
         Text::tr("the pressure has no plateau, so the patient was not relaxed"),
         Text::tr("the pressure keeps falling, as with a leak or an inspiratory effort"),
         Text::tr(
             "the flow-volume curve is not straight, so the expiration was not passive, or the lungs empty unevenly"),
         Text::tr("the apparatus accounts for all of the resistance")});
}

QString briefVerdict(const PassiveOcclusion& occlusion)
{
    if (!occlusion.fault) {
        return Text::tr("Accepted");
    }
    if (occlusion.plateau) {
        return Text::tr("Plateau only");
    }
    return "✕ " + textAt(*occlusion.fault, {Text::tr("Lost samples"),
                                            Text::tr("No expiration"),
                                            Text::tr("No recoil"),
                                            Text::tr("No plateau"),
                                            Text::tr("Pressure falls"),
                                            {},
                                            {}});
}

QString mechanicsKey()
{
    return Text::tr(
        "P: the plateau, above the pressure at rest. V: the volume out to where the flow-volume line reaches "
        "zero flow. Crs = V / P, in mL/kPa. Rrs = τ / Crs less the apparatus, in kPa·s/L. Both need a "
        "relaxed subject.");
}

QString whyNoMechanics()
{
    return Text::tr("There are no passive mechanics: they need an occlusion of 200 ms or more, with a plateau of "
                    "pressure, and none was found.");
}

QStringList mechanicsResultOf(const Test& test, const std::vector<MechanicsReview>& stages)
{
    QStringList lines;
    for (const MechanicsReview& stage : stages) {
        lines << ofStage(stage.stage, stages.size(), describeMechanics(stage, test.rintReading.thresholds));
    }
    return lines;
}

QStringList mechanicsCautionsOf(const Test& test, const std::vector<MechanicsReview>& stages)
{
    const Thresholds& thresholds = test.rintReading.thresholds;
    constexpr double timingErrorS = 0.04;
    const Range usualS{thresholds.seconds(Threshold::ShortestHoldMs) - timingErrorS,
                       thresholds.seconds(Threshold::LongestHoldMs) + timingErrorS};
    QStringList lines;
    QStringList unusual;
    std::map<HoldFault, QStringList> faulty;
    for (const MechanicsReview& stage : stages) {
        for (std::size_t i = 0; i < stage.occlusions.size(); ++i) {
            const PassiveOcclusion& occlusion = stage.occlusions[i].occlusion;
            if (occlusion.fault) {
                faulty[*occlusion.fault] << holdName(stage, i);
            }
            if (occlusion.plateau && !usualS.contains(occlusion.hold.durationS)) {
                unusual << holdName(stage, i);
            }
        }
        if (stage.techniquesDisagree) {
            lines << Text::tr("Crs by single and by multiple occlusion differ by more than 15 %. The patient may not "
                              "have been relaxed.");
        }
        if (stage.compliance.variation > 0.1) {
            lines << Text::tr("Crs varies by more than 10 % between occlusions.");
        }
        // The valve opens somewhere between two samples, and half of that interval's flow is in doubt.
        const auto isTooSlow = [&](const MouthSignals& run) {
            return stage.tauS && run.intervalS / 2 > 0.04 * *stage.tauS;
        };
        if (std::ranges::any_of(stage.runs, isTooSlow)) {
            lines << Text::tr(
                "The sampling is slow for so short a time constant, so Crs and Rrs may be off by 5 % or more.");
        }
        if (stage.crs && !Range{0.002, 3}.contains(*stage.crs)) {
            lines << Text::tr("This compliance is not plausible. Check the units and the calibration.");
        }
    }
    for (const auto& [fault, names] : faulty) {
        lines << Text::tr("Occlusion %1: %2.").arg(names.join(", "), describeFault(fault));
    }
    if (!unusual.isEmpty()) {
        lines << Text::tr("Occlusion %1: not within %2 to %3 ms long, and used for its steady plateau.")
                     .arg(unusual.join(", "), decimal(thresholds[Threshold::ShortestHoldMs]),
                          decimal(thresholds[Threshold::LongestHoldMs]));
    }
    lines.removeDuplicates();
    return lines;
}

} // namespace pulmo
