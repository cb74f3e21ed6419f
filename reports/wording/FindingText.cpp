#include "reports/wording/FindingText.h"

#include "reports/kinds/Presentation.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Names.h"

namespace pulmo {
namespace {

QString patternInBrief(const Impairment& impairment)
{
    switch (impairment.pattern) {
    case Pattern::Normal:
        return Text::tr("Spirometry within normal limits");
    case Pattern::Obstruction:
        return impairment.severity ? Text::tr("Obstruction") : Text::tr("Low FEV1/FVC with a normal FEV1");
    case Pattern::PossibleRestriction:
        return Text::tr("Low FVC, possible restriction");
    case Pattern::PossiblyMixed:
        return Text::tr("Obstruction with a low FVC");
    case Pattern::LowFev1Only:
        break;
    }
    return Text::tr("Non-specific pattern");
}

QString severityInBrief(std::optional<Severity> severity)
{
    if (!severity) {
        return {};
    }
    switch (*severity) {
    case Severity::Mild:
        return Text::tr("FEV1 mildly reduced");
    case Severity::Moderate:
        return Text::tr("FEV1 moderately reduced");
    case Severity::Severe:
        break;
    }
    return Text::tr("FEV1 severely reduced");
}

QString changeInBrief(const Parameter& parameter, std::optional<double> before, std::optional<double> now)
{
    if (!before || !now) {
        return {};
    }
    const QString change =
        joinPresent({parameter.name(), formatSigned(*now - *before, parameter.decimals), parameter.unit}, " ");
    return *before > 0 ? QString("%1 (%2 %)").arg(change, formatSigned(100 * (*now / *before - 1), 1)) : change;
}

/// Like with like: before a bronchodilator if both tests have that, and else after it.
QString changeSinceVisit(const TestEntry& earlier, const Review& review)
{
    const Summary summary = review.summary();
    for (const Stage stage : bothStages) {
        const Summary::OfStage& then = earlier.summary.stages[stage];
        const Summary::OfStage& now = summary.stages[stage];
        QStringList changes;
        for (const Parameter* parameter : presentationOf(review.test).followedParameters(review.test)) {
            changes << changeInBrief(*parameter, then.best[parameter->key], now.best[parameter->key]);
        }
        changes.removeAll(QString());
        if (changes.isEmpty()) {
            continue;
        }
        QString form = Text::tr("Since the clinic visit of %1: %2.");
        if (stage == Stage::Post) {
            form = Text::tr("Since the clinic visit of %1, after the bronchodilator: %2.");
        } else if (summary.stages.post.best != Values()) {
            form = Text::tr("Since the clinic visit of %1, before the bronchodilator: %2.");
        }
        QStringList sentences{form.arg(formatDate(earlier.test.takenAt.date), changes.join("; "))};
        if (review.test.atHome) {
            sentences << Text::tr("A home device can read differently from the clinic's.");
        }
        if (traitsOf(review.test).isGraded && !(then.supported && now.supported)) {
            sentences << Text::tr("Good quality is not established for both tests.");
        }
        sentences << describeBtpsGap(earlier.test, review.test);
        return joinPresent(sentences, " ");
    }
    return {};
}

} // namespace

QString spirometryFinding(const Review& review)
{
    if (review.test.flags.contains(TestFlag::Provoked)) {
        return Text::tr("Part of a bronchial challenge, not interpreted");
    }
    const std::optional<StageReview>& first = review.stages[review.firstStage()];
    if (!first || !first->impairment) {
        return Text::tr("The pattern cannot be told");
    }
    QStringList parts{
        joinPresent({patternInBrief(*first->impairment), severityInBrief(first->impairment->severity)}, ", ")};
    if (review.firstStage() == Stage::Post) {
        parts << Text::tr("measured after a bronchodilator only");
    }
    if (review.response && review.response->significant2022.value_or(false)) {
        parts << Text::tr("significant bronchodilator response");
    }
    if (!first->supported) {
        parts << Text::tr("good quality is not established");
    }
    return parts.join("; ");
}

QString describeChangeSinceLastVisit(const CaseFile& file)
{
    const Test& test = file.review.test;
    if (!file.patient || test.flags.contains(TestFlag::Provoked) ||
        presentationOf(test).followedParameters(test).empty()) {
        return {};
    }
    for (const TestEntry& entry : file.earlierTests()) {
        if (entry.test.atHome || entry.test.takenAt.date >= test.takenAt.date) {
            continue;
        }
        if (QString change = changeSinceVisit(entry, file.review); !change.isEmpty()) {
            return change;
        }
    }
    return Text::tr("There is no earlier clinic result to compare with.");
}

} // namespace pulmo
