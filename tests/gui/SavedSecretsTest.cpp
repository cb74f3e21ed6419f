#include "core/archive/Copy.h"
#include "core/archive/ServerAddress.h"
#include "core/clinic/backup/BackupSchedule.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Postgres.h"
#include "tests/support/Shared.h"

#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class SavedSecrets : public WindowFixture {
protected:
    SavedSecrets() { qputenv("PGPASSFILE", home.filePath("pgpass").toUtf8()); }
    ~SavedSecrets() override { qunsetenv("PGPASSFILE"); }

    static QByteArray settingsFile()
    {
        QSettings settings;
        settings.sync();
        return readAll(settings.fileName());
    }
};

} // namespace

TEST(ServerAddresses, LoseEverySecretAndNothingElse)
{
    EXPECT_EQ(withoutSecrets("postgresql://u:p%40w@h:1/d"), "postgresql://u@h:1/d");
    EXPECT_EQ(withoutSecrets("postgresql://u@h/d?password=x"), "postgresql://u@h/d");
    EXPECT_EQ(withoutSecrets("postgres://u@h/d?%70assword=x&sslmode=require&sslpassword=y"),
              "postgres://u@h/d?sslmode=require");
    EXPECT_EQ(withoutSecrets("/data/a:b@c?password=.sqlite"), "/data/a:b@c?password=.sqlite");
    EXPECT_EQ(passwordIn("postgresql://u@h/d?password=a%26b"), "a&b");
}

TEST_F(SavedSecrets, TheDatabasePasswordIsAskedForOrKeptWherePostgresLooks)
{
    const Postgres server;
    window->openArchive(server.url(), Opening::CreateIfMissing);
    EXPECT_FALSE(settingsFile().contains("word"));

    inNextDialog([this] {
        type("serverPassword", "p@ss word");
        click("accept");
    });
    restart();
    EXPECT_TRUE(shows("signIn"));
    EXPECT_FALSE(QFile::exists(passwordFilePath()));

    // As the released version left it.
    QSettings().setValue("archive", server.url());
    writeFile(passwordFilePath(), "other:5432:db:user:theirs\n");
    inNextDialog([this] {
        EXPECT_FALSE(settingsFile().contains("word"));
        find<QCheckBox>("keepPassword")->setChecked(true);
        click("accept");
    });
    restart();
    EXPECT_THAT(QString(readAll(passwordFilePath())), Says(":postgres:pulmo:p@ss word\nother:5432:db:user:theirs\n"));
    restart();
    EXPECT_TRUE(shows("signIn"));
}

TEST_F(SavedSecrets, AnEarlierVersionsBackupKeyLeavesTheSettingsAndStillServes)
{
    BackupSchedule{"/safe"}.save("archive");
    const QString group = QSettings().childGroups().filter("backups-").at(0);
    const BackupKey key{QByteArray(16, 's'), QByteArray(32, 'k')};
    QSettings().remove(group + "/encrypted");
    QSettings().setValue(group + "/salt", key.salt);
    QSettings().setValue(group + "/key", key.key);
    restart();
    EXPECT_FALSE(settingsFile().contains("kkkk"));
    EXPECT_EQ(BackupSchedule::of("archive").key.value().key, key.key);
    EXPECT_EQ(BackupSchedule::of("archive").key.value().salt, key.salt);
    QDir(dataFolder()).removeRecursively();
    EXPECT_TRUE(BackupSchedule::of("archive").key) << "a lost key must not turn the encryption off";
}
