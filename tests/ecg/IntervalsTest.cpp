#include "core/ecg/intervals/Intervals.h"
#include "core/ecg/Beats.h"
#include "core/ecg/SimulatedEcg.h"
#include "core/ecg/intervals/LimbLeads.h"
#include "core/formats/Readers.h"
#include "core/signal/Series.h"
#include "tests/support/Shared.h"

#include <cmath>
#include <numbers>
#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Half sines with known ends, in leads I, II and V1 to V6.
struct DrawnEcg {
    double prS = 0.16;
    double qrsS = 0.09;
    double qtS = 0.4;
    double axisDegrees = 60;
    double pMv = 0.15;
    double tMv = 0.3;
    double uMv = 0;
    double rateHz = 500;
    std::vector<double> cyclesS{0.8};
    std::optional<double> atrialCycleS; ///< For atria that beat on their own.

    Ecg ecg() const
    {
        std::vector<double> atria(static_cast<std::size_t>(10 * rateHz));
        std::vector<double> complexes = atria;
        std::vector<double> recovery = atria;
        const auto add = [&](std::vector<double>& to, double fromS, double seconds, double mv) {
            for (std::size_t i = 0; i < to.size(); ++i) {
                const double share = (static_cast<double>(i) / rateHz - fromS) / seconds;
                to[i] += share > 0 && share < 1 ? mv * std::sin(std::numbers::pi * share) : 0;
            }
        };
        double onsetS = 0.5;
        for (std::size_t beat = 0; onsetS < 10; onsetS += cyclesS[beat++ % cyclesS.size()]) {
            add(atria, onsetS - prS, 0.1, atrialCycleS ? 0 : pMv);
            add(complexes, onsetS, 0.6 * qrsS, 1.4);
            add(complexes, onsetS + 0.6 * qrsS, 0.4 * qrsS, -0.4);
            add(recovery, onsetS + qtS - 0.18, 0.18, tMv);
            add(recovery, onsetS + qtS + 0.03, 0.15, uMv);
        }
        for (int wave = 0; atrialCycleS && wave * *atrialCycleS < 10; ++wave) {
            add(atria, wave * *atrialCycleS, std::min(*atrialCycleS, 0.1), pMv);
        }
        Ecg drawn{rateHz};
        const auto addLead = [&](Lead lead, double ofComplex, double ofOthers) {
            EcgChannel& channel = drawn.channels.emplace_back(EcgChannel{"", lead, complexes});
            for (std::size_t i = 0; i < complexes.size(); ++i) {
                channel.mv[i] = ofComplex * complexes[i] + ofOthers * (atria[i] + recovery[i]);
            }
        };
        const auto along = [&](double degrees) { return std::cos((axisDegrees - degrees) * std::numbers::pi / 180); };
        addLead(Lead::I, along(0), 0.6);
        addLead(Lead::II, along(60), 1);
        for (int chest = 0; chest < 6; ++chest) {
            addLead(allLeads.at(6 + static_cast<std::size_t>(chest)), 0.4 * chest - 0.9, 0.9);
        }
        return drawn;
    }
};

EcgIntervals intervalsIn(const Ecg& ecg)
{
    return measureEcg(ecg, findBeats(ecg)).intervals;
}

struct Deviation {
    double mean = 0;
    double sd = 0;
};

Deviation deviationOf(const std::vector<double>& differences)
{
    Deviation result{mean(differences)};
    for (const double difference : differences) {
        result.sd += std::pow(difference - result.mean, 2) / static_cast<double>(differences.size() - 1);
    }
    return {result.mean, std::sqrt(result.sd)};
}

} // namespace

TEST(EcgIntervals, AreThoseThatWereDrawn)
{
    for (const DrawnEcg& drawn : {DrawnEcg{},
                                  {.prS = 0.3, .qrsS = 0.16, .qtS = 0.46, .axisDegrees = -50, .cyclesS = {1}},
                                  {.qtS = 0.62, .axisDegrees = 130, .rateHz = 1000, .cyclesS = {1.1}},
                                  {.prS = 0.13, .qtS = 0.32, .tMv = -0.3, .rateHz = 250, .cyclesS = {0.52}},
                                  {.axisDegrees = -150, .uMv = 0.06, .cyclesS = {1}}}) {
        SCOPED_TRACE(drawn.axisDegrees + drawn.qtS);
        const EcgIntervals found = intervalsIn(drawn.ecg());
        EXPECT_NEAR(found.pr.value.value(), 1000 * drawn.prS, 10);
        // Smoothing spreads a drawn corner by 6 ms at each end of the complex, and by 4 ms at the T wave.
        EXPECT_NEAR(found.qrs.value.value(), 1000 * drawn.qrsS + 12, 6);
        EXPECT_NEAR(found.qt.value.value(), 1000 * drawn.qtS + 10, 10);
        EXPECT_NEAR(found.axis.value.value(), drawn.axisDegrees, 2);
    }
}

TEST(EcgIntervals, QtIsCorrectedByTheCubeRootAndTheSquareRoot)
{
    const EcgIntervals found = intervalsIn(DrawnEcg{.qtS = 0.34, .cyclesS = {0.64}}.ecg());
    EXPECT_NEAR(found.qtcBazett.value.value() / found.qt.value.value(), 1.25, 0.001);
    EXPECT_NEAR(found.qtcFridericia.value.value() / found.qt.value.value(), 1.1604, 0.001);
}

TEST(EcgIntervals, EachValueThatCannotBeMeasuredSaysWhy)
{
    EXPECT_EQ(intervalsIn(DrawnEcg{.pMv = 0}.ecg()).pr.obstacle, Obstacle::NoPWave);
    const EcgIntervals blocked = intervalsIn(DrawnEcg{.cyclesS = {1.3}, .atrialCycleS = 0.74}.ecg());
    EXPECT_EQ(blocked.pr.obstacle, Obstacle::NoPWave);
    EXPECT_TRUE(blocked.qrs.value);
    EXPECT_EQ(intervalsIn(DrawnEcg{.pMv = 0.07, .atrialCycleS = 0.2}.ecg()).pr.obstacle, Obstacle::NoPWave)
        << "4:1 flutter";
    EXPECT_EQ(intervalsIn(DrawnEcg{.tMv = 0.02}.ecg()).qt.obstacle, Obstacle::FlatTWave);

    const EcgIntervals irregular = intervalsIn(DrawnEcg{.pMv = 0, .cyclesS = {0.6, 1.1, 0.75, 0.95, 0.65}}.ecg());
    EXPECT_NEAR(irregular.qt.value.value(), 410, 10);
    EXPECT_EQ(irregular.qtcFridericia.obstacle, Obstacle::IrregularRhythm);

    EXPECT_EQ(intervalsIn(simulateEcg({.ectopicShare = 0.5}).ecg).qt.obstacle, Obstacle::IrregularRhythm);
    EXPECT_EQ(intervalsIn(simulateEcg({.paced = true}).ecg).qrs.obstacle, Obstacle::Pacing);
    EXPECT_FALSE(intervalsIn(simulateEcg({.noiseMv = 0.25}).ecg).qt.value);
    EXPECT_EQ(intervalsIn(simulateEcg({.seconds = 1.5}).ecg).qt.obstacle, Obstacle::TooFewBeats);
    EXPECT_EQ(intervalsIn({}).axis.obstacle, Obstacle::TooFewBeats);

    Ecg chest = DrawnEcg().ecg();
    chest.channels.erase(chest.channels.begin());
    EXPECT_EQ(intervalsIn(chest).axis.obstacle, Obstacle::NoLimbLeads);
    chest.channels.resize(1);
    EXPECT_EQ(intervalsIn(chest).qt.obstacle, Obstacle::TooFewLeads);
}

TEST(EcgIntervals, HumWanderEarlyBeatsAndABadLeadHardlyMoveThem)
{
    const EcgIntervals clean = intervalsIn(simulateEcg({}).ecg);
    Ecg loose = simulateEcg({}).ecg;
    std::mt19937 random(1);
    std::ranges::generate(loose.channels[8].mv, [&] { return static_cast<double>(random() % 1000) / 1000; });
    std::ranges::fill(loose.channels[10].mv, NAN);
    for (const Ecg& ecg : {simulateEcg({.wanderMv = 0.5, .humMv = 0.3, .mainsHz = 60}).ecg,
                           simulateEcg({.ectopicShare = 0.2}).ecg, loose}) {
        const EcgIntervals found = intervalsIn(ecg);
        EXPECT_NEAR(found.pr.value.value(), clean.pr.value.value(), 10);
        EXPECT_NEAR(found.qrs.value.value(), clean.qrs.value.value(), 10);
        EXPECT_NEAR(found.qt.value.value(), clean.qt.value.value(), 15);
    }
}

TEST(EcgIntervals, AnyTwoLimbLeadsGiveTheOthers)
{
    const Ecg whole = simulateEcg({.seconds = 1}).ecg;
    for (const Lead first : limbLeads) {
        for (const Lead second : limbLeads) {
            const Ecg two{whole.rateHz, {*whole.find(first), *whole.find(second)}};
            for (const Lead wanted : first == second ? std::span<const Lead>() : limbLeads) {
                EXPECT_NEAR(samplesOfLead(two, wanted, 100, 50).at(49), whole.find(wanted)->mv[149], 0.005);
            }
        }
    }
    EXPECT_FALSE(isDerivable({whole.rateHz, {whole.channels[0], whole.channels[6]}}, Lead::III));
}

/// The limits are those of IEC 60601-2-25, here with no record dropped.
TEST(EcgIntervals, MatchTheCardiologistsOfLudb)
{
    REQUIRE_SHARED();
    std::map<QString, std::vector<double>> differences;
    int unmeasured = 0;
    std::array<int, 2> wide{};
    std::array<int, 2> prolonged{};
    for (const Record& row : recordsOf(readAll(sharedPath("ecg/intervals/expected.csv")))) {
        const pulmo::Test test = readTestFile(sharedPath("ecg/intervals/" + row["record"] + ".hea")).tests.at(0);
        const EcgMeasurement measurement = measureEcg(test.ecg(), findBeats(test.ecg()));
        const EcgIntervals& found = measurement.intervals;
        for (const auto& [key, ours] :
             {std::pair{"pr_ms", found.pr}, {"qrs_ms", found.qrs}, {"qt_ms", found.qt}, {"axis_deg", found.axis}}) {
            if (!row[key].isEmpty() && ours.value) {
                differences[key].push_back(*ours.value - row[key].toDouble());
            }
            unmeasured += !row[key].isEmpty() && !ours.value ? 1 : 0;
        }
        EXPECT_FALSE(row["pr_ms"].isEmpty() && found.pr.value) << row["record"].toStdString();
        if (row["qrs_ms"].toDouble() >= 120) {
            ++wide.at(found.qrs.value >= 120.0 ? 1 : 0);
        }
        if (row["qt_ms"].toDouble() / std::cbrt(measurement.beat.cycleS) > 450) {
            ++prolonged.at(found.qtcFridericia.value > 450.0 ? 1 : 0);
        }
    }
    for (const auto& [key, meanLimit, sdLimit] :
         {std::tuple{"pr_ms", 10, 10}, {"qrs_ms", 10, 10}, {"qt_ms", 25, 30}, {"axis_deg", 10, 10}}) {
        const Deviation deviation = deviationOf(differences[key]);
        std::printf("%s: %+.1f, SD %.1f, of %zu\n", key, deviation.mean, deviation.sd, differences[key].size());
        EXPECT_LE(std::abs(deviation.mean), meanLimit) << key;
        EXPECT_LE(deviation.sd, sdLimit) << key;
    }
    EXPECT_LE(unmeasured, 3);
    for (const auto& [missed, found] : {wide, prolonged}) {
        std::printf("found %d, missed %d\n", found, missed);
        EXPECT_GE(found, std::max(3, 4 * missed));
    }
}

TEST(EcgIntervals, RealPacingIsSeen)
{
    REQUIRE_SHARED();
    Ecg ecg = readTestFile(sharedPath("ecg/mitdb/217.hea")).tests.at(0).ecg();
    for (EcgChannel& channel : ecg.channels) {
        channel.mv.resize(3600);
    }
    EXPECT_EQ(intervalsIn(ecg).qt.obstacle, Obstacle::Pacing);
}
