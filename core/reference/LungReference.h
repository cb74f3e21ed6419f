#pragma once

#include "core/reference/GliSpline.h"
#include "core/reference/LungIndex.h"
#include "core/reference/ReferenceSet.h"

#include <map>
#include <string>

namespace pulmo {

/// GLI's equations for lung volumes or for transfer factor. They have no groups, and no spirometric index.
class LungReferenceSet final : public ReferenceSet {
public:
    LungReferenceSet(Description description, const std::string& tablePrefix);

    bool covers(Index /*index*/) const override { return false; }
    bool hasEquation(LungIndex index) const { return m_equations.contains({index, Sex::Female}); }
    Prediction predictLung(LungIndex index, const Subject& subject) const;

private:
    /// A coefficient, and whether its variable enters as a logarithm.
    struct Term {
        double coefficient = 0;
        bool isLogarithmic = false;

        double of(double variable) const { return coefficient * (isLogarithmic ? std::log(variable) : variable); }
    };
    struct Equation {
        Range ages;
        double scale = 1;
        double m = 0;
        Term mHeight;
        Term mAge;
        double s = 0;
        Term sAge;
        double l = 1;
        std::vector<GliSpline> splines;
    };

    Prediction evaluate(Index /*index*/, const Subject& /*subject*/) const override { return {}; }

    std::map<std::pair<LungIndex, Sex>, Equation> m_equations;
};

const LungReferenceSet& gliVolumes();
const LungReferenceSet& gliTransfer();
const LungReferenceSet* findLungReferenceSet(std::string_view key);

/// By the set that has it. A value adjusted for haemoglobin is judged like the unadjusted one.
Prediction predictLung(LungIndex index, const Subject& subject);

/// What a measured TLCO is divided by to give its value at a standard haemoglobin (ERS/ATS 2017).
double haemoglobinFactor(double gramsPerDl, Sex sex, double ageYears);

} // namespace pulmo
