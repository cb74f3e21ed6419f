#include "core/occlusion/simulation/Airways.h"

#include <algorithm>
#include <numbers>

namespace pulmo {
namespace {

using std::numbers::pi;

/// Weibel's model A: the diameter and the length of each generation, in cm, at a lung volume of 4.8 L.
constexpr std::array<std::array<double, 2>, 24> weibel{
    {{1.8, 12},     {1.22, 4.76},   {0.83, 1.9},    {0.56, 0.76},  {0.45, 1.27},   {0.35, 1.07},
     {0.28, 0.9},   {0.23, 0.76},   {0.186, 0.64},  {0.154, 0.54}, {0.13, 0.46},   {0.109, 0.39},
     {0.095, 0.33}, {0.082, 0.27},  {0.074, 0.23},  {0.066, 0.2},  {0.06, 0.165},  {0.054, 0.141},
     {0.05, 0.117}, {0.047, 0.099}, {0.045, 0.083}, {0.043, 0.07}, {0.041, 0.059}, {0.041, 0.05}}};

/// Gas is compressed adiabatically in wide tubes, and isothermally in narrow ones.
constexpr double adiabaticKpa = 142;
constexpr double isothermalKpa = 95;
constexpr double fromSi = 1e-6;

/// Equal tubes side by side.
struct Tubes {
    double diameterCm;
    double lengthCm;
    double count = 1;

    double areaM2() const { return count * pi * std::pow(diameterCm / 200, 2); }
    double volumeL() const { return areaM2() * lengthCm * 10; }

    Branch air() const
    {
        constexpr double viscosity = 1.86e-5;
        constexpr double density = 1.14;
        const double lengthPerArea = lengthCm / 100 / areaM2();
        return {fromSi * 8 * viscosity * lengthPerArea / std::pow(diameterCm / 200, 2),
                fromSi * density * lengthPerArea};
    }

    Branch wall(int generation) const
    {
        constexpr double tissueDensity = 1060;
        const double compliance = volumeL() * std::min(0.02 + 0.01 * generation, 0.1);
        const double thicknessPerArea = 0.2 / (count * pi * lengthCm / 100);
        return {0.002 / compliance, fromSi * tissueDensity * thicknessPerArea, 1 / compliance};
    }
};

} // namespace

Airways::Airways(const Anatomy& anatomy)
{
    const double s = anatomy.heightCm / 175;
    // Each tube is a T: half of its air on either side of its shunts.
    Branch carried;
    const auto add = [&](Branch air, double gasCompliance, std::optional<Branch> wall) {
        const Branch half{air.resistance / 2, air.inertance / 2};
        rungs.push_back(
            {{carried.resistance + half.resistance, carried.inertance + half.inertance}, gasCompliance, wall});
        carried = half;
    };

    const Tubes mouthpiece{2, 6};
    add(mouthpiece.air(), mouthpiece.volumeL() / adiabaticKpa, {});
    const Tubes upper{2.3 * s, 4 * s};
    const Branch cheeks{2 / s, 0.005 / s, 1 / (0.005 * s)};
    for (int part = 0; part < 4; ++part) {
        add({upper.air().resistance + 0.005 / std::pow(s, 2.5), upper.air().inertance}, upper.volumeL() / adiabaticKpa,
            part == 1 ? std::optional(cheeks) : std::nullopt);
    }
    glottis = rungs.size();
    carried.resistance += 0.12 / std::pow(s, 2.5);
    carried.inertance += 0.0003 / s;

    for (int generation = 0; generation < std::ssize(weibel); ++generation) {
        constexpr double toThreeLitres = 0.855;
        const auto [diameterCm, lengthCm] = weibel[static_cast<std::size_t>(generation)];
        const int parts = generation == 0 ? 3 : 1;
        const Tubes healthy{diameterCm * toThreeLitres * s, lengthCm * toThreeLitres * s / parts,
                            std::pow(2, generation)};
        Tubes tubes = healthy;
        if (generation <= 7) {
            tubes.diameterCm *= anatomy.centralCalibre;
        } else if (generation <= 16) {
            tubes.diameterCm *= anatomy.peripheralCalibre;
        }
        const bool isWide = generation <= 9;
        Branch air = tubes.air();
        air.resistance *= isWide ? 2.5 : 1; // Losses at the branchings
        for (int part = 0; part < parts; ++part) {
            add(air, tubes.volumeL() / (isWide ? adiabaticKpa : isothermalKpa),
                generation <= 16 ? std::optional(healthy.wall(generation)) : std::nullopt);
        }
    }
    add({}, anatomy.alveolarGas * 2 * s * s * s / isothermalKpa, {});

    const double area = s * s;
    const double stiff = anatomy.stiffness;
    tissue = {(0.01 * stiff + 0.05) / area, 0.0002 / s, (stiff + 1) / (2 * area)};
    viscoelastic = {{{0.2 * stiff / area, 4 * area / stiff}, {0.3 / area, 0.6 * area}}};
}

Complex Airways::impedanceAt(double frequencyHz) const
{
    const double w = 2 * pi * frequencyHz;
    Complex z = tissue.impedanceAt(w);
    for (const Viscoelastic& body : viscoelastic) {
        z += 1.0 / Complex(1 / body.resistance, w * body.compliance);
    }
    for (std::size_t i = rungs.size(); i-- > 0;) {
        const Rung& rung = rungs[i];
        const Complex shunt = Complex(0, w * rung.gasCompliance) + (rung.wall ? 1.0 / rung.wall->impedanceAt(w) : 0.0);
        z = rung.towardsMouth.impedanceAt(w) + 1.0 / (1.0 / z + shunt);
    }
    return z;
}

double Airways::airwayResistance() const
{
    double sum = 0;
    for (const Rung& rung : rungs) {
        sum += rung.towardsMouth.resistance;
    }
    return sum;
}

} // namespace pulmo
