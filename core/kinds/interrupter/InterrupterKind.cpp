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

Parameter research(Quantity quantity, const char* label, const QString& unit, const QString& ucum, int decimals,
                   Range plausible)
{
    return {.key = std::string(keyOf(quantity)),
            .label = label,
            .unit = unit,
            .ucum = ucum,
            .decimals = decimals,
            .plausible = plausible,
            .prominence = Prominence::Research};
}

std::string rintKeyOf(BreathPhase phase)
{
    return "rint_a_" + std::string(keyOf(phase));
}

Parameter rintOfPhase(BreathPhase phase, const char* label)
{
    Parameter parameter = resistance(Quantity::RintA, label, Prominence::Research);
    parameter.key = rintKeyOf(phase);
    return parameter;
}

/// In the order of Quantity, and then Rint A of each phase.
const std::vector<Parameter>& interrupterParameters()
{
    static const std::vector<Parameter> parameters{
        resistance(Quantity::RintA, "Rint A", Prominence::Routine),
        resistance(Quantity::RintB, "Rint B", Prominence::Further),
        resistance(Quantity::RintC, "Rint C", Prominence::Further),
        resistance(Quantity::RintD, "Rint D", Prominence::Further),
        resistance(Quantity::Raw, "Raw", Prominence::Research),
        resistance(Quantity::Rrs, "Rrs", Prominence::Research),
        research(Quantity::Antiresonance, QT_TRANSLATE_NOOP("Text", "Antiresonance"), "Hz", "Hz", 0, {10, 1000}),
        resistance(Quantity::RintEnd, QT_TRANSLATE_NOOP("Text", "End-interruption Rint"), Prominence::Research),
        resistance(Quantity::RintOpening, QT_TRANSLATE_NOOP("Text", "Opening Rint"), Prominence::Research),
        research(Quantity::Conductance, QT_TRANSLATE_NOOP("Text", "Conductance"), "L/(kPa·s)", "L/(kPa.s)", 2,
                 {0.2, 50}),
        research(Quantity::OscillationAmplitude, QT_TRANSLATE_NOOP("Text", "Oscillation amplitude"), {}, "1", 2,
                 {0, 20}),
        research(Quantity::OscillationDamping, QT_TRANSLATE_NOOP("Text", "Oscillation damping"), "1/s", "/s", 0,
                 {1, 2000}),
        research(Quantity::OscillationFrequency, QT_TRANSLATE_NOOP("Text", "Oscillation frequency"), "Hz", "Hz", 0,
                 {10, 1000}),
        rintOfPhase(BreathPhase::Expiration, QT_TRANSLATE_NOOP("Text", "Rint A in expiration")),
        rintOfPhase(BreathPhase::Inspiration, QT_TRANSLATE_NOOP("Text", "Rint A in inspiration"))};
    return parameters;
}

} // namespace

const Parameter& parameterOf(Quantity quantity)
{
    return interrupterParameters()[static_cast<std::size_t>(quantity)];
}

RintNorm rintNormOf(const TestEntry& entry)
{
    const auto& [pre, post] = entry.summary.stages;
    std::optional<BreathPhase> phase = BreathPhase::Expiration;
    if (pre.occlusions.inspiratory || post.occlusions.inspiratory) {
        const auto isInspiratory = [](const Summary::OfStage& stage) {
            return stage.occlusions.accepted == 0 ||
                   (stage.best[rintKeyOf(BreathPhase::Inspiration)] && !stage.best[rintKeyOf(BreathPhase::Expiration)]);
        };
        phase = isInspiratory(pre) && isInspiratory(post) ? std::optional(BreathPhase::Inspiration) : std::nullopt;
    }
    return rintNormOf(entry.test, phase);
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
            for (const RintOfPhase& phase : part->phases) {
                result.best.set(rintKeyOf(phase.phase),
                                phase.statistics[Quantity::RintA].average(review.test.rintReading.average));
            }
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
    const RintNorm norm = rintNormOf(entry);
    return {norm.norm, std::nullopt, norm.upperLimit()};
}

QString InterrupterKind::describeLimits(const Parameter& parameter) const
{
    if (parameter.key == keyOf(Quantity::RintA)) {
        return Text::tr("Limits by the equation that each test was read with. Unless another was chosen, that is "
                        "Merkus et al. (2002), for expiratory occlusions in children of 3 to 13 years.");
    }
    if (parameter.key == keyOf(Quantity::Raw)) {
        return Text::tr("Raw is Rrs less an assumed tissue resistance. It has no limit of normal.");
    }
    return Text::tr("Only Rint A has a limit of normal.");
}

} // namespace pulmo
