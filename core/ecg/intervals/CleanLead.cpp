#include "core/ecg/intervals/CleanLead.h"

#include "core/ecg/BandLimitedLead.h"
#include "core/ecg/QrsTrace.h"
#include "core/ecg/intervals/MedianBeat.h"

#include <complex>
#include <numbers>

namespace pulmo {
namespace {

/// Catmull-Rom, since straight lines between coarse samples would put corners where the bounds are sought.
double curvedValueAt(std::span<const double> mv, double position)
{
    const double whole = std::floor(position);
    const double t = position - whole;
    const double a = valueAt(mv, whole - 1);
    const double b = valueAt(mv, whole);
    const double c = valueAt(mv, whole + 1);
    const double d = valueAt(mv, whole + 2);
    return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
}

/// Subtracts the sine that fits the two seconds around each sample. Unlike a notch filter, that hardly rings.
void subtractHum(std::vector<double>& mv, double hz)
{
    constexpr auto width = static_cast<std::size_t>(2 * MedianBeat::rateHz);
    constexpr std::size_t period = 50; // Samples that hold whole cycles of both 50 and 60 Hz.
    if (mv.size() <= width) {
        return;
    }
    std::array<std::complex<double>, period> turns;
    for (std::size_t i = 0; i < period; ++i) {
        turns[i] = std::polar(1.0, 2 * std::numbers::pi * hz * static_cast<double>(i) / MedianBeat::rateHz);
    }
    std::vector<std::complex<double>> sums{0};
    for (std::size_t i = 0; i < mv.size(); ++i) {
        sums.push_back(sums.back() + mv[i] * std::conj(turns[i % period]));
    }
    for (std::size_t i = 0; i < mv.size(); ++i) {
        const std::size_t first = std::min(i - std::min(i, width / 2), mv.size() - width);
        mv[i] -= 2 * ((sums[first + width] - sums[first]) * turns[i % period]).real() / width;
    }
}

} // namespace

std::vector<double> cleanLead(std::span<const double> mv, double rateHz)
{
    std::vector<double> mended;
    copyMended(mv, rateHz, 0, mv.size(), mended);
    const double step = rateHz / MedianBeat::rateHz;
    std::vector<double> clean(static_cast<std::size_t>(static_cast<double>(mv.size()) / step));
    for (std::size_t i = 0; i < clean.size(); ++i) {
        const double position = static_cast<double>(i) * step;
        clean[i] =
            step > 1 ? meanBetween(mended, position - step / 2, position + step / 2) : curvedValueAt(mended, position);
    }
    for (const double hz : {50, 60}) {
        subtractHum(clean, hz);
    }
    return clean;
}

std::vector<double> pacingSpikesS(std::span<const std::span<const double>> leads, double rateHz)
{
    constexpr double leastSpikeMv = 0.05;
    constexpr double timesItsSurroundings = 8;
    const auto half = static_cast<std::size_t>(std::max(1.0, std::round(0.002 * rateHz)));
    const auto reach = static_cast<std::size_t>(0.04 * rateHz);
    if (leads.empty() || rateHz < 240) {
        return {};
    }
    // How far each sample stands out from its neighbours, in the middle lead of all, so that one loose lead is no
    // spike.
    std::vector<double> sharpness(leads.front().size());
    std::vector<float> each(leads.size());
    for (std::size_t i = half; i + half < sharpness.size(); ++i) {
        for (std::size_t l = 0; l < leads.size(); ++l) {
            const double bend = std::abs(leads[l][i] - (leads[l][i - half] + leads[l][i + half]) / 2);
            each[l] = isEcgSample(bend) ? static_cast<float>(bend) : 0;
        }
        sharpness[i] = quantileAmong(each, 0.7);
    }
    // The corner at which a steep complex begins is sharp too, but does not come back.
    const auto comesBack = [&](std::size_t i) {
        for (std::size_t l = 0; l < leads.size(); ++l) {
            const double rise = leads[l][i] - leads[l][i - 2 * half];
            const double fall = leads[l][i] - leads[l][i + 2 * half];
            each[l] = rise * fall > 0 ? static_cast<float>(std::min(std::abs(rise), std::abs(fall))) : 0;
        }
        return quantileAmong(each, 0.7) >= leastSpikeMv;
    };
    std::vector<double> spikesS;
    for (std::size_t i = reach; i + reach < sharpness.size(); ++i) {
        const auto around = std::span(sharpness).subspan(i - reach, 2 * reach + 1);
        if (sharpness[i] >= leastSpikeMv && sharpness[i] == std::ranges::max(around) &&
            sharpness[i] > timesItsSurroundings * median({around.begin(), around.end()}) && comesBack(i)) {
            spikesS.push_back(static_cast<double>(i) / rateHz);
        }
    }
    return spikesS;
}

} // namespace pulmo
