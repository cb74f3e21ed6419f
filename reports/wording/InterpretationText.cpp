#include "reports/wording/InterpretationText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/DoseText.h"
#include "reports/wording/Names.h"
#include "reports/wording/PatternText.h"

namespace pulmo {
namespace {

QString describeChange(const QString& name, const std::optional<Change>& change)
{
    if (!change) {
        return {};
    }
    const QString share = change->percentOfPredicted
                              ? Text::tr("%1 % of predicted").arg(formatSigned(change->percentOfPredicted, 1))
                              : Text::tr("%1 % of the value before").arg(formatSigned(change->percentOfPre, 1));
    return QString("%1 %2 L (%3)").arg(name, formatSigned(change->litres, 2), share);
}

QString describeResponse(const BronchodilatorResponse& response, QualityState worst)
{
    if (worst == QualityState::Failed) {
        return Text::tr("A bronchodilator response cannot be told from a failed blow.");
    }
    const auto verdict = [](std::optional<bool> significant) {
        if (!significant) {
            return Text::tr("cannot be told");
        }
        if (*significant) {
            return Text::tr("significant");
        }
        return Text::tr("not significant");
    };
    const QString changes =
        joinPresent({describeChange("FEV1", response.fev1), describeChange("FVC", response.fvc)}, ", ");
    const QString newer = verdict(response.significant2022);
    const QString older = verdict(response.significant2005);
    return joinPresent(
        {newer == older
             ? Text::tr("Bronchodilator response: %1 (2022 and 2005 rules).").arg(newer)
             : Text::tr("Bronchodilator response: %1 by the 2022 rule, %2 by the 2005 rule.").arg(newer, older),
         changes.isEmpty() ? QString() : changes + '.',
         worst == QualityState::Poor ? Text::tr("With this quality, a change may reflect effort alone.") : QString()},
        " ");
}

QString cite(const ReferenceSet& set, std::optional<Group> group)
{
    const bool byGroup = group && !set.description().groups.empty();
    return QString("%1 (%2)").arg(joinPresent({nameOf(set), byGroup ? nameOf(*group) : QString()}, ", "),
                                  toQString(set.description().citation));
}

} // namespace

QStringList interpretationOf(const Review& review)
{
    if (review.test.flags.contains(TestFlag::Provoked)) {
        return {
            Text::tr("This test holds values from a bronchial challenge, which were stored as an ordinary test. They "
                     "do not show the patient's usual lung function or a response to a bronchodilator, and are not "
                     "interpreted.")};
    }
    QStringList paragraphs = describeSpirometricPattern(review);
    if (review.response) {
        const QualityState worst = std::max(qualityStateOf(review, Stage::Pre), qualityStateOf(review, Stage::Post));
        paragraphs << joinPresent({describeResponse(*review.response, worst), describeShortWait(review)}, " ");
    }
    paragraphs << describeGold(review);
    paragraphs.removeAll(QString());
    return paragraphs;
}

QString describeGap(const Prediction& prediction, Index index, const Subject& subject)
{
    if (prediction.set == nullptr) {
        return {};
    }
    const QString set = nameOf(*prediction.set);
    const auto outside = [&](const QString& form, double value) {
        return form.arg(set)
            .arg(decimal(prediction.covered.low))
            .arg(decimal(prediction.covered.high))
            .arg(decimal(value, 'g', 5));
    };
    switch (prediction.gap) {
    case MissingReason::None:
        break;
    case MissingReason::IndexNotCovered:
        return Text::tr("%1 has no equation for %2").arg(set, indexName(index));
    case MissingReason::GroupMissing:
        return Text::tr("%1 needs the ethnic group, and none is given").arg(set);
    case MissingReason::GroupNotCovered:
        return Text::tr("%1 has no equation for the group %2").arg(set, nameOf(subject.group.value_or(Group::Other)));
    case MissingReason::AgeOutOfRange:
        return outside(Text::tr("%1 covers an age of %2 to %3 years, not %4"), subject.ageYears);
    case MissingReason::HeightOutOfRange:
        return outside(Text::tr("%1 covers a height of %2 to %3 cm, not %4"), subject.heightCm);
    case MissingReason::HeightImplausible:
        return Text::tr("a height of %1 cm is not plausible at this age").arg(decimal(subject.heightCm));
    case MissingReason::NotPositive:
        return Text::tr("%1 predicts zero or less at this age and height").arg(set);
    }
    return {};
}

QString describeReference(const Review& review, bool withSecondSet)
{
    const Test& test = review.test;
    const ReferenceSet* first = findReferenceSet(test.reading.referenceSet.toStdString());
    if (first == nullptr) {
        return Text::tr("Reference: the set \"%1\" is not known to this version.").arg(test.reading.referenceSet);
    }
    QString text = Text::tr("Reference: %1.").arg(cite(*first, test.body.group));
    for (const IndexInfo& info : allIndices) {
        if (const Prediction& prediction = review.predictions[info.index];
            withSecondSet && prediction.norm && prediction.set != first) {
            return text + QString(" † %1.").arg(cite(*prediction.set, test.body.group));
        }
    }
    return text;
}

QStringList describeChangeSince(const Review& earlier, const Review& review)
{
    QStringList lines;
    for (const Stage stage : bothStages) {
        const StageReview then = earlier.stages[stage].value_or(StageReview());
        const StageReview now = review.stages[stage].value_or(StageReview());
        QStringList changes;
        for (const Index index : {Index::Fev1, Index::Fvc}) {
            if (const std::optional<double> before = then.best[index], after = now.best[index]; before && after) {
                changes << QString("%1 %2 → %3 L (%4 %)")
                               .arg(indexName(index), formatValue(index, before), formatValue(index, after),
                                    formatSigned(100 * (*after / *before - 1), 1));
            }
        }
        if (!changes.isEmpty()) {
            const QString since =
                joinPresent({formatDate(earlier.test.takenAt.date),
                             review.stages.post || earlier.stages.post ? nameOf(stage).toLower() : QString()},
                            ", ");
            lines << joinPresent({Text::tr("Since %1: %2.").arg(since, changes.join("; ")),
                                  describeQualityOfBoth(qualityStateOf(earlier, stage), qualityStateOf(review, stage))},
                                 " ");
        }
    }
    if (const QString gap = describeBtpsGap(earlier.test, review.test); !gap.isEmpty() && !lines.isEmpty()) {
        lines << gap;
    }
    return lines.isEmpty() ? QStringList{Text::tr("The two tests have no value in common.")} : lines;
}

} // namespace pulmo
