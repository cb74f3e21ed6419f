#include "core/archive/Copy.h"
#include "core/archive/Schema.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QDirIterator>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// The released archive, with enough further patients that each step of its upgrade lasts.
class Upgrade : public ClinicFixture {
protected:
    void SetUp() override
    {
        if (server) {
            Database(path, Opening::Again).run("CREATE DATABASE released");
        }
        Database source(
            writeFile(folder.filePath("pinned"), readAll(PULMO_SOURCE_DIR "/tests/contract/format-8/archive.sqlite")),
            Opening::Existing);
        Database database(released, Opening::CreateIfMissing);
        copyArchive(source, database);
        database.run("WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 6000) "
                     "INSERT INTO patients (id, family_name, given_name, diagnosis, simulated, search_key) "
                     "SELECT 'added-' || n, 'Added', '', '', 0, 'added' FROM numbers");
        digest = digestOf(database);
        patients = database.scalar("SELECT COUNT(*) FROM patients").toInt();
        tests = database.scalar("SELECT COUNT(*) FROM tests").toInt();
    }

    void expectAsReleased() const
    {
        Database database(released, Opening::Existing);
        ASSERT_EQ(schemaVersionOf(database), 8);
        EXPECT_EQ(digestOf(database), digest);
    }

    void expectUpgradedWhole() const
    {
        EXPECT_FALSE(needsUpgrade(released));
        const ArchiveCheck check = Clinic(released, Opening::Existing).check();
        EXPECT_THAT(check.problems, testing::IsEmpty());
        EXPECT_EQ(check.patients, patients);
        EXPECT_EQ(check.tests, tests);
    }

    QStringList filesNamed(const QString& pattern) const
    {
        QStringList files;
        for (QDirIterator found(folder.path(), {pattern}, QDir::Files, QDirIterator::Subdirectories);
             found.hasNext();) {
            files << found.next();
        }
        return files;
    }

    QString released = server ? path.section('/', 0, -2) + "/released" : folder.filePath("released.sqlite");
    QString digest;
    int patients = 0;
    int tests = 0;
};

} // namespace

TEST_F(Upgrade, AKillDuringTheBackupOrTheMigrationLeavesTheReleasedArchiveWhole)
{
    // The copy is written up to 45 % and read back up to 65 %. The rest is the migration's one transaction.
    for (const char* point : {": 10 %", ": 50 %", ": 70 %"}) {
        SCOPED_TRACE(point);
        QProcess program;
        program.setProcessChannelMode(QProcess::MergedChannels);
        program.start(PULMO_BIN_DIR "/pulmo", {"list", "patients", "--archive", released});
        QByteArray said;
        while (!said.contains(point) && program.waitForReadyRead(120'000)) {
            said += program.readAll();
        }
        program.kill();
        program.waitForFinished();
        ASSERT_TRUE(said.contains(point)) << said.toStdString();
        if (needsUpgrade(released)) {
            expectAsReleased();
        } else {
            expectUpgradedWhole(); // A busy computer may let it finish before the kill arrives.
            break;
        }
    }
    Clinic(released, Opening::Existing).settings();
    expectUpgradedWhole();
    EXPECT_THAT(filesNamed("*unfinished*"), testing::IsEmpty());
    const QStringList backups = filesNamed("*.backup");
    EXPECT_FALSE(backups.isEmpty());
    for (const QString& file : backups) {
        Database backup(file, Opening::Existing);
        EXPECT_EQ(sealOf(backup), digest);
    }
}

TEST_F(Upgrade, ShowsSteadyProgressAndCanBeStopped)
{
    for (const int stopAt : {200, 900}) {
        EXPECT_THAT(errorOf([&] { upgradeArchive(released, [&](int done, int /*total*/) { return done < stopAt; }); }),
                    testing::HasSubstr("The upgrade was stopped"));
        expectAsReleased();
    }
    int reached = 0;
    upgradeArchive(released, [&](int done, int total) {
        EXPECT_EQ(total, 1000);
        EXPECT_GE(done, reached);
        EXPECT_LE(done, reached + 50);
        reached = done;
        return true;
    });
    EXPECT_GT(reached, 950);
    expectUpgradedWhole();
}
