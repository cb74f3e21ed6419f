#include "core/ecg/Beats.h"
#include "core/formats/ecg/EcgReaders.h"
#include "core/formats/ecg/ScpSamples.h"
#include "core/records/notices/Notice.h"
#include "core/signal/Series.h"
#include "tests/support/EcgFiles.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Shared.h"

#include <cmath>

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;

namespace {

pulmo::Test exportedEcg(const QByteArray& bytes)
{
    return readTests(bytes, "file", {.kind = TestKind::Ecg}).tests.at(0);
}

std::string ecgExportRefusalOf(const QByteArray& bytes)
{
    return errorOf([&] { readTests(bytes, "file"); });
}

QByteArray withChange(QByteArray bytes, const QByteArray& from, const QByteArray& to)
{
    EXPECT_TRUE(bytes.contains(from)) << from.toStdString();
    return bytes.replace(from, to);
}

void expectBriefLead(const Ecg& ecg, Lead lead, double gain, std::size_t start = 0)
{
    const EcgChannel* channel = ecg.find(lead);
    ASSERT_NE(channel, nullptr);
    const QList<int> samples = briefLead();
    for (int i = 0; i < briefLeadSamples; ++i) {
        ASSERT_NEAR(channel->mv.at(start + i), 0.005 * gain * samples[i], 1e-12) << i;
    }
}

void expectFirstTenSeconds(const Ecg& ecg, const EcgChannel* lead, Range mv, double tolerance)
{
    ASSERT_NE(lead, nullptr);
    const Range found = extremesOf(std::span(lead->mv).first(static_cast<std::size_t>(10 * ecg.rateHz)));
    EXPECT_NEAR(found.low, mv.low, tolerance);
    EXPECT_NEAR(found.high, mv.high, tolerance);
}

double countedHeartRate(const Ecg& ecg)
{
    return heartRate(findBeats(ecg), ecg.rateHz).value_or(NAN);
}

struct RealExport {
    const char* file;
    double rateHz;
    Range two;
    Range v2;
    std::optional<double> heartRate;
    std::array<double, 5> measures; ///< PR, QRS, QT, QTc and the axis.
    const char* id;
    const char* takenAt;
};

} // namespace

TEST(RealEcgExports, GiveTheVoltagesOfAnIndependentReadingAndTheMachinesOwnValues)
{
    REQUIRE_SHARED()
    const RealExport example{"hl7_example.xml",         500,       {-0.668, 0.335},      {-1.928, 0.405}, {},
                             {148, 120, 420, 443, -61}, "SBJ-123", "2002-11-22T09:10:00"};
    std::vector<RealExport> all{
        example,
        example,
        example,
        {"mortara.dcm",
         1000,
         {-0.209, 1.138},
         {-0.831, 0.275},
         61,
         {161, 75, 368, 370, 52},
         "000001",
         "2000-01-01T10:59:19"},
        {"philips_103.xml",
         500,
         {-0.465, 0.625},
         {-0.605, 0.260},
         41,
         {151, 135, 476, 393, -21},
         "0000000000000001",
         "2000-01-01T07:27:34"},
        {"philips_104.xml",
         500,
         {-0.920, 1.400},
         {-3.100, 0.735},
         84,
         {144, 84, 352, 417, 78},
         "9999",
         "2010-01-19T15:19:22"},
        {"muse.xml", 500, {-0.351, 1.269}, {-1.688, 0.903}, 48, {138, 96, 452, 403, 20}, "", ""}};
    all[1].file = "hl7_example.dcm";
    all[2].file = "hl7_example.scp";
    for (const RealExport& expected : all) {
        SCOPED_TRACE(expected.file);
        const pulmo::Test test = readEcgTest(sharedPath(QString("ecg/exports/") + expected.file));
        const Ecg& ecg = test.ecg();
        EXPECT_EQ(ecg.rateHz, expected.rateHz);
        ASSERT_EQ(ecg.channels.size(), 12U);
        expectFirstTenSeconds(ecg, ecg.find(Lead::II), expected.two, 0.0006);
        expectFirstTenSeconds(ecg, ecg.find(Lead::V2), expected.v2, 0.0006);
        const Values& values = test.device.pre.others;
        EXPECT_EQ(values["heart_rate"], expected.heartRate);
        EXPECT_THAT(
            (std::array{values["pr_ms"], values["qrs_ms"], values["qt_ms"], values["qtc_ms"], values["axis_deg"]}),
            testing::ElementsAreArray(expected.measures));
        EXPECT_EQ(test.claimed.number(), expected.id);
        EXPECT_EQ(test.takenAt.toIso(), expected.takenAt);
        EXPECT_THAT(inWords(test.notes), testing::Each(Says("calculated from I and II")));
        // Einthoven's and Goldberger's sums, in the middle of the tracing.
        for (std::size_t i = 1000; i < 4000; ++i) {
            const auto at = [&](Lead lead) { return ecg.find(lead)->mv[i]; };
            ASSERT_NEAR(at(Lead::I) + at(Lead::III), at(Lead::II), 0.03);
            ASSERT_NEAR(at(Lead::AVR), -(at(Lead::I) + at(Lead::II)) / 2, 0.03);
            ASSERT_NEAR(at(Lead::AVL), (at(Lead::I) - at(Lead::III)) / 2, 0.03);
            ASSERT_NEAR(at(Lead::AVF), (at(Lead::II) + at(Lead::III)) / 2, 0.03);
        }
    }
}

TEST(RealEcgExports, OneEcgInThreeFormatsHasTheSameSamples)
{
    REQUIRE_SHARED()
    const auto hashOf = [](const char* suffix) {
        return readEcgTest(sharedPath("ecg/exports/hl7_example.") + suffix).trials.at(0).contentHash();
    };
    EXPECT_EQ(hashOf("scp"), hashOf("xml"));
    EXPECT_EQ(hashOf("dcm"), hashOf("xml"));
}

TEST(RealEcgExports, ThePulseThatEndsAPhilipsTracingIsNoBeat)
{
    REQUIRE_SHARED()
    const Ecg ecg = readEcgFile(sharedPath("ecg/exports/philips_103.xml"));
    EXPECT_NEAR(ecg.seconds(), 10.55, 0.05);
    EXPECT_LT(std::ranges::max(ecg.find(Lead::II)->mv), 0.7);
    EXPECT_NEAR(countedHeartRate(ecg), 41, 1);
}

TEST(RealEcgExports, OpenSignalsCountsBecomeMillivolts)
{
    REQUIRE_SHARED()
    const pulmo::Test test = readEcgTest(sharedPath("ecg/exports/opensignals.txt"));
    ASSERT_EQ(test.ecg().channels.size(), 1U);
    EXPECT_EQ(test.ecg().size(), 22'350U);
    EXPECT_NEAR(std::ranges::min(test.ecg().channels[0].mv), -0.606, 0.001);
    EXPECT_NEAR(std::ranges::max(test.ecg().channels[0].mv), 0.589, 0.001);
    EXPECT_EQ(findBeats(test.ecg()).size(), 29U);
    EXPECT_NEAR(countedHeartRate(test.ecg()), 78, 1);
    EXPECT_EQ(test.takenAt.toIso(), "2016-06-11T07:03:47");
}

TEST(EcgFaults, EachGivesItsRightResult)
{
    REQUIRE_SHARED()
    int checked = 0;
    // Only the last cell, a note, is ever quoted.
    for (const QString& line : QString::fromUtf8(readAll(sharedPath("faults/ecg/expected.csv"))).split('\n')) {
        const QStringList cells = line.split(',');
        if (cells.value(1) != "read" || cells[2].isEmpty()) {
            continue;
        }
        SCOPED_TRACE(line.toStdString());
        const pulmo::Test test = readTestFile(sharedPath("faults/ecg/" + cells[0])).tests.at(0);
        const Ecg& ecg = test.ecg();
        EXPECT_EQ(ecg.rateHz, cells[2].toDouble());
        EXPECT_NEAR(ecg.seconds(), cells[3].toDouble(), 1e-9);
        EXPECT_EQ(ecg.channels.size(), cells[4].toInt() + (hasNotice(test.notes, "limb-leads-derived") ? 4 : 0));
        const auto lead = std::ranges::find(ecg.channels, cells[5].toStdString(), &EcgChannel::name);
        ASSERT_NE(lead, ecg.channels.end());
        EXPECT_NEAR(std::ranges::min(lead->mv), cells[6].toDouble(), 0.02);
        EXPECT_NEAR(std::ranges::max(lead->mv), cells[7].toDouble(), 0.02);
        EXPECT_NEAR(countedHeartRate(ecg), cells[8].toDouble(), 1);
        EXPECT_EQ(test.claimed.number(), cells[10]);
        EXPECT_EQ(test.takenAt.toIso(), cells[11]);
        EXPECT_EQ(hasNotice(test.notes, "wfdb-one-short"), cells[0] == "one_short.hea");
        ++checked;
    }
    EXPECT_GE(checked, 14);
}

TEST(EcgExports, EachNamesItsPatientTimeAndInterval)
{
    int number = 0;
    for (const QByteArray& file : {dicomEcg(), ScpEcg().file(), museXml(), philipsXml("XLI"), philipsXml("Base64"),
                                   philipsXml("Plain"), annotatedEcgXml()}) {
        SCOPED_TRACE(++number);
        const pulmo::Test test = exportedEcg(file);
        EXPECT_EQ(test.claimed.name(), "Żak, Ewa");
        EXPECT_EQ(test.claimed.number(), "7");
        EXPECT_EQ(test.claimed.birthDate, QDate(1961, 1, 9));
        EXPECT_EQ(test.claimed.body.sex, Sex::Female);
        EXPECT_EQ(test.body.heightCm, file == annotatedEcgXml() ? std::nullopt : std::optional(165.1));
        EXPECT_EQ(test.takenAt.toIso(), "2024-05-02T10:15:30");
        EXPECT_EQ(test.device.pre.others["pr_ms"], 160);
        EXPECT_EQ(test.ecg().rateHz, 100);
        expectBriefLead(test.ecg(), Lead::II, 1);
        EXPECT_THAT(test.notes, testing::IsEmpty());
        for (const qsizetype lost : {1, 30, 200}) {
            EXPECT_THAT(ecgExportRefusalOf(file.chopped(lost)), HasSubstr(" cut "));
        }
    }
}

TEST(EcgExports, WhatAMachineCouldNotMeasureIsMissing)
{
    const Values muse = exportedEcg(museXml()).device.pre.others;
    EXPECT_EQ(muse["qrs_ms"], std::nullopt);
    EXPECT_EQ(muse["axis_deg"], -110);
    EXPECT_EQ(exportedEcg(philipsXml("XLI")).device.pre.others["axis_deg"], std::nullopt);
    const Values scp = exportedEcg(ScpEcg().file()).device.pre.others;
    EXPECT_EQ(scp["axis_deg"], std::nullopt);
    EXPECT_EQ(scp["qtc_ms"], std::nullopt);
    EXPECT_EQ(scp["heart_rate"], 75);
    EXPECT_EQ(scp["qt_ms"], 400);
}

TEST(DicomEcg, ASampleIsScaledCorrectedAndShiftedAndPaddingIsMissing)
{
    const Ecg ecg = exportedEcg(dicomEcg({{.correction = "1.1", .baseline = "-100", .padding = -80}})).ecg();
    EXPECT_NEAR(ecg.find(Lead::II)->mv[50], 1.0, 1e-12);
    EXPECT_NEAR(ecg.find(Lead::II)->mv[0], -0.1, 1e-12);
    EXPECT_TRUE(std::isnan(ecg.find(Lead::V2)->mv[51]));
}

TEST(DicomEcg, SamplesMayBeBytesOrLongWords)
{
    const auto sampleOf = [](const QByteArray& interpretation, const QByteArray& sample) {
        QByteArray item = DicomGroup{.leadCodes = {"2:2"}}.item();
        item.truncate(item.indexOf(dicomElement(0x5400'1006, "CS", "SS")));
        item += dicomElement(0x5400'1006, "CS", interpretation) +
                dicomElement(0x5400'1010, "OW", QByteArray::fromHex(sample).repeated(briefLeadSamples));
        return exportedEcg(dicomFile(dicomSequence(0x5400'0100, {item}))).ecg().channels.at(0).mv.back() / 0.005;
    };
    EXPECT_NEAR(sampleOf("SB", "fe"), -2, 1e-6);
    EXPECT_NEAR(sampleOf("UB", "fe"), 254, 1e-6);
    EXPECT_NEAR(sampleOf("US", "0080"), 32768, 1e-6);
    EXPECT_NEAR(sampleOf("SL", "fffffeff"), -65537, 1e-6);
    EXPECT_THAT(errorOf([&] { sampleOf("MB", "00"); }), HasSubstr("kind \"MB\""));
}

TEST(DicomEcg, GroupsThatWereRecordedInTurnKeepTheirTimesAndTheMedianBeatIsNoTracing)
{
    const DicomGroup median{.leadCodes = {"2:1", "2:2", "2:3"}, .label = "MEDIAN BEAT", .correction = "9"};
    const pulmo::Test test = exportedEcg(dicomEcg({median, {.offsetMs = "1200"}, {.leadCodes = {"2:8"}}}));
    ASSERT_EQ(test.ecg().channels.size(), 3U);
    expectBriefLead(test.ecg(), Lead::V6, 1);
    expectBriefLead(test.ecg(), Lead::V2, 2, 120);
    EXPECT_TRUE(std::isnan(test.ecg().find(Lead::V2)->mv[119]) && std::isnan(test.ecg().find(Lead::V6)->mv[120]));
    EXPECT_THAT(test.notes, testing::IsEmpty());
    EXPECT_TRUE(hasNotice(exportedEcg(dicomEcg({{}, {}})).notes, "ecg-tracings-left-out"));
    EXPECT_THAT(ecgExportRefusalOf(dicomEcg({median})), HasSubstr("median beat alone"));
    EXPECT_THAT(ecgExportRefusalOf(dicomEcg({{.leadCodes = {"2:2", "2:2"}}})), HasSubstr("two signals are called II"));
}

TEST(DicomEcg, WhatIsNoEcgOrHasNoBoundIsRefusedInSilence)
{
    testing::internal::CaptureStderr();
    EXPECT_THAT(ecgExportRefusalOf(dicomFile(dicomElement(0x0008'0060, "CS", "CT"))), HasSubstr("no waveform"));
    EXPECT_THAT(ecgExportRefusalOf(dicomFile("abcdefghijkl", "1.2.840.10008.1.2.1.99")), HasSubstr("deflated"));
    const QByteArray opening = QByteArray::fromHex("4000 30a7 5351 0000 ffffffff feff 00e0 ffffffff");
    EXPECT_THAT(ecgExportRefusalOf(dicomFile(opening.repeated(20'000))), HasSubstr("more levels"));
    EXPECT_THAT(ecgExportRefusalOf(dicomFile(dicomSequence(0x0040'b020, QByteArrayList(60'000)))),
                HasSubstr("more elements"));
    EXPECT_THAT(ecgExportRefusalOf(dicomFile(QByteArray::fromHex("0054 1010 4f57 0000 f0ffff7f 0000"))),
                HasSubstr("cut short"));
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST(ScpEcg, TheChecksumIsThatOfCcitt)
{
    EXPECT_EQ(scpChecksum(QByteArray("123456789")), 0x29b1);
}

TEST(ScpEcg, TheStandardTableGivesEachOfItsCodes)
{
    const QByteArray bits = "0 100 101 1111111100 1111111101 1111111110 10000001 1111111111 0000001111101000";
    EXPECT_THAT(ScpCoding(littleEndian<quint16>({19999})).decode(packedBits(bits), 7, 0),
                testing::ElementsAre(0, 1, -1, 8, -8, -127, 1000));
    EXPECT_THAT(ScpCoding(QByteArray()).decode(littleEndian<qint16>({10, 12, 1, -3}), 4, 2),
                testing::ElementsAre(10, 12, 15, 15));
}

TEST(ScpEcg, TablesOfItsOwnMayTakeTurns)
{
    expectBriefLead(exportedEcg(scpWithOwnTables().file()).ecg(), Lead::II, 1);
    ScpEcg ambiguous = scpWithOwnTables();
    ambiguous.otherSections[2] = littleEndian<quint16>({1, 2}) + scpCode("0", 0, 0) + scpCode("01", 0, 1);
    EXPECT_THAT(ecgExportRefusalOf(ambiguous.file()), HasSubstr("damaged"));
}

TEST(ScpEcg, TheReferenceBeatIsAddedBackToTheBeatsOfItsType)
{
    const std::vector<double> mv = exportedEcg(scpWithReferenceBeat().file()).ecg().channels.at(0).mv;
    EXPECT_THAT(std::vector(mv.begin() + 48, mv.begin() + 53),
                testing::Pointwise(testing::DoubleNear(1e-12), {0.0, 0.01, 1.01, -0.19, 0.0}));
    EXPECT_NEAR(mv[100], 1, 1e-12);
}

TEST(ScpEcg, ALeadThatWasRecordedLaterStartsLater)
{
    const QByteArray samples = littleEndian<qint16>(briefLead());
    ScpEcg inTurn;
    inTurn.otherSections[3] =
        "\2\x08" + littleEndian<quint32>({1, 120}) + '\2' + littleEndian<quint32>({121, 240}) + '\4';
    inTurn.otherSections[6] = littleEndian<quint16>({5000, 10'000, 0, 240, 240}) + samples + samples;
    const Ecg ecg = exportedEcg(inTurn.file()).ecg();
    expectBriefLead(ecg, Lead::II, 1);
    expectBriefLead(ecg, Lead::V2, 1, 120);
    EXPECT_TRUE(std::isnan(ecg.find(Lead::II)->mv.at(239)));
}

TEST(ScpEcg, DamageAndBimodalCompressionAreNamed)
{
    EXPECT_THAT(ecgExportRefusalOf(ScpEcg{.isBimodal = true}.file()), HasSubstr("bimodal"));
    EXPECT_THAT(ecgExportRefusalOf(ScpEcg{.rhythm = QByteArray(200, 0)}.file()), HasSubstr("fewer samples"));
    EXPECT_THAT(ecgExportRefusalOf(withChange(ScpEcg().file(), "\xd8\xff", "\xd9\xff")), HasSubstr("section 6"));
    EXPECT_TRUE(hasNotice(exportedEcg(withChange(ScpEcg().file(), "Ewa", "Xxx")).notes, "scp-header-changed"));
}

TEST(XmlEcgs, SamplesThatCannotBeTrustedAreRefusedWithTheirLine)
{
    const auto refusalAfter = [](const QByteArray& file, const QByteArray& from, const QByteArray& to) {
        return ecgExportRefusalOf(withChange(file, from, to));
    };
    EXPECT_THAT(refusalAfter(annotatedEcgXml(), " 400 ", " 4O0 "), HasSubstr("line 3: the sample \"4O0\""));
    EXPECT_THAT(refusalAfter(annotatedEcgXml(), " 400 ", " "), HasSubstr("differ in length"));
    EXPECT_THAT(refusalAfter(annotatedEcgXml(), "unit='mV'", ""), HasSubstr("no scale"));
    EXPECT_THAT(refusalAfter(museXml(), ">120<", ">121<"), HasSubstr("fewer samples"));
    EXPECT_THAT(refusalAfter(museXml(), "\nAAAA", "\nAA*A"), HasSubstr("base 64"));
    EXPECT_THAT(refusalAfter(museXml(), "Rhythm", "Median"), HasSubstr("median beat alone"));
    EXPECT_THAT(refusalAfter(philipsXml("XLI"), "'1200'", "'1300'"), HasSubstr("fewer samples"));
    EXPECT_THAT(refusalAfter(philipsXml("XLI"), "'1200'", "'1100'"), HasSubstr("damaged"));
    EXPECT_THAT(refusalAfter(philipsXml("XLI"), "'1200'", "'1e12'"), HasSubstr("over the limit"));
    EXPECT_THAT(refusalAfter(philipsXml("XLI"), "1.04.01", "2.00"), HasSubstr("version \"2.00\""));
}

TEST(XmlEcgs, MuseSaysWhichLeadIsOffOrDamagedAndGetsItsLimbLeads)
{
    EXPECT_TRUE(hasNotice(exportedEcg(withChange(museXml(), "FALSE", "TRUE")).notes, "lead-off"));
    EXPECT_TRUE(hasNotice(exportedEcg(withChange(museXml(), "32>0<", "32>1<")).notes, "lead-checksum-differs"));
    const Ecg ecg = exportedEcg(withChange(museXml(), ">V2<", ">I<")).ecg();
    expectBriefLead(ecg, Lead::III, -1);
    expectBriefLead(ecg, Lead::AVR, -1.5);
    expectBriefLead(ecg, Lead::AVL, 1.5);
    expectBriefLead(ecg, Lead::AVF, 0);
    // A day above 12 shows that both dates have the day first.
    EXPECT_EQ(exportedEcg(withChange(museXml(), "01-09-1961", "19-01-1961")).takenAt.date, QDate(2024, 2, 5));
}

TEST(WearableEcgs, AWatchMayWriteInAnotherLanguageWithDecimalCommas)
{
    const pulmo::Test test = exportedEcg(germanWatchCsv());
    EXPECT_EQ(test.ecg().rateHz, 100.25);
    ASSERT_EQ(test.ecg().size(), briefLeadSamples);
    EXPECT_NEAR(test.ecg().find(Lead::I)->mv[51], -0.200125, 1e-12);
    EXPECT_EQ(test.claimed.name(), "Ewa Żak");
    EXPECT_EQ(test.claimed.birthDate, QDate(1961, 1, 9));
    EXPECT_EQ(test.takenAt.toIso(), "2024-05-02T10:15:30+02:00");
    EXPECT_THAT(ecgExportRefusalOf(withChange(germanWatchCsv(), "1000,125", "x")),
                HasSubstr("line 64: \"x\" is no sample"));
}

TEST(WearableEcgs, AWatchsFileMayHaveBeenThroughASpreadsheet)
{
    const QByteArray unquoted = withChange(germanWatchCsv(), "Geburtsdatum,09.01.1961", "Date of Birth;Jan 9, 1961");
    EXPECT_EQ(exportedEcg(unquoted).claimed.birthDate, QDate(1961, 1, 9));
    const QString expected = exportedEcg(germanWatchCsv()).trials.at(0).contentHash();
    for (const QByteArray& file :
         {withChange(germanWatchCsv(), "\n", "\r"), withChange(germanWatchCsv(), "\n", ";;\r\n"),
          withChange(germanWatchCsv(), ",125\n", ".125,,seen\n")}) {
        EXPECT_EQ(exportedEcg(file).trials.at(0).contentHash(), expected);
    }
    EXPECT_THAT(ecgExportRefusalOf(withChange(germanWatchCsv(), "1000,125", "1000;125")), HasSubstr("is no sample"));
}

TEST(WearableEcgs, SamplesThatOpenSignalsLostKeepTheirPlaces)
{
    const pulmo::Test test = exportedEcg(openSignalsText({15, 16, 17}));
    ASSERT_EQ(test.ecg().channels.size(), 1U);
    EXPECT_TRUE(std::isnan(test.ecg().channels[0].mv[16]));
    EXPECT_NEAR(test.ecg().channels[0].mv[50], 200.0 / 1024 * 3, 1e-12);
    EXPECT_THAT(inWords(test.notes), testing::Contains(Says("left as gaps: 3")));
    EXPECT_THAT(ecgExportRefusalOf(withChange(openSignalsText(), "712", "1712")),
                HasSubstr("line 54: a sample is no count"));
    EXPECT_THAT(ecgExportRefusalOf(withChange(openSignalsText(), "ECGBIT", "EMG")), HasSubstr("holds no ECG"));
}

TEST(WearableEcgs, OpenSignalsDevicesStandInTheOrderOfTheirPositions)
{
    const QByteArray header =
        "# OpenSignals Text File Format\n"
        R"(# {"a": {"position": 1, "sensor": ["ECG"], "column": ["nSeq", "DI", "CH1"], "sampling rate": 100, )"
        R"("resolution": [16]}, "b": {"position": 0, "sensor": ["ECG"], "column": ["nSeq", "CH1"], )"
        R"("sampling rate": 100, "resolution": [16], "convertedValues": 1}})"
        "\n# EndOfHeader\n";
    const Ecg ecg = exportedEcg(header + QByteArray("0\t-0.25\t0\t0\t49152\n").repeated(100)).ecg();
    ASSERT_EQ(ecg.channels.size(), 2U);
    EXPECT_EQ(ecg.channels[0].mv.at(99), -0.25);
    EXPECT_EQ(ecg.channels[1].mv.at(99), 0.75);
}
