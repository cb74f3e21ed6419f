#pragma once

#include "core/signal/Fourier.h"

#include <array>
#include <optional>

namespace pulmo {

/// What sets one forward model apart from another.
struct Anatomy {
    double heightCm = 175;
    double centralCalibre = 1;    ///< Scales the diameters of generations 0 to 7.
    double peripheralCalibre = 1; ///< Of generations 8 to 16.
    double stiffness = 1;         ///< Scales the resistance and elastance of lung tissue.
    double alveolarGas = 1;

    bool operator==(const Anatomy&) const = default;
};

/// Resistance, inertance and elastance in series, in kPa, L and s.
struct Branch {
    double resistance = 0;
    double inertance = 0;
    double elastance = 0;

    Complex impedanceAt(double radiansPerS) const
    {
        return {resistance, radiansPerS * inertance - elastance / radiansPerS};
    }
};

/// The linear forward model from the pressure port to the muscles, as a ladder. Its six parts are those of Jabłoński
/// and Mroczka; the values are not theirs.
struct Airways {
    struct Rung {
        Branch towardsMouth;
        double gasCompliance = 0;
        std::optional<Branch> wall; ///< Missing where it is rigid.
    };
    struct Viscoelastic {
        double resistance = 0;
        double compliance = 0;
    };

    explicit Airways(const Anatomy& anatomy);

    Complex impedanceAt(double frequencyHz) const;
    /// From the pressure port to the alveoli.
    double airwayResistance() const;
    double totalResistance() const { return airwayResistance() + tissue.resistance; }

    std::vector<Rung> rungs; ///< From the mouthpiece to the alveoli.
    std::size_t glottis = 0; ///< The rung whose branch towards the mouth holds it.
    Branch tissue;           ///< Lung and chest wall together.
    std::array<Viscoelastic, 2> viscoelastic;
};

} // namespace pulmo
