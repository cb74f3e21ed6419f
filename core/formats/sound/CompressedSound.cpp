#include "core/formats/sound/CompressedSound.h"

#include "core/formats/sound/Ffmpeg.h"
#include "core/formats/sound/SoundLimits.h"

#include <QBuffer>

#include <functional>
#include <memory>
#include <span>

namespace pulmo {
namespace {

struct SoundContainer {
    const char* suffix;
    const char* demuxer;
};

std::optional<SoundContainer> soundContainerOf(const QByteArray& start)
{
    if (start.size() < 12) {
        return std::nullopt;
    }
    const auto byte = [&](qsizetype at) { return static_cast<uchar>(start[at]); };
    // Photographs from phones come in the same container.
    const bool isPicture = QByteArrayList{"heic", "heix", "heif", "mif1", "avif"}.contains(start.mid(8, 4));
    if (start.mid(4, 4) == "ftyp" && byte(0) == 0 && !isPicture) {
        return SoundContainer{"m4a", "mov"};
    }
    if (start.startsWith("OggS") && byte(4) == 0) {
        return SoundContainer{"ogg", "ogg"};
    }
    if (start.startsWith("\x1a\x45\xdf\xa3")) {
        return SoundContainer{"webm", "matroska"};
    }
    // Layer III only: the byte order mark of UTF-16 would pass for a frame of layer I.
    if ((start.startsWith("ID3") && byte(3) <= 4) || (byte(0) == 0xff && (byte(1) & 0xe6) == 0xe2)) {
        return SoundContainer{"mp3", "mp3"};
    }
    if (byte(0) == 0xff && (byte(1) & 0xf6) == 0xf0) {
        return SoundContainer{"aac", "aac"};
    }
    return std::nullopt;
}

struct SoundCodec {
    AVCodecID id;
    const char* decoder;
    const char* lossyName = "";
};

/// No other decoder is ever opened.
constexpr auto soundCodecs = std::to_array<SoundCodec>({{AV_CODEC_ID_AAC, "aac", "AAC"},
                                                        {AV_CODEC_ID_MP3, "mp3float", "MP3"},
                                                        {AV_CODEC_ID_OPUS, "opus", "Opus"},
                                                        {AV_CODEC_ID_VORBIS, "vorbis", "Vorbis"},
                                                        {AV_CODEC_ID_ALAC, "alac"},
                                                        {AV_CODEC_ID_FLAC, "flac"},
                                                        {AV_CODEC_ID_PCM_S16LE, "pcm_s16le"},
                                                        {AV_CODEC_ID_PCM_F32LE, "pcm_f32le"}});

InputError compressedSoundIsDamaged()
{
    return InputError(Text::tr("the sound file is damaged or cut short"));
}

template <typename Object>
using FfmpegOwned = std::unique_ptr<Object, std::function<void(Object*)>>;

template <typename Object>
FfmpegOwned<Object> ownedFromFfmpeg(Object* object, void (*release)(Object**))
{
    if (object == nullptr) {
        throw compressedSoundIsDamaged();
    }
    return {object, [release](Object* held) { release(&held); }};
}

/// With a full scale of 1.
float sampleOfFrame(const AVFrame& frame, int channel, int position)
{
    const int interleaved = position * frame.ch_layout.nb_channels + channel;
    const auto at = [&]<typename Sample>(int plane, int index, Sample /*type*/) {
        return static_cast<float>(reinterpret_cast<const Sample*>(frame.extended_data[plane])[index]);
    };
    switch (frame.format) {
    case AV_SAMPLE_FMT_FLTP:
        return at(channel, position, float());
    case AV_SAMPLE_FMT_FLT:
        return at(0, interleaved, float());
    case AV_SAMPLE_FMT_S16P:
        return at(channel, position, qint16()) / 0x1p15F;
    case AV_SAMPLE_FMT_S16:
        return at(0, interleaved, qint16()) / 0x1p15F;
    case AV_SAMPLE_FMT_S32P:
        return at(channel, position, qint32()) / 0x1p31F;
    case AV_SAMPLE_FMT_S32:
        return at(0, interleaved, qint32()) / 0x1p31F;
    default:
        throw compressedSoundIsDamaged();
    }
}

/// The first track of sound in a container. FFmpeg sees only these bytes, through the one demuxer that they call for.
class SoundTrack {
public:
    explicit SoundTrack(const QByteArray& bytes)
    {
        m_buffer.setData(bytes);
        m_buffer.open(QIODevice::ReadOnly);
        openContainer(soundContainerOf(bytes).value_or(SoundContainer{"", ""}).demuxer);
        for (AVStream* stream : std::span(m_container->streams, m_container->nb_streams)) {
            if (m_stream == nullptr && stream->codecpar->codec_type == AVMEDIA_TYPE_AUDIO) {
                m_stream = stream;
            } else {
                stream->discard = AVDISCARD_ALL;
            }
        }
        if (m_stream == nullptr) {
            throw InputError(Text::tr("this is a video or a picture, with no sound"));
        }
        const AVCodecID id = m_stream->codecpar->codec_id;
        const auto* const known = std::ranges::find(soundCodecs, id, &SoundCodec::id);
        if (known == soundCodecs.end()) {
            throw InputError(Text::tr("sound that is coded as %1 is not read").arg(m_av.avcodec_get_name(id)));
        }
        m_codec = *known;
    }
    Q_DISABLE_COPY_MOVE(SoundTrack)

    const SoundCodec& codec() const { return m_codec; }

    /// Hands over each frame. All have one rate and one number of channels.
    void decode(int mostSeconds, const std::function<void(const AVFrame&)>& take)
    {
        constexpr int mostPackets = 200'000;
        const FfmpegOwned<AVCodecContext> decoder = openDecoder();
        const FfmpegOwned<AVPacket> packet = ownedFromFfmpeg(m_av.av_packet_alloc(), m_av.av_packet_free);
        const FfmpegOwned<AVFrame> frame = ownedFromFfmpeg(m_av.av_frame_alloc(), m_av.av_frame_free);
        // Tags and the end of a cut stream are no sound either, but a loss within the sound would shift its times.
        bool hasLostSound = false;
        const auto feed = [&](const AVPacket* coded) {
            int status = m_av.avcodec_send_packet(decoder.get(), coded);
            while (status >= 0 && (status = m_av.avcodec_receive_frame(decoder.get(), frame.get())) >= 0) {
                if (hasLostSound) {
                    throw compressedSoundIsDamaged();
                }
                count(*frame, mostSeconds);
                take(*frame);
            }
            hasLostSound = hasLostSound || (m_frames > 0 && status != AVERROR(EAGAIN));
        };
        for (int packets = 0; m_av.av_read_frame(m_container.get(), packet.get()) >= 0; ++packets) {
            if (packets > mostPackets) {
                throw compressedSoundIsDamaged();
            }
            if (packet->stream_index == m_stream->index && packet->size > 0) {
                feed(packet.get());
            }
            m_av.av_packet_unref(packet.get());
        }
        feed(nullptr);
        checkLength();
    }

private:
    static int read(void* buffer, std::uint8_t* into, int size)
    {
        const qint64 count = static_cast<QBuffer*>(buffer)->read(reinterpret_cast<char*>(into), size);
        return count > 0 ? static_cast<int>(count) : AVERROR_EOF;
    }

    static std::int64_t seek(void* opaque, std::int64_t offset, int whence)
    {
        QBuffer& buffer = *static_cast<QBuffer*>(opaque);
        if (whence == AVSEEK_SIZE) {
            return buffer.size();
        }
        const bool isWithin = (whence & ~AVSEEK_FORCE) == SEEK_SET && offset >= 0 && offset <= buffer.size();
        return isWithin && buffer.seek(offset) ? offset : AVERROR_EOF;
    }

    void openContainer(const char* demuxerName)
    {
        constexpr int blockBytes = 32 << 10;
        constexpr int mostStreams = 16;
        auto* block = static_cast<uchar*>(m_av.av_malloc(blockBytes));
        m_io = {m_av.avio_alloc_context(block, blockBytes, 0, &m_buffer, read, nullptr, seek), [this](AVIOContext* io) {
                    m_av.av_free(io->buffer);
                    m_av.avio_context_free(&io);
                }};
        // Without a demuxer, FFmpeg would try all that it has.
        const AVInputFormat* demuxer = m_av.av_find_input_format(demuxerName);
        AVFormatContext* container = m_io && demuxer != nullptr ? m_av.avformat_alloc_context() : nullptr;
        if (container == nullptr) {
            throw compressedSoundIsDamaged();
        }
        container->pb = m_io.get();
        container->max_streams = mostStreams;
        container->max_probe_packets = 0;
        container->protocol_whitelist = m_av.av_strdup("none");
        container->codec_whitelist = m_av.av_strdup("none");
        container->io_open = [](AVFormatContext*, AVIOContext**, const char*, int, AVDictionary**) {
            return AVERROR(EPERM);
        };
        // If this fails, it frees the container and leaves null.
        m_av.avformat_open_input(&container, "", demuxer, nullptr);
        m_container = ownedFromFfmpeg(container, m_av.avformat_close_input);
    }

    FfmpegOwned<AVCodecContext> openDecoder() const
    {
        const AVCodec* codec = m_av.avcodec_find_decoder_by_name(m_codec.decoder);
        FfmpegOwned<AVCodecContext> decoder =
            ownedFromFfmpeg(m_av.avcodec_alloc_context3(codec), m_av.avcodec_free_context);
        decoder->max_samples = 1 << 22;
        decoder->pkt_timebase = m_stream->time_base;
        if (m_av.avcodec_parameters_to_context(decoder.get(), m_stream->codecpar) < 0 ||
            m_av.avcodec_open2(decoder.get(), codec, nullptr) < 0) {
            throw compressedSoundIsDamaged();
        }
        return decoder;
    }

    void count(const AVFrame& frame, int mostSeconds)
    {
        const std::pair layout{frame.ch_layout.nb_channels, frame.sample_rate};
        checkSoundLayout(layout.first, layout.second);
        if (m_frames > 0 && layout != m_layout) {
            throw compressedSoundIsDamaged();
        }
        m_layout = layout;
        m_frames += frame.nb_samples;
        checkSoundSeconds(m_frames, frame.sample_rate, mostSeconds);
    }

    /// A stream that was written as it was recorded states no length.
    void checkLength() const
    {
        if (m_frames == 0) {
            throw soundIsEmpty();
        }
        double statedS = 0;
        if (m_stream->duration > 0) {
            statedS = static_cast<double>(m_stream->duration) * av_q2d(m_stream->time_base);
        } else if (m_container->nb_streams == 1 && m_container->duration > 0) {
            statedS = static_cast<double>(m_container->duration) / AV_TIME_BASE;
        }
        // The stated length may include what an encoder puts before and after the sound.
        const double paddingS = std::max(0.1, 3000.0 / m_layout.second);
        if (static_cast<double>(m_frames) / m_layout.second < statedS - paddingS) {
            throw soundIsCutShort();
        }
    }

    const Ffmpeg& m_av = Ffmpeg::loaded();
    QBuffer m_buffer;
    FfmpegOwned<AVIOContext> m_io;
    FfmpegOwned<AVFormatContext> m_container;
    AVStream* m_stream = nullptr;
    SoundCodec m_codec{};
    std::pair<int, int> m_layout; ///< The channels and the rate.
    qint64 m_frames = 0;
};

} // namespace

QString compressedSoundSuffix(const QByteArray& start)
{
    return soundContainerOf(start).value_or(SoundContainer{"", ""}).suffix;
}

Sound decodeCompressedSound(const QByteArray& bytes, int mostSeconds)
{
    // Only one channel is held. It is decoded again if another than the first turns out to be the loudest.
    LoudestChannel loudest;
    const auto decodeChannel = [&](int kept) {
        Sound sound;
        SoundTrack(bytes).decode(mostSeconds, [&](const AVFrame& frame) {
            const int channels = frame.ch_layout.nb_channels;
            sound.rateHz = frame.sample_rate;
            for (int i = 0; i < frame.nb_samples; ++i) {
                sound.samples.push_back(sampleOfFrame(frame, kept, i));
                for (int channel = 0; channels > 1 && channel < channels; ++channel) {
                    loudest.add(static_cast<std::size_t>(channel), sampleOfFrame(frame, channel, i));
                }
            }
        });
        return sound;
    };
    if (Sound first = decodeChannel(0); loudest.index() == 0) {
        return first;
    }
    return decodeChannel(static_cast<int>(loudest.index()));
}

QString lossyCodingOfCompressed(const QByteArray& bytes)
{
    return SoundTrack(bytes).codec().lossyName;
}

} // namespace pulmo
