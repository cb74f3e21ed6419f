#include "core/formats/sound/SoundFile.h"
#include "core/acoustic/SoundAnalysis.h"
#include "core/acoustic/SoundSimulator.h"
#include "core/formats/InputError.h"
#include "tests/support/Shared.h"

#include <QTemporaryDir>
#include <QtEndian>
#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <sndfile.h>

using namespace pulmo;
using namespace pulmo::test;

namespace {

constexpr int plainWav = SF_FORMAT_WAV | SF_FORMAT_PCM_16;

/// With a channel for each gain.
QByteArray soundFileOf(const Sound& sound, int format, const std::vector<float>& gains = {1})
{
    const QTemporaryDir folder;
    SF_INFO info{
        .samplerate = static_cast<int>(sound.rateHz), .channels = static_cast<int>(gains.size()), .format = format};
    SNDFILE* file = sf_open(qPrintable(folder.filePath("sound")), SFM_WRITE, &info);
    std::vector<float> frames;
    for (const float sample : sound.samples) {
        for (const float gain : gains) {
            frames.push_back(std::clamp(gain * sample, -1.0F, 1.0F));
        }
    }
    EXPECT_EQ(sf_write_float(file, frames.data(), std::ssize(frames)), std::ssize(frames));
    sf_close(file);
    return readAll(folder.filePath("sound"));
}

/// The same blow at any rate, as a sum of tones under a falling envelope.
Sound blowOfTones(double rateHz)
{
    Sound sound{rateHz, std::vector<float>(static_cast<std::size_t>(3 * rateHz))};
    std::mt19937 engine(1);
    float* samples = sound.samples.data();
    const std::size_t size = sound.samples.size();
    for (int tone = 0; tone < 24; ++tone) {
        const double step = 2 * std::numbers::pi * (100 + static_cast<double>(engine() % 7000) / 10) / rateHz;
        const double fade = std::exp(-1.2 / rateHz);
        const double feedback = 2 * fade * std::cos(step);
        const auto phase = static_cast<double>(engine() % 1000);
        double before = 0.03 * std::sin(phase);
        double now = 0.03 * fade * std::sin(phase + step);
        for (std::size_t i = size / 10; i < size; ++i) {
            samples[i] += static_cast<float>(before);
            const double next = feedback * now - fade * fade * before;
            before = now;
            now = next;
        }
    }
    return sound;
}

double ratioOfSoundFile(const QByteArray& bytes)
{
    return analyseSound(decodeSound(bytes)).ratio.value_or(NAN);
}

void expectSoundRefused(const QByteArray& bytes, const char* cause)
{
    try {
        decodeSound(bytes);
        ADD_FAILURE() << "not refused: " << cause;
    } catch (const InputError& error) {
        EXPECT_THAT(error.message().toStdString(), testing::HasSubstr(cause));
    }
}

} // namespace

TEST(SoundFile, FormatsWidthsAndChannelsGiveTheSameRatio)
{
    const Sound sound = simulateBlowSound({.rateHz = 4000});
    const double ratio = analyseSound(sound).ratio.value_or(NAN);
    for (const int format :
         {plainWav, plainWav | SF_ENDIAN_BIG, SF_FORMAT_WAV | SF_FORMAT_PCM_U8, SF_FORMAT_WAVEX | SF_FORMAT_PCM_24,
          SF_FORMAT_WAV | SF_FORMAT_PCM_32, SF_FORMAT_WAV | SF_FORMAT_FLOAT, SF_FORMAT_RF64 | SF_FORMAT_PCM_16,
          SF_FORMAT_FLAC | SF_FORMAT_PCM_16, SF_FORMAT_FLAC | SF_FORMAT_PCM_24}) {
        const QByteArray bytes = soundFileOf(sound, format);
        EXPECT_TRUE(isSoundFile(bytes.left(12)));
        EXPECT_NEAR(ratioOfSoundFile(bytes), ratio, 0.005) << format;
        expectSoundRefused(bytes.left(bytes.size() / 2), "cut short");
    }
    for (const std::vector<float>& gains : {std::vector<float>{1, 1}, {1, -1}, {0, 1}, {0, 0, 0, 0, 0, 0, 0, 1}}) {
        EXPECT_NEAR(ratioOfSoundFile(soundFileOf(sound, plainWav, gains)), ratio, 0.001);
    }
    EXPECT_THAT(analyseSound(decodeSound(soundFileOf(sound, plainWav, {1, 6}))).faults,
                testing::ElementsAre(SoundFault::Clipped));
}

TEST(SoundFile, RatesGiveTheSameRatio)
{
    const double ratio = ratioOfSoundFile(encodeWav(blowOfTones(16000), false));
    for (const double rateHz : {4000, 11025, 44100, 192000}) {
        EXPECT_NEAR(ratioOfSoundFile(encodeWav(blowOfTones(rateHz), false)), ratio, 0.005) << rateHz;
    }
}

TEST(SoundFile, KeepsSamplesAndTheMarkOfASimulation)
{
    const Sound sound{8000, {0, 0.5F, -0.25F, -3, NAN}};
    for (const bool simulated : {false, true}) {
        const QByteArray bytes = encodeWav(sound, simulated);
        EXPECT_EQ(isSimulatedSound(bytes), simulated);
        EXPECT_EQ(decodeSound(bytes).rateHz, 8000);
        EXPECT_THAT(decodeSound(bytes).samples, testing::ElementsAre(0, 0.5F, -0.25F, -1, 0));
    }
    EXPECT_FALSE(isSimulatedSound("Simulated by PulmoDesk"));
    EXPECT_THROW(encodeWav({}, false), Error);
}

TEST(SoundFile, ForgivesSloppyAndUnknownSizes)
{
    QByteArray bytes = encodeWav({8000, std::vector<float>(1000)}, false);
    qToLittleEndian<quint32>(bytes.size(), bytes.data() + 4);
    EXPECT_EQ(decodeSound(bytes).samples.size(), 1000U);
    qToLittleEndian<quint32>(0xffffffff, bytes.data() + bytes.indexOf("data") + 4);
    EXPECT_EQ(decodeSound(bytes).samples.size(), 1000U);
}

TEST(SoundFile, NamesTheCauseOfARefusal)
{
    const Sound brief{8000, std::vector<float>(100)};
    expectSoundRefused({}, "no WAV, FLAC");
    expectSoundRefused("RIFF1234AVI LIST", "no WAV, FLAC");
    expectSoundRefused(encodeWav(brief, false).left(30), "header is damaged");
    expectSoundRefused(encodeWav({8000}, false), "no samples");
    expectSoundRefused(QByteArray(mostSoundFileBytes + 1, Qt::Uninitialized), "64 MiB");
    expectSoundRefused(encodeWav({4000, std::vector<float>(480001)}, false), "120 s");
    expectSoundRefused(soundFileOf(brief, plainWav, std::vector<float>(9)), "9 channels");
    expectSoundRefused(soundFileOf({2000, brief.samples}, plainWav), "2000 Hz");
}
