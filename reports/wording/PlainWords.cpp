#include "reports/wording/PlainWords.h"

#include "core/clinic/reporting/ReportCase.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/FindingText.h"
#include "reports/wording/Names.h"

#include <cmath>

namespace pulmo {
namespace {

QString plainPattern(Pattern pattern)
{
    switch (pattern) {
    case Pattern::Normal:
        return Text::tr("The amount of air that you blew out, and its speed, were in the usual range.");
    case Pattern::Obstruction:
        return Text::tr(
            "The air came out of your lungs more slowly than in most healthy people. The total amount was in the usual "
            "range.");
    case Pattern::PossibleRestriction:
        return Text::tr("You blew out less air in all than is usual. This test alone cannot show why.");
    case Pattern::PossiblyMixed:
        return Text::tr(
            "The air came out of your lungs more slowly than in most healthy people, and there was less of it in all.");
    case Pattern::LowFev1Only:
        break;
    }
    return Text::tr(
        "You blew out less air in the first second than is usual. The total amount was in the usual range.");
}

QString plainResponse(const Review& review)
{
    if (!review.response) {
        return {};
    }
    const std::optional<bool> isSignificant = review.response->significant2022;
    if (!isSignificant) {
        return Text::tr("This test cannot tell whether the inhaled medicine made a difference.");
    }
    if (*isSignificant) {
        return Text::tr("After the inhaled medicine your result was clearly better.");
    }
    return Text::tr("After the inhaled medicine your result was not clearly better. That does not mean that your "
                    "inhalers do not help, so keep taking them as prescribed.");
}

/// Only where the two were measured alike and well.
QString plainChange(const CaseFile& file)
{
    const std::vector<TestEntry> visits = earlierVisits(file);
    const std::optional<StageReview>& now = file.review.stages.pre;
    if (visits.empty() || !now || file.review.test.atHome) {
        return {};
    }
    const TestEntry& last = visits.front();
    const std::optional<double> before = last.summary.stages.pre.best[Index::Fev1];
    if (!before || !now->best[Index::Fev1] || !now->supported || !last.summary.stages.pre.supported ||
        !describeBtpsGap(last.test, file.review.test).isEmpty()) {
        return {};
    }
    constexpr double smallShare = 0.05;
    const double after = now->best[Index::Fev1].value_or(0);
    const QString both =
        Text::tr("At your visit on %1 you blew out %2 litres in the first second, and this time %3 litres.")
            .arg(formatDate(last.test.takenAt.date), formatValue(Index::Fev1, before), formatValue(Index::Fev1, after));
    // Small steps can add up to a large fall.
    return std::abs(after / *before - 1) < smallShare && describeLargeFall(file).isEmpty()
               ? both + ' ' + Text::tr("A difference this small is usual between two visits.")
               : both;
}

QString plainName(Index index)
{
    switch (index) {
    case Index::Fvc:
        return Text::tr("All the air that you blew out (FVC)");
    case Index::Fev1:
        return Text::tr("The air in the first second (FEV1)");
    case Index::Fev1Fvc:
        return Text::tr("The share that came out in the first second (FEV1/FVC)");
    case Index::Pef:
        return Text::tr("The fastest flow (PEF)");
    default:
        return Text::tr("All the air in a slow breath (VC)");
    }
}

QString plainValue(Index index, std::optional<double> value)
{
    return value ? joinPresent({formatValue(index, value), unitName(index)}, " ") : formatValue(index, value);
}

std::vector<Index> plainIndices(const Review& review)
{
    const IndexValues pre = review.stages.pre.value_or(StageReview()).best;
    const IndexValues post = review.stages.post.value_or(StageReview()).best;
    std::vector<Index> indices{Index::Fvc, Index::Fev1, Index::Fev1Fvc};
    if (!pre[Index::Fvc] && !post[Index::Fvc]) {
        indices.insert(indices.end(), {Index::Pef, Index::Vc});
    }
    std::erase_if(indices, [&](Index index) { return !pre[index] && !post[index]; });
    return indices;
}

bool hasPlainLimits(const Review& review)
{
    return std::ranges::any_of(plainIndices(review),
                               [&](Index index) { return review.predictions[index].norm.has_value(); });
}

TextTable::Cell plainCell(const Review& review, Index index, const IndexValues& values)
{
    const QString value = plainValue(index, values[index]);
    const std::optional<double> z = zScoreOf(index, values, review.predictions);
    if (!z) {
        return {value};
    }
    if (*z < lowerLimitZ) {
        return {value + '\n' + Text::tr("below the usual range"), TextTable::Tone::Flagged};
    }
    return {value + '\n' + Text::tr("in the usual range")};
}

} // namespace

QStringList plainSummaryOf(const CaseFile& file)
{
    const Review& review = file.review;
    const QString askDoctor = Text::tr("This page is not a diagnosis. Your doctor will tell you what the result means "
                                       "for you. Do not change your medicines without asking.");
    if (review.test.withdrawn || review.test.flags.contains(TestFlag::Provoked)) {
        return {Text::tr("This test was withdrawn, and does not show how your lungs usually work."), askDoctor};
    }
    QStringList paragraphs{Text::tr("This test measures how much air you can blow out, and how fast.")};
    const StageReview first = review.stages[review.firstStage()].value_or(StageReview());
    if (review.test.flags.contains(TestFlag::OtherBody)) {
        paragraphs << Text::tr("The sex or height used for this test is not confirmed, so the comparison with other "
                               "people may be wrong.");
    }
    if (first.impairment) {
        const QString pattern = plainPattern(first.impairment->pattern);
        paragraphs << (review.response ? Text::tr("Before the inhaled medicine: %1").arg(pattern) : pattern);
    } else {
        paragraphs << Text::tr("The result as a whole could not be compared with that of healthy people.");
    }
    paragraphs << plainResponse(review);
    if (!first.supported || (review.stages.post && !review.stages.post->supported)) {
        paragraphs << Text::tr("It is not certain that the blows show your best, so take these numbers with care. Your "
                               "doctor may want to repeat the test.");
    }
    paragraphs << plainChange(file) << askDoctor;
    paragraphs.removeAll(QString());
    return paragraphs;
}

TextTable plainTable(const Review& review)
{
    TextTable table{{{Text::tr("What was measured"), false}}};
    if (review.stages.pre) {
        table.columns.push_back(
            {review.stages.post ? Text::tr("Before the medicine") : Text::tr("Your result"), false});
    }
    if (review.stages.post) {
        table.columns.push_back({Text::tr("After the medicine"), false});
    }
    const bool hasLimits = hasPlainLimits(review);
    if (hasLimits) {
        table.columns.push_back({Text::tr("The usual range"), false});
    }
    for (const Index index : plainIndices(review)) {
        std::vector<TextTable::Cell> cells{{plainName(index)}};
        for (const Stage stage : bothStages) {
            if (const std::optional<StageReview>& part = review.stages[stage]) {
                cells.push_back(plainCell(review, index, part->best));
            }
        }
        if (hasLimits) {
            const std::optional<Norm>& norm = review.predictions[index].norm;
            const std::optional<double> limit = norm ? norm->lowerLimit() : std::nullopt;
            cells.push_back({limit ? Text::tr("%1 or more").arg(plainValue(index, limit)) : Text::tr("not known")});
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

QString plainTableKey(const Review& review)
{
    const QString range = Text::tr("The usual range is that of 95 in 100 healthy people of your age, sex and height.");
    return joinPresent({Text::tr("L stands for litres."), hasPlainLimits(review) ? range : QString()}, " ");
}

} // namespace pulmo
