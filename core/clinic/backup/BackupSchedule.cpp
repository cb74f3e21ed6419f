#include "core/clinic/backup/BackupSchedule.h"

#include "core/archive/Copy.h"
#include "core/platform/Files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSettings>

namespace pulmo {

namespace {

/// By name, since the command line reads the window's settings too.
QSettings userSettings()
{
    return QSettings("pulmodesk", "pulmodesk");
}

QString scheduleGroupOf(const QString& archivePath)
{
    return "backups-" + QCryptographicHash::hash(archivePath.toUtf8(), QCryptographicHash::Sha256).toHex().left(12);
}

QStringList scheduleGroups(const QSettings& settings)
{
    return settings.childGroups().filter("backups-");
}

QString keyFileOf(const QString& group)
{
    return dataFolder() + '/' + group + ".key";
}

void writeKeyFile(const QString& group, const BackupKey& key)
{
    QDir().mkpath(dataFolder());
    writeWholeFile(keyFileOf(group), key.salt.toHex() + ' ' + key.key.toHex() + '\n');
}

BackupKey readKeyFile(const QString& group)
{
    QFile file(keyFileOf(group));
    const QByteArrayList words = (file.open(QIODevice::ReadOnly) ? file.read(1000) : QByteArray()).split(' ');
    return {QByteArray::fromHex(words.value(0)), QByteArray::fromHex(words.value(1))};
}

BackupKey keyAmong(const QSettings& settings, const QString& group)
{
    return {settings.value(group + "/salt").toByteArray(), settings.value(group + "/key").toByteArray()};
}

void requireStored(QSettings& settings)
{
    settings.sync();
    if (settings.status() == QSettings::AccessError) {
        throw Error(Text::tr("%1 cannot be written: %2.")
                        .arg(settings.fileName(), whyUnwritable(QFileInfo(settings.fileName()).absolutePath())));
    }
}

} // namespace

BackupSchedule BackupSchedule::of(const QString& archivePath)
{
    const QSettings settings = userSettings();
    const QString group = scheduleGroupOf(archivePath);
    BackupSchedule schedule{settings.value(group + "/folder").toString()};
    schedule.everyHours = std::max(1, settings.value(group + "/hours", schedule.everyHours).toInt());
    schedule.keep = std::max(1, settings.value(group + "/keep", schedule.keep).toInt());
    if (settings.contains(group + "/key")) {
        schedule.key = keyAmong(settings, group);
    } else if (settings.value(group + "/encrypted").toBool()) {
        schedule.key = readKeyFile(group);
    }
    return schedule;
}

void BackupSchedule::save(const QString& archivePath) const
{
    const QString group = scheduleGroupOf(archivePath);
    if (key) {
        writeKeyFile(group, *key);
    }
    QSettings settings = userSettings();
    settings.remove(group);
    settings.setValue(group + "/folder", folder);
    settings.setValue(group + "/hours", everyHours);
    settings.setValue(group + "/keep", keep);
    settings.setValue(group + "/encrypted", key.has_value());
    requireStored(settings);
    if (!key) {
        QFile::remove(keyFileOf(group));
    }
}

QStringList knownBackupFolders()
{
    const QSettings settings = userSettings();
    QStringList folders{settings.value("folders/backup").toString()};
    for (const QString& group : scheduleGroups(settings)) {
        folders << settings.value(group + "/folder").toString();
    }
    folders.removeAll(QString());
    return folders;
}

void moveBackupKeysOutOfSettings()
{
    QSettings settings = userSettings();
    for (const QString& group : scheduleGroups(settings)) {
        if (settings.contains(group + "/key")) {
            writeKeyFile(group, keyAmong(settings, group));
            settings.setValue(group + "/encrypted", true);
            settings.remove(group + "/key");
            settings.remove(group + "/salt");
            requireStored(settings);
        }
    }
}

} // namespace pulmo
