#include "core/formats/curves/RecordingChecks.h"

#include "core/formats/InputError.h"
#include "core/records/Language.h"

#include <cmath>

namespace pulmo {

void checkTiming(double intervalS, double durationS, double longestS)
{
    if (const double rateHz = 1 / intervalS; !plausibleRateHz.contains(std::round(rateHz))) {
        throw InputError(Text::tr("a sampling rate of %1 Hz is outside 20 to 250,000 Hz; check the unit of time")
                             .arg(decimal(rateHz, 'g', 5)));
    }
    // Seconds that are taken for milliseconds give the rate of a fast card, but only for an instant.
    if (intervalS < 1 / 20'000.0 && durationS < 0.1) {
        throw InputError(Text::tr("at a sampling rate of %1 Hz the recording lasts only %2 s; check the unit of time")
                             .arg(decimal(1 / intervalS, 'g', 5), decimal(durationS, 'g', 2)));
    }
    if (durationS > longestS || durationS / intervalS > static_cast<double>(mostTrialSamples)) {
        throw InputError(Text::tr("a recording of %1 s is too long to be one trial").arg(decimal(durationS, 'g', 6)));
    }
}

void checkSamples(std::span<const double> samples)
{
    for (const double sample : samples) {
        if (std::abs(sample) > 1e6) {
            throw InputError(Text::tr("a sample of %1 is not plausible in any unit").arg(decimal(sample)));
        }
    }
}

void checkSampling(const Recording& recording)
{
    checkTiming(recording.intervalS, recording.timesS.empty()
                                         ? recording.intervalS * static_cast<double>(recording.samples.size())
                                         : recording.timesS.back() - recording.timesS.front());
    checkSamples(recording.samples);
}

void checkMagnitude(const Blow& blow)
{
    const double fvc = blow.values[Index::Fvc].value();
    const double pef = blow.values[Index::Pef].value();
    if (fvc > infoOf(Index::Fvc).plausible.high) {
        throw InputError(Text::tr("an FVC of %1 L is not plausible; check the units").arg(decimal(fvc, 'f', 1)));
    }
    if (pef > infoOf(Index::Pef).plausible.high) {
        throw InputError(Text::tr("a peak flow of %1 L/s is not plausible; check the units and the samples")
                             .arg(decimal(pef, 'f', 1)));
    }
}

} // namespace pulmo
