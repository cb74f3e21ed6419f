#pragma once

#include "core/kinds/KindDefinition.h"
#include "core/reference/ValueIndex.h"

namespace pulmo {

/// Exhaled nitric oxide at 50 mL/s, read by the cut-offs of the ATS guideline (Dweik et al., 2011).
class FenoKind final : public KindDefinition {
public:
    TestKind kind() const override { return TestKind("feno"); }
    QString name() const override { return Text::tr("Exhaled nitric oxide"); }

    const std::vector<Parameter>& parameters() const override
    {
        static const std::vector<Parameter> all{{.key = "feno_ppb",
                                                 .label = "FeNO",
                                                 .unit = "ppb",
                                                 .ucum = "[ppb]",
                                                 .decimals = 0,
                                                 .plausible = findValueIndex("feno_ppb")->plausible,
                                                 .limit = Limit::Upper}};
        return all;
    }

    Expectation expectation(const Parameter& /*parameter*/, const TestEntry& entry,
                            const InterpretationSettings& /*reading*/) const override
    {
        const std::optional<Range> band = intermediateBand(entry.test.ageYears);
        return band ? Expectation{.upperLimit = band->high} : Expectation();
    }

    QString describeLimits(const Parameter& /*parameter*/) const override
    {
        return Text::tr("By ATS 2011, FeNO is low under 25 ppb and high over 50 ppb; under 12 years, 20 and 35 ppb. "
                        "These are cut-offs for decisions, not limits of normal.");
    }

    QStringList interpret(const TestEntry& entry) const override
    {
        const double ppb = entry.summary.stages.pre.best["feno_ppb"].value_or(0);
        const std::optional<Range> band = intermediateBand(entry.test.ageYears);
        if (!band) {
            return {Text::tr("FeNO cannot be banded, because the patient's age is not known.")};
        }
        if (ppb < band->low) {
            return {Text::tr("FeNO is low (under %1 ppb). Eosinophilic airway inflammation is less likely, though "
                             "corticosteroids and smoking also lower FeNO.")
                        .arg(band->low)};
        }
        if (ppb > band->high) {
            return {
                Text::tr("FeNO is high (over %1 ppb). Eosinophilic airway inflammation is likely.").arg(band->high)};
        }
        return {Text::tr("FeNO is intermediate (%1 to %2 ppb). Interpret it with caution, in its clinical context.")
                    .arg(band->low)
                    .arg(band->high)};
    }

private:
    static std::optional<Range> intermediateBand(std::optional<double> ageYears)
    {
        if (!ageYears) {
            return std::nullopt;
        }
        return *ageYears < 12 ? Range{20, 35} : Range{25, 50};
    }
};

} // namespace pulmo
