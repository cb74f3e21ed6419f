#include "reports/kinds/KindColumns.h"

#include "core/records/Strings.h"
#include "core/spirometry/FurtherIndices.h"
#include "reports/exports/Csv.h"
#include "reports/exports/OcclusionColumns.h"
#include "reports/wording/spirometry/FurtherText.h"

namespace pulmo {
namespace {

/// Reference values are named without the unit of a volume or a flow, as in `pulmo predict`.
std::string_view referenceStemOf(std::string_view key)
{
    for (const std::string_view unit : {"_l_s", "_l"}) {
        if (key.ends_with(unit)) {
            key.remove_suffix(unit.size());
            break;
        }
    }
    return key;
}

void addParameterColumns(SheetRow& row, const TestEntry& entry, const Parameter& parameter, std::optional<double> value)
{
    row.addRounded(parameter.key, value);
    if (parameter.prominence != Prominence::Routine || parameter.limit == Limit::None) {
        return;
    }
    const bool isComparable = value && !entry.test.flags.contains(TestFlag::OtherBody);
    const Expectation expected =
        isComparable ? kindOf(entry.test).expectation(parameter, entry, entry.test.reading) : Expectation();
    const std::string_view stem = referenceStemOf(parameter.key);
    if (parameter.limit != Limit::Upper) {
        row.addRounded(stem, expected.lowerLimit, "_lln");
    }
    if (parameter.limit != Limit::Lower) {
        row.addRounded(stem, expected.upperLimit, "_uln");
    }
    row.addRounded(stem, expected.zScore(value), "_z");
    const bool hasPercent = expected.norm && value;
    row.addRounded(stem, hasPercent ? std::optional(expected.norm->percentOfPredicted(*value)) : std::nullopt,
                   "_percent");
}

void addFurtherColumns(SheetRow& row, const CohortRow& of, Stage stage)
{
    const Test& test = of.entry.test;
    const IndexValues best = of.entry.summary.stages[stage].best.indices();
    const bool isOwnBody = !test.flags.contains(TestFlag::OtherBody);
    row.addRounded("fev1q", isOwnBody ? fev1Quotient(best[Index::Fev1], test.body.sex, test.ageYears) : std::nullopt);
    for (const UpperAirwaySign sign :
         {UpperAirwaySign::HighMidFlowRatio, UpperAirwaySign::HighEmpeyIndex, UpperAirwaySign::HighFev1OverFev05}) {
        row.addRounded(keyOf(sign), valueOfSign(sign, best));
    }
    if (stage == Stage::Post) {
        row.addRounded("star_stage", starStage(best[Index::Fev1Fvc], test.ageYears));
    } else {
        const std::optional<ChangeScore> change = changeScoreOf(of.entry, of.timeline);
        row.addRounded("fev1_change_score", change ? std::optional(change->score) : std::nullopt);
    }
}

SheetRow valuesRowOf(const CohortRow& test, SheetRow row)
{
    const TestEntry& entry = test.entry;
    const KindDefinition& kind = kindOf(entry.test);
    const bool isSpirometry = kind.family() == TestKind::Spirometry;
    if (isSpirometry) {
        row.add("reference_set", entry.test.reading.referenceSet);
        row.add("second_reference_set", entry.test.reading.secondSet);
        addBtpsColumns(row, entry.summary);
    }
    for (const Stage stage : bothStages) {
        if (stage == Stage::Post && !kind.traits().hasStages) {
            break;
        }
        const Summary::OfStage& part = entry.summary.stages[stage];
        row.setEnding(stageEndingOf(stage));
        if (isSpirometry) {
            row.add("fev1_grade", part.fev1Grade());
            row.add("fvc_grade", part.fvcGrade());
        }
        if (kind.traits().isGraded) {
            row.add("quality_supports_interpretation",
                    part == Summary::OfStage() ? QString() : csvFlag(part.supported));
        }
        for (const Parameter& parameter : kind.parameters()) {
            addParameterColumns(row, entry, parameter, part.best[parameter.key]);
        }
        if (isSpirometry) {
            addFurtherColumns(row, test, stage);
        }
    }
    return row;
}

SheetRow interrupterRowOf(const Review& review, SheetRow row)
{
    for (const Stage stage : bothStages) {
        row.setEnding(stageEndingOf(stage));
        addRintStageColumns(row, review, stage);
    }
    row.setEnding({});
    addReadingColumns(row, review.test.rintReading);
    return row;
}

} // namespace

std::string_view stageEndingOf(Stage stage)
{
    return stage == Stage::Post ? "_post" : "";
}

void addBtpsColumns(SheetRow& row, const Summary& summary)
{
    row.addRounded("btps_expired_gas_c", summary.expiredGasC);
    row.add("btps_room_factor_for_expiration", csvFlag(summary.roomFactorAt.has_value()));
}

bool hasOcclusionRows(const TestKind& kind)
{
    return kind == TestKind::Interrupter;
}

std::vector<SheetRow> kindRowsOf(const CohortRow& test, const SheetRow& start, TableRows rows)
{
    if (!hasOcclusionRows(test.entry.test.kind)) {
        return {valuesRowOf(test, start)};
    }
    Review review = test.review ? test.review() : Review();
    if (rows == TableRows::Tests) {
        return {interrupterRowOf(review, start)};
    }
    if (!test.review) {
        review.interrupter.occlusions.emplace_back();
    }
    std::vector<SheetRow> all;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        SheetRow& row = all.emplace_back(start);
        row.add("stage", keyText(occlusion.stage));
        addOcclusionColumns(row, review, occlusion, test.pseudonym.isEmpty() ? FreeText::Given : FreeText::LeftOut);
        addReadingColumns(row, review.test.rintReading);
    }
    return all;
}

} // namespace pulmo
