#include "core/acoustic/SoundSimulator.h"
#include "core/formats/Readers.h"
#include "core/formats/sound/SoundFile.h"
#include "core/formats/sound/SoundTest.h"
#include "core/records/notices/Notice.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Shared.h"

#include <QProcess>
#include <QTemporaryDir>

#include <cmath>

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;

namespace {

class CompressedSound : public testing::Test {
protected:
    /// By FFmpeg's own program.
    QByteArray coded(const QString& name, const QString& flags = {}) const
    {
        const QString out = folder.filePath(name);
        const QStringList arguments =
            QStringList{"-nostdin", "-v", "error",
                        "-y",       "-i", writeFile(folder.filePath("in.wav"), encodeWav(blow, false))} +
            flags.split(' ', Qt::SkipEmptyParts) + QStringList{out};
        QProcess program;
        program.start("ffmpeg", arguments);
        EXPECT_TRUE(program.waitForFinished(-1) && program.exitCode() == 0)
            << program.readAllStandardError().toStdString();
        return readAll(out);
    }
    static std::string refusalOf(const QByteArray& bytes)
    {
        return errorOf([&] { decodeSound(bytes); });
    }

    Sound blow = simulateBlowSound({.ratio = 0.8, .rateHz = 8000});
    QTemporaryDir folder;
};

} // namespace

TEST_F(CompressedSound, GivesTheRatioOfItsWavAndSaysThatItIsLossy)
{
    REQUIRE_SHARED()
    for (const auto& [suffix, coding] : {std::pair{"m4a", "AAC"}, {"ogg", "Opus"}, {"webm", "Opus"}, {"mp3", "MP3"}}) {
        SCOPED_TRACE(suffix);
        const QByteArray bytes = readAll(sharedPath("faults/ecg/blow.") + suffix);
        const Sound sound = decodeSound(bytes);
        EXPECT_EQ(soundSuffixOf(bytes), suffix);
        EXPECT_NEAR(sound.seconds(), 6, 0.05);
        EXPECT_NEAR(analyseSound(sound).ratio.value_or(NAN), 0.855, 0.03);
        EXPECT_EQ(lossyCodingOf(bytes), coding);
    }
}

TEST_F(CompressedSound, WithoutLossGivesEverySampleOfTheLouderChannel)
{
    const std::vector<float> expected = decodeSound(encodeWav(blow, false)).samples;
    for (const auto& [name, codec] : {std::pair{"a.m4a", "alac"}, {"a.oga", "flac"}, {"a.mka", "pcm_f32le"}}) {
        const QByteArray bytes = coded(name, QString("-af pan=stereo|c0=0.25*c0|c1=c0 -c:a ") + codec);
        EXPECT_TRUE(decodeSound(bytes).samples == expected) << name;
        EXPECT_EQ(lossyCodingOf(bytes), "");
    }
    EXPECT_EQ(lossyCodingOf(encodeWav(blow, false)), "");
    EXPECT_EQ(lossyCodingOf(coded("a.wav", "-c:a adpcm_ima_wav")), "IMA ADPCM");
}

TEST_F(CompressedSound, AStreamThatStatesNoLengthIsReadWhole)
{
    // As browsers record, and as some recorders write MP3 and AAC.
    for (const auto& [name, flags] : {std::pair{"a.webm", "-live 1"},
                                      {"a.m4a", "-movflags frag_keyframe+empty_moov -frag_duration 500000"},
                                      {"a.mp3", "-q:a 4 -write_xing 0 -id3v2_version 0"},
                                      {"a.aac", ""}}) {
        const double seconds = decodeSound(coded(name, flags)).seconds();
        EXPECT_THAT(seconds - blow.seconds(), testing::AllOf(testing::Ge(-0.01), testing::Le(0.3))) << name;
    }
}

TEST_F(CompressedSound, IsRefusedWithTheCauseAndInSilence)
{
    const QByteArrayList wholes{coded("a.m4a"), coded("b.m4a", "-movflags faststart"), coded("a.webm"), coded("a.mp3")};
    QByteArray holed = coded("a.ogg", "-c:a libopus");
    holed.replace(holed.size() / 2, 20, QByteArray(20, 0));
    const QByteArray otherCodec = coded("c.mp4", "-c:a ac3 -ar 32000");
    const QByteArray video = coded("d.mp4", "-f lavfi -i color=s=16x16:d=1 -an -c:v mpeg4");
    const QByteArray tooLong = coded("e.ogg", "-af apad=whole_dur=121 -c:a flac");
    testing::internal::CaptureStderr();
    for (const QByteArray& whole : wholes) {
        EXPECT_THAT(refusalOf(whole.left(whole.size() / 2)), HasSubstr("cut short"));
    }
    EXPECT_THAT(refusalOf(holed), HasSubstr("cut short"));
    EXPECT_THAT(refusalOf(otherCodec), HasSubstr("coded as ac3"));
    EXPECT_THAT(refusalOf(video), HasSubstr("with no sound"));
    EXPECT_THAT(refusalOf(tooLong), HasSubstr("more than 120 s"));
    EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST_F(CompressedSound, FromAPhoneIsKeptAsItCameUnlessItIsLong)
{
    const QByteArray brief = coded("a.ogg", "-c:a libvorbis");
    const PhoneTest sent{"1", Timestamp::now(), {brief, coded("b.m4a", "-af apad=whole_dur=31"), "not a sound file"}};
    const pulmo::Test test = PhoneTest::fromJson(sent.toJson()).read("phone");
    ASSERT_EQ(test.trials.size(), 1U);
    EXPECT_EQ(test.trials[0].as<SoundBytes>(), brief);
    EXPECT_THAT(inWords(test.notes),
                testing::ElementsAre(Says("with loss (Vorbis)"), Says("more than 30 s"), Says("no WAV")));
}

TEST(SoundSignatures, AreNotThoseOfTextOrPictures)
{
    EXPECT_FALSE(isSoundFile(QByteArray("\xff\xfet\0i\0m\0e\0,\0f\0", 14)));
    EXPECT_FALSE(isSoundFile(QByteArray(4, 0) + "ftypheic"));
    EXPECT_FALSE(isSoundFile("ID3,flow,time\n"));
    EXPECT_FALSE(isSoundFile("the ftyp column\n"));
}
