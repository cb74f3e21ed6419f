#include "tests/support/Shared.h"

#include <QDir>
#include <QFile>

namespace pulmo::test {

QString sharedPath(const QString& relative)
{
    return QDir::cleanPath(PULMO_SOURCE_DIR "/../shared/" + relative);
}

bool hasShared()
{
    return QDir(sharedPath("spirometry")).exists();
}

std::vector<Record> recordsOf(const QString& csv)
{
    const QStringList lines = csv.split('\n', Qt::SkipEmptyParts);
    const QStringList headings = lines.value(0).trimmed().split(',');
    std::vector<Record> records;
    for (const QString& line : lines.mid(1)) {
        const QStringList cells = line.trimmed().split(',');
        Record& record = records.emplace_back();
        for (qsizetype i = 0; i < headings.size(); ++i) {
            record[headings[i]] = cells.value(i);
        }
    }
    return records;
}

QByteArray readAll(const QString& path)
{
    QFile file(path);
    EXPECT_TRUE(file.open(QIODevice::ReadOnly)) << path.toStdString();
    return file.readAll();
}

QString writeFile(const QString& path, const QByteArray& bytes)
{
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size()) << path.toStdString();
    return path;
}

} // namespace pulmo::test
