#pragma once

#include "core/reference/Index.h"
#include "core/spirometry/Trace.h"

namespace pulmo {

/// Raise this whenever a change can alter a value or a grade, so that archives rebuild their cached results.
inline constexpr int analysisVersion = 5;

/// The most that may leave in a second once the lungs count as empty.
inline constexpr double plateauL = 0.025;

/// Volumes meet limits to the nearest millilitre, and a value at a limit is within it.
bool withinLimit(double volumeL, double limitL);

/// What one recording shows. Whether that is acceptable depends on the rules and on the other trials.
struct Blow {
    IndexValues values;

    bool plateau = false;
    double lastSecondL = 0;       ///< Volume out in the last second of the expiration.
    std::optional<double> coughS; ///< This and the next two count from time zero.
    std::optional<double> closureS;
    std::optional<double> extraBreathS;
    std::optional<double> hesitationS; ///< From full inflation to time zero, if the inspiration was recorded.
    bool cutOff = false;               ///< The recording ends while air is still flowing out.
    bool noDeepBreath = false;         ///< The blow follows a quiet breath out.
    int otherBlows = 0;
    double flowOffset = 0;       ///< Already subtracted from the trace.
    std::optional<double> drift; ///< A steady flow to the very end, as from a leak. It stays in the values.

    Trace trace;
    double timeZeroS = 0;          ///< From the first sample.
    std::size_t start = 0;         ///< The sample of full inflation.
    std::size_t expirationEnd = 0; ///< Where the next inspiration starts, or the last sample.
    std::size_t loopEnd = 0;       ///< Where that inspiration ends, if it was a full one.
};

/// Missing when the recording holds no forced expiration.
std::optional<Blow> analyseBlow(const Recording& recording);

} // namespace pulmo
