#include "core/formats/sound/SoundLimits.h"

#include "core/formats/sound/SoundFile.h"
#include "core/records/Language.h"

#include <cmath>

namespace pulmo {

void checkSoundLayout(int channels, int rateHz)
{
    if (channels < 1 || channels > mostSoundChannels) {
        throw InputError(
            Text::tr("the sound has %1 channels, and at most %2 are read").arg(channels).arg(mostSoundChannels));
    }
    if (rateHz < lowestSoundRateHz || rateHz > highestSoundRateHz) {
        throw InputError(Text::tr("the sampling rate of %1 Hz is outside %2 to %3 Hz")
                             .arg(rateHz)
                             .arg(decimal(lowestSoundRateHz))
                             .arg(decimal(highestSoundRateHz)));
    }
}

void checkSoundSeconds(qint64 frames, int rateHz, int mostSeconds)
{
    if (frames > qint64{mostSeconds} * rateHz) {
        throw InputError(Text::tr("the sound lasts more than %1 s").arg(mostSeconds));
    }
}

InputError soundIsCutShort()
{
    return InputError(Text::tr("the sound file is cut short: it holds less sound than its header states"));
}

InputError soundIsEmpty()
{
    return InputError(Text::tr("the sound file holds no samples"));
}

void LoudestChannel::add(std::size_t channel, double sample)
{
    if (channel >= m_channels.size()) {
        m_channels.resize(channel + 1);
    }
    if (Moments& moments = m_channels[channel]; std::isfinite(sample)) {
        moments = {moments.count + 1, moments.sum + sample, moments.squares + sample * sample};
    }
}

std::size_t LoudestChannel::index() const
{
    return static_cast<std::size_t>(std::ranges::max_element(m_channels, {}, &Moments::energy) - m_channels.begin());
}

} // namespace pulmo
