#pragma once

#include "core/spirometry/Breaths.h"

namespace pulmo {

struct ZeroFlow {
    double offset = 0;           ///< The sensor's reading at no flow, in L/s, or 0 where the trace does not prove one.
    std::optional<double> drift; ///< A steady flow at the end that the offset does not explain.
};

/// A false offset of 0.01 L/s would move a 10 s blow by 0.1 L, so every test here is strict.
ZeroFlow checkZeroFlow(const Trace& trace, const Breaths& breaths, Signal recorded);

} // namespace pulmo
