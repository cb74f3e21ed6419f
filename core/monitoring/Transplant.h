#pragma once

#include "core/monitoring/Measurement.h"
#include "core/reference/Keyed.h"

#include <array>

namespace pulmo {

/// By how long the fall has lasted: under three weeks, up to three months, or longer.
enum class CladCertainty { Possible, Probable, Lasting };

constexpr auto keysOf(CladCertainty /*tag*/)
{
    return std::to_array<Key<CladCertainty>>({{CladCertainty::Possible, "possible"},
                                              {CladCertainty::Probable, "probable"},
                                              {CladCertainty::Lasting, "lasting"}});
}

CladCertainty cladCertainty(double lowSince, double lastLowDay);
/// The first day on which a low test gives that certainty.
double firstDayOf(CladCertainty certainty, double lowSince);

/// Chronic lung allograft dysfunction by ISHLT 2019, as far as FEV1 alone can tell.
struct Allograft {
    double baselineL = 0;
    double firstBestDay = 0;
    double secondBestDay = 0;
    double latestL = 0;
    double latestDay = 0;
    int stage = 0;
    double lowSince = 0;     ///< The first of the unbroken run of tests at or below 80 %. For stages above 0.
    bool isTooEarly = false; ///< Within three months of the transplant, a fall is not called CLAD.

    double share() const { return latestL / baselineL; }
};

int cladStage(double shareOfBaseline);

/// Missing until two sound tests after the transplant are three weeks apart.
std::optional<Allograft> allograftOf(std::vector<Measurement> fev1, double transplantDay);

} // namespace pulmo
