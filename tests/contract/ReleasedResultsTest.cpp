// format-8-results is never changed. Release 24f414f made its archive from the three files beside it.
#include "core/clinic/backup/Backups.h"
#include "core/records/Json.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class ReleasedResults : public ClinicFixture {
protected:
    static QString pinned(const QString& name) { return PULMO_SOURCE_DIR "/tests/contract/format-8-results/" + name; }

    QString opened() const
    {
        QString copy = writeFile(folder.filePath("released.sqlite"), readAll(pinned("archive.sqlite")));
        if (server) {
            restoreArchive(path, copy, {});
            return path;
        }
        return copy;
    }
};

} // namespace

TEST_F(ReleasedResults, TrialsWithoutCurvesOpenWhole)
{
    Clinic released(opened(), Opening::Existing);
    EXPECT_EQ(released.check().problems.join(' '), "");
    const std::vector<TestEntry> tests = released.testsOf(released.findPatients("7").at(0).id);
    ASSERT_EQ(tests.size(), 3U);
    EXPECT_EQ(tests[0].summary.stages.pre.best[Index::Fev1], 2.55);
    EXPECT_EQ(tests[1].summary.stages.pre.best[Index::Fev1], 2.61);
    const pulmo::Test test = released.open(tests[2].test.id).review.test;
    ASSERT_EQ(test.trials.size(), 2U);
    EXPECT_FALSE(test.hasCurves());
    EXPECT_EQ(test.trials[1].device.values[Index::Fvc], 3.35);
}

TEST_F(ReleasedResults, ARepeatedFileOrMessageIsNotStoredTwice)
{
    Clinic released(opened(), Opening::Existing);
    for (const char* name : {"no-curves.xml", "result.hl7", "result.gdt"}) {
        EXPECT_EQ(Importer(released, {}).take(readTestFile(pinned(name)).tests.at(0)).action,
                  ImportAction::AlreadyStored)
            << name;
    }
}

TEST(HashedValues, KeepTheirTwentyFourKeys)
{
    EXPECT_EQ(toHashedJson({}).size(), 24);
}
