#include "core/reference/CoefficientTable.h"
#include "core/reference/Sets.h"

namespace pulmo {
namespace {

class Nhanes3 final : public ReferenceSet {
public:
    Nhanes3()
        : ReferenceSet({"nhanes3",
                        "NHANES III",
                        "Hankinson et al., Am J Respir Crit Care Med 1999;159:179",
                        {Group::Caucasian, Group::AfricanAmerican, Group::MexicanAmerican},
                        Range{114, 196}})
    {
        forEachRow("nhanes3", [this](const CoefficientRow& row) {
            m_equations[row.index()].push_back({.sex = row.sex(),
                                                .group = row.group(),
                                                .ageFrom = row.number("age_from"),
                                                .ageTo = row.number("age_to"),
                                                .constant = row.number("const_pred"),
                                                .limitConstant = row.number("const_lln"),
                                                .age = row.number("age"),
                                                .ageSquared = row.number("age_sq"),
                                                .heightSquared = row.number("height_sq_pred"),
                                                .limitHeightSquared = row.number("height_sq_lln")});
        });
    }

    bool covers(Index index) const override { return !m_equations[index].empty(); }

private:
    struct Equation {
        Sex sex;
        std::optional<Group> group;
        double ageFrom, ageTo, constant, limitConstant, age, ageSquared, heightSquared, limitHeightSquared;
    };

    Prediction evaluate(Index index, const Subject& subject) const override
    {
        constexpr Range ages{8, 80};
        const double age = subject.ageYears;
        for (const Equation& row : m_equations[index]) {
            const bool holdsAge = age >= row.ageFrom && (age < row.ageTo || (age == ages.high && age == row.ageTo));
            if (row.sex != subject.sex || row.group != subject.group || !holdsAge) {
                continue;
            }
            const double ageTerms = row.age * age + row.ageSquared * age * age;
            const double height = subject.heightCm * subject.heightCm;
            const double predicted = row.constant + ageTerms + row.heightSquared * height;
            const double limit = row.limitConstant + ageTerms + row.limitHeightSquared * height;
            // The paper gives no z-score; this one assumes normal residuals.
            return {.norm = Norm::normal(predicted, (limit - predicted) / lowerLimitZ)};
        }
        return {.gap = MissingReason::AgeOutOfRange, .covered = ages};
    }

    PerIndex<std::vector<Equation>> m_equations;
};

} // namespace

const ReferenceSet& nhanes3()
{
    static const Nhanes3 set;
    return set;
}

} // namespace pulmo
