#pragma once

#include "core/occlusion/ReducedModel.h"

namespace pulmo {

enum class Alignment {
    InStep,    ///< No delay can be told from none.
    Corrected, ///< The fit allows for the delay. The impedance would need it more exactly than it is known.
    Apart      ///< The delay cannot be corrected.
};

constexpr auto keysOf(Alignment /*tag*/)
{
    return std::to_array<Key<Alignment>>(
        {{Alignment::InStep, "in-step"}, {Alignment::Corrected, "corrected"}, {Alignment::Apart, "apart"}});
}

/// How much later than its flow a recording shows its pressure. Negative if the pressure comes first.
struct ChannelDelay {
    Alignment alignment = Alignment::InStep;
    double delayS = 0; ///< 0 for channels in step.
};

/// `lagsS` are the closures' times from half of the flow's fall to half of the pressure's step. Lungs and cheeks move
/// those by a few milliseconds, so a short delay is found by fitting it with the model, in the first few of `inputs`.
ChannelDelay channelDelayOf(const MouthSignals& mouth, const std::vector<double>& lagsS,
                            std::span<const FitInput> inputs);

} // namespace pulmo
