#pragma once

#include "core/spirometry/Interpretation.h"

namespace pulmo {

/// A z-score, and on which side of the limits it lies. One that is missing is neither low nor "not low".
struct Score {
    std::optional<double> z;

    bool isKnown() const { return z.has_value(); }
    bool isLow() const { return z && *z < lowerLimitZ; }
    bool isHigh() const { return z && *z > -lowerLimitZ; }
    bool isNotLow() const { return z && !isLow(); }
    bool isNotHigh() const { return z && !isHigh(); }
    std::optional<Severity> severity() const { return z ? severityOf(*z) : std::nullopt; }
};

struct LungScores {
    Score fev1;
    Score fvc;
    Score fev1Fvc;
    Score tlc;
    Score frc;
    Score rv;
    Score rvTlc;
    Score tlco;
    Score va;
    Score kco;
};

// The three flow charts of ERS/ATS 2022.

enum class VentilatoryPattern { Normal, Obstruction, Restriction, Mixed, NonSpecific };

constexpr auto keysOf(VentilatoryPattern /*tag*/)
{
    return std::to_array<Key<VentilatoryPattern>>({{VentilatoryPattern::Normal, "normal"},
                                                   {VentilatoryPattern::Obstruction, "obstruction"},
                                                   {VentilatoryPattern::Restriction, "restriction"},
                                                   {VentilatoryPattern::Mixed, "mixed"},
                                                   {VentilatoryPattern::NonSpecific, "non-specific"}});
}

enum class VolumePattern { Normal, LargeLungs, Hyperinflation, SimpleRestriction, ComplexRestriction, Mixed };

constexpr auto keysOf(VolumePattern /*tag*/)
{
    return std::to_array<Key<VolumePattern>>({{VolumePattern::Normal, "normal"},
                                              {VolumePattern::LargeLungs, "large-lungs"},
                                              {VolumePattern::Hyperinflation, "hyperinflation"},
                                              {VolumePattern::SimpleRestriction, "simple-restriction"},
                                              {VolumePattern::ComplexRestriction, "complex-restriction"},
                                              {VolumePattern::Mixed, "mixed"}});
}

enum class TransferPattern { Normal, High, LowWithNormalVa, LowWithLowVaHighKco, LowWithLowVa };

constexpr auto keysOf(TransferPattern /*tag*/)
{
    return std::to_array<Key<TransferPattern>>({{TransferPattern::Normal, "normal"},
                                                {TransferPattern::High, "high"},
                                                {TransferPattern::LowWithNormalVa, "low-normal-va"},
                                                {TransferPattern::LowWithLowVaHighKco, "low-low-va-high-kco"},
                                                {TransferPattern::LowWithLowVa, "low-low-va"}});
}

// Each is missing where the scores that are known do not settle it.

/// Obstruction is told without TLC, and restriction without spirometry, though either may then be half of Mixed.
std::optional<VentilatoryPattern> ventilatoryPatternOf(const LungScores& scores);
std::optional<VolumePattern> volumePatternOf(const LungScores& scores);
std::optional<TransferPattern> transferPatternOf(const LungScores& scores);

} // namespace pulmo
