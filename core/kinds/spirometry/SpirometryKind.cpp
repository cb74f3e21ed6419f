#include "core/kinds/spirometry/SpirometryKind.h"

#include "core/formats/messages/Loinc.h"
#include "core/kinds/spirometry/ModelReview.h"
#include "core/kinds/spirometry/SpirometryReview.h"
#include "core/records/Language.h"

namespace pulmo {
namespace {

std::string labelOf(Index index)
{
    switch (index) {
    case Index::Fev05:
        return "FEV0.5";
    case Index::Fev075:
        return "FEV0.75";
    case Index::Fev075Fvc:
        return "FEV0.75/FVC";
    case Index::Fef2575:
        return "FEF25-75";
    case Index::TimeToPef:
        return QT_TRANSLATE_NOOP("Text", "Time to PEF");
    case Index::RiseTime:
        return QT_TRANSLATE_NOOP("Text", "Rise time");
    default:
        return keyText(index).toUpper().replace('_', '/').toStdString();
    }
}

Parameter catalogueEntryOf(const IndexInfo& info)
{
    using enum Index;
    const std::set routine{Fvc, Fev1, Fev1Fvc, Pef, Fef2575, Fet, Vc};
    const std::set small{Bev, TimeToPef, RiseTime};
    const int decimals = info.measure == Measure::LitresPerMinute ? 0 : 2;
    const QString unit = toQString(symbolOf(info.measure));
    return {.key = std::string(info.column),
            .label = labelOf(info.index),
            .unit = unit,
            .ucum = unit.isEmpty() ? "1" : unit,
            .loinc = toQString(loincOf(info.index).measured),
            .decimals = small.contains(info.index) ? 3 : decimals,
            .plausible = info.plausible,
            .limit = Limit::Lower,
            .prominence = routine.contains(info.index) ? Prominence::Routine : Prominence::Further};
}

Parameter catalogueEntryOf(FlowParameter parameter)
{
    const std::string key(keyOf(parameter));
    const bool isAmplitude = key.starts_with('A');
    return {.key = key,
            .label = parameter == FlowParameter::Omega ? "ω" : key,
            .unit = isAmplitude ? "L/s" : "1/s",
            .ucum = isAmplitude ? "L/s" : "/s",
            .plausible = {0, 1000},
            .prominence = Prominence::Research,
            .isOfModel = true};
}

/// The indices in their order, and then the model's parameters in theirs.
const std::vector<Parameter>& spirometryParameters()
{
    static const std::vector<Parameter> parameters = [] {
        std::vector<Parameter> all;
        all.reserve(allIndices.size() + allFlowParameters.size());
        for (const IndexInfo& info : allIndices) {
            all.push_back(catalogueEntryOf(info));
        }
        for (const FlowParameter parameter : allFlowParameters) {
            all.push_back(catalogueEntryOf(parameter));
        }
        return all;
    }();
    return parameters;
}

void completeRatio(Values& values, Index ratio, Index part, Index whole)
{
    const std::optional<double> above = values[part];
    const std::optional<double> below = values[whole];
    if (!above || !below) {
        return;
    }
    // A slow VC may be the smaller by chance, and then there is no such ratio.
    if (*above > *below && whole == Index::Vc) {
        return;
    }
    if (*above > *below) {
        throw Error(Text::tr("%1 is larger than %2, which cannot be. Check the report.")
                        .arg(parameterOf(part).name(), parameterOf(whole).name()));
    }
    // More than rounding, or a ratio from the one best blow, explains.
    constexpr double noticeable = 0.05;
    const double quotient = *above / *below;
    const double stated = values[ratio].value_or(quotient);
    if (std::abs(stated - quotient) > noticeable) {
        throw Error(Text::tr("%1 of %2 does not fit the volumes, which give %3. Check the report.")
                        .arg(parameterOf(ratio).name(), decimal(stated, 'f', 2), decimal(quotient, 'f', 2)));
    }
    values.set(infoOf(ratio).column, stated);
}

} // namespace

const Parameter& parameterOf(Index index)
{
    return spirometryParameters()[static_cast<std::size_t>(index)];
}

const Parameter& parameterOf(FlowParameter parameter)
{
    return spirometryParameters()[allIndices.size() + static_cast<std::size_t>(parameter)];
}

std::optional<Index> indexOf(const Parameter& parameter)
{
    const auto* found = std::ranges::find(allIndices, parameter.key, &IndexInfo::column);
    return found == allIndices.end() ? std::nullopt : std::optional(found->index);
}

const std::vector<Parameter>& SpirometryKind::parameters() const
{
    return spirometryParameters();
}

const Parameter* SpirometryKind::headline(const Test& /*test*/) const
{
    return &parameterOf(Index::Fev1);
}

std::vector<const Parameter*> SpirometryKind::overview() const
{
    return {&parameterOf(Index::Fev1), &parameterOf(Index::Pef)};
}

bool SpirometryKind::holds(const Trial& trial) const
{
    return trial.recording() != nullptr || std::holds_alternative<std::monostate>(trial.payload);
}

void SpirometryKind::complete(Values& values) const
{
    using enum Index;
    completeRatio(values, Fev1Fvc, Fev1, Fvc);
    // FEV1 is the mean flow of the first second.
    for (const Index meanFlow : {Fev1, Fef25, Fef50, Fef75, Fef2575}) {
        if (values[Pef] && values[meanFlow] > values[Pef]) {
            throw Error(Text::tr("%1 is larger than %2, which cannot be. Check the report.")
                            .arg(parameterOf(meanFlow).name(), parameterOf(Pef).name()));
        }
    }
    completeRatio(values, Fev075Fvc, Fev075, Fvc);
    completeRatio(values, Fev1Fev6, Fev1, Fev6);
    completeRatio(values, Fev1Vc, Fev1, Vc);
}

void SpirometryKind::analyse(Review& review) const
{
    reviewSpirometry(review);
}

Summary SpirometryKind::summarise(const Review& review) const
{
    Summary summary;
    for (const Trial& trial : review.test.trials) {
        if (trial.recording() && trial.recording()->usesRoomFactor()) {
            summary.roomFactorAt = trial.recording()->ambient;
        } else if (trial.recording() && trial.recording()->needsCorrection()) {
            summary.expiredGasC = trial.recording()->expiredGasC;
        }
    }
    for (const Stage stage : bothStages) {
        const std::optional<StageReview>& part = review.stages[stage];
        if (!part) {
            continue;
        }
        Summary::OfStage& result = summary.stages[stage];
        result.best.set(part->best);
        result.supported = part->supported;
        const StageResult graded = part->graded.value_or(StageResult());
        if (graded.bestTrial) {
            const FlowParameters model = reviewModel(review, stage, {}).analysis.model.parameters();
            for (const FlowParameter parameter : allFlowParameters) {
                result.best.set(keyOf(parameter), model[parameter]);
            }
        }
        if (graded.fev1.grade && graded.fvc.grade) {
            result.grades = keyText(*graded.fev1.grade) + '/' + keyText(*graded.fvc.grade);
        }
    }
    return summary;
}

Expectation SpirometryKind::expectation(const Parameter& parameter, const TestEntry& entry,
                                        const InterpretationSettings& reading) const
{
    if (const std::optional<Index> index = indexOf(parameter)) {
        return Expectation::of(predictionFor(*index, entry.test, reading).norm, parameter.limit);
    }
    // A parameter of the model has a reference value, and no spread.
    const FlowParameters reference =
        fitToMeasured(predictedModelInputs(entry.test).value_or(ModelInputs())).parameters();
    const std::optional<double> value = reference[fromKey<FlowParameter>(parameter.key).value()];
    return value ? Expectation{Norm{*value}} : Expectation();
}

} // namespace pulmo
