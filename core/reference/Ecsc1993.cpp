#include "core/reference/CoefficientTable.h"
#include "core/reference/Sets.h"

namespace pulmo {
namespace {

class Ecsc1993 final : public ReferenceSet {
public:
    Ecsc1993() : ReferenceSet({"ecsc1993", "ECSC 1993", "Quanjer et al., Eur Respir J 1993;6 Suppl 16:5"})
    {
        forEachRow("ecsc1993", [this](const CoefficientRow& row) {
            m_equations[row.index()][static_cast<std::size_t>(row.sex())] =
                Equation{.ages = {row.number("age_min"), row.number("age_max")},
                         .heightsCm = {row.number("height_min_cm"), row.number("height_max_cm")},
                         .constant = row.number("const"),
                         .perMetre = row.number("height_m"),
                         .perYear = row.number("age"),
                         .deviation = row.number("rsd")};
        });
    }

    bool covers(Index index) const override { return m_equations[index].front().has_value(); }

private:
    struct Equation {
        Range ages, heightsCm;
        double constant, perMetre, perYear, deviation;
    };

    Prediction evaluate(Index index, const Subject& subject) const override
    {
        const Equation& row = m_equations[index][static_cast<std::size_t>(subject.sex)].value();
        if (!row.ages.contains(subject.ageYears)) {
            return {.gap = MissingReason::AgeOutOfRange, .covered = row.ages};
        }
        if (!row.heightsCm.contains(subject.heightCm)) {
            return {.gap = MissingReason::HeightOutOfRange, .covered = row.heightsCm};
        }
        // The statement enters 25 for every adult under 25.
        const double age = std::max(subject.ageYears, 25.0);
        return {.norm = Norm::normal(row.constant + row.perMetre * subject.heightCm / 100 + row.perYear * age,
                                     row.deviation)};
    }

    PerIndex<std::array<std::optional<Equation>, 2>> m_equations;
};

} // namespace

const ReferenceSet& ecsc1993()
{
    static const Ecsc1993 set;
    return set;
}

} // namespace pulmo
