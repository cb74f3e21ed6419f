#include "core/clinic/Clinic.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class SyncCommand : public testing::Test {
protected:
    void startUnit(const QStringList& flags)
    {
        unit.start(PULMO_BIN_DIR "/pulmo",
                   QStringList{"simulate", "home-unit", "--link", port, "--state", state.path(), "--json"} + flags);
        ASSERT_TRUE(unit.waitForReadyRead(120'000));
    }

    QStringList filesOnUnit() const { return state.entryList({"test-*"}); }
    Finished stored(const QStringList& arguments) const
    {
        return pulmoCommand(arguments + QStringList{"--json", "--archive", archive});
    }

    QTemporaryDir folder;
    QString port = folder.filePath("port");
    QString archive = folder.filePath("a.sqlite");
    QDir state{folder.filePath("unit"), {}, QDir::Name, QDir::Files};
    QProcess unit;
};

} // namespace

TEST_F(SyncCommand, EveryTestArrivesOnceThoughEitherEndIsKilled)
{
    startUnit({"--tests", "200", "--corrupt", "0.0005"});
    QByteArrayList sent;
    for (const QString& name : filesOnUnit()) {
        sent << readAll(state.filePath(name));
    }
    ASSERT_EQ(sent.size(), 200);
    std::mt19937 random(5);
    const auto left = [&] { return QDir(state.path()).entryList({"test-*"}).size(); };
    for (int round = 0; round < 8; ++round) {
        const qsizetype before = left();
        QProcess sync;
        sync.start(PULMO_BIN_DIR "/pulmo", {"sync", "--port", port, "--archive", archive});
        // Some rounds end at any moment, and the others just as the unit starts to drop tests.
        EXPECT_TRUE(round % 4 < 2 || QTest::qWaitFor([&] { return left() < before || before == 0; }, 60'000));
        QTest::qWait(static_cast<int>(random() % (round % 4 < 2 ? 250 : 20)));
        if (round % 2 == 0) {
            unit.kill();
            unit.waitForFinished();
            startUnit({"--corrupt", "0.0005", "--seed", QString::number(round)});
        }
        sync.kill();
        sync.waitForFinished();
    }
    const Finished last = stored({"sync", "--port", port});
    ASSERT_EQ(last.status, 0) << last.err.toStdString();
    EXPECT_EQ(last["left_on_unit"], 0);
    EXPECT_EQ(left(), 0);

    Clinic clinic(archive, Opening::Existing);
    QByteArrayList arrived;
    for (const TestEntry& entry : clinic.testsOf({})) {
        arrived << clinic.open(entry.test.id).review.test.files.back().bytes;
    }
    EXPECT_TRUE(std::is_permutation(arrived.begin(), arrived.end(), sent.begin(), sent.end()));
    EXPECT_TRUE(clinic.check().problems.isEmpty());
}

TEST_F(SyncCommand, RegistersAUnitAndSendsItsPatients)
{
    EXPECT_EQ(stored({"sync", "--port", port}).status, 1);
    startUnit({"--tests", "10"});
    const Finished first = stored({"sync", "--port", port});
    EXPECT_EQ(first["registered"], true);
    EXPECT_EQ(first["unassigned"], 10);
    stored({"demo", "--patients", "1", "--tests-each", "0"});
    EXPECT_EQ(stored({"devices", "assign", first["serial"].toString(), "--patient", "DEMO-0001"}).status, 0);
    const Finished second = stored({"sync", "--port", port});
    EXPECT_EQ(second["configured"], true);
    EXPECT_EQ(second["stored"], 0);

    const std::vector<TestEntry> tests = Clinic(archive, Opening::Existing).testsOf({});
    const auto external =
        std::ranges::find_if(tests, [](const TestEntry& entry) { return entry.test.kind == TestKind::External; });
    ASSERT_NE(external, tests.end());
    const QString out = folder.filePath("out");
    EXPECT_THAT(stored({"export", "--test", external->test.id, "--format", "pdf", "--out", out}).err,
                Says("only be saved as a file"));
    stored({"export", "--test", external->test.id, "--format", "file", "--out", out});
    EXPECT_TRUE(readAll(out).contains("minute,spo2_percent"));
}
