#include "core/clinic/tests/BtpsScale.h"

namespace pulmo {
namespace {

bool scalesWithExpiration(Index index)
{
    const Measure measure = infoOf(index).measure;
    using enum Index;
    const bool isInspired = std::set{Fivc, Pif, Fif25, Fif50, Fif75, Ic}.contains(index);
    return !isInspired && measure != Measure::Fraction && measure != Measure::Seconds;
}

} // namespace

BtpsScale::BtpsScale(const std::vector<TestEntry>& tests)
{
    for (const TestEntry& entry : tests) {
        if (const std::optional<double> celsius = entry.summary.expiredGasC) {
            m_bySetting.try_emplace(entry.test.atHome, *celsius);
            m_byDevice.try_emplace(entry.test.deviceSerial, *celsius);
        }
    }
    m_isNeeded = std::ranges::any_of(
        tests, [&](const TestEntry& entry) { return entry.summary.roomFactorAt && expiredGasFor(entry.test); });
}

std::optional<double> BtpsScale::expiredGasFor(const Test& test) const
{
    if (!m_bySetting.contains(test.atHome)) {
        return std::nullopt;
    }
    const auto own = m_byDevice.find(test.deviceSerial);
    return own == m_byDevice.end() ? usualExpiredGasC : own->second;
}

std::optional<double> BtpsScale::valueOf(const TestEntry& entry, Stage stage, Index index) const
{
    const std::optional<double> value = entry.summary.stages[stage].best[index];
    const std::optional<Ambient>& room = entry.summary.roomFactorAt;
    if (!value || !room || !scalesWithExpiration(index)) {
        return value;
    }
    const std::optional<double> celsius = expiredGasFor(entry.test);
    return celsius ? *value * btpsFactors(*room, celsius).expiration / btpsFactor(*room) : *value;
}

} // namespace pulmo
