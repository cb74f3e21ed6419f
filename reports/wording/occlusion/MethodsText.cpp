#include "reports/wording/occlusion/MethodsText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {
namespace {

/// Empty unless the valve reopened well before the time that was set.
QString describeEarlyEnd(const Review& review)
{
    std::vector<double> timesS;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const Occlusion& analysis = occlusion.analysis;
        if (occlusion.isCounted() && analysis.transient && analysis.endInterruption &&
            analysis.endInterruption->isEarly) {
            timesS.push_back(analysis.endInterruption->windowS.high - analysis.transient->shutS);
        }
    }
    if (timesS.empty()) {
        return {};
    }
    return Text::tr("Short closures are read at their end, after about %1 ms, which gives a lower value.")
        .arg(formatNumber(1000 * middleOf(timesS), 0));
}

QString formulaOf(const RintEquation& equation)
{
    QString formula = textAt(equation.scale, {"Rint A", "log₁₀ Rint A", "ln Rint A"}) + " = " +
                      decimal(equation.constant).replace('-', "−");
    for (const auto& [factor, name] : {std::pair{equation.perCm, Text::tr("× height in cm")},
                                       {equation.perYear, Text::tr("× age in years")},
                                       {equation.ifMale, Text::tr("if male")}}) {
        if (factor != 0) {
            formula += QString(" %1 %2 %3").arg(factor < 0 ? "−" : "+", decimal(std::abs(factor)), name);
        }
    }
    return formula;
}

} // namespace

QString nameOf(LungModel model)
{
    return textAt(model,
                  {Text::tr("One compartment"), Text::tr("Viscoelastic tissue"), Text::tr("DuBois with cheeks")});
}

QString nameOf(EquationScale scale)
{
    return textAt(scale, {"Rint", "log₁₀ Rint", "ln Rint"});
}

QString nameOf(Threshold threshold)
{
    return textAt(threshold,
                  {Text::tr("End-interruption time (ms)"), Text::tr("End pressure averaged over (ms)"),
                   Text::tr("Opening flow read after (ms)"), Text::tr("Breaths needed"),
                   Text::tr("Largest drift taken for an offset (% of VT)"), Text::tr("Shortest occlusion (ms)"),
                   Text::tr("Longest occlusion (ms)"), Text::tr("Shortest plateau (ms)"),
                   Text::tr("Largest SD of the plateau (Pa)"), Text::tr("Largest change of the plateau (%)"),
                   Text::tr("Line starts at (% of volume left)"), Text::tr("Line ends at (% of volume left)"),
                   Text::tr("Least span of the line (%)"), Text::tr("Least r² of the line"),
                   Text::tr("Single occlusions needed"), Text::tr("Multiple occlusions needed"),
                   Text::tr("Least r² of multiple occlusions")});
}

QString nameOf(Provenance provenance)
{
    return textAt(provenance, {Text::tr("published"), Text::tr("from memory, unchecked"), Text::tr("our choice")});
}

QString methodsKey(const Review& review)
{
    const Thresholds& thresholds = review.test.rintReading.thresholds;
    const QString key =
        Text::tr("End-interruption: the pressure %1 ms after the valve shuts, or just before it reopens. Opening: the "
                 "fall in pressure as it reopens, over the flow %2 ms later. Conductance: 1 / "
                 "Rint A. Amplitude: first peak less first trough, over the end-interruption pressure.")
            .arg(decimal(thresholds[Threshold::EndTimeMs]), decimal(thresholds[Threshold::OpeningDelayMs]));
    const bool isSlow = std::ranges::any_of(review.test.trials, [](const Trial& trial) {
        return trial.mouth().intervalS > longestRingingIntervalS * 1.001;
    });
    return joinPresent({key, describeEarlyEnd(review),
                        isSlow ? Text::tr("The oscillation needs 1000 samples a second or more.") : QString()},
                       " ");
}

QString modelsKey()
{
    return Text::tr("All models are fitted to the same spectra. ΔAIC is Akaike's information criterion above the "
                    "lowest; the simplest model within 2 of that is preferred. The two simpler models have no cheeks, "
                    "and read low in obstruction.");
}

LungModel modelToShow(const Review& review, std::size_t position)
{
    const LungModel chosen = review.test.rintReading.model;
    if (position >= review.interrupter.occlusions.size()) {
        return chosen;
    }
    const Occlusion& occlusion = review.interrupter.occlusions[position].analysis;
    if (occlusion.fitOf(chosen) != nullptr || occlusion.models.empty()) {
        return chosen;
    }
    return preferredModel(occlusion.models).value_or(occlusion.models.front().model);
}

QString describeResidual(const Occlusion& occlusion, LungModel model)
{
    const LungModelFit* fit = occlusion.fitOf(model);
    if (fit == nullptr) {
        return {};
    }
    if (!fit->resistance) {
        return Text::tr("Its elements are withheld, as the fit contradicts Rint.");
    }
    const QString form =
        fitsPoorly(occlusion, model)
            ? Text::tr("The fit is poor: its residual is %1 times the noise in power.")
            : Text::tr("The residual is %1 times the noise in power. The SDs leave out any error of the model itself.");
    const QString sensor =
        Text::tr("The delay and slowness of the later channel were fitted too, in place of inertance.");
    return joinPresent({form.arg(formatNumber(fit->quality.misfit, 1)), fit->fitsSensor ? sensor : QString()}, " ");
}

QString whyNoRinging(const Occlusion& occlusion)
{
    if (!occlusion.transient || !occlusion.endInterruption) {
        return whyNoRint(occlusion);
    }
    return occlusion.transient->intervalS > longestRingingIntervalS * 1.001
               ? Text::tr("No oscillation: it needs\n1000 samples a second or more.")
               : Text::tr("No oscillation stands out\nfrom the noise.");
}

QString describeThresholds(const Thresholds& thresholds, Technique technique)
{
    QStringList parts;
    bool hasMark = false;
    for (const auto& entry : keysOf(Threshold{})) {
        const ThresholdInfo& info = infoOf(entry.first);
        if (info.technique != technique) {
            continue;
        }
        QString value = decimal(thresholds[entry.first]);
        if (!thresholds.isUsual(entry.first)) {
            value = Text::tr("%1, changed from %2").arg(value, decimal(info.usual));
        } else if (info.provenance == Provenance::Memory) {
            value += '*';
            hasMark = true;
        }
        parts << QString("%1: %2").arg(nameOf(entry.first), value);
    }
    return joinPresent(
        {parts.join(". ") + '.',
         hasMark ? Text::tr("* A setting whose default is from memory, and was not checked against its source.")
                 : QString()},
        " ");
}

QString citationOf(const RintEquation& equation)
{
    const QString name = toQString(equation.name);
    return equation.isOwn() ? name : QString(name).replace("et al.", Text::tr("et al."));
}

QString describeEquation(const RintEquation& equation)
{
    QStringList terms{formulaOf(equation), nameOf(equation.phase).toLower()};
    if (equation.deviation) {
        terms << Text::tr("residual SD %1").arg(decimal(*equation.deviation));
    }
    if (equation.limitPercent) {
        terms << Text::tr("upper limit %1 % of predicted").arg(decimal(*equation.limitPercent));
    }
    if (equation.ageYears != plausibleAgeYears) {
        terms << Text::tr("%1 to %2 years").arg(decimal(equation.ageYears.low), decimal(equation.ageYears.high));
    }
    if (equation.heightCm != plausibleHeightCm) {
        terms << Text::tr("%1 to %2 cm").arg(decimal(equation.heightCm.low), decimal(equation.heightCm.high));
    }
    return (equation.isOwn() ? Text::tr("The laboratory entered its own reference equation: %1. Source: %2.")
                             : Text::tr("%1. Source: %2."))
        .arg(terms.join("; "), toQString(equation.source));
}

} // namespace pulmo
