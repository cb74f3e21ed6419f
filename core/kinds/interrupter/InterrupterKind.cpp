#include "core/kinds/interrupter/InterrupterKind.h"

#include "core/kinds/Review.h"

namespace pulmo {
namespace {

Parameter resistance(Quantity quantity, const char* label, Prominence prominence)
{
    return {.key = std::string(keyOf(quantity)),
            .label = label,
            .unit = "kPa·s/L",
            .ucum = "kPa.s/L",
            .plausible = {0.02, 5},
            .limit = Limit::Upper,
            .prominence = prominence};
}

/// In the order of Quantity.
const std::vector<Parameter>& interrupterParameters()
{
    static const std::vector<Parameter> parameters{resistance(Quantity::RintA, "Rint A", Prominence::Routine),
                                                   resistance(Quantity::RintB, "Rint B", Prominence::Further),
                                                   resistance(Quantity::RintC, "Rint C", Prominence::Further),
                                                   resistance(Quantity::RintD, "Rint D", Prominence::Further),
                                                   resistance(Quantity::Raw, "Raw", Prominence::Research),
                                                   resistance(Quantity::Rrs, "Rrs", Prominence::Research),
                                                   {.key = std::string(keyOf(Quantity::Antiresonance)),
                                                    .label = QT_TRANSLATE_NOOP("Text", "Antiresonance"),
                                                    .unit = "Hz",
                                                    .ucum = "Hz",
                                                    .decimals = 0,
                                                    .plausible = {10, 1000},
                                                    .prominence = Prominence::Research}};
    return parameters;
}

} // namespace

const Parameter& parameterOf(Quantity quantity)
{
    return interrupterParameters()[static_cast<std::size_t>(quantity)];
}

const std::vector<Parameter>& InterrupterKind::parameters() const
{
    return interrupterParameters();
}

const Parameter* InterrupterKind::headline(const Test& test) const
{
    return &parameterOf(test.rintReading.headline);
}

void InterrupterKind::analyse(Review& review) const
{
    review.interrupter = reviewInterrupter(review.test);
}

Summary InterrupterKind::summarise(const Review& review) const
{
    Summary summary = summaryOfReportedValues(review.test);
    for (const Stage stage : bothStages) {
        if (const std::optional<RintStage>& part = review.interrupter.stages[stage]) {
            Summary::OfStage& result = summary.stages[stage];
            result.supported = part->supported;
            result.occlusions = {part->accepted, part->total, part->inspiratory > 0};
            for (const Quantity quantity : allQuantities) {
                result.best.set(keyOf(quantity), part->statistics[quantity].average(review.test.rintReading.average));
            }
        }
    }
    return summary;
}

Expectation InterrupterKind::expectation(const Parameter& parameter, const TestEntry& entry,
                                         const InterpretationSettings& /*reading*/) const
{
    if (parameter.key != keyOf(Quantity::RintA)) {
        return {};
    }
    const auto& [pre, post] = entry.summary.stages;
    const bool isExpiratory = !pre.occlusions.inspiratory && !post.occlusions.inspiratory;
    return Expectation::of(RintNorm::of(entry.test.body.heightCm, entry.test.ageYears, isExpiratory).norm,
                           parameter.limit);
}

QString InterrupterKind::describeLimits(const Parameter& parameter) const
{
    if (parameter.key == keyOf(Quantity::RintA)) {
        return Text::tr("Limits by Merkus et al. (2002), for expiratory occlusions in children of 3 to 13 years.");
    }
    if (parameter.key == keyOf(Quantity::Raw)) {
        return Text::tr("Raw is Rrs less an assumed tissue resistance. It has no limit of normal.");
    }
    return Text::tr("Only Rint A has a limit of normal.");
}

} // namespace pulmo
