#include "tests/support/Fixtures.h"

#include "core/records/notices/Notice.h"

#include <QLocale>
#include <QRegularExpression>
#include <QStringEncoder>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// One way in which people save the textbook blow.
struct Form {
    const char* name;
    QString header = "time_s,flow_l_s\n";
    QString row = "%1,%2\n";
    double timeScale = 1;
    double valueScale = 1;
    bool decimalComma = false;
    const char* encoding = "UTF-8";
    QByteArray mark;
    double startS = 0;
    QString footer;

    QByteArray bytes() const
    {
        QString text = header;
        const Recording blow = textbookBlow();
        for (std::size_t i = 0; i < blow.samples.size(); ++i) {
            const auto written = [&](double value) {
                return QString::number(value, 'g', 14).replace('.', decimalComma ? ',' : '.');
            };
            text += QString(row)
                        .replace("%1", written((startS + 0.01 * static_cast<double>(i)) * timeScale))
                        .replace("%2", written(blow.samples[i] * valueScale));
        }
        return mark + QByteArray(QStringEncoder(encoding).encode(text + footer));
    }
};

const QString polish = "Czas [s];Przepływ [l/s]\n";

const std::vector<Form> curveForms{
    {.name = "Clean"},
    {.name = "Utf8WithMark", .mark = "\xef\xbb\xbf"},
    {.name = "Utf16WithMark", .encoding = "UTF-16LE", .mark = "\xff\xfe"},
    {.name = "Utf16BigEndianWithMark", .encoding = "UTF-16BE", .mark = "\xfe\xff"},
    {.name = "Utf16WithoutMark", .encoding = "UTF-16LE"},
    {.name = "Utf16BigEndianWithoutMark", .encoding = "UTF-16BE"},
    {.name = "Windows1250", .header = polish, .row = "%1;%2\r\n", .decimalComma = true, .encoding = "windows-1250"},
    {.name = "Iso88592", .header = polish, .row = "%1;%2\n", .encoding = "ISO-8859-2"},
    {.name = "Windows1252", .header = "Müller, 22 °C\ntime (s),flow (dm³/s)\n", .encoding = "windows-1252"},
    {.name = "Semicolons", .header = "time_s;flow_l_s\n", .row = "%1;%2\n"},
    {.name = "Tabs", .header = "time_s\tflow_l_s\n", .row = "%1\t%2\n"},
    {.name = "Spaces", .header = "time_s flow_l_s\n", .row = "  %1    %2 \n"},
    {.name = "SpacesInHeadingsToo", .header = "Time (s) Flow rate (L/s)\n", .row = "%1 %2\n"},
    {.name = "SpacesAndDecimalCommas", .header = "Czas [s]  Przepływ [l/s]\n", .row = "%1  %2\n", .decimalComma = true},
    {.name = "QuotedDecimalCommas",
     .header = "\"time_s\",\"flow_l_s\"\n",
     .row = "\"%1\",\"%2\"\n",
     .decimalComma = true},
    {.name = "WindowsLineEnds", .header = "time_s,flow_l_s\r\n", .row = "%1,%2\r\n"},
    {.name = "OldMacLineEnds", .header = "time_s,flow_l_s\r", .row = "%1,%2\r"},
    {.name = "NoLastLineEnd", .header = "time_s,flow_l_s", .row = "\n%1,%2"},
    {.name = "TitleLines", .header = "Time, flow and volume of a 6\" tube\nPatient,12345\n\n2024\ntime_s,flow_l_s\n"},
    {.name = "CommentLines",
     .header = "# Exported 03/04/2024\n// flow test\ntime_s,flow_l_s\n# go\n",
     .footer = "# end\n"},
    {.name = "HeaderInAComment", .header = "# time_s flow_l_s\n", .row = "%1 %2\n"},
    {.name = "ExcelSeparatorLine", .header = "sep=;\ntime_s;flow_l_s\n", .row = "%1;%2\n"},
    {.name = "EmptyRows", .header = "\n\ntime_s,flow_l_s\n\n", .row = "%1,%2\n,\n  \n"},
    {.name = "UnitsRow", .header = "Time,Flow\n[ms],L/min\n", .timeScale = 1000, .valueScale = 60},
    {.name = "GroupRowAboveHeader", .header = "Clock,Signals\ntime_s,flow_l_s\n"},
    {.name = "ExtraColumns", .header = "#,note,time_s,Pressure (cmH2O),flow_l_s,\n", .row = "7,\"a, b\",%1,0.5,%2,\n"},
    {.name = "ReorderedColumns", .header = "flow_l_s,time_s\n", .row = "%2,%1\n"},
    {.name = "FlowBesideVolume", .header = "time_s,volume_l,flow_l_s\n", .row = "%1,0,%2\n"},
    {.name = "UpperCase", .header = "TIME_S,FLOW_L_S\n"},
    {.name = "PolishHeadings", .header = polish, .row = "%1;%2\n", .decimalComma = true},
    {.name = "LitresPerMinute", .header = "Time (s),Flow (L/min)\n", .valueScale = 60},
    {.name = "MillilitresPerSecond", .header = "t_ms,Flow [mL/s]\n", .timeScale = 1000, .valueScale = 1000},
    {.name = "UnitsAsWords", .header = "Time in seconds,Flow in litres per second\n"},
    {.name = "UnitsWithExponent", .header = "t (s),Flow (L·s⁻¹)\n"},
    {.name = "UnitsInCells", .header = "time,flow\n", .row = "%1 s,%2 L/s\n"},
    {.name = "LateStart", .startS = 86000.5},
    {.name = "ExpirationNegative", .valueScale = -1},
    {.name = "RateInAComment", .header = "Sampling rate: 100 Hz\nflow_l_s\n", .row = "%2\n", .decimalComma = true},
};

class CurveForms : public testing::TestWithParam<std::size_t> {};

Trial trialIn(const QByteArray& bytes)
{
    return readTests(bytes, "blow.csv").tests.at(0).trials.at(0);
}

IndexValues valuesIn(const QByteArray& bytes)
{
    return analyseBlow(trialIn(bytes).as<Recording>()).value().values;
}

} // namespace

TEST_P(CurveForms, GiveTheCleanResultAndTheSameIdentity)
{
    const QByteArray bytes = curveForms[GetParam()].bytes();
    const IndexValues values = valuesIn(bytes);
    EXPECT_NEAR(values[Index::Fvc].value(), textbook::fvcL, 0.001);
    EXPECT_NEAR(values[Index::Fev1].value(), textbook::fev1L, 0.001);
    EXPECT_NEAR(values[Index::Pef].value(), 8, 1e-9);
    EXPECT_EQ(trialIn(bytes).contentHash(), Trial{.payload = textbookBlow()}.contentHash());
}

INSTANTIATE_TEST_SUITE_P(AsPeopleSave, CurveForms, testing::Range<std::size_t>(0, curveForms.size()),
                         [](const auto& named) { return curveForms[named.param].name; });

TEST(CurveForms, VolumeInMillilitresWithGroupedDigits)
{
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale(QLocale::German), QLocale(QLocale::French)}) {
        QString text = "t_ms;Objętość [mL]\n";
        for (int ms = 0; ms <= 8000; ms += 10) {
            text += locale.toString(ms) + ';' + locale.toString(qRound(1000 * textbook::volumeAt(ms / 1000.0))) + '\n';
        }
        EXPECT_NEAR(valuesIn(text.toUtf8())[Index::Fvc].value(), textbook::fvcL, 0.001) << locale.name().toStdString();
    }
}

TEST(CurveForms, ThreeDecimalsAfterACommaAreNoThousands)
{
    const QByteArray csv = csvOf(sampled([](double t) { return 1 + textbook::volumeAt(t); }, 100, 8, Signal::Volume));
    QString text = QString(csv).replace(',', ';').replace('.', ',').remove(QRegularExpression(R"((?<=,\d{3})\d{3})"));
    EXPECT_NEAR(valuesIn(text.toUtf8())[Index::Fvc].value(), textbook::fvcL, 0.002);
}

TEST(CurveForms, UnevenTimesAreKeptAndAnalysed)
{
    for (const bool isFlow : {true, false}) {
        QByteArray csv = isFlow ? "time_s,flow_l_s\n" : "time_s,volume_l\n";
        for (int i = 0, ms = 0; ms < 8000; ms += std::array{4, 13, 8}[static_cast<std::size_t>(i++ % 3)]) {
            csv += QByteArray::number(ms / 1000.0) + ',' +
                   QByteArray::number((isFlow ? textbook::flowAt : textbook::volumeAt)(ms / 1000.0), 'f', 6) + '\n';
        }
        EXPECT_EQ(trialIn(csv).recording()->timesS.at(2), 0.017);
        EXPECT_NEAR(valuesIn(csv)[Index::Fvc].value(), textbook::fvcL, 0.002);
        EXPECT_NEAR(valuesIn(csv)[Index::Fev1].value(), textbook::fev1L, 0.01);
    }
}

TEST(CurveForms, QuietBreathingMayPrecedeANegativeBlow)
{
    Recording recording = simulateBlow({.lungs = {3, 2.4, 6}, .quietBreaths = 3});
    recording.invert();
    EXPECT_NEAR(valuesIn(csvOf(recording))[Index::Fev1].value(), 2.4, 0.02);
    EXPECT_THAT(inWords(readTests(csvOf(recording), {}).tests[0].notes), testing::Contains(Says("turned over")));
}
