#include "core/formats/curves/CurvePreamble.h"
#include "core/formats/text/TableLayout.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// The textbook blow at 100 Hz, with %t for time, %f for flow, %v for volume and %n for the sample's number.
QByteArray blowRows(const QByteArray& row)
{
    QByteArray text;
    for (int i = 0; i < 800; ++i) {
        text += QByteArray(row)
                    .replace("%t", QByteArray::number(i / 100.0))
                    .replace("%n", QByteArray::number(i))
                    .replace("%f", QByteArray::number(textbook::flowAt(i / 100.0), 'f', 5))
                    .replace("%v", QByteArray::number(textbook::volumeAt(i / 100.0), 'f', 5));
    }
    return text;
}

void expectWholeBlow(const QByteArray& bytes, const ReadOptions& options = {})
{
    SCOPED_TRACE(bytes.left(200).toStdString());
    const Recording recording = readTests(bytes, {}, options).tests.at(0).trials.at(0).as<Recording>();
    EXPECT_EQ(recording.samples.size(), 800U);
    EXPECT_NEAR(analyseBlow(recording).value().values[Index::Fev1].value(), textbook::fev1L, 0.002);
}

QByteArray labChartHeader(const QByteArray& titles, const QByteArray& units, const QByteArray& interval = "0.01 s")
{
    return "Interval=\t" + interval +
           "\nExcelDateTime=\t4.54005625e+04\t04/18/24 1:30:00 PM\nDateFormat=\t\nChannelTitle=\t" + titles +
           "\nRange=\t10.000 V\t10.000 mV\nUnitName=\t" + units + "\nTopValue=\t14.2\t9\nBottomValue=\t-14.2\t*\n";
}

} // namespace

TEST(HeaderRows, MayBeGermanOrFrench)
{
    expectWholeBlow("Zeit [s];Fluss [l/s]\n" + blowRows("%t;%f\n").replace('.', ','));
    expectWholeBlow("Volumen (l);Zeit (s);Atemfluss (l/s)\n" + blowRows("%v;%t;%f\n"));
    expectWholeBlow("Temps (s);Débit (L/s)\n" + blowRows("%t;%f\n"));
}

TEST(HeaderRows, OfLabChartHaveNoTitleForAColumnOfDates)
{
    const QByteArray header = labChartHeader("Flow\tOther", "L/s\tV");
    expectWholeBlow(header + blowRows("%t\t4/18/2024\t%f\t1\n"));
    expectWholeBlow(header + blowRows("18.04.2024\t%f\t1\n"));
}

TEST(HeaderRows, AreNotLookedForAmongTheValues)
{
    const QString text = "t;flow;valve\n" + blowRows("%t;%f;open %n\n");
    int asked = 0;
    const std::optional<TableLayout> layout = findTable(text, [&](const Heading& heading) {
        ++asked;
        return heading.name() == "flow";
    });
    EXPECT_EQ(layout.value().delimiter, ';');
    EXPECT_EQ(layout.value().lastHeaderLine, 1);
    EXPECT_LT(asked, 20) << "each of 200 rows was once tried by each delimiter";
}

TEST(HeaderRows, OfLabChartAreNoSamplesWithOrWithoutTime)
{
    const QByteArray header = labChartHeader("Flow\tVolume", "L/s\tL");
    expectWholeBlow(header + blowRows("%t\t%f\t%v\n"));
    expectWholeBlow(header + blowRows("%f\t%v\n"));
    expectWholeBlow(header + blowRows("%f\t%v\t#* blow\n"));
    expectWholeBlow(labChartHeader("Volume\tFlow", "L\tL/s", "10 ms") + blowRows("%v\t%f\n"));
    EXPECT_EQ(readTests(header + blowRows("%f\t%v\n"), {}).tests.at(0).takenAt.toIso(), "2024-04-18T13:30:00");
    const QByteArray twoBlocks = (header + blowRows("%f\t%v\n")).repeated(2);
    EXPECT_EQ(readTests(twoBlocks, {}).tests.at(0).trials.size(), 2U);
    EXPECT_THAT(errorOf([&] { readTests(twoBlocks + "1e\t0\n", {}); }),
                testing::HasSubstr("line " + std::to_string(twoBlocks.count('\n') + 1)));
}

TEST(HeaderRows, OfBiopacAreNoSamples)
{
    const QByteArray top = "a.acq\n10 msec/sample\n2 channels\nVolume\nLiters\nAirflow\nLiters/sec\n";
    expectWholeBlow(top + "sec\tCH1\tCH2\t\n\t800\t800\t\n" + blowRows("%t\t%v\t%f\t\n"));
    expectWholeBlow(top + "milliSec,CH1,CH2,\n" + blowRows("%n0,%v,%f,\n"));
    expectWholeBlow(top + "CH1\tCH2\n900\t900\n" + blowRows("%v\t%f\n"));
}

TEST(HeaderRows, LabelledRowsAroundAnyTableAreNoSamples)
{
    const ReadOptions rate{.rateHz = 100};
    expectWholeBlow("sample,flow_l_s\nmax,14.2\nmin,-14.2\n" + blowRows("%n,%f\n") + "mean,0.55\nEnd", rate);
    expectWholeBlow("flow_l_s,volume_l\n800,800\n" + blowRows("%f,%v\n"), rate);
    expectWholeBlow("Channel:,Flow,Volume\nUnit:,L/s,L\nGain:,10,10\n" + blowRows("%f,%v\n"), rate);
}

TEST(HeaderRows, OfAnEcgAreNoSamples)
{
    const QByteArray rows = "0.5\t0.25\n" + QByteArray("0\t0\n").repeated(299);
    for (const QByteArray& text : {QByteArray(labChartHeader("II\tV1", "mV\t*") + rows),
                                   QByteArray("Rate: 100 Hz\nn\tII (mV)\tV1 (mV)\nGain\t20\t20\n" +
                                              QByteArray("1\t" + rows.chopped(1)).replace("\n", "\n2\t") + '\n')}) {
        const Ecg ecg = readTests(text, {}).tests.at(0).ecg();
        EXPECT_EQ(ecg.rateHz, 100);
        EXPECT_EQ(ecg.size(), 300U);
        EXPECT_EQ(ecg.find(Lead::II)->mv.front(), 0.5);
        EXPECT_EQ(ecg.find(Lead::V1)->mv.front(), 0.25);
    }
}

TEST(NamedColumn, IsReadUnderHeadingsThatWeDoNotKnow)
{
    ReadOptions options{.column = "Avant", .unit = parseUnit("L/s"), .rateHz = 100};
    expectWholeBlow("Avant;Après\n" + blowRows("%f;%v\n"), options);
    expectWholeBlow("PM\tAvant\tCO\t\n" + blowRows("1\t%f\t%v\t\n"), options);
    options.column = "1";
    expectWholeBlow(blowRows("%f;%v;0\n"), options);
    expectWholeBlow("Tiempo;Caudal\n" + blowRows("%t;%f\n"),
                    {.column = "caudal", .unit = parseUnit("L/s"), .timeUnit = parseUnit("s")});
    options.column.clear();
    EXPECT_THAT(errorOf([&] { readTests("Avant;Après\n" + blowRows("%f;%v\n"), {}, options); }),
                testing::HasSubstr("several columns"));
}

TEST(Preamble, APmTimeIsPm)
{
    for (const char* lines : {"Date: 2024-03-31 2:30 p.m.", "Date;31.03.2024;02:30:00;PM", "Date: 2024-03-31T02:30 PM",
                              "Date: March 31, 2024 at 2.30pm", "Date: 2024-03-31\nTime: 2:30 PM"}) {
        EXPECT_EQ(CurvePreamble(lines).date({}).toIso(), "2024-03-31T14:30:00") << lines;
    }
    EXPECT_EQ(CurvePreamble("Date: 03.04.2024").date(DateOrder::MonthFirst).toIso(), "2024-03-04");
    EXPECT_THAT(errorOf([] { CurvePreamble("Date: 13/04/2024").date(DateOrder::MonthFirst); }),
                testing::HasSubstr("another order"));
}
