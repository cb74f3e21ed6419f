#include "core/occlusion/methods/RintEquation.h"

#include "core/reference/CoefficientTable.h"

#include <numbers>

namespace pulmo {
namespace {

RintEquation equationIn(const CoefficientRow& row)
{
    const auto given = [&](std::string_view heading) {
        return row.text(heading) == "none" ? std::nullopt : std::optional(row.number(heading));
    };
    RintEquation equation;
    equation.key = row.text("set");
    equation.name = std::string(row.text("author")) + " et al., " + std::string(row.text("year"));
    equation.source = row.text("source");
    equation.phase = fromKey<BreathPhase>(row.text("phase")).value();
    equation.scale = fromKey<EquationScale>(row.text("scale")).value();
    equation.constant = row.number("const");
    equation.perCm = row.number("height_cm");
    equation.deviation = given("rsd");
    equation.limitPercent = given("uln_percent");
    equation.ageYears = {row.number("age_min"), row.number("age_max")};
    equation.heightCm = {given("height_min").value_or(plausibleHeightCm.low),
                         given("height_max").value_or(plausibleHeightCm.high)};
    return equation;
}

/// Whether the age can be done without: the equation is for everybody, or for children of whom this is surely one.
bool holdsWithoutAge(const RintEquation& equation, std::optional<double> heightCm)
{
    constexpr Range surelyAChildCm{90, 140};
    if (equation.perYear != 0) {
        return false;
    }
    if (equation.ageYears == plausibleAgeYears) {
        return true;
    }
    // Heights that only children have say more than an age would.
    if (equation.heightCm.high <= surelyAChildCm.high) {
        return true;
    }
    return equation.ageYears.low <= 3 && equation.ageYears.high >= 13 && surelyAChildCm.contains(heightCm.value_or(0));
}

RintGap gapOf(const RintEquation& equation, const RintSubject& subject)
{
    if (subject.ageYears && !equation.coversAge(*subject.ageYears)) {
        return RintGap::OtherAge;
    }
    if (!subject.heightCm && (equation.perCm != 0 || equation.heightCm != plausibleHeightCm)) {
        return RintGap::NoHeight;
    }
    if (!subject.ageYears && !holdsWithoutAge(equation, subject.heightCm)) {
        return RintGap::NoAge;
    }
    if (subject.heightCm && equation.heightCm != plausibleHeightCm && !equation.heightCm.contains(*subject.heightCm)) {
        return RintGap::OtherHeight;
    }
    if (!subject.sex && equation.ifMale != 0) {
        return RintGap::NoSex;
    }
    return subject.phase == equation.phase ? RintGap::None : RintGap::OtherPhase;
}

Norm normOnScale(EquationScale scale, double value, double deviation)
{
    switch (scale) {
    case EquationScale::Log10:
        return {std::pow(10, value), deviation * std::numbers::ln10, 0};
    case EquationScale::Ln:
        return {std::exp(value), deviation, 0};
    case EquationScale::Linear:
        break;
    }
    return Norm::normal(value, deviation);
}

} // namespace

bool RintEquation::coversAge(double years) const
{
    const bool endsOnWholeYear = ageYears.high == std::floor(ageYears.high);
    return years >= ageYears.low && (endsOnWholeYear ? std::floor(years) : years) <= ageYears.high;
}

const std::vector<RintEquation>& publishedRintEquations()
{
    static const std::vector<RintEquation> equations = [] {
        std::vector<RintEquation> all;
        forEachRow("rint", [&](const CoefficientRow& row) { all.push_back(equationIn(row)); });
        return all;
    }();
    return equations;
}

std::optional<RintEquation> publishedRintEquation(std::string_view key)
{
    for (const RintEquation& equation : publishedRintEquations()) {
        if (equation.key == key) {
            return equation;
        }
    }
    return std::nullopt;
}

RintNorm RintNorm::of(const RintEquation& equation, const RintSubject& subject)
{
    if (const RintGap gap = gapOf(equation, subject); gap != RintGap::None) {
        return {.gap = gap};
    }
    const double value = equation.constant + equation.perCm * subject.heightCm.value_or(0) +
                         equation.perYear * subject.ageYears.value_or(0) +
                         (subject.sex == Sex::Male ? equation.ifMale : 0);
    const Norm norm = normOnScale(equation.scale, value, equation.deviation.value_or(0));
    if (!Range{0.02, 20}.contains(norm.predicted)) {
        return {.gap = RintGap::NoValue};
    }
    RintNorm result{norm};
    if (equation.limitPercent) {
        result.statedLimit = norm.predicted * *equation.limitPercent / 100;
    }
    return result;
}

RintNorm RintNorm::of(std::optional<double> heightCm, std::optional<double> ageYears, bool expiratory)
{
    const BreathPhase phase = expiratory ? BreathPhase::Expiration : BreathPhase::Inspiration;
    return of(publishedRintEquations().front(), {heightCm, ageYears, std::nullopt, phase});
}

std::optional<double> RintNorm::upperLimit() const
{
    if (statedLimit || !norm || norm->variation == 0) {
        return statedLimit;
    }
    return norm->valueAtZ(-lowerLimitZ);
}

std::optional<double> RintNorm::zScore(std::optional<double> rintA) const
{
    if (!norm || norm->variation == 0 || !rintA || *rintA <= 0) {
        return std::nullopt;
    }
    return norm->zScore(*rintA);
}

} // namespace pulmo
