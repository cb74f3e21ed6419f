#include "core/reference/Oscillometry.h"

#include "core/reference/CoefficientTable.h"

#include <algorithm>
#include <string>

namespace pulmo {
namespace {

struct OscillometryEquation {
    std::string set;
    std::string index;
    std::optional<Sex> sex;
    Range ages;
    std::string transform;
    double perKpa = 1;
    std::array<double, 7> coefficients{};
    double residualSd = 0;
};

const std::vector<OscillometryEquation>& oscillometryEquations()
{
    static const std::vector<OscillometryEquation> all = [] {
        std::vector<OscillometryEquation> rows;
        forEachRow("oscillometry", [&](const CoefficientRow& row) {
            OscillometryEquation& equation = rows.emplace_back();
            equation.set = row.text("set");
            equation.index = row.text("index");
            equation.sex = fromKey<Sex>(row.text("sex"));
            equation.ages = {row.number("age_from"), row.number("age_to")};
            equation.transform = row.text("transform");
            equation.perKpa = row.text("unit").starts_with("hPa") ? 10 : 1;
            equation.coefficients = {row.number("const"),    row.number("male"),      row.number("age"),
                                     row.number("height_m"), row.number("weight_kg"), row.number("inv_height_cm"),
                                     row.number("inv_bmi")};
            equation.residualSd = row.number("rsd");
        });
        return rows;
    }();
    return all;
}

/// Null if there is none. At the age where two rows meet, the later one holds.
const OscillometryEquation* equationFor(OscillometrySet set, std::string_view index, const Subject& subject)
{
    const Range heights = subject.sex == Sex::Male ? Range{159, 197} : Range{147, 188};
    if (set == OscillometrySet::Oostveen2013 && !heights.contains(subject.heightCm)) {
        return nullptr;
    }
    const OscillometryEquation* found = nullptr;
    for (const OscillometryEquation& equation : oscillometryEquations()) {
        const bool isWanted = equation.set == keyOf(set) && equation.index == index;
        if (isWanted && equation.sex.value_or(subject.sex) == subject.sex && equation.ages.contains(subject.ageYears)) {
            found = &equation;
        }
    }
    return found;
}

} // namespace

std::optional<Norm> oscillometryNorm(OscillometrySet set, std::string_view index, const Subject& subject,
                                     double weightKg)
{
    const OscillometryEquation* equation = equationFor(set, index, subject);
    if (equation == nullptr) {
        return std::nullopt;
    }
    const double metres = subject.heightCm / 100;
    const double isMale = subject.sex == Sex::Male ? 1 : 0;
    const std::array<double, 7> terms{
        1, isMale, subject.ageYears, metres, weightKg, 1 / subject.heightCm, metres * metres / weightKg};
    double mean = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        mean += equation->coefficients[i] * terms[i];
    }
    const double perKpa = equation->perKpa;
    const double deviation = equation->residualSd;
    if (equation->transform == "ln") {
        return Norm{.predicted = std::exp(mean) / perKpa, .variation = deviation, .skew = 0};
    }
    if (equation->transform == "ln_4_minus") {
        return Norm{
            .predicted = (4 - std::exp(mean)) / perKpa, .variation = -deviation, .skew = 0, .origin = 4 / perKpa};
    }
    // Counted from far below, since the mean and its limits may lie on either side of zero.
    const double distance = 10 * deviation;
    return Norm{.predicted = mean, .variation = deviation / distance, .skew = 1, .origin = mean - distance};
}

OscillometrySet usualOscillometrySet(const Subject& subject)
{
    const bool isCovered = equationFor(OscillometrySet::Oostveen2013, "r5", subject) != nullptr;
    return isCovered ? OscillometrySet::Oostveen2013 : OscillometrySet::Gochicoa2023;
}

} // namespace pulmo
