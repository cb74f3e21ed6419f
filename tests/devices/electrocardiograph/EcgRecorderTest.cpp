#include "devices/electrocardiograph/EcgRecorder.h"
#include "core/ecg/Beats.h"
#include "core/records/notices/Notice.h"
#include "devices/electrocardiograph/EcgSimulator.h"
#include "tests/support/Fixtures.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class LiveEcg : public testing::Test {
protected:
    static bool comesTrue(const std::function<bool()>& condition)
    {
        for (const QDeadlineTimer deadline(60'000); !condition() && !deadline.hasExpired();) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return condition();
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    EcgSimulator simulator{{.heartRate = 80, .variability = 0}};
};

} // namespace

TEST_F(LiveEcg, EachColumnIsItsLeadAndADamagedLineIsAGap)
{
    EcgRecorder recorder(simulator.cable().port(), {.columns = QString("i ii iii - - - v1 v2 v3 v4 v5 v6").split(' ')});
    EXPECT_THROW(recorder.start(3), Error);
    ASSERT_TRUE(comesTrue([&] { return recorder.problem().isEmpty(); }));
    recorder.start(4);
    simulator.cable().write("12,3");
    ASSERT_TRUE(comesTrue([&] { return !recorder.recordedSeconds(); }));
    const pulmo::Test test = recorder.takeFinished().value();
    const Ecg& ecg = test.ecg();
    ASSERT_EQ(ecg.size(), 2000U);
    EXPECT_TRUE(test.simulated && ecg.find(Lead::AVR) == nullptr);
    EXPECT_THAT(inWords(test.notes), testing::Contains(Says("are gaps: 1")));
    EXPECT_NEAR(heartRate(findBeats(ecg), 500).value(), 80, 1);
    const std::size_t beat = findBeats(ecg).back();
    EXPECT_NEAR(ecg.find(Lead::I)->mv[beat] + ecg.find(Lead::III)->mv[beat], ecg.find(Lead::II)->mv[beat], 0.002);
    EXPECT_THAT(ecg.find(Lead::II)->mv[beat], testing::AllOf(testing::Gt(0.3), testing::Lt(3)));
}

TEST_F(LiveEcg, AWrongRateOrCountOfColumnsIsNamed)
{
    for (const auto& wrong : {std::pair{EcgDevice{.rateHz = 250}, "lines a second, not 250"},
                              {EcgDevice{.columns = {"I", "II"}}, "12 numbers, and 2 columns"}}) {
        const EcgRecorder recorder(simulator.cable().port(), wrong.first);
        EXPECT_TRUE(comesTrue([&] { return recorder.problem().contains(wrong.second); }))
            << recorder.problem().toStdString();
    }
    EXPECT_THROW(EcgRecorder(simulator.cable().port(), {.columns = {"I", "i"}}), Error);
}

TEST_F(LiveEcg, APulledCableKeepsWhatWasRecorded)
{
    EcgRecorder recorder(simulator.cable().port(), {});
    ASSERT_TRUE(comesTrue([&] { return recorder.problem().isEmpty(); }));
    recorder.start(300);
    ASSERT_TRUE(comesTrue([&] { return recorder.recordedSeconds() > 1.2; }));
    simulator.cable().close();
    ASSERT_TRUE(comesTrue([&] { return !recorder.recordedSeconds(); }));
    const pulmo::Test test = recorder.takeFinished().value();
    EXPECT_GT(test.ecg().seconds(), 1.2);
    EXPECT_THAT(inWords(test.notes), testing::Contains(Says("ends there")));
}
