#pragma once

#include "core/spirometry/Breaths.h"
#include "core/spirometry/Quality.h"

namespace pulmo {

/// The last quiet breaths before a deep one.
struct QuietBreathing {
    int breaths = 0;
    double tidalL = 0;
    double endLevelL = 0;  ///< On the trace's scale of volume.
    bool isSteady = false; ///< Three breaths whose ends lie within 15 % of their size of that level.
};

QuietBreathing quietBreathingOf(const Trace& trace, std::span<const Leg> legs);

/// What one slow manoeuvre shows. IC and ERV are missing unless steady quiet breathing came before it.
struct SlowBreath {
    IndexValues values;
    QuietBreathing quiet;
    bool isEmptied = false; ///< The breath out ends on a plateau, or lasts 15 s.
    double lastSecondL = 0;
    Trace trace;
    std::size_t full = 0; ///< The sample of full inflation.
};

/// Missing when the recording holds no breath that is far deeper than the others.
std::optional<SlowBreath> analyseSlowBreath(const Recording& recording);

/// A slow curve looks much the same upside down. It takes IC above ERV, and quiet breaths whose timing agrees.
Direction slowExpirationDirection(const Recording& recording);

struct SlowInput {
    const SlowBreath* breath = nullptr;
    std::optional<Verdict> override;
};

/// The slow manoeuvres of one stage, taken together.
struct SlowResult {
    std::vector<Verdict> verdicts;
    IndexValues best; ///< The largest VC; the mean IC and VT; ERV as what IC leaves of VC.
    std::optional<std::size_t> bestTrial;
    int acceptable = 0;
    std::optional<double> gapL; ///< Between the two largest acceptable values of VC.
    bool repeatable = false;
};

SlowResult judgeSlowBreaths(std::span<const SlowInput> trials, const Standard& standard);

} // namespace pulmo
