#include "reports/wording/Coaching.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo {

namespace {

QString remedyFor(Fault fault)
{
    switch (fault) {
    case Fault::SlowStart:
        return Text::tr("Blast out at once, with no leak of air before it.");
    case Fault::Cough:
        return Text::tr("Try not to cough in the first second; a sip of water may help.");
    case Fault::GlotticClosure:
        return Text::tr("Keep the throat open and the chin up, and keep pushing.");
    case Fault::EarlyEnd:
        return Text::tr("Keep blowing until told to stop.");
    case Fault::ExtraBreath:
        return Text::tr("Do not breathe in until told to; use the nose clip.");
    case Fault::FivcTooLarge:
        break;
    }
    return Text::tr("Fill the lungs completely before the blast.");
}

} // namespace

QString describeCue(const LiveBreath& live)
{
    const bool isSlow = live.exercise() == Exercise::Slow;
    switch (live.cue()) {
    case Cue::BreatheQuietly:
        return Text::tr("Breathe quietly");
    case Cue::FillTheLungs:
        return isSlow ? Text::tr("Now fill the lungs, then breathe out slowly")
                      : Text::tr("Fill the lungs, then blast out");
    case Cue::KeepBlowing:
        return isSlow ? Text::tr("Slowly, all the way out…") : Text::tr("Keep blowing…");
    case Cue::Emptied:
        return isSlow ? Text::tr("✓ Empty: breathe normally") : Text::tr("✓ Empty: now breathe in fully");
    case Cue::BreatheHard:
        return live.start() ? Text::tr("Deep and fast, keep going…")
                            : Text::tr("Now breathe as deeply and fast as you can");
    case Cue::Rest:
        return Text::tr("✓ Done: breathe normally");
    case Cue::Strokes:
        break;
    }
    if (live.missingPaces().empty()) {
        return Text::tr("✓ All three flows are done");
    }
    const Pace next = live.missingPaces().front();
    switch (next) {
    case Pace::Low:
        return Text::tr("Empty it in about 6 s, and fill it");
    case Pace::Medium:
        return Text::tr("Now empty it in about 2 s");
    case Pace::High:
        break;
    }
    return Text::tr("Now empty it in under 1 s");
}

QString verdictOf(const Review& review, std::size_t trial)
{
    const TrialReview& result = review.trials[trial];
    const auto value = [&](Index index, Verdict verdict) {
        return QString("%1 %2 L, %3")
            .arg(indexName(index), formatValue(index, result.blow->values[index]), nameOf(verdict).toLower());
    };
    const QString verdict = result.blow && result.quality ? value(Index::Fev1, result.quality->verdicts.fev1) + "; " +
                                                                value(Index::Fvc, result.quality->verdicts.fvc)
                                                          : nameOf(result.mvv ? result.mvvVerdict : result.slowVerdict);
    return Text::tr("Trial %1: %2. %3.").arg(trialName(review, trial), verdict, describeTrial(review, trial));
}

QStringList adviceOn(const Review& review, std::size_t trial)
{
    const TrialReview& result = review.trials[trial];
    QStringList advice;
    if (result.blow && result.quality) {
        for (const Fault fault : result.quality->faults) {
            advice << remedyFor(fault);
        }
        for (const QString& prompt : promptsOf(*result.blow)) {
            advice << prompt + '.';
        }
    }
    if (result.slow && !result.slow->isEmptied) {
        advice << remedyFor(Fault::EarlyEnd);
    }
    if (result.slow && !result.slow->values[Index::Ic]) {
        advice << Text::tr("Breathe quietly and evenly until told to fill the lungs.");
    }
    if (result.mvv && !result.mvv->isLongEnough()) {
        advice << Text::tr("Keep going until told to stop.");
    }
    if (result.mvv && result.mvv->breathsPerMinute < 60) {
        advice << Text::tr("Breathe faster, at about 90 a minute.");
    }
    return advice;
}

namespace {

/// How many are acceptable, and whether the best two agree.
std::pair<int, bool> standingOf(const Review& review, Stage stage, Manoeuvre manoeuvre)
{
    const StageReview part = review.stages[stage].value_or(StageReview());
    const StageResult forced = part.graded.value_or(StageResult());
    if (manoeuvre == Manoeuvre::Mvv) {
        const MvvResult mvv = part.mvv.value_or(MvvResult());
        return {mvv.acceptable, mvv.repeatable};
    }
    const SlowResult slow = part.slow.value_or(SlowResult());
    return manoeuvre == Manoeuvre::Slow ? std::pair(slow.acceptable, slow.repeatable)
                                        : std::pair(std::min(forced.fev1.acceptable, forced.fvc.acceptable),
                                                    forced.fev1.repeatable && forced.fvc.repeatable);
}

} // namespace

bool hasEnoughTrials(const Review& review, Stage stage, Manoeuvre manoeuvre)
{
    const auto [acceptable, agree] = standingOf(review, stage, manoeuvre);
    return acceptable >= (manoeuvre == Manoeuvre::Mvv ? 2 : 3) && agree;
}

QString nextStepOf(const Review& review, Stage stage, Manoeuvre manoeuvre)
{
    const bool isSlow = manoeuvre == Manoeuvre::Slow;
    const auto [acceptable, agree] = standingOf(review, stage, manoeuvre);
    if (manoeuvre == Manoeuvre::Mvv) {
        return agree ? Text::tr("Enough: two are acceptable, and they agree within 20 %.")
                     : Text::tr("MVV takes two acceptable tries within 20 %. Let the patient rest, then try again.");
    }
    if (acceptable < 3) {
        return (isSlow ? Text::tr("Acceptable slow trials still needed: %1.")
                       : Text::tr("Acceptable trials still needed: %1."))
            .arg(3 - acceptable);
    }
    return agree ? Text::tr("Enough: three are acceptable, and the best two agree.")
                 : Text::tr("The best two are too far apart. Try again, from the very fullest breath.");
}

QString fatigueWarningOf(const Review& review, Stage stage, Manoeuvre manoeuvre)
{
    const auto count = std::ranges::count_if(
        review.test.trials, [&](const Trial& trial) { return trial.stage == stage && trial.manoeuvre == manoeuvre; });
    return count < 8
               ? QString()
               : Text::tr("That was trial %1. More than eight seldom help and tire the patient, so consider stopping.")
                     .arg(count);
}

} // namespace pulmo
