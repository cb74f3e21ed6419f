#include "devices/station/StationDriver.h"
#include "core/occlusion/Closures.h"
#include "core/occlusion/Occlusion.h"
#include "core/records/notices/Notice.h"
#include "devices/station/StationFirmware.h"
#include "devices/transport/PseudoTerminal.h"
#include "devices/transport/Traffic.h"
#include "tests/support/Occlusions.h"

#include <QDeadlineTimer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::station;
using namespace pulmo::test;

namespace {

/// Counts what passes through the host's end, so that a test knows when the cable is empty.
class CountedStream final : public ByteStream {
public:
    CountedStream(std::unique_ptr<ByteStream> stream, qint64& inFlight)
        : m_stream(std::move(stream)), m_inFlight(inFlight)
    {
        m_stream->onOpened = [this] { onOpened(); };
        m_stream->onFailed = [this](const QString& cause) { onFailed(cause); };
        m_stream->onBytes = [this](const QByteArray& bytes) {
            m_inFlight -= bytes.size();
            onBytes(bytes);
        };
    }

    void open() override { m_stream->open(); }
    void close() override { m_stream->close(); }
    void write(const QByteArray& bytes) override
    {
        m_inFlight += bytes.size();
        m_stream->write(bytes);
    }

private:
    std::unique_ptr<ByteStream> m_stream;
    qint64& m_inFlight;
};

/// The real driver and QSerialPort on a pseudo-terminal. The station samples only when the cable is empty, so that
/// no result depends on how busy the machine is.
class StationDriver : public testing::Test {
protected:
    StationDriver()
    {
        cable.onBytes = [this](const QByteArray& bytes) {
            inFlight -= bytes.size();
            send(firmware.receive(bytes));
        };
        heartbeat.start(5);
    }

    bool waitFor(const std::function<bool()>& condition) const
    {
        for (const QDeadlineTimer deadline(30'000); !condition() && !deadline.hasExpired();) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return condition();
    }

    void send(const QByteArray& bytes)
    {
        inFlight += isDelivering ? bytes.size() : 0;
        cable.write(isDelivering ? bytes : QByteArray());
    }

    void connectTo(std::unique_ptr<ByteStream> stream, int intervalUs)
    {
        driver = std::make_unique<Driver>(std::move(stream), intervalUs);
        driver->onFinished = [this](pulmo::Test test) { finished = std::move(test); };
    }

    void connect(int intervalUs, const QString& trafficFile = {})
    {
        std::unique_ptr<ByteStream> stream =
            std::make_unique<CountedStream>(streamTo(cable.port(), baudRate), inFlight);
        connectTo(trafficFile.isEmpty() ? std::move(stream) : withTrafficRecorded(std::move(stream), trafficFile),
                  intervalUs);
        ASSERT_TRUE(waitFor([this] { return firmware.intervalS().has_value(); }));
        run(0.1);
    }

    void run(double seconds)
    {
        for (auto left = std::lround(seconds / firmware.intervalS().value_or(1)); left > 0 && !finished; --left) {
            if (firmware.isValveClosed() && !wasClosed) {
                breaths.push_back(firmware.breath());
            }
            wasClosed = firmware.isValveClosed();
            const QByteArray block = firmware.sample();
            send(block);
            for (const QByteArray& message : tap.take(block)) {
                std::ranges::copy(std::get<Block>(decode(message).value_or(Hello())).samples,
                                  std::back_inserter(truth));
            }
            ASSERT_TRUE(!isDelivering || waitFor([this] { return inFlight == 0; }));
        }
    }

    /// After the cable was out: runs until the driver has found the station again.
    void reconnect()
    {
        inFlight = 0;
        isDelivering = true;
        bool hasAsked = false;
        const auto serve = cable.onBytes;
        cable.onBytes = [&](const QByteArray& bytes) {
            serve(bytes);
            hasAsked = hasAsked || bytes.contains(encode(Start{2000}));
        };
        ASSERT_TRUE(waitFor([&] { return hasAsked; }));
        cable.onBytes = serve;
    }

    MouthSignals recorded() const { return finished.value_or(pulmo::Test()).trials.at(0).mouth(); }
    RunSetup setup() const
    {
        return finished.value_or(pulmo::Test()).trials.at(0).as<pulmo::Run>().setup.value_or(RunSetup());
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    QTimer heartbeat;
    QTemporaryDir folder;
    Firmware firmware{{.anatomy = {childHeightCm}}};
    PseudoTerminal cable{folder.filePath("port")};
    qint64 inFlight = 0;
    bool isDelivering = true;
    bool wasClosed = false;
    FrameReader tap{longestMessage};
    std::vector<Block::Sample> truth;
    std::vector<int> breaths;
    std::optional<pulmo::Test> finished;
    std::unique_ptr<Driver> driver;
};

class EveryTrigger : public StationDriver, public testing::WithParamInterface<OcclusionSettings> {};

} // namespace

TEST_F(StationDriver, HandsARunOverInPartsThatAreNeverAQuarterOfASecondBehind)
{
    connect(2000);
    MouthSignals joined;
    std::size_t firings = 0;
    driver->onRecorded = [&](const pulmo::Test& part) {
        const MouthSignals& mouth = part.trials.at(0).mouth();
        EXPECT_LE(mouth.timeOf(mouth.size()), 0.25);
        for (std::size_t i = 0; i < mouth.size(); ++i) {
            joined.append(mouth.at(i));
        }
        firings = part.trials[0].as<pulmo::Run>().setup.value().firings.size();
    };
    ASSERT_TRUE(driver->start({.intervalUs = 2000, .firstBreath = 1}));
    run(20);
    MouthSignals whole = recorded();
    EXPECT_LT(whole.timeOf(whole.size() - joined.size()), 0.25);
    whole.pressure.resize(joined.size());
    whole.valve.resize(joined.size());
    EXPECT_EQ(joined.pressure, whole.pressure);
    EXPECT_EQ(joined.valve, whole.valve);
    EXPECT_EQ(firings, 1U);
}

TEST_P(EveryTrigger, ClosesInTheRightBreathAndPhaseForTheSetTime)
{
    const OcclusionSettings settings = GetParam();
    const double sign = settings.phase == BreathPhase::Expiration ? 1 : -1;
    connect(settings.intervalUs);
    run(1.7); // Into the child's first breath out, so that the run's breath 1 is the muscles' breath 2.
    ASSERT_TRUE(driver->start(settings));
    run(20);
    ASSERT_TRUE(finished);

    const MouthSignals mouth = recorded();
    const std::vector<SampleSpan> closures = findClosures(mouth);
    ASSERT_EQ(std::ssize(closures), settings.breaths * settings.count);
    for (std::size_t i = 0; i < closures.size(); ++i) {
        const int place = static_cast<int>(i) % settings.count;
        EXPECT_EQ(breaths[i - static_cast<std::size_t>(place)] - 1,
                  settings.firstBreath + static_cast<int>(i) / settings.count);
        EXPECT_NEAR(mouth.timeOf(closures[i].size()), settings.closureMs / 1000.0, mouth.intervalS);
        if (place > 0) {
            EXPECT_NEAR(mouth.timeOf(closures[i].first - closures[i - 1].end), settings.gapMs / 1000.0,
                        mouth.intervalS);
        }
    }
    const std::size_t first = closures.front().first;
    const double flow = sign * mouth.flow[first];
    std::size_t onset = first;
    for (; sign * mouth.flow[onset] > 0; --onset) {
        EXPECT_LT(sign * mouth.flow[onset], flow + 0.02) << "the peak is long past";
    }
    if (settings.trigger == TriggerMode::PeakFlow) {
        EXPECT_NEAR(flow, 0.25, 0.025);
    } else if (settings.trigger == TriggerMode::Flow) {
        EXPECT_NEAR(flow, settings.triggerFlow, 0.015);
    } else {
        EXPECT_NEAR(mouth.timeOf(first - onset), settings.triggerDelayMs / 1000.0, 0.02);
    }
    ASSERT_EQ(std::ssize(setup().firings), settings.breaths);
    for (const Firing& firing : setup().firings) {
        EXPECT_LE(firing.delayS, settings.trigger == TriggerMode::Time ? 0 : 0.005); // Within a block.
    }
    EXPECT_TRUE(mouth.gaps().empty());
    EXPECT_TRUE(finished.value_or(pulmo::Test()).simulated);
}

INSTANTIATE_TEST_SUITE_P(
    Station, EveryTrigger,
    testing::Values(
        OcclusionSettings{}, OcclusionSettings{.intervalUs = 2000, .firstBreath = 1, .breaths = 4},
        OcclusionSettings{.intervalUs = 7000, .phase = BreathPhase::Inspiration, .closureMs = 180, .firstBreath = 3},
        OcclusionSettings{.intervalUs = 1000,
                          .trigger = TriggerMode::Flow,
                          .triggerFlow = 0.15,
                          .closureMs = 50,
                          .count = 6,
                          .gapMs = 50},
        OcclusionSettings{
            .intervalUs = 3000, .phase = BreathPhase::Inspiration, .trigger = TriggerMode::Flow, .triggerFlow = 0.2},
        OcclusionSettings{.intervalUs = 10'000,
                          .trigger = TriggerMode::Time,
                          .triggerDelayMs = 450,
                          .closureMs = 75,
                          .count = 2,
                          .gapMs = 200},
        OcclusionSettings{.phase = BreathPhase::Inspiration,
                          .trigger = TriggerMode::Time,
                          .triggerDelayMs = 200,
                          .firstBreath = 1,
                          .breaths = 2}));

TEST_F(StationDriver, ClosesByHandAndStopsInTheMiddleOfAClosure)
{
    connect(2000);
    EXPECT_FALSE(driver->closeNow());
    ASSERT_TRUE(driver->start({.intervalUs = 2000, .trigger = TriggerMode::Manual, .closureMs = 180}));
    run(0.3);
    EXPECT_TRUE(driver->closeNow());
    run(0.3);
    EXPECT_FALSE(driver->closeNow());
    run(0.5);
    EXPECT_TRUE(driver->closeNow());
    run(0.04);
    EXPECT_TRUE(firmware.isValveClosed());
    driver->stop();
    ASSERT_TRUE(waitFor([this] { return inFlight == 0; }));
    EXPECT_FALSE(firmware.isValveClosed());
    ASSERT_EQ(findClosures(recorded()).size(), 2U);
    EXPECT_EQ(findClosures(recorded())[0].size(), 90U);
}

TEST_F(StationDriver, AClosureByHandTakesNothingFromASeries)
{
    connect(2000);
    ASSERT_TRUE(driver->start({.intervalUs = 2000, .firstBreath = 1, .breaths = 2}));
    run(0.5);
    ASSERT_TRUE(driver->closeNow());
    run(20);
    EXPECT_EQ(findClosures(recorded()).size(), 3U);
}

TEST_F(StationDriver, MarksDamagedAndLostBlocksAndKeepsEverySoundSampleInItsPlace)
{
    connect(500);
    const std::size_t start = truth.size();
    ASSERT_TRUE(driver->start({.firstBreath = 1, .breaths = 3}));
    cable.setDamage(0.001, 5);
    run(1);
    isDelivering = false;
    run(0.05);
    isDelivering = true;
    run(20);
    ASSERT_TRUE(finished);
    const MouthSignals mouth = recorded();
    EXPECT_GT(mouth.gaps().size(), 30U);
    EXPECT_FALSE(mouth.isWhole({2000, 2100}));
    std::size_t sound = 0;
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        if (!mouth.isLostAt(i)) {
            ++sound;
            ASSERT_EQ(mouth.flow[i], truth.at(start + i).flow * 2.5 / 2048) << i;
            ASSERT_EQ(mouth.pressure[i], truth.at(start + i).pressure * 2.5 / 2048) << i;
        }
    }
    EXPECT_GT(sound, mouth.size() * 9 / 10);
    EXPECT_EQ(breaths.size(), 3U);
    for (const Occlusion& occlusion : analyseOcclusions(mouth)) {
        EXPECT_TRUE(mouth.isWhole(occlusion.closure) || !occlusion.rint);
    }
}

TEST_F(StationDriver, GoesOnAfterTheCableWasOutAndAfterThePowerWasOff)
{
    connect(2000);
    ASSERT_TRUE(driver->start({.intervalUs = 2000, .trigger = TriggerMode::Manual, .count = 6, .gapMs = 200}));
    run(0.4);
    ASSERT_TRUE(driver->closeNow());
    run(0.2);
    cable.close();
    isDelivering = false;
    run(2);
    EXPECT_LE(breaths.size(), 3U) << "the station ends the train by itself";
    ASSERT_TRUE(waitFor([this] { return driver->status().problem.contains("cable is plugged in"); }));
    EXPECT_EQ(driver->status().link, LinkState::Searching);
    EXPECT_FALSE(driver->closeNow());
    cable.open();
    reconnect();
    run(0.4);
    EXPECT_EQ(driver->status().link, LinkState::Streaming);

    firmware = Firmware({});
    reconnect();
    run(0.4);
    driver->stop();
    const std::vector<SampleSpan> gaps = recorded().gaps();
    ASSERT_EQ(gaps.size(), 2U);
    EXPECT_EQ(gaps[0], (SampleSpan{300, 1300}));
    EXPECT_EQ(gaps[1].first, 1500U);
    EXPECT_EQ(recorded().size() - gaps[1].end, 200U);
}

TEST_F(StationDriver, NamesAPortThatIsSilentBusyOrNoPort)
{
    cable.onBytes = [this](const QByteArray&) { cable.write("$GPGGA,123519\r\n"); };
    const PseudoTerminal silent;
    const Driver wrong(streamTo(cable.port(), baudRate), 500);
    const Driver quiet(streamTo(silent.port(), baudRate), 500);
    EXPECT_THAT(Driver(streamTo(silent.port(), baudRate), 500).status().problem, Says("in use by another program"));
    EXPECT_THAT(Driver(streamTo(writeFile(folder.filePath("text"), "x"), baudRate), 500).status().problem,
                Says("not a serial port"));
    EXPECT_THAT(errorOf([] { streamTo("tcp://station", baudRate); }), testing::HasSubstr("tcp://HOST:PORT"));
    ASSERT_TRUE(waitFor([&] { return !wrong.status().problem.isEmpty() && !quiet.status().problem.isEmpty(); }));
    EXPECT_THAT(wrong.status().problem, Says("not a station"));
    EXPECT_THAT(quiet.status().problem, Says("Nothing answers"));
}

TEST_F(StationDriver, SpeaksOverTcpAndComesBackWhenItDrops)
{
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    connectTo(streamTo(QString("tcp://127.0.0.1:%1").arg(server.serverPort()), baudRate), 1000);
    for (const qint64 total : {500, 1000}) {
        ASSERT_TRUE(waitFor([&] { return server.hasPendingConnections(); }));
        const std::unique_ptr<QTcpSocket> socket(server.nextPendingConnection());
        QByteArray heard;
        ASSERT_TRUE(waitFor([&] {
            const QByteArray bytes = socket->readAll();
            socket->write(firmware.receive(bytes));
            return (heard += bytes).contains(encode(Start{1000}));
        }));
        for (int i = 0; i < 500; ++i) {
            socket->write(firmware.sample());
        }
        ASSERT_TRUE(waitFor([&] { return driver->status().samples == total; }));
        EXPECT_EQ(driver->status().lostSamples, 0);
    }
}

TEST_F(StationDriver, ReplaysRecordedTrafficToTheSameSamples)
{
    const QString traffic = folder.filePath("station.traffic");
    connect(2000, traffic);
    run(1.3);
    ASSERT_TRUE(driver->start({.intervalUs = 2000, .trigger = TriggerMode::Manual}));
    run(0.5);
    ASSERT_TRUE(driver->closeNow());
    run(0.3);
    driver->stop();
    const Occlusion live = analyseOcclusions(recorded()).at(0);

    finished.reset();
    connectTo(streamTo(replayPrefix + traffic, baudRate), 2000);
    driver->onSample = [this](const MouthSample&) {
        driver->start({.intervalUs = 2000, .trigger = TriggerMode::Manual});
    };
    ASSERT_TRUE(waitFor([this] { return finished.has_value(); }));
    ASSERT_TRUE(live.rint);
    EXPECT_EQ(analyseOcclusions(recorded()).at(0).valueOf(Quantity::RintA), live.valueOf(Quantity::RintA));
    EXPECT_THAT(inWords(finished.value_or(pulmo::Test()).notes), testing::Contains(Says("Replayed")));
    EXPECT_EQ(driver->status().link, LinkState::Off);

    const QString other = writeFile(folder.filePath("notes.txt"), "Mine");
    EXPECT_THAT(errorOf([&] { withTrafficRecorded(replayOf(traffic), other); }),
                testing::HasSubstr("was not replaced"));
    EXPECT_THAT(Driver(replayOf(other), 500).status().problem, Says("not a file of recorded traffic"));
    EXPECT_THAT(errorOf([&] { PseudoTerminal{other}; }), testing::HasSubstr("cannot be made"));
    EXPECT_EQ(readAll(other), "Mine");
}
