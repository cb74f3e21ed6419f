#include "reports/wording/FindingText.h"

#include "reports/kinds/Presentation.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Names.h"
#include "reports/wording/PatternText.h"

namespace pulmo {
namespace {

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
        sentences << describeQualityOfBoth(qualityStateOf(earlier, stage), qualityStateOf(review, stage));
        sentences << describeBtpsGap(earlier.test, review.test);
        return joinPresent(sentences, " ");
    }
    return {};
}

} // namespace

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
    return test.atHome ? QString() : Text::tr("There is no earlier clinic result to compare with.");
}

} // namespace pulmo
