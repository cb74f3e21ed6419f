#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "reports/wording/lungs/LungPatternText.h"
#include "reports/wording/lungs/LungSentences.h"

namespace pulmo {
namespace {

/// A low ratio can be a normal variant, unless the visit shows more.
bool isOnlyLowRatio(const VisitPatterns& patterns)
{
    const LungScores& scores = patterns.scores;
    return scores.fev1.isNotLow() && !scores.fvc.isLow() && !scores.rvTlc.isHigh() && !scores.tlco.isLow() &&
           !patterns.respondsToBronchodilator;
}

bool hasLowFvcOnlyBefore(const VisitPatterns& patterns)
{
    return patterns.scores.fvc.isLow() && patterns.fvcAfterBronchodilator.isNotLow();
}

bool hasHyperinflation(const LungScores& scores)
{
    return scores.rvTlc.isHigh() && !scores.tlc.isLow() && (scores.tlc.isHigh() || scores.frc.isHigh());
}

QString obstructionSentence(const VisitPatterns& patterns)
{
    const LungScores& scores = patterns.scores;
    if (isOnlyLowRatio(patterns)) {
        return Text::tr(
            "FEV1/FVC is low and FEV1 is not: obstruction, or a normal variant if there is no lung disease.");
    }
    if (scores.tlc.isKnown()) {
        return Text::tr("Airflow obstruction without restriction: FEV1/FVC is low (z %1) and TLC is not.")
            .arg(formatScore(scores.fev1Fvc));
    }
    return Text::tr("Airflow obstruction: FEV1/FVC is low (z %1).").arg(formatScore(scores.fev1Fvc));
}

QString normalVentilationSentence(const LungScores& scores)
{
    if (scores.tlc.isKnown()) {
        return Text::tr("There is neither obstruction nor restriction: FEV1/FVC, FVC and TLC are not low.");
    }
    if (scores.fev1.isLow()) {
        return Text::tr("FEV1 is low while FVC and FEV1/FVC are not: a non-specific pattern.");
    }
    return scores.fev1.isKnown() ? Text::tr("FEV1, FVC and FEV1/FVC are within normal limits.")
                                 : Text::tr("FVC and FEV1/FVC are within normal limits.");
}

QString unsettledVentilationSentence(const LungScores& scores)
{
    if (scores.fvc.isLow() && scores.fev1Fvc.isNotLow()) {
        return Text::tr("FVC is low and FEV1/FVC is not.");
    }
    if (scores.tlc.isNotLow()) {
        return Text::tr("There is no restriction: TLC is not low (z %1).").arg(formatScore(scores.tlc));
    }
    return {};
}

QString ventilationSentence(const VisitPatterns& patterns)
{
    const LungScores& scores = patterns.scores;
    if (!patterns.pattern) {
        return unsettledVentilationSentence(scores);
    }
    switch (*patterns.pattern) {
    case VentilatoryPattern::Mixed:
        return Text::tr("Mixed obstruction and restriction: FEV1/FVC (z %1) and TLC are both low.")
            .arg(formatScore(scores.fev1Fvc));
    case VentilatoryPattern::Obstruction:
        return obstructionSentence(patterns);
    case VentilatoryPattern::Restriction:
        return scores.fev1Fvc.isKnown() ? Text::tr("Restriction without obstruction: TLC is low and FEV1/FVC is not.")
                                        : Text::tr("The low TLC shows restriction.");
    case VentilatoryPattern::NonSpecific:
        return Text::tr("Non-specific pattern: FVC is low while FEV1/FVC and TLC are not, so there is no restriction.");
    case VentilatoryPattern::Normal:
        break;
    }
    return normalVentilationSentence(scores);
}

/// The value that the pattern turns on comes first.
QStringList ventilationGrades(const LungScores& scores)
{
    const QString tlc = gradeIfLow("TLC", scores.tlc);
    const QString fev1 = gradeIfLow("FEV1", scores.fev1);
    const QString fvc = gradeIfLow("FVC", scores.fvc);
    return scores.fev1Fvc.isLow() ? QStringList{fev1, fvc, tlc} : QStringList{tlc, fvc, fev1};
}

QString trappingSentence(const LungScores& scores)
{
    const QString z = formatScore(scores.rvTlc);
    if (scores.tlc.isLow() && scores.fev1Fvc.isNotLow()) {
        return Text::tr("RV/TLC is high (z %1), so the restriction is complex, as with muscle weakness, a stiff chest "
                        "wall or an obstruction that spirometry does not show.")
            .arg(z);
    }
    if (hasHyperinflation(scores)) {
        const bool byTlc = scores.tlc.isHigh();
        return Text::tr("There is air trapping with hyperinflation: RV/TLC (z %1) and %2 (z %3) are high.")
            .arg(z, byTlc ? "TLC" : "FRC", formatScore(byTlc ? scores.tlc : scores.frc));
    }
    if (scores.fev1Fvc.isLow()) {
        return Text::tr("There is air trapping: RV/TLC is high (z %1).").arg(z);
    }
    return Text::tr("RV/TLC is high (z %1): air trapping, muscle weakness or an incomplete breath out.").arg(z);
}

QString volumesSentence(const VisitPatterns& patterns)
{
    const LungScores& scores = patterns.scores;
    if (scores.rvTlc.isHigh()) {
        return trappingSentence(scores);
    }
    if (scores.tlc.isHigh() && scores.fev1Fvc.isLow()) {
        return Text::tr("TLC is high (z %1): hyperinflation, or large lungs.").arg(formatScore(scores.tlc));
    }
    if (patterns.volumePattern == VolumePattern::LargeLungs) {
        return Text::tr("TLC is high (z %1) and RV/TLC is not: large lungs, which can be a normal variant.")
            .arg(formatScore(scores.tlc));
    }
    if (scores.tlc.isHigh()) {
        return Text::tr("%1 is high (z %2).").arg("TLC", formatScore(scores.tlc));
    }
    // With a low ratio the charts give both "mixed" and "simple restriction", and only the first is said.
    if (patterns.volumePattern == VolumePattern::SimpleRestriction && scores.fev1Fvc.isNotLow()) {
        return Text::tr("RV/TLC is not high, so the restriction is simple.");
    }
    if (scores.frc.isHigh()) {
        return Text::tr("FRC is high (z %1), which suggests hyperinflation at rest.").arg(formatScore(scores.frc));
    }
    if (scores.rv.isHigh()) {
        return Text::tr("%1 is high (z %2).").arg("RV", formatScore(scores.rv));
    }
    return scores.rvTlc.isKnown() ? Text::tr("RV/TLC shows no air trapping.") : QString();
}

QStringList whatTlcLeavesOpen(const VisitPatterns& patterns)
{
    const LungScores& scores = patterns.scores;
    if (scores.tlc.isKnown()) {
        return {scores.rvTlc.isKnown() ? QString() : Text::tr("Air trapping cannot be told without RV.")};
    }
    QStringList sentences;
    if (patterns.volumes) {
        sentences << whyNoScore(*patterns.volumes, LungIndex::Tlc);
    }
    if (hasLowFvcOnlyBefore(patterns)) {
        return sentences << Text::tr("FVC is normal after the bronchodilator, which speaks against restriction.");
    }
    if (scores.fvc.isLow() || (patterns.volumes && !scores.fvc.isKnown())) {
        sentences << Text::tr("Whether there is restriction cannot be told without TLC.");
        if (scores.va.isKnown()) {
            sentences << Text::tr("A single-breath VA is no substitute.");
        }
    }
    return sentences;
}

QString whatSpirometryLeavesOpen(const VisitPatterns& patterns)
{
    if (!patterns.spirometry) {
        return Text::tr("Whether there is obstruction cannot be told without spirometry.");
    }
    if (!patterns.scores.fev1Fvc.isKnown()) {
        return Text::tr("Whether there is obstruction cannot be told: FEV1/FVC is missing, or has no limit of normal.");
    }
    if (patterns.spirometryQuality == QualityState::Poor) {
        return Text::tr("The quality of the spirometry does not support a firm reading.");
    }
    if (patterns.spirometry->stage == Stage::Post) {
        return Text::tr("Spirometry was done after a bronchodilator only.");
    }
    return {};
}

QString volumesCaveat(const VisitPatterns& patterns)
{
    if (!patterns.volumes || !patterns.scores.tlc.isKnown()) {
        return {};
    }
    if (patterns.scores.fev1Fvc.isLow() && hasNotice(patterns.volumes->entry.test.notes, "volumes-by-gas")) {
        return Text::tr("The volumes were measured with a gas, which misses trapped air and may underestimate them in "
                        "obstruction.");
    }
    if (patterns.volumes->stage == Stage::Post) {
        return Text::tr("The volumes were measured after a bronchodilator only.");
    }
    return {};
}

QString obstructionInBrief(const VisitPatterns& patterns)
{
    if (hasHyperinflation(patterns.scores)) {
        return Text::tr("Obstruction with air trapping and hyperinflation");
    }
    if (patterns.scores.rvTlc.isHigh()) {
        return Text::tr("Obstruction with air trapping");
    }
    return isOnlyLowRatio(patterns) ? Text::tr("Low FEV1/FVC with a normal FEV1") : Text::tr("Obstruction");
}

QString withGrade(const QString& pattern, const QString& name, const Score& score)
{
    const std::optional<Severity> severity = score.severity();
    return severity ? pattern + ", " + reductionInBrief(name, *severity) : pattern;
}

/// Where neither FEV1/FVC nor TLC is known to be low.
QString otherVentilationInBrief(const VisitPatterns& patterns)
{
    const LungScores& scores = patterns.scores;
    if (hasHyperinflation(scores)) {
        return Text::tr("Air trapping and hyperinflation");
    }
    if (scores.rvTlc.isHigh()) {
        return Text::tr("High RV/TLC");
    }
    if (scores.tlc.isHigh()) {
        return Text::tr("High TLC");
    }
    if (patterns.pattern && scores.tlc.isKnown()) {
        return withGrade(Text::tr("No obstruction or restriction"), "FEV1", scores.fev1);
    }
    if (patterns.pattern) {
        return scores.fev1.isLow() ? Text::tr("Non-specific pattern") : Text::tr("Spirometry within normal limits");
    }
    if (scores.tlc.isKnown()) {
        return Text::tr("No restriction");
    }
    if (hasLowFvcOnlyBefore(patterns)) {
        return Text::tr("Low FVC before the bronchodilator");
    }
    return scores.fvc.isLow() ? withGrade(Text::tr("Possible restriction"), "FVC", scores.fvc)
                              : Text::tr("The pattern cannot be told");
}

} // namespace

QString describeVentilation(const VisitPatterns& patterns)
{
    if (!patterns.spirometry && !patterns.volumes) {
        return {};
    }
    QStringList sentences{ventilationSentence(patterns)};
    sentences << ventilationGrades(patterns.scores) << volumesSentence(patterns) << volumesCaveat(patterns)
              << whatTlcLeavesOpen(patterns) << whatSpirometryLeavesOpen(patterns);
    return joinPresent(sentences, " ");
}

QString ventilationInBrief(const VisitPatterns& patterns)
{
    if (!patterns.spirometry && !patterns.volumes) {
        return {};
    }
    const LungScores& scores = patterns.scores;
    switch (patterns.pattern.value_or(VentilatoryPattern::Normal)) {
    case VentilatoryPattern::Mixed:
        return withGrade(Text::tr("Mixed obstruction and restriction"), "FEV1", scores.fev1);
    case VentilatoryPattern::Obstruction:
        return withGrade(obstructionInBrief(patterns), "FEV1", scores.fev1);
    case VentilatoryPattern::Restriction:
        return withGrade(Text::tr("Restriction"), "TLC", scores.tlc);
    case VentilatoryPattern::NonSpecific:
        return withGrade(Text::tr("Non-specific pattern"), "FVC", scores.fvc);
    case VentilatoryPattern::Normal:
        break;
    }
    return otherVentilationInBrief(patterns);
}

} // namespace pulmo
