#include "app/workstation/admin/BackupSchedule.h"

#include <QCryptographicHash>
#include <QFile>
#include <QSettings>

namespace pulmo::ui {

namespace {

QString groupOf(const QString& archivePath)
{
    return "backups-" + QCryptographicHash::hash(archivePath.toUtf8(), QCryptographicHash::Sha256).toHex().left(12);
}

} // namespace

BackupSchedule BackupSchedule::of(const QString& archivePath)
{
    QSettings settings;
    settings.beginGroup(groupOf(archivePath));
    BackupSchedule schedule{settings.value("folder").toString()};
    schedule.everyHours = std::max(1, settings.value("hours", schedule.everyHours).toInt());
    schedule.keep = std::max(1, settings.value("keep", schedule.keep).toInt());
    if (settings.contains("key")) {
        schedule.key = {settings.value("salt").toByteArray(), settings.value("key").toByteArray()};
    }
    return schedule;
}

void BackupSchedule::save(const QString& archivePath) const
{
    QSettings settings;
    settings.beginGroup(groupOf(archivePath));
    settings.remove(QString());
    settings.setValue("folder", folder);
    settings.setValue("hours", everyHours);
    settings.setValue("keep", keep);
    if (key) {
        settings.setValue("salt", key->salt);
        settings.setValue("key", key->key);
    }
    keepSettingsPrivate();
}

void keepSettingsPrivate()
{
    QSettings settings;
    settings.sync();
    QFile::setPermissions(settings.fileName(), QFile::ReadOwner | QFile::WriteOwner);
}

} // namespace pulmo::ui
