#include "core/occlusion/breathing/Holds.h"
#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/DoseText.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

QString describeResponse(const RintResponse& response)
{
    const QString change =
        (response.fall >= 0 ? Text::tr("After the bronchodilator, Rint A fell by %1 (%2 %).")
                            : Text::tr("After the bronchodilator, Rint A rose by %1 (%2 %)."))
            .arg(formatResistance(std::abs(response.fall)), formatNumber(std::abs(response.percentOfPre), 0));
    const QString limit = Text::tr("a fall of 0.26 %1 or of 1.25 z").arg(resistanceUnit);
    if (!response.fallInZ) {
        return change + ' ' + Text::tr("There is no limit to judge that by without a child's reference value.");
    }
    if (!response.significant) {
        return change + ' ' + Text::tr("Whether there is a response cannot be told.");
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

/// Empty without a limit of normal.
QString rintVerdict(const RintNorm& norm, std::optional<double> rintA)
{
    if (!rintA || !norm.norm) {
        return {};
    }
    if (norm.statedLimit) {
        return (*rintA > *norm.statedLimit ? Text::tr("Rint A is above the upper limit of normal (%1 % of predicted).")
                                           : Text::tr("Rint A is not raised (%1 % of predicted)."))
            .arg(formatNumber(norm.norm->percentOfPredicted(*rintA), 0));
    }
    const std::optional<double> z = norm.zScore(rintA);
    return z ? rintVerdictForm(*z).arg(formatSigned(z, 2)) : QString();
}

/// What closures that are too short for the headline value still give.
QString describeShortClosures(const RintReading& reading, const RintStage& stage)
{
    QStringList sentences{Text::tr("No %1: the closures are too short.").arg(nameOf(reading.headline))};
    for (const Quantity quantity : {Quantity::RintEnd, Quantity::RintOpening}) {
        if (const Statistics& of = stage.statistics[quantity]; of.count > 0) {
            sentences << Text::tr("%1 is %2, from %3 of %4 occlusions.")
                             .arg(nameOf(quantity), formatResistance(of.average(reading.average)))
                             .arg(of.count)
                             .arg(stage.total);
        }
    }
    return sentences.join(' ');
}

QString describePhase(const RintReading& reading, const RintOfPhase& part)
{
    const Statistics& headline = part.statistics[reading.headline];
    const QString form = part.phase == BreathPhase::Expiration
                             ? Text::tr("In expiration alone it is %1 (n\u00a0=\u00a0%2).")
                             : Text::tr("In inspiration alone it is %1 (n\u00a0=\u00a0%2).");
    return joinPresent({form.arg(formatResistance(headline.average(reading.average))).arg(headline.count),
                        rintVerdict(part.norm, part.statistics[Quantity::RintA].average(reading.average))},
                       " ");
}

QString describeReference(const RintEquation& equation, const RintStage& stage)
{
    RintNorm norm = stage.norm;
    for (const RintOfPhase& part : stage.phases) {
        if (!norm.norm && part.accepted > 0 && part.phase == equation.phase) {
            norm = part.norm;
        }
    }
    if (!norm.norm) {
        return Text::tr("There are no reference values: %1.").arg(describeGap(norm.gap, equation));
    }
    return Text::tr("Predicted Rint A is %1 and its upper limit of normal %2 (%3).")
        .arg(formatNumber(norm.norm->predicted, 2), formatResistance(norm.upperLimit()), citationOf(equation));
}

QString describeStage(const Review& review, const RintStage& stage)
{
    const RintReading& reading = review.test.rintReading;
    if (!stage.headline) {
        if (stage.total == 0) {
            return Text::tr("No result: the recording holds no occlusion.");
        }
        if (stage.accepted == 0 && stage.statistics[Quantity::RintEnd].count > 0) {
            return describeShortClosures(reading, stage);
        }
        if (hasOnlyHolds(review)) {
            return Text::tr(
                "No Rint: these long occlusions are for passive mechanics, and none was accepted for Rint.");
        }
        if (stage.accepted == 0) {
            return Text::tr("No result: no occlusion was accepted, of %1.").arg(stage.total);
        }
        return Text::tr("No result: no accepted occlusion has a value of %1.").arg(nameOf(reading.headline));
    }
    const std::optional<double> deviation = stage.statistics[reading.headline].deviation;
    const QString value = reading.average == Average::Mean && deviation
                              ? QString("%1 (SD %2)").arg(formatResistance(stage.headline), formatNumber(deviation, 3))
                              : formatResistance(stage.headline);
    QStringList sentences{Text::tr("%1 is %2, from %3 of %4 occlusions.")
                              .arg(headlineName(reading), value)
                              .arg(stage.statistics[reading.headline].count)
                              .arg(stage.total)};
    sentences << rintVerdict(stage.norm, stage.rintA);
    if (stage.phases.size() > 1) {
        for (const RintOfPhase& part : stage.phases) {
            sentences << describePhase(reading, part);
        }
    }
    if (!stage.supported) {
        sentences << Text::tr("Fewer than %1 were accepted, so read it with caution.").arg(reading.leastKept);
    }
    return joinPresent(sentences, " ");
}

} // namespace

bool hasOnlyHolds(const Review& review)
{
    const std::vector<OcclusionReview>& all = review.interrupter.occlusions;
    const auto isLong = [&](const OcclusionReview& occlusion) {
        return review.mouthOf(occlusion).timeOf(occlusion.analysis.closure.size()) >= 1.5 * shortestHoldS;
    };
    return std::ranges::none_of(all, &OcclusionReview::isAccepted) && std::ranges::all_of(all, isLong) &&
           std::ranges::any_of(all, [](const OcclusionReview& one) { return !one.analysis.rint; });
}

QString headlineName(const RintReading& reading)
{
    QString name = nameOf(reading.headline);
    if (reading.headline == Quantity::RintEnd || reading.headline == Quantity::RintOpening) {
        name = name.left(1).toLower() + name.mid(1);
    }
    return QString("%1 %2").arg(nameOf(reading.average), name);
}

QString describeGap(RintGap gap, const RintEquation& equation)
{
    const QString ages = equation.ageYears.high < 18 ? Text::tr("they are for children of %1 to %2 years")
                                                     : Text::tr("they are for ages of %1 to %2 years");
    const QString phase = equation.phase == BreathPhase::Expiration
                              ? Text::tr("they are for expiratory occlusions only")
                              : Text::tr("they are for inspiratory occlusions only");
    return textAt(gap, {{},
                        Text::tr("the height is not known"),
                        Text::tr("the age is not known"),
                        ages.arg(decimal(equation.ageYears.low), decimal(equation.ageYears.high)),
                        phase,
                        Text::tr("they are for heights of %1 to %2 cm")
                            .arg(decimal(equation.heightCm.low), decimal(equation.heightCm.high)),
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
        lines << joinPresent({describeResponse(*whole.response), describeShortWait(review),
                              isFirm ? QString() : Text::tr("It rests on too few occlusions to be sure.")},
                             " ");
    } else if (whole.stages.pre && whole.stages.post && whole.stages.pre->rintA && whole.stages.post->rintA) {
        lines << Text::tr("The two stages are not wholly from the same phase of the breath, and are not compared.");
    }
    lines << describeReference(review.test.rintReading.reference(),
                               whole.stages[whole.firstStage()].value_or(RintStage()));
    return lines;
}

} // namespace pulmo
