#include "tests/clinic/SourceFixture.h"
#include "tests/support/SmallDisk.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class ImportOnAFullDisk : public testing::Test {
protected:
    static constexpr int testCount = 2000;

    void SetUp() override
    {
        REQUIRE_DISK(disk);
        Clinic(archive, Opening::CreateIfMissing)
            .savePatient({.familyName = "Reed", .birthDate = {1980, 2, 3}, .identifiers = {{"", "500"}}});
        disk.fill(200);
    }

    QString results() const
    {
        QString text;
        for (int i = 0; i < testCount; ++i) {
            text += Oru{.time = QDate(2010, 1, 1).addDays(i).toString("yyyyMMdd")}.text();
        }
        return writeFile(folder.filePath("results.hl7"), text.toUtf8());
    }

    int storedCount() const
    {
        disk.unfill();
        return Clinic(archive, Opening::Existing).check().tests;
    }

    QTemporaryDir folder;
    SmallDisk disk;
    QString archive = disk.file("archive.sqlite");
};

} // namespace

TEST_F(ImportOnAFullDisk, TheCommandStopsAndCountsWhatIsLeft)
{
    const QString file = results();
    const Finished finished = pulmoCommand({"import", file, file, "--json", "--archive", archive});
    const int left = testCount - storedCount();
    EXPECT_EQ(finished.status, 1);
    EXPECT_EQ(finished.err.count("No space left"), 1);
    EXPECT_TRUE(finished.err.contains(QString("Tests left: %1.").arg(left)));
    EXPECT_EQ(finished["tests_left"], left);
    EXPECT_EQ(finished["files_left"], 2);
}

TEST_F(ImportOnAFullDisk, ABatchGivesOneRefusal)
{
    BatchFile file = BatchFile::at(results());
    file.read();
    QStringList refusals;
    {
        Clinic clinic(archive, Opening::Existing);
        for (const BatchResult& result : importBatch(clinic, {file}, {}, BatchMode::Store, {})) {
            refusals << result.refusal;
        }
    }
    refusals.removeAll(QString());
    ASSERT_EQ(refusals.size(), 1);
    EXPECT_TRUE(refusals.front().contains(QString("Tests left: %1.").arg(testCount - storedCount())));
}

TEST_F(ImportOnAFullDisk, ADiarySaysHowManyRowsAreLeft)
{
    QByteArray diary = "Date,PEF (L/min)\n";
    for (int i = 0; i < testCount; ++i) {
        diary += QDate(2010, 1, 1).addDays(i).toString(Qt::ISODate).toUtf8() + ",400\n";
    }
    const Finished finished = pulmoCommand(
        {"import", writeFile(folder.filePath("diary.csv"), diary), "--patient", "500", "--archive", archive});
    EXPECT_EQ(finished.status, 1);
    EXPECT_EQ(finished.err.count("No space left"), 1);
    EXPECT_TRUE(finished.err.contains(QString("Rows left: %1.").arg(testCount - storedCount())));
}
