#include "core/signal/Fourier.h"

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>

#include <fftw3.h>

namespace pulmo {
namespace {

using Plan = std::unique_ptr<fftw_plan_s, decltype(&fftw_destroy_plan)>;

fftw_complex* asFftw(std::vector<Complex>& bins)
{
    return reinterpret_cast<fftw_complex*>(bins.data());
}

/// Only running a plan is thread-safe in FFTW, and making one costs far more than a short transform.
fftw_plan planFor(std::vector<double>& values, std::vector<Complex>& bins, bool forward)
{
    static std::mutex planning;
    static std::map<std::pair<std::size_t, bool>, Plan> plans;
    const std::lock_guard lock(planning);
    Plan& plan = plans.try_emplace({values.size(), forward}, nullptr, fftw_destroy_plan).first->second;
    if (!plan) {
        const int length = static_cast<int>(values.size());
        constexpr unsigned flags = FFTW_ESTIMATE | FFTW_UNALIGNED;
        plan.reset(forward ? fftw_plan_dft_r2c_1d(length, values.data(), asFftw(bins), flags)
                           : fftw_plan_dft_c2r_1d(length, asFftw(bins), values.data(), flags));
    }
    return plan.get();
}

} // namespace

std::vector<Complex> fourier(std::span<const double> values, std::size_t length)
{
    std::vector<double> padded(values.begin(), values.end());
    padded.resize(length);
    std::vector<Complex> bins(length / 2 + 1);
    fftw_execute_dft_r2c(planFor(padded, bins, true), padded.data(), asFftw(bins));
    return bins;
}

std::vector<double> inverseFourier(std::span<const Complex> bins, std::size_t length)
{
    std::vector<Complex> padded(bins.begin(), bins.end());
    padded.resize(length / 2 + 1);
    std::vector<double> values(length);
    fftw_execute_dft_c2r(planFor(values, padded, false), asFftw(padded), values.data());
    for (double& value : values) {
        value /= static_cast<double>(length);
    }
    return values;
}

} // namespace pulmo
