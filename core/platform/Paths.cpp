#include "core/platform/Paths.h"

#include <QFileInfo>

namespace pulmo {

QString programFolder()
{
    return QFileInfo("/proc/self/exe").canonicalPath();
}

} // namespace pulmo
