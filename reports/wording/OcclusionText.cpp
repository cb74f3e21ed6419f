#include "reports/wording/OcclusionText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"
#include "reports/wording/Names.h"

namespace pulmo {
namespace {

QString describeRejection(Rejection rejection)
{
    return textAt(rejection,
                  {Text::tr("sampled below 100 Hz, too slowly for Rint"),
                   Text::tr("the recording starts or ends too near it"), Text::tr("samples were lost"),
                   Text::tr("a signal is clipped"), Text::tr("too short: Rint needs the valve shut for 75 ms"),
                   Text::tr("too little flow before it"),
                   Text::tr("the flow did not stop: the valve leaks, or the sensor is not zeroed"),
                   Text::tr("the pressure is flat or falling: the lips parted or the glottis closed"),
                   Text::tr("the flow did not resume: the glottis closed or the breath ended"),
                   Text::tr("a signal is unsteady: voice, cough, movement, a spike or noise")});
}

} // namespace

QString describeDelay(const ChannelDelay& delay)
{
    const QString milliseconds = formatNumber(1000 * std::abs(delay.delayS), std::abs(delay.delayS) < 0.003 ? 1 : 0);
    return (delay.delayS > 0 ? Text::tr("the pressure lags the flow by about %1 ms")
                             : Text::tr("the flow lags the pressure by about %1 ms"))
        .arg(milliseconds);
}

QString describeWithholding(Withholding reason, const ChannelDelay& delay)
{
    return textAt(reason, {describeDelay(delay), Text::tr("the model fits poorly"),
                           Text::tr("the fit contradicts Rint"), Text::tr("a resistance came out negative")});
}

QString formatResistance(std::optional<double> resistance)
{
    return QString("%1 %2").arg(formatNumber(resistance, 2), resistanceUnit);
}

QString nameOf(Quantity quantity)
{
    return parameterOf(quantity).name();
}

QString nameOf(Average average)
{
    return textAt(average, {Text::tr("Median"), Text::tr("Mean")});
}

QString nameOf(BreathPhase phase)
{
    return textAt(phase, {Text::tr("Expiration"), Text::tr("Inspiration")});
}

QString nameOf(TriggerMode mode)
{
    return textAt(mode, {Text::tr("Peak flow"), Text::tr("Flow"), Text::tr("Time"), Text::tr("Manual")});
}

QString nameOf(Condition condition)
{
    return textAt(condition, {Text::tr("Healthy"), Text::tr("Narrowed"), Text::tr("Narrowed in the periphery"),
                              Text::tr("Stiff")});
}

QString nameOf(Artefact artefact)
{
    return textAt(artefact, {Text::tr("None"), Text::tr("The valve leaks"), Text::tr("The lips part"),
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
    if (occlusion.isCounted() && !occlusion.isAccepted()) {
        return Text::tr("Rejected: %1. The methods that need less time are given").arg(rules);
    }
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
    return occlusion.isAccepted() ? Text::tr("Accepted")
                                  : "✕ " + textAt(occlusion.analysis.rejections.front(),
                                                  {Text::tr("Low rate"), Text::tr("Cut off"), Text::tr("Lost samples"),
                                                   Text::tr("Clipped"), Text::tr("Too short"), Text::tr("Little flow"),
                                                   Text::tr("Valve leak"), Text::tr("No rise"),
                                                   Text::tr("No flow after"), Text::tr("Unsteady")});
}

QString whyNoRint(const Occlusion& occlusion)
{
    return Text::tr("No Rint:\n%1.").arg(rejectionOf(occlusion));
}

QString whyNoFit(const Occlusion& occlusion, LungModel model)
{
    if (model != LungModel::DuBois && occlusion.endInterruption) {
        return Text::tr(
            "No fit: it needs 80 ms of free breathing before\nthe closure and enough samples, and must converge.");
    }
    if (occlusion.rint && occlusion.transient && !occlusion.transient->showsUpstroke()) {
        return Text::tr("No fit: this model needs\n200 samples a second or more.");
    }
    if (occlusion.fitWithheld) {
        return Text::tr("The fit is withheld:\n%1.").arg(describeWithholding(*occlusion.fitWithheld, occlusion.delay));
    }
    return occlusion.rint ? Text::tr("No fit: it needs 80 ms of free breathing\nbefore the closure, and must converge.")
                          : Text::tr("No fit: it starts from Rint B,\nwhich this occlusion lacks.");
}

QString whyNoSpectra()
{
    return Text::tr("No spectrum: it needs\n200 samples a second or more.");
}

QString whyNoImpedance(const Occlusion& occlusion)
{
    if (occlusion.impedanceWithheld) {
        return Text::tr("The impedance is withheld:\n%1.")
            .arg(describeWithholding(*occlusion.impedanceWithheld, occlusion.delay));
    }
    if (occlusion.transient && !occlusion.transient->showsUpstroke()) {
        return whyNoSpectra();
    }
    return occlusion.rint || occlusion.endInterruption || occlusion.rejections == std::vector{Rejection::TooShort}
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

QString describeOcclusionCounts(const Summary& summary)
{
    const auto& [pre, post] = summary.stages;
    return Text::tr("%1 of %2")
        .arg(pre.occlusions.accepted + post.occlusions.accepted)
        .arg(pre.occlusions.total + post.occlusions.total);
}

} // namespace pulmo
