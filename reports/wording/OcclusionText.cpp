#include "reports/wording/OcclusionText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"
#include "reports/wording/Names.h"

#include <map>

namespace pulmo {
namespace {

/// The name at the value's position in its enum.
template <typename Enum>
QString pick(Enum value, const QStringList& names)
{
    return names.at(static_cast<qsizetype>(value));
}

QString withUnit(std::optional<double> resistance)
{
    return QString("%1 %2").arg(formatNumber(resistance, 2), resistanceUnit);
}

QString describeRejection(Rejection rejection)
{
    return pick(rejection, {Text::tr("sampled below 100 Hz, too slowly for Rint"),
                            Text::tr("the recording starts or ends too near it"), Text::tr("samples were lost"),
                            Text::tr("a signal is clipped"), Text::tr("too short: Rint needs the valve shut for 75 ms"),
                            Text::tr("too little flow before it"),
                            Text::tr("the flow did not stop: the valve leaks, or the sensor is not zeroed"),
                            Text::tr("the pressure is flat or falling: the lips parted or the glottis closed"),
                            Text::tr("the flow did not resume: the glottis closed or the breath ended"),
                            Text::tr("a signal is unsteady: voice, cough, movement, a spike or noise")});
}

QString describeResponse(const RintResponse& response)
{
    const QString change =
        (response.fall >= 0 ? Text::tr("After the bronchodilator, Rint A fell by %1 (%2 %).")
                            : Text::tr("After the bronchodilator, Rint A rose by %1 (%2 %)."))
            .arg(withUnit(std::abs(response.fall)), formatNumber(std::abs(response.percentOfPre), 0));
    const QString limit = Text::tr("a fall of 0.26 %1 or of 1.25 z").arg(resistanceUnit);
    if (!response.significant) {
        return change + ' ' + Text::tr("There is no limit to judge that by without a child's reference value.");
    }
    const QString verdict = *response.significant ? Text::tr("That is a significant response: the limit is %1.")
                                                  : Text::tr("That is no significant response: the limit is %1.");
    return change + ' ' + verdict.arg(limit);
}

/// With %1 for the z-score.
QString rintVerdictForm(double z)
{
    if (z > -lowerLimitZ) {
        return Text::tr("Rint A is above the upper limit of normal (z\u00a0=\u00a0%1).");
    }
    if (z < -3) {
        return Text::tr("Rint A is far below the predicted value (z\u00a0=\u00a0%1), as with a leak at the lips.");
    }
    return Text::tr("Rint A is not raised (z\u00a0=\u00a0%1).");
}

QString describeStage(const Review& review, const RintStage& stage)
{
    const RintReading& reading = review.test.rintReading;
    if (!stage.headline) {
        if (stage.total == 0) {
            return Text::tr("No result: the recording holds no occlusion.");
        }
        if (stage.accepted == 0) {
            return Text::tr("No result: no occlusion was accepted, of %1.").arg(stage.total);
        }
        return Text::tr("No result: no accepted occlusion has a value of %1.").arg(nameOf(reading.headline));
    }
    const std::optional<double> deviation = stage.statistics[reading.headline].deviation;
    const QString value = reading.average == Average::Mean && deviation
                              ? QString("%1 (SD %2)").arg(withUnit(stage.headline), formatNumber(deviation, 3))
                              : withUnit(stage.headline);
    QStringList sentences{Text::tr("%1 is %2, from %3 of %4 occlusions.")
                              .arg(headlineName(reading), value)
                              .arg(stage.statistics[reading.headline].count)
                              .arg(stage.total)};
    if (const std::optional<double> z = stage.norm.zScore(stage.rintA)) {
        sentences << rintVerdictForm(*z).arg(formatSigned(z, 2));
    }
    if (!stage.supported) {
        sentences << Text::tr("Fewer than %1 were accepted, so read it with caution.").arg(reading.leastKept);
    }
    return sentences.join(' ');
}

/// As a clause.
QString describeDelay(const ChannelDelay& delay)
{
    const QString milliseconds = formatNumber(1000 * std::abs(delay.delayS), std::abs(delay.delayS) < 0.003 ? 1 : 0);
    return (delay.delayS > 0 ? Text::tr("the pressure lags the flow by about %1 ms")
                             : Text::tr("the flow lags the pressure by about %1 ms"))
        .arg(milliseconds);
}

QString describeWithholding(Withholding reason, const ChannelDelay& delay)
{
    return pick(reason, {describeDelay(delay), Text::tr("the model fits poorly"), Text::tr("the fit contradicts Rint"),
                         Text::tr("a resistance came out negative")});
}

/// One sentence for each delay between the channels, and one for each other reason, with the occlusions that it befell.
QStringList withheldCautions(const InterrupterReview& review)
{
    QStringList lines;
    std::map<Withholding, QStringList> names;
    for (const OcclusionReview& occlusion : review.occlusions) {
        const Occlusion& analysis = occlusion.analysis;
        if (analysis.delay.alignment == Alignment::Apart) {
            lines << Text::tr("Raw, Rrs, impedance and antiresonance are withheld: %1, which cannot be corrected. Rint "
                              "is timed on each signal separately.")
                         .arg(describeDelay(analysis.delay));
        } else if (analysis.delay.alignment == Alignment::Corrected) {
            lines << Text::tr("Impedance and antiresonance are withheld: %1. Raw and Rrs are corrected for that.")
                         .arg(describeDelay(analysis.delay));
        }
        for (const std::optional<Withholding>& reason : {analysis.fitWithheld, analysis.impedanceWithheld}) {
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

QStringList runCautions(const Trial& trial, const Run& run, Alignment alignment)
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
    if (mouth.valve.empty()) {
        lines << Text::tr(
            "There is no valve channel, so the occlusions were found from the signals. Rint C counts from a "
            "command that is taken to come 8 ms before the flow stops.");
    }
    if (mouth.valve.empty() && lost > 0) {
        lines << Text::tr("An occlusion that starts in a gap cannot be found, and is not listed.");
    }
    const bool isInStep = alignment == Alignment::InStep;
    if (isInStep && !mouth.flowLimits && !run.setup) {
        lines << Text::tr("The fit and the impedance hold only if this equipment delays pressure and flow alike.");
    }
    if (isInStep && reliableUpToHz(mouth.intervalS) < impedanceBandHz.high &&
        mouth.intervalS <= longestUpstrokeIntervalS) {
        lines << Text::tr("At %1 Hz the impedance is reliable up to %2 Hz only.")
                     .arg(formatNumber(1 / mouth.intervalS, 0), formatNumber(reliableUpToHz(mouth.intervalS), 0));
    }
    if (run.setup && run.setup->settings.count > 1) {
        lines << Text::tr("Occlusions in one breath are not repeats: Rint falls as the breath goes on.");
    }
    return lines;
}

QString describeOccludedBreaths(const OcclusionSettings& settings)
{
    if (settings.trigger == TriggerMode::Manual) {
        return {};
    }
    if (settings.breaths == 1) {
        return Text::tr("breath %1").arg(settings.firstBreath);
    }
    return Text::tr("%1 breaths from breath %2").arg(settings.breaths).arg(settings.firstBreath);
}

} // namespace

QString nameOf(Quantity quantity)
{
    return parameterOf(quantity).name();
}

QString nameOf(Average average)
{
    return pick(average, {Text::tr("Median"), Text::tr("Mean")});
}

QString nameOf(BreathPhase phase)
{
    return pick(phase, {Text::tr("Expiration"), Text::tr("Inspiration")});
}

QString nameOf(TriggerMode mode)
{
    return pick(mode, {Text::tr("Peak flow"), Text::tr("Flow"), Text::tr("Time"), Text::tr("Manual")});
}

QString nameOf(Condition condition)
{
    return pick(condition,
                {Text::tr("Healthy"), Text::tr("Narrowed"), Text::tr("Narrowed in the periphery"), Text::tr("Stiff")});
}

QString nameOf(Artefact artefact)
{
    return pick(artefact, {Text::tr("None"), Text::tr("The valve leaks"), Text::tr("The lips part"),
                           Text::tr("The glottis closes"), Text::tr("Voice"), Text::tr("Cough")});
}

QString unitName(Quantity quantity)
{
    return parameterOf(quantity).unit;
}

QString formatValue(Quantity quantity, std::optional<double> value)
{
    return formatNumber(value, isResistance(quantity) ? 3 : parameterOf(quantity).decimals);
}

QString occlusionName(const OcclusionReview& occlusion)
{
    return (occlusion.stage == Stage::Post ? Text::tr("Post %1") : "%1").arg(occlusion.number);
}

QString rejectionOf(const Occlusion& occlusion)
{
    QStringList reasons;
    for (const Rejection rejection : occlusion.rejections) {
        reasons << describeRejection(rejection);
    }
    return reasons.join("; ");
}

QString describeVerdict(const OcclusionReview& occlusion)
{
    const QString rules = rejectionOf(occlusion.analysis);
    if (!occlusion.override || occlusion.override->accepted != occlusion.isAccepted()) {
        return rules.isEmpty() ? Text::tr("Accepted") : Text::tr("Rejected: %1").arg(rules);
    }
    const QString verdict =
        (occlusion.isAccepted() ? Text::tr("Accepted by the operator (%1)") : Text::tr("Rejected by the operator (%1)"))
            .arg(occlusion.override->reason);
    return occlusion.isAccepted() && !rules.isEmpty() ? Text::tr("%1, though %2").arg(verdict, rules) : verdict;
}

QString briefVerdict(const OcclusionReview& occlusion)
{
    if (occlusion.override && occlusion.override->accepted == occlusion.isAccepted()) {
        return occlusion.isAccepted() ? Text::tr("Kept by hand") : Text::tr("✕ By hand");
    }
    return occlusion.isAccepted()
               ? Text::tr("Accepted")
               : "✕ " + pick(occlusion.analysis.rejections.front(),
                             {Text::tr("Low rate"), Text::tr("Cut off"), Text::tr("Lost samples"), Text::tr("Clipped"),
                              Text::tr("Too short"), Text::tr("Little flow"), Text::tr("Valve leak"),
                              Text::tr("No rise"), Text::tr("No flow after"), Text::tr("Unsteady")});
}

QString whyNoRint(const Occlusion& occlusion)
{
    return Text::tr("No Rint:\n%1.").arg(rejectionOf(occlusion));
}

QString whyNoFit(const Occlusion& occlusion)
{
    if (occlusion.fitWithheld) {
        return Text::tr("The fit is withheld:\n%1.").arg(describeWithholding(*occlusion.fitWithheld, occlusion.delay));
    }
    return occlusion.rint ? Text::tr("No fit: it needs 80 ms of free breathing\nbefore the closure, and must converge.")
                          : Text::tr("No fit: it starts from Rint B,\nwhich this occlusion lacks.");
}

QString whyNoImpedance(const Occlusion& occlusion)
{
    if (occlusion.impedanceWithheld) {
        return Text::tr("The impedance is withheld:\n%1.")
            .arg(describeWithholding(*occlusion.impedanceWithheld, occlusion.delay));
    }
    return occlusion.rint || occlusion.rejections == std::vector{Rejection::TooShort}
               ? Text::tr("No impedance: it needs 30 ms before\nand 60 ms after the valve shuts.")
               : Text::tr("No impedance:\n%1.").arg(rejectionOf(occlusion));
}

QString describeValveLag(const Review& review)
{
    std::vector<double> lagsS;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const ClosureTiming& timing = occlusion.analysis.timing;
        const bool hasCommand = !review.mouthOf(occlusion).valve.empty();
        if (hasCommand && timing.closingLagS && timing.flow.first != occlusion.analysis.closure.first) {
            lagsS.push_back(*timing.closingLagS);
        }
    }
    if (lagsS.empty()) {
        return {};
    }
    const double lagS = middleOf(lagsS);
    return (lagS >= 0
                ? Text::tr("The flow stops %1 ms after the valve's signal, so all times, that of C too, count from "
                           "the closure that the signals show.")
                : Text::tr("The flow stops %1 ms before the valve's signal, so all times, that of C too, count from "
                           "the closure that the signals show."))
        .arg(formatNumber(1000 * std::abs(lagS), 0));
}

QString describeAntiresonances(const Occlusion& occlusion)
{
    QStringList peaks;
    for (const auto& [frequencyHz, amplitude, reliable] : occlusion.antiresonances) {
        peaks << QString("%1 Hz, %2 %3%4")
                     .arg(formatNumber(frequencyHz, 0), formatNumber(amplitude, 1), resistanceUnit,
                          reliable ? QString() : Text::tr(" (above the reliable band, by the model alone)"));
    }
    return peaks.isEmpty() ? Text::tr("No antiresonance can be given.")
                           : Text::tr("Antiresonance: %1.").arg(peaks.join("; "));
}

QString describeSettings(const OcclusionSettings& settings)
{
    const QString phase = nameOf(settings.phase).toLower();
    const QString trigger =
        pick(settings.trigger,
             {Text::tr("at peak flow in %1").arg(phase),
              Text::tr("at %1 L/s in %2").arg(formatNumber(settings.triggerFlow, 2), phase),
              Text::tr("%1 ms into %2").arg(QString::number(settings.triggerDelayMs), phase), Text::tr("by hand")});
    const QString closures =
        settings.count == 1
            ? QString("%1 ms").arg(settings.closureMs)
            : Text::tr("%1 × %2 ms, %3 ms apart,").arg(settings.count).arg(settings.closureMs).arg(settings.gapMs);
    const QString breaths = describeOccludedBreaths(settings);
    return joinPresent(
        {closures + ' ' + trigger, breaths, Text::tr("sampled every %1 ms").arg(decimal(settings.intervalUs / 1000.0))},
        "; ");
}

QStringList forecastOf(const OcclusionSettings& settings)
{
    const int neededMs = 85 + (settings.intervalUs + 999) / 1000;
    QStringList lines;
    for (const Limitation limitation : limitationsOf(settings)) {
        lines << pick(
            limitation,
            {Text::tr("No Rint, fit or impedance: they need a sample time of 5 ms or less."),
             Text::tr("No Rint or fit: they need a closure of about %1 ms.").arg(neededMs),
             Text::tr("No Rint, fit or impedance: impedance needs a closure of about %1 ms, and the rest %2 ms.")
                 .arg(neededMs - 15)
                 .arg(neededMs),
             Text::tr("Only the first closure of a breath gets a fit: the others need to be 80 ms apart."),
             Text::tr("No antiresonance: it needs a sample time of 2 ms or less."),
             Text::tr("Impedance is reliable up to %1 Hz only.")
                 .arg(formatNumber(reliableUpToHz(settings.intervalS()), 0)),
             Text::tr("No reference values in inspiration.")});
    }
    if (settings.count > 2) {
        lines << Text::tr("Several closures last 100 ms at most. Those that come as the breath ends are rejected.");
    }
    return lines;
}

QString describeRun(const Trial& trial)
{
    const Run& run = trial.as<Run>();
    const QString length =
        Text::tr("%1 s at %2 Hz.")
            .arg(formatNumber(run.mouth->timeOf(run.mouth->size()), 1), formatNumber(1 / run.mouth->intervalS, 0));
    const QString source =
        joinPresent({trial.stage == Stage::Post ? nameOf(Stage::Post) : QString(), trial.source}, ", ");
    if (!run.setup) {
        return joinPresent({source, length}, ": ");
    }
    const auto& [settings, preset, calibration, firings] = *run.setup;
    QStringList sentences{length, (preset.isEmpty() ? describeSettings(settings)
                                                    : QString("%1 (%2)").arg(describeSettings(settings), preset)) +
                                      '.'};
    if (!firings.empty()) {
        sentences << Text::tr("The trigger's delay was %1 ms at most.")
                         .arg(formatNumber(1000 * std::ranges::max(firings, {}, &Firing::delayS).delayS, 1));
    }
    if (calibration != Calibration()) {
        sentences << Text::tr("Pressure zero %1 kPa, gain %3; flow zero %2 L/s, gain %4.")
                         .arg(formatSigned(calibration.pressure.zero, 3), formatSigned(calibration.flow.zero, 3),
                              formatNumber(calibration.pressure.gain, 3), formatNumber(calibration.flow.gain, 3));
    }
    return joinPresent({source, sentences.join(' ')}, ": ");
}

QString headlineName(const RintReading& reading)
{
    return QString("%1 %2").arg(nameOf(reading.average), nameOf(reading.headline));
}

QString describeGap(RintGap gap)
{
    return pick(gap, {{},
                      Text::tr("the height is not known"),
                      Text::tr("the age is not known"),
                      Text::tr("they are for children of 3 to 13 years"),
                      Text::tr("they are for expiratory occlusions only"),
                      Text::tr("they are not for this height"),
                      Text::tr("the sex is not known"),
                      Text::tr("the equation gives no plausible value for this person")});
}

QStringList rintInterpretationOf(const Review& review)
{
    const InterrupterReview& whole = review.interrupter;
    QStringList lines;
    for (const Stage stage : bothStages) {
        if (const std::optional<RintStage>& part = whole.stages[stage]) {
            lines << joinPresent({whole.stages.post ? nameOf(stage) : QString(), describeStage(review, *part)}, ": ");
        }
    }
    if (whole.response) {
        const bool isFirm =
            whole.stages.pre.value_or(RintStage()).supported && whole.stages.post.value_or(RintStage()).supported;
        lines << joinPresent({describeResponse(*whole.response),
                              isFirm ? QString() : Text::tr("It rests on too few occlusions to be sure.")},
                             " ");
    } else if (whole.stages.pre && whole.stages.post && whole.stages.pre->rintA && whole.stages.post->rintA) {
        lines << Text::tr("The two stages are not wholly from the same phase of the breath, and are not compared.");
    }
    const RintNorm norm = whole.stages[whole.firstStage()].value_or(RintStage()).norm;
    lines << (norm.norm ? Text::tr("Predicted Rint A is %1 and its upper limit of normal %2 (Merkus et al., 2002).")
                              .arg(formatNumber(norm.norm->predicted, 2), withUnit(norm.upperLimit()))
                        : Text::tr("There are no reference values: %1.").arg(describeGap(norm.gap)));
    return lines;
}

QStringList rintCautionsOf(const Review& review)
{
    const Test& test = review.test;
    QStringList lines;
    const auto add = [&](bool applies, const QString& sentence) { lines << (applies ? sentence : QString()); };
    QStringList poorFits;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const std::optional<ModelFit>& fit = occlusion.analysis.fit;
        add(fit && !test.body.heightCm,
            Text::tr("With no height, the fit assumes an adult of 175 cm. That makes a child's Raw too high."));
        if (fit && fit->isPoor() && occlusion.isAccepted()) {
            poorFits << occlusionName(occlusion);
        }
    }
    add(!poorFits.isEmpty(),
        Text::tr("Occlusion %1: the model fits poorly, so Raw and Rrs are doubtful.").arg(poorFits.join(", ")));
    lines << withheldCautions(review.interrupter);
    for (const Stage stage : bothStages) {
        const RintStage part = review.interrupter.stages[stage].value_or(RintStage());
        add(part.inspiratory > 0 && part.inspiratory < part.accepted,
            Text::tr("Inspiratory and expiratory occlusions are averaged together."));
        add(part.norm.norm && !test.ageYears,
            Text::tr("With no age, the subject is taken by height for a child of 3 to 13 years."));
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
    std::vector<Alignment> alignments(test.trials.size(), Alignment::InStep);
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        alignments[occlusion.trial] = occlusion.analysis.delay.alignment;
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

QString describeOcclusionCounts(const Summary& summary)
{
    const auto& [pre, post] = summary.stages;
    return Text::tr("%1 of %2")
        .arg(pre.occlusions.accepted + post.occlusions.accepted)
        .arg(pre.occlusions.total + post.occlusions.total);
}

} // namespace pulmo
