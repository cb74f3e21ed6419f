#include "core/monitoring/Transplant.h"

#include <cmath>

namespace pulmo {

double firstDayOf(CladCertainty certainty, double lowSince)
{
    switch (certainty) {
    case CladCertainty::Possible:
        return lowSince;
    case CladCertainty::Probable:
        return std::floor(lowSince) + 21;
    case CladCertainty::Lasting:
        break;
    }
    return std::floor(lowSince) + 92;
}

CladCertainty cladCertainty(double lowSince, double lastLowDay)
{
    for (const CladCertainty certainty : {CladCertainty::Lasting, CladCertainty::Probable}) {
        if (lastLowDay >= firstDayOf(certainty, lowSince)) {
            return certainty;
        }
    }
    return CladCertainty::Possible;
}

int cladStage(double shareOfBaseline)
{
    const double share = shareOfBaseline - 1e-9;
    if (share > 0.80) {
        return 0;
    }
    if (share > 0.65) {
        return 1;
    }
    if (share > 0.50) {
        return 2;
    }
    if (share > 0.35) {
        return 3;
    }
    return 4;
}

std::optional<Allograft> allograftOf(std::vector<Measurement> fev1, double transplantDay)
{
    // A test on the day itself was done with the old lungs.
    std::erase_if(fev1, [&](const Measurement& m) { return m.day < std::floor(transplantDay) + 1; });
    const std::vector<Measurement> tests = soundSittingsOf(std::move(fev1));
    const auto litres = [&](std::size_t i) { return tests[i].value.value_or(0); };

    Allograft graft;
    std::size_t eligible = 0; // How many tests are three weeks before the one in hand.
    std::size_t best = 0;
    std::size_t baselineEnd = 0;
    for (std::size_t i = 0; i < tests.size(); ++i) {
        for (; std::floor(tests[eligible].day) + 21 <= std::floor(tests[i].day); ++eligible) {
            best = litres(eligible) > litres(best) ? eligible : best;
        }
        if (const double both = (litres(best) + litres(i)) / 2; eligible > 0 && both > graft.baselineL) {
            graft = {both, tests[best].day, tests[i].day};
            baselineEnd = litres(i) >= litres(best) ? i : best;
        }
    }
    if (graft.baselineL == 0) {
        return std::nullopt;
    }
    graft.latestL = litres(tests.size() - 1);
    graft.latestDay = tests.back().day;
    graft.stage = cladStage(graft.share());
    graft.isTooEarly = graft.latestDay - transplantDay <= 91;
    for (std::size_t i = tests.size() - 1; i > baselineEnd && cladStage(litres(i) / graft.baselineL) > 0; --i) {
        graft.lowSince = tests[i].day;
    }
    return graft;
}

} // namespace pulmo
