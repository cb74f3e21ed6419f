#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"

#include <QFileInfo>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class LogInUse : public ClinicFixture {
protected:
    /// As Qt's file dialog does, to learn a file's type.
    void peekAtFiles() const
    {
        for (const char* ending : {"", "-wal", "-shm"}) {
            EXPECT_TRUE(QFile(path + ending).open(QIODevice::ReadOnly));
        }
    }

    auto listElsewhere() const { return run(PULMO_BIN_DIR "/pulmo", {"list", "patients", "--archive", path}); }
};

} // namespace

TEST_F(LogInUse, OutlastsAFileDialogAndAnotherProgram)
{
    {
        const Clinic worker(path, Opening::Again);
    }
    peekAtFiles();
    ASSERT_EQ(listElsewhere().status, 0);
    ASSERT_TRUE(QFileInfo::exists(path + "-wal"));
    ASSERT_TRUE(QFileInfo::exists(path + "-shm"));

    addPatient();
    const auto typed = run(PULMO_BIN_DIR "/pulmo", {"enter", "--archive", path, "--patient", "100", "--date",
                                                    "2024-03-15", "--kind", "feno", "feno_ppb=38"});
    ASSERT_EQ(typed.status, 0);
    EXPECT_EQ(clinic.testsOf(clinic.patients().at(0).id).size(), 1U);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(LogInUse, IsTidiedAwayByTheLastConnection)
{
    const QString other = folder.filePath("other.sqlite");
    {
        const Clinic first(other, Opening::CreateIfMissing);
        const Clinic second(other, Opening::Again);
        EXPECT_TRUE(QFileInfo::exists(other + "-wal"));
    }
    EXPECT_FALSE(QFileInfo::exists(other + "-wal"));
    EXPECT_FALSE(QFileInfo::exists(other + "-shm"));
}
