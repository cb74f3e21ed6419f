#pragma once

#include "core/ecg/Cycles.h"

namespace pulmo {

/// Of a longer recording, only this much from its start is measured.
inline constexpr double measuredEcgSeconds = 30;

struct MedianLead {
    std::string name;
    std::optional<Lead> lead;
    LeadState state = LeadState::Good;
    std::vector<double> mv;
    /// At each sample, how far the slope of a single beat usually strays from that of the median, in mV/s.
    std::vector<double> scatter;

    bool isUsable() const { return state == LeadState::Good || state == LeadState::Derived; }
};

/// The median, sample by sample, of the beats of the commonest shape. Its times count from the point on which they
/// were aligned, which lies within the QRS complex.
struct MedianBeat {
    static constexpr double rateHz = 500;
    static constexpr std::size_t centre = 275;
    static constexpr std::size_t size = 700;
    /// The samples on either side over which the slopes of P and T waves are taken.
    static constexpr std::size_t slowReach = 7;

    std::vector<MedianLead> leads; ///< Empty if too few beats are alike.
    std::vector<double> beatsS;    ///< In the recording, of the beats that form it.
    int beatsFound = 0;
    double cycleS = 0;           ///< The mean R-R interval of all beats.
    double cycleVariation = 0;   ///< The standard deviation of R-R between beats of this shape, over its mean.
    bool holdsEarlyBeat = false; ///< An early beat follows nearly every one, as in a bigeminy.
    bool isPaced = false;

    static double secondsOf(double sample) { return (sample - static_cast<double>(centre)) / rateHz; }
    static double sampleOf(double seconds) { return static_cast<double>(centre) + seconds * rateHz; }
    /// The standard error of the median, over the median deviation of one beat.
    double noiseShare() const;
    /// How many of the eight independent leads are usable: two limb leads at most, and the chest leads.
    int independentLeads() const;
};

/// `beats` are rising sample numbers, anywhere within each QRS complex. Missing limb leads are derived.
MedianBeat medianBeatOf(const Ecg& ecg, std::span<const std::size_t> beats);

} // namespace pulmo
