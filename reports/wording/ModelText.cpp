#include "reports/wording/ModelText.h"

#include "core/records/Error.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

#include <cmath>

namespace pulmo {

namespace {

QString describeStatus(const ModelAnalysis& analysis)
{
    const FlowModel& model = analysis.model;
    switch (model.status) {
    case ModelStatus::Ok:
        return analysis.choice.mode == ModelMode::Paper
                   ? Text::tr("It matches FEV1 and PEF. As in the paper, FVC is matched with the constant left out, so "
                              "the curve does not end at it.")
                   : Text::tr("All five are matched within 1 %.");
    case ModelStatus::EndsEarly:
        return Text::tr("FET is not matched: the model is empty after %1 s. The other four are.")
            .arg(formatNumber(model.endS - model.timeZeroS, 1));
    case ModelStatus::FlatTop:
        return Text::tr("No fit: the flow stays too near its peak for an exponential decay.");
    case ModelStatus::TailTooLarge:
        return Text::tr("No fit: the flow after the first second is about as high as before it.");
    case ModelStatus::Inconsistent:
        return Text::tr("No fit: the blow lasts under a second, or its FEV1 does not go with its FVC and PEF.");
    case ModelStatus::MissingInput:
        break;
    }
    return Text::tr("No fit: the test lacks FVC, FEV1, PEF or FET. The paper's mode can do without FET.");
}

} // namespace

QString researchAid()
{
    return Text::tr("Research aid, not a diagnosis");
}

QString nameOf(ModelMode mode)
{
    switch (mode) {
    case ModelMode::Paper:
        return Text::tr("As in the paper");
    case ModelMode::Measured:
        return Text::tr("Fitted to the loop");
    case ModelMode::TwoExponential:
        break;
    }
    return Text::tr("With a two-exponential tail");
}

QString nameOf(FlowParameter parameter)
{
    return parameterOf(parameter).name();
}

QString unitName(FlowParameter parameter)
{
    return parameterOf(parameter).unit;
}

QString describeModel(const Review& review, const ModelReview& model)
{
    const ModelAnalysis& analysis = model.analysis;
    const ModelInputs& inputs = analysis.inputs;
    if (analysis.model.status == ModelStatus::MissingInput) {
        return describeStatus(analysis);
    }
    const bool isPaper = analysis.choice.mode == ModelMode::Paper;
    QString times;
    if (!isPaper) {
        const QString fit = inputs.fitS ? formatNumber(inputs.fitS, 2) + " s" : Text::tr("assumed");
        times = Text::tr(", FET %1 s, FIT %2").arg(formatNumber(inputs.fetS, 1), fit);
    }
    const double share = analysis.residualL.value_or(0) / inputs.fvcL;
    return joinPresent(
        {Text::tr("%1: FVC %2 L, FEV1 %3 L, PEF %4 L/s%5.")
             .arg(model.trial ? Text::tr("Trial %1").arg(trialName(review, *model.trial))
                              : Text::tr("The device's results"),
                  formatNumber(inputs.fvcL, 2), formatNumber(inputs.fev1L, 2), formatNumber(inputs.pef, 2), times),
         model.isUsable ? QString() : Text::tr("No trial is usable, so the largest was taken."),
         describeStatus(analysis),
         analysis.residualL ? Text::tr("In volume it is off by %1 L RMS, or %2 % of FVC.")
                                  .arg(formatNumber(analysis.residualL, 2), formatNumber(100 * share, 1))
                            : QString(),
         analysis.choice.mode == ModelMode::Measured && share > 0.05 && analysis.model.tailFlow > 0
             ? Text::tr("The two-exponential tail may follow this curve better.")
             : QString(),
         analysis.choice.mode == ModelMode::TwoExponential && analysis.model.hasFit() && analysis.model.tailDecay == 0
             ? Text::tr("No decay of the tail does better than none.")
             : QString()},
        " ");
}

QString describePatterns(const ModelReview& model)
{
    if (!model.analysis.patterns) {
        return model.analysis.model.hasFit()
                   ? Text::tr("There is no reference: it takes predicted FVC, FEV1 and PEF, and so sex, age and "
                              "height, and outside 18 to 70 years the ethnic group.")
                   : QString();
    }
    return joinPresent(
        {Text::tr("The reference is the same fit to the predictions of %1, with FET 6 s and FIT assumed.")
             .arg(model.referenceSet != nullptr ? nameOf(*model.referenceSet) : QString()),
         model.analysis.choice.mode == ModelMode::Paper
             ? Text::tr("The cases take 20 % off FEV1, off FVC, and off both.")
             : Text::tr("The cases take 20 % off FEV1; off both FEV1 and FVC; and off both FVC and their ratio."),
         Text::tr("They keep PEF, so a low PEF, as in severe obstruction, fits none of them."),
         model.analysis.patterns->own == model.analysis.patterns->comparable
             ? QString()
             : Text::tr("Compare them with the refitted row, which like them assumes FIT and a constant tail."),
         Text::tr("The parameters only restate the inputs, and the first four follow the effort of breathing in.")},
        " ");
}

TextTable modelTable(const ModelAnalysis& analysis)
{
    using Tone = TextTable::Tone;
    TextTable table{{{Text::tr("Parameter"), false},
                     {Text::tr("Value")},
                     {Text::tr("SD at %1 %").arg(decimal(100 * analysis.choice.error))},
                     {Text::tr("Reference")},
                     {{}, false}}};
    const FlowModel& model = analysis.model;
    const FlowParameters values = model.parameters();
    for (const FlowParameter p : allFlowParameters) {
        const bool isLoose =
            values[p] && analysis.deviations[p].value_or(HUGE_VAL) > 0.3 * std::abs(values[p].value_or(0));
        table.rows.push_back(
            {{QString("%1 (%2)").arg(nameOf(p), unitName(p))},
             {formatNumber(values[p], 2), Tone::Strong},
             {formatNumber(analysis.deviations[p], 2)},
             {formatNumber(analysis.reference[p], 2)},
             {joinPresent(
                  {values[p] && p < FlowParameter::AOut2 && !analysis.inputs.fitS ? Text::tr("FIT assumed") : QString(),
                   isLoose ? Text::tr("poorly determined") : QString()},
                  ", "),
              Tone::Quiet}});
    }
    if (model.hasFit()) {
        table.rows.push_back({{Text::tr("const (L/s)"), Tone::Quiet}, {formatNumber(-model.tailFlow, 2)}, {}, {}, {}});
    }
    if (model.hasFit() && model.tailDecay > 0) {
        table.rows.push_back({{Text::tr("Its decay (1/s)"), Tone::Quiet},
                              {formatNumber(model.tailDecay, 2)},
                              {},
                              {},
                              {Text::tr("by least squares"), Tone::Quiet}});
    }
    return table;
}

TextTable patternTable(const ModelAnalysis& analysis)
{
    TextTable table{{{Text::tr("Change (%)"), false}}};
    for (const FlowParameter p : allFlowParameters) {
        table.columns.push_back({nameOf(p)});
    }
    const ChangePatterns all = analysis.patterns.value_or(ChangePatterns());
    for (const auto& [name, change] : {std::pair{Text::tr("This test"), all.own},
                                       {Text::tr("Refitted"), all.comparable},
                                       {Text::tr("Obstructive"), all.obstructive},
                                       {Text::tr("Restrictive"), all.restrictive},
                                       {Text::tr("Mixed"), all.mixed}}) {
        if (table.rows.size() == 1 && change == all.own) {
            continue;
        }
        const TextTable::Tone tone = table.rows.empty() ? TextTable::Tone::Strong : TextTable::Tone::Plain;
        auto& cells = table.rows.emplace_back(std::vector<TextTable::Cell>{{name, tone}});
        for (const FlowParameter p : allFlowParameters) {
            cells.push_back(
                {formatSigned(change[p] ? std::optional(100 * change[p].value_or(0)) : std::nullopt, 0), tone});
        }
    }
    return table;
}

} // namespace pulmo
