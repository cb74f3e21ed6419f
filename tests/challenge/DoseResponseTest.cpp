#include "core/clinic/challenge/ChallengeSchedules.h"
#include "core/formats/lists/ChallengeTable.h"
#include "core/kinds/challenge/SimulatedAirways.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <cmath>

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

ChallengeReview readSteps(Agent agent, const QByteArray& rows, std::optional<DosesAre> doses = {})
{
    const Challenge challenge =
        readChallengeTable("step,dose,fev1_l\n" + QByteArray(rows).replace(' ', '\n') + '\n', {agent, doses});
    return challengeReviewOf(review(testOfChallenge(challenge)));
}

std::string refusalOfSteps(Agent agent, const QByteArray& rows)
{
    return errorOf([&] { readSteps(agent, rows); });
}

/// Follows the advice to the end, with blows from the simulator.
ChallengeReview simulateWholeChallenge(const ChallengeSchedule& schedule, Reactivity reactivity, std::uint32_t seed)
{
    Challenge challenge{schedule, {ChallengeStep()}};
    pulmo::Test test = testOfChallenge(challenge);
    for (seed *= 1000;; ++seed) {
        setChallenge(test, challenge);
        ChallengeReview whole = challengeReviewOf(review(test));
        const Advice advice = adviceFor(whole);
        const bool needsConfirming = advice == Advice::Stop && !whole.isWellMeasured(challenge.steps.size() - 1);
        if (advice == Advice::Measure || needsConfirming) {
            const Lungs lungs = narrowedLungs({4.4, 3.5, 8.5}, simulatedFall(challenge, reactivity), seed);
            pulmo::Trial& trial = test.trials.emplace_back();
            trial.payload = simulateBlow({.lungs = lungs, .inspiration = false, .seed = seed});
            trial.step = static_cast<int>(challenge.steps.size()) - 1;
        } else if (advice == Advice::GiveDiluent) {
            challenge.steps.push_back({StepRole::Diluent});
        } else if (advice == Advice::GiveDose) {
            challenge.steps.push_back({StepRole::Dose, nextDoseOf(challenge)});
        } else {
            return whole;
        }
    }
}

} // namespace

// ATS Pulmonary Function Laboratory Management and Procedure Manual, appendix 12.4.
TEST(ChallengeCommand, GivesThePublishedPd20)
{
    const QTemporaryDir folder;
    const QString table =
        writeFile(folder.filePath("steps.csv"),
                  "step,dose,fev1_l\nbaseline,,3.29\ndose,3.825,3.03\ndose,9.138,2.55\nrecovery,,3.2\n");
    const Finished json = pulmoCommand({"challenge", table, "--agent", "methacholine", "--json"});
    EXPECT_EQ(json.status, 0);
    EXPECT_EQ(json["positive"], true);
    EXPECT_NEAR(json["provocative_dose"].toDouble(), 7.875, 0.0005);
    EXPECT_NEAR(json["largest_fall"].toDouble(), 22.5, 0.05);
    EXPECT_EQ(json["recovered"], true);
    EXPECT_THAT(QString(pulmoCommand({"challenge", table, "--agent", "methacholine"}).out),
                Says("positive, moderate airway hyperresponsiveness; PD20 7.87 µg"));
    EXPECT_EQ(pulmoCommand({"challenge", table}).status, 2);
    EXPECT_EQ(pulmoCommand({"challenge", table, "--agent", "histamine"}).status, 2);
}

TEST(ChallengeCommand, NamesTheLineOfAFaultAndGivesNullForADoseNotReached)
{
    const QTemporaryDir folder;
    const auto runOn = [&](const QByteArray& rows) {
        const QString table = writeFile(folder.filePath("steps.csv"), "step,dose,fev1_l\n" + rows);
        return pulmoCommand({"challenge", table, "--agent", "methacholine", "--json"});
    };
    const Finished negative = runOn("baseline,,3\ndose,100,2.9\ndose,400,2.7\n");
    EXPECT_EQ(negative["positive"], false);
    EXPECT_TRUE(negative["provocative_dose"].isNull());
    EXPECT_EQ(negative["provocative_dose_above"], 400);
    const Finished refused = runOn("baseline,,3\ndose,100,2900\n");
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, Says("line 3"));
}

TEST(DoseResponses, InterpolatesOnTheLogarithmFromTheValueAfterTheDiluent)
{
    // Falls of 12 % and 26 % from 3.00 L.
    const ChallengeReview pc =
        readSteps(Agent::MethacholineConcentration, "baseline,,3.2 diluent,,3 dose,1,2.64 dose,1,2.5 dose,4,2.22");
    EXPECT_NEAR(pc.response.provocativeDose.value(), 2.208, 0.0005);
    EXPECT_EQ(pc.response.responsiveness, Responsiveness::Mild);
    EXPECT_THAT(challengeVerdicts(pc).join(' '), Says("No recovery was measured"));
}

TEST(DoseResponses, NothingIsExtrapolatedAndAnEarlyEndIsNotNegative)
{
    const ChallengeReview first = readSteps(Agent::Methacholine, "baseline,,3 dose,25,2");
    EXPECT_FALSE(first.response.provocativeDose);
    EXPECT_THAT(challengeFinding(first), Says("at least moderate airway hyperresponsiveness; PD20 below 25 µg"));
    EXPECT_THAT(challengeFinding(readSteps(Agent::Methacholine, "baseline,,3 dose,100,2.9")),
                Says("inconclusive; PD20 above 100 µg"));
    EXPECT_THAT(challengeFinding(readSteps(Agent::Methacholine, "baseline,,3 dose,400,2.9 dose,1600,2.3")),
                Says(": normal airway responsiveness"));
    const ChallengeReview diluent = readSteps(Agent::Methacholine, "baseline,,3 diluent,,2.4");
    EXPECT_EQ(diluent.response.outcome, ChallengeOutcome::DiluentResponse);
    EXPECT_FALSE(diluent.response.isPositive());
}

TEST(DoseResponses, NoCohortOrMessageCallsANormalOrBorderlineResultPositive)
{
    const auto flagAfter = [](const QByteArray& doses) {
        const Challenge challenge = readSteps(Agent::Methacholine, "baseline,,3 " + doses).challenge;
        return review(testOfChallenge(challenge)).summary().stages.pre.best["challenge_positive"];
    };
    EXPECT_EQ(flagAfter("dose,400,2.9 dose,1600,2.3"), 0.0);
    EXPECT_EQ(flagAfter("dose,100,2.9 dose,400,2.3"), std::nullopt);
    EXPECT_EQ(flagAfter("dose,25,2.9 dose,100,2.3"), 1.0);
    EXPECT_EQ(flagAfter("dose,100,2.9 dose,400,2.9"), 0.0);
}

TEST(DoseResponses, ConcentrationsThatAreTakenForDosesGetACaution)
{
    const auto cautions = [](Agent agent, const QByteArray& doses) {
        return challengeCautions(readSteps(agent, "baseline,,3 " + doses)).join(' ');
    };
    const QByteArray series = "dose,0.031,3 dose,0.25,2.9 dose,1,2.64 dose,4,2.22";
    EXPECT_THAT(cautions(Agent::Methacholine, series), Says("usual concentrations"));
    EXPECT_EQ(cautions(Agent::MethacholineConcentration, series), "");
    EXPECT_EQ(cautions(Agent::Methacholine, "dose,1.5,2.9 dose,6,2.22"), "");
    EXPECT_EQ(cautions(Agent::Methacholine, "dose,16,2.9 dose,64,2.22"), "");
}

TEST(DoseResponses, AFallOfExactlyTheThresholdCountsAndOneJustUnderNeverShowsAsIt)
{
    for (const char* rows : {"baseline,,3 dose,6,3 dose,25,2.4", "baseline,,3.5 dose,6,3.4 dose,25,2.8"}) {
        const DoseResponse exact = readSteps(Agent::Methacholine, rows).response;
        EXPECT_NEAR(exact.provocativeDose.value(), 25, 1e-9);
        EXPECT_EQ(exact.responsiveness, Responsiveness::Mild);
    }
    const ChallengeReview under = readSteps(Agent::Methacholine, "baseline,,3 dose,400,2.401");
    EXPECT_EQ(under.response.outcome, ChallengeOutcome::Negative);
    EXPECT_EQ(formatChallengePercent(under.response.largestChange), "19.9");
}

TEST(DoseResponses, MannitolGoesByTheCumulativeDoseHoweverItIsWritten)
{
    // 9 % at 75 mg, and 17 % at 155 mg.
    for (const char* rows : {"baseline,,4.1 dose,0,4 dose,5,4 dose,10,3.9 dose,20,3.8 dose,40,3.64 dose,80,3.32",
                             "diluent,,4 dose,75,3.64 dose,155,3.32"}) {
        const DoseResponse response = readSteps(Agent::Mannitol, rows).response;
        EXPECT_NEAR(response.provocativeDose.value(), 129.3, 0.05);
        EXPECT_NEAR(response.responseDoseRatio.value(), 17.0 / 155, 1e-9);
    }
    const QByteArray kit = "diluent,,4 dose,5,4 dose,10,4 dose,20,4 dose,40,4 dose,80,4 dose,160,4 dose,160,3.9";
    EXPECT_EQ(readSteps(Agent::Mannitol, kit).response.outcome, ChallengeOutcome::Incomplete);
    EXPECT_EQ(readSteps(Agent::Mannitol, kit + " dose,160,3.8").response.outcome, ChallengeOutcome::Negative);
    EXPECT_THAT(refusalOfSteps(Agent::Mannitol, "diluent,,4 dose,40,4 dose,80,3"), HasSubstr("--doses"));
    EXPECT_EQ(readSteps(Agent::Mannitol, "diluent,,4 dose,40,4 dose,80,4", DosesAre::Single).response.aboveDose, 120);
}

TEST(DoseResponses, MannitolIsAlsoPositiveByTenPerCentBetweenTwoDoses)
{
    const ChallengeReview review = readSteps(Agent::Mannitol, "diluent,,4 dose,5,3.9 dose,15,3.5");
    EXPECT_EQ(review.response.isPositive(), true);
    EXPECT_FALSE(review.response.provocativeDose);
    EXPECT_THAT(challengeFinding(review), Says("fell by 10.3 % between two consecutive doses"));
    EXPECT_EQ(adviceFor(review), Advice::Stop);
    EXPECT_EQ(readSteps(Agent::Mannitol, "diluent,,4 dose,5,3.75 dose,15,3.5").response.isPositive(), false);
}

TEST(DoseResponses, AnExerciseIsGradedByItsLargestFall)
{
    const ChallengeReview review =
        readSteps(Agent::Exercise, "baseline,,4 dose,5,3.5 dose,10,3 dose,15,3.7 recovery,,3.59");
    EXPECT_THAT(challengeFinding(review),
                Says("moderate exercise-induced bronchoconstriction; largest fall of FEV1 25.0 %"));
    EXPECT_FALSE(review.response.provocativeDose);
    EXPECT_EQ(review.response.isRecovered, false);
    EXPECT_EQ(readSteps(Agent::Exercise, "baseline,,4 dose,,3.9 dose,,3.6").response.isPositive(), true);
    EXPECT_EQ(readSteps(Agent::Exercise, "baseline,,4 dose,5,3.9").response.outcome, ChallengeOutcome::Incomplete);
    EXPECT_EQ(readSteps(Agent::Exercise, "baseline,,4 dose,15,3.9").response.outcome, ChallengeOutcome::Negative);
}

TEST(ChallengeTable, ReadsATableAsPeopleSaveIt)
{
    const Challenge challenge = readChallengeTable("Próba z metacholiną\r\nFEV1 [mL];Uwagi;Etap;Dawka "
                                                   "(mg/mL)\r\n3000;;Baseline;\r\n\r\n2640;kaszel;dawka 1;0,25\r\n",
                                                   {});
    EXPECT_EQ(challenge.schedule.agent, Agent::MethacholineConcentration);
    EXPECT_EQ(challenge.steps.at(1).dose, 0.25);
    EXPECT_EQ(challenge.steps.at(1).reported, 2.64);
    for (const char* unit : {"dose_ug", "Dose (µg)", "dose_mg"}) {
        const Challenge dosed = readChallengeTable("step," + QByteArray(unit) + ",fev1\nbaseline,,3\ndose,2,2\n", {});
        EXPECT_EQ(dosed.steps.at(1).dose, QByteArray(unit) == "dose_mg" ? 2000 : 2);
    }
}

TEST(ChallengeTable, RefusesWhatCannotBeAChallenge)
{
    EXPECT_THAT(refusalOfSteps(Agent::Methacholine, "dose,1,3"), HasSubstr("baseline"));
    EXPECT_THAT(refusalOfSteps(Agent::Methacholine, "baseline,,3 dose,,3"), HasSubstr("no dose"));
    EXPECT_THAT(refusalOfSteps(Agent::Methacholine, "baseline,,3 dose,4,3 dose,1,3"), HasSubstr("must rise"));
    EXPECT_THAT(refusalOfSteps(Agent::Methacholine, "baseline,,3 dose,-1,3"), HasSubstr("not plausible"));
    EXPECT_THAT(refusalOfSteps(Agent::Methacholine, "baseline,,3 recovery,,3 dose,1,3"), HasSubstr("order"));
    EXPECT_THAT(refusalOfSteps(Agent::Methacholine, "baseline,,3 lunch,,3"), HasSubstr("lunch"));
    EXPECT_THAT(errorOf([] { readChallengeTable("step,dose (umol),fev1\nbaseline,,3\n", {}); }), HasSubstr("unit"));
}

TEST(SimulatedChallenge, NoisyBlowsGiveThePc20WithinADoublingAndLeaveNormalAirwaysNegative)
{
    const ChallengeSchedule schedule = builtInChallengeSchedules().front();
    for (std::uint32_t seed = 1; seed <= 4; ++seed) {
        const ChallengeReview reactive = simulateWholeChallenge(schedule, Reactivity::Hyperresponsive, seed);
        EXPECT_LT(std::abs(std::log2(reactive.response.provocativeDose.value() / 2)), 1);
        EXPECT_EQ(reactive.challenge.steps.back().dose, 4);
        EXPECT_EQ(simulateWholeChallenge(schedule, Reactivity::Normal, seed).response.outcome,
                  ChallengeOutcome::Negative);
    }
}
