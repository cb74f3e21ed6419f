#include "core/formats/recorders/LvmReader.h"
#include "core/records/notices/Notice.h"
#include "core/spirometry/Blow.h"
#include "tests/support/Occlusions.h"
#include "tests/support/Workbooks.h"

#include <QtEndian>

using namespace pulmo;
using namespace pulmo::test;
using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

namespace {

pulmo::Test recorderTest(const QString& text, const ReadOptions& options = {})
{
    return readTests(text.toUtf8(), "file", options).tests.at(0);
}

void expectRecordedBlow(const Trial& trial, double scale = 1)
{
    const Blow blow = analyseBlow(trial.as<Recording>()).value();
    EXPECT_NEAR(blow.values[Index::Fvc].value(), scale * textbook::fvcL, 0.01);
    EXPECT_NEAR(blow.values[Index::Fev1].value(), scale * textbook::fev1L, 0.01);
}

/// 8 s at 100 Hz.
QString samplesAcross(const std::function<double(double)>& valueAt, const QString& separator, int decimals = 0)
{
    QStringList values;
    for (int i = 0; i <= 800; ++i) {
        values << QString::number(valueAt(i / 100.0), 'f', decimals);
    }
    return values.join(separator);
}

QString millilitresAcross(const QString& separator, double scale = 1)
{
    return samplesAcross([&](double timeS) { return 1000 * scale * textbook::volumeAt(timeS); }, separator);
}

ReadOptions inMillilitres()
{
    return {.unit = parseUnit("mL"), .rateHz = 100};
}

QString labChartBlowBlock(double scale, double day = 45000.5)
{
    QString text =
        QString("Interval=\t0.01 s\nExcelDateTime=\t%1\tx\nChannelTitle=\tFlow\nRange=\t10.0 L/s\n").arg(day);
    for (int i = 0; i < 800; ++i) {
        text += QString::asprintf("%.2f\t%.5f%s\n", i / 100.0, scale * textbook::flowAt(i / 100.0),
                                  i == 5 ? "\t#* go" : "");
    }
    return text;
}

} // namespace

TEST(Recorders, ABlowMayStandInOneCellOrAlongARow)
{
    QStringList numbered;
    for (int i = 0; i <= 800; ++i) {
        numbered << QString("ml_%1").arg(i);
    }
    for (const QString& text :
         {"fvc,flow\n4.4,\"" + millilitresAcross(",") + "\"\n",
          "fvc;blow;note\n4,4;" + millilitresAcross(",") + ";good\n",
          "fvc,blow\n4.4,\"[" + millilitresAcross(", ") + "]\"\n", "fvc,blow\n4.4," + millilitresAcross(" ") + '\n',
          "eid\t3066-0.0\n17\tblow1,801," + millilitresAcross(",") + '\n',
          "age,height," + numbered.join(',') + "\n54,180," + millilitresAcross(",") + '\n', millilitresAcross(","),
          millilitresAcross("\t") + '\n', "Blow 1;" + millilitresAcross(";")}) {
        SCOPED_TRACE(text.left(40).toStdString());
        const pulmo::Test test = recorderTest(text, inMillilitres());
        EXPECT_EQ(test.trials.at(0).as<Recording>().samples.size(), 801U);
        expectRecordedBlow(test.trials.at(0));
    }
    EXPECT_THAT(errorOf([] { recorderTest("flow\n\"" + millilitresAcross(",") + "\"\n", {.rateHz = 100}); }),
                HasSubstr("whether this is flow or volume"));
}

TEST(Recorders, ABlowInAWideTableFromRIsNoEcgAndMayBePadded)
{
    QString text = "id";
    for (int i = 1; i <= 1000; ++i) {
        text += QString(",V%1").arg(i);
    }
    text += "\n7," + millilitresAcross(",") + QString(",NA").repeated(199) + '\n';
    const pulmo::Test test = recorderTest(text, inMillilitres());
    EXPECT_EQ(test.trials.at(0).as<Recording>().samples.size(), 801U);
    expectRecordedBlow(test.trials.at(0));
}

TEST(Recorders, RowsOfTimeFlowAndVolumeAreOneBlow)
{
    QString text = "Patient ID: 1002\nTime (s);" + samplesAcross([](double timeS) { return timeS; }, ";", 2) +
                   "\nVolume (mL);" + millilitresAcross(";") + "\nFlow (L/s);" +
                   samplesAcross(textbook::flowAt, ";", 4) + '\n';
    const pulmo::Test test = recorderTest(text.replace('.', ','));
    ASSERT_EQ(test.trials.size(), 1U);
    expectRecordedBlow(test.trials[0]);
    EXPECT_EQ(test.claimed.number(), "1002");
}

TEST(Recorders, ListedBlowsAreTrialsOnlyIfTheyAreOnePersons)
{
    const QString table =
        "eid,blow\n7,\"" + millilitresAcross(",") + "\"\n%1,\"" + millilitresAcross(",", 0.9) + "\"\n";
    const pulmo::Test test = recorderTest(table.arg(7), inMillilitres());
    ASSERT_EQ(test.trials.size(), 2U);
    expectRecordedBlow(test.trials[1], 0.9);
    EXPECT_TRUE(hasNotice(test.notes, "listed-blows"));
    EXPECT_THAT(errorOf([&] { recorderTest(table.arg(8), inMillilitres()); }), HasSubstr("several people"));
    EXPECT_THAT(errorOf([&] { recorderTest(table.arg(8).replace("blow\n", "blow\n-,mL\n"), inMillilitres()); }),
                HasSubstr("several people"));
    EXPECT_THAT(errorOf([&] { recorderTest(table.arg(7).chopped(300), inMillilitres()); }), HasSubstr("cut off"));
}

TEST(Recorders, ListedBlowsOfNobodyRaiseAQuestion)
{
    const QString first = millilitresAcross(",");
    const QString second = millilitresAcross(",", 0.9);
    const QString rows = first + '\n' + second + '\n';
    const QString cells = "%1,\"" + first + "\"\n%2,\"" + second + "\"\n";
    for (const QString& text :
         QStringList{rows, "fvc,blow\n" + cells.arg("4.4", "4.0"), "eid,blow\n" + cells.arg("", ""),
                     QString("blow,eid\n\"" + first + "\",7\n\"" + second + "\",\n")}) {
        SCOPED_TRACE(text.left(20).toStdString());
        ReadOptions options = inMillilitres();
        EXPECT_THAT(errorOf([&] { recorderTest(text, options); }), HasSubstr("does not say whose"));
        options.column = "3";
        EXPECT_THAT(errorOf([&] { recorderTest(text, options); }), HasSubstr("does not say whose"));
        options.column = "2";
        const FileContents one = readTests(text.toUtf8(), "file", options);
        EXPECT_EQ(one.readAs.column, "2");
        ASSERT_EQ(one.tests.at(0).trials.size(), 1U);
        expectRecordedBlow(one.tests[0].trials[0], 0.9);
        options.column = "all";
        const pulmo::Test all = recorderTest(text, options);
        EXPECT_EQ(all.trials.size(), 2U);
        EXPECT_TRUE(hasNotice(all.notes, "listed-blows-unnamed"));
    }
    EXPECT_EQ(recorderTest("Patient ID: 1002\n" + rows, inMillilitres()).trials.size(), 2U);
}

TEST(Recorders, EachBlockOfLabChartWithABlowIsATrial)
{
    const pulmo::Test test = recorderTest(labChartBlowBlock(1) + labChartBlowBlock(0) + labChartBlowBlock(0.9));
    ASSERT_EQ(test.trials.size(), 2U);
    expectRecordedBlow(test.trials[0]);
    expectRecordedBlow(test.trials[1], 0.9);
    EXPECT_TRUE(hasNotice(test.notes, "blocks-without-blow"));
    EXPECT_EQ(test.takenAt.toIso(), "2023-03-15T12:00:00");
    EXPECT_THAT(errorOf([] { recorderTest(labChartBlowBlock(1) + labChartBlowBlock(1, 45030)); }),
                HasSubstr("different days"));
}

TEST(Recorders, ACurveMayHaveJoinedHeadingsSparseRowsAndAClock)
{
    QString joined = "SampleIndex,TotalTimeMs,RawMouthFlow (L/s)\n";
    QString sparse = "# Sampling rate: 400 Hz\nECG2 (uV),Flow (L/s)\n";
    QString clock = "Timestamp,Flow (L/s)\n";
    QString coarse = "Time (s),Flow (L/s)\n";
    for (int i = 0; i < 3200; ++i) {
        const QString flow = QString::number(textbook::flowAt(i / 400.0), 'f', 5);
        joined += QString("%1,%2,%3\n").arg(i).arg(i * 2.5).arg(flow);
        sparse += "3," + (i % 4 == 0 ? flow : QString()) + '\n';
        clock += QString::asprintf("2024-06-01T09:30:%07.4f,", i / 400.0) + flow + '\n';
        coarse += QString::number(i / 400.0, 'f', 2) + ',' + flow + '\n';
    }
    for (const QString& text : {joined, sparse, clock, coarse}) {
        SCOPED_TRACE(text.left(40).toStdString());
        expectRecordedBlow(recorderTest(text).trials.at(0));
    }
}

TEST(Recorders, PressureAndFlowMayTakeTurns)
{
    const MouthSignals mouth = textbookOcclusion();
    QString text = "time_s,pressure_kpa,flow_l_s,valve\n";
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        text += QString::asprintf("%.4f,%.17g,,%d\n%.4f,,%.17g,\n", mouth.timeOf(i), mouth.pressure[i], mouth.valve[i],
                                  mouth.timeOf(i), mouth.flow[i]);
    }
    MouthSignals read = recorderTest(text).trials.at(0).mouth();
    EXPECT_DOUBLE_EQ(read.intervalS, mouth.intervalS);
    EXPECT_EQ(read.flow, mouth.flow);
    EXPECT_EQ(read.valve, mouth.valve);
    read.pressure.back() = mouth.pressure.back(); // No pressure follows the last flow.
    EXPECT_EQ(read.pressure, mouth.pressure);
}

TEST(Recorders, AnLvmMayHoldABlowAndChannelsOfTheirOwnRate)
{
    QString text = "LabVIEW Measurement\t\nX_Columns\tMulti\n***End_of_Header***\n\nChannels\t2\nSamples\t80\t\t800\n"
                   "Y_Unit_Label\tC\t\tL/s\nX0\t0\t\t0\nDelta_X\t0.1\t\t0.01\n***End_of_Header***\n"
                   "X_Value\tRoom\tX_Value\tFlow\tComment\n";
    for (int i = 0; i < 800; ++i) {
        text += i < 80 ? QString("%1\t%2").arg(i / 10.0).arg(20 + i) : "\t";
        text += QString("\t%1\t%2\n").arg(i / 100.0).arg(textbook::flowAt(i / 100.0));
    }
    expectRecordedBlow(recorderTest(text).trials.at(0));
    const std::vector<double> room = lvmChannels(text).valuesOf(1);
    EXPECT_NEAR(room[30], 23, 1e-9);
    EXPECT_TRUE(std::isnan(room[31]));
}

TEST(Recorders, RealLvmFilesGiveTheirFirstRows)
{
    REQUIRE_SHARED();
    const std::vector<std::tuple<QString, double, std::vector<double>>> files{
        {"with_empty_fields", 0.001, {-0.011923, 7.254639, -0.011923}},
        {"with_comments", 0.328878, {1.833787, 5.479238, 0}},
        {"multi_time_column", 1 / 51'200.0, {-0.035229, 0.532608}},
        {"no_decimal_separator", 1 / 4000.0, {-0.008807, -0.028189, 0.021503}}};
    for (const auto& [name, secondTimeS, firstRow] : files) {
        const QByteArray bytes = readAll(sharedPath("occlusion/lab-files/" + name + ".lvm"));
        const Channels channels = lvmChannels(QString::fromLatin1(bytes).remove('\r'));
        std::vector<double> read;
        for (std::size_t column = 1; column < channels.columns.size(); ++column) {
            read.push_back(channels.valuesOf(column).front());
        }
        EXPECT_EQ(read, firstRow) << name.toStdString();
        EXPECT_NEAR(channels.valuesOf(0).at(1), secondTimeS, 1e-9);
    }
}

TEST(Recorders, AVentilatorsLogIsTurnedOverAndKeepsTheGapOfALostBreath)
{
    QString text = "2016-05-05-13-25-36.944930\n";
    for (const int breath : {65535, 0, 2}) {
        text += QString("BS, S:%1,\n").arg(breath) + QString("30.00, 10.20\n").repeated(50) +
                QString("-15.00, 5.10\n").repeated(100) + "BE\n";
    }
    const ReadOptions options{.runContent = RunContent::Breathing};
    const pulmo::Test test = recorderTest(text, options);
    const MouthSignals& mouth = test.trials.at(0).mouth();
    EXPECT_EQ(test.takenAt.toIso(), "2016-05-05T13:25:36");
    EXPECT_DOUBLE_EQ(mouth.intervalS, 0.02);
    ASSERT_EQ(mouth.size(), 451U);
    EXPECT_THAT((std::array{mouth.flow[0], mouth.flow[60], mouth.pressure[0]}),
                Pointwise(DoubleNear(0.001), {-0.5, 0.25, 1.0}));
    EXPECT_TRUE(mouth.isLostAt(300));
    EXPECT_THAT(errorOf([&] { recorderTest(text); }), HasSubstr("there is no Rint"));
    EXPECT_THAT(errorOf([&] { recorderTest(text + "BS, S:3,\n30.\n", options); }),
                HasSubstr("not a flow and a pressure"));
}

TEST(OtherFormats, AreNamedWithWhatToDo)
{
    const QByteArray filler(2000, '\0');
    QByteArray acq = filler;
    qToLittleEndian<qint32>(45, acq.data() + 2);
    qToLittleEndian<qint32>(1894, acq.data() + 6);
    const std::vector<std::tuple<QByteArray, QString, std::string>> files{
        {"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "a.csv", "(.xls), which is not read; save it as XLSX or CSV"},
        {zipOf({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}, {"content.xml", "<a/>"}}), "a",
         "(.ods)"},
        {zipOf({{"word/document.xml", "<a/>"}}), "a", "document (Word)"},
        {"MATLAB 5.0 MAT-file", "a", "MATLAB"},
        {"\x89HDF\r\n\x1a\n", "a", "HDF5"},
        {"%PDF-1.7", "a", "document (PDF)"},
        {"\xff\xd8\xff\xe0", "a", "picture (JPEG)"},
        {"\x1f\x8b\x08", "a", "(gzip); unpack it"},
        {acq, "a", "AcqKnowledge"},
        {"\x01\x02", "run.ADICHT", "LabChart (.adicht), which is not read; export"}};
    for (const auto& file : files) {
        EXPECT_THAT(errorOf([&] { readTests(std::get<0>(file) + filler, std::get<1>(file)); }),
                    HasSubstr(std::get<2>(file)));
    }
    EXPECT_EQ(errorOf([] { readTests(csvOf(textbookBlow()), "exported.acq"); }), "no error");
}
