#include "core/formats/sound/Ffmpeg.h"

#include "core/formats/InputError.h"

namespace pulmo {

const Ffmpeg& Ffmpeg::loaded()
{
    static const Ffmpeg functions;
    return functions;
}

Ffmpeg::Ffmpeg()
{
    av_log_set_level(AV_LOG_QUIET);
    // A header may state tables of any size.
    av_max_alloc(std::size_t{64} << 20);
}

QFunctionPointer Ffmpeg::find(const char* name)
{
    const QFunctionPointer function = m_library.resolve(name);
    if (function == nullptr) {
        throw InputError(Text::tr("compressed sound needs the package libavformat%1, which is not installed")
                             .arg(LIBAVFORMAT_VERSION_MAJOR));
    }
    return function;
}

} // namespace pulmo
