#include "reports/wording/QualityText.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/spirometry/FurtherText.h"

namespace pulmo {
namespace {

QString describeFault(Fault fault, const Blow& blow, const Standard& standard)
{
    const double fvc = blow.values[Index::Fvc].value();
    switch (fault) {
    case Fault::SlowStart:
        return Text::tr("Slow start: %1 L out before time zero, limit %2 L")
            .arg(formatNumber(blow.values[Index::Bev], 3), formatNumber(standard.bevLimitL(fvc), 3));
    case Fault::Cough:
        return Text::tr("Cough at %1 s").arg(formatNumber(blow.coughS, 2));
    case Fault::GlotticClosure:
        return Text::tr("Glottic closure at %1 s").arg(formatNumber(blow.closureS, 2));
    case Fault::EarlyEnd:
        return Text::tr("Early end: no plateau after %1 s, %2 L in the last second")
            .arg(formatNumber(blow.values[Index::Fet], 1), formatNumber(blow.lastSecondL, 3));
    case Fault::ExtraBreath:
        return Text::tr("Extra breath at %1 s").arg(formatNumber(blow.extraBreathS, 1));
    case Fault::FivcTooLarge:
        break;
    }
    return Text::tr("FIVC too large: %1 L over FVC, limit %2 L, so the lungs were not full")
        .arg(formatNumber(blow.values[Index::Fivc].value_or(fvc) - fvc, 3), formatNumber(Standard::fivcLimitL(fvc), 3));
}

QString describeEnding(Ending ending)
{
    switch (ending) {
    case Ending::Plateau:
        return Text::tr("Plateau reached");
    case Ending::LongEnough:
        return Text::tr("No plateau, but long enough");
    case Ending::None:
    case Ending::RepeatsFvc:
        break;
    }
    return Text::tr("No plateau, but its FVC repeats");
}

QStringList slowFaultsOf(const SlowBreath& breath)
{
    QStringList faults;
    if (!breath.isEmptied) {
        faults << Text::tr("No plateau shows that the lungs were emptied");
    }
    if (!breath.values[Index::Ic]) {
        faults << (breath.quiet.breaths < 3 ? Text::tr("No IC or ERV: fewer than three quiet breaths before it")
                                            : Text::tr("No IC or ERV: the quiet breaths do not end at one level"));
    }
    return faults;
}

QString describeGrading(const QString& name, const Grading& grading)
{
    QString support = Text::tr("%1 acceptable").arg(grading.acceptable);
    if (grading.gapL) {
        support += Text::tr(", best two %1 L apart").arg(formatNumber(grading.gapL, 3));
    } else if (grading.acceptable == 0) {
        support += Text::tr(", %1 usable").arg(grading.usable);
    }
    if (grading.grade) {
        return Text::tr("%1 grade %2 (%3)").arg(name, keyText(*grading.grade), support);
    }
    return (grading.repeatable ? Text::tr("%1 repeatable (%2)") : Text::tr("%1 not repeatable (%2)"))
        .arg(name, support);
}

QString describeSlowQuality(const SlowResult& slow)
{
    return Text::tr("Slow %1.")
        .arg(describeGrading("VC", {.acceptable = slow.acceptable,
                                    .usable = static_cast<int>(std::ranges::count(slow.verdicts, Verdict::Usable)),
                                    .gapL = slow.gapL,
                                    .repeatable = slow.repeatable}));
}

} // namespace

QString trialName(const Review& review, std::size_t trial)
{
    const Manoeuvre manoeuvre = review.test.trials[trial].manoeuvre;
    return joinPresent({review.stages.post ? nameOf(review.test.trials[trial].stage) : QString(),
                        manoeuvre == Manoeuvre::Forced ? QString() : nameOf(manoeuvre),
                        QString::number(review.trials[trial].number)},
                       " ");
}

QStringList faultsOf(const Review& review, std::size_t trial)
{
    const TrialReview& result = review.trials[trial];
    if (review.test.trials[trial].manoeuvre == Manoeuvre::Slow) {
        return result.slow ? slowFaultsOf(*result.slow) : QStringList{Text::tr("No deep breath in the curve")};
    }
    if (review.test.trials[trial].manoeuvre == Manoeuvre::Mvv) {
        return result.mvv ? mvvFaultsOf(*result.mvv) : QStringList{Text::tr("No run of fast breaths in the curve")};
    }
    if (!result.blow || !result.quality) {
        return {review.test.trials[trial].recording() ? Text::tr("No forced expiration in the curve")
                                                      : Text::tr("No curve in the file")};
    }
    QStringList faults;
    for (const Fault fault : result.quality->faults) {
        faults << describeFault(fault, *result.blow, review.standard());
    }
    if (!result.blow->values[Index::Fev1]) {
        faults << Text::tr("The recording stops within the first second");
    }
    return faults;
}

QString describeTrial(const Review& review, std::size_t trial)
{
    QStringList parts = faultsOf(review, trial);
    if (const std::optional<TrialQuality>& quality = review.trials[trial].quality; quality && parts.isEmpty()) {
        parts << describeEnding(quality->ending);
    } else if (const std::optional<MvvBreathing>& mvv = review.trials[trial].mvv) {
        parts.prepend(describeMvv(*mvv));
    } else if (const std::optional<SlowBreath>& slow = review.trials[trial].slow) {
        const IndexValues& values = slow->values;
        parts.prepend(
            joinPresent({QString("VC %1 L").arg(formatNumber(values[Index::Vc], 2)),
                         values[Index::Ic] ? QString("IC %1 L").arg(formatNumber(values[Index::Ic], 2)) : QString()},
                        ", "));
    }
    if (const std::optional<Override>& override = review.test.trials[trial].override) {
        parts.prepend(Text::tr("Overridden: %1").arg(inWords(override->reason)));
    }
    return parts.join(" · ");
}

QStringList promptsOf(const Blow& blow)
{
    QStringList prompts;
    if (blow.hesitationS > 2.0) {
        prompts
            << Text::tr("Waited %1 s at full inflation; aim for 2 s or less").arg(formatNumber(blow.hesitationS, 1));
    }
    if (blow.values[Index::RiseTime] > 0.150) {
        prompts << Text::tr("The flow took %1 s to rise; aim for 0.150 s or less")
                       .arg(formatNumber(blow.values[Index::RiseTime], 3));
    }
    return prompts;
}

QString describeQuality(const Review& review, Stage stage)
{
    const std::optional<StageReview>& part = review.stages[stage];
    if (!part) {
        return {};
    }
    const QString& deviceGrade = review.test.device[stage].grade;
    const QString byDevice = deviceGrade.isEmpty() ? QString() : Text::tr("The device's grade is %1.").arg(deviceGrade);
    const QString unforced = joinPresent({part->slow ? describeSlowQuality(*part->slow) : QString(),
                                          part->mvv ? describeMvvQuality(*part->mvv) : QString()},
                                         " ");
    if (review.test.isTyped()) {
        return deviceGrade.isEmpty()
                   ? Text::tr("No grade was reported, and there is no curve to check.")
                   : Text::tr("The reported grade is %1. There is no curve to check.").arg(deviceGrade);
    }
    if (part->hasNoBlows() && !unforced.isEmpty()) {
        return unforced;
    }
    if (!part->graded) {
        return joinPresent(
            {Text::tr("These are the device's values; with no curve they cannot be checked."), byDevice, unforced},
            " ");
    }
    const StageResult& graded = *part->graded;
    return joinPresent({QString("%1, %2.").arg(describeGrading(indexName(graded.timedVolume), graded.fev1),
                                               describeGrading(indexName(Index::Fvc), graded.fvc)),
                        unforced, byDevice},
                       " ");
}

QStringList describeQuality(const Review& review)
{
    QStringList lines;
    for (const Stage stage : bothStages) {
        if (review.stages[stage]) {
            lines << joinPresent({review.stages.post ? nameOf(stage) : QString(), describeQuality(review, stage)},
                                 ": ");
        }
    }
    return lines;
}

QString describeGrades(const Test& test, const Summary& summary)
{
    if (test.isTyped()) {
        return joinPresent({test.device.pre.grade, Text::tr("typed in")}, ", ");
    }
    if (test.isInterrupter()) {
        return describeOcclusionCounts(summary);
    }
    QStringList parts;
    for (const Stage stage : bothStages) {
        const QString& deviceGrade = test.device[stage].grade;
        QString grades = summary.stages[stage].grades;
        if (grades.isEmpty() && !deviceGrade.isEmpty()) {
            grades = Text::tr("%1 (device)").arg(deviceGrade);
        }
        if (const std::optional<bool> accepted = test.device[stage].accepted; grades.isEmpty() && accepted) {
            grades = *accepted ? Text::tr("good blow (device)") : Text::tr("failed blow (device)");
        }
        parts << (stage == Stage::Post && !grades.isEmpty() ? Text::tr("post %1").arg(grades) : grades);
    }
    return joinPresent(parts, ", ");
}

} // namespace pulmo
