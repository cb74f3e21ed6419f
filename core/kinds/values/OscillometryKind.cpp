#include "core/kinds/Review.h"
#include "core/kinds/values/ValueKinds.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"
#include "core/reference/Oscillometry.h"
#include "core/reference/ValueIndex.h"

namespace pulmo {
namespace {

Parameter impedanceParameter(const char* key, const char* label, Limit limit, Prominence prominence)
{
    return {.key = key,
            .label = label,
            .unit = "kPa·s/L",
            .ucum = "kPa.s/L",
            .plausible = findValueIndex(key)->plausible,
            .limit = limit,
            .prominence = prominence};
}

/// "r5" for "r5_kpa_s_l".
std::string_view oscillometryIndexOf(const Parameter& parameter)
{
    const std::string_view key = parameter.key;
    return key.substr(0, std::min(key.find("_kpa"), key.find("_hz")));
}

OscillometrySet oscillometrySetFor(const Subject& subject, const InterpretationSettings& reading)
{
    return fromKeyText<OscillometrySet>(reading.oscillometrySet).value_or(usualOscillometrySet(subject));
}

QString describeOscillometrySet(OscillometrySet set)
{
    if (set == OscillometrySet::Oostveen2013) {
        return Text::tr("The limits are by Oostveen 2013, from white adults.");
    }
    return Text::tr("The limits are by Gochicoa-Rangel 2023, from Mexicans tested by the impulse method.");
}

class OscillometryKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind("oscillometry"); }
    QString name() const override { return Text::tr("Oscillometry"); }
    KindTraits traits() const override { return {.hasStages = true, .readBy = ReadBy::OscillometrySet}; }
    const Parameter* headline(const Test& test) const override { return firstGivenParameter(*this, test); }

    const std::vector<Parameter>& parameters() const override
    {
        using enum Limit;
        using enum Prominence;
        static const std::vector<Parameter> all{impedanceParameter("r5_kpa_s_l", "R5", Upper, Routine),
                                                impedanceParameter("r10_kpa_s_l", "R10", Upper, Further),
                                                impedanceParameter("r20_kpa_s_l", "R20", Upper, Routine),
                                                impedanceParameter("r5_r20_kpa_s_l", "R5−R20", Upper, Routine),
                                                impedanceParameter("x5_kpa_s_l", "X5", Lower, Routine),
                                                impedanceParameter("x10_kpa_s_l", "X10", Lower, Further),
                                                {.key = "ax_kpa_l",
                                                 .label = "AX",
                                                 .unit = "kPa/L",
                                                 .ucum = "kPa/L",
                                                 .plausible = findValueIndex("ax_kpa_l")->plausible,
                                                 .limit = Upper},
                                                {.key = "fres_hz",
                                                 .label = "Fres",
                                                 .unit = "Hz",
                                                 .ucum = "Hz",
                                                 .decimals = 1,
                                                 .plausible = findValueIndex("fres_hz")->plausible,
                                                 .limit = Upper}};
        return all;
    }

    void complete(Values& values) const override
    {
        const std::optional<double> low = values["r5_kpa_s_l"];
        const std::optional<double> high = values["r20_kpa_s_l"];
        if (!low || !high) {
            return;
        }
        const double stated = values["r5_r20_kpa_s_l"].value_or(*low - *high);
        if (std::abs(stated - (*low - *high)) > resistanceRounding) {
            throw Error(Text::tr("R5−R20 of %1 does not fit R5 and R20, which give %2. Check the report.")
                            .arg(decimal(stated, 'f', 2), decimal(*low - *high, 'f', 2)));
        }
        values.set("r5_r20_kpa_s_l", stated);
    }

    Summary summarise(const Review& review) const override
    {
        Summary summary = KindDefinition::summarise(review);
        // An imported result need not state the difference.
        for (const Stage stage : bothStages) {
            if (Values& values = summary.stages[stage].best; !values["r5_r20_kpa_s_l"]) {
                complete(values);
            }
        }
        return summary;
    }

    Expectation expectation(const Parameter& parameter, const TestEntry& entry,
                            const InterpretationSettings& reading) const override
    {
        const std::optional<Subject> subject = subjectAt(entry.test);
        const std::optional<double> weightKg = entry.test.body.weightKg;
        if (!subject || !weightKg) {
            return {};
        }
        const OscillometrySet set = oscillometrySetFor(*subject, reading);
        return Expectation::of(oscillometryNorm(set, oscillometryIndexOf(parameter), *subject, *weightKg),
                               parameter.limit);
    }

    QString describeLimits(const Parameter& /*parameter*/) const override
    {
        return Text::tr("Reactance is abnormal below its limit, and the other indices above theirs. Devices differ, so "
                        "compare only results from one device.");
    }

    QStringList interpret(const TestEntry& entry) const override
    {
        QStringList sentences = describeBaseline(entry);
        sentences << describeResponse(entry.summary);
        sentences.removeAll(QString());
        return sentences;
    }

private:
    QStringList describeBaseline(const TestEntry& entry) const
    {
        const std::optional<Subject> subject = subjectAt(entry.test);
        if (!subject || !entry.test.body.weightKg) {
            return {Text::tr("Oscillometry has no limits of normal without sex, age, height and weight.")};
        }
        const auto& [pre, post] = entry.summary.stages;
        const Values& values = pre.best.empty() ? post.best : pre.best;
        QStringList abnormal;
        QStringList normal;
        double largestZ = 0;
        for (const Parameter& parameter : parameters()) {
            const std::optional<double> value = values[parameter.key];
            const Expectation expected = expectation(parameter, entry, entry.test.reading);
            if (!value || !expected.norm) {
                continue;
            }
            const bool isOutside = expected.isLow(*value) || expected.isHigh(*value);
            (isOutside ? abnormal : normal) << parameter.name();
            if (parameter.key == "r5_kpa_s_l" || parameter.key == "r20_kpa_s_l") {
                largestZ = std::max(largestZ, expected.zScore(value).value_or(0));
            }
        }
        if (abnormal.isEmpty() && normal.isEmpty()) {
            return {
                Text::tr("The reference set for oscillometry has no limits for these indices at this age and height.")};
        }
        QStringList sentences;
        if (abnormal.isEmpty()) {
            sentences << Text::tr("Oscillometry is within normal limits (%1).").arg(normal.join(", "));
        } else {
            sentences << Text::tr("Oscillometry is outside normal limits in %1.").arg(abnormal.join(", "));
        }
        if (pre.best.empty()) {
            sentences << Text::tr("These values are from after a bronchodilator.");
        }
        // A value in hPa or cmH2O that was taken for kPa is ten times too high.
        constexpr double suspectZ = 6;
        if (largestZ > suspectZ) {
            sentences << Text::tr("Resistance is far above that predicted. Check that it is in kPa, not hPa or cmH2O.");
        }
        sentences << describeOscillometrySet(oscillometrySetFor(*subject, entry.test.reading));
        return {sentences.join(' ')};
    }

    /// By the ERS technical standard of 2020.
    static QString describeResponse(const Summary& summary)
    {
        struct Criterion {
            const char* key;
            const char* name;
            double leastShare;
        };
        // X5 is negative, so a rise by half is a fall of its size by half.
        constexpr std::array<Criterion, 3> criteria{
            {{"r5_kpa_s_l", "R5", 0.4}, {"x5_kpa_s_l", "X5", 0.5}, {"ax_kpa_l", "AX", 0.8}}};
        QStringList changes;
        bool responds = false;
        for (const Criterion& criterion : criteria) {
            const std::optional<double> before = summary.stages.pre.best[criterion.key];
            const std::optional<double> after = summary.stages.post.best[criterion.key];
            const bool isReactance = criterion.name[0] == 'X';
            if (!before || !after || (isReactance && *before >= 0)) {
                continue;
            }
            const double change = (*after - *before) / std::abs(*before);
            const double improvement = isReactance ? change : -change;
            responds = responds || improvement >= criterion.leastShare - 1e-9;
            const QString sign = change < 0 ? "−" : "+";
            changes << QString("%1 %2%3 %").arg(criterion.name, sign, decimal(std::abs(100 * change), 'f', 0));
        }
        if (changes.isEmpty()) {
            return {};
        }
        const QString form = responds ? Text::tr("Oscillometry shows a bronchodilator response (%1).")
                                      : Text::tr("Oscillometry shows no significant bronchodilator response (%1).");
        return form.arg(changes.join(", "));
    }
};

} // namespace

const KindDefinition& oscillometryKind()
{
    static const OscillometryKind kind;
    return kind;
}

QString oscillometrySetOf(const Test& test)
{
    const std::optional<Subject> subject = subjectAt(test);
    return subject ? keyText(oscillometrySetFor(*subject, test.reading)) : QString();
}

} // namespace pulmo
