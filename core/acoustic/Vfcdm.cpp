#include "core/acoustic/Vfcdm.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <numbers>

namespace pulmo {

namespace {

constexpr std::size_t vfcdmBands = 7;
constexpr std::size_t vfcdmHalfLength = 32;
constexpr std::size_t vfcdmBlock = 16;
constexpr double fullTurn = 2 * std::numbers::pi;

/// A symmetric filter, from its middle tap outwards.
using HalfTaps = std::array<float, vfcdmHalfLength + 1>;

HalfTaps hammingLowPass(double cutoff)
{
    std::array<double, vfcdmHalfLength + 1> shape{1};
    double sum = 1;
    for (std::size_t i = 1; i < shape.size(); ++i) {
        const auto offset = static_cast<double>(i);
        const double angle = fullTurn * cutoff * offset;
        shape[i] = std::sin(angle) / angle * (0.54 + 0.46 * std::cos(std::numbers::pi * offset / vfcdmHalfLength));
        sum += 2 * shape[i];
    }
    HalfTaps taps{};
    std::transform(shape.begin(), shape.end(), taps.begin(), [&](double tap) { return static_cast<float>(tap / sum); });
    return taps;
}

/// A loop over a block of fixed size, into a local array, is one that the compiler vectorises at -O2.
using SampleBlock = std::array<float, vfcdmBlock>;

/// The filter's vectors are spelt out, since g++ left to itself spills them and is slower.
using FourFloats [[gnu::vector_size(16)]] = float;

FourFloats fourFloatsAt(const float* values)
{
    FourFloats four;
    std::memcpy(&four, values, sizeof four);
    return four;
}

void filterBlock(const float* middle, const HalfTaps& taps, float* filtered)
{
    FourFloats sums[vfcdmBlock / 4];
#pragma GCC unroll 4
    for (std::size_t part = 0; part < vfcdmBlock / 4; ++part) {
        sums[part] = taps[0] * fourFloatsAt(middle + 4 * part);
    }
    for (std::size_t i = 1; i < taps.size(); ++i) {
#pragma GCC unroll 4
        for (std::size_t part = 0; part < vfcdmBlock / 4; ++part) {
            sums[part] += taps[i] * (fourFloatsAt(middle + 4 * part - i) + fourFloatsAt(middle + 4 * part + i));
        }
    }
    std::memcpy(filtered, sums, sizeof sums);
}

/// A turn and a quarter of a sine, so that it holds the cosine too. Its steps add noise 67 dB below the signal.
constexpr std::size_t carrierSteps = 4096;
using CarrierTable = std::array<float, carrierSteps + carrierSteps / 4>;

CarrierTable carrierTable()
{
    CarrierTable table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        table[i] = static_cast<float>(std::sin(fullTurn * static_cast<double>(i) / carrierSteps));
    }
    return table;
}

/// Shifts a signal down to 0 Hz and filters it, reusing its buffers from band to band.
class Demodulator {
public:
    explicit Demodulator(std::span<const float> values)
        : m_values(values), m_real(paddedSize() + 2), m_imaginary(m_real.size()),
          m_mixedReal(paddedSize() + 2 * vfcdmHalfLength), m_mixedImaginary(m_mixedReal.size())
    {
    }

    /// The signal's length in whole blocks, which the vectors passed in must have.
    std::size_t paddedSize() const { return (m_values.size() + vfcdmBlock - 1) / vfcdmBlock * vfcdmBlock; }

    /// Along a carrier with these frequencies, to each of which it then adds the rate at which the result turns.
    void follow(std::vector<float>& frequencies, const HalfTaps& taps)
    {
        mix(frequencies);
        for (std::size_t i = 0; i < frequencies.size(); i += vfcdmBlock) {
            filterBlock(&m_mixedReal[i + vfcdmHalfLength], taps, &m_real[i + 1]);
            filterBlock(&m_mixedImaginary[i + vfcdmHalfLength], taps, &m_imaginary[i + 1]);
        }
        for (std::size_t i = 0; i < frequencies.size(); i += vfcdmBlock) {
            SampleBlock refined{};
            for (std::size_t lane = 0; lane < vfcdmBlock; ++lane) {
                refined[lane] = frequencies[i + lane] + phaseRate(i + lane);
            }
            std::ranges::copy(refined, &frequencies[i]);
        }
    }

    std::vector<float> power() const
    {
        std::vector<float> power(m_values.size());
        for (std::size_t i = 0; i < power.size(); ++i) {
            power[i] = 4 * (m_real[i + 1] * m_real[i + 1] + m_imaginary[i + 1] * m_imaginary[i + 1]);
        }
        return power;
    }

private:
    void mix(const std::vector<float>& frequencies)
    {
        static const CarrierTable sine = carrierTable();
        constexpr std::uint64_t ticksPerTurn = std::uint64_t{1} << 32;
        std::uint32_t phase = 0; // Wraps once a turn.
        for (std::size_t i = 0; i < m_values.size(); ++i) {
            phase += static_cast<std::uint32_t>(frequencies[i] * static_cast<float>(ticksPerTurn));
            const std::size_t step = phase / (ticksPerTurn / carrierSteps);
            const float value = m_values[i];
            m_mixedReal[i + vfcdmHalfLength] = value * sine[step + carrierSteps / 4];
            m_mixedImaginary[i + vfcdmHalfLength] = -value * sine[step];
        }
    }

    /// In cycles per sample, held within the bandwidth. It is 0 at the first sample.
    float phaseRate(std::size_t i) const
    {
        constexpr float leastCotangent = 2.525712F; // Of two samples' turn at the bandwidth.
        const float along = m_real[i + 2] * m_real[i] + m_imaginary[i + 2] * m_imaginary[i];
        const float across = m_imaginary[i + 2] * m_real[i] - m_real[i + 2] * m_imaginary[i];
        const float least = std::abs(across) * leastCotangent;
        const float tangent = across / ((along > least ? along : least) + std::numeric_limits<float>::min());
        // Padé's approximant of the arc tangent, good to 1e-6 in this range.
        const float square = tangent * tangent;
        return tangent * (105 + 55 * square) / ((105 + square * (90 + 9 * square)) * static_cast<float>(2 * fullTurn));
    }

    std::span<const float> m_values;
    std::vector<float> m_real, m_imaginary;           ///< The result, with a zero at either end.
    std::vector<float> m_mixedReal, m_mixedImaginary; ///< With half a filter of zeros at either end.
};

} // namespace

std::vector<SoundComponent> vfcdm(std::span<const float> values)
{
    static const HalfTaps wide = hammingLowPass(vfcdmBandwidth);
    static const HalfTaps narrow = hammingLowPass(vfcdmBandwidth / 2);
    Demodulator demodulator(values);
    std::vector<SoundComponent> components(vfcdmBands);
    for (std::size_t band = 0; band < vfcdmBands; ++band) {
        const double centre = 2 * vfcdmBandwidth * static_cast<double>(band + 1);
        std::vector<float> frequencies(demodulator.paddedSize(), static_cast<float>(centre));
        demodulator.follow(frequencies, wide);
        demodulator.follow(frequencies, narrow);
        frequencies.resize(values.size());
        components[band] = {demodulator.power(), std::move(frequencies)};
    }
    return components;
}

std::vector<double> strongestPower(std::span<const SoundComponent> components)
{
    std::vector<double> strongest(components.empty() ? 0 : components.front().power.size());
    for (const SoundComponent& component : components) {
        for (std::size_t i = 0; i < strongest.size(); ++i) {
            strongest[i] = std::max<double>(strongest[i], component.power[i]);
        }
    }
    return strongest;
}

} // namespace pulmo
