#pragma once

#include "core/occlusion/MouthSignals.h"
#include "core/reference/Norm.h"

#include <string>

namespace pulmo {

/// What an equation gives: Rint, or its logarithm.
enum class EquationScale { Linear, Log10, Ln };

constexpr auto keysOf(EquationScale /*tag*/)
{
    return std::to_array<Key<EquationScale>>(
        {{EquationScale::Linear, "linear"}, {EquationScale::Log10, "log10"}, {EquationScale::Ln, "ln"}});
}

/// A reference equation for Rint A in kPa·s/L. A test keeps a copy, so no later edit changes how it was read.
struct RintEquation {
    static constexpr std::string_view ownKey = "own";

    std::string key{ownKey};
    std::string name; ///< As a report cites it. In UTF-8, like the source.
    std::string source;
    BreathPhase phase = BreathPhase::Expiration;
    EquationScale scale = EquationScale::Linear;
    double constant = 0;
    double perCm = 0;
    double perYear = 0;
    double ifMale = 0;
    std::optional<double> deviation;    ///< The residual SD, on the equation's scale. Without it there is no z-score.
    std::optional<double> limitPercent; ///< The upper limit of normal, where it is given as a share of predicted.
    /// Whole years count to their end, so that 3 to 13 includes a child of 13.9.
    Range ageYears = plausibleAgeYears;
    Range heightCm = plausibleHeightCm;

    bool isOwn() const { return key == ownKey; }
    bool coversAge(double years) const;
    bool operator==(const RintEquation&) const = default;
};

/// Those whose coefficients were confirmed in their sources. Merkus's is the first, and the usual one.
const std::vector<RintEquation>& publishedRintEquations();
std::optional<RintEquation> publishedRintEquation(std::string_view key);

enum class RintGap { None, NoHeight, NoAge, OtherAge, OtherPhase, OtherHeight, NoSex, NoValue };

/// Who was measured, and how.
struct RintSubject {
    std::optional<double> heightCm;
    std::optional<double> ageYears;
    std::optional<Sex> sex;
    std::optional<BreathPhase> phase; ///< Missing for occlusions of both phases.
};

/// What an equation expects of one person.
struct RintNorm {
    std::optional<Norm> norm; ///< With no variation if the equation has no SD.
    RintGap gap = RintGap::None;
    std::optional<double> statedLimit;

    /// With no age, only a height that few adults have is taken for a child's.
    static RintNorm of(const RintEquation& equation, const RintSubject& subject);
    /// By Merkus et al. (2002): expiratory Rint A of children from 3 to 13 years, by height.
    static RintNorm of(std::optional<double> heightCm, std::optional<double> ageYears, bool expiratory);
    /// High values are the abnormal ones.
    std::optional<double> upperLimit() const;
    std::optional<double> zScore(std::optional<double> rintA) const;
};

} // namespace pulmo
