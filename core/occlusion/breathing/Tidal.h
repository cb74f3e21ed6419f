#pragma once

#include "core/occlusion/MouthSignals.h"
#include "core/occlusion/methods/Thresholds.h"

namespace pulmo {

enum class TidalIndex {
    Rate,
    Volume,
    Ventilation,
    InspiratoryTime,
    ExpiratoryTime,
    DutyCycle,
    MeanInspiratoryFlow,
    PeakInspiratoryFlow,
    PeakExpiratoryFlow,
    TimeToPeak,
    VolumeToPeak,
    Inspired,
    Expired
};

constexpr auto keysOf(TidalIndex /*tag*/)
{
    return std::to_array<Key<TidalIndex>>({{TidalIndex::Rate, "rate_per_min"},
                                           {TidalIndex::Volume, "vt_l"},
                                           {TidalIndex::Ventilation, "ve_l_min"},
                                           {TidalIndex::InspiratoryTime, "ti_s"},
                                           {TidalIndex::ExpiratoryTime, "te_s"},
                                           {TidalIndex::DutyCycle, "ti_ttot"},
                                           {TidalIndex::MeanInspiratoryFlow, "vt_ti_l_s"},
                                           {TidalIndex::PeakInspiratoryFlow, "ptif_l_s"},
                                           {TidalIndex::PeakExpiratoryFlow, "ptef_l_s"},
                                           {TidalIndex::TimeToPeak, "tptef_te"},
                                           {TidalIndex::VolumeToPeak, "vptef_ve"},
                                           {TidalIndex::Inspired, "inspired_l"},
                                           {TidalIndex::Expired, "expired_l"}});
}

enum class BreathFault { Occluded, LostSamples };

constexpr auto keysOf(BreathFault /*tag*/)
{
    return std::to_array<Key<BreathFault>>(
        {{BreathFault::Occluded, "occluded"}, {BreathFault::LostSamples, "lost-samples"}});
}

/// From the start of an inspiration to that of the next. Times count from the start of the recording.
struct TidalBreath {
    double startS = 0;
    double turnS = 0;
    double peakS = 0; ///< Of the expiratory flow.
    double endS = 0;
    double peakInspiratoryFlow = 0;
    double peakExpiratoryFlow = 0;
    double volumeL = 0;      ///< The mean of in and out, without the drift.
    double volumeToPeak = 0; ///< As a share of the volume out.
    double inspiredL = 0;    ///< As recorded, like the next.
    double expiredL = 0;
    std::optional<BreathFault> fault;

    double valueOf(TidalIndex index) const;
};

/// The tidal breathing of one recording.
struct TidalRun {
    double intervalS = 0;
    std::vector<double> flow;   ///< That which times and peaks were read from.
    std::vector<double> volume; ///< Without its drift.
    std::vector<TidalBreath> breaths;
    double offset = 0;           ///< The flow that balances in and out, in L/s, on average.
    double driftShare = 0;       ///< What that adds up to in a breath, over the tidal volume.
    bool isFlowZeroed = true;    ///< False if the drift is too large to be put down to the sensor's zero.
    bool includesPauses = false; ///< Every breath has one, as on a ventilator, so none is left out for it.
};

TidalRun analyseTidal(const MouthSignals& mouth, const Thresholds& thresholds = {});

} // namespace pulmo
