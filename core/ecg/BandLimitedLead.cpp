#include "core/ecg/BandLimitedLead.h"

#include "core/signal/Fourier.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace pulmo {
namespace {

/// Gaps become straight lines, so that they do not ring into the cycles beside them. Empty if all is gap.
std::vector<double> withGapsBridged(std::span<const double> mv)
{
    std::vector<double> bridged;
    bridged.reserve(mv.size());
    for (std::size_t i = 0; i < mv.size(); ++i) {
        if (!isEcgSample(mv[i])) {
            continue;
        }
        while (bridged.size() < i) {
            const double last = bridged.empty() ? mv[i] : bridged.back();
            bridged.push_back(last + (mv[i] - last) / static_cast<double>(i + 1 - bridged.size()));
        }
        bridged.push_back(mv[i]);
    }
    if (!bridged.empty()) {
        bridged.resize(mv.size(), double{bridged.back()});
    }
    return bridged;
}

/// A second-order Butterworth high-pass at 0.5 Hz run both ways, and a cosine taper from 35 to 45 Hz.
double cycleBandGain(double hz)
{
    if (hz >= 45) {
        return 0;
    }
    const double squared = hz * hz / (0.5 * 0.5);
    const double highPass = squared * squared / (1 + squared * squared);
    return hz <= 35 ? highPass : highPass * (1 + std::cos(std::numbers::pi * (hz - 35) / 10)) / 2;
}

} // namespace

BandLimitedLead bandLimited(std::span<const double> recorded, double rateHz)
{
    std::vector<double> mv = withGapsBridged(recorded);
    if (mv.empty()) {
        return {};
    }
    // The transform is circular, so the padding fades from a mirror of the end into a mirror of the start.
    const std::size_t count = mv.size();
    const std::size_t length = std::bit_ceil(count + static_cast<std::size_t>(8 * rateHz));
    const std::size_t padding = length - count;
    for (std::size_t i = 0; i < padding; ++i) {
        const double faded = std::clamp(0.5 + (static_cast<double>(i) - padding / 2.0) / (2 * rateHz), 0.0, 1.0);
        mv.push_back(
            std::lerp(mv[count - 1 - std::min(i, count - 1)], mv[std::min(padding - 1 - i, count - 1)], faded));
    }

    const std::size_t finer = std::bit_ceil(static_cast<std::size_t>(std::ceil(400 / rateHz)));
    std::vector<Complex> bins = fourier(mv, length);
    for (std::size_t k = 0; k < bins.size(); ++k) {
        bins[k] *= static_cast<double>(finer) * cycleBandGain(static_cast<double>(k) * rateHz / length);
    }
    mv = inverseFourier(bins, length * finer);
    mv.resize(count * finer);
    return {std::move(mv), rateHz * static_cast<double>(finer)};
}

} // namespace pulmo
