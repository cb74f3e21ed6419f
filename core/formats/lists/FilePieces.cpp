#include "core/formats/lists/FilePieces.h"

#include "core/formats/InputError.h"

#include <QFile>

namespace pulmo {

void reportStreamed(const Progress& progress, qint64 done, qint64 total)
{
    constexpr qint64 steps = 1000;
    if (progress && !progress(static_cast<int>(std::min(steps, steps * done / std::max<qint64>(total, 1))), steps)) {
        throw Error(Text::tr("Stopped. Nothing was changed."));
    }
}

void readInPieces(const QString& path, const std::function<void(QByteArrayView)>& take, const Progress& progress)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError(Text::tr("the file cannot be opened: %1").arg(file.errorString()));
    }
    const qint64 size = file.size();
    if (size > streamSizeLimit) {
        throw InputError(
            Text::tr("the file is larger than the limit of %1 MiB for its kind").arg(streamSizeLimit >> 20));
    }
    for (QByteArray piece = file.read(1 << 20); !piece.isEmpty(); piece = file.read(1 << 20)) {
        take(piece);
        reportStreamed(progress, file.pos(), size);
    }
    if (file.error() != QFile::NoError) {
        throw InputError(Text::tr("the file cannot be read: %1").arg(file.errorString()));
    }
}

} // namespace pulmo
