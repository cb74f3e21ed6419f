#pragma once

#include "core/occlusion/MouthSignals.h"
#include "core/signal/Fourier.h"
#include "core/signal/LeastSquares.h"

namespace pulmo {

inline constexpr double fitLeadS = 0.060;
inline constexpr double fitBandHz = 60;
inline constexpr double poorMisfit = 4;

/// How well a model accounts for the pressure, within the band of its fit.
struct FitQuality {
    double misfit = 0;      ///< The mean squared residual, in units of the noise.
    double residualKpa = 0; ///< Its root mean square over the window.
    int parameters = 0;     ///< Those of the drift included.
    /// Akaike's information criterion. Only its differences between models of one occlusion mean anything.
    double criterion = 0;
    /// Over the window, in kPa.
    std::vector<double> measuredPressure;
    std::vector<double> modelPressure;
};

/// The spectra of pressure and flow about one closure. Every model is fitted to these, so that they can be compared.
class FitWindow {
public:
    /// The window starts `fitLeadS` before the closure, and is whole.
    FitWindow(const MouthSignals& mouth, SampleSpan window, double bandHz);

    /// From the first bin above 0 Hz.
    std::size_t binCount() const { return m_errors.size(); }
    double binHz() const { return m_binHz; }
    double frequencyOf(std::size_t bin) const { return static_cast<double>(bin + 1) * m_binHz; }

    /// Writes two residuals for each bin, given a model's impedance there. A cubic drift stands for the muscles and
    /// the initial state. It is linear, so it is solved for each time.
    void compare(std::span<const Complex> impedances, std::span<double> residuals);
    /// Of the last comparison.
    FitQuality quality(std::size_t freeParameters) const;

private:
    struct Channel {
        Polynomial ramp; ///< Joins the two ends, so that the transform sees no step between them.
        std::vector<Complex> bins;
        double noise = 0;

        Channel(const MouthSignals& mouth, std::span<const double> values, double usualNoise);
    };

    std::vector<double> inTime(std::span<const Complex> bins) const;

    std::size_t m_length;
    double m_binHz;
    Channel m_pressure;
    Channel m_flow;
    std::array<std::vector<Complex>, 3> m_drifts;
    std::vector<Complex> m_errors;
    std::vector<double> m_weights;
};

} // namespace pulmo
