#include "reports/wording/FindingText.h"

#include "core/clinic/reporting/ReportCase.h"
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

/// Those of the last three years whose values from before a bronchodilator can stand beside this test's.
std::vector<TestEntry> visitsToJudgeFallBy(const CaseFile& file)
{
    const QDate first = file.review.test.takenAt.date.addYears(-3);
    const bool hasRoomFactor = file.review.summary().roomFactorAt.has_value();
    std::vector<TestEntry> visits = earlierVisits(file);
    std::erase_if(visits, [&](const TestEntry& visit) {
        return visit.test.takenAt.date < first || isDoubtful(qualityStateOf(visit, Stage::Pre)) ||
               visit.summary.roomFactorAt.has_value() != hasRoomFactor;
    });
    return visits;
}

QString fallFromHighest(Index index, double now, const std::vector<TestEntry>& visits)
{
    constexpr double largeShare = 0.15;
    double highest = 0;
    QDate day;
    for (const TestEntry& visit : visits) {
        if (const double value = visit.summary.stages.pre.best[index].value_or(0); value > highest) {
            highest = value;
            day = visit.test.takenAt.date;
        }
    }
    if (!day.isValid() || now > (1 - largeShare) * highest) {
        return {};
    }
    return Text::tr("%1 has fallen by %2 % since the clinic visit of %3, from %4 L to %5 L.")
        .arg(indexName(index), formatNumber(100 * (1 - now / highest), 0), formatDate(day), formatValue(index, highest),
             formatValue(index, now));
}

} // namespace

QString describeLargeFall(const CaseFile& file)
{
    const Review& review = file.review;
    const std::optional<StageReview>& pre = review.stages.pre;
    if (!file.patient || !pre || review.test.atHome || qualityStateOf(review, Stage::Pre) == QualityState::Failed) {
        return {};
    }
    const std::vector<TestEntry> visits = visitsToJudgeFallBy(file);
    QStringList sentences;
    for (const Index index : {Index::Fev1, Index::Fvc}) {
        if (const std::optional<double> now = pre->best[index]) {
            sentences << fallFromHighest(index, *now, visits);
        }
    }
    sentences.removeAll(QString());
    if (sentences.isEmpty()) {
        return {};
    }
    if (review.stages.post) {
        sentences << Text::tr("These values are from before a bronchodilator.");
    }
    if (qualityStateOf(review, Stage::Pre) == QualityState::Poor) {
        sentences << Text::tr("With this quality, a change may reflect effort alone.");
    }
    return sentences.join(' ');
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
    if (test.atHome) {
        return {};
    }
    const bool hasEarlier = std::ranges::any_of(file.earlierTests(), [&](const TestEntry& entry) {
        return !entry.test.atHome && entry.test.takenAt.date < test.takenAt.date;
    });
    return (hasEarlier ? Text::tr("%1: no clinic test from an earlier day has a value to compare with this one.")
                       : Text::tr("%1: the clinic has no test of this kind from an earlier day to compare with."))
        .arg(kindOf(familyOf(test)).name());
}

} // namespace pulmo
