#include "core/kinds/values/ValueKinds.h"
#include "core/records/Language.h"
#include "core/reference/ValueIndex.h"

namespace pulmo {
namespace {

Parameter wholeNumberOfWalk(const char* key, const char* label, const char* unit, const char* ucum)
{
    return {.key = key,
            .label = label,
            .unit = unit,
            .ucum = ucum,
            .loinc = findValueIndex(key)->loinc,
            .decimals = 0,
            .plausible = findValueIndex(key)->plausible};
}

/// Enright and Sherrill, 1998. Their lower limit lies a fixed distance under the predicted value.
std::optional<Norm> walkNorm(const Test& test)
{
    constexpr Range ages{40, 80};
    const std::optional<Subject> subject = subjectAt(test);
    if (!subject || !test.body.weightKg || !ages.contains(subject->ageYears)) {
        return std::nullopt;
    }
    const double cm = subject->heightCm;
    const double years = subject->ageYears;
    const double kg = *test.body.weightKg;
    if (subject->sex == Sex::Male) {
        return Norm::normal(7.57 * cm - 5.02 * years - 1.76 * kg - 309, 153 / -lowerLimitZ);
    }
    return Norm::normal(2.11 * cm - 5.78 * years - 2.29 * kg + 667, 139 / -lowerLimitZ);
}

class WalkKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind("walk"); }
    QString name() const override { return Text::tr("Six-minute walk"); }

    const std::vector<Parameter>& parameters() const override
    {
        static const std::vector<Parameter> all = [] {
            std::vector<Parameter> list{
                wholeNumberOfWalk("walk_distance_m", QT_TRANSLATE_NOOP("Text", "Distance walked"), "m", "m"),
                wholeNumberOfWalk("spo2_rest_percent", QT_TRANSLATE_NOOP("Text", "SpO2 at rest"), "%", "%"),
                wholeNumberOfWalk("spo2_lowest_percent", QT_TRANSLATE_NOOP("Text", "Lowest SpO2"), "%", "%"),
                wholeNumberOfWalk("pulse_rest_per_min", QT_TRANSLATE_NOOP("Text", "Pulse at rest"), "/min", "/min"),
                wholeNumberOfWalk("pulse_end_per_min", QT_TRANSLATE_NOOP("Text", "Pulse at the end"), "/min", "/min"),
                wholeNumberOfWalk("borg_dyspnoea", QT_TRANSLATE_NOOP("Text", "Borg dyspnoea at the end"), "",
                                  "{score}"),
                wholeNumberOfWalk("walk_oxygen_l_min", QT_TRANSLATE_NOOP("Text", "Oxygen, 0 for room air"), "L/min",
                                  "L/min")};
            list[0].limit = Limit::Lower;
            return list;
        }();
        return all;
    }

    void complete(Values& values) const override
    {
        if (!values.empty() && !values["walk_distance_m"]) {
            throw Error(Text::tr("Give the distance walked."));
        }
    }

    Expectation expectation(const Parameter& parameter, const TestEntry& entry,
                            const InterpretationSettings& /*reading*/) const override
    {
        const std::optional<Norm> norm = walkNorm(entry.test);
        // The equations reach zero for people who are old, short and very heavy.
        const bool applies = parameter.key == "walk_distance_m" && norm && norm->predicted > 0;
        return applies ? Expectation::of(norm, Limit::Lower) : Expectation();
    }

    QString describeLimits(const Parameter& /*parameter*/) const override
    {
        return Text::tr("The distance is predicted by Enright and Sherrill 1998, for ages 40 to 80. A change of 30 m "
                        "matters. Desaturation is a fall of SpO2 by 4 points, or to 88 %.");
    }

    QStringList interpret(const TestEntry& entry) const override
    {
        const Values& values = entry.summary.stages.pre.best;
        QStringList sentences{describeDistance(entry), describeSaturation(values)};
        if (const double oxygen = values["walk_oxygen_l_min"].value_or(0); oxygen > 0) {
            sentences << Text::tr("The walk was done on oxygen at %1 L/min.").arg(decimal(oxygen));
        }
        sentences.removeAll(QString());
        return {sentences.join(' ')};
    }

private:
    QString describeDistance(const TestEntry& entry) const
    {
        const std::optional<double> metres = entry.summary.stages.pre.best["walk_distance_m"];
        if (!metres) {
            return {};
        }
        const Expectation expected = expectation(parameters().front(), entry, entry.test.reading);
        const QString distance = decimal(*metres, 'f', 0);
        if (!expected.norm || !expected.lowerLimit) {
            return Text::tr("The six-minute walk distance is %1 m. It has no limit of normal, which needs sex, height, "
                            "weight and an age of 40 to 80 years.")
                .arg(distance);
        }
        const QString form =
            expected.isLow(*metres)
                ? Text::tr("The six-minute walk distance is reduced: %1 m, %2 % of predicted.")
                : Text::tr("The six-minute walk distance is within normal limits: %1 m, %2 % of predicted.");
        return form.arg(distance, decimal(expected.norm->percentOfPredicted(*metres), 'f', 0));
    }

    static QString describeSaturation(const Values& values)
    {
        constexpr double lowSaturation = 88;
        constexpr double largeFall = 4;
        const std::optional<double> rest = values["spo2_rest_percent"];
        const std::optional<double> lowest = values["spo2_lowest_percent"];
        if (!lowest) {
            return Text::tr("SpO2 during the walk is not given.");
        }
        const QString nadir = decimal(*lowest);
        if (!rest) {
            return *lowest <= lowSaturation
                       ? Text::tr("SpO2 was as low as %1 % during the walk. Its resting value is not given.").arg(nadir)
                       : Text::tr("The lowest SpO2 was %1 %. Without its resting value, a fall cannot be judged.")
                             .arg(nadir);
        }
        const QString start = decimal(*rest);
        if (*rest <= lowSaturation) {
            return Text::tr("SpO2 is low already at rest, %1 %, and its lowest on walking was %2 %.").arg(start, nadir);
        }
        if (*lowest <= lowSaturation || *rest - *lowest >= largeFall) {
            return Text::tr("There is desaturation on walking, from %1 % to %2 %.").arg(start, nadir);
        }
        return Text::tr("There is no significant desaturation: SpO2 was %1 % at rest and %2 % at its lowest.")
            .arg(start, nadir);
    }
};

} // namespace

const KindDefinition& walkKind()
{
    static const WalkKind kind;
    return kind;
}

} // namespace pulmo
