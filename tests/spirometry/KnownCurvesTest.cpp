#include "core/records/Strings.h"
#include "core/spirometry/Breaths.h"
#include "core/spirometry/Grading.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

void expectMatch(const IndexValues& values, const Record& expected)
{
    const std::map<Index, double> tolerances{{Index::Fvc, 0.02},      {Index::Fev1, 0.02},    {Index::Fev6, 0.02},
                                             {Index::Bev, 0.02},      {Index::Fef2575, 0.03}, {Index::Pef, 0.06},
                                             {Index::Pif, 0.06},      {Index::Fef25, 0.06},   {Index::Fef50, 0.06},
                                             {Index::Fef75, 0.06},    {Index::Fet, 0.02},     {Index::TimeToPef, 0.01},
                                             {Index::RiseTime, 0.005}};
    int compared = 0;
    for (const auto& [index, tolerance] : tolerances) {
        if (const QString cell = expected[toQString(infoOf(index).column)]; !cell.isEmpty()) {
            EXPECT_NEAR(values[index].value(), cell.toDouble(), tolerance) << keyOf(index);
            ++compared;
        }
    }
    EXPECT_GE(compared, 2);
}

class KnownCurves : public testing::TestWithParam<const char*> {};

} // namespace

TEST_P(KnownCurves, MatchTheirPublishedValuesEitherWayUp)
{
    REQUIRE_SHARED()
    const QString folder = sharedPath("spirometry/") + '/' + GetParam() + '/';
    const std::vector<Record> cases = recordsOf(readAll(folder + "expected.csv"));
    ASSERT_FALSE(cases.empty());
    for (const Record& expected : cases) {
        SCOPED_TRACE(expected["file"].toStdString());
        Recording recording = readTestFile(folder + expected["file"]).tests.at(0).trials.at(0).as<Recording>();
        const IndexValues values = analyseBlow(recording).value().values;
        expectMatch(values, expected);
        if (expected.contains("vc_max_l")) {
            EXPECT_NEAR(std::max(values[Index::Fvc], values[Index::Fivc]).value(), expected["vc_max_l"].toDouble(),
                        0.02);
        }
        recording.invert();
        EXPECT_EQ(expirationDirection(recording), Direction::Negative);
    }
}

INSTANTIATE_TEST_SUITE_P(Shared, KnownCurves, testing::Values("ats24", "ats26", "iso26782", "full-loops", "ukb-demo"),
                         [](const auto& named) { return QString(named.param).remove('-').toStdString(); });

TEST(KnownNddExport, MatchesTheDeviceAndItsGradeA)
{
    REQUIRE_SHARED()
    const std::vector<Record> expected = recordsOf(readAll(sharedPath("spirometry/ndd-xml/expected.csv")));
    const pulmo::Test test = readTestFile(sharedPath("spirometry/ndd-xml/three_trials.xml")).tests.at(0);
    std::vector<Blow> blows;
    for (const Trial& trial : test.trials) {
        const Record& row = expected.at(blows.size());
        blows.push_back(analyseBlow(trial.as<Recording>()).value());
        expectMatch(blows.back().values, row);
        expectMatch(trial.device.values, row);
        EXPECT_NEAR(blows.back().timeZeroS, row["time_zero_s"].toDouble(), 0.01);
        EXPECT_EQ(trial.device.rank, row["rank"].toInt());
        EXPECT_FALSE(blows.back().plateau);
    }
    const StageResult result = gradeStage(std::vector<TrialInput>{{&blows.at(0)}, {&blows.at(1)}, {&blows.at(2)}}, {});
    EXPECT_EQ(result.fev1.grade, Grade::A);
    EXPECT_EQ(result.fvc.grade, Grade::A);
    // The device takes FET from its first-ranked trial; the standard takes it from the one with the largest FVC.
    Record best = expected.at(3);
    best["fet_s"] = expected.at(0)["fet_s"];
    expectMatch(result.best, best);
}

TEST(KnownNddExport, WithNoCurvesKeepsTheDevicesResults)
{
    REQUIRE_SHARED()
    const pulmo::Test test = readTestFile(sharedPath("spirometry/ndd-xml/no_curves.xml")).tests.at(0);
    EXPECT_EQ(test.kind, TestKind::ResultOnly);
    EXPECT_EQ(test.device.pre.grade, "D2");
    expectMatch(test.device.pre.values, recordsOf(readAll(sharedPath("spirometry/ndd-xml/expected.csv"))).back());
}
