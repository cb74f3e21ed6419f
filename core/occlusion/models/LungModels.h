#pragma once

#include "core/occlusion/ChannelDelay.h"

namespace pulmo {

/// The models of the enhanced interrupter technique, simplest first.
enum class LungModel { OneCompartment, Viscoelastic, DuBois };

constexpr auto keysOf(LungModel /*tag*/)
{
    return std::to_array<Key<LungModel>>({{LungModel::OneCompartment, "one-compartment"},
                                          {LungModel::Viscoelastic, "viscoelastic"},
                                          {LungModel::DuBois, "dubois"}});
}

inline constexpr std::array allLungModels{LungModel::OneCompartment, LungModel::Viscoelastic, LungModel::DuBois};

/// Resistance, elastance and inertance in series; and for viscoelastic tissue, a resistance that relaxes with a time
/// constant.
enum class SeriesElement { R, E, L, R2, Tau2 };

constexpr auto keysOf(SeriesElement /*tag*/)
{
    return std::to_array<Key<SeriesElement>>({{SeriesElement::R, "r"},
                                              {SeriesElement::E, "e"},
                                              {SeriesElement::L, "l"},
                                              {SeriesElement::R2, "r2"},
                                              {SeriesElement::Tau2, "tau2"}});
}

/// In kPa, L and s.
struct ElementEstimate {
    SeriesElement element = SeriesElement::R;
    double value = 0;
    double deviation = 0;
    double prior = 0;
    Basis basis = Basis::Measured;
};

/// One model's account of one occlusion.
struct LungModelFit {
    LungModel model = LungModel::DuBois;
    std::optional<double> resistance; ///< Rrs, without any viscoelastic part. Missing if it contradicts Rint.
    FitQuality quality;
    std::vector<ElementEstimate> elements; ///< Empty for DuBois's model, whose elements ModelFit holds.
    bool fitsSensor = false;               ///< The delay and slowness of the later channel were fitted too.
};

/// Of one compartment, or of viscoelastic tissue. Missing if it does not converge, or the window has too few samples.
std::optional<LungModelFit> fitSeriesModel(const MouthSignals& mouth, const FitInput& input, LungModel model,
                                           const ChannelDelay& delay);

/// The simplest whose criterion is within 2 of the lowest. Missing without two fits, which must be simplest first.
std::optional<LungModel> preferredModel(std::span<const LungModelFit> fits);

} // namespace pulmo
