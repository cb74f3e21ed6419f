#include "core/kinds/values/ValueKinds.h"
#include "core/reference/ValueIndex.h"

namespace pulmo {
namespace {

Parameter mouthPressure(const char* key, const char* label)
{
    return {.key = key,
            .label = label,
            .unit = "cmH2O",
            .ucum = "cm[H2O]",
            .decimals = 0,
            .plausible = findValueIndex(key)->plausible,
            .limit = Limit::Lower};
}

/// Harik-Khan, Wise and Fozard, 1998.
std::optional<Norm> inspiratoryPressureNorm(const Subject& subject, std::optional<double> weightKg)
{
    if (!weightKg) {
        return std::nullopt;
    }
    if (subject.sex == Sex::Male) {
        return Norm::normal(126 - 1.028 * subject.ageYears + 0.343 * *weightKg, 22.4);
    }
    return Norm::normal(171 - 0.694 * subject.ageYears + 0.861 * *weightKg - 0.743 * subject.heightCm, 18.5);
}

/// Evans and Whitelaw, 2009, who give the lower limit as an equation of its own.
Norm expiratoryPressureNorm(const Subject& subject)
{
    const double years = subject.ageYears;
    const bool isMale = subject.sex == Sex::Male;
    const double predicted = isMale ? 174 - 0.83 * years : 131 - 0.86 * years;
    const double limit = isMale ? 117 - 0.83 * years : 95 - 0.57 * years;
    return Norm::normal(predicted, (limit - predicted) / lowerLimitZ);
}

class MouthPressuresKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind("mouth-pressures"); }
    QString name() const override { return Text::tr("Maximal mouth pressures"); }
    const Parameter* headline(const Test& test) const override { return firstGivenParameter(*this, test); }

    const std::vector<Parameter>& parameters() const override
    {
        static const std::vector<Parameter> all{mouthPressure("mip_cmh2o", "MIP"), mouthPressure("mep_cmh2o", "MEP")};
        return all;
    }

    Expectation expectation(const Parameter& parameter, const TestEntry& entry,
                            const InterpretationSettings& /*reading*/) const override
    {
        constexpr Range ages{20, 90};
        const std::optional<Subject> subject = subjectAt(entry.test);
        if (!subject || !ages.contains(subject->ageYears)) {
            return {};
        }
        if (parameter.key == "mep_cmh2o") {
            return Expectation::of(expiratoryPressureNorm(*subject), Limit::Lower);
        }
        const std::optional<Norm> norm = inspiratoryPressureNorm(*subject, entry.test.body.weightKg);
        return norm && norm->predicted > 0 ? Expectation::of(norm, Limit::Lower) : Expectation();
    }

    QString describeLimits(const Parameter& /*parameter*/) const override
    {
        return Text::tr("MIP is from residual volume, and given without its sign; its limit is by Harik-Khan 1998. MEP "
                        "is from TLC; its limit is by Evans 2009, and has not been checked against the paper.");
    }

    QStringList interpret(const TestEntry& entry) const override
    {
        QStringList sentences;
        bool isAnyLow = false;
        for (const Parameter& parameter : parameters()) {
            const std::optional<double> value = entry.summary.stages.pre.best[parameter.key];
            if (!value) {
                continue;
            }
            const Expectation expected = expectation(parameter, entry, entry.test.reading);
            QString form = Text::tr("%1 is within normal limits.");
            if (!expected.lowerLimit) {
                form = Text::tr(
                    "%1 has no limit of normal here, which needs sex, height, weight and an age of 20 to 90 years.");
            } else if (expected.isLow(*value)) {
                form = Text::tr("%1 is reduced.");
                isAnyLow = true;
            }
            sentences << form.arg(parameter.name());
        }
        if (isAnyLow) {
            sentences << Text::tr(
                "This can reflect respiratory muscle weakness, a submaximal effort or a leak at the mouth.");
        }
        return {sentences.join(' ')};
    }
};

} // namespace

const KindDefinition& mouthPressuresKind()
{
    static const MouthPressuresKind kind;
    return kind;
}

} // namespace pulmo
