#pragma once

#include "core/reference/Norm.h"
#include "core/reference/Subject.h"

namespace pulmo {

enum class OscillometrySet { Oostveen2013, Gochicoa2023 };

constexpr auto keysOf(OscillometrySet /*tag*/)
{
    return std::to_array<Key<OscillometrySet>>(
        {{OscillometrySet::Oostveen2013, "oostveen2013"}, {OscillometrySet::Gochicoa2023, "gochicoa2023"}});
}

/// `index` is one of r5, r10, r20, r5_r20, x5, x10, ax and fres. The norm is in kPa, L, s and Hz. It is missing for an
/// index, an age or a height that the set does not cover.
std::optional<Norm> oscillometryNorm(OscillometrySet set, std::string_view index, const Subject& subject,
                                     double weightKg);

/// Oostveen's for the adults whom it covers, and otherwise Gochicoa-Rangel's.
OscillometrySet usualOscillometrySet(const Subject& subject);

} // namespace pulmo
