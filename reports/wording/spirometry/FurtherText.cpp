#include "reports/wording/spirometry/FurtherText.h"

#include "core/kinds/DoseInterval.h"
#include "core/kinds/QualityState.h"
#include "core/records/Json.h"
#include "core/records/Strings.h"
#include "core/spirometry/FurtherIndices.h"
#include "reports/wording/Names.h"

#include <QJsonArray>

namespace pulmo {
namespace {

std::optional<Fev1Score> fev1ScoreOf(const TestEntry& entry, const InterpretationSettings& reading)
{
    const Test& test = entry.test;
    const std::optional<double> fev1 = entry.summary.stages.pre.best[Index::Fev1];
    const bool isOrdinary = !test.atHome && !test.withdrawn && !test.flags.contains(TestFlag::OtherBody);
    if (!fev1 || !test.ageYears || !isOrdinary || familyOf(test) != TestKind::Spirometry ||
        !entry.summary.stages.pre.supported) {
        return std::nullopt;
    }
    const std::optional<Norm> norm = predictionFor(Index::Fev1, test, reading).norm;
    return norm ? std::optional(Fev1Score{norm->zScore(*fev1), *test.ageYears}) : std::nullopt;
}

/// The limits are those of adults, and a home test has nobody to coach the breath in.
std::vector<UpperAirwaySign> signsAt(const Review& review, Stage stage)
{
    const std::optional<StageReview>& part = review.stages[stage];
    if (!part || !part->graded || review.test.atHome || review.test.ageYears.value_or(18) < 18) {
        return {};
    }
    int inspirations = 0;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const std::optional<Blow>& blow = review.trials[i].blow;
        const Trial& trial = review.test.trials[i];
        const bool isRejected = trial.override && trial.override->verdicts == Verdicts();
        inspirations += trial.stage == stage && !isRejected && blow && blow->values[Index::Fif50] ? 1 : 0;
    }
    return upperAirwaySigns(part->best, inspirations);
}

QString describeSign(UpperAirwaySign sign, const IndexValues& values)
{
    const std::optional<double> value = valueOfSign(sign, values);
    switch (sign) {
    case UpperAirwaySign::LowFif50:
        return QString("FIF50 %1 L/s").arg(formatValue(Index::Fif50, values[Index::Fif50]));
    case UpperAirwaySign::HighMidFlowRatio:
        return "FEF50/FIF50 " + formatNumber(value, 1);
    case UpperAirwaySign::HighEmpeyIndex:
        return Text::tr("Empey index %1").arg(formatNumber(value, 1));
    case UpperAirwaySign::HighFev1OverFev05:
        break;
    }
    return "FEV1/FEV0.5 " + formatNumber(value, 2);
}

QString describeChangeScore(const ChangeScore& change)
{
    return (std::abs(change.score) > usualChangeScore
                ? Text::tr("FEV1 change score %1 since %2, beyond the ±1.96 of healthy children")
                : Text::tr("FEV1 change score %1 since %2, within the ±1.96 of healthy children"))
        .arg(formatSigned(change.score, 2), formatDate(change.since));
}

} // namespace

std::optional<ChangeScore> changeScoreOf(const TestEntry& entry, std::span<const TestEntry> timeline)
{
    const Test& test = entry.test;
    const std::optional<Fev1Score> now = test.ageYears < 18.0 ? fev1ScoreOf(entry, test.reading) : std::nullopt;
    if (!now) {
        return std::nullopt;
    }
    std::optional<ChangeScore> latest;
    for (const TestEntry& earlier : timeline) {
        if (latest && earlier.test.takenAt.date < latest->since) {
            continue;
        }
        const bool isComparable = earlier.test.takenAt.date < test.takenAt.date &&
                                  earlier.test.simulated == test.simulated &&
                                  earlier.summary.roomFactorAt.has_value() == entry.summary.roomFactorAt.has_value();
        const std::optional<Fev1Score> then = isComparable ? fev1ScoreOf(earlier, test.reading) : std::nullopt;
        if (const std::optional<double> score = then ? conditionalChangeScore(*then, *now) : std::nullopt) {
            latest = {*score, earlier.test.takenAt.date};
        }
    }
    return latest;
}

QStringList furtherIndicesOf(const CaseFile& file, bool all)
{
    const Review& review = file.review;
    const Test& test = review.test;
    const std::optional<StageReview>& first = review.stages[review.firstStage()];
    if (!first || test.flags.contains(TestFlag::Provoked) ||
        qualityStateOf(review, review.firstStage()) == QualityState::Failed) {
        return {};
    }
    QStringList quotients;
    for (const Stage stage : bothStages) {
        const std::optional<StageReview>& part = review.stages[stage];
        if (const std::optional<double> quotient =
                part ? fev1Quotient(part->best[Index::Fev1], test.body.sex, test.ageYears) : std::nullopt) {
            quotients << formatNumber(quotient, 1);
        }
    }
    QStringList phrases;
    if (!quotients.isEmpty() && (all || (first->impairment && first->impairment->severity))) {
        phrases << "FEV1Q " + quotients.join(" → ");
    }
    // A stage goes with GOLD's grade, and is withheld where that is.
    const bool hasFallen = review.response && review.response->isFall();
    if (review.goldGrade && (all || review.concernsCopd) && !hasFallen && !waitWasTooShort(review) &&
        qualityStateOf(review, Stage::Post) != QualityState::Failed) {
        if (const std::optional<int> stage = starStage(review.stages.post->best[Index::Fev1Fvc], test.ageYears)) {
            phrases << Text::tr("STAR stage %1, if this is COPD").arg(*stage);
        }
    }
    if (const std::optional<double> share = mvvShareOfExpected(first->best)) {
        phrases << QString("MVV/(40 × FEV1) %1").arg(formatNumber(share, 2));
    }
    if (test.ageYears < 18.0 && !file.timeline.empty()) {
        if (const std::optional<ChangeScore> change = changeScoreOf({test, review.summary()}, file.earlierTests())) {
            phrases << describeChangeScore(*change);
        }
    }
    return phrases;
}

QStringList furtherCautionsOf(const Review& review)
{
    const Stage stage = review.firstStage();
    const std::optional<StageReview>& part = review.stages[stage];
    if (!part) {
        return {};
    }
    QStringList signs;
    for (const UpperAirwaySign sign : signsAt(review, stage)) {
        signs << describeSign(sign, part->best);
    }
    QStringList lines;
    if (!signs.isEmpty()) {
        lines << Text::tr("Look at the loop for a plateau: a narrow upper airway or a weak effort can give %1.")
                     .arg(signs.join("; "));
    }
    if (const std::optional<double> share = mvvShareOfExpected(part->best); share && *share < leastMvvShare) {
        lines << Text::tr("MVV is low for this FEV1. Check the effort; weak muscles or a narrow upper airway also "
                          "lower it.");
    }
    return lines;
}

QString describeMvv(const MvvBreathing& breathing)
{
    return Text::tr("MVV %1 L/min, at %2 breaths a minute")
        .arg(formatValue(Index::Mvv, breathing.values[Index::Mvv]), formatNumber(breathing.breathsPerMinute, 0));
}

QStringList mvvFaultsOf(const MvvBreathing& breathing)
{
    if (breathing.isLongEnough()) {
        return {};
    }
    return {Text::tr("Kept up for only %1 s of 12").arg(formatNumber(breathing.effortS, 1))};
}

QString describeMvvQuality(const MvvResult& result)
{
    if (result.gap) {
        return (result.repeatable ? Text::tr("MVV: the best two tries are within %1 %.")
                                  : Text::tr("MVV is not repeatable: the best two tries are %1 % apart."))
            .arg(formatNumber(std::ceil(100 * *result.gap), 0));
    }
    return result.acceptable == 1 ? Text::tr("MVV: one acceptable try, where two are needed.")
                                  : Text::tr("MVV: no acceptable try.");
}

QJsonObject furtherJson(const Review& review, Stage stage)
{
    const StageReview part = review.stages[stage].value_or(StageReview());
    QJsonObject airway;
    for (const auto& [sign, key] : keysOf(UpperAirwaySign{})) {
        airway.insert(toQString(key), toJson(valueOfSign(sign, part.best)));
    }
    airway["look_at_loop"] = !signsAt(review, stage).empty();
    QJsonValue mvv;
    if (part.mvv) {
        mvv = QJsonObject{
            {"acceptable", part.mvv->acceptable}, {"gap", toJson(part.mvv->gap)}, {"repeatable", part.mvv->repeatable}};
    }
    return {{"fev1q", toJson(fev1Quotient(part.best[Index::Fev1], review.test.body.sex, review.test.ageYears))},
            {"mvv_share_of_expected", toJson(mvvShareOfExpected(part.best))},
            {"mvv_quality", mvv},
            {"upper_airway", airway}};
}

} // namespace pulmo
