#include "core/formats/ecg/EcgReaders.h"
#include "core/records/notices/Notice.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Shared.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

#include <numeric>

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;

namespace {

class EcgFiles : public testing::Test {
protected:
    QString put(const QString& name, const QByteArray& bytes) const { return writeFile(folder.filePath(name), bytes); }
    static std::string refusalOf(const QString& path)
    {
        return errorOf([&] { readEcgTest(path); });
    }

    /// Two signals of 200 samples: 100 and -200, but for one that is not valid.
    QString wfdb(const QByteArray& first, const QByteArray& gain = "100/mV", int frames = 200) const
    {
        put("r.dat", QByteArray("\x64\x00\x00\x80", 4) + QByteArray("\x64\x00\x38\xff", 4).repeated(frames - 1));
        return put("r.hea",
                   first + "\nr.dat 16 " + gain + " 16 0 0 0 0 v2\nr.dat 16 " + gain + " 16 0 0 0 0 ECG AVL\n");
    }

    static QByteArray table(const QByteArray& header, const QByteArray& low, const QByteArray& high,
                            bool hasTime = true)
    {
        QByteArray text = header + '\n';
        for (int i = 0; i < 360; ++i) {
            text +=
                (hasTime ? QByteArray::number(i / 360.0, 'f', 3) + ';' : QByteArray()) + (i == 9 ? high : low) + '\n';
        }
        return text + (hasTime ? "1.000;" : "") + low + '\n';
    }

    QTemporaryDir folder;
};

} // namespace

TEST(EcgSamples, AreThoseOfTheExpectedValues)
{
    REQUIRE_SHARED()
    const QJsonObject files = QJsonDocument::fromJson(readAll(sharedPath("ecg/formats/expected.json"))).object();
    ASSERT_GE(files.size(), 8);
    for (const QString& name : files.keys()) {
        SCOPED_TRACE(name.toStdString());
        const QJsonValue expected = files[name];
        const pulmo::Test test = readTestFile(sharedPath("ecg/formats/" + name)).tests.at(0);
        const Ecg& ecg = test.ecg();
        EXPECT_THAT(inWords(test.notes), testing::Each(Says("no unit")));
        EXPECT_EQ(ecg.rateHz, expected[u"rate_hz"].toDouble());
        ASSERT_EQ(ecg.size(), expected[u"samples"].toInt());
        ASSERT_EQ(ecg.channels.size(), expected[u"leads"].toArray().size());
        for (std::size_t i = 0; i < ecg.channels.size(); ++i) {
            const QString lead = expected[u"leads"][static_cast<int>(i)].toString();
            const std::vector<double>& mv = ecg.channels[i].mv;
            EXPECT_EQ(ecg.channels[i].lead, leadNamed(lead));
            for (int k = 0; k < 5; ++k) {
                EXPECT_NEAR(mv[k], expected[u"first_mv"][lead][k].toDouble(NAN), 1e-6);
            }
            const auto stated = [&](const char16_t* key) {
                return expected[QStringView(key)][static_cast<int>(i)].toDouble(NAN);
            };
            EXPECT_NEAR(mv.back(), stated(u"last_mv"), 1e-6);
            EXPECT_NEAR(std::ranges::min(mv), stated(u"min_mv"), 1e-6);
            EXPECT_NEAR(std::ranges::max(mv), stated(u"max_mv"), 1e-6);
            EXPECT_NEAR(std::accumulate(mv.begin(), mv.end(), 0.0) / static_cast<double>(mv.size()), stated(u"mean_mv"),
                        1e-6);
        }
    }
}

TEST_F(EcgFiles, AnOddDateAndAGarbledMicroAreReadRightly)
{
    for (const QByteArray when : {"11:39:16 05/02/2020", "05-Feb-2020 11:39:16", "11:39:16.250 5/2/2020"}) {
        EXPECT_EQ(readEcgTest(wfdb("r 2 100 200 " + when)).takenAt.toIso(), "2020-02-05T11:39:16");
    }
    EXPECT_FALSE(readEcgTest(wfdb("r 2 100 200 0:0:0 00/00/0000")).takenAt.isValid());
    for (const QByteArray micro : {"uV", "µV", "μV", "\xb5V", "ÂµV", "?V", "\xef\xbf\xbdV"}) {
        const Ecg ecg = readEcgFile(wfdb("r 2 100", "0.1(50)/" + micro));
        EXPECT_NEAR(ecg.find(Lead::V2)->mv.back(), 0.5, 1e-12) << micro.toStdString();
        EXPECT_NEAR(ecg.find(Lead::AVL)->mv.back(), -2.5, 1e-12);
        EXPECT_TRUE(std::isnan(ecg.find(Lead::AVL)->mv.front()));
    }
}

TEST_F(EcgFiles, AWfdbRecordThatIsNotWholeIsRefusedWithTheCause)
{
    EXPECT_THAT(refusalOf(wfdb("r 2 100 200", "100", 198)),
                HasSubstr("shorter than the header says: it holds 198 of 200"));
    EXPECT_THAT(refusalOf(wfdb("r 3 100 200")), HasSubstr("2 of its 3 signals"));
    EXPECT_THAT(refusalOf(wfdb("r/2 2 100 200")), HasSubstr("several segments"));
    EXPECT_THAT(refusalOf(wfdb("r 2 100 99999999999")), HasSubstr("over the limit"));
    EXPECT_THAT(refusalOf(put("s.hea", "s 1 100\ngone.dat 16\n")), HasSubstr("\"gone.dat\" is missing"));
    EXPECT_THAT(refusalOf(put("s.hea", "s 1 100\nr.dat 516\n")), HasSubstr("format 516"));
    EXPECT_THAT(inWords(readEcgTest(put("s.hea", "s 1 100\nr.dat 16 200 16 0 0 12345 0 II\n")).notes),
                testing::Contains(Says("checksum")));
}

TEST_F(EcgFiles, EachWfdbFormatGivesTheSameSamples)
{
    // 5, -3, 100 and no sample, and then 0 and 1, packed by hand from WFDB's manual.
    const std::map<QByteArray, QByteArray> formats{{"16", "0500 fdff 6400 0080 0000 0100"},
                                                   {"24", "050000 fdffff 640000 000080 000000 010000"},
                                                   {"32", "05000000 fdffffff 64000000 00000080 00000000 01000000"},
                                                   {"61", "0005 fffd 0064 8000 0000 0001"},
                                                   {"80", "85 7d e4 00 80 81"},
                                                   {"160", "0580 fd7f 6480 0000 0080 0180"},
                                                   {"212", "05f0fd 648000 000001"},
                                                   {"310", "0a20fa1f 000c0000"},
                                                   {"311", "05f44f06 00021000"}};
    const auto lastSamplesOf = [&](const QByteArray& format, const QByteArray& hex) {
        put("r.dat", QByteArray::fromHex(hex).repeated(10));
        const Ecg ecg = readEcgFile(put("r.hea", "r 2 50 60\n~ 0\nr.dat " + format + " 100 0 0 7 0 0 II\n"));
        return std::vector(ecg.channels.at(0).mv.end() - 6, ecg.channels.at(0).mv.end());
    };
    const auto near = testing::NanSensitiveDoubleNear(1e-12);
    for (const auto& [format, hex] : formats) {
        EXPECT_THAT(lastSamplesOf(format, hex),
                    testing::Pointwise(near, std::vector<double>{0.05, -0.03, 1, NAN, 0, 0.01}))
            << format.toStdString();
    }
    // Steps from the header's first value, 7.
    EXPECT_THAT(lastSamplesOf("8", "00 fe 80 7f 03 00"),
                testing::Pointwise(near, {0.07, 0.05, -1.23, 0.04, 0.07, 0.07}));
}

TEST_F(EcgFiles, AnEdfThatMayHaveGapsIsReadOnlyIfItHasNone)
{
    REQUIRE_SHARED()
    const QByteArray whole = readAll(sharedPath("faults/ecg/unbroken_edf_d.edf"));
    EXPECT_THAT(readEcgTest(put("a.edf", whole)).notes, testing::IsEmpty());
    ASSERT_TRUE(whole.contains("+11\x14"));
    EXPECT_THAT(refusalOf(put("b.edf", QByteArray(whole).replace("+11\x14", "+12\x14"))), HasSubstr("interruptions"));
}

TEST_F(EcgFiles, AnEdfIsMendedOrRefusedWithTheCause)
{
    REQUIRE_SHARED()
    const QByteArray sound = readAll(sharedPath("ecg/formats/s0010_10s.edf"));
    const pulmo::Test original = readEcgTest(put("a.edf", sound));
    EXPECT_EQ(original.takenAt.date, QDate(1990, 10, 1));
    const QByteArray odd = QByteArray(sound.left(3584).replace("uV      ", "\xb5V      ") + sound.mid(3584))
                               .replace(168, 8, " 1/10/90")
                               .replace(236, 8, "-1      ");
    EXPECT_TRUE(readEcgTest(put("b.edf", odd)).trials.at(0).payload == original.trials[0].payload);
    const QByteArray named =
        QByteArray(sound).replace(8, 32, QByteArray("P-7 F 02-AUG-1951 Lis_Anna").leftJustified(32));
    EXPECT_EQ(readEcgTest(put("c.edf", named)).claimed.birthDate, QDate(1951, 8, 2));
    EXPECT_THAT(refusalOf(put("d.edf", sound.chopped(5000))), HasSubstr("holds 9 of 10 data records"));
}

TEST_F(EcgFiles, ATablesLeadsGoByNameAndItsUnitIsNeverGuessedAt)
{
    const auto peakOf = [&](const QByteArray& text) {
        const Ecg ecg = readTestFile(put("t.csv", text)).tests.at(0).ecg();
        EXPECT_EQ(ecg.rateHz, 360);
        return ecg.find(Lead::AVF)->mv[9];
    };
    EXPECT_NEAR(peakOf(table("Time (s);AVF [ÂµV];Lead II [uV]", "0;0", "1500;1")), 1.5, 1e-12);
    EXPECT_NEAR(peakOf(table("czas;i_mV;avf_mV", "0;0", "1;1,5")), 1.5, 1e-12);
    EXPECT_NEAR(peakOf(table("time;aVF;V1\ns;µV;µV", "0;0", "1500;1")), 1.5, 1e-12);
    EXPECT_NEAR(peakOf(table("# Rate: 360 Hz\naVF;V1\nµV;µV", "0;0", "1500;1", false)), 1.5, 1e-12);
    EXPECT_THAT(refusalOf(put("t.csv", table("time;aVF;V1", "0;0", "1500;900"))), HasSubstr("no unit"));
    EXPECT_THAT(refusalOf(put("t.csv", table("time;aVF (mV);V1 (mV)", "0;0", "1500;900"))),
                HasSubstr("check the units"));
    EXPECT_THAT(refusalOf(put("t.csv", table("aVF;V1", "0;0", "1;1", false))), HasSubstr("states no rate"));
    EXPECT_THAT(refusalOf(put("t.csv", table("time;aVF;AVF", "0;0", "1;1"))), HasSubstr("two signals are called aVF"));
    EXPECT_FALSE(leadNamed("-aVR") || leadNamed("MLII") || leadNamed("V7"));
}

TEST_F(EcgFiles, ATablesTimeMayBeThatOfAClock)
{
    const auto timed = [&](QByteArray text, const QString& form, QTime start, int lostRows = 0) {
        for (int i = 0; i < 1000; i += i == 500 ? 1 + lostRows : 1) {
            text += start.addMSecs(4 * i).toString(form).toLatin1() + (i == 9 ? ";1.5;1\n" : ";0;0\n");
        }
        return put("t.csv", text);
    };
    const auto expectWhole = [](const QString& path) {
        const Ecg ecg = readTestFile(path).tests.at(0).ecg();
        EXPECT_EQ(ecg.rateHz, 250);
        ASSERT_EQ(ecg.size(), 1000);
        EXPECT_EQ(ecg.find(Lead::II)->mv[9], 1.5);
    };
    const QByteArray header = "Time (hh:mm:ss);II (mV);V5 (mV)\n";
    expectWhole(timed(header, "HH:mm:ss.zzz", {9, 59, 58}, 20));
    expectWhole(timed(header, "HH:mm:ss,zzz", {23, 59, 58}));
    expectWhole(timed(header, "HH:mm:ss", {9, 30, 0, 700}));
    expectWhole(timed("'Elapsed time';'II';'V5'\n'hh:mm:ss.mmm';'mV';'mV'\n", "''m:ss.zzz''", {0, 0}));
    // Whole seconds cannot show where rows are missing, and must not give a wrong rate instead.
    EXPECT_THAT(refusalOf(timed(header, "HH:mm:ss", {9, 30}, 20)), HasSubstr("too few decimals"));
    EXPECT_THAT(refusalOf(timed(header + "9:29:59.996;0;0\n", "ss.zzz", {9, 30})),
                HasSubstr("line 3: \"00.000\" is no time"));
}

TEST_F(EcgFiles, OneSampleOffAnyScaleIsRefused)
{
    for (const QByteArray high : {"1e308;0;0", "-1e200;0;0"}) {
        EXPECT_THAT(refusalOf(put("t.csv", table("time;I (V);II (V);V1 (V)", "0;0;0", high))),
                    HasSubstr("in any unit"));
    }
    wfdb("r 2 100");
    EXPECT_THAT(refusalOf(put("s.hea", "s 1 100\nr.dat 16x2 1e-307\n")), HasSubstr("in any unit"));
}

TEST_F(EcgFiles, BrainWavesAreNoEcg)
{
    // A spike each second in the first signal, and a rhythm of 10 Hz in the second.
    QByteArray samples;
    for (int i = 0; i < 1000; ++i) {
        const std::array<qint16, 2> frame{static_cast<qint16>(i % 100 == 50 ? 200 : 0),
                                          static_cast<qint16>(20 * std::sin(i * M_PI / 5))};
        samples.append(reinterpret_cast<const char*>(frame.data()), 4);
    }
    put("r.dat", samples);
    const auto named = [&](const QByteArray& first, const QByteArray& second) {
        return put("r.hea", "r 2 100\nr.dat 16 200 16 0 0 0 0 " + first + "\nr.dat 16 200 16 0 0 0 0 " + second +
                                "\n# Patient: Ann Lee\n");
    };
    EXPECT_THAT(refusalOf(named("EOG left", "Fp2-F4")), HasSubstr("holds no ECG"));
    EXPECT_EQ(readEcgFile(named("ch1", "ch2")).channels.size(), 1U);
    EXPECT_EQ(readEcgFile(named("ECG1-ECG2", "C3-A2")).channels.size(), 1U);
    EXPECT_THAT(refusalOf(named("EMG", "ch2")), HasSubstr("shows heartbeats"));
    EXPECT_EQ(readEcgTest(named("I", "II")).claimed.name(), "Ann Lee");
}

TEST_F(EcgFiles, AFastLeadKeepsEverySample)
{
    QByteArray samples;
    for (qint16 i = 0; i < 100; ++i) {
        const std::array<qint16, 3> frame{100, -100, static_cast<qint16>(2 * i)};
        samples.append(reinterpret_cast<const char*>(frame.data()), 6);
    }
    put("r.dat", samples);
    const pulmo::Test test = readEcgTest(
        put("r.hea", "r 2 40 100 2:30:00 PM 05/02/2020\nr.dat 16x2 100 16 0 0 0 0 II\nr.dat 16 100 16 0 0 0 0 V1\n"));
    EXPECT_EQ(test.takenAt.toIso(), "2020-02-05T14:30:00");
    EXPECT_EQ(test.ecg().rateHz, 80);
    EXPECT_EQ(test.ecg().find(Lead::II)->mv.at(199), -1);
    EXPECT_NEAR(test.ecg().find(Lead::V1)->mv.at(3), 0.03, 1e-12);
}

TEST(EcgSamples, OfASleepStudyAreThoseOfItsEcgAlone)
{
    REQUIRE_SHARED()
    const Ecg ecg = readEcgFile(sharedPath("faults/ecg/sleep_study.edf"));
    EXPECT_EQ(ecg.rateHz, 256);
    ASSERT_EQ(ecg.channels.size(), 1U);
    EXPECT_NEAR(std::ranges::max(ecg.channels[0].mv), 1.21, 0.02);
    EXPECT_THAT(errorOf([] { readEcgFile(sharedPath("faults/ecg/no_ecg.edf")); }), HasSubstr("holds no ECG"));
}
