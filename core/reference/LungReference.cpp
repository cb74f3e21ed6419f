#include "core/reference/LungReference.h"

#include "core/reference/CoefficientTable.h"
#include "core/reference/HeightForAge.h"

namespace pulmo {
namespace {

std::pair<LungIndex, Sex> lungEquationKeyOf(const CoefficientRow& row)
{
    return {std::ranges::find(allLungIndices, row.text("index"), &LungIndexInfo::stem)->index, row.sex()};
}

} // namespace

LungReferenceSet::LungReferenceSet(Description description, const std::string& tablePrefix)
    : ReferenceSet(std::move(description))
{
    forEachRow(tablePrefix + "_coefficients", [this](const CoefficientRow& row) {
        const auto term = [&](const std::string& name) {
            return Term{row.number(name), row.text(name + "_term") == "ln"};
        };
        m_equations[lungEquationKeyOf(row)] = {.ages = {row.number("age_min"), row.number("age_max")},
                                               .scale = row.number("m_scale"),
                                               .m = row.number("m_const"),
                                               .mHeight = term("m_height"),
                                               .mAge = term("m_age"),
                                               .s = row.number("s_const"),
                                               .sAge = term("s_age"),
                                               .l = row.number("l_const")};
    });
    forEachRow(tablePrefix + "_splines", [this](const CoefficientRow& row) {
        m_equations.at(lungEquationKeyOf(row)).splines.push_back({row.number("m_spline"), row.number("s_spline")});
    });
}

Prediction LungReferenceSet::predictLung(LungIndex index, const Subject& subject) const
{
    if (!hasEquation(index)) {
        return {.set = this, .gap = MissingReason::IndexNotCovered};
    }
    const Equation& equation = m_equations.at({index, subject.sex});
    const double age = subject.ageYears;
    if (!equation.ages.contains(age)) {
        return {.set = this, .gap = MissingReason::AgeOutOfRange, .covered = equation.ages};
    }
    if (!heightFitsAge(subject.heightCm, age)) {
        return {.set = this, .gap = MissingReason::HeightImplausible};
    }
    const GliSpline spline = interpolateSplines(equation.splines, age - equation.ages.low);
    const double median =
        std::exp(equation.m + equation.mHeight.of(subject.heightCm) + equation.mAge.of(age) + spline.m);
    const double variation = std::exp(equation.s + equation.sAge.of(age) + spline.s);
    return {.set = this, .norm = Norm{equation.scale * median, variation, equation.l}};
}

const LungReferenceSet& gliVolumes()
{
    static const LungReferenceSet set({"gli-volumes", "GLI 2021", "Hall et al., Eur Respir J 2021;57:2000289"},
                                      "gli_volumes");
    return set;
}

const LungReferenceSet& gliTransfer()
{
    static const LungReferenceSet set({"gli-tlco", "GLI 2017", "Stanojevic et al., Eur Respir J 2017;50:1700010"},
                                      "gli_tlco");
    return set;
}

const LungReferenceSet* findLungReferenceSet(std::string_view key)
{
    // By key first, so that a set's tables are read only when it is wanted.
    if (key == "gli-volumes") {
        return &gliVolumes();
    }
    return key == "gli-tlco" ? &gliTransfer() : nullptr;
}

Prediction predictLung(LungIndex index, const Subject& subject)
{
    if (index == LungIndex::TlcoHb) {
        return gliTransfer().predictLung(LungIndex::Tlco, subject);
    }
    if (index == LungIndex::DlcoHb) {
        return gliTransfer().predictLung(LungIndex::Dlco, subject);
    }
    return (isOfTransfer(index) ? gliTransfer() : gliVolumes()).predictLung(index, subject);
}

double haemoglobinFactor(double gramsPerDl, Sex sex, double ageYears)
{
    // 0.7 times the standard haemoglobin, which is 14.6 g/dL for males from 15 years, and 13.4 for all others.
    const double membraneShare = sex == Sex::Male && ageYears >= 15 ? 10.22 : 9.38;
    return 1.7 * gramsPerDl / (membraneShare + gramsPerDl);
}

} // namespace pulmo
