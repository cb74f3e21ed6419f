#include "reports/pages/Logo.h"

#include "core/clinic/reporting/ReportTemplate.h"
#include "core/records/Error.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>

namespace pulmo {

QByteArray readLogo(const QString& path)
{
    constexpr int largestFileMiB = 20;
    constexpr int longestSide = 8000;
    // About 400 dots an inch at the size that it is printed.
    constexpr QSize kept(600, 190);
    const QFileInfo file(path);
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    if (file.size() > (largestFileMiB << 20) || std::max(reader.size().width(), reader.size().height()) > longestSide) {
        throw Error(Text::tr("%1 is too large for a logo. The limits are %2 MiB and %3 pixels a side.")
                        .arg(file.fileName())
                        .arg(largestFileMiB)
                        .arg(longestSide));
    }
    if (reader.format().startsWith("svg")) {
        reader.setScaledSize(reader.size().scaled(kept, Qt::KeepAspectRatio));
    }
    const QImage picture = reader.read();
    if (picture.isNull()) {
        throw Error(Text::tr("%1 cannot be read as a picture. Choose a PNG or JPEG file.").arg(file.fileName()));
    }
    QSize size = picture.size().scaled(kept.boundedTo(picture.size()), Qt::KeepAspectRatio);
    for (;; size *= 0.8) {
        // On white, since printers treat transparency in different ways.
        QImage flat(size.expandedTo({1, 1}), QImage::Format_RGB32);
        flat.fill(Qt::white);
        QPainter(&flat).drawImage(flat.rect(),
                                  picture.scaled(flat.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        QBuffer png;
        if (!flat.save(&png, "PNG")) {
            throw Error(Text::tr("%1 cannot be read as a picture. Choose a PNG or JPEG file.").arg(file.fileName()));
        }
        if (png.size() <= largestLogoBytes) {
            return png.data();
        }
    }
}

} // namespace pulmo
