#include "core/signal/Butterworth.h"

#include <cmath>
#include <numbers>

namespace pulmo {

Butterworth::Butterworth(double cutoffHz, double rateHz)
{
    const double k = std::tan(std::numbers::pi * cutoffHz / rateHz);
    double poleAngle = std::numbers::pi / 8;
    for (Section& section : m_sections) {
        const double damping = 2 * std::cos(poleAngle) * k;
        const double scale = 1 / (1 + damping + k * k);
        section = {k * k * scale, 2 * (k * k - 1) * scale, (1 - damping + k * k) * scale};
        poleAngle += std::numbers::pi / 4;
    }
}

} // namespace pulmo
