#pragma once

#include "core/kinds/interrupter/BreathingReview.h"

namespace pulmo {

/// With its unit.
QString nameOf(TidalIndex index);
QString formatTidal(TidalIndex index, std::optional<double> value);
QString nameOf(BreathFault fault);
QString tidalKey();
/// A line for each stage.
QStringList tidalResultOf(const Test& test, const std::vector<TidalReview>& stages);
QStringList tidalCautionsOf(const std::vector<TidalReview>& stages);

/// "3", or "Post 3".
QString holdName(const MechanicsReview& stage, std::size_t position);
/// As a clause.
QString describeFault(HoldFault fault);
/// In a word or two.
QString briefVerdict(const PassiveOcclusion& occlusion);
QString mechanicsKey();
QString whyNoMechanics();
QStringList mechanicsResultOf(const Test& test, const std::vector<MechanicsReview>& stages);
QStringList mechanicsCautionsOf(const Test& test, const std::vector<MechanicsReview>& stages);

} // namespace pulmo
