#include "reports/tables/MethodsTables.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

QString scaledNumber(std::optional<double> value, double factor, int decimals)
{
    return formatNumber(value ? std::optional(factor * *value) : std::nullopt, decimals);
}

TextTable::Cell modelCell(const QString& name, bool isChosen)
{
    return {name, isChosen ? TextTable::Tone::Strong : TextTable::Tone::Plain};
}

} // namespace

TextTable methodsTable(const Review& review)
{
    const Average average = review.test.rintReading.average;
    TextTable table{{{nameOf(average), false}}};
    std::vector<RintOfPhase> parts;
    bool hasBothPhases = false;
    for (const Stage stage : bothStages) {
        const std::vector<RintOfPhase> phases = review.interrupter.stages[stage].value_or(RintStage()).phases;
        hasBothPhases = hasBothPhases || phases.size() > 1;
        for (const RintOfPhase& part : phases) {
            const QString heading = review.interrupter.stages.post
                                        ? QString("%1, %2").arg(nameOf(stage), nameOf(part.phase).toLower())
                                        : nameOf(part.phase);
            table.columns.insert(table.columns.end(), {{heading}, {"n"}, {Text::tr("CV %")}});
            parts.push_back(part);
        }
    }
    for (const Quantity quantity : allQuantities) {
        const bool isFurther = std::ranges::count(furtherQuantities, quantity) > 0;
        const bool hasValues =
            std::ranges::any_of(parts, [&](const RintOfPhase& part) { return part.statistics[quantity].count > 0; });
        const bool isShown = isFurther ? !parts.empty() : hasBothPhases && hasValues;
        if (!isShown) {
            continue;
        }
        std::vector<TextTable::Cell> cells{{nameWithUnit(quantity)}};
        for (const RintOfPhase& part : parts) {
            const Statistics& of = part.statistics[quantity];
            cells.insert(cells.end(), {{formatValue(quantity, of.average(average))},
                                       {QString::number(of.count), TextTable::Tone::Quiet},
                                       {scaledNumber(of.variation, 100, 1)}});
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable furtherOcclusionTable(const Review& review)
{
    TextTable table{{{Text::tr("No."), false},
                     {Text::tr("Phase"), false},
                     {Text::tr("End Rint")},
                     {nameOf(Quantity::RintOpening)},
                     {nameOf(Quantity::Conductance)},
                     {Text::tr("Amplitude")},
                     {Text::tr("Damping (1/s)")},
                     {"Hz"},
                     {Text::tr("Verdict"), false}}};
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        const TextTable::Tone tone = occlusion.isCounted() ? TextTable::Tone::Plain : TextTable::Tone::Quiet;
        const std::optional<BreathPhase> phase = occlusion.analysis.phase();
        std::vector<TextTable::Cell> cells{{occlusionName(occlusion)}, {phase ? nameOf(*phase) : "–", tone}};
        for (const Quantity quantity : furtherQuantities) {
            cells.push_back({formatValue(quantity, occlusion.analysis.valueOf(quantity)), tone});
        }
        if (occlusion.isCounted() && !occlusion.isAccepted()) {
            cells.push_back({Text::tr("Short, but usable")});
        } else {
            cells.push_back({briefVerdict(occlusion), occlusion.isAccepted() ? tone : TextTable::Tone::Flagged});
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable modelsTable(const Review& review)
{
    TextTable table{{{Text::tr("Model"), false},
                     {Text::tr("Fitted in")},
                     {Text::tr("Median Rrs")},
                     {Text::tr("Residual (Pa)")},
                     {"ΔAIC"},
                     {Text::tr("Preferred in")}}};
    for (const Stage stage : bothStages) {
        if (!review.interrupter.stages[stage]) {
            continue;
        }
        for (const ModelStanding& standing : compareModels(review.interrupter, stage)) {
            const QString name =
                joinPresent({review.interrupter.stages.post ? nameOf(stage) : QString(), nameOf(standing.model)}, ": ");
            table.rows.push_back({modelCell(name, standing.model == review.test.rintReading.model),
                                  {QString::number(standing.fitted)},
                                  {formatNumber(standing.resistance.median, 3)},
                                  {scaledNumber(standing.residualKpa, 1000, 1)},
                                  {formatNumber(standing.criterionAboveLowest, 1)},
                                  {QString::number(standing.preferred)}});
        }
    }
    return table;
}

TextTable modelsTable(const Occlusion& occlusion)
{
    TextTable table{{{Text::tr("Model"), false}, {"Rrs"}, {Text::tr("Residual (Pa)")}, {"ΔAIC"}, {"", false}}};
    for (const LungModel model : allLungModels) {
        std::vector<TextTable::Cell> cells{modelCell(nameOf(model), model == occlusion.model), {"–"}, {"–"}, {"–"}, {}};
        if (const LungModelFit* fit = occlusion.fitOf(model)) {
            cells = {cells.front(),
                     {formatNumber(fit->resistance, 3)},
                     {formatNumber(1000 * fit->quality.residualKpa, 1)},
                     {formatNumber(criterionAboveLowest(occlusion, *fit), 1)},
                     {preferredModel(occlusion.models) == model ? Text::tr("Preferred") : QString()}};
        }
        table.rows.push_back(std::move(cells));
    }
    return table;
}

TextTable elementTable(const Occlusion& occlusion, LungModel model)
{
    if (model == LungModel::DuBois && occlusion.fit) {
        return parameterTable(*occlusion.fit);
    }
    TextTable table{{{Text::tr("Element"), false},
                     {Text::tr("Value")},
                     {Text::tr("± SD")},
                     {Text::tr("Unit"), false},
                     {Text::tr("Basis"), false}}};
    const LungModelFit* fit = occlusion.fitOf(model);
    if (fit == nullptr || !fit->resistance) {
        return table;
    }
    const QString resistance = resistanceUnit.toString();
    const QStringList names{Text::tr("Rrs, in all"), Text::tr("E, elastance"), Text::tr("L, inertance"),
                            Text::tr("R2, viscoelastic"), Text::tr("τ2, its time constant")};
    const QStringList units{resistance, "kPa/L", "kPa·s²/L", resistance, "s"};
    for (const ElementEstimate& estimate : fit->elements) {
        const bool isLoose = estimate.basis == Basis::Loose;
        const TextTable::Tone tone = isLoose ? TextTable::Tone::Quiet : TextTable::Tone::Plain;
        table.rows.push_back({{textAt(estimate.element, names), tone},
                              {formatElement(estimate.value, estimate.value), tone},
                              {formatElement(estimate.deviation, estimate.value), tone},
                              {textAt(estimate.element, units), tone},
                              {isLoose ? Text::tr("Loose: not a measurement") : Text::tr("Fitted"), tone}});
    }
    return table;
}

} // namespace pulmo
