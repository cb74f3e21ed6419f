#include "core/clinic/monitoring/Ageing.h"

#include "core/reference/Sets.h"

namespace pulmo {

std::vector<std::optional<double>> fev1ByAge(const std::vector<TestEntry>& tests)
{
    constexpr double grownYears = 20;
    constexpr double oldestYears = 94; // GLI ends at 95.
    Demographics latest;
    for (const TestEntry& entry : tests) {
        latest = latest.filledFrom(entry.test.body);
    }
    // An adult's height is a factor that cancels, and the sexes age nearly alike, so any will do.
    const Sex sex = latest.sex.value_or(Sex::Female);
    const double adultCm = latest.heightCm.value_or(170);

    std::vector<std::optional<double>> predicted;
    for (const TestEntry& entry : tests) {
        const Test& test = entry.test;
        const std::optional<double> heightCm = test.ageYears >= grownYears ? adultCm : test.body.heightCm;
        std::optional<Norm> norm;
        if (!test.atHome && test.ageYears && heightCm) {
            norm = gliGlobal().predict(Index::Fev1, {sex, std::min(*test.ageYears, oldestYears), *heightCm}).norm;
        }
        predicted.push_back(norm ? std::optional(norm->predicted) : std::nullopt);
    }
    return predicted;
}

} // namespace pulmo
