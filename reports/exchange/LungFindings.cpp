#include "reports/exchange/LungFindings.h"

#include "core/formats/messages/Loinc.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo {

namespace {

Coding codingOf(std::string_view loinc, const QString& local, const QString& name)
{
    return {loinc.empty() ? local : toQString(loinc), name, !loinc.empty()};
}

Finding inUnitOf(Index index, double inner, Coding coding)
{
    const bool isRatio = infoOf(index).measure == Measure::Fraction;
    return {.coding = std::move(coding),
            .value = isRatio ? 100 * inner : inner,
            .decimals = isRatio ? 1 : 3,
            .ucum = isRatio ? "%" : unitName(index)};
}

void addIndex(std::vector<Finding>& values, const Review& review, Index index, Stage stage)
{
    const std::optional<double> measured = review.stages[stage] ? review.stages[stage]->best[index] : std::nullopt;
    if (!measured) {
        return;
    }
    const LoincCodes codes = loincOf(index);
    const bool namesStage = review.stages.post.has_value();
    const QString key = keyText(index) + (namesStage ? '_' + keyText(stage) : QString());
    const QString name = indexName(index) + (namesStage ? ' ' + keyText(stage) : QString());
    // A code with no stage may stand for the value before a bronchodilator, and never for that after.
    const auto staged = [&](std::string_view general, const PerStage<std::string_view>& special) {
        return namesStage && (stage == Stage::Post || !special.pre.empty()) ? special[stage] : general;
    };
    Finding finding = inUnitOf(index, *measured, codingOf(staged(codes.measured, codes.atStage), key, name));
    finding.shortName = name;
    const Prediction& prediction = review.predictions[index];
    if (!prediction.norm) {
        values.push_back(finding);
        return;
    }
    const Norm& norm = *prediction.norm;
    finding.predicted = inUnitOf(index, norm.predicted, {}).value;
    if (const std::optional<double> limit = norm.lowerLimit()) {
        finding.lowerLimit = inUnitOf(index, *limit, {}).value;
        finding.flag = *measured < *limit ? "L" : "N";
    }
    std::vector<Finding> derived{
        {.coding =
             codingOf(staged(codes.percent, codes.percentAtStage), key + "_percent", name + " measured/predicted"),
         .value = norm.percentOfPredicted(*measured),
         .decimals = 1,
         .ucum = "%"},
        {.coding = {key + "_z", name + " z-score"}, .value = norm.zScore(*measured), .ucum = "{Zscore}"}};
    if (stage == Stage::Pre || !review.stages.pre || !review.stages.pre->best[index]) {
        derived.insert(derived.begin(), inUnitOf(index, norm.predicted,
                                                 codingOf(codes.predicted, keyText(index) + "_predicted",
                                                          indexName(index) + " predicted")));
    }
    values.push_back(finding);
    for (Finding& one : derived) {
        one.method = nameOf(*prediction.set);
        values.push_back(one);
    }
}

} // namespace

std::vector<Finding> spirometryFindings(const Review& review)
{
    std::vector<Finding> values;
    for (const Stage stage : bothStages) {
        for (const Index index : reportedIndices(review)) {
            addIndex(values, review, index, stage);
        }
    }
    const BronchodilatorResponse response = review.response.value_or(BronchodilatorResponse());
    for (const auto& [index, change] : {std::pair{Index::Fvc, response.fvc}, {Index::Fev1, response.fev1}}) {
        if (change) {
            values.push_back({.coding = codingOf(loincOf(index).change, {}, indexName(index) + " percent change"),
                              .value = change->percentOfPre,
                              .decimals = 1,
                              .ucum = "%"});
        }
        if (change && change->percentOfPredicted) {
            values.push_back({.coding = {keyText(index) + "_change_of_predicted",
                                         indexName(index) + " change in percent of predicted"},
                              .value = change->percentOfPredicted.value_or(0),
                              .decimals = 1,
                              .ucum = "%"});
        }
    }
    return values;
}

/// With codes of our own: LOINC's airway resistance would be read as a plethysmograph's.
std::vector<Finding> interrupterFindings(const Review& review)
{
    std::vector<Finding> values;
    const auto& stages = review.interrupter.stages;
    for (const Stage stage : bothStages) {
        const RintStage part = stages[stage].value_or(RintStage());
        for (const Quantity quantity : allQuantities) {
            const std::optional<double> value = part.statistics[quantity].average(review.test.rintReading.average);
            const bool isSent =
                std::ranges::count(principalQuantities, quantity) > 0 || quantity == review.test.rintReading.headline;
            if (!value || !isSent) {
                continue;
            }
            const QString name = joinPresent({nameOf(quantity), stages.post ? keyText(stage) : QString()}, " ");
            const bool isFrequency = quantity == Quantity::Antiresonance;
            Finding finding{{keyText(quantity) + (stages.post ? '_' + keyText(stage) : QString()), name},
                            name,
                            *value,
                            isFrequency ? 1 : 3,
                            isFrequency ? "Hz" : "kPa.s/L"};
            if (quantity == Quantity::RintA && part.norm.norm) {
                finding.predicted = part.norm.norm->predicted;
                finding.upperLimit = part.norm.upperLimit();
                finding.flag = value > finding.upperLimit ? "H" : "N";
            }
            finding.method = "Interrupter, " + keyText(review.test.rintReading.average);
            if (const LungModel model = review.test.rintReading.model;
                quantity == Quantity::Rrs && model != LungModel::DuBois) {
                finding.method += ", " + keyText(model);
            }
            values.push_back(finding);
        }
    }
    return values;
}

} // namespace pulmo
