#include "core/clinic/importing/Importer.h"
#include "core/formats/FileFormats.h"

#include <QCollator>
#include <QDirIterator>
#include <QSet>

namespace pulmo {

QStringList filesToImport(const QStringList& paths, QStringList& passedOver)
{
    static const QStringList extensions = importedSuffixes();
    QCollator natural{QLocale(QLocale::English)};
    natural.setNumericMode(true);
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        QStringList found;
        for (QDirIterator entry(path, QDir::Files, QDirIterator::Subdirectories); entry.hasNext();) {
            const QFileInfo file = entry.nextFileInfo();
            (extensions.contains(file.suffix().toLower()) ? found : passedOver) << file.filePath();
        }
        std::sort(found.begin(), found.end(), natural);
        files << found;
    }
    // The data files of a WFDB record are read through its header.
    const QSet<QString> all(files.begin(), files.end());
    const auto isWfdbPart = [&](const QString& path) {
        static const QStringList parts{"dat", "mat", "xyz", "atr"};
        const QString suffix = QFileInfo(path).suffix();
        return parts.contains(suffix.toLower()) && all.contains(path.chopped(suffix.size()) + "hea");
    };
    files.removeIf(isWfdbPart);
    passedOver.removeIf(isWfdbPart);
    return files;
}

} // namespace pulmo
