#include "reports/exports/OutputFile.h"

#include "core/clinic/access/Secrets.h"
#include "core/platform/Files.h"
#include "core/records/OpenArchives.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pulmo {
namespace {

bool isDatabase(const QString& path)
{
    QFile file(path);
    return isOpenArchive(path) ||
           (file.open(QIODevice::ReadOnly) && (file.peek(15) == "SQLite format 3" || isEncryptedBackup(path)));
}

} // namespace

void writeOutputFile(const QString& path, const QByteArray& bytes)
{
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        writeToStream(path, bytes);
    } else {
        writeOutputFiles({{path, bytes}});
    }
}

void writeOutputFiles(const std::vector<std::pair<QString, QByteArray>>& files)
{
    std::vector<WholeFile> whole;
    for (const auto& [path, bytes] : files) {
        if (QFileInfo(path).isFile() && isDatabase(path)) {
            throw Error(Text::tr("%1 is an archive, and was not overwritten. Choose another name.").arg(path));
        }
        whole.push_back({path, bytes, {FileAccess::AsBefore}});
    }
    writeWholeFiles(whole);
}

QString safeFileName(const QString& text)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}]+)");
    return text.split(unsafe, Qt::SkipEmptyParts).join('-').left(60);
}

} // namespace pulmo
