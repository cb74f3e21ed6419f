#include "core/platform/FileIdentity.h"

#include <QFile>

#include <sys/stat.h>

namespace pulmo {

std::optional<FileIdentity> identityOf(const QString& path)
{
    struct stat facts {};
    if (stat(QFile::encodeName(path).constData(), &facts) != 0) {
        return std::nullopt;
    }
    return FileIdentity(facts.st_dev, facts.st_ino);
}

} // namespace pulmo
