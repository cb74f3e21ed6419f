#include "core/occlusion/Closures.h"
#include "core/occlusion/Occlusion.h"
#include "core/occlusion/live/ResistorCheck.h"
#include "core/signal/Series.h"
#include "devices/station/StationDriver.h"
#include "tests/firmware/EmulatedBoard.h"
#include "tests/support/Occlusions.h"

#include <QCoreApplication>

using namespace pulmo;
using namespace pulmo::station;
using namespace pulmo::test;

namespace {

/// The cable between the driver and the board. At the wrong rate, nothing that it carries makes sense.
class BoardCable final : public ByteStream {
public:
    explicit BoardCable(EmulatedBoard& board) : m_board(board)
    {
        m_board.onSent = [this](const QByteArray& bytes) {
            if (reachesHost) {
                onBytes(carried(bytes));
            }
        };
    }

    void open() override
    {
        ++openings;
        onOpened();
    }
    void close() override {}
    void switchBaudRate(int rate) override { hostRate = rate; }
    void write(const QByteArray& bytes) override
    {
        ++writes;
        if (reachesBoard) {
            m_board.receive(carried(bytes));
        }
    }

    bool reachesBoard = true;
    bool reachesHost = true;
    int hostRate = otherBaudRate;
    int openings = 0;
    int writes = 0;

private:
    QByteArray carried(const QByteArray& bytes) const
    {
        return hostRate == m_board.baudRate() ? bytes : QByteArray(bytes.size(), '\xf8');
    }

    EmulatedBoard& m_board;
};

/// The real driver on the real firmware. No event loop runs unless a test says so, so the wall clock plays no part.
class Board : public testing::Test {
protected:
    void connect(int intervalUs)
    {
        board.run(0.51);
        auto stream = std::make_unique<BoardCable>(board);
        cable = stream.get();
        driver = std::make_unique<Driver>(std::move(stream), intervalUs);
        driver->onFinished = [this](pulmo::Test test) { finished = std::move(test); };
        board.run(0.03);
        ASSERT_EQ(driver->status().link, LinkState::Streaming);
    }

    void zeroSensors()
    {
        board.setPlan({.attachment = Attachment::Nobody});
        driver->onMeasured = [this](const MouthSignals& raw) {
            driver->setCalibration(calibrate({}, CalibrationStep::Zero, 0, raw).calibration);
        };
        ASSERT_TRUE(driver->measure(0.3));
        board.run(0.7);
        board.setPlan(child);
    }

    /// Returns 30 ms into the first closure.
    void shutValve(int closureMs, int count)
    {
        connect(500);
        ASSERT_TRUE(driver->start({.trigger = TriggerMode::Manual, .closureMs = closureMs, .count = count}));
        board.run(0.11);
        ASSERT_TRUE(driver->closeNow());
        board.run(0.03);
        ASSERT_TRUE(board.isValveShut());
    }

    /// From now until the valve is open for good.
    double secondsUntilOpen(double watchedS)
    {
        const double fromS = board.nowS();
        board.run(watchedS);
        return board.closuresS().back().high - fromS;
    }

    MouthSignals record(const OcclusionSettings& settings)
    {
        EXPECT_TRUE(driver->start(settings));
        while (!finished && board.nowS() < 20) {
            board.run(0.1);
        }
        return finished.value_or(pulmo::Test()).trials.at(0).mouth();
    }

    const SubjectPlan child{.anatomy = {childHeightCm}};
    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    EmulatedBoard board{child};
    std::optional<pulmo::Test> finished;
    BoardCable* cable = nullptr;
    std::unique_ptr<Driver> driver;
};

double medianRintA(const MouthSignals& mouth)
{
    std::vector<double> values;
    for (const Occlusion& occlusion : analyseOcclusions(mouth, {childHeightCm})) {
        EXPECT_THAT(occlusion.rejections, testing::IsEmpty());
        values.push_back(occlusion.valueOf(Quantity::RintA).value_or(0));
    }
    return middleOf(values);
}

} // namespace

TEST_F(Board, HoldsTwoKilohertzAndGivesTheSimulatorsRint)
{
    connect(500);
    zeroSensors();
    const double fromS = board.nowS();
    const qint64 samplesBefore = driver->status().samples;
    const OcclusionSettings settings{.firstBreath = 1, .breaths = 3};
    const MouthSignals mouth = record(settings);

    EXPECT_EQ(board.baudRate(), 500'000);
    EXPECT_NEAR(static_cast<double>(driver->status().samples - samplesBefore), 2000 * (board.nowS() - fromS), 10);
    EXPECT_EQ(driver->status().lostSamples, 0);
    EXPECT_FALSE(finished.value_or(pulmo::Test()).simulated);
    ASSERT_EQ(board.closuresS().size(), 3U);
    for (const Range& closure : board.closuresS()) {
        EXPECT_NEAR(closure.high - closure.low, 0.100, 0.0005);
    }
    const double error = errorAgainst(medianRintA(mouth), medianRintA(simulateExperiment(child, settings)));
    std::printf("Rint A differs from the simulator's by %.2f %%\n", 100 * error);
    EXPECT_LT(error, 0.03);
}

TEST_F(Board, AveragesItsReadingsForALongerSampleTime)
{
    connect(2000);
    zeroSensors();
    const OcclusionSettings settings{.intervalUs = 2000, .firstBreath = 1};
    const MouthSignals mouth = record(settings);
    EXPECT_NEAR(board.closuresS().at(0).high - board.closuresS().at(0).low, 0.100, 0.0005);
    EXPECT_EQ(findClosures(mouth).at(0).size(), 50U);
    EXPECT_LT(errorAgainst(medianRintA(mouth), medianRintA(simulateExperiment(child, settings))), 0.03);
}

TEST_F(Board, IsFoundAtItsOwnRateAfterALongReset)
{
    auto stream = std::make_unique<BoardCable>(board);
    cable = stream.get();
    cable->hostRate = baudRate;
    cable->reachesBoard = false;
    driver = std::make_unique<Driver>(std::move(stream), 500);
    // The link counts time in ticks of 0.2 s, and sends something at each. The board is held in its boot loader for
    // the first 2.4 s.
    for (int tick = 1; tick <= 24 && driver->status().link != LinkState::Streaming; ++tick) {
        for (const int before = cable->writes; cable->writes == before;) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        if (tick >= 12) {
            cable->reachesBoard = true;
            board.run(0.2);
        }
    }
    EXPECT_EQ(driver->status().link, LinkState::Streaming);
    EXPECT_EQ(cable->hostRate, 500'000);
    EXPECT_EQ(cable->openings, 1) << "each would reset the board again";
}

TEST_F(Board, PassesTheResistorCheckWithItsChannelsInStep)
{
    connect(500);
    board.setPlan({.attachment = Attachment::Resistor, .closingLagS = 0.021, .openingLagS = 0.046});
    std::optional<ResistorResult> result;
    driver->onMeasured = [&](const MouthSignals& raw) { result = checkResistor({}, simulatedResistor, raw).result; };
    ASSERT_TRUE(driver->measureOnResistor());
    board.run(4.4);
    ASSERT_TRUE(result);
    const ResistorResult found = result.value_or(ResistorResult());
    EXPECT_TRUE(found.hasPassed());
    EXPECT_NEAR(found.measured, simulatedResistor, 0.02);
    EXPECT_NEAR(found.timing.skewS, 0, 0.0001);
    // The valve's travel of 8 ms stops the flow near its end, and lets it go near its start.
    EXPECT_NEAR(found.timing.closingLagS, 0.021 + 0.007, 0.0015);
    EXPECT_NEAR(found.timing.openingLagS, 0.046 + 0.002, 0.0015);
}

TEST_F(Board, OpensOnTimeWithNoWordFromTheHost)
{
    shutValve(180, 1);
    cable->reachesBoard = false;
    board.run(0.3);
    ASSERT_EQ(board.closuresS().size(), 1U);
    EXPECT_NEAR(board.closuresS()[0].high - board.closuresS()[0].low, 0.180, 0.0005);
}

TEST_F(Board, DropsATrainWhenTheLinkToItDies)
{
    shutValve(100, 6);
    cable->reachesBoard = false;
    EXPECT_LT(secondsUntilOpen(1.1), 0.5);
    EXPECT_EQ(board.closuresS().size(), 3U);
}

TEST_F(Board, DropsATrainWhenTheLinkFromItDies)
{
    shutValve(100, 6);
    cable->reachesHost = false;
    EXPECT_LT(secondsUntilOpen(1.1), 0.5);
    EXPECT_EQ(board.closuresS().size(), 3U);
}

TEST_F(Board, OpensOnACommandThatItDoesNotKnow)
{
    shutValve(100, 6);
    board.receive(framed("\x7e"));
    EXPECT_LT(secondsUntilOpen(0.3), 0.002);
}

TEST_F(Board, OpensOnACommandBeyondTheLimits)
{
    shutValve(100, 6);
    board.receive(encode(Start{700}));
    EXPECT_LT(secondsUntilOpen(0.3), 0.002);
}

TEST_F(Board, ItsWatchdogOpensTheValveWhenTheProgramHangs)
{
    shutValve(180, 1);
    board.hang();
    const double openS = secondsUntilOpen(0.2);
    EXPECT_TRUE(Range({0.010, 0.020}).contains(openS)) << openS;
}

TEST_F(Board, ItsWatchdogOpensTheValveWhenTheSamplingStops)
{
    shutValve(180, 1);
    board.stopTimer();
    const double openS = secondsUntilOpen(0.2);
    EXPECT_TRUE(Range({0.010, 0.020}).contains(openS)) << openS;
}

TEST_F(Board, AResetOpensTheValveAndTheRestStillHolds)
{
    shutValve(180, 1);
    board.reset();
    EXPECT_FALSE(board.isValveShut());
    const qint64 samples = driver->status().samples;
    for (int turn = 0; turn < 49; ++turn) {
        board.receive(encode(Start{500}));
        board.run(0.01);
    }
    EXPECT_EQ(driver->status().samples, samples);
    board.run(0.02);
    board.receive(encode(Start{500}));
    board.run(0.02);
    EXPECT_GT(driver->status().lostSamples, 0) << "the host sees a new stream";
    EXPECT_EQ(board.closuresS().size(), 1U);
}

TEST_F(Board, LosesNoSampleWhileItsPortIsFullOfNoise)
{
    shutValve(180, 1);
    std::mt19937 random(1);
    QByteArray noise(10'000, 0);
    std::ranges::generate(noise, [&] { return static_cast<char>(random()); });
    board.receive(noise);
    board.run(0.3);
    EXPECT_NEAR(board.closuresS().at(0).high - board.closuresS().at(0).low, 0.180, 0.0005);
    EXPECT_EQ(driver->status().lostSamples, 0);
}
