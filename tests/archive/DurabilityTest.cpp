#include "core/clinic/backup/Backups.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QThread>

#include <random>
#include <thread>

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;

namespace {

class Durability : public ClinicFixture {
protected:
    QStringList importArguments(int files)
    {
        QStringList arguments{"import", "--archive", path, "--patient", "100"};
        while (files-- > 0) {
            arguments << writeFile(folder.filePath(QString("%1.csv").arg(files)),
                                   csvOf(textbookBlow(0.5 + 0.0004 * ++m_made)));
        }
        return arguments;
    }

    void noteAcknowledged(const QString& output)
    {
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(Test ([0-9a-f-]{36})\n)").globalMatch(output)) {
            acknowledged << match.captured(1);
        }
    }

    void expectAllThere()
    {
        QSet<QString> stored;
        for (const TestEntry& entry : clinic.testsOf(clinic.patients().at(0).id)) {
            stored << entry.test.id;
        }
        EXPECT_TRUE(stored.contains(acknowledged));
        EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
    }

    QSet<QString> acknowledged;

private:
    int m_made = 0;
};

using FullDisk = Durability;

} // namespace

TEST_F(Durability, TwoHundredKillsDuringWritesLoseNothingAcknowledged)
{
    addPatient();
    std::mt19937 random(7);
    int cutShort = 0;
    for (int round = 0; cutShort < 200 && round < 600; ++round) {
        QProcess import;
        import.start(PULMO_BIN_DIR "/pulmo", importArguments(12));
        ASSERT_TRUE(import.waitForReadyRead(120'000)) << import.readAllStandardError().toStdString();
        QThread::usleep(random() % 8000);
        import.kill();
        import.waitForFinished();
        const qsizetype before = acknowledged.size();
        noteAcknowledged(import.readAllStandardOutput());
        cutShort += acknowledged.size() - before < 12 ? 1 : 0;
    }
    EXPECT_EQ(cutShort, 200);
    EXPECT_GE(acknowledged.size(), 200);
    expectAllThere();
}

TEST_F(Durability, WritersOnSeveralConnectionsKeepOneAuditChain)
{
    addPatient();
    std::vector<std::thread> writers;
    writers.reserve(3);
    for (int writer = 0; writer < 3; ++writer) {
        writers.emplace_back([this, writer] {
            Clinic own(path, Opening::Again);
            for (int i = 0; i < 10; ++i) {
                Importer(own, "100").take(curves({0.6 + 0.01 * (writer + i)}));
            }
        });
    }
    for (std::thread& writer : writers) {
        writer.join();
    }
    EXPECT_EQ(clinic.check().tests, 12) << "each curve once, whoever brought it";
    expectAllThere();
}

// A limit on the size of files fails writes at the same places as a full disk, and needs no rights.
TEST_F(FullDisk, RefusesWhatDoesNotFitAndKeepsTheRest)
{
    addPatient();
    const Finished full =
        run("bash", QStringList{"-c", R"(trap '' XFSZ; ulimit -f 900; exec "$@")", "-", PULMO_BIN_DIR "/pulmo"} +
                        importArguments(40));
    noteAcknowledged(full.out);
    EXPECT_EQ(full.status, 1);
    EXPECT_THAT(full.err, Says("What was stored before is unchanged"));
    EXPECT_THAT(acknowledged.size(), testing::AllOf(testing::Gt(0), testing::Lt(40)));
    EXPECT_EQ(clinic.check().tests, acknowledged.size());
    expectAllThere();
}

TEST(SharedArchive, AFileMovesThereWholeAndADroppedConnectionRecovers)
{
    const QTemporaryDir folder;
    const QString file = folder.filePath("a.sqlite");
    Postgres server;
    ASSERT_EQ(pulmoCommand({"demo", "--patients", "6", "--tests-each", "2", "--archive", file}).status, 0);
    const QByteArray tests = pulmoCommand({"list", "tests", "--json", "--archive", file}).out;
    const Finished moved = pulmoCommand({"archive", "move", server.url(), "--archive", file});
    ASSERT_EQ(moved.status, 0) << moved.err.toStdString();
    EXPECT_FALSE((moved.out + moved.err).contains("word")) << "the password was shown";
    EXPECT_EQ(pulmoCommand({"list", "tests", "--json", "--archive", server.url()}).out, tests);
    EXPECT_THAT(pulmoCommand({"demo", "--patients", "1", "--archive", file}).err,
                Says("has moved to postgresql://pulmo@127.0.0.1"));
    EXPECT_EQ(Clinic(file, Opening::Existing).patientCount(), 6);
    Clinic second(folder.filePath("b.sqlite"), Opening::CreateIfMissing);
    EXPECT_THAT(errorOf([&] { Backups(second).moveTo(server.url()); }), HasSubstr("holds an archive already"));

    Clinic clinic(server.url(), Opening::Existing);
    clinic.savePatient({.familyName = "Before"});
    server.crash();
    server.start();
    clinic.savePatient({.familyName = "Unnoticed"});
    server.crash();
    EXPECT_THAT(errorOf([&] { clinic.savePatient({.familyName = "Refused"}); }), HasSubstr("cannot be opened"));
    server.start();
    EXPECT_EQ(clinic.patientCount(), 8);

    Archive archive(server.url(), Opening::Existing);
    EXPECT_THAT(errorOf([&] {
                    Transaction transaction = archive.write();
                    archive.patients().save({.id = newId(), .familyName = "First half"});
                    server.crash();
                    server.start();
                    archive.patients().save({.id = newId(), .familyName = "Second half"});
                    transaction.commit();
                }),
                HasSubstr("nothing of this was stored"));
    EXPECT_EQ(archive.patients().count(), 8);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}
