#include "core/occlusion/models/LungModels.h"

#include <algorithm>
#include <numbers>

namespace pulmo {
namespace {

/// Of the logarithms, in the order of SeriesElement.
constexpr std::array seriesDeviations{1.5, 1.0, 1.0, 1.0, 0.7};

/// The parameters are the logarithms of the elements over their priors, and then the two of a sensor that is late.
class SeriesFitter {
public:
    SeriesFitter(const MouthSignals& mouth, const FitInput& input, LungModel model, const ChannelDelay& delay)
        : m_model(model), m_delay(delay), m_elementCount(model == LungModel::Viscoelastic ? 5 : 3),
          m_window(mouth, input.window, std::min(fitBandHz, 0.4 / mouth.intervalS)), m_impedances(m_window.binCount())
    {
        const double s = input.heightCm / 175;
        m_priors = {std::max(input.rintB, 0.05), 3 / (s * s), 0.002 / s, 0.3 / (s * s), 0.2};
    }

    std::optional<LungModelFit> fit()
    {
        const std::size_t count = m_elementCount + (fitsSensor() ? 2 : 0);
        const std::size_t data = 2 * m_window.binCount();
        constexpr std::size_t driftAndSpare = 5;
        if (data < count + driftAndSpare) {
            return std::nullopt;
        }
        const Minimum minimum = minimise([this](auto x, auto residuals) { evaluate(x, residuals); },
                                         std::vector<double>(count), data + count);
        std::vector<double> residuals(data + count);
        evaluate(minimum.parameters, residuals);
        LungModelFit fit{m_model,
                         elementAt(minimum.parameters, 0),
                         m_window.quality(count - (fitsSensor() ? 1 : 0)),
                         {},
                         fitsSensor()};
        if (!minimum.converged || !std::isfinite(fit.quality.criterion)) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i < m_elementCount; ++i) {
            if (!has(i)) {
                continue;
            }
            const double value = elementAt(minimum.parameters, i);
            const double spread = minimum.deviations[i] * std::sqrt(std::max(fit.quality.misfit, 1.0));
            fit.elements.push_back({static_cast<SeriesElement>(i), value, value * spread, m_priors[i],
                                    spread < seriesDeviations[i] / 2 ? Basis::Measured : Basis::Loose});
        }
        return fit;
    }

private:
    bool fitsSensor() const { return m_delay.alignment == Alignment::Apart; }

    /// Inertance hastens the pressure just as a slow sensor delays it, so the two cannot both be fitted.
    bool has(std::size_t i) const
    {
        return i < m_elementCount && (static_cast<SeriesElement>(i) != SeriesElement::L || !fitsSensor());
    }

    double elementAt(std::span<const double> parameters, std::size_t i) const
    {
        return has(i) ? m_priors[i] * std::exp(parameters[i]) : 0;
    }

    /// What the pressure channel does to a signal that the flow channel does not.
    Complex sensorAt(std::span<const double> parameters, double w) const
    {
        if (!fitsSensor()) {
            return std::polar(1.0, -w * m_delay.delayS);
        }
        // The lag that was seen starts as half a pure delay, and half the time constant of a slow sensor.
        const double halfS = m_delay.delayS / 2;
        const Complex shift = std::polar(1.0, -w * (halfS + 0.005 * parameters[m_elementCount]));
        const Complex slow(1, w * std::abs(halfS) * std::exp(parameters[m_elementCount + 1]));
        return halfS > 0 ? shift * std::conj(slow) / std::norm(slow) : shift * slow;
    }

    void evaluate(std::span<const double> parameters, std::span<double> residuals)
    {
        const double r = elementAt(parameters, 0);
        const double e = elementAt(parameters, 1);
        const double l = elementAt(parameters, 2);
        const double r2 = elementAt(parameters, 3);
        const double tau2 = elementAt(parameters, 4);
        for (std::size_t k = 0; k < m_impedances.size(); ++k) {
            const double w = 2 * std::numbers::pi * m_window.frequencyOf(k);
            const Complex tissue = Complex(r2, -r2 * w * tau2) / (1 + w * tau2 * w * tau2);
            m_impedances[k] = (Complex(r, w * l - e / w) + tissue) * sensorAt(parameters, w);
        }
        m_window.compare(m_impedances, residuals);
        for (std::size_t i = 0; i < parameters.size(); ++i) {
            residuals[2 * m_impedances.size() + i] = parameters[i] / (i < m_elementCount ? seriesDeviations[i] : 1);
        }
    }

    LungModel m_model;
    ChannelDelay m_delay;
    std::size_t m_elementCount;
    FitWindow m_window;
    std::vector<Complex> m_impedances;
    std::array<double, seriesDeviations.size()> m_priors{};
};

} // namespace

std::optional<LungModelFit> fitSeriesModel(const MouthSignals& mouth, const FitInput& input, LungModel model,
                                           const ChannelDelay& delay)
{
    return SeriesFitter(mouth, input, model, delay).fit();
}

std::optional<LungModel> preferredModel(std::span<const LungModelFit> fits)
{
    if (fits.size() < 2) {
        return std::nullopt;
    }
    double lowest = HUGE_VAL;
    for (const LungModelFit& fit : fits) {
        lowest = std::min(lowest, fit.quality.criterion);
    }
    for (const LungModelFit& fit : fits) {
        if (fit.quality.criterion <= lowest + 2) {
            return fit.model;
        }
    }
    return std::nullopt;
}

} // namespace pulmo
