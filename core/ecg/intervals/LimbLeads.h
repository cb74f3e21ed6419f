#pragma once

#include "core/ecg/Ecg.h"

namespace pulmo {

inline constexpr std::array limbLeads{Lead::I, Lead::II, Lead::III, Lead::AVR, Lead::AVL, Lead::AVF};

constexpr bool isLimbLead(Lead lead)
{
    return lead <= Lead::AVF;
}

/// The weights with which two different limb leads add up to a third (Einthoven and Goldberger).
std::array<double, 2> limbWeights(Lead wanted, Lead first, Lead second);

/// Whether it is a limb lead that was not recorded, and that two others give.
bool isDerivable(const Ecg& ecg, Lead lead);

/// `count` samples from `first`, as recorded or else derived. Empty if it is neither.
std::vector<double> samplesOfLead(const Ecg& ecg, Lead lead, std::size_t first, std::size_t count);

} // namespace pulmo
