#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

enum class TriggerMode { PeakFlow, Flow, Time, Manual };

constexpr auto keysOf(TriggerMode /*tag*/)
{
    return std::to_array<Key<TriggerMode>>({{TriggerMode::PeakFlow, "peak-flow"},
                                            {TriggerMode::Flow, "flow"},
                                            {TriggerMode::Time, "time"},
                                            {TriggerMode::Manual, "manual"}});
}

/// A train of closures, in samples.
struct ClosureTrain {
    int closed = 0;
    int open = 0;
    int count = 1;

    int length() const { return count * closed + (count - 1) * open; }
    bool isClosedAt(std::int64_t sample) const
    {
        return sample >= 0 && sample < length() && sample % (closed + open) < closed;
    }
    /// Whether it keeps to the limits that protect the subject.
    bool isSafe(int intervalUs) const;
    bool operator==(const ClosureTrain&) const = default;
};

/// The options of the station in Jabłoński and Mroczka's paper.
struct OcclusionSettings {
    static constexpr std::array intervalsUs{500, 1000, 2000, 3000, 4000, 5000, 6000, 7000, 8000, 9000, 10000};
    static constexpr Range flows{0.1, 2};
    static constexpr Range delaysMs{200, 3000};
    static constexpr Range counts{1, 6};
    static constexpr Range gapsMs{50, 200};
    static constexpr Range breathNumbers{1, 20};
    static constexpr Range acceptedCounts{0, 20};
    static constexpr Range closuresMs(int count) { return {50, count > 1 ? 100.0 : 180.0}; }

    int intervalUs = 500;
    BreathPhase phase = BreathPhase::Expiration;
    TriggerMode trigger = TriggerMode::PeakFlow;
    double triggerFlow = 0.2; ///< In L/s, without its sign.
    int triggerDelayMs = 600;
    int closureMs = 100;
    int count = 1; ///< Closures in one breath.
    int gapMs = 100;
    int firstBreath = 2;    ///< A breath starts with its inspiration; the first after the start is number 1.
    int breaths = 1;        ///< How many successive breaths get closures.
    int enoughAccepted = 0; ///< The series ends sooner once this many closures are accepted. With 0 it never does.

    /// The nearest settings that the station offers.
    OcclusionSettings limited() const;
    double intervalS() const { return intervalUs / 1e6; }
    /// To the nearest sample that is within the limits.
    ClosureTrain train() const;
    bool operator==(const OcclusionSettings&) const = default;
};

enum class Limitation {
    RateTooLow,
    TooShortForRint,
    TooShortForImpedance,
    TooCloseForFit,
    NoAntiresonance,
    NarrowBand,
    NoReference
};

/// What these settings will leave undefined, with a valve that shuts within 10 ms.
std::vector<Limitation> limitationsOf(const OcclusionSettings& settings);

} // namespace pulmo
