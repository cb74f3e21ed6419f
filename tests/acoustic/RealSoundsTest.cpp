#include "core/acoustic/SoundAnalysis.h"
#include "core/formats/sound/SoundFile.h"
#include "tests/support/Shared.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

using namespace pulmo;
using namespace pulmo::test;

namespace {

std::vector<Record> soundTable(const QString& name)
{
    return recordsOf(QString::fromUtf8(readAll(sharedPath("acoustic/" + name))));
}

SoundAnalysis analyseSharedSound(const Record& record)
{
    return analyseSound(decodeSound(readAll(sharedPath("acoustic/" + record["file"]))));
}

} // namespace

TEST(RealSounds, AgreeWithTheBaseline)
{
    REQUIRE_SHARED();
    const std::vector<Record> records = soundTable("baseline.csv");
    ASSERT_EQ(records.size(), 43U);
    std::size_t near = 0;
    double worst = 0;
    for (const Record& record : records) {
        const SoundAnalysis analysis = analyseSharedSound(record);
        EXPECT_TRUE(analysis.ratio) << record["file"].toStdString();
        const double error = std::abs(analysis.ratio.value_or(0) - record["power_cleaned"].toDouble());
        near += error <= 0.02 ? 1 : 0;
        worst = std::max(worst, error);
    }
    std::printf("%zu of %zu within 2 points of the baseline, the worst by %.2f\n", near, records.size(), 100 * worst);
    EXPECT_GE(10 * near, 9 * records.size());
}

TEST(RealSounds, AreFlaggedAsTheirNotesSay)
{
    REQUIRE_SHARED();
    for (const Record& record : soundTable("expected.csv")) {
        SCOPED_TRACE(record["file"].toStdString());
        const std::vector<SoundFault> faults = analyseSharedSound(record).faults;
        if (const double clipped = record["clipped_pct"].toDouble(); clipped == 0 || clipped >= 0.1) {
            EXPECT_EQ(std::ranges::count(faults, SoundFault::Clipped) > 0, clipped > 0);
        }
        EXPECT_EQ(std::ranges::count(faults, SoundFault::CutOff) > 0, record["note"] == "blow_cut_off");
    }
}

TEST(RealSounds, ErrorIsShownBesideThatOfAConstant)
{
    REQUIRE_SHARED();
    const std::vector<Record> records = soundTable("expected.csv");
    const double pointsPerFile = 100 / static_cast<double>(records.size());
    double ofSound = 0;
    double ofConstant = 0;
    for (const Record& record : records) {
        double sum = 0;
        int others = 0;
        for (const Record& other : records) {
            if (other["subject"] != record["subject"]) {
                sum += other["fev1_fvc"].toDouble();
                ++others;
            }
        }
        const double truth = record["fev1_fvc"].toDouble();
        ofSound += pointsPerFile * std::abs(analyseSharedSound(record).ratio.value_or(0) - truth);
        ofConstant += pointsPerFile * std::abs(sum / others - truth);
    }
    std::printf("Mean absolute error: %.1f points from the sound, %.1f from the other subjects' mean\n", ofSound,
                ofConstant);
    EXPECT_NEAR(ofSound, 9.5, 0.3);
    EXPECT_NEAR(ofConstant, 5.9, 0.1);
}
