#include "core/platform/SystemUser.h"

#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>
#include <vector>

namespace pulmo {

SystemUser systemUser()
{
    passwd entry{};
    passwd* found = nullptr;
    std::vector<char> buffer(16384);
    getpwuid_r(getuid(), &entry, buffer.data(), buffer.size(), &found);
    if (found == nullptr) {
        return {getuid(), std::nullopt};
    }
    return {getuid(), QString::fromUtf8(found->pw_name)};
}

void keepNewFilesPrivate()
{
    umask(S_IRWXG | S_IRWXO);
}

} // namespace pulmo
