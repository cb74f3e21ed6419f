#pragma once

#include "core/occlusion/models/FitWindow.h"

namespace pulmo {

/// DuBois's model with a shunt for the upper airway: airway resistance and inertance, tissue elastance, the gas in
/// the mouth, the cheeks, alveolar gas, and tissue resistance and inertance.
enum class Element { Raw, Law, Et, Cm, Ru, Lu, Cu, Cg, Rt, Lt };

constexpr auto keysOf(Element /*tag*/)
{
    return std::to_array<Key<Element>>({{Element::Raw, "raw"},
                                        {Element::Law, "law"},
                                        {Element::Et, "et"},
                                        {Element::Cm, "cm"},
                                        {Element::Ru, "ru"},
                                        {Element::Lu, "lu"},
                                        {Element::Cu, "cu"},
                                        {Element::Cg, "cg"},
                                        {Element::Rt, "rt"},
                                        {Element::Lt, "lt"}});
}

/// In kPa, L and s.
struct ReducedModel {
    std::array<double, keysOf(Element{}).size()> values{};

    double operator[](Element element) const { return values[static_cast<std::size_t>(element)]; }
    double totalResistance() const { return (*this)[Element::Raw] + (*this)[Element::Rt]; }
    Complex impedanceAt(double frequencyHz) const;
};

/// Only the sum of airway and tissue resistance can be told from the data, so that of the airways is derived.
enum class Basis { Measured, Derived, Loose, Assumed };

constexpr auto keysOf(Basis /*tag*/)
{
    return std::to_array<Key<Basis>>({{Basis::Measured, "measured"},
                                      {Basis::Derived, "derived"},
                                      {Basis::Loose, "loose"},
                                      {Basis::Assumed, "assumed"}});
}

struct ModelFit : FitQuality {
    ReducedModel model;
    ReducedModel prior;
    /// The standard deviation of each element's logarithm, from noise and priors alone. 0 for an assumed one.
    ReducedModel relativeDeviation;

    /// Loose where the data have not even halved the prior's spread, and always for the cheeks.
    Basis basisOf(Element element) const;
    double resistanceDeviation() const { return model[Element::Raw] * relativeDeviation[Element::Raw]; }
    bool isPoor() const { return misfit > poorMisfit; }
};

/// What a fit starts from. The window runs from `fitLeadS` before the closure, and is whole.
struct FitInput {
    SampleSpan window;
    double rintB = 0;
    double heightCm = 0;
    double delayS = 0; ///< Of the pressure channel behind the flow channel.
};

/// The enhanced interrupter technique: a fit up to 60 Hz, with priors. Missing if it does not converge.
std::optional<ModelFit> fitReducedModel(const MouthSignals& mouth, const FitInput& input);

/// With every element free, up to `bandHz`. It is good for the antiresonance, and for nothing else.
std::optional<ReducedModel> fitWideBand(const MouthSignals& mouth, const FitInput& input, double bandHz);

struct DelayFit {
    double delayS = 0;
    double deviationS = 0;
    double misfit = 0;
};

/// With the delay free too, starting from that of `input`. Missing if it does not converge.
std::optional<DelayFit> fitDelay(const MouthSignals& mouth, const FitInput& input, double bandHz);

} // namespace pulmo
