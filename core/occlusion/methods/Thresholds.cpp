#include "core/occlusion/methods/Thresholds.h"

namespace pulmo {

const ThresholdInfo& infoOf(Threshold threshold)
{
    static const std::map<Threshold, ThresholdInfo> all{
        {Threshold::EndTimeMs, {Technique::Interrupter, 100, {40, 500}, Provenance::Published}},
        {Threshold::EndAverageMs, {Technique::Interrupter, 5, {1, 20}, Provenance::Memory}},
        {Threshold::OpeningDelayMs, {Technique::Interrupter, 20, {5, 40}, Provenance::Ours}},
        {Threshold::LeastBreaths, {Technique::Tidal, 10, {1, 200}, Provenance::Memory}},
        {Threshold::LargestDriftPercent, {Technique::Tidal, 50, {0, 200}, Provenance::Ours}},
        {Threshold::ShortestHoldMs, {Technique::Mechanics, 400, {100, 3000}, Provenance::Memory}},
        {Threshold::LongestHoldMs, {Technique::Mechanics, 1500, {200, 10'000}, Provenance::Memory}},
        {Threshold::PlateauMs, {Technique::Mechanics, 100, {50, 2000}, Provenance::Memory}},
        {Threshold::PlateauSdPa, {Technique::Mechanics, 10, {1, 200}, Provenance::Memory}},
        {Threshold::PlateauChangePercent, {Technique::Mechanics, 2, {0.1, 20}, Provenance::Memory}},
        {Threshold::LineFromPercent, {Technique::Mechanics, 55, {20, 95}, Provenance::Memory}},
        {Threshold::LineToPercent, {Technique::Mechanics, 5, {1, 50}, Provenance::Memory}},
        {Threshold::LineSpanPercent, {Technique::Mechanics, 40, {10, 90}, Provenance::Memory}},
        {Threshold::LineR2, {Technique::Mechanics, 0.99, {0.5, 1}, Provenance::Memory}},
        {Threshold::LeastSingle, {Technique::Mechanics, 3, {1, 50}, Provenance::Memory}},
        {Threshold::LeastMultiple, {Technique::Mechanics, 6, {3, 50}, Provenance::Memory}},
        {Threshold::MultipleR2, {Technique::Mechanics, 0.95, {0.5, 1}, Provenance::Memory}}};
    return all.at(threshold);
}

double Thresholds::operator[](Threshold threshold) const
{
    const auto changed = m_changed.find(threshold);
    return changed == m_changed.end() ? infoOf(threshold).usual : changed->second;
}

void Thresholds::set(Threshold threshold, double value)
{
    if (value == infoOf(threshold).usual) {
        m_changed.erase(threshold);
    } else {
        m_changed[threshold] = value;
    }
}

} // namespace pulmo
