#include "core/occlusion/ReducedModel.h"

#include "core/signal/LeastSquares.h"
#include "core/signal/Series.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <numbers>

namespace pulmo {
namespace {

/// Of the logarithms, in the order of Element. The last three apply to the wide fit only.
constexpr std::array priorDeviations{1.5, 0.7, 0.7, 0.7, 0.5, 0.5, 0.5, 0.3, 0.3, 0.4};
constexpr std::size_t usuallyFree = 7;

ReducedModel priorFor(const FitInput& input)
{
    const double s = input.heightCm / 175;
    return {{0.6 * std::max(input.rintB, 0.05), 0.002 / s, 3 / (s * s), 0.0006 * s, 2 / s, 0.005 / s, 0.005 * s,
             0.021 * s * s * s, 0.06 / (s * s), 0.0002 / s}};
}

/// Without the care for overflow that makes the library's division several times slower.
Complex inverse(Complex z)
{
    return std::conj(z) / (z.real() * z.real() + z.imag() * z.imag());
}

/// One channel of the window, as the fit sees it.
struct Channel {
    Polynomial ramp; ///< Joins the two ends, so that the transform sees no step between them.
    std::vector<Complex> bins;
    double noise = 0;

    Channel(const MouthSignals& mouth, std::span<const double> values, double usualNoise)
    {
        const std::size_t edge = mouth.samplesIn(0.020);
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
};

enum class DelayIs { Given, Free };

class Fitter {
public:
    Fitter(const MouthSignals& mouth, const FitInput& input, double bandHz, std::size_t freeCount,
           DelayIs delayIs = DelayIs::Given)
        : m_freeCount(freeCount), m_delayS(input.delayS), m_length(input.window.size()),
          m_binHz(1 / mouth.timeOf(m_length)), m_binCount(static_cast<std::size_t>(bandHz / m_binHz + 1e-9)),
          m_prior(priorFor(input)), m_pressure(mouth, input.window.of(mouth.pressure), 0.002),
          m_flow(mouth, input.window.of(mouth.flow), 0.003), m_errors(m_binCount), m_weights(m_binCount)
    {
        std::vector<double> power(m_length, 1);
        for (std::vector<Complex>& drift : m_drifts) {
            for (std::size_t i = 0; i < m_length; ++i) {
                power[i] *= 2 * static_cast<double>(i) / static_cast<double>(m_length - 1) - 1;
            }
            drift = fourier(power, m_length);
        }
        const std::size_t count = freeCount + (delayIs == DelayIs::Free ? 1 : 0);
        m_minimum = minimise([this](auto x, auto residuals) { evaluate(x, residuals); }, std::vector<double>(count),
                             2 * m_binCount + freeCount);
    }

    bool converged() const { return m_minimum.converged; }
    ReducedModel model() const { return modelAt(m_minimum.parameters); }

    DelayFit describeDelay()
    {
        const double misfit = describe().misfit;
        return {delayAt(m_minimum.parameters), m_minimum.deviations.back() / 1000 * std::sqrt(std::max(misfit, 1.0)),
                misfit};
    }

    ModelFit describe()
    {
        std::vector<double> residuals(2 * m_binCount + m_freeCount);
        evaluate(m_minimum.parameters, residuals);
        ModelFit fit{model(), m_prior};
        std::vector<Complex> measured{m_pressure.bins[0]};
        std::vector<Complex> modelled = measured;
        for (std::size_t k = 0; k < m_binCount; ++k) {
            fit.misfit += std::norm(m_errors[k] * m_weights[k]) / static_cast<double>(2 * m_binCount);
            measured.push_back(m_pressure.bins[k + 1]);
            modelled.push_back(measured.back() - m_errors[k]);
        }
        for (std::size_t i = 0; i < m_freeCount; ++i) {
            fit.relativeDeviation.values[i] = m_minimum.deviations[i] * std::sqrt(std::max(fit.misfit, 1.0));
        }
        fit.measuredPressure = inTime(measured);
        fit.modelPressure = inTime(modelled);
        return fit;
    }

private:
    /// The parameters are the logarithms of the free elements over their priors, and then a free delay's change in ms.
    double delayAt(std::span<const double> parameters) const
    {
        return parameters.size() > m_freeCount ? m_delayS + parameters.back() / 1000 : m_delayS;
    }

    ReducedModel modelAt(std::span<const double> parameters) const
    {
        ReducedModel model = m_prior;
        for (std::size_t i = 0; i < m_freeCount; ++i) {
            model.values[i] *= std::exp(parameters[i]);
        }
        return model;
    }

    /// A cubic drift stands for the muscles and the initial state. It is linear, so it is solved for each time.
    void evaluate(std::span<const double> parameters, std::span<double> residuals)
    {
        const ReducedModel model = modelAt(parameters);
        const Complex turnPerBin = std::polar(1.0, -2 * std::numbers::pi * m_binHz * delayAt(parameters));
        Complex turn = 1;
        Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
        Eigen::Vector3d projection = Eigen::Vector3d::Zero();
        for (std::size_t k = 0; k < m_binCount; ++k) {
            const Complex z = model.impedanceAt(static_cast<double>(k + 1) * m_binHz);
            const double precision =
                1 / (m_pressure.noise * m_pressure.noise + std::norm(z) * m_flow.noise * m_flow.noise);
            turn *= turnPerBin;
            m_errors[k] = m_pressure.bins[k + 1] + z * turn * m_flow.bins[k + 1];
            m_weights[k] = std::sqrt(precision);
            const auto [real, imaginary] = driftsAt(k);
            normal += precision * (real * real.transpose() + imaginary * imaginary.transpose());
            projection += precision * (real * m_errors[k].real() + imaginary * m_errors[k].imag());
        }
        const Eigen::Vector3d drift = normal.ldlt().solve(projection);
        for (std::size_t k = 0; k < m_binCount; ++k) {
            const auto [real, imaginary] = driftsAt(k);
            m_errors[k] -= Complex(real.dot(drift), imaginary.dot(drift));
            residuals[2 * k] = m_errors[k].real() * m_weights[k];
            residuals[2 * k + 1] = m_errors[k].imag() * m_weights[k];
        }
        for (std::size_t i = 0; i < m_freeCount; ++i) {
            residuals[2 * m_binCount + i] = parameters[i] / priorDeviations[i];
        }
    }

    std::pair<Eigen::Vector3d, Eigen::Vector3d> driftsAt(std::size_t k) const
    {
        const auto& [first, second, third] = m_drifts;
        return {{first[k + 1].real(), second[k + 1].real(), third[k + 1].real()},
                {first[k + 1].imag(), second[k + 1].imag(), third[k + 1].imag()}};
    }

    std::vector<double> inTime(std::span<const Complex> bins) const
    {
        std::vector<double> values = inverseFourier(bins, m_length);
        for (std::size_t i = 0; i < m_length; ++i) {
            values[i] =
                values[i] * std::sqrt(static_cast<double>(m_length) / 2) + m_pressure.ramp.at(static_cast<double>(i));
        }
        return values;
    }

    std::size_t m_freeCount;
    double m_delayS;
    std::size_t m_length;
    double m_binHz;
    std::size_t m_binCount; ///< From the first bin above 0 Hz.
    ReducedModel m_prior;
    Channel m_pressure;
    Channel m_flow;
    std::array<std::vector<Complex>, 3> m_drifts;
    std::vector<Complex> m_errors;
    std::vector<double> m_weights;
    Minimum m_minimum;
};

} // namespace

Complex ReducedModel::impedanceAt(double frequencyHz) const
{
    const auto [raw, law, et, cm, ru, lu, cu, cg, rt, lt] = values;
    const double w = 2 * std::numbers::pi * frequencyHz;
    const Complex tissue(rt, w * lt - et / w);
    const Complex airways = Complex(raw, w * law) + inverse(Complex(0, w * cg) + inverse(tissue));
    const Complex cheeks(ru, w * lu - 1 / (w * cu));
    return inverse(inverse(airways) + Complex(0, w * cm) + inverse(cheeks));
}

Basis ModelFit::basisOf(Element element) const
{
    const auto position = static_cast<std::size_t>(element);
    if (position >= usuallyFree) {
        return Basis::Assumed;
    }
    if (element == Element::Raw) {
        return Basis::Derived;
    }
    return element >= Element::Ru || relativeDeviation[element] > priorDeviations[position] / 2 ? Basis::Loose
                                                                                                : Basis::Measured;
}

std::optional<ModelFit> fitReducedModel(const MouthSignals& mouth, const FitInput& input)
{
    Fitter fitter(mouth, input, fitBandHz, usuallyFree);
    return fitter.converged() ? std::optional(fitter.describe()) : std::nullopt;
}

std::optional<ReducedModel> fitWideBand(const MouthSignals& mouth, const FitInput& input, double bandHz)
{
    const Fitter fitter(mouth, input, bandHz, priorDeviations.size());
    return fitter.converged() ? std::optional(fitter.model()) : std::nullopt;
}

std::optional<DelayFit> fitDelay(const MouthSignals& mouth, const FitInput& input, double bandHz)
{
    Fitter fitter(mouth, input, bandHz, bandHz > fitBandHz ? priorDeviations.size() : usuallyFree, DelayIs::Free);
    if (!fitter.converged()) {
        return std::nullopt;
    }
    const DelayFit fit = fitter.describeDelay();
    return std::isfinite(fit.deviationS) ? std::optional(fit) : std::nullopt;
}

} // namespace pulmo
