#include "core/archive/WalLock.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QFileInfo>

#include <future>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class LogLock : public ClinicFixture {
protected:
    /// Asked of another program, util-linux's flock.
    bool isHeld() const { return run("flock", {"--nonblock", path + "-wal", "true"}).status != 0; }
};

} // namespace

TEST_F(LogLock, IsHeldFromAWritesBeginningToItsEnd)
{
    addPatient();
    Database database(path, Opening::Existing);
    {
        const Transaction reading(database, Transaction::Mode::Read);
        database.run("SELECT * FROM patients");
        EXPECT_FALSE(isHeld());
    }
    {
        Transaction writing(database);
        Transaction(database).commit();
        EXPECT_TRUE(isHeld());
        writing.commit();
        EXPECT_FALSE(isHeld());
    }
    database.each("INSERT INTO taken_files VALUES ('alone') RETURNING 1", {},
                  [&](const QSqlRecord& /*row*/) { EXPECT_TRUE(isHeld()); });
    {
        const Transaction abandoned(database);
    }
    EXPECT_FALSE(isHeld());
}

TEST_F(LogLock, IsTheSameThroughALink)
{
    addPatient();
    ASSERT_TRUE(QFile::link(path, folder.filePath("link")));
    Database linked(folder.filePath("link"), Opening::Existing);
    const Transaction writing(linked);
    EXPECT_TRUE(isHeld());
}

TEST_F(LogLock, AnotherProgramsCommitAndACheckpointWaitForIt)
{
    addPatient();
    const QString curve = writeFile(folder.filePath("blow.csv"), csvOf(textbookBlow()));
    const qint64 logSize = QFileInfo(path + "-wal").size();
    auto checkpointing = std::make_unique<WalLock>(path);
    auto importing = std::async(std::launch::async, [&] { return pulmoCommand({"import", "--archive", path, curve}); });
    auto truncating = std::async(std::launch::async, [&] { return Database(path, Opening::Again).truncateLog(); });
    EXPECT_EQ(importing.wait_for(std::chrono::seconds(2)), std::future_status::timeout);
    EXPECT_EQ(QFileInfo(path + "-wal").size(), logSize);
    checkpointing.reset();
    EXPECT_EQ(importing.get().status, 0);
    EXPECT_TRUE(truncating.get());
    EXPECT_EQ(clinic.unassignedCount(), 1);
}
