#include "reports/wording/PatternText.h"

#include "core/kinds/DoseInterval.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/lungs/LungPatternText.h"

namespace pulmo {
namespace {

bool hasLowRatio(const Impairment& impairment)
{
    return impairment.pattern == Pattern::Obstruction || impairment.pattern == Pattern::PossiblyMixed;
}

bool hasLowFvc(const Impairment& impairment)
{
    return impairment.pattern == Pattern::PossibleRestriction || impairment.pattern == Pattern::PossiblyMixed;
}

/// Missing, too, for a blow that the device failed.
std::optional<Impairment> impairmentToRead(const Review& review, Stage stage)
{
    const std::optional<StageReview>& part = review.stages[stage];
    if (!part || qualityStateOf(review, stage) == QualityState::Failed) {
        return std::nullopt;
    }
    return part->impairment;
}

bool respondsToBronchodilator(const Review& review)
{
    return review.response && review.response->significant2022.value_or(false) &&
           impairmentToRead(review, Stage::Pre) && impairmentToRead(review, Stage::Post);
}

/// The scores of the visit's lung volumes and transfer factor.
LungScores scoresBeside(const Review& review)
{
    return patternsOfVisit(review.sameVisit).scores;
}

/// A low ratio with a normal FEV1 can be a normal variant, unless the test shows more.
bool mayBeNormalVariant(const Review& review)
{
    const auto isAbnormal = [&](Stage stage) {
        const std::optional<Impairment> found = impairmentToRead(review, stage);
        return found && (found->severity || hasLowFvc(*found));
    };
    const LungScores beside = scoresBeside(review);
    const bool isAbnormalBeside = beside.tlc.isLow() || beside.rvTlc.isHigh() || beside.tlco.isLow();
    return !respondsToBronchodilator(review) && !isAbnormalBeside && std::ranges::none_of(bothStages, isAbnormal);
}

/// Lungs that reach a normal FVC at either stage are not small.
bool reachesNormalFvc(const Review& review)
{
    return std::ranges::any_of(bothStages, [&](Stage stage) {
        const std::optional<Impairment> found = impairmentToRead(review, stage);
        return found && !hasLowFvc(*found);
    });
}

/// Empty unless the visit has a TLC that settles the question of restriction, or raises it.
QString whatTlcAdds(const Review& review, const Impairment& impairment)
{
    const LungScores beside = scoresBeside(review);
    const QString z = formatSigned(beside.tlc.z, 2);
    if (beside.tlc.isLow() && hasLowRatio(impairment)) {
        return Text::tr("TLC at this visit is low too (z %1), so the disorder is mixed.").arg(z);
    }
    if (beside.tlc.isLow()) {
        const QString form = hasLowFvc(impairment)
                                 ? Text::tr("The low TLC at this visit (z %1) confirms restriction.")
                                 : Text::tr("TLC at this visit is low (z %1), which shows restriction all the same.");
        return form.arg(z);
    }
    if (!beside.tlc.isKnown() || !hasLowFvc(impairment)) {
        return {};
    }
    if (!hasLowRatio(impairment)) {
        return Text::tr("TLC at this visit is not low (z %1): a non-specific pattern, and no restriction.").arg(z);
    }
    const QString form = beside.rvTlc.isHigh()
                             ? Text::tr("TLC at this visit is not low (z %1) and RV/TLC is high, so the low FVC is due "
                                        "to air trapping and not to restriction.")
                             : Text::tr("TLC at this visit is not low (z %1), so there is no restriction.");
    return form.arg(z);
}

bool leavesRestrictionOpen(const Review& review)
{
    return !reachesNormalFvc(review) && !scoresBeside(review).tlc.isKnown();
}

QString patternSentence(const Review& review, const Impairment& impairment)
{
    switch (impairment.pattern) {
    case Pattern::Normal:
        return Text::tr("FEV1, FVC and FEV1/FVC are within normal limits.");
    case Pattern::Obstruction:
        if (mayBeNormalVariant(review)) {
            return Text::tr(
                "FEV1/FVC is low and FEV1 is not: obstruction, or a normal variant if there is no lung disease.");
        }
        return Text::tr("The low FEV1/FVC is consistent with airflow obstruction.");
    case Pattern::PossibleRestriction:
        if (!leavesRestrictionOpen(review)) {
            return Text::tr("FVC is low and FEV1/FVC is not.");
        }
        return Text::tr("FVC is low and FEV1/FVC is not: possible restriction, or a non-specific pattern. It takes "
                        "total lung capacity to tell.");
    case Pattern::PossiblyMixed:
        if (!leavesRestrictionOpen(review)) {
            return Text::tr("FEV1/FVC and FVC are both low: consistent with obstruction.");
        }
        return Text::tr("FEV1/FVC and FVC are both low: consistent with obstruction, possibly with restriction. It "
                        "takes total lung capacity to tell.");
    case Pattern::LowFev1Only:
        break;
    }
    return Text::tr("FEV1 is low while FVC and FEV1/FVC are not: a non-specific pattern.");
}

struct Reduction {
    Index index;
    Severity severity;
    double z;
};

/// The low volumes, with the one that the pattern turns on first.
std::vector<Reduction> reductionsOf(const Review& review, const StageReview& stage)
{
    std::array order{Index::Fev1, Index::Fvc};
    if (stage.impairment && stage.impairment->pattern == Pattern::PossibleRestriction) {
        std::ranges::reverse(order);
    }
    std::vector<Reduction> reductions;
    for (const Index index : order) {
        const double z = zScoreOf(index, stage.best, review.predictions).value_or(0);
        if (const std::optional<Severity> severity = severityOf(z)) {
            reductions.push_back({index, *severity, z});
        }
    }
    return reductions;
}

QString whatReferenceLacks(const Test& test)
{
    QStringList missing;
    if (!test.body.sex) {
        missing << Text::tr("sex");
    }
    if (!test.ageYears) {
        missing << Text::tr("age");
    }
    if (!test.body.heightCm) {
        missing << Text::tr("height");
    }
    return missing.join(", ");
}

QString whyNoPattern(const Review& review, const StageReview& stage)
{
    if (stage.hasNoBlows()) {
        return stage.slow ? Text::tr("The pattern cannot be told from slow manoeuvres alone.")
                          : Text::tr("The pattern cannot be told from MVV alone.");
    }
    QStringList absent;
    for (const Index index : {Index::Fev1, Index::Fvc}) {
        if (!stage.best[index]) {
            absent << indexName(index);
        }
    }
    if (!absent.isEmpty()) {
        return Text::tr("The pattern cannot be told: there is no usable %1.").arg(absent.join(Text::tr(" or ")));
    }
    if (!stage.best[Index::Fev1Fvc]) {
        return Text::tr("The pattern cannot be told: FEV1 and FVC give no ratio.");
    }
    if (const QString missing = whatReferenceLacks(review.test); !missing.isEmpty()) {
        return Text::tr("The pattern cannot be told without reference values. Missing: %1.").arg(missing);
    }
    return Text::tr("The pattern cannot be told: the reference set has no values for this person.");
}

QString qualityCaution(QualityState state)
{
    if (state == QualityState::Unknown) {
        return Text::tr("The quality of the test is not known.");
    }
    if (state == QualityState::Poor) {
        return Text::tr("The quality does not support a firm reading; repeat the test if it matters.");
    }
    return {};
}

/// What the bronchodilator changed of the pattern.
QString patternAfter(const Review& review, const Impairment& before, const Impairment& after)
{
    if (before.pattern == Pattern::Normal && after.pattern == Pattern::Normal) {
        return Text::tr("The values stay within normal limits.");
    }
    if (hasLowRatio(before) && hasLowRatio(after)) {
        if (mayBeNormalVariant(review)) {
            return Text::tr("FEV1/FVC stays low.");
        }
        if (before.severity && !after.severity) {
            return Text::tr("FEV1 returns to within normal limits, and FEV1/FVC stays low.");
        }
        if (hasLowFvc(before) || !hasLowFvc(after)) {
            return waitWasTooShort(review) ? Text::tr("FEV1/FVC stays low.") : Text::tr("The obstruction persists.");
        }
    }
    if (before.pattern == after.pattern) {
        return Text::tr("The pattern is the same.");
    }
    return patternSentence(review, after);
}

QString describeStage(const Review& review, Stage stage, const StageReview& part)
{
    const QualityState quality = qualityStateOf(review, stage);
    if (quality == QualityState::Failed) {
        return Text::tr("The device marked this blow as failed. Its values may be too low, and are not interpreted.");
    }
    if (!part.impairment) {
        return whyNoPattern(review, part);
    }
    const std::optional<Impairment> before = stage == Stage::Post ? impairmentToRead(review, Stage::Pre) : std::nullopt;
    QStringList sentences;
    if (!before || qualityStateOf(review, Stage::Pre) != quality) {
        sentences << qualityCaution(quality);
    }
    sentences << (before ? patternAfter(review, *before, *part.impairment) : patternSentence(review, *part.impairment));
    if (!before) {
        sentences << whatTlcAdds(review, *part.impairment);
    }
    for (const Reduction& reduction : reductionsOf(review, part)) {
        sentences << describeReduction(indexName(reduction.index), reduction.severity, reduction.z);
    }
    if (before && hasLowFvc(*before) && !hasLowFvc(*part.impairment) && !scoresBeside(review).tlc.isKnown()) {
        sentences << Text::tr("FVC is now normal, which speaks against restriction.");
    }
    return joinPresent(sentences, " ");
}

QString patternInBrief(const Review& review, const Impairment& impairment)
{
    const Score tlc = scoresBeside(review).tlc;
    if (tlc.isLow()) {
        return hasLowRatio(impairment) ? Text::tr("Mixed obstruction and restriction") : Text::tr("Restriction by TLC");
    }
    if (tlc.isKnown() && impairment.pattern == Pattern::PossibleRestriction) {
        return Text::tr("Non-specific pattern");
    }
    switch (impairment.pattern) {
    case Pattern::Normal:
        return Text::tr("Spirometry within normal limits");
    case Pattern::Obstruction:
        return mayBeNormalVariant(review) ? Text::tr("Low FEV1/FVC with a normal FEV1") : Text::tr("Obstruction");
    case Pattern::PossibleRestriction:
        return reachesNormalFvc(review) ? Text::tr("Low FVC before the bronchodilator")
                                        : Text::tr("Possible restriction");
    case Pattern::PossiblyMixed:
        return Text::tr("Obstruction with a low FVC");
    case Pattern::LowFev1Only:
        break;
    }
    return Text::tr("Non-specific pattern");
}

} // namespace

QStringList describeSpirometricPattern(const Review& review)
{
    const auto& [pre, post] = review.stages;
    QStringList paragraphs;
    if (pre) {
        const QString text = describeStage(review, Stage::Pre, *pre);
        paragraphs << (post ? Text::tr("Pre: %1").arg(text) : text);
    }
    if (post) {
        paragraphs << Text::tr("Post: %1").arg(describeStage(review, Stage::Post, *post));
    }
    return paragraphs;
}

QString spirometryFinding(const Review& review)
{
    if (review.test.flags.contains(TestFlag::Provoked)) {
        return Text::tr("Part of a bronchial challenge, not interpreted");
    }
    const Stage stage = review.firstStage();
    const std::optional<StageReview>& first = review.stages[stage];
    if (first && qualityStateOf(review, stage) == QualityState::Failed) {
        return Text::tr("Failed blow, not interpreted");
    }
    if (!first || !first->impairment) {
        return Text::tr("The pattern cannot be told");
    }
    QStringList parts{patternInBrief(review, *first->impairment)};
    if (const std::vector<Reduction> reductions = reductionsOf(review, *first); !reductions.empty()) {
        parts.first() += ", " + reductionInBrief(indexName(reductions.front().index), reductions.front().severity);
    }
    if (stage == Stage::Post) {
        parts << Text::tr("measured after a bronchodilator only");
    }
    if (respondsToBronchodilator(review)) {
        parts << Text::tr("significant bronchodilator response");
    } else if (waitWasTooShort(review)) {
        parts << Text::tr("post trials done too early");
    }
    if (const QualityState quality = qualityStateOf(review, stage); quality != QualityState::Good) {
        parts << (quality == QualityState::Unknown ? Text::tr("quality not known") : Text::tr("poor quality"));
    }
    return parts.join("; ");
}

QString describeGold(const Review& review)
{
    if (!review.concernsCopd || !review.isAdult()) {
        return {};
    }
    const auto& [pre, post] = review.stages;
    if (!post) {
        const bool wouldApply = pre && impairmentToRead(review, Stage::Pre) && goldGrade(pre->best, review.predictions);
        return wouldApply ? Text::tr("A GOLD grade would need values after a bronchodilator.") : QString();
    }
    if (!impairmentToRead(review, Stage::Post)) {
        return {};
    }
    const QString ratio = formatNumber(post->best[Index::Fev1Fvc], 3);
    if (!review.goldGrade) {
        return Text::tr(
                   "FEV1/FVC is %1 after the bronchodilator, so GOLD's criterion for COPD, under 0.70, is not met.")
            .arg(ratio);
    }
    if (review.response && review.response->isFall()) {
        return Text::tr("No GOLD grade is given, because FEV1 fell after the bronchodilator.");
    }
    if (waitWasTooShort(review)) {
        return Text::tr("No GOLD grade is given, because the wait after the bronchodilator was too short.");
    }
    QStringList sentences{
        Text::tr("FEV1/FVC is %1 after the bronchodilator. If COPD is the diagnosis, this is GOLD grade %2.")
            .arg(ratio, QString::number(*review.goldGrade))};
    if (qualityStateOf(review, Stage::Post) == QualityState::Poor) {
        sentences << Text::tr("The quality makes that grade uncertain.");
    }
    return sentences.join(' ');
}

QString describeQualityOfBoth(QualityState one, QualityState other)
{
    if (isDoubtful(one) || isDoubtful(other)) {
        return Text::tr("At least one of the two tests is of poor quality.");
    }
    if (one == QualityState::Unknown || other == QualityState::Unknown) {
        return Text::tr("The quality of at least one of the two tests is not known.");
    }
    return {};
}

} // namespace pulmo
