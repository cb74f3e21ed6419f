#include "core/records/notices/Notice.h"
#include "devices/home_unit/TurbineStream.h"
#include "devices/home_unit/UnitSimulator.h"
#include "devices/spirometers/LineReader.h"
#include "devices/spirometers/LiveSession.h"
#include "tests/support/Fixtures.h"
#include <QCoreApplication>
#include <QTemporaryDir>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// A line sensor that prints L/min at 100 Hz, on a clock of its own.
struct LineBench {
    LineReader reader{{.name = "Bench", .column = 2, .scale = -1.0 / 60}};
    double nowS = 0;
    double rateHz = 100;

    void print(const QByteArray& line) { reader.take(line, nowS += 1 / rateHz); }
    void printFlow(double flow) { print("t=1 flow:" + QByteArray::number(-60 * flow - 30) + " L/min\r\n"); }

    void rest(double seconds)
    {
        for (const double endS = nowS + seconds; nowS < endS;) {
            printFlow(0);
        }
    }

    Capture record(const std::function<bool(std::size_t)>& isGarbled)
    {
        rest(4);
        reader.zero();
        reader.begin();
        const Recording blow = textbookBlow();
        for (std::size_t i = 0; i < blow.samples.size(); ++i) {
            isGarbled(i) ? print("t=1 flow:\xff\n") : printFlow(blow.samples[i]);
        }
        return reader.end();
    }
};

class LiveLink : public testing::Test {
protected:
    static bool waitFor(const std::function<bool()>& isDone)
    {
        for (const QDeadlineTimer patience(60'000); !isDone() && !patience.hasExpired();) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return isDone();
    }

    int argumentCount = 0;
    QCoreApplication application{argumentCount, nullptr};
    QTemporaryDir folder;
    home_unit::Simulator unit{folder.filePath("unit"), folder.filePath("port"), [](home_unit::Memory&) {}};
    LiveSession session{streamTo(folder.filePath("port"), home_unit::baudRate),
                        std::make_unique<home_unit::TurbineStream>()};
};

} // namespace

TEST(LineSensors, NumbersAreFoundAmongLabelsAndSeparators)
{
    for (const char* line :
         {"12,-0.5", "12, -0.5", "12;-0.5", " 12\t-5e-1", "t:12,ch1:-0.5", "t = 12 ms flow = -0.5 L/s"}) {
        EXPECT_EQ(numbersOfLine(line, false), (std::vector{12.0, -0.5})) << line;
    }
    EXPECT_EQ(numbersOfLine("12;-0,5", true), (std::vector{12.0, -0.5}));
    EXPECT_TRUE(numbersOfLine("nan inf ovf", false).empty());
}

TEST(LineSensors, ColumnScaleAndZeroGiveTheTextbookBlow)
{
    LineBench bench;
    bench.print("ow:3\nSensor ready, version 2\n");
    bench.rest(4);
    EXPECT_THAT(bench.reader.problem(bench.nowS), Says("press Zero"));
    const Capture capture = bench.record([](std::size_t i) { return i == 400; });
    EXPECT_EQ(bench.reader.problem(bench.nowS), "");
    EXPECT_EQ(capture.flaw, "");
    EXPECT_THAT(inWords(capture.note), Says("could not be read"));
    EXPECT_NEAR(analyseBlow(capture.recording).value().values[Index::Fev1].value(), textbook::fev1L, 0.005);
    EXPECT_NEAR(analyseBlow(capture.recording).value().values[Index::Fvc].value(), textbook::fvcL, 0.005);
}

TEST(LineSensors, WhatWouldGiveAWrongVolumeIsNamed)
{
    EXPECT_THAT(inWords(LineBench().record([](std::size_t i) { return i > 20 && i < 26; }).flaw), Says("Too many"));
    LineBench slow{.rateHz = 96};
    EXPECT_THAT(inWords(slow.record([](std::size_t) { return false; }).flaw),
                Says("about 96 lines a second, not the 100"));
    EXPECT_THAT(slow.reader.problem(slow.nowS), Says("about 96 lines"));
    EXPECT_THAT(slow.reader.problem(slow.nowS + 3), Says("Nothing comes"));

    LineBench draught;
    draught.rest(2);
    for (int i = 0; i < 30; ++i) {
        draught.printFlow(0.2);
    }
    EXPECT_THAT(errorOf([&] { draught.reader.zero(); }), testing::HasSubstr("Air was moving"));

    for (const auto& [line, cause] : {std::pair{"0.5\n", "no column 2"}, {"\x81\xfe\n", "no lines of numbers"}}) {
        LineBench other;
        while (other.nowS < 3) {
            other.print(line);
        }
        EXPECT_THAT(other.reader.problem(other.nowS), Says(cause));
    }
}

TEST_F(LiveLink, DamageToTheStreamCostsNoPulse)
{
    unit.cable().setDamage(1.0 / 500, 7);
    ASSERT_TRUE(waitFor([&] { return session.problem().isEmpty(); }));
    EXPECT_EQ(session.sensor().ambient(), simulatedRoom);
    session.start(Exercise::Forced, session.sensor().ambient());
    unit.mouthpiece()->perform(textbookBlow());
    ASSERT_TRUE(waitFor([&] { return !session.live(); }));
    const Capture capture = session.takeFinished().value();
    EXPECT_EQ(capture.note + capture.flaw, "");
    const IndexValues values = analyseBlow(capture.recording).value().values;
    EXPECT_NEAR(values[Index::Fvc].value(), textbook::fvcL, 0.02);
    EXPECT_NEAR(values[Index::Fev1].value(), textbook::fev1L, 0.02);
}

TEST_F(LiveLink, APulledCableKeepsWhatWasBlownAndTheLinkComesBack)
{
    ASSERT_TRUE(waitFor([&] { return session.problem().isEmpty(); }));
    session.start(Exercise::Forced, simulatedRoom);
    unit.mouthpiece()->perform(textbookBlow());
    ASSERT_TRUE(waitFor([&] { return !session.live() || session.live()->blownS() > 1.3; }));
    unit.cable().close();
    ASSERT_TRUE(waitFor([&] { return !session.live(); }));
    const Capture capture = session.takeFinished().value();
    EXPECT_THAT(inWords(capture.note), Says("fell silent"));
    EXPECT_NEAR(analyseBlow(capture.recording).value().values[Index::Fev1].value(), textbook::fev1L, 0.02);
    EXPECT_THROW(session.start(Exercise::Forced, simulatedRoom), Error);
    unit.cable().open();
    EXPECT_TRUE(waitFor([&] { return session.problem().isEmpty(); }));
}
