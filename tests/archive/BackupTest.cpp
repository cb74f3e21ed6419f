#include "core/archive/Schema.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/demo/Demo.h"
#include "core/formats/Readers.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;

namespace {

class BackupTest : public ClinicFixture {
protected:
    void SetUp() override
    {
        addDemoPatients(clinic, {6, 2});
        addAccount("anna", {AccountRole::Physician});
        Clinic(signIn("anna")).sign(clinic.testsOf(clinic.patients().at(0).id).at(0).test.id, [](const CaseFile&) {
            return "%PDF";
        });
    }

    /// Every cell, read without the code that copies. The trail, its state and the list of copies go on past a backup.
    static QStringList contentOf(const QString& address)
    {
        Database database(address, Opening::Existing);
        QStringList rows;
        for (const QString& table : database.tables()) {
            for (const QSqlRecord& row : table == "audit" || table.startsWith("archive_")
                                             ? std::vector<QSqlRecord>()
                                             : database.run("SELECT * FROM " + table)) {
                rows << table;
                for (int i = 0; i < row.count(); ++i) {
                    rows.last() += '|' + (row.isNull(i) ? "null" : row.value(i).toByteArray().toHex());
                }
            }
        }
        rows.sort();
        return rows;
    }

    QString out = folder.filePath("out.backup");
};

using SqliteBackup = BackupTest;

TEST_F(SqliteBackup, ReadingABackupLeavesItAsItWas)
{
    Backups(clinic).write(out, {});
    const QByteArray bytes = readAll(out);
    EXPECT_EQ(pulmoCommand({"list", "tests", "--archive", out}).status +
                  pulmoCommand({"alerts", "--archive", out}).status,
              0);
    EXPECT_TRUE(readAll(out) == bytes);
}

TEST_F(SqliteBackup, ALostRowOrTableIsFoundAndStopsNoRestore)
{
    Database harm(path, Opening::Existing);
    harm.run("DELETE FROM tests WHERE id = ?", {take(curves({1})).test.id});
    EXPECT_THAT(Backups(clinic).write(out, {}).check.problems, testing::Contains(Says("gone with no erasure")));
    EXPECT_EQ(restoreArchive(folder.filePath("new.sqlite"), out, {}).check.tests, 12);
    Database(folder.filePath("new.sqlite"), Opening::Existing).run("DROP TABLE care_plans");
    EXPECT_THAT(restoreArchive(folder.filePath("new.sqlite"), out, {}).keptAs, Says(".damaged-"));
}

} // namespace

TEST_F(BackupTest, ARestoredBackupEqualsTheOriginalAndWhatWasThereIsKept)
{
    const QStringList original = contentOf(path);
    const qint64 entries = clinic.check().state.auditNumber;
    EXPECT_EQ(Backups(clinic).write(out, {}).check.tests, 12);
    addPatient();
    const QStringList later = contentOf(path);

    const RestoreResult result = restoreArchive(path, out, {});
    EXPECT_TRUE(contentOf(path) == original);
    EXPECT_TRUE(contentOf(result.keptAs) == later);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
    EXPECT_EQ(clinic.check().state.auditNumber, entries + 1);
    EXPECT_EQ(Clinic(signIn("anna")).patientCount(), 6);

    EXPECT_EQ(restoreArchive(folder.filePath("new.sqlite"), out, {}).keptAs, "");
    EXPECT_TRUE(contentOf(folder.filePath("new.sqlite")) == original);
}

TEST_F(BackupTest, AnEncryptedOneHidesItsContentAndNeedsItsPassphrase)
{
    const QStringList original = contentOf(path);
    Backups(clinic).write(out, BackupKey::fresh("zażółć gęślą jaźń"));
    const QByteArray bytes = readAll(out);
    EXPECT_FALSE(bytes.contains("Abbott") || bytes.contains("SQLite"));
    const QString target = folder.filePath("new.sqlite");
    EXPECT_THAT(errorOf([&] { restoreArchive(target, out, "another passphrase"); }), HasSubstr("passphrase is wrong"));
    for (const QByteArray& harmed : {bytes.chopped(1), bytes.left(60), QByteArray(bytes).replace(5000, 2, "xy")}) {
        EXPECT_THAT(
            errorOf([&] { restoreArchive(target, writeFile(folder.filePath("harmed"), harmed), "zażółć gęślą jaźń"); }),
            HasSubstr("damaged"));
    }
    EXPECT_FALSE(QFile::exists(target));
    restoreArchive(target, out, QString("zażółć gęślą jaźń").normalized(QString::NormalizationForm_D));
    EXPECT_TRUE(contentOf(target) == original);
}

TEST_F(BackupTest, ABackupThatWasChangedIsRefusedAndNoneIsOverwritten)
{
    Backups(clinic).write(out, {});
    const QByteArray bytes = readAll(out);
    EXPECT_THAT(errorOf([&] { Backups(clinic).write(out, {}); }), HasSubstr("was not overwritten"));
    EXPECT_THAT(
        errorOf([&] { Backups(clinic).write(folder.filePath("stopped"), {}, [](int done, int) { return done < 5; }); }),
        HasSubstr("Stopped"));
    EXPECT_FALSE(QFile::exists(folder.filePath("stopped")));
    addPatient();
    for (const QByteArray& harmed : {QByteArray(bytes).replace("Asthma", "Asthmo"), bytes.left(bytes.size() / 2),
                                     QByteArray("text"), QByteArray("")}) {
        EXPECT_THAT(errorOf([&] { restoreArchive(path, writeFile(folder.filePath("harmed"), harmed), {}); }),
                    HasSubstr("left as it is"));
    }
    EXPECT_EQ(clinic.patientCount(), 7);
}

TEST_F(SqliteBackup, AFolderKeepsTheNewestOfThisArchiveOnly)
{
    QDir(folder.path()).mkdir("backups");
    const QString within = folder.filePath("backups");
    const QString foreign = writeFile(within + "/pulmodesk-000000-20200101-000000-000.backup", "x");
    Backups backups(clinic);
    EXPECT_FALSE(backups.last().isValid());
    const QStringList made{backups.write(within, {}).path, backups.write(within, {}).path,
                           backups.write(within, {}).path};
    EXPECT_EQ(backups.prune(made[2], 2), 1);
    EXPECT_TRUE(!QFile::exists(made[0]) && QFile::exists(made[1]) && QFile::exists(made[2]) && QFile::exists(foreign));
    EXPECT_TRUE(backups.last().isValid());
}

TEST_F(SqliteBackup, ADamagedArchiveIsReportedLeftUntouchedAndKeptByARestore)
{
    Backups(clinic).write(out, {});
    const QByteArray sound = readAll(out);
    const qsizetype page = sound.indexOf("Abbott") / 4096 * 4096;
    for (const QByteArray& bytes : {QByteArray(sound).replace(page, 600, QByteArray(600, 'x')),
                                    sound.left(sound.size() / 3), QByteArray(sound).replace(0, 6, "Broken")}) {
        const QTemporaryDir place;
        const QString damaged = writeFile(place.filePath("a.sqlite"), bytes);
        for (const QStringList& command : {QStringList{"archive", "check"},
                                           {"demo", "--patients", "1"},
                                           {"archive", "backup", place.filePath("b")}}) {
            const Finished refused = pulmoCommand(command + QStringList{"--archive", damaged});
            EXPECT_EQ(refused.status, 1);
            EXPECT_THAT(refused.err, Says("is damaged"));
        }
        EXPECT_THROW(Authenticator(damaged, Opening::Existing), DamagedArchive);
        EXPECT_TRUE(readAll(damaged) == bytes);
        EXPECT_TRUE(readAll(restoreArchive(damaged, out, {}).keptAs) == bytes);
        EXPECT_EQ(Clinic(damaged, Opening::Existing).check().tests, 12);
    }
}

TEST_F(SqliteBackup, AConnectionWhoseFileWasReplacedStoresNothing)
{
    isHarmedOnPurpose = true;
    ASSERT_TRUE(QFile::rename(path, path + ".aside"));
    EXPECT_THAT(errorOf([&] { addPatient(); }), HasSubstr("replaced or moved"));
    EXPECT_THAT(clinic.archiveTrouble(), Says("replaced or moved"));
}

TEST_F(SqliteBackup, NoReaderOpensTheOpenArchiveAndDropsItsLocks)
{
    for (const QString& file : {path, path + "-shm"}) {
        EXPECT_THAT(errorOf([&] { loadFile(file); }), HasSubstr("open archive"));
    }
}

TEST_F(SqliteBackup, NothingIsCommittedAfterTheEngineRolledBackByItself)
{
    Database database(path, Opening::Existing);
    {
        const Transaction outer(database);
        {
            const Transaction inner(database);
            database.run("ROLLBACK"); // As SQLite does on a full disk.
        }
        EXPECT_THAT(errorOf([&] {
                        database.insert("taken_files", {{"mark", "x"}});
                    }),
                    HasSubstr("none of it was stored"));
    }
    EXPECT_EQ(database.scalar("SELECT COUNT(*) FROM taken_files"), 0);
}
