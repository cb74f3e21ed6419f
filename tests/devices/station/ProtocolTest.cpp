#include "devices/home_unit/UnitCodec.h"
#include "devices/station/StationFirmware.h"
#include "tests/support/Fixtures.h"

#include <QRegularExpression>

#include <rapidcheck.h>

using namespace pulmo;
using namespace pulmo::station;
using namespace pulmo::test;

namespace {

QByteArray bytesOf(const std::vector<char>& values)
{
    return {values.data(), std::ssize(values)};
}

/// The manual's frames were made with Python's struct and zlib.
QByteArrayList framesShownIn(const QString& page)
{
    QByteArrayList shown;
    for (const QRegularExpressionMatch& match :
         QRegularExpression("`(00(?: [0-9a-f]{2})+ 00)`").globalMatch(readAll(PULMO_SOURCE_DIR "/docs/" + page))) {
        shown << QByteArray::fromHex(match.captured(1).toLatin1());
    }
    return shown;
}

/// A station that samples every millisecond, and a host that speaks to it by hand.
class StationSafety : public testing::Test {
protected:
    StationSafety()
    {
        EXPECT_EQ(statusOf(Start{1000}), Done);
        run(5);
    }

    int statusOf(const Message& command)
    {
        return std::get<Result>(decode(frames.take(firmware.receive(encode(command))).at(0)).value_or(Hello())).status;
    }

    /// Returns how many of the samples had the valve shut.
    int run(int samples, bool keepAlive = true)
    {
        int shut = 0;
        for (int i = 0; i < samples; ++i, ++now) {
            if (keepAlive && i % 100 == 0) {
                firmware.receive(encode(KeepAlive()));
            }
            shut += firmware.isValveClosed() ? 1 : 0;
            for (const QByteArray& message : frames.take(firmware.sample())) {
                stream = std::get<Block>(decode(message).value_or(Hello())).stream;
            }
        }
        return shut;
    }

    Close close(quint16 closed, quint16 open = 100, quint8 count = 1) const
    {
        return {stream, now, now + 50, closed, open, count};
    }

    Firmware firmware{SubjectPlan()};
    FrameReader frames{longestMessage};
    quint16 stream = 0;
    quint32 now = 0;
};

} // namespace

TEST(Frames, HaveTheStandardCheckValue)
{
    EXPECT_EQ(crc32("123456789"), 0xcbf43926);
}

TEST(Frames, ComeBackWholeInAnyPieces)
{
    EXPECT_TRUE(rc::check([](const std::vector<char>& start, std::uint16_t plainLength, std::uint8_t piece) {
        const QByteArray message = 'm' + bytesOf(start) + QByteArray(plainLength % 600, 'x');
        const QByteArray wire = framed(message) + framed(message);
        RC_ASSERT(wire.count('\0') == 4);
        FrameReader reader(message.size());
        std::vector<QByteArray> found;
        for (qsizetype at = 0; at < wire.size(); at += piece + 1) {
            std::ranges::copy(reader.take(wire.mid(at, piece + 1)), std::back_inserter(found));
        }
        RC_ASSERT(found.size() == 2U && found[0] == message && found[1] == message);
    }));
}

TEST(Frames, LoseOnlyWhatIsDamaged)
{
    EXPECT_TRUE(rc::check([](const std::vector<char>& noise, std::uint16_t place, std::uint8_t bit) {
        QByteArray hit = framed("the second message");
        char& byte = hit[1 + place % (hit.size() - 2)];
        byte = static_cast<char>(byte ^ (1 << bit % 8));
        FrameReader reader(64);
        const std::vector<QByteArray> found = reader.take(bytesOf(noise) + framed("first") + hit + framed("third"));
        RC_ASSERT(found.size() == 2U && found[0] == "first" && found[1] == "third");
        RC_ASSERT(reader.damagedFrames() > 0);
    }));
}

TEST(StationCodec, WritesTheFramesThatTheManualShows)
{
    const QByteArrayList shown = framesShownIn("station-protocol.md");
    const QByteArrayList ours{encode(Hello()),
                              encode(Identity{1, 0, 2048, 2500, 2500, "A17", "Rig", "1.0"}),
                              encode(Start{2000}),
                              encode(Result{2, Done}),
                              encode(Block{7, 2000, 1000, {{19, 378, 0}, {-2, 379, 1}}}),
                              encode(Close{7, 1002, 1062, 50, 50, 1}),
                              encode(Open())};
    EXPECT_EQ(ours, shown);
    for (const QByteArray& frame : shown) {
        const QByteArray message = FrameReader(longestMessage).take(frame).at(0);
        EXPECT_EQ(encode(decode(message + "later").value_or(KeepAlive())), frame);
        EXPECT_FALSE(decode(message.chopped(1)));
    }
}

TEST(UnitCodec, WritesTheFramesThatTheManualShows)
{
    const home_unit::Entry entry{7, 300, 0x11223344};
    QByteArrayList ours;
    for (const home_unit::Message& message : std::vector<home_unit::Message>{
             home_unit::Hello{1}, home_unit::List{2, 0}, home_unit::Listing{2, {entry}}, home_unit::Fetch{3, 7, {0, 1}},
             home_unit::Acknowledge{4, {entry}}, home_unit::Result{4}}) {
        ours << frameOf(message);
    }
    EXPECT_EQ(ours, framesShownIn("home-unit-protocol.md"));
}

TEST_F(StationSafety, ItTimesATrainByItself)
{
    EXPECT_EQ(statusOf(close(60, 70, 3)), Done);
    for (const auto& [samples, shut] : {std::pair{60, 60}, {70, 0}, {60, 60}, {70, 0}, {60, 60}, {600, 0}}) {
        EXPECT_EQ(run(samples), shut);
    }
}

TEST_F(StationSafety, ItRefusesWhatIsBeyondTheLimitsOrTooLate)
{
    for (const Close& command :
         {close(181), close(101, 100, 2), close(100, 49, 2), close(100, 201, 2), close(50, 100, 7), close(50, 100, 0),
          close(0), Close{stream, now + 1001, now + 2000, 100, 100, 1}}) {
        EXPECT_EQ(statusOf(command), OutOfLimits);
    }
    EXPECT_EQ(statusOf(Start{700}), OutOfLimits);
    EXPECT_EQ(statusOf(Close{static_cast<quint16>(stream + 1), now, now, 100, 100, 1}), NotSampling);
    const Close stale = close(100);
    EXPECT_EQ(run(51), 0);
    EXPECT_EQ(statusOf(stale), Late);
    EXPECT_EQ(run(300), 0);
}

TEST_F(StationSafety, NoStreamOfCommandsKeepsItShut)
{
    const Close first = close(180);
    EXPECT_EQ(statusOf(first), Done);
    int shut = 0;
    for (int turn = 0; turn < 67; ++turn) {
        shut += run(10);
        EXPECT_EQ(statusOf(first), Done); // A repeat changes nothing.
        EXPECT_EQ(statusOf(close(180)), Busy);
    }
    EXPECT_EQ(shut, 180);
    run(10);
    EXPECT_EQ(statusOf(close(180)), Done);
}

TEST_F(StationSafety, NoOrderOfCommandsShortensTheRest)
{
    std::mt19937 random(7);
    int shutFor = 0;
    int openFor = 500;
    int closures = 0;
    for (int turn = 0; turn < 4000; ++turn) {
        for (auto burst = random() % 4; burst > 0; --burst) {
            const auto ahead = static_cast<quint32>(random() % 2 == 0 ? 0 : random() % 900);
            statusOf(random() % 3 == 0 ? Message(Open()) : Close{stream, now + ahead, now + ahead + 50, 180, 100, 1});
        }
        for (int sample = 0; sample < 10; ++sample) {
            const bool isShut = run(1) == 1;
            closures += isShut && shutFor == 0 ? 1 : 0;
            ASSERT_TRUE(!isShut || shutFor > 0 || openFor >= 500) << openFor;
            shutFor = isShut ? shutFor + 1 : 0;
            openFor = isShut ? 0 : openFor + 1;
            ASSERT_LE(shutFor, 180);
        }
    }
    EXPECT_GT(closures, 20);
}

TEST_F(StationSafety, ItOpensWhenToldAndWhenTheLinkDies)
{
    EXPECT_EQ(statusOf(close(100, 50, 6)), Done);
    EXPECT_EQ(run(30), 30);
    EXPECT_EQ(statusOf(Open()), Done);
    EXPECT_EQ(run(1000), 0);

    EXPECT_EQ(statusOf(close(100, 50, 6)), Done);
    EXPECT_EQ(run(501, false), 350);
    EXPECT_EQ(run(1000), 0);
}

TEST_F(StationSafety, ABadCommandEndsATrainAndADamagedOneDoesNot)
{
    for (const QByteArray& bad : {framed("\x7e"), framed("\x04short"), encode(Start{700}), encode(close(181))}) {
        EXPECT_EQ(statusOf(close(100, 50, 6)), Done);
        QByteArray damaged = bad;
        damaged[2] = static_cast<char>(damaged[2] ^ 0x10);
        EXPECT_TRUE(firmware.receive(damaged).isEmpty());
        EXPECT_EQ(run(30), 30);
        EXPECT_FALSE(firmware.receive(bad).isEmpty());
        EXPECT_EQ(run(600), 0);
    }
}

TEST_F(StationSafety, ItsOwnEchoIsNoHost)
{
    EXPECT_EQ(statusOf(close(100, 50, 6)), Done);
    int shut = 0;
    for (int turn = 0; turn < 10; ++turn) {
        EXPECT_TRUE(firmware.receive(encode(Result{Close::type, Done})).isEmpty());
        shut += run(100, false);
    }
    EXPECT_EQ(shut, 350);
}

TEST(StationFirmware, HasTheSameLimitsAsTheHost)
{
    for (const int intervalUs : OcclusionSettings::intervalsUs) {
        for (quint8 count = 0; count <= 7; ++count) {
            for (quint16 samples = 0; samples <= 410; ++samples) {
                const auto usual = static_cast<quint16>(80'000 / intervalUs);
                for (const ValveTrain& train : {ValveTrain{samples, usual, count}, {usual, samples, count}}) {
                    ASSERT_EQ(valveIsWithinLimits(train, 0, static_cast<quint16>(intervalUs)),
                              ClosureTrain({train.closed, train.open, count}).isSafe(intervalUs));
                }
            }
        }
    }
}

TEST(StationFirmware, ReadsTheHostsFramesOfAnyLength)
{
    EXPECT_TRUE(rc::check([](const std::vector<char>& start, std::uint16_t plainLength) {
        const QByteArray message = 'm' + bytesOf(start) + QByteArray(plainLength % 600, 'x');
        FrameDecoder decoder{};
        qsizetype length = 0;
        for (const char byte : framed(message)) {
            length = frameDecode(&decoder, static_cast<quint8>(byte));
        }
        RC_ASSERT(length == (message.size() <= longestMessage ? message.size() : 0));
        RC_ASSERT(std::memcmp(decoder.message, message.data(), std::min<qsizetype>(length, FrameKeptBytes)) == 0);
    }));
}
