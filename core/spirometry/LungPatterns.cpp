#include "core/spirometry/LungPatterns.h"

namespace pulmo {

std::optional<VentilatoryPattern> ventilatoryPatternOf(const LungScores& scores)
{
    if (scores.fev1Fvc.isLow()) {
        return scores.tlc.isLow() ? VentilatoryPattern::Mixed : VentilatoryPattern::Obstruction;
    }
    if (scores.tlc.isLow()) {
        return VentilatoryPattern::Restriction;
    }
    if (!scores.fev1Fvc.isKnown() || !scores.fvc.isKnown()) {
        return std::nullopt;
    }
    if (!scores.fvc.isLow()) {
        return VentilatoryPattern::Normal;
    }
    return scores.tlc.isKnown() ? std::optional(VentilatoryPattern::NonSpecific) : std::nullopt;
}

std::optional<VolumePattern> volumePatternOf(const LungScores& scores)
{
    if (!scores.tlc.isKnown() || !scores.rvTlc.isKnown()) {
        return std::nullopt;
    }
    const bool isTrapped = scores.rvTlc.isHigh();
    if (!scores.tlc.isLow()) {
        if (isTrapped) {
            return VolumePattern::Hyperinflation;
        }
        return scores.tlc.isHigh() ? VolumePattern::LargeLungs : VolumePattern::Normal;
    }
    if (!isTrapped) {
        return VolumePattern::SimpleRestriction;
    }
    if (!scores.fev1Fvc.isKnown()) {
        return std::nullopt;
    }
    return scores.fev1Fvc.isLow() ? VolumePattern::Mixed : VolumePattern::ComplexRestriction;
}

std::optional<TransferPattern> transferPatternOf(const LungScores& scores)
{
    if (scores.tlco.isNotLow()) {
        return scores.tlco.isHigh() ? TransferPattern::High : TransferPattern::Normal;
    }
    if (!scores.tlco.isKnown() || !scores.va.isKnown()) {
        return std::nullopt;
    }
    if (!scores.va.isLow()) {
        return TransferPattern::LowWithNormalVa;
    }
    if (!scores.kco.isKnown()) {
        return std::nullopt;
    }
    return scores.kco.isHigh() ? TransferPattern::LowWithLowVaHighKco : TransferPattern::LowWithLowVa;
}

} // namespace pulmo
