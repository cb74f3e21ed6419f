#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

#include <map>

namespace pulmo {
namespace {

/// One sentence for each delay between the channels, and one for each other reason, with the occlusions that it befell.
QStringList withheldCautions(const InterrupterReview& review)
{
    QStringList lines;
    std::map<Withholding, QStringList> names;
    for (const OcclusionReview& occlusion : review.occlusions) {
        const Occlusion& analysis = occlusion.analysis;
        const bool isDuBois = analysis.model == LungModel::DuBois;
        // Slow samples cannot tell a delay from the ringing, and have a note of their own.
        const bool isSlow = analysis.transient && !analysis.transient->showsUpstroke();
        const Alignment alignment = isSlow ? Alignment::InStep : analysis.delay.alignment;
        if (!isDuBois && alignment != Alignment::InStep) {
            lines << Text::tr("Impedance and antiresonance are withheld: %1. The model's fit allows for that.")
                         .arg(describeDelay(analysis.delay));
        } else if (alignment == Alignment::Apart) {
            lines << Text::tr("Raw, Rrs, impedance and antiresonance are withheld: %1, which cannot be corrected. Rint "
                              "is timed on each signal separately.")
                         .arg(describeDelay(analysis.delay));
            if (analysis.fitOf(LungModel::OneCompartment) != nullptr) {
                lines << Text::tr("The simpler models allow for such a sensor. Choose one of them to have an Rrs.");
            }
        } else if (alignment == Alignment::Corrected) {
            lines << Text::tr("Impedance and antiresonance are withheld: %1. Raw and Rrs are corrected for that.")
                         .arg(describeDelay(analysis.delay));
        }
        std::optional<Withholding> fitWithheld = isDuBois ? analysis.fitWithheld : std::nullopt;
        if (const LungModelFit* fit = analysis.fitOf(analysis.model); fit != nullptr && !fit->resistance) {
            fitWithheld = Withholding::FarFromRint;
        }
        for (const std::optional<Withholding>& reason : {fitWithheld, analysis.impedanceWithheld}) {
            if (reason && *reason != Withholding::ChannelDelay && occlusion.isAccepted()) {
                names[*reason] << occlusionName(occlusion);
            }
        }
    }
    for (const auto& [reason, occlusions] : names) {
        lines << (reason == Withholding::NegativeResistance
                      ? Text::tr("Occlusion %1: the impedance is withheld, as %2.")
                      : Text::tr("Occlusion %1: Raw and Rrs are withheld, as %2."))
                     .arg(occlusions.join(", "), describeWithholding(reason, {}));
    }
    return lines;
}

/// `alignment` is missing for a run with no occlusion for Rint.
QStringList runCautions(const Trial& trial, const Run& run, std::optional<Alignment> alignment)
{
    const MouthSignals& mouth = *run.mouth;
    QStringList lines;
    std::size_t lost = 0;
    const std::vector<SampleSpan> gaps = mouth.gaps();
    for (const SampleSpan& gap : gaps) {
        lost += gap.size();
    }
    if (lost > 0) {
        lines << Text::tr("%1: gaps in the signals: %2, of %3 s in all. They are marked, and not filled in.")
                     .arg(trial.source, QString::number(gaps.size()), formatNumber(mouth.timeOf(lost), 3));
    }
    if (mouth.valve.empty() && lost > 0) {
        lines << Text::tr("An occlusion that starts in a gap cannot be found, and is not listed.");
    }
    if (!alignment) {
        return lines;
    }
    if (mouth.valve.empty()) {
        lines << Text::tr(
            "There is no valve channel, so the occlusions were found from the signals. Rint C counts from a "
            "command that is taken to come 8 ms before the flow stops.");
    }
    const bool isSlow = mouth.intervalS > longestUpstrokeIntervalS * 1.001;
    if (isSlow && mouth.intervalS <= longestRintIntervalS * 1.001) {
        lines << Text::tr("At %1 Hz there is no Rint B or D, DuBois fit or impedance, and the other values rest on few "
                          "samples.")
                     .arg(formatNumber(1 / mouth.intervalS, 0));
    }
    const bool isInStep = alignment == Alignment::InStep && !isSlow;
    if (isInStep && !mouth.flowLimits && !run.setup) {
        lines << Text::tr("The fit and the impedance hold only if this equipment delays pressure and flow alike.");
    }
    if (isInStep && reliableUpToHz(mouth.intervalS) < impedanceBandHz.high) {
        lines << Text::tr("At %1 Hz the impedance is reliable up to %2 Hz only.")
                     .arg(formatNumber(1 / mouth.intervalS, 0), formatNumber(reliableUpToHz(mouth.intervalS), 0));
    }
    if (run.setup && run.setup->settings.count > 1) {
        lines << Text::tr("Occlusions in one breath are not repeats: Rint falls as the breath goes on.");
    }
    return lines;
}

} // namespace

QStringList rintCautionsOf(const Review& review)
{
    const Test& test = review.test;
    QStringList lines;
    const auto add = [&](bool applies, const QString& sentence) { lines << (applies ? sentence : QString()); };
    QStringList poorFits;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const std::optional<ModelFit>& fit = occlusion.analysis.fit;
        const bool isDuBois = test.rintReading.model == LungModel::DuBois;
        add(fit && isDuBois && !test.body.heightCm,
            Text::tr("With no height, the fit assumes an adult of 175 cm. That makes a child's Raw too high."));
        if (fitsPoorly(occlusion.analysis, test.rintReading.model) && occlusion.isAccepted()) {
            poorFits << occlusionName(occlusion);
        }
    }
    add(!poorFits.isEmpty(),
        Text::tr("Occlusion %1: the model fits poorly, so Raw and Rrs are doubtful.").arg(poorFits.join(", ")));
    const bool isForRint = !hasOnlyHolds(review);
    if (isForRint) {
        lines << withheldCautions(review.interrupter);
    }
    for (const Stage stage : bothStages) {
        const RintStage part = review.interrupter.stages[stage].value_or(RintStage());
        add(part.inspiratory > 0 && part.inspiratory < part.accepted,
            Text::tr("Inspiratory and expiratory occlusions are averaged together."));
        const Range ages = test.rintReading.reference().ageYears;
        add(part.norm.norm && !test.ageYears && ages != plausibleAgeYears,
            Text::tr("With no age, the patient is taken by height for a child of %1 to %2 years.")
                .arg(decimal(ages.low), decimal(ages.high)));
        add(part.norm.norm && test.rintReading.reference().isOwn(), describeEquation(test.rintReading.reference()));
        add(part.statistics[Quantity::RintA].variation > 0.2,
            Text::tr("Rint A varies by more than 20 % between occlusions."));
        add(part.rintA && !Range{0.05, 6}.contains(*part.rintA),
            Text::tr("This resistance is not plausible. Check the units and the calibration."));
    }
    Range scales{HUGE_VAL, 0};
    for (const Trial& trial : test.trials) {
        const Calibration calibration =
            trial.run() && trial.run()->setup ? trial.run()->setup->calibration : Calibration();
        const double scale = calibration.pressure.gain / calibration.flow.gain;
        scales = {std::min(scales.low, scale), std::max(scales.high, scale)};
    }
    add(scales.high > 1.02 * scales.low,
        Text::tr("The calibration changed between the runs, which alone moves Rint by %1 %.")
            .arg(formatNumber(100 * (scales.high / scales.low - 1), 0)));
    // Wider than any growth chart, so only a slip falls outside.
    const double years = test.ageYears.value_or(plausibleAgeYears.high);
    add(years < 14 && test.body.heightCm && !Range{62 + 4 * years, 95 + 7.5 * years}.contains(*test.body.heightCm),
        Text::tr("This height is not plausible at this age. Check both."));
    std::vector<std::optional<Alignment>> alignments(test.trials.size());
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        if (isForRint) {
            alignments[occlusion.trial] = occlusion.analysis.delay.alignment;
        }
    }
    for (std::size_t i = 0; i < test.trials.size(); ++i) {
        const Trial& trial = test.trials[i];
        add(std::ranges::count(test.trials, trial.mouth(), &Trial::mouth) > 1,
            Text::tr("The same recording is given more than once, which makes the test look repeatable."));
        lines << (trial.run() ? runCautions(trial, *trial.run(), alignments[i]) : QStringList());
    }
    lines.removeAll(QString());
    lines.removeDuplicates();
    return lines;
}

} // namespace pulmo
