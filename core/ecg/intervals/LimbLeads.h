#pragma once

#include "core/ecg/Ecg.h"

#include <span>

namespace pulmo {

inline constexpr std::array limbLeads{Lead::I, Lead::II, Lead::III, Lead::AVR, Lead::AVL, Lead::AVF};

constexpr bool isLimbLead(Lead lead)
{
    return lead <= Lead::AVF;
}

/// The weights with which two different limb leads add up to a third (Einthoven and Goldberger).
std::array<double, 2> limbWeights(Lead wanted, Lead first, Lead second);

/// The limb leads that were not recorded, worked out from two that were. Empty with fewer than two.
std::vector<EcgChannel> derivedLimbLeads(std::span<const EcgChannel> recorded);

} // namespace pulmo
