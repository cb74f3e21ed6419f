#include "core/monitoring/Alerts.h"
#include "core/monitoring/Decline.h"
#include "core/monitoring/PeakFlow.h"
#include "core/monitoring/SimulatedDiary.h"
#include "core/monitoring/Transplant.h"
#include "core/signal/Distributions.h"

#include <gmock/gmock.h>
#include <random>

using namespace pulmo;

namespace {

using Diary = std::vector<Measurement>;
using Rule = std::function<std::vector<double>(const Diary&)>;

Diary daily(const std::vector<double>& values, double step = 1)
{
    Diary diary;
    for (const double value : values) {
        diary.push_back({step * static_cast<double>(diary.size()) + 0.3, value, false, diary.size()});
    }
    return diary;
}

std::vector<Episode> episodesOf(AlertKind kind, const Diary& diary)
{
    std::vector<Episode> episodes = watch(diary, {}).episodes;
    std::erase_if(episodes, [&](const Episode& episode) { return episode.kind != kind; });
    return episodes;
}

std::vector<double> ourRule(const Diary& diary)
{
    std::vector<double> days;
    for (const Episode& episode : episodesOf(AlertKind::SustainedFall, diary)) {
        days.push_back(episode.raised);
    }
    return days;
}

/// One reading 10 % under the mean of the first 14.
std::vector<double> plainRule(const Diary& diary)
{
    double baseline = 0;
    std::vector<double> days;
    for (const Measurement& day : diary) {
        if (day.test < 14) {
            baseline += day.value.value() / 14;
        } else if (day.value <= 0.9 * baseline) {
            days.push_back(day.day);
        }
    }
    return days;
}

struct Score {
    double falsePerYear = 0;
    double foundInAWeek = 0; ///< By the seventh day after the first low one.
    double foundADayEarlier = 0;
};

/// On seeds that the rule's constants were not chosen on.
Score scoreOf(const Rule& rule, int patients)
{
    Score score;
    std::mt19937 random(3);
    for (int patient = 1; patient <= patients; ++patient) {
        double last = -100;
        for (const double day : rule(simulateDiary({.days = 395, .seed = static_cast<std::uint32_t>(patient)}))) {
            if (day >= 30 && day - last >= 7) {
                score.falsePerYear += 1.0 / patients;
                last = day;
            }
        }
        const int onset = 30 + static_cast<int>(random() % 90);
        Diary falling = simulateDiary({.days = onset + 8, .seed = static_cast<std::uint32_t>(100'000 + patient)});
        for (Measurement& day : falling) {
            day.value = day.value.value() * (day.day >= onset ? 0.9 : 1);
        }
        const std::vector<double> raised = rule(falling);
        const auto found = std::ranges::lower_bound(raised, onset);
        score.foundInAWeek += found != raised.end() ? 1.0 / patients : 0;
        score.foundADayEarlier += found != raised.end() && *found < onset + 7 ? 1.0 / patients : 0;
    }
    return score;
}

} // namespace

TEST(SustainedFall, OnSimulatedDiariesItIsRarelyFalseAndFindsMostFallsInAWeek)
{
    constexpr int patients = 4000;
    const Score ours = scoreOf(ourRule, patients);
    const Score plain = scoreOf(plainRule, patients);
    for (const auto& [name, score] : {std::pair{"Ours", ours}, {"One reading 10 % down", plain}}) {
        std::printf("%s: %.2f false alerts a patient-year; %.1f %% of falls found within 7 days, %.1f %% within 6\n",
                    name, score.falsePerYear, 100 * score.foundInAWeek, 100 * score.foundADayEarlier);
    }
    EXPECT_LE(ours.falsePerYear, 1.0);
    EXPECT_GE(ours.foundInAWeek, 0.95);
    EXPECT_GT(plain.falsePerYear, 7) << "the simulation is easier than it should be";
}

TEST(SustainedFall, ASlowDeclineDoesNotCarryTheBaselineDown)
{
    std::vector<double> values(300);
    for (std::size_t day = 0; day < values.size(); ++day) {
        values[day] = 3 - 0.0015 * static_cast<double>(day);
    }
    EXPECT_EQ(episodesOf(AlertKind::SustainedFall, daily(values)).size(), 1U);
}

TEST(Alerts, DoNotDependOnTheOrderOfArrival)
{
    std::mt19937 random(1);
    for (std::uint32_t seed = 1; seed <= 20; ++seed) {
        Diary diary = simulateDiary({.noise = 0.07, .seed = seed});
        for (Measurement& day : diary) {
            day.poor = random() % 4 == 0;
        }
        const std::vector<Episode> inOrder = watch(diary, {}).episodes;
        std::shuffle(diary.begin(), diary.end(), random);
        EXPECT_FALSE(inOrder.empty());
        EXPECT_TRUE(watch(diary, {}).episodes == inOrder);
    }
}

TEST(SingleFall, StartsAtExactlyTwentyPerCentAndNeedsNoLongBaseline)
{
    EXPECT_TRUE(episodesOf(AlertKind::SingleFall, daily({3, 3, 2.41})).empty());
    const Episode fall = episodesOf(AlertKind::SingleFall, daily({3, 3, 2.4})).at(0);
    EXPECT_EQ(fall.raised, 2.3);
    EXPECT_EQ(fall.urgency(), Urgency::Today);
    EXPECT_FALSE(episodesOf(AlertKind::SingleFall, daily({3, 3, 2.4, 2.5})).at(0).ended);
    EXPECT_TRUE(episodesOf(AlertKind::SingleFall, daily({3, 3, 2.4, 2.9})).at(0).ended);
    EXPECT_TRUE(episodesOf(AlertKind::SustainedFall, daily({3, 3, 3, 3, 3, 3, 3, 3, 1, 1})).empty());
}

TEST(Decline, MatchesARegressionWorkedByHand)
{
    // At 0 to 3 years the residuals are -0.01, -0.02, 0.07 and -0.04, and the tables give a t of 4.30265.
    const YearlyChange change = yearlyChange(daily({3.0, 2.9, 2.9, 2.7}, 365.25)).value();
    EXPECT_NEAR(change.perYear, -0.09, 1e-9);
    EXPECT_NEAR(change.interval.high + 0.09, 4.30265 * std::sqrt(0.0070 / 2 / 5), 1e-6);
    EXPECT_FALSE(yearlyChange(daily({3.0, 2.9, 2.8}, 365)));
    EXPECT_FALSE(yearlyChange(daily(std::vector(150, 3.0))));
    EXPECT_NEAR(studentCritical(0.05, 10), 2.228, 0.001);
}

TEST(Decline, ItsIntervalHoldsTheTruthNineteenTimesInTwentyOnLikeDays)
{
    int held = 0;
    for (std::uint32_t seed = 1; seed <= 400; ++seed) {
        held += yearlyChange(simulateDiary({.seed = seed})).value().interval.contains(0) ? 1 : 0;
    }
    EXPECT_THAT(held, testing::AllOf(testing::Ge(364), testing::Le(394)));
}

TEST(PeakFlow, VariabilityAndZonesAreThoseOfGina)
{
    std::vector<double> values;
    for (int day = 0; day < 7; ++day) {
        values.insert(values.end(), {400, 440});
    }
    EXPECT_NEAR(pefVariability(daily(values, 0.5)).value().share, 0.0952, 0.00005);
    EXPECT_FALSE(pefVariability(daily(values)));
    EXPECT_TRUE((PefVariability{0.11}.isExcessive(30)));
    EXPECT_FALSE((PefVariability{0.11}.isExcessive(8)));
    for (const auto& [pef, zone] :
         {std::pair{400, Zone::Green}, {399, Zone::Yellow}, {250, Zone::Yellow}, {249, Zone::Red}}) {
        EXPECT_EQ(ZoneLimits().zoneOf(pef, 500), zone);
    }
}

TEST(Transplant, BaselineAndStagesAreThoseOfIshlt)
{
    for (const auto& [share, stage] :
         {std::pair{0.801, 0}, {0.80, 1}, {0.651, 1}, {0.65, 2}, {0.501, 2}, {0.50, 3}, {0.351, 3}, {0.35, 4}}) {
        EXPECT_EQ(cladStage(share), stage);
    }
    // The two best are 20 days apart, and the first test is of the old lungs.
    const Allograft graft =
        allograftOf({{5, 4.0}, {100, 3.2}, {120, 3.1}, {121, 2.8}, {300, 2.3}, {400, 1.9}}, 10).value();
    EXPECT_NEAR(graft.baselineL, 3.0, 1e-9);
    EXPECT_EQ(graft.stage, 2);
    EXPECT_EQ(graft.lowSince, 300);
    EXPECT_FALSE(allograftOf({{100, 3.2}, {120, 3.1}}, 10));
    EXPECT_TRUE(allograftOf({{20, 3.0}, {50, 3.0}, {90, 2.0}}, 10).value().isTooEarly);
}
