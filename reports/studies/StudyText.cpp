#include "reports/studies/StudyText.h"

#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

QString formatChance(std::optional<double> p)
{
    constexpr double least = 0.001;
    if (!p) {
        return {};
    }
    return *p < least ? "p < " + formatNumber(least, 3) : "p = " + formatNumber(p, 3);
}

QString formatChange(Quantity quantity, double value)
{
    return formatSigned(value, parameterOf(quantity).decimals + 1);
}

QString formatInterval(Quantity quantity, const Estimate& estimate)
{
    return Text::tr("95 % CI %1 to %2")
        .arg(formatChange(quantity, estimate.low), formatChange(quantity, estimate.high));
}

QString describeMeanDifference(Quantity quantity, const MeanDifference& difference)
{
    return Text::tr("mean difference %1 (%2)")
        .arg(joinPresent({formatChange(quantity, difference.mean.value), parameterOf(quantity).unit}, " "),
             joinPresent({formatInterval(quantity, difference.mean), formatChance(difference.p)}, "; "));
}

QString countedSentence(int count, const QString& sentence)
{
    return count > 0 ? sentence.arg(count) : QString();
}

} // namespace

QString nameOf(Factor factor)
{
    switch (factor) {
    case Factor::Condition:
        return Text::tr("Conditions");
    case Factor::Step:
        return Text::tr("Settings (steps)");
    case Factor::Method:
        return Text::tr("Methods");
    case Factor::Analysis:
        return Text::tr("Analyses");
    case Factor::Group:
        return Text::tr("Groups");
    case Factor::Subject:
        break;
    }
    return Text::tr("Subjects");
}

QString nameOfOne(Factor factor)
{
    switch (factor) {
    case Factor::Condition:
        return Text::tr("Study condition");
    case Factor::Step:
        return Text::tr("Protocol step");
    case Factor::Method:
        return Text::tr("Method");
    case Factor::Analysis:
        return Text::tr("Analysis");
    case Factor::Group:
        return Text::tr("Group");
    case Factor::Subject:
        break;
    }
    return Text::tr("Subject");
}

QString stepName(const Study& study, std::size_t step)
{
    return QString("%1. %2").arg(QString::number(step + 1), study.protocol.at(step).name);
}

QString slotName(const Study& study, std::size_t condition, std::size_t step)
{
    return study.conditions.at(condition).name + " · " + stepName(study, step);
}

QString describeProgress(const StudyFile& file)
{
    int finished = 0;
    int steps = 0;
    for (std::size_t subject = 0; subject < file.subjects.size(); ++subject) {
        const int done = file.stepsDone(subject);
        steps += done;
        finished += done == file.stepsEach() ? 1 : 0;
    }
    const int subjects = static_cast<int>(file.subjects.size());
    return Text::tr("Subjects finished: %1 of %2. Steps done: %3 of %4.")
        .arg(finished)
        .arg(subjects)
        .arg(steps)
        .arg(subjects * file.stepsEach());
}

QStringList studyCautionsOf(const StudyFile& file)
{
    QStringList cautions{
        countedSentence(file.hiddenSubjects,
                        Text::tr("Subjects left out because they are other physicians' patients: %1.")),
        countedSentence(file.withdrawnTests, Text::tr("Tests left out because they were withdrawn: %1.")),
        countedSentence(file.strayTests, Text::tr("Tests left out because they no longer belong to a subject: %1.")),
        countedSentence(file.simulatedTests, Text::tr("Simulated tests left out of this study of real ones: %1."))};
    for (const StudySubject& subject : file.subjects) {
        if (subject.hasTwoGroups) {
            cautions << Text::tr("%1 was merged from records in different groups, and is in none until you choose one.")
                            .arg(subject.code);
        }
    }
    cautions.removeAll(QString());
    return cautions;
}

QString describeAnalysis(const StudyAnalysis& analysis)
{
    if (!analysis.reading) {
        return Text::tr("Each test is read with its own settings.");
    }
    const RintReading& reading = *analysis.reading;
    const bool hasUsualThresholds = reading.thresholds == Thresholds();
    return joinPresent({Text::tr("%1, from at least %2 accepted occlusions. Rint C at %3 ms. Model: %4. Reference: %5.")
                            .arg(headlineName(reading), QString::number(reading.leastKept),
                                 decimal(1000 * reading.rintCTimeS), nameOf(reading.model),
                                 reading.equation ? citationOf(*reading.equation) : Text::tr("each test's own")),
                        hasUsualThresholds ? QString() : describeThresholds(reading.thresholds, Technique::Interrupter),
                        Text::tr("Made %1 by %2.").arg(formatTime(analysis.madeAt), analysis.author)},
                       " ");
}

QString describeChoice(const StudyFile& file, const ComparisonChoice& choice)
{
    const auto unless = [&](Factor varied, const QString& held) { return choice.factor == varied ? QString() : held; };
    return joinPresent({unless(Factor::Method, parameterOf(choice.quantity).name()),
                        unless(Factor::Condition, file.study.conditions.at(choice.condition).name),
                        unless(Factor::Step, stepName(file.study, choice.step)),
                        unless(Factor::Group, nameById(file.study.groups, choice.groupId)),
                        unless(Factor::Analysis, file.analyses.at(choice.analysis).name)},
                       " · ");
}

QStringList describeContrast(const Comparison& comparison)
{
    const ComparisonChoice& choice = comparison.choice;
    if (!comparison.hasContrast()) {
        return {};
    }
    const Quantity quantity = choice.quantity;
    const QString which =
        Text::tr("%1 minus %2").arg(comparison.levels[choice.second].name, comparison.levels[choice.first].name);
    if (comparison.ofGroups) {
        return {
            Text::tr("%1: %2, by Welch's t test.").arg(which, describeMeanDifference(quantity, *comparison.ofGroups))};
    }
    if (!comparison.isPaired()) {
        return {Text::tr("%1: each group needs at least two subjects with a result.").arg(which)};
    }
    if (!comparison.agreement) {
        return {Text::tr("%1: at least two subjects need a result in both.").arg(which)};
    }
    const auto& [difference, deviation, lower, upper] = *comparison.agreement;
    return {Text::tr("%1: %2, by the paired t test. Pairs: %3.")
                .arg(which, describeMeanDifference(quantity, difference), QString::number(comparison.pairs.size())),
            Text::tr("95 % limits of agreement: from %1 (%2) to %3 (%4). SD of the differences: %5.")
                .arg(formatChange(quantity, lower.value), formatInterval(quantity, lower),
                     formatChange(quantity, upper.value), formatInterval(quantity, upper),
                     formatStatistic(quantity, deviation))};
}

QStringList comparisonCautionsOf(const Comparison& comparison)
{
    QStringList cautions{
        countedSentence(comparison.testsWithFew,
                        comparison.choice.takesFew
                            ? Text::tr("Tests with too few values, which count here if they have any: %1.")
                            : Text::tr("Tests left out for too few values from accepted occlusions: %1.")),
        countedSentence(comparison.testsOffProtocol,
                        Text::tr("Tests with other settings or another phase of the breath than their step's: %1."))};
    cautions.removeAll(QString());
    return cautions;
}

QString boxPlotKey()
{
    return Text::tr("A box shows the quartiles and the median, and its whiskers reach to the last value within 1.5 "
                    "interquartile ranges. Each subject counts by their first test with enough accepted occlusions. "
                    "The p values are not corrected for multiple comparisons.");
}

QString repeatabilityKey()
{
    return Text::tr("Sw is the SD within each of n tests or subjects, and CV the coefficient of variation. Two values "
                    "differ by less than CR (2.77 Sw) in 95 % of cases. ICC is the one-way intraclass correlation.");
}

QString formatStatistic(Quantity quantity, std::optional<double> value)
{
    return formatNumber(value, parameterOf(quantity).decimals + 1);
}

} // namespace pulmo
