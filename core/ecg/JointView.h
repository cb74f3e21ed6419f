#pragma once

#include "core/ecg/Cycles.h"

namespace pulmo {

inline constexpr std::size_t jointVariablesPerLead = 36;

/// The variables of the joint method: `jointVariablesPerLead` for each usable lead, and none for the others.
using JointView = PerLead<std::vector<double>>;

JointView jointViewOf(const EcgFeatures& features);

} // namespace pulmo
