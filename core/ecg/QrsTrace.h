#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace pulmo {

/// The leads of an ECG as the beat detector sees them: at a low rate, without pacing spikes or missing samples, and
/// with noisy leads turned down.
struct QrsTrace {
    std::size_t factor = 1; ///< Recorded samples for each one here.
    double rateHz = 0;
    std::vector<std::vector<float>> shapes; ///< Each lead below 25 Hz.
    std::vector<std::vector<float>> trust;  ///< Each lead's weight, from 0 to 1, in each second.
    std::vector<float> power;               ///< In mV², of the band that all kinds of QRS share.
    std::vector<float> sharpPower;          ///< Of a higher band, which P and T waves do not reach.
    std::vector<float> floors;              ///< The power between the waves, in each second.

    std::size_t samplesIn(double seconds) const;
    std::size_t secondOf(std::size_t sample) const;
};

using LeadSamples = std::span<const double>;

/// The leads are of one length, a second at least.
QrsTrace traceQrs(std::span<const LeadSamples> leads, double rateHz);

/// Samples `from` up to `to`, at least one, with gaps bridged and pacing spikes cut off.
void copyMended(LeadSamples mv, double rateHz, std::size_t from, std::size_t to, std::vector<double>& mended);

/// The value that this share of at least one value lies below. Reorders them.
float quantileAmong(std::span<float> values, double share);

} // namespace pulmo
