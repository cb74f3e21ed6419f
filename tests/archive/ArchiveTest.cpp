#include "core/archive/Copy.h"
#include "core/archive/Schema.h"
#include "core/archive/tests/SampleCodec.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

using ArchiveTest = ClinicFixture;
using SqliteFile = ClinicFixture;

TEST_F(ArchiveTest, GivesBackEveryFieldAndEverySample)
{
    pulmo::Test test = NddExport().read();
    test.id = newId();
    test.patientId = addPatient().id;
    test.takenAt.offsetSeconds = -12600;
    test.reading = {"nhanes3", "ecsc1993", Rules::Ats2005};
    test.bronchodilator = {"Salbutamol", "400 µg", QTime(9, 40)};
    test.notes = {"one", "'); DROP TABLE tests; --"};
    test.simulated = test.withdrawn = test.atHome = test.reviewed = true;
    test.revision = 3;
    test.ageYears = 0.1 + 0.2;
    for (Trial& trial : test.trials) {
        trial.id = newId();
    }
    test.trials[0].override = {{Verdict::Usable, Verdict::Neither}, "leak"};
    test.trials[1].stage = Stage::Post;
    test.trials[1].payload =
        Recording{Signal::Volume, {0.1 + 0.2, 1.0 / 3, 5e-324}, 0.01, {7, 7.01, 7.03}, Ambient{21.5, 99.1, 0.4}, false};
    test.trials[2].payload = {};
    Archive(path, Opening::Existing).tests().save(test, {});
    EXPECT_TRUE(Archive(path, Opening::Existing).tests().load(test.id) == test);
}

TEST_F(SqliteFile, FilesAreOwnerOnly)
{
    addPatient();
    const QFileInfoList files = QDir(folder.path()).entryInfoList(QDir::Files);
    ASSERT_GE(files.size(), 2);
    for (const QFileInfo& file : files) {
        EXPECT_FALSE(file.permissions().testAnyFlags(QFile::ReadGroup | QFile::ReadOther))
            << file.fileName().toStdString();
    }
}

TEST_F(SqliteFile, ANewerArchiveOrAForeignFileIsRefusedUntouched)
{
    const QString newer = folder.filePath("newer");
    const QString foreign = folder.filePath("foreign");
    {
        Database database(newer, Opening::CreateIfMissing);
        prepareArchive(database);
        database.run("INSERT INTO pulmodesk_schema VALUES (999)");
        Database(foreign, Opening::CreateIfMissing).run("CREATE TABLE recipes (name TEXT)");
    }
    for (const auto& refusal : {std::pair{newer, "newer PulmoDesk"},
                                {foreign, "not a PulmoDesk archive"},
                                {writeFile(folder.filePath("text"), csvOf(textbookBlow())), "not a database"}}) {
        const QByteArray before = readAll(refusal.first);
        EXPECT_THAT(errorOf([&] { Archive(refusal.first, Opening::CreateIfMissing); }), HasSubstr(refusal.second));
        EXPECT_EQ(readAll(refusal.first), before);
    }
}

TEST_F(ArchiveTest, AMigrationRunsAfterABackupAndAllOrNothing)
{
    isHarmedOnPurpose = true;
    addPatient();
    Database database(path, Opening::Existing);
    std::vector<Migration> migrations = schemaMigrations();
    migrations.push_back({"ALTER TABLE patients ADD COLUMN not_yet TEXT", "NOT SQL"});
    EXPECT_THROW(prepareArchive(database, Opening::Existing, migrations), Error);
    EXPECT_THROW(database.run("SELECT not_yet FROM patients"), Error);

    migrations.back().removeLast();
    prepareArchive(database, Opening::Existing, migrations);
    EXPECT_EQ(database.run("SELECT not_yet FROM patients").size(), 1U);
    const QFileInfoList backups = QDir(server ? dataFolder() : folder.path()).entryInfoList({"*.backup"});
    ASSERT_FALSE(backups.isEmpty());
    EXPECT_EQ(Clinic(backups.last().filePath(), Opening::Existing).patients().at(0).givenName, "Łukasz");
}

TEST_F(SqliteFile, TheCheckFindsChangedDamagedAndLostTrials)
{
    const auto firstTrialOf = [&](double scale) { return take(curves({scale, scale + 0.01})).test.trials[0].id; };
    const QStringList trials{firstTrialOf(1), firstTrialOf(1.1), firstTrialOf(1.2), firstTrialOf(1.3)};
    EXPECT_TRUE(clinic.check().problems.isEmpty());
    EXPECT_EQ(clinic.check().trials, 8);

    Database database(path, Opening::Existing);
    database.run("UPDATE recordings SET samples = ? WHERE trial_id = ?",
                 {packSamples(textbookBlow(2).samples), trials[0]});
    database.run("UPDATE recordings SET samples = substr(samples, 1, 100) WHERE trial_id = ?", {trials[1]});
    database.run("DELETE FROM trials WHERE id = ?", {trials[2]});
    EXPECT_THAT(clinic.check().problems,
                testing::UnorderedElementsAre(Says("not as it was stored"), Says("not as it was stored"),
                                              Says("1 of its 2 trials"), Says("points to a missing row")));
}

TEST_F(ArchiveTest, CachedResultsOfAnotherAnalysisVersionAreRebuilt)
{
    take(curves({1}));
    Database database(path, Opening::Existing);
    database.run(R"(UPDATE summaries SET analysis_version = 0, summary = '{"pre": {"best": {"fvc_l": 9}}}')");
    EXPECT_NEAR(clinic.testsOf({}).at(0).summary.stages.pre.best[Index::Fvc].value(), textbook::fvcL, 0.001);
    EXPECT_EQ(database.scalar("SELECT analysis_version FROM summaries").toInt(), analysisVersion);
}

TEST_F(SqliteFile, AFailedImportLeavesNeitherPatientNorTest)
{
    Database(path, Opening::Existing)
        .run("CREATE TRIGGER full BEFORE INSERT ON trials WHEN NEW.position = 2 BEGIN SELECT RAISE(ABORT, 'disk "
             "full'); END");
    EXPECT_THAT(errorOf([&] { take(NddExport().read()); }), HasSubstr("disk full"));
    const ArchiveCheck check = clinic.check();
    EXPECT_EQ(check.patients + check.tests, 0);
    EXPECT_TRUE(check.problems.isEmpty());
}

TEST_F(SqliteFile, AnOlderFormatIsUpgradedWithItsPatients)
{
    const QString old = folder.filePath("old.sqlite");
    {
        Database database(old, Opening::CreateIfMissing);
        migrate(database, 1);
        database.run("INSERT INTO patients (id, family_name, given_name, diagnosis, simulated, search_key) VALUES "
                     "('a', 'Old', '', '', 0, 'old')");
    }
    Clinic upgraded(old, Opening::Existing);
    EXPECT_EQ(upgraded.savePatient(upgraded.patients().at(0)).familyName, "Old");
    EXPECT_TRUE(upgraded.check().problems.isEmpty());
    EXPECT_EQ(QDir(folder.path()).entryList({"old.sqlite.v1-*.backup"}).size(), 1);
}

TEST_F(ArchiveTest, TwoPeopleEditingOneRecordGetAConflict)
{
    Clinic other(path, Opening::Existing);
    Patient mine = addPatient();
    Patient theirs = mine;
    theirs.diagnosis = "Asthma";
    other.savePatient(theirs);
    mine.body.heightCm = 181;
    EXPECT_THROW(clinic.savePatient(mine), Conflict);
    EXPECT_EQ(clinic.patients().at(0).diagnosis, "Asthma");

    const pulmo::Test read = take(curves({1, 0.9}), "100").test;
    other.moveTrial(read, read.trials[0].id, Stage::Post);
    EXPECT_THROW(clinic.setWithdrawn(read, true, "late"), Conflict);
    EXPECT_FALSE(clinic.open(read.id).review.test.withdrawn);

    const Settings before = clinic.settings();
    other.saveSettings({.clinicName = "North"}, before);
    clinic.saveSettings({.paper = Paper::Letter}, before);
    EXPECT_THROW(clinic.saveSettings({.clinicName = "South"}, before), Conflict);
    EXPECT_TRUE(clinic.settings() == (Settings{.clinicName = "North", .paper = Paper::Letter}));
}
