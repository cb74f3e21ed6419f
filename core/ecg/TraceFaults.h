#pragma once

#include <span>

namespace pulmo {

/// For how many whole seconds a lead, as recorded, is each of these. Filtering and averaging would hide them.
struct TraceFaults {
    int flatS = 0;
    int noisyS = 0;
    int missingS = 0; ///< That hold a gap.
};

TraceFaults traceFaultsOf(std::span<const double> mv, double rateHz);

} // namespace pulmo
