#include "core/occlusion/models/FitWindow.h"

#include <Eigen/Cholesky>

namespace pulmo {

FitWindow::Channel::Channel(const MouthSignals& mouth, std::span<const double> values, double usualNoise)
{
    const std::size_t edge = std::max<std::size_t>(mouth.samplesIn(0.020), 2);
    const auto count = static_cast<double>(values.size());
    const double start = fitPolynomial(values.first(edge), 0, 1, 1).at(0);
    const double end = fitPolynomial(values.last(edge), 0, 1, 1).at(static_cast<double>(edge));
    ramp = {0, {start, (end - start) / count}};
    std::vector<double> level;
    for (const double value : values) {
        level.push_back((value - ramp.at(static_cast<double>(level.size()))) / std::sqrt(count / 2));
    }
    bins = fourier(level, level.size());
    // So few samples tell only a plainly noisier sensor from the usual one.
    const double seen = scatterAboutFit(values.first(mouth.samplesIn(fitLeadS)), 2);
    noise = seen > 1.5 * usualNoise ? seen : usualNoise;
}

FitWindow::FitWindow(const MouthSignals& mouth, SampleSpan window, double bandHz)
    : m_length(window.size()), m_binHz(1 / mouth.timeOf(m_length)), m_pressure(mouth, window.of(mouth.pressure), 0.002),
      m_flow(mouth, window.of(mouth.flow), 0.003), m_errors(static_cast<std::size_t>(bandHz / m_binHz + 1e-9)),
      m_weights(m_errors.size())
{
    std::vector<double> power(m_length, 1);
    for (std::vector<Complex>& drift : m_drifts) {
        for (std::size_t i = 0; i < m_length; ++i) {
            power[i] *= 2 * static_cast<double>(i) / static_cast<double>(m_length - 1) - 1;
        }
        drift = fourier(power, m_length);
    }
}

void FitWindow::compare(std::span<const Complex> impedances, std::span<double> residuals)
{
    const auto driftsAt = [this](std::size_t k) -> std::pair<Eigen::Vector3d, Eigen::Vector3d> {
        const auto& [first, second, third] = m_drifts;
        return {{first[k + 1].real(), second[k + 1].real(), third[k + 1].real()},
                {first[k + 1].imag(), second[k + 1].imag(), third[k + 1].imag()}};
    };
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Eigen::Vector3d projection = Eigen::Vector3d::Zero();
    for (std::size_t k = 0; k < binCount(); ++k) {
        const Complex z = impedances[k];
        const double precision = 1 / (m_pressure.noise * m_pressure.noise + std::norm(z) * m_flow.noise * m_flow.noise);
        m_errors[k] = m_pressure.bins[k + 1] + z * m_flow.bins[k + 1];
        m_weights[k] = std::sqrt(precision);
        const auto [real, imaginary] = driftsAt(k);
        normal += precision * (real * real.transpose() + imaginary * imaginary.transpose());
        projection += precision * (real * m_errors[k].real() + imaginary * m_errors[k].imag());
    }
    const Eigen::Vector3d drift = normal.ldlt().solve(projection);
    for (std::size_t k = 0; k < binCount(); ++k) {
        const auto [real, imaginary] = driftsAt(k);
        m_errors[k] -= Complex(real.dot(drift), imaginary.dot(drift));
        residuals[2 * k] = m_errors[k].real() * m_weights[k];
        residuals[2 * k + 1] = m_errors[k].imag() * m_weights[k];
    }
}

FitQuality FitWindow::quality(std::size_t freeParameters) const
{
    const auto count = static_cast<double>(2 * binCount());
    FitQuality quality{.parameters = static_cast<int>(freeParameters + m_drifts.size())};
    std::vector<Complex> measured{m_pressure.bins[0]};
    std::vector<Complex> modelled = measured;
    double squares = 0;
    double logVariances = 0;
    for (std::size_t k = 0; k < binCount(); ++k) {
        quality.misfit += std::norm(m_errors[k] * m_weights[k]) / count;
        squares += std::norm(m_errors[k]);
        logVariances -= 4 * std::log(m_weights[k]);
        measured.push_back(m_pressure.bins[k + 1]);
        modelled.push_back(measured.back() - m_errors[k]);
    }
    quality.residualKpa = std::sqrt(squares / static_cast<double>(m_length));
    // The level of the noise is estimated too. The floor keeps rounding from deciding between models that are exact.
    quality.criterion = count * std::log(std::max(quality.misfit, 1e-4)) + logVariances + 2 * quality.parameters;
    quality.measuredPressure = inTime(measured);
    quality.modelPressure = inTime(modelled);
    return quality;
}

std::vector<double> FitWindow::inTime(std::span<const Complex> bins) const
{
    std::vector<double> values = inverseFourier(bins, m_length);
    for (std::size_t i = 0; i < m_length; ++i) {
        values[i] =
            values[i] * std::sqrt(static_cast<double>(m_length) / 2) + m_pressure.ramp.at(static_cast<double>(i));
    }
    return values;
}

} // namespace pulmo
