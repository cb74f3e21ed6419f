#include "core/occlusion/Occlusion.h"
#include "core/records/notices/Notice.h"
#include "tests/support/Occlusions.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;

namespace {

using RowWriter = std::function<QString(double t, const MouthSample& sample)>;

QByteArray written(const QString& header, const RowWriter& row, SampleSpan span = {0, 800})
{
    const MouthSignals mouth = textbookOcclusion();
    QString text = header;
    for (std::size_t i = span.first; i < span.end; ++i) {
        text += row(mouth.timeOf(i), mouth.at(i));
    }
    return text.toUtf8();
}

QString plainRow(double t, const MouthSample& at)
{
    return QString::asprintf("%.4f,%.5f,%.5f,%d\n", t, at.pressure, at.flow, at.closed ? 1 : 0);
}

pulmo::Test read(const QByteArray& bytes, const ReadOptions& options = {})
{
    return readTests(bytes, "run", options).tests.at(0);
}

void expectTextbook(const pulmo::Test& test)
{
    ASSERT_TRUE(test.isInterrupter());
    const std::vector<Occlusion> all = analyseOcclusions(test.trials.at(0).mouth());
    ASSERT_EQ(all.size(), 1U);
    EXPECT_TRUE(all[0].rejections.empty());
    EXPECT_EQ(all[0].phase(), BreathPhase::Expiration);
    EXPECT_LT(errorAgainst(all[0].valueOf(Quantity::RintA), 0.4325), 0.002);
}

std::string runRefusalOf(const QByteArray& bytes, const ReadOptions& options = {})
{
    try {
        read(bytes, options);
    } catch (const InputError& error) {
        return (error.describe("run") + (error.question() == Question::Channels ? " [channels]" : "")).toStdString();
    }
    return "no error";
}

const QString usualHeader = "time_s,pressure_kpa,flow_l_s,valve\n";
const QString lvmStart =
    "LabVIEW Measurement\t\r\nWriter_Version\t2\r\nSeparator\tTab\r\nDate\t2024/03/15\r\n***End_of_Header***\t\r\n";

QString lvmSegment(const QString& time, const QString& units, const QString& firstX, const QString& headings)
{
    return QString("\t\r\nChannels\t3\t\t\t\r\nDate\t2024/03/15\t2024/03/15\t2024/03/"
                   "15\t\r\nTime\t%1\t%1\t%1\t\r\nY_Unit_Label\t%2\t\r\n"
                   "X0\t%3\t%3\t%3\t\r\nDelta_X\t5,0E-4\t5,0E-4\t5,0E-4\t\r\n***End_of_Header***\t\t\t\t\r\nX_Value\t%"
                   "4\tComment\r\n")
        .arg(time, units, firstX, headings);
}

QString lvmRow(double /*t*/, const MouthSample& at)
{
    return QString::asprintf("\t%.6f\t%.6f\t%d\r\n", 1000 * at.pressure, at.flow, at.closed ? 5 : 0).replace('.', ',');
}

} // namespace

TEST(InterrupterReader, TakesAFileAsPeopleSaveIt)
{
    const std::vector<std::pair<QString, RowWriter>> forms{
        {usualHeader, plainRow},
        {"Pomiar 7\nZawór;Przepływ [L/min];Czas [ms];Ciśnienie [cm H2O]\r\n",
         [](double t, const MouthSample& at) {
             return QString::asprintf("%d;%.3f;%.1f;%.5f\r\n", at.closed ? 5 : 0, 60 * at.flow, 9000 + 1000 * t,
                                      10.19716 * at.pressure)
                 .replace('.', ',');
         }},
        {"t\tPao\tQao\tshutter\ns\tPa\tmL/s\t\n",
         [](double t, const MouthSample& at) {
             return QString::asprintf("%.3f\t%.2f\t%.1f\t%s\n", t, 1000 * at.pressure, 1000 * at.flow,
                                      at.closed ? "closed" : "open");
         }},
        {"time (s),mouth pressure (hPa),flow (L/s),valve open\n",
         [](double t, const MouthSample& at) {
             return plainRow(t, {10 * at.pressure, -at.flow, !at.closed});
         }},
        {"# Rate: 2 kHz\npressure_kpa,flow_l_s\n",
         [](double, const MouthSample& at) { return QString("%1,%2\n").arg(at.pressure).arg(at.flow); }},
        {usualHeader, [](double t, const MouthSample& at) {
             return plainRow(t, {at.pressure, at.flow, false});
         }}};
    for (const auto& [header, row] : forms) {
        SCOPED_TRACE(header.toStdString());
        expectTextbook(read(written(header, row)));
    }
    EXPECT_THAT(inWords(read(written(forms[3].first, forms[3].second)).notes),
                testing::ElementsAre(Says("is low"), Says("turned over")));
}

TEST(InterrupterReader, MapsChannelsThatTheHeadingsDoNotName)
{
    const RowWriter volts = [](double, const MouthSample& at) {
        return QString::asprintf("%.5f,%d,%.5f\n", 2.5 + at.flow / 0.4, at.closed ? 5 : 0, at.pressure / 0.25);
    };
    ReadOptions options{.rateHz = 2000, .kind = TestKind::Interrupter};
    EXPECT_THAT(runRefusalOf(written("ai0,ai1,ai2\n", volts), options),
                testing::HasSubstr("the columns are ai0, ai1, ai2 [channels]"));
    options.pressure = {"3"};
    options.flow = {"1", {}, 0.4, 2.5};
    options.valveColumn = "2";
    EXPECT_THAT(runRefusalOf(written({}, volts), options), testing::HasSubstr("has no unit of pressure [channels]"));
    options.pressure.scale = 0.25;
    expectTextbook(read(written({}, volts), options));
    options.pressure.column = "AI2";
    expectTextbook(read(written("ai0,ai1,ai2\n", volts), options));
    options.flow.column = "ai2";
    EXPECT_THAT(runRefusalOf(written("ai0,ai1,ai2\n", volts), options),
                testing::HasSubstr("one column cannot be two channels"));
}

TEST(InterrupterReader, LeavesMissingRowsAndCellsAsGaps)
{
    const QByteArray bytes = written(usualHeader, plainRow, {0, 100}) + written({}, plainRow, {101, 200}) +
                             "0.1000,,NaN,\n" + written({}, plainRow, {250, 800});
    const pulmo::Test test = read(bytes);
    EXPECT_EQ(test.trials[0].mouth().gaps(), (std::vector<SampleSpan>{{100, 101}, {200, 250}}));
    expectTextbook(test);
}

TEST(InterrupterReader, ARateOnlyGivesTheTimesTheirUnit)
{
    const QByteArray bytes =
        written("time,pressure_kpa,flow_l_s,valve\n", plainRow, {0, 450}) + written({}, plainRow, {456, 800});
    EXPECT_EQ(read(bytes, {.rateHz = 2000}).trials[0].mouth().gaps(), (std::vector<SampleSpan>{{450, 456}}));
    EXPECT_THAT(runRefusalOf(bytes, {.rateHz = 1000}), testing::HasSubstr("do not fit a rate of 1000 Hz"));
}

TEST(InterrupterReader, IgnoresASpikeOrABounceOfTheValve)
{
    expectTextbook(read(written(usualHeader, plainRow)
                            .replace("0.1000,0.02000,0.50000,0", "0.1000,0.02000,0.50000,9")
                            .replace("0.24000,0.00000,1", "0.24000,0.00000,0")));
}

TEST(InterrupterReader, InterpolatesAClockWithJitterAndSaysSo)
{
    const pulmo::Test test = read(written(usualHeader, [](double t, const MouthSample& at) {
        return QString::asprintf("%.6f", t + (t < 0.15 ? 0.0002 * std::sin(4e4 * t) : 0)) + plainRow(t, at).mid(6);
    }));
    expectTextbook(test);
    EXPECT_THAT(inWords(test.notes), Contains(Says("unevenly spaced")));
}

TEST(InterrupterReader, RefusesWithTheCause)
{
    const QByteArray good = written(usualHeader, plainRow);
    const auto with = [&](const char* from, const char* to) { return QByteArray(good).replace(from, to); };
    const RowWriter slow = [](double t, const MouthSample& at) {
        return QString("%1,%2,%3\n").arg(40 * t).arg(at.pressure * 0).arg(at.flow);
    };
    for (const auto& [bytes, cause] : std::vector<std::pair<QByteArray, const char*>>{
             {with("0.1000,0.02000", "0.1000,high"), "line 202: \"high\" in column"},
             {with("0.1000,", "0.0100,"), "line 202: time goes backwards"},
             {with("0.1000,", "0.0995,"), "line 202: time does not go forward"},
             {with("time_s", "time_ms"), "outside 20 to 250,000 Hz"},
             {with("pressure_kpa", "pressure"), "has no unit of pressure [channels]"},
             {with("0.50000", "30.0"), "a flow of 30 L/s is not plausible"},
             {with(",0.02000", ",-20.0"), "pressures from -20"},
             {written(usualHeader, plainRow, {0, 300}), "nowhere does the flow stop"},
             {written("time_s,pressure_kpa,flow_l_s\n", slow), "this recording has 50 Hz"},
             {good.chopped(9), "cut off"},
             {csvOf(textbookBlow()), "no heading names the pressure"},
             {NddExport().xml().toUtf8(), "holds spirometry, not occlusions"}}) {
        EXPECT_THAT(runRefusalOf(bytes, {.kind = TestKind::Interrupter}), testing::HasSubstr(cause));
    }
}

TEST(InterrupterReader, LeavesABlowWithAColumnOfPressureToSpirometry)
{
    QString csv = "time_s,flow_l_s,pressure_kpa\n";
    for (int i = 0; i < 4000; ++i) {
        csv += QString("%1,%2,%3\n")
                   .arg(i / 500.0)
                   .arg(textbook::flowAt(i / 500.0))
                   .arg(0.04 * textbook::flowAt(i / 500.0));
    }
    EXPECT_EQ(read(csv.toUtf8()).kind, TestKind::Spirometry);
}

TEST(InterrupterReader, LeavesABlowWithACoughToSpirometry)
{
    QString csv = "time_s,flow_l_s,pressure_kpa\n";
    for (int i = 0; i < 4000; ++i) {
        const double t = i / 500.0;
        const bool coughs = Range{1.3, 1.4}.contains(t) || Range{1.7, 1.8}.contains(t);
        const double flow = coughs ? 0 : textbook::flowAt(t);
        csv += QString("%1,%2,%3\n").arg(t).arg(flow).arg(0.1 * flow + 0.01 * flow * flow);
    }
    EXPECT_EQ(read(csv.toUtf8()).kind, TestKind::Spirometry);
    EXPECT_EQ(read(csv.toUtf8(), {.kind = TestKind::Spirometry}).kind, TestKind::Spirometry);
}

TEST(InterrupterReader, NeverTakesOcclusionsForABlow)
{
    for (const int breaths : {1, 3}) {
        const MouthSignals mouth = simulatedRun({}, 5000, breaths);
        for (const double sign : {1.0, -1.0}) {
            // Six times as brisk, which leaves the resistance as it is.
            const auto table = [&](const QString& pressureHeading) {
                QString csv = QString("time_s,flow_l_s,%1\n").arg(pressureHeading);
                for (std::size_t i = 0; i < mouth.size(); ++i) {
                    csv += QString("%1,%2,%3\n")
                               .arg(mouth.timeOf(i))
                               .arg(6 * sign * mouth.flow[i])
                               .arg(6 * mouth.pressure[i]);
                }
                return csv.toUtf8();
            };
            ReadOptions options{.expirationNegative = sign < 0};
            EXPECT_TRUE(read(table("pressure_kpa"), options).isInterrupter());
            for (const char* heading : {"pressure", "ch2"}) {
                EXPECT_THAT(runRefusalOf(table(heading), options), testing::EndsWith("[channels]")) << heading;
            }
            options.kind = TestKind::Spirometry;
            for (const char* heading : {"pressure_kpa", "ch2"}) {
                EXPECT_THAT(runRefusalOf(table(heading), options), testing::HasSubstr("holds occlusions")) << heading;
            }
        }
    }
}

TEST(InterrupterReader, KnowsOcclusionsByTheirFlowAlone)
{
    const MouthSignals mouth = simulatedRun({}, 10'000, 3);
    QString csv = "time_s,flow_l_s\n";
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        csv += QString("%1,%2\n").arg(mouth.timeOf(i)).arg(6 * mouth.flow[i]);
    }
    EXPECT_THAT(runRefusalOf(csv.toUtf8(), {.expirationNegative = false}), testing::HasSubstr("this is no blow"));
}

TEST(InterrupterReader, TakesJoinedHeadingsAndASparseValveAfterANul)
{
    const ReadOptions units{
        .timeUnit = parseUnit("s"), .pressure = {.unit = parseUnit("Pa")}, .flow = {.unit = parseUnit("L/s")}};
    for (const QStringList& states : {QStringList{"0", "1"}, QStringList{"1", "0"}, QStringList{"open", "closed"}}) {
        bool wasClosed = false;
        const RowWriter row = [&](double t, const MouthSample& at) {
            const bool changes = std::exchange(wasClosed, at.closed) != at.closed;
            return QString("%1,98100,%2,%3,%4,%5\r\n")
                .arg(at.flow)
                .arg(-at.flow)
                .arg(1000 * at.pressure)
                .arg(t)
                .arg(changes ? states[at.closed ? 1 : 0] : QString());
        };
        const QString header = " InvertedFlow,AmbientPressure,Flow,MouthPressureHighGain,TotalTime,ShutterState\r\n";
        const QByteArray bytes = '\0' + written(header, row);
        const pulmo::Test test = read(bytes, units);
        expectTextbook(test);
        EXPECT_EQ(std::ranges::count(test.trials.at(0).mouth().valve, 1), 200);
        EXPECT_THAT(runRefusalOf(QByteArray(8, '\0') + bytes, units), testing::HasSubstr("binary data"));
    }
    EXPECT_THAT(runRefusalOf(written("time_s,ambient_pressure_kpa,flow_l_s,valve\n", plainRow),
                             {.kind = TestKind::Interrupter}),
                testing::HasSubstr("no heading names the pressure"));
}

TEST(InterrupterReader, GivesNoRintForAVentilatorAndSaysWhy)
{
    REQUIRE_SHARED();
    EXPECT_THAT(runRefusalOf(readAll(sharedPath("occlusion/recorded/ventilator_pauses_50hz.txt"))),
                testing::AllOf(testing::HasSubstr("no Rint"), testing::HasSubstr("50 Hz is too low")));
}

TEST(LvmReader, ReadsOneSegmentOrSeveral)
{
    const auto segment = [](const char* time, const char* firstX, SampleSpan span) {
        return written(lvmSegment(time, "Pa\tL/s\tVolts", firstX, "Pressure\tFlow\tValve"), lvmRow, span);
    };
    const QByteArray first = lvmStart.toUtf8() + segment("09:30:05,9", "0,0E+0", {0, 500});
    const pulmo::Test test = read(first + segment("09:30:06,17", "2,5E-1", {500, 800}));
    expectTextbook(test);
    EXPECT_EQ(test.takenAt.toIso(), "2024-03-15T09:30:05");
    // Where X starts again, the time stamps say whether anything is missing.
    expectTextbook(read(first + segment("09:30:06,15", "0,0E+0", {500, 800})));
    EXPECT_EQ(read(first + segment("09:30:06,2", "0,0E+0", {500, 800})).trials[0].mouth().gaps(),
              (std::vector<SampleSpan>{{500, 600}}));
    EXPECT_EQ(read(first + segment("09:30:05,9", "0,0E+0", {500, 800})).trials[0].mouth().gaps(),
              (std::vector<SampleSpan>{{500, 501}}));
    EXPECT_THAT(runRefusalOf(first + "\t20,0\tx\t0\r\n"), testing::HasSubstr("line 515: \"x\" is not a number"));
    EXPECT_THAT(runRefusalOf(first + "\t20,0"), testing::HasSubstr("cut off"));
    // The pressure starts 4 ms, or 8 samples, after the flow.
    const MouthSignals early = read(QByteArray(first).replace("X0\t0,0E+0", "X0\t4,0E-3")).trials[0].mouth();
    EXPECT_EQ(early.flow[391], 0.5);
    EXPECT_NEAR(early.flow[400], textbookOcclusion().flow[408], 1e-6);
    EXPECT_THAT(runRefusalOf(lvmStart.toUtf8()), testing::HasSubstr("no rows of values"));
}

TEST(LvmReader, MapsVoltsWithATimeColumnForEachChannel)
{
    const QByteArray bytes = written(
        "LabVIEW "
        "Measurement,\nSeparator,Comma\nX_Columns,Multi\n***End_of_Header***,\n,\nChannels,2,,,\nY_Unit_Label,Volts,,"
        "Volts,\n"
        "Delta_X,0.000500,,0.000500,\n***End_of_Header***,,,,\nX_Value,Voltage_0,X_Value,Voltage_1,Comment\n",
        [](double t, const MouthSample& at) {
            return QString("%1,%2,%1,%3%4\n").arg(t).arg(2 * at.flow).arg(4 * at.pressure).arg(t == 0 ? ",first" : "");
        });
    EXPECT_THAT(runRefusalOf(bytes), testing::HasSubstr("X_Value, Voltage_0, Voltage_1 [channels]"));
    expectTextbook(read(bytes, {.pressure = {"Voltage_1", {}, 0.25}, .flow = {"Voltage_0", {}, 0.5}}));
}
