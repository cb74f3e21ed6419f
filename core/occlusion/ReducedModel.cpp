#include "core/occlusion/ReducedModel.h"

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

enum class DelayIs { Given, Free };

class Fitter {
public:
    Fitter(const MouthSignals& mouth, const FitInput& input, double bandHz, std::size_t freeCount,
           DelayIs delayIs = DelayIs::Given)
        : m_freeCount(freeCount), m_delayS(input.delayS), m_window(mouth, input.window, bandHz),
          m_binCount(m_window.binCount()), m_prior(priorFor(input)), m_impedances(m_binCount)
    {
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
        const FitQuality quality = m_window.quality(m_minimum.parameters.size());
        ModelFit fit{quality, model(), m_prior};
        for (std::size_t i = 0; i < m_freeCount; ++i) {
            fit.relativeDeviation.values[i] = m_minimum.deviations[i] * std::sqrt(std::max(fit.misfit, 1.0));
        }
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

    void evaluate(std::span<const double> parameters, std::span<double> residuals)
    {
        const ReducedModel model = modelAt(parameters);
        const Complex turnPerBin = std::polar(1.0, -2 * std::numbers::pi * m_window.binHz() * delayAt(parameters));
        Complex turn = 1;
        for (std::size_t k = 0; k < m_binCount; ++k) {
            turn *= turnPerBin;
            m_impedances[k] = model.impedanceAt(m_window.frequencyOf(k)) * turn;
        }
        m_window.compare(m_impedances, residuals);
        for (std::size_t i = 0; i < m_freeCount; ++i) {
            residuals[2 * m_binCount + i] = parameters[i] / priorDeviations[i];
        }
    }

    std::size_t m_freeCount;
    double m_delayS;
    FitWindow m_window;
    std::size_t m_binCount;
    ReducedModel m_prior;
    std::vector<Complex> m_impedances;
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
