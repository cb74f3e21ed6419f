#include "core/reference/CoefficientTable.h"
#include "core/reference/GliSpline.h"
#include "core/reference/Sets.h"

#include <string>

namespace pulmo {
namespace {

/// GLI-2012 and GLI Global share one LMS formula and one table layout.
class Gli final : public ReferenceSet {
public:
    Gli(Description description, const std::string& tablePrefix) : ReferenceSet(std::move(description))
    {
        forEachRow(tablePrefix + "_coefficients", [this](const CoefficientRow& row) {
            curves(row.index(), row.sex())
                .equations.push_back({.group = row.group(),
                                      .ages = {row.number("age_min"), row.number("age_max")},
                                      .linearAge = row.text("age_term") == "linear",
                                      .m = row.number("m_const") + row.number("m_group"),
                                      .mHeight = row.number("m_ln_height"),
                                      .mAge = row.number("m_age"),
                                      .s = row.number("s_const") + row.number("s_group"),
                                      .sAge = row.number("s_age"),
                                      .l = row.number("l_const"),
                                      .lAge = row.number("l_age")});
        });
        forEachRow(tablePrefix + "_splines", [this](const CoefficientRow& row) {
            curves(row.index(), row.sex())
                .splines.push_back({row.number("m_spline"), row.number("s_spline"), row.number("l_spline")});
        });
    }

    bool covers(Index index) const override { return !m_curves[index].front().equations.empty(); }

private:
    struct Equation {
        std::optional<Group> group;
        Range ages;
        bool linearAge;
        double m, mHeight, mAge, s, sAge, l, lAge;
    };
    struct Curves {
        std::vector<Equation> equations;
        std::vector<GliSpline> splines; ///< One for each quarter-year from the lowest age, or none.
    };

    Curves& curves(Index index, Sex sex) { return m_curves[index][static_cast<std::size_t>(sex)]; }

    Prediction evaluate(Index index, const Subject& subject) const override
    {
        const auto& [equations, splines] = m_curves[index][static_cast<std::size_t>(subject.sex)];
        for (const Equation& equation : equations) {
            if (equation.group && equation.group != subject.group) {
                continue;
            }
            if (!equation.ages.contains(subject.ageYears)) {
                return {.gap = MissingReason::AgeOutOfRange, .covered = equation.ages};
            }
            const GliSpline spline = interpolateSplines(splines, subject.ageYears - equation.ages.low);
            const double age = equation.linearAge ? subject.ageYears : std::log(subject.ageYears);
            const double height = std::log(subject.heightCm);
            return {.norm = Norm{std::exp(equation.m + equation.mHeight * height + equation.mAge * age + spline.m),
                                 std::exp(equation.s + equation.sAge * age + spline.s),
                                 equation.l + equation.lAge * age + spline.l}};
        }
        return {.gap = MissingReason::GroupNotCovered};
    }

    PerIndex<std::array<Curves, 2>> m_curves;
};

} // namespace

const ReferenceSet& gliGlobal()
{
    static const Gli set({"gli-global", "GLI Global", "Bowerman et al., Am J Respir Crit Care Med 2023;207:768"},
                         "gli_global");
    return set;
}

const ReferenceSet& gli2012()
{
    static const Gli set(
        {"gli2012",
         "GLI-2012",
         "Quanjer et al., Eur Respir J 2012;40:1324",
         {Group::Caucasian, Group::AfricanAmerican, Group::NorthEastAsian, Group::SouthEastAsian, Group::Other}},
        "gli2012");
    return set;
}

} // namespace pulmo
