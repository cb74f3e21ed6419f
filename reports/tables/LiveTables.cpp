#include "reports/tables/LiveTables.h"

#include "core/records/Error.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/Names.h"

namespace pulmo {
namespace {

std::optional<double> bestSoFar(const Review& review, Stage stage, Index index)
{
    const std::optional<StageReview>& part = review.stages[stage];
    return part ? part->best[index] : std::nullopt;
}

QString changeSoFar(const Review& review, Index index)
{
    const std::optional<double> pre = bestSoFar(review, Stage::Pre, index);
    const std::optional<double> post = bestSoFar(review, Stage::Post, index);
    if (!pre || !post || index == Index::Fev1Fvc) {
        return {};
    }
    return QString("%1 %2, %3 %")
        .arg(formatSigned(*post - *pre, parameterOf(index).decimals), unitName(index),
             formatSigned(100 * (*post - *pre) / *pre, 0));
}

std::vector<TextTable::Cell> liveValueRow(const Review& review, Index index)
{
    const std::optional<Norm>& norm = review.predictions[index].norm;
    const QString name = nameWithUnit(index, FlowNames::Fef);
    std::vector<TextTable::Cell> cells{{name}};
    const auto addStage = [&](Stage stage) {
        const std::optional<double> value = bestSoFar(review, stage, index);
        cells.push_back({formatValue(index, value), TextTable::Tone::Strong});
        if (index == Index::Fev1Fvc) {
            cells.emplace_back(); // A share of a ratio misleads, and the standard does not report it.
        } else {
            cells.push_back(
                {formatNumber(value && norm ? std::optional(norm->percentOfPredicted(*value)) : std::nullopt, 0)});
        }
    };
    addStage(Stage::Pre);
    if (review.stages.post) {
        addStage(Stage::Post);
        cells.push_back({changeSoFar(review, index), TextTable::Tone::Strong});
    } else {
        cells.push_back({formatValue(index, norm ? std::optional(norm->predicted) : std::nullopt)});
        cells.push_back({formatValue(index, norm ? norm->lowerLimit() : std::nullopt)});
    }
    return cells;
}

} // namespace

TextTable liveValueTable(const Review& review, Manoeuvre manoeuvre, const Review* lastVisit)
{
    const QString share = Text::tr("%pred");
    TextTable table;
    if (review.stages.post) {
        table.columns = {{{}, false}, {nameOf(Stage::Pre)}, {share}, {nameOf(Stage::Post)},
                         {share},     {Text::tr("Change")}};
    } else {
        table.columns = {{{}, false}, {Text::tr("Best")}, {share}, {Text::tr("Predicted")}, {Text::tr("LLN")}};
    }
    if (lastVisit != nullptr) {
        table.columns.push_back({formatDate(lastVisit->test.takenAt.date)});
    }
    static const std::map<Manoeuvre, std::vector<Index>> shown{
        {Manoeuvre::Forced, {Index::Fvc, Index::Fev1, Index::Fev1Fvc}},
        {Manoeuvre::Slow, {Index::Vc, Index::Ic}},
        {Manoeuvre::Mvv, {Index::Mvv, Index::Fev1}}};
    for (const Index index : shown.at(manoeuvre)) {
        std::vector<TextTable::Cell>& cells = table.rows.emplace_back(liveValueRow(review, index));
        if (lastVisit != nullptr) {
            cells.push_back({formatValue(index, bestSoFar(*lastVisit, Stage::Pre, index))});
        }
    }
    return table;
}

TextTable liveTrialTable(const Review& review)
{
    constexpr int afterFev1 = 3;
    TextTable table = trialTable(review);
    table.columns.insert(table.columns.begin() + afterFev1, {indexName(Index::Fev1Fvc)});
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const std::optional<Blow>& blow = review.trials.at(i).blow;
        const std::optional<double> ratio = blow ? blow->values[Index::Fev1Fvc] : std::nullopt;
        table.rows[i].insert(table.rows[i].begin() + afterFev1, {formatValue(Index::Fev1Fvc, ratio)});
    }
    return table;
}

} // namespace pulmo
