#include "core/clinic/importing/ImportBatch.h"
#include "tests/clinic/SourceFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class BatchHeight : public SourceFixture {
protected:
    /// A curve that names `name`, imported for Anna Kowalska, whose record says 168 cm.
    pulmo::Test importCurveOf(const QByteArray& name, double givenCm)
    {
        const QString chosen = take(NddExport().read()).test.patientId;
        const QByteArray curve = "# Patient: " + name + '\n' + csvOf(textbookBlow(0.7));
        BatchFile file = BatchFile::at(writeFile(folder.filePath("curve.csv"), curve));
        file.read();
        const CurveDetails details{.patientId = chosen, .heightCm = givenCm};
        return stored(importBatch(clinic, {file}, details, BatchMode::Store, {}).at(0).outcome.value().test.id);
    }
};

} // namespace

TEST_F(BatchHeight, AnotherPersonsTestDoesNotTakeTheChosenPatientsHeight)
{
    const pulmo::Test test = importCurveOf("Brown, Tom", 168);
    EXPECT_EQ(test.patientId, "");
    EXPECT_EQ(test.body.heightCm, std::nullopt);
}

TEST_F(BatchHeight, AHeightThatWasTypedGoesToTheTrayWithIt)
{
    const pulmo::Test test = importCurveOf("Brown, Tom", 181);
    EXPECT_EQ(test.patientId, "");
    EXPECT_EQ(test.body.heightCm, 181);
}

TEST_F(BatchHeight, ThePatientsOwnTestHasIt)
{
    const pulmo::Test test = importCurveOf("Kowalska, Anna", 168);
    EXPECT_NE(test.patientId, "");
    EXPECT_EQ(test.body.heightCm, 168);
}
