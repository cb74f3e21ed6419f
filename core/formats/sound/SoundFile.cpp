#include "core/formats/sound/SoundFile.h"

#include "core/formats/InputError.h"
#include "core/formats/sound/CompressedSound.h"
#include "core/formats/sound/SoundLimits.h"
#include "core/records/Language.h"
#include "core/records/Strings.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>
#include <memory>
#include <mutex>
#include <sndfile.h>

namespace pulmo {

namespace {

constexpr const char* simulatedSoundComment = "Simulated by PulmoDesk";

/// libsndfile on bytes in memory.
class MemorySoundFile {
public:
    MemorySoundFile(QByteArray bytes, int mode, SF_INFO info = {}) : m_bytes(std::move(bytes)), m_info(info)
    {
        static SF_VIRTUAL_IO io{length, seek, read, write, tell};
        // Opening writes to the library's global record of errors.
        static std::mutex opening;
        const std::scoped_lock lock(opening);
        m_file.reset(sf_open_virtual(&io, mode, &m_info, this));
    }
    Q_DISABLE_COPY_MOVE(MemorySoundFile)

    /// Null if the file could not be opened.
    SNDFILE* handle() const { return m_file.get(); }
    const SF_INFO& info() const { return m_info; }

    QByteArray close()
    {
        m_file.reset();
        return m_bytes;
    }

private:
    static MemorySoundFile& of(void* self) { return *static_cast<MemorySoundFile*>(self); }
    static sf_count_t length(void* self) { return of(self).m_bytes.size(); }
    static sf_count_t tell(void* self) { return of(self).m_position; }

    static sf_count_t seek(sf_count_t offset, int whence, void* self)
    {
        sf_count_t origin = 0;
        if (whence != SEEK_SET) {
            origin = whence == SEEK_CUR ? tell(self) : length(self);
        }
        if (offset < -origin || offset > SF_COUNT_MAX - origin) {
            return -1;
        }
        return of(self).m_position = origin + offset;
    }

    static sf_count_t read(void* into, sf_count_t count, void* self)
    {
        count = std::min(count, length(self) - tell(self));
        if (count <= 0) {
            return 0;
        }
        std::copy_n(of(self).m_bytes.constData() + tell(self), count, static_cast<char*>(into));
        of(self).m_position += count;
        return count;
    }

    static sf_count_t write(const void* from, sf_count_t count, void* self)
    {
        of(self).m_bytes.resize(std::max(length(self), tell(self) + count));
        std::copy_n(static_cast<const char*>(from), count, of(self).m_bytes.data() + tell(self));
        of(self).m_position += count;
        return count;
    }

    QByteArray m_bytes;
    sf_count_t m_position = 0;
    SF_INFO m_info;
    std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> m_file{nullptr, sf_close};
};

/// libsndfile reads what there is of a WAV file that is cut short, and does not say so.
void checkWavLength(const QByteArray& bytes)
{
    constexpr quint64 sloppyHeaderBytes = 64;
    // A recorder that writes to a pipe cannot go back to its header, and leaves a size near 2 or 4 GiB there.
    constexpr quint64 unknownSize = 0x7fff0000;
    const auto size = static_cast<quint64>(bytes.size());
    std::optional<quint64> rf64DataSize;
    for (quint64 at = 12; at + 8 <= size;) {
        const char* chunk = bytes.constData() + at;
        const QByteArrayView name(chunk, 4);
        const quint64 stated =
            bytes.startsWith("RIFX") ? qFromBigEndian<quint32>(chunk + 4) : qFromLittleEndian<quint32>(chunk + 4);
        if (name == QByteArrayView("ds64") && at + 24 <= size) {
            rf64DataSize = qFromLittleEndian<quint64>(chunk + 16);
        } else if (name == QByteArrayView("data")) {
            if (rf64DataSize.value_or(stated < unknownSize ? stated : 0) > size - at - 8 + sloppyHeaderBytes) {
                throw soundIsCutShort();
            }
            return;
        }
        at += 8 + stated + stated % 2;
    }
}

/// A FLAC stream need not state its length.
bool statesSoundLength(const SF_INFO& info)
{
    return info.frames != SF_COUNT_MAX;
}

void checkSoundHeader(const MemorySoundFile& file, int mostSeconds)
{
    const SF_INFO& info = file.info();
    if (file.handle() == nullptr) {
        throw InputError(Text::tr("the sound file's header is damaged or cut short, or names an unknown encoding"));
    }
    checkSoundLayout(info.channels, info.samplerate);
    if (statesSoundLength(info)) {
        checkSoundSeconds(info.frames, info.samplerate, mostSeconds);
    }
}

/// Hands over each frame, as a pointer to its channels. Only a block of them is held at a time.
template <typename Take>
void readSoundFrames(const MemorySoundFile& file, int mostSeconds, Take take)
{
    constexpr sf_count_t blockFrames = 4096;
    const SF_INFO& info = file.info();
    std::vector<float> block(blockFrames * info.channels);
    sf_count_t total = 0;
    for (sf_count_t count = 0; (count = sf_readf_float(file.handle(), block.data(), blockFrames)) > 0;) {
        total += count;
        checkSoundSeconds(total, info.samplerate, mostSeconds);
        for (sf_count_t frame = 0; frame < count; ++frame) {
            take(&block[frame * info.channels]);
        }
    }
    if (statesSoundLength(info) && total < info.frames) {
        throw soundIsCutShort();
    }
    if (total == 0) {
        throw soundIsEmpty();
    }
}

std::size_t loudestSoundChannel(const MemorySoundFile& file, int mostSeconds)
{
    LoudestChannel loudest;
    readSoundFrames(file, mostSeconds, [&](const float* frame) {
        for (int channel = 0; channel < file.info().channels; ++channel) {
            loudest.add(static_cast<std::size_t>(channel), frame[channel]);
        }
    });
    return loudest.index();
}

bool isWavOrFlac(const QByteArray& start)
{
    const bool isRiff = start.startsWith("RIFF") || start.startsWith("RIFX") || start.startsWith("RF64");
    return start.startsWith("fLaC") || (isRiff && start.mid(8, 4) == "WAVE");
}

} // namespace

QString soundSuffixOf(const QByteArray& start)
{
    if (!isWavOrFlac(start)) {
        return compressedSoundSuffix(start);
    }
    return start.startsWith("fLaC") ? "flac" : "wav";
}

bool isSoundFile(const QByteArray& start)
{
    return !soundSuffixOf(start).isEmpty();
}

QString lossyCodingOf(const QByteArray& bytes)
{
    if (!isWavOrFlac(bytes)) {
        return lossyCodingOfCompressed(bytes);
    }
    // A WAV file may hold ADPCM, GSM, MP3 and the like.
    SF_FORMAT_INFO coding{.format = MemorySoundFile(bytes, SFM_READ).info().format & SF_FORMAT_SUBMASK};
    const bool isPlain = coding.format <= SF_FORMAT_DOUBLE;
    return isPlain || sf_command(nullptr, SFC_GET_FORMAT_INFO, &coding, sizeof coding) != 0 ? "" : coding.name;
}

Sound decodeSound(const QByteArray& bytes, int mostSeconds)
{
    if (bytes.size() > mostSoundFileBytes) {
        throw InputError(Text::tr("the sound file is larger than %1 MiB").arg(mostSoundFileBytes >> 20));
    }
    if (!isSoundFile(bytes)) {
        throw InputError(Text::tr("this is no WAV, FLAC, M4A, Ogg, WebM or MP3 file"));
    }
    if (!isWavOrFlac(bytes)) {
        return decodeCompressedSound(bytes, mostSeconds);
    }
    const MemorySoundFile file(bytes, SFM_READ);
    checkSoundHeader(file, mostSeconds);
    if (!bytes.startsWith("fLaC")) {
        checkWavLength(bytes);
    }
    const std::size_t channel =
        file.info().channels > 1 ? loudestSoundChannel(MemorySoundFile(bytes, SFM_READ), mostSeconds) : 0;
    Sound sound{.rateHz = static_cast<double>(file.info().samplerate)};
    sound.samples.reserve(statesSoundLength(file.info()) ? file.info().frames : 0);
    readSoundFrames(file, mostSeconds, [&](const float* frame) { sound.samples.push_back(frame[channel]); });
    return sound;
}

QByteArray encodeWav(const Sound& sound, bool simulated)
{
    const int rateHz = sound.hasUsableRate() ? static_cast<int>(std::lround(sound.rateHz)) : 0;
    MemorySoundFile file({}, SFM_WRITE,
                         {.samplerate = rateHz, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16});
    if (file.handle() == nullptr) {
        throw Error(Text::tr("a sound cannot be written at %1 Hz").arg(decimal(sound.rateHz)));
    }
    if (simulated) {
        sf_set_string(file.handle(), SF_STR_COMMENT, simulatedSoundComment);
    }
    std::vector<short> samples(sound.samples.size());
    std::ranges::transform(sound.samples, samples.begin(), [](double sample) {
        return static_cast<short>(std::isnan(sample) ? 0 : std::lround(std::clamp(sample * 32768, -32768.0, 32767.0)));
    });
    sf_write_short(file.handle(), samples.data(), std::ssize(samples));
    return file.close();
}

bool isSimulatedSound(const QByteArray& bytes)
{
    if (!isWavOrFlac(bytes)) {
        return false;
    }
    const MemorySoundFile file(bytes, SFM_READ);
    return file.handle() != nullptr &&
           qstrcmp(sf_get_string(file.handle(), SF_STR_COMMENT), simulatedSoundComment) == 0;
}

} // namespace pulmo
