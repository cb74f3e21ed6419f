#include "reports/wording/lungs/LungSentences.h"

#include "core/kinds/lungs/LungKinds.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/Names.h"
#include "reports/wording/lungs/LungPatternText.h"

namespace pulmo {

QString describeReduction(const QString& name, Severity severity, double z)
{
    const std::array forms{Text::tr("%1 is mildly reduced (z %2)."), Text::tr("%1 is moderately reduced (z %2)."),
                           Text::tr("%1 is severely reduced (z %2).")};
    return forms.at(static_cast<std::size_t>(severity)).arg(name, formatNumber(z, 2));
}

QString reductionInBrief(const QString& name, Severity severity)
{
    const std::array forms{Text::tr("%1 mildly reduced"), Text::tr("%1 moderately reduced"),
                           Text::tr("%1 severely reduced")};
    return forms.at(static_cast<std::size_t>(severity)).arg(name);
}

QString formatScore(const Score& score)
{
    return formatSigned(score.z, 2);
}

QString gradeIfLow(const QString& name, const Score& score)
{
    const std::optional<Severity> severity = score.severity();
    return severity ? describeReduction(name, *severity, score.z.value_or(0)) : QString();
}

QString whyNoScore(const PatternSource& source, LungIndex index)
{
    const Test& test = source.entry.test;
    const QString name = parameterOf(lungIndexIn(test.units, index)).name();
    if (!source.contradictions.isEmpty()) {
        return Text::tr("%1 is not interpreted, because the values contradict each other.").arg(name);
    }
    const bool isOnlyAdjusted = index == LungIndex::Tlco && source.values()[LungIndex::TlcoHb];
    if (!source.values()[index] && !isOnlyAdjusted) {
        return Text::tr("%1 was not reported.").arg(name);
    }
    if (!test.body.sex || !test.ageYears || !test.body.heightCm) {
        return Text::tr("%1 cannot be judged without the patient's sex, age and height.").arg(name);
    }
    const Subject subject{*test.body.sex, *test.ageYears, *test.body.heightCm};
    return Text::tr("%1 cannot be judged: %2.").arg(name, describeGap(lungPredictionFor(index, test), {}, subject));
}

QStringList describeVisitPatterns(const VisitPatterns& patterns)
{
    QStringList paragraphs{describeVentilation(patterns), describeTransfer(patterns)};
    paragraphs.removeAll(QString());
    return paragraphs;
}

QString visitPatternsInBrief(const VisitPatterns& patterns)
{
    const QString line = joinPresent({ventilationInBrief(patterns), transferInBrief(patterns)}, "; ");
    // In Polish the part on transfer does not start with its name.
    return line.left(1).toUpper() + line.mid(1);
}

} // namespace pulmo
