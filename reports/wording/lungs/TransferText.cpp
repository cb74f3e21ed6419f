#include "core/kinds/lungs/LungValues.h"
#include "reports/wording/Names.h"
#include "reports/wording/lungs/LungPatternText.h"
#include "reports/wording/lungs/LungSentences.h"

namespace pulmo {
namespace {

const Parameter& transferParameterOf(const PatternSource& source, LungIndex index)
{
    return parameterOf(lungIndexIn(source.entry.test.units, index));
}

/// Of the value that the pattern is read from.
QString transferNameOf(const PatternSource& source)
{
    return transferParameterOf(source, source.values()[LungIndex::Tlco] ? LungIndex::Tlco : LungIndex::TlcoHb).name();
}

QString transferLevel(const QString& name, const Score& score)
{
    if (score.isLow()) {
        return gradeIfLow(name, score);
    }
    const QString form =
        score.isHigh() ? Text::tr("%1 is high (z %2).") : Text::tr("%1 is within normal limits (z %2).");
    return form.arg(name, formatScore(score));
}

QString transferLevelInBrief(const QString& name, const Score& score)
{
    if (const std::optional<Severity> severity = score.severity()) {
        return reductionInBrief(name, *severity);
    }
    return (score.isHigh() ? Text::tr("%1 high") : Text::tr("%1 within normal limits")).arg(name);
}

bool isExplainedByHaemoglobin(const VisitPatterns& patterns)
{
    const Score& measured = patterns.scores.tlco;
    const Score& adjusted = patterns.adjustedTlco;
    return (measured.isLow() && adjusted.isNotLow()) || (measured.isHigh() && adjusted.isNotHigh());
}

QStringList haemoglobinSentences(const VisitPatterns& patterns, const PatternSource& source)
{
    const Score& measured = patterns.scores.tlco;
    if (!source.values()[LungIndex::Tlco]) {
        return {Text::tr("The unadjusted value was not reported.")};
    }
    if (!patterns.adjustedTlco.isKnown()) {
        return {measured.isLow() ? Text::tr("It is not adjusted for haemoglobin, so anaemia may contribute.")
                                 : QString()};
    }
    QString name = transferParameterOf(source, LungIndex::TlcoHb).name();
    if (const std::optional<double> hb = source.values()[LungIndex::Hb]) {
        name = Text::tr("%1 adjusted for an Hb of %2 g/dL").arg(transferNameOf(source), formatNumber(hb, 1));
    }
    QStringList sentences{transferLevel(name, patterns.adjustedTlco)};
    if (isExplainedByHaemoglobin(patterns)) {
        sentences << Text::tr("The haemoglobin can account for the abnormal value.");
    }
    return sentences;
}

/// The standard names both. The rest of the visit may speak against one.
QString likelyLossOfStructure(const LungScores& scores)
{
    if (scores.tlc.isLow() && scores.fev1Fvc.isNotLow()) {
        return Text::tr("interstitial lung disease");
    }
    if (scores.tlc.isNotLow() && scores.fev1Fvc.isLow()) {
        return Text::tr("emphysema");
    }
    return Text::tr("interstitial lung disease or emphysema");
}

QString transferMeaning(const VisitPatterns& patterns)
{
    if (!patterns.transferPattern) {
        return Text::tr("Without VA it cannot be told whether a loss of volume is the cause.");
    }
    const LungScores& scores = patterns.scores;
    switch (*patterns.transferPattern) {
    case TransferPattern::High:
        return Text::tr("This is seen with increased pulmonary blood flow, alveolar haemorrhage and erythrocytosis.");
    case TransferPattern::LowWithNormalVa:
        return Text::tr("VA is preserved, which suggests emphysema or pulmonary vascular disease.");
    case TransferPattern::LowWithLowVaHighKco:
        return Text::tr("VA is low (z %1) and KCO is high (z %2), which suggests a local loss of volume or incomplete "
                        "expansion of the lungs.")
            .arg(formatScore(scores.va), formatScore(scores.kco));
    case TransferPattern::LowWithLowVa:
        return Text::tr("VA is low (z %1) and KCO does not make up for it (z %2), which suggests a loss of "
                        "alveolar-capillary structure, as in %3.")
            .arg(formatScore(scores.va), formatScore(scores.kco), likelyLossOfStructure(scores));
    case TransferPattern::Normal:
        break;
    }
    return {};
}

} // namespace

/// A traditional value that is taken for SI is three times too high.
QString unitsCaution(const VisitPatterns& patterns)
{
    if (patterns.scores.tlco.z < 4.0 && patterns.scores.kco.z < 4.0) {
        return {};
    }
    return Text::tr("The values are far above those predicted. Check that mL/min/mmHg was not taken for mmol/min/kPa.");
}

QString describeTransfer(const VisitPatterns& patterns)
{
    if (!patterns.transfer) {
        return {};
    }
    const PatternSource& source = *patterns.transfer;
    if (!patterns.scores.tlco.isKnown()) {
        return whyNoScore(source, LungIndex::Tlco);
    }
    QStringList sentences{transferLevel(transferNameOf(source), patterns.scores.tlco)};
    // A high KCO beside a TLCO that is not high is a small lung, and no slip of the unit.
    if (const QString doubt = unitsCaution(patterns); !doubt.isEmpty() && patterns.scores.tlco.isHigh()) {
        return sentences.front() + ' ' + doubt;
    }
    sentences << haemoglobinSentences(patterns, source);
    if (!isExplainedByHaemoglobin(patterns)) {
        sentences << transferMeaning(patterns);
    }
    return joinPresent(sentences, " ");
}

QString transferInBrief(const VisitPatterns& patterns)
{
    if (!patterns.transfer) {
        return {};
    }
    const PatternSource& source = *patterns.transfer;
    if (!patterns.scores.tlco.isKnown()) {
        return Text::tr("%1 cannot be judged").arg(transferParameterOf(source, LungIndex::Tlco).name());
    }
    const QString measured = transferLevelInBrief(transferNameOf(source), patterns.scores.tlco);
    const QString adjusted =
        transferLevelInBrief(transferParameterOf(source, LungIndex::TlcoHb).name(), patterns.adjustedTlco);
    const bool changesGrade =
        patterns.adjustedTlco.isKnown() &&
        (isExplainedByHaemoglobin(patterns) || patterns.adjustedTlco.severity() != patterns.scores.tlco.severity());
    return changesGrade ? measured + ", " + adjusted : measured;
}

} // namespace pulmo
