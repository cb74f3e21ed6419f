#include "core/acoustic/BreathBand.h"

#include "core/signal/Kaiser.h"
#include "core/signal/Series.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace pulmo {

namespace {

/// The samples less their mean and scaled to a peak of 1, between two margins of zeros.
std::vector<float> centredAndPadded(std::span<const float> samples, std::size_t margin)
{
    double sum = 0;
    std::size_t count = 0;
    float lowest = HUGE_VALF;
    float highest = -HUGE_VALF;
    for (const float sample : samples) {
        if (std::isfinite(sample)) {
            sum += sample;
            ++count;
            lowest = std::min(lowest, sample);
            highest = std::max(highest, sample);
        }
    }
    std::vector<float> padded(samples.size() + 2 * margin);
    if (highest > lowest) {
        const double centre = sum / static_cast<double>(count);
        const double gain = 1 / std::max(highest - centre, centre - lowest);
        std::transform(samples.begin(), samples.end(), &padded[margin], [&](float sample) {
            return std::isfinite(sample) ? static_cast<float>((sample - centre) * gain) : 0.0F;
        });
    }
    return padded;
}

/// The anti-aliasing low-pass, once for each position that an output sample may take between two input samples.
class PolyphaseBank {
public:
    explicit PolyphaseBank(double rateHz)
        : m_phases(static_cast<std::size_t>(std::ceil(timingHz / rateHz))),
          m_half(lanes * static_cast<std::size_t>(std::ceil((lobes * rateHz / breathRateHz + 1) / lanes))),
          m_taps(m_phases * width())
    {
        static const std::vector<double> prototype = kaiserLowPass(0.5, pointsPerLobe, lobes * pointsPerLobe, 8);
        const double stride = pointsPerLobe * breathRateHz / rateHz;
        for (std::size_t i = 0; i < m_taps.size(); ++i) {
            const std::size_t phase = i / width();
            const double offset = static_cast<double>(i % width()) - static_cast<double>(m_half) -
                                  static_cast<double>(phase) / static_cast<double>(m_phases);
            m_taps[i] = static_cast<float>(stride * valueAt(prototype, lobes * pointsPerLobe + offset * stride));
        }
    }

    std::size_t margin() const { return m_half + 1; }

    /// The filtered value at a fractional position among the samples, which `margin()` zeros surround.
    float at(const std::vector<float>& padded, double position) const
    {
        const auto tick = static_cast<std::size_t>(std::lround(position * static_cast<double>(m_phases)));
        const float* values = &padded[tick / m_phases + 1];
        const float* taps = &m_taps[tick % m_phases * width()];
        std::array<float, lanes> sums{};
        for (std::size_t i = 0; i < width(); i += lanes) {
#pragma GCC unroll 8
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                sums[lane] += values[i + lane] * taps[i + lane];
            }
        }
        return std::reduce(sums.begin(), sums.end());
    }

private:
    static constexpr double timingHz = 2e6; ///< Rounding to this clock adds noise 60 dB below a tone of 800 Hz.
    static constexpr std::size_t lobes = 10;
    static constexpr std::size_t pointsPerLobe = 128;
    static constexpr std::size_t lanes = 8; ///< Independent sums, which the compiler may keep in vector registers.

    std::size_t width() const
    {
        return 2 * m_half;
    }

    std::size_t m_phases;
    std::size_t m_half;
    std::vector<float> m_taps;
};

struct EllipticSection {
    double b1 = 0, b2 = 0, a1 = 0, a2 = 0;
    double first = 0, second = 0;

    double next(double value)
    {
        const double result = value + first;
        first = b1 * value - a1 * result + second;
        second = b2 * value - a2 * result;
        return result;
    }
};

} // namespace

std::vector<float> resampleForBreath(const Sound& sound)
{
    if (!sound.hasUsableRate() || sound.samples.empty()) {
        return {};
    }
    const PolyphaseBank bank(sound.rateHz);
    const std::vector<float> padded = centredAndPadded(sound.samples, bank.margin());
    const double step = sound.rateHz / breathRateHz;
    std::vector<float> resampled(static_cast<std::size_t>(static_cast<double>(sound.samples.size() - 1) / step) + 1);
    for (std::size_t i = 0; i < resampled.size(); ++i) {
        resampled[i] = bank.at(padded, static_cast<double>(i) * step);
    }
    return resampled;
}

std::vector<float> ellipticLowPass(std::span<const float> values)
{
    // The rate is fixed, so the design is too: the poles and zeros of SciPy's ellip(7, 0.1, 60, 800, fs=2450).
    constexpr double gain = 0.101496278323;
    std::array<EllipticSection, 4> sections{{{1, 0, -0.116643296257, 0},
                                             {1.787209554062, 1, 0.167020120694, 0.309503310600},
                                             {1.470628483859, 1, 0.679719573806, 0.697457930930},
                                             {1.311525943530, 1, 0.930972085229, 0.918718278519}}};
    // Ringing that dies away into digital silence would reach subnormal numbers, which are slow to work with.
    constexpr double inaudible = 1e-12;
    std::vector<float> filtered;
    filtered.reserve(values.size());
    for (const float sample : values) {
        double value = gain * sample;
        for (EllipticSection& section : sections) {
            value = section.next(value);
        }
        filtered.push_back(std::abs(value) < inaudible ? 0.0F : static_cast<float>(value));
    }
    return filtered;
}

std::vector<float> breathBand(const Sound& sound)
{
    return ellipticLowPass(resampleForBreath(sound));
}

} // namespace pulmo
