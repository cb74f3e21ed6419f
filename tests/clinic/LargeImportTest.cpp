#include "core/clinic/importing/ImportBatch.h"
#include "tests/clinic/SourceFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class LargeImport : public SourceFixture {
protected:
    void expectItsCurvesStored()
    {
        const std::vector<TestEntry> tests = liveTests();
        ASSERT_EQ(tests.size(), 1U);
        const pulmo::Test test = stored(tests.front().test.id);
        ASSERT_EQ(test.trials.size(), 3U);
        EXPECT_EQ(test.trials[2].as<Recording>().samples, textbookBlow(0.98).samples);
    }

    /// Large enough to be read a test at a time.
    const QString file = writeFile(folder.filePath("large.xml"), NddExport().xml().toUtf8() + QByteArray(5 << 20, ' '));
};

} // namespace

TEST_F(LargeImport, TheWindowsBatchStoresTheCurvesThatItLeftInTheFile)
{
    BatchFile batch = BatchFile::at(file);
    batch.read();
    ASSERT_TRUE(batch.contents.loadCurves);
    importBatch(clinic, {batch}, {}, BatchMode::Store, {});
    expectItsCurvesStored();
}

TEST_F(LargeImport, SoDoesTheCommand)
{
    EXPECT_EQ(pulmoCommand({"import", file, "--archive", path}).status, 0);
    expectItsCurvesStored();
    EXPECT_EQ(take(NddExport().read()).action, ImportAction::AlreadyStored);
}
