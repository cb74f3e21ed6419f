#include "reports/exports/OutputFile.h"

#include "core/clinic/Secrets.h"
#include "core/records/Error.h"
#include "core/records/OpenArchives.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

namespace pulmo {
namespace {

bool isDatabase(const QString& path)
{
    QFile file(path);
    return isOpenArchive(path) ||
           (file.open(QIODevice::ReadOnly) && (file.peek(15) == "SQLite format 3" || isEncryptedBackup(path)));
}

Error cannotWrite(const QString& path, const QFileDevice& file)
{
    return Error(Text::tr("%1 cannot be written: %2.").arg(path, file.errorString()));
}

} // namespace

void writeOutputFile(const QString& path, const QByteArray& bytes)
{
    const QFileInfo target(path);
    const bool exists = target.exists();
    if (exists && !target.isFile()) {
        // A pipe or a device is written to, not replaced.
        QFile stream(path);
        if (!stream.open(QIODevice::WriteOnly) || stream.write(bytes) != bytes.size() || !stream.flush()) {
            throw cannotWrite(path, stream);
        }
        return;
    }
    if (exists && isDatabase(path)) {
        throw Error(Text::tr("%1 is an archive, and was not overwritten. Choose another name.").arg(path));
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        throw cannotWrite(path, file);
    }
    if (!exists) {
        file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    }
    if (file.write(bytes) != bytes.size() || !file.commit()) {
        throw cannotWrite(path, file);
    }
}

QString safeFileName(const QString& text)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}]+)");
    return text.split(unsafe, Qt::SkipEmptyParts).join('-').left(60);
}

} // namespace pulmo
