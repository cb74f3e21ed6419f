#include "core/monitoring/ProgressiveDecline.h"

#include <gmock/gmock.h>

#include <cmath>
#include <functional>
#include <random>

using namespace pulmo;

namespace {

constexpr double halfYear = 182.625;

std::vector<Measurement> visitsOf(const std::vector<double>& litres, double daysApart = halfYear)
{
    std::vector<Measurement> visits;
    visits.reserve(litres.size());
    for (const double value : litres) {
        visits.push_back({daysApart * static_cast<double>(visits.size()), value, false, visits.size()});
    }
    return visits;
}

/// Twice a year, each visit up to three weeks off its day, with 3 % noise on each index.
class SimulatedVisits {
public:
    /// The days of the alerts. `lost` gives the share that disease has taken by a year.
    std::vector<double> alertsOf(double years, double ageingPerYear, const std::function<double(double)>& lost)
    {
        std::vector<Measurement> fvc;
        std::vector<Measurement> fev1;
        std::vector<double> predicted;
        for (std::size_t visit = 0; visit <= static_cast<std::size_t>(2 * years); ++visit) {
            const double day = halfYear * static_cast<double>(visit) + m_offDays(m_random);
            const double year = day / (2 * halfYear);
            predicted.push_back(std::pow(1 - ageingPerYear, year));
            const double level = predicted.back() * (1 - lost(year));
            fvc.push_back({day, 4 * level * m_noise(m_random), false, visit});
            fev1.push_back({day, 3 * level * m_noise(m_random), false, visit});
        }
        std::vector<double> days;
        const AlertLimits limits;
        for (const auto& episodes :
             {fvcDeclines(fvc, limits.fvcDecline), fev1Declines(fev1, predicted, limits.fev1Decline)}) {
            for (const Episode& episode : episodes) {
                days.push_back(episode.raised);
            }
        }
        return days;
    }

private:
    std::mt19937 m_random{2024};
    std::normal_distribution<double> m_noise{1, 0.03};
    std::uniform_real_distribution<double> m_offDays{-21, 21};
};

constexpr int simulatedPatients = 4000;

} // namespace

TEST(ProgressiveDecline, RaisesAtMostOneFalseAlertIn30PatientYears)
{
    SimulatedVisits visits;
    for (const double ageing : {0.0, 0.008}) {
        std::size_t alerts = 0;
        for (int patient = 0; patient < simulatedPatients; ++patient) {
            alerts += visits.alertsOf(10, ageing, [](double /*year*/) { return 0.0; }).size();
        }
        const double yearsEach = 10.0 * simulatedPatients / static_cast<double>(alerts);
        std::printf("Ageing by %.1f %% a year: one false alert in %.0f patient-years\n", 100 * ageing, yearsEach);
        EXPECT_GE(yearsEach, 30);
    }
}

TEST(ProgressiveDecline, Finds95PercentOfThoseWhoLoseATenthAYearWithin18Months)
{
    SimulatedVisits visits;
    const auto foundShare = [&](double onsetYear, double lastVisitYear) {
        int found = 0;
        for (int patient = 0; patient < simulatedPatients; ++patient) {
            const std::vector<double> days = visits.alertsOf(
                lastVisitYear, 0, [&](double year) { return 1 - std::pow(0.9, std::max(0.0, year - onsetYear)); });
            // An alert from before the onset is false, and does not count.
            found += std::ranges::any_of(days, [&](double day) { return day > 2 * halfYear * onsetYear + 21; }) ? 1 : 0;
        }
        const double share = static_cast<double>(found) / simulatedPatients;
        std::printf("Onset at %.2f years, last visit at %.1f: %.1f %% found\n", onsetYear, lastVisitYear, 100 * share);
        return share;
    };
    EXPECT_GE(foundShare(0, 1.5), 0.95);
    EXPECT_GE(foundShare(3, 4.5), 0.95);
    // After an onset between two visits, the last one within 18 months comes at 15.
    EXPECT_GE(foundShare(3.25, 4.5), 0.90);
    EXPECT_GE(foundShare(3.25, 5), 0.95);
}

TEST(ProgressiveDecline, GivesTheEndsOfItsLineAndStartsExactlyAtTheLimit)
{
    const Episode episode = fvcDeclines(visitsOf({3.0, 2.79, 2.58}), 0.10).at(0);
    EXPECT_NEAR(episode.baseline.value, 3.0, 1e-9);
    EXPECT_NEAR(episode.value, 2.58, 1e-9);
    EXPECT_NEAR(episode.fall(), 0.14, 1e-9);
    EXPECT_EQ(episode.count, 3);
    EXPECT_EQ(episode.raised, 2 * halfYear);
    EXPECT_EQ(episode.urgency(), Urgency::Soon);

    EXPECT_EQ(fvcDeclines(visitsOf({3.0, 2.85, 2.7}, 365), 0.10).size(), 1U);
    EXPECT_TRUE(fvcDeclines(visitsOf({3.0, 2.86, 2.72}, 365), 0.10).empty());
    EXPECT_TRUE(fvcDeclines(visitsOf({3.0, 2.88, 2.76, 2.64}, 365), 0.10).empty()) << "12 %, but in three years";
    EXPECT_TRUE(fvcDeclines(visitsOf({3.0, 2.79, 2.58}), 0.15).empty());
    EXPECT_TRUE(fvcDeclines(visitsOf({3.0, 2.0, 1.0}), 0).empty());
}

TEST(ProgressiveDecline, IsNotAQuickFallAPoorTestOrADipThatHasPassed)
{
    EXPECT_TRUE(fvcDeclines(visitsOf({3.0, 2.7, 2.4}, 14), 0.10).empty());
    std::vector<Measurement> visits = visitsOf({3.0, 3.0, 3.0, 2.0});
    visits.back().poor = true;
    EXPECT_TRUE(fvcDeclines(visits, 0.10).empty());
    EXPECT_TRUE(fvcDeclines(visitsOf({3.0, 3.0, 3.0, 2.4, 3.0}), 0.10).at(0).ended);
}

TEST(ProgressiveDecline, IsFoundAfterARiseAndForgottenAtARestart)
{
    const std::vector<Measurement> visits = visitsOf({2.5, 2.8, 3.0, 2.79, 2.58});
    EXPECT_NEAR(fvcDeclines(visits, 0.10).at(0).fall(), 0.14, 1e-9);
    EXPECT_TRUE(fvcDeclines(visits, 0.10, {2.5 * halfYear}).empty());
    EXPECT_TRUE(fvcDeclines(visits, 0.10, {5 * halfYear}).at(0).ended);
}

TEST(ProgressiveDecline, AnAcknowledgedOneReturnsAsItGoesOnAndEndsOnAPlateau)
{
    std::vector<double> litres{4.0, 3.88, 3.76, 3.64, 3.52};
    const auto episode = [&] { return fvcDeclines(visitsOf(litres), 0.10).at(0); };
    const Episode seen = episode();
    litres.insert(litres.end(), {3.40, 3.28, 3.16});
    EXPECT_TRUE(covers(seen, episode()));
    litres.push_back(3.04);
    EXPECT_NEAR(episode().fall(), 0.24, 1e-9);
    EXPECT_FALSE(covers(seen, episode()));
    litres.insert(litres.end(), 4, 3.04);
    EXPECT_TRUE(episode().ended);
}

TEST(ProgressiveDecline, Fev1IsJudgedAgainstWhatAgeWouldLeave)
{
    const std::vector<double> ageing{1, 0.95, 0.90};
    EXPECT_TRUE(fev1Declines(visitsOf({3.0, 2.7, 2.4}, 1800), ageing, 0.15).empty()) << "2.4 of 2.7 L is 11 % short";
    const Episode episode = fev1Declines(visitsOf({3.0, 2.565, 2.16}, 1800), ageing, 0.15).at(0);
    EXPECT_NEAR(episode.expected(), 2.7, 1e-9);
    EXPECT_NEAR(episode.fall(), 0.2, 1e-9);
    EXPECT_EQ(fev1Declines(visitsOf({2.0, 2.0, 2.0}, 365), {1, 1.1, 1.25}, 0.15).size(), 1U) << "a child who grew";
}
