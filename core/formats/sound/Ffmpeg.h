#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
}

#include <QLibrary>

namespace pulmo {

/// The functions of FFmpeg that are used. It is loaded on first use, since it brings a hundred other libraries, which
/// would slow every start.
class Ffmpeg {
public:
    /// Throws Error if it is not installed.
    static const Ffmpeg& loaded();

private:
    Ffmpeg();
    /// libavformat also leads to libavcodec and libavutil, which it needs.
    QFunctionPointer find(const char* name);

    QLibrary m_library{"avformat", LIBAVFORMAT_VERSION_MAJOR};

public:
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define PULMO_FFMPEG(name) decltype(&::name) name = reinterpret_cast<decltype(&::name)>(find(#name))
    PULMO_FFMPEG(av_find_input_format);
    PULMO_FFMPEG(av_frame_alloc);
    PULMO_FFMPEG(av_frame_free);
    PULMO_FFMPEG(av_free);
    PULMO_FFMPEG(av_log_set_level);
    PULMO_FFMPEG(av_malloc);
    PULMO_FFMPEG(av_max_alloc);
    PULMO_FFMPEG(av_packet_alloc);
    PULMO_FFMPEG(av_packet_free);
    PULMO_FFMPEG(av_packet_unref);
    PULMO_FFMPEG(av_read_frame);
    PULMO_FFMPEG(av_strdup);
    PULMO_FFMPEG(avcodec_alloc_context3);
    PULMO_FFMPEG(avcodec_find_decoder_by_name);
    PULMO_FFMPEG(avcodec_free_context);
    PULMO_FFMPEG(avcodec_get_name);
    PULMO_FFMPEG(avcodec_open2);
    PULMO_FFMPEG(avcodec_parameters_to_context);
    PULMO_FFMPEG(avcodec_receive_frame);
    PULMO_FFMPEG(avcodec_send_packet);
    PULMO_FFMPEG(avformat_alloc_context);
    PULMO_FFMPEG(avformat_close_input);
    PULMO_FFMPEG(avformat_open_input);
    PULMO_FFMPEG(avio_alloc_context);
    PULMO_FFMPEG(avio_context_free);
#undef PULMO_FFMPEG
};

} // namespace pulmo
