#pragma once

#include <array>

namespace pulmo {

/// A causal low-pass of the fourth order, by the bilinear transform.
class Butterworth {
public:
    Butterworth(double cutoffHz, double rateHz);

    double next(double value)
    {
        for (Section& section : m_sections) {
            const double scaled = section.gain * value;
            value = scaled + section.first;
            section.first = 2 * scaled - section.a1 * value + section.second;
            section.second = scaled - section.a2 * value;
        }
        return value;
    }

private:
    struct Section {
        double gain = 0, a1 = 0, a2 = 0;
        double first = 0, second = 0;
    };
    std::array<Section, 2> m_sections;
};

} // namespace pulmo
