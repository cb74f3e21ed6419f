#include "core/formats/recorders/TdmsReader.h"
#include "core/records/notices/Notice.h"
#include "core/spirometry/Blow.h"
#include "tests/support/Occlusions.h"
#include "tests/support/TdmsWriter.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pointwise;

namespace {

std::vector<TdmsChannel> tdmsOcclusion(const QString& group = "Run", double scale = 1)
{
    const MouthSignals mouth = textbookOcclusion(scale);
    const QString path = "/'" + group + "'/'%1'";
    return {{path.arg("Pressure"), mouth.pressure, tdmsWaveform(0.0005, "kPa")},
            {path.arg("Flow"), mouth.flow, tdmsWaveform(0.0005, "L/s")},
            {path.arg("Valve"), {mouth.valve.begin(), mouth.valve.end()}, tdmsWaveform(0.0005, "V"), true}};
}

std::vector<double> firstTdmsChannel(const QByteArray& bytes)
{
    return tdmsChannels(bytes).front().valuesOf(0);
}

QByteArray rawTdmsSegment(bool isBigEndian, quint8 contents, const std::function<void(QDataStream&)>& metadata,
                          const std::function<void(QDataStream&)>& data)
{
    const auto bytesOf = [&](const std::function<void(QDataStream&)>& write) {
        QByteArray bytes;
        QDataStream out(&bytes, QIODevice::WriteOnly);
        out.setByteOrder(isBigEndian ? QDataStream::BigEndian : QDataStream::LittleEndian);
        write(out);
        return bytes;
    };
    const QByteArray head = bytesOf(metadata);
    const QByteArray body = head + bytesOf(data);
    const QByteArray sizes = bytesOf([&](QDataStream& out) {
        out << 4713U << static_cast<quint64>(body.size()) << static_cast<quint64>(head.size());
    });
    const auto flags = static_cast<char>(isBigEndian ? contents | 0x40 : contents);
    return "TDSm" + QByteArray(1, flags) + QByteArray(3, '\0') + sizes + body;
}

} // namespace

TEST(Tdms, BothByteOrdersAndBothLayoutsGiveTheSamplesThatWereWritten)
{
    const MouthSignals written = textbookOcclusion();
    for (const bool isBigEndian : {false, true}) {
        for (const bool isInterleaved : {false, true}) {
            const TdmsForm form{.isBigEndian = isBigEndian, .isInterleaved = isInterleaved};
            const pulmo::Test test = readTests(tdmsSegment(tdmsOcclusion(), form), "run").tests.at(0);
            const MouthSignals& read = test.trials.at(0).mouth();
            EXPECT_DOUBLE_EQ(read.intervalS, 0.0005);
            EXPECT_EQ(read.pressure, written.pressure);
            EXPECT_EQ(read.flow, written.flow);
            EXPECT_EQ(read.valve, written.valve);
        }
    }
}

TEST(Tdms, SegmentsAreJoinedAndMayLeaveOutTheirMetadata)
{
    const QByteArray bytes = tdmsSegment({{"/'g'/'a'", {1, 2}}, {"/'g'/'b'", {10, 20}}}) +
                             tdmsSegment({{"", {3, 4}}, {"", {30, 40}}}, {.hasMetadata = false}) +
                             tdmsSegment({{"/'g'/'b'", {50}}, {"/'g'/'a'", {5}}}, {.isBigEndian = true});
    const Channels channels = tdmsChannels(bytes).front();
    EXPECT_THAT(channels.valuesOf(0), ElementsAre(1, 2, 3, 4, 5));
    EXPECT_THAT(channels.valuesOf(1), ElementsAre(10, 20, 30, 40, 50));
}

TEST(Tdms, CountsGoThroughTheirChainOfScales)
{
    QVariantMap scales{{"NI_Scale[0]_Scale_Type", "Polynomial"},
                       {"NI_Scale[0]_Polynomial_Coefficients_Size", 3},
                       {"NI_Scale[0]_Polynomial_Coefficients[0]", 1},
                       {"NI_Scale[0]_Polynomial_Coefficients[1]", 0},
                       {"NI_Scale[0]_Polynomial_Coefficients[2]", 2},
                       {"NI_Scale[1]_Scale_Type", "Linear"},
                       {"NI_Scale[1]_Linear_Slope", 0.5},
                       {"NI_Scale[1]_Linear_Y_Intercept", -1},
                       {"NI_Scale[1]_Linear_Input_Source", 0}};
    const auto read = [&] { return firstTdmsChannel(tdmsSegment({{"/'g'/'a'", {-3, 10}, scales, true}})); };
    EXPECT_THAT(read(), ElementsAre(8.5, 99.5)); // (1 + 2x²) / 2 − 1
    scales["NI_Scale[1]_Scale_Type"] = "Thermocouple";
    scales.remove("NI_Scale[1]_Linear_Slope");
    EXPECT_THAT(errorOf(read), HasSubstr("\"Thermocouple\", which is not read"));
    scales["NI_Scaling_Status"] = "scaled";
    EXPECT_THAT(read(), ElementsAre(-3, 10));
}

TEST(Tdms, ABlowAt100KilohertzGivesTheTextbookValues)
{
    const Recording blow = sampled(textbook::flowAt, 100'000, 5);
    const QByteArray bytes = tdmsSegment({{"/", {}, {{"name", "trial one"}, {"Patient ID", "1002"}}},
                                          {"/'g'/'Flow'", blow.samples, tdmsWaveform(1e-5, "L/s")}});
    const pulmo::Test test = readTests(bytes, "blow").tests.at(0);
    EXPECT_EQ(test.claimed.number(), "1002");
    EXPECT_EQ(test.claimed.name(), "");
    const Blow read = analyseBlow(test.trials.at(0).as<Recording>()).value();
    EXPECT_NEAR(read.values[Index::Fvc].value(), textbook::fvcL, 0.005);
    EXPECT_NEAR(read.values[Index::Fev1].value(), textbook::fev1L, 0.005);
}

TEST(Tdms, AChannelAtAQuarterOfTheRateSetsTheRateOfTheRecording)
{
    std::vector<TdmsChannel> channels = tdmsOcclusion();
    std::vector<double> slow;
    std::vector<double> pressures;
    for (std::size_t i = 0; i < channels[1].values.size(); i += 4) {
        slow.push_back(channels[1].values[i]);
        pressures.push_back(channels[0].values[i]);
    }
    channels[1] = {channels[1].path, slow, tdmsWaveform(0.002, "L/s")};
    const pulmo::Test test = readTests(tdmsSegment(channels), "run").tests.at(0);
    EXPECT_DOUBLE_EQ(test.trials.at(0).mouth().intervalS, 0.002);
    EXPECT_THAT(test.trials.at(0).mouth().flow, Pointwise(DoubleNear(1e-9), slow));
    EXPECT_EQ(test.trials.at(0).mouth().pressure, pressures);
    EXPECT_TRUE(hasNotice(test.notes, "sparse-channel"));
}

TEST(Tdms, GroupsWithTheSameChannelsAreTrials)
{
    const pulmo::Test test =
        readTests(tdmsSegment(tdmsOcclusion("1")) + tdmsSegment(tdmsOcclusion("2", 2)), "runs").tests.at(0);
    ASSERT_EQ(test.trials.size(), 2U);
    EXPECT_EQ(test.trials[1].mouth().pressure, textbookOcclusion(2).pressure);
}

TEST(Tdms, AFileThatIsCutOffIsRefusedAndOneThatWasNeverClosedIsNoted)
{
    QByteArray bytes = tdmsSegment({{"/'g'/'a'", {1, 2, 3}}, {"/'g'/'b'", {4, 5, 6}}}, {.isInterleaved = true});
    for (qsizetype size = 4; size < bytes.size(); ++size) {
        EXPECT_THAT(errorOf([&] { tdmsChannels(bytes.left(size)); }), HasSubstr("cut off")) << size;
    }
    bytes.replace(12, 8, QByteArray(8, '\xff')).chop(3);
    EXPECT_THAT(firstTdmsChannel(bytes), ElementsAre(1, 2));
    EXPECT_TRUE(hasNotice(tdmsChannels(bytes).front().notes, "recording-unfinished"));
}

TEST(Tdms, TooManyChannelsAreRefused)
{
    std::vector<TdmsChannel> channels(2001);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        channels[i].path = QString("/'g'/'%1'").arg(i);
    }
    EXPECT_THAT(errorOf([&] { tdmsChannels(tdmsSegment(channels)); }), HasSubstr("limit of 2,000"));
}

TEST(Tdms, RealFilesGiveWhatNpTdmsReads)
{
    REQUIRE_SHARED();
    const Channels wave = tdmsChannels(readAll(sharedPath("occlusion/lab-files/raw_timestamps.tdms"))).front();
    std::vector<double> values = wave.valuesOf(0);
    EXPECT_EQ(values.size(), 128U);
    EXPECT_DOUBLE_EQ(wave.rateHz.value(), 1000);
    values.resize(3);
    EXPECT_THAT(values, Pointwise(DoubleNear(1e-8), {0.0, 0.04906767, 0.09801714}));

    const Channels card = tdmsChannels(readAll(sharedPath("occlusion/lab-files/raw1.tdms"))).front();
    EXPECT_NEAR(card.rateHz.value(), 50'000, 0.01);
    std::size_t column = 0;
    for (const double peak : {0.415, 1.254, 2.100}) {
        values = card.valuesOf(column++);
        EXPECT_EQ(values.size(), 2000U);
        EXPECT_NEAR(std::ranges::max(values), peak, 0.0005);
    }
}

TEST(Tdms, AChannelOfTimeStampsGivesTheTimesAndTheDate)
{
    for (const bool isBigEndian : {false, true}) {
        // 2024-06-01 12:00:00 UTC is 1,717,243,200 s after 1970, which is 2,082,844,800 s after 1904.
        constexpr qint64 noon = 1'717'243'200LL + 2'082'844'800LL;
        const QByteArray bytes = rawTdmsSegment(
            isBigEndian, 0x0e,
            [](QDataStream& out) {
                out << 2U << QByteArray("/'g'/'Flow'") << 20U << 10U << 1U << quint64{3} << 0U;
                out << QByteArray("/'g'/'Stamp'") << 20U << 0x44U << 1U << quint64{3} << 0U;
            },
            [&](QDataStream& out) {
                out << 7.0 << 8.0 << 9.0;
                for (const auto& [seconds, quarters] : {std::pair(noon, 3), {noon + 1, 0}, {noon + 1, 2}}) {
                    const quint64 fraction = static_cast<quint64>(quarters) << 62;
                    if (isBigEndian) {
                        out << seconds << fraction;
                    } else {
                        out << fraction << seconds;
                    }
                }
            });
        const Channels channels = tdmsChannels(bytes).front();
        EXPECT_THAT(channels.valuesOf(0), ElementsAre(7, 8, 9));
        EXPECT_THAT(channels.valuesOf(1), ElementsAre(0, 0.25, 0.75));
        EXPECT_EQ(channels.columns[1].heading.unit, Unit{Dimension::Time});
        EXPECT_EQ(QDateTime::fromString(channels.startedAt.toIso(), Qt::ISODate).toSecsSinceEpoch(), 1'717'243'200);
    }
}

TEST(Tdms, DigitalLinesAreBitsOfTheirPort)
{
    const QByteArray bytes = rawTdmsSegment(
        false, 0xae,
        [](QDataStream& out) {
            out << 2U;
            for (const quint32 bit : {2U, 9U}) {
                out << QString("/'g'/'line%1'").arg(bit).toUtf8() << 0x126aU << 0xffffffffU << 1U << quint64{3};
                out << 1U << 0U << 0U << bit << quint8{0} << 0U; // One scaler: its type, buffer, bit, format and ID.
                out << 1U << 2U << 0U;                           // One buffer of two bytes, and no properties.
            }
        },
        [](QDataStream& out) { out << quint16{0x0004} << quint16{0xfffb} << quint16{0x0204}; });
    const Channels channels = tdmsChannels(bytes).front();
    EXPECT_THAT(channels.valuesOf(0), ElementsAre(1, 0, 1));
    EXPECT_THAT(channels.valuesOf(1), ElementsAre(0, 1, 1));
}
