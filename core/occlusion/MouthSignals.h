#pragma once

#include "core/reference/Subject.h"

#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace pulmo {

enum class BreathPhase { Expiration, Inspiration };

constexpr auto keysOf(BreathPhase /*tag*/)
{
    return std::to_array<Key<BreathPhase>>(
        {{BreathPhase::Expiration, "expiration"}, {BreathPhase::Inspiration, "inspiration"}});
}

/// Gauge pressure on the subject's side of the valve in kPa, and flow in L/s with expiration positive.
/// A sample that was lost keeps its place in time, and holds no number.
struct MouthSample {
    double pressure = std::numeric_limits<double>::quiet_NaN();
    double flow = std::numeric_limits<double>::quiet_NaN();
    bool closed = false; ///< As commanded. The valve itself lags.

    bool isLost() const { return std::isnan(pressure) || std::isnan(flow); }
};

/// The samples from `first` up to, and without, `end`.
struct SampleSpan {
    std::size_t first = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - first; }
    bool contains(std::size_t sample) const { return sample >= first && sample < end; }
    std::span<const double> of(const std::vector<double>& channel) const
    {
        return std::span(channel).subspan(first, size());
    }
    bool operator==(const SampleSpan&) const = default;
};

/// One unbroken stretch of time at the mouth, evenly sampled.
struct MouthSignals {
    double intervalS = 0;
    std::vector<double> pressure;
    std::vector<double> flow;
    std::vector<std::uint8_t> valve;     ///< Empty if the source has no such channel.
    std::optional<Range> pressureLimits; ///< What the converter can hold, where that is known.
    std::optional<Range> flowLimits;

    std::size_t size() const { return flow.size(); }
    double timeOf(std::size_t sample) const { return static_cast<double>(sample) * intervalS; }
    /// The whole number of intervals within a time.
    std::size_t samplesIn(double seconds) const { return static_cast<std::size_t>(seconds / intervalS + 1e-6); }
    MouthSample at(std::size_t i) const { return {pressure[i], flow[i], !valve.empty() && valve[i] != 0}; }
    bool isLostAt(std::size_t i) const { return MouthSample{pressure[i], flow[i]}.isLost(); }
    void append(const MouthSample& sample);

    bool isWhole(SampleSpan span) const;
    /// The runs of lost samples.
    std::vector<SampleSpan> gaps() const;
    /// Lost samples equal each other.
    bool operator==(const MouthSignals& other) const;
};

} // namespace pulmo
