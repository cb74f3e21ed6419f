#include "devices/transport/MemoryLink.h"
#include "devices/Devices.h"
#include "devices/spirometers/LiveSession.h"
#include "devices/transport/Line.h"
#include "devices/transport/Worker.h"
#include "tests/support/Fixtures.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class MemoryLink : public testing::Test {
protected:
    static Line lineTo(const QString& port)
    {
        return {streamTo(port, 9600), [] { return true; }};
    }

    static bool turnsTrue(const std::function<bool()>& condition)
    {
        for (const QDeadlineTimer deadline(60'000); !condition() && !deadline.hasExpired();) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return condition();
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
};

} // namespace

TEST_F(MemoryLink, CarriesEveryByteInOrderBetweenThreads)
{
    Worker worker;
    std::unique_ptr<SimulatorCable> echo;
    worker.run([&] {
        echo = newMemoryCable();
        echo->onBytes = [&](const QByteArray& bytes) { echo->write(bytes); };
    });
    Line line = lineTo(echo->port());
    line.open();
    QByteArray sent;
    for (int i = 0; i < 5000; ++i) {
        const QByteArray piece(1 + i % 7, static_cast<char>(i));
        sent += piece;
        line.write(piece);
    }
    QByteArray heard;
    for (QByteArray more = line.read(60'000); !more.isEmpty(); more = line.read(60'000)) {
        if ((heard += more).size() >= sent.size()) {
            break;
        }
    }
    EXPECT_TRUE(heard == sent);
    worker.run([&] { echo.reset(); });
}

TEST_F(MemoryLink, ACutComesAfterTheLastBytesAndTheLinkCanBeOpenedAgain)
{
    const std::unique_ptr<SimulatorCable> cable = newMemoryCable();
    cable->write("to nobody");
    Line line = lineTo(cable->port());
    line.open();
    cable->write("last");
    cable->close();
    EXPECT_EQ(line.read(60'000), "last");
    EXPECT_THAT(errorOf([&] { line.read(60'000); }), testing::HasSubstr("not running"));
    EXPECT_THAT(errorOf([&] { line.open(); }), testing::HasSubstr("not running"));

    cable->open();
    line.open();
    cable->write("again");
    EXPECT_EQ(line.read(60'000), "again");
}

TEST_F(MemoryLink, HasRoomForOneDriver)
{
    const std::unique_ptr<SimulatorCable> cable = newMemoryCable();
    Line second = lineTo(cable->port());
    {
        Line first = lineTo(cable->port());
        first.open();
        EXPECT_THAT(errorOf([&] { second.open(); }), testing::HasSubstr("in use"));
    }
    EXPECT_NO_THROW(second.open());
}

TEST_F(MemoryLink, EachFlowSensorOfTheTableGetsReadyOnItsOwnSimulator)
{
    const QTemporaryDir folder;
    int tried = 0;
    for (const DeviceType& type : deviceTypes()) {
        if (!type.flow || !type.simulator) {
            continue;
        }
        SCOPED_TRACE(type.key.toStdString());
        const auto simulator = startSimulator(type, {.stateFolder = folder.filePath(type.key)});
        EXPECT_NE(simulator->mouthpiece(), nullptr);
        EXPECT_TRUE(simulator->cable().port().startsWith(memoryPrefix));
        LiveSession session(streamTo(simulator->cable().port(), type.baudRate),
                            type.flow->make(type.flow->simulatorSetup.value_or(LineSensor())));
        EXPECT_EQ(session.readiness().state, Readiness::State::Starting);
        if (type.flow->needsZero) {
            ASSERT_TRUE(turnsTrue([&] { return session.readiness().state == Readiness::State::NeedsZero; }));
            session.sensor().zero();
        }
        EXPECT_TRUE(turnsTrue([&] { return session.readiness().state == Readiness::State::Ready; }));
        EXPECT_TRUE(session.sensor().identity().simulated);
        ++tried;
    }
    EXPECT_GE(tried, 2);
}
