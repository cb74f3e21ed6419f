#include "core/clinic/demo/DemoChallenge.h"

#include "core/clinic/challenge/ChallengeSchedules.h"
#include "core/kinds/challenge/ChallengeReview.h"
#include "core/kinds/challenge/SimulatedAirways.h"

namespace pulmo {

Test demoChallengeAfter(const Test& spirometry)
{
    const IndexValues own = review(spirometry).summary().stages.pre.best.indices();
    const Lungs lungs{own[Index::Fvc].value_or(3), own[Index::Fev1].value_or(2.5), own[Index::Pef].value_or(6)};
    Challenge challenge;
    challenge.schedule = builtInChallengeSchedules().front();
    challenge.confirmed = allPrecautions();
    Test test = testOfChallenge(challenge);
    test.id = newId();
    test.takenAt = {spirometry.takenAt.date, spirometry.takenAt.time.addSecs(30 * 60)};
    test.deviceModel = spirometry.deviceModel;
    test.body = spirometry.body;
    test.reading = spirometry.reading;
    test.simulated = true;

    const auto measure = [&](ChallengeStep step) {
        const auto number = static_cast<int>(challenge.steps.size());
        step.at = {test.takenAt.date, test.takenAt.time.addSecs(5 * 60 * number)};
        challenge.steps.push_back(step);
        for (int blow = 0; blow < 2; ++blow) {
            const auto seed = static_cast<std::uint32_t>(test.trials.size() + 1);
            const double fall = simulatedFall(challenge, Reactivity::Hyperresponsive);
            Trial& trial = test.trials.emplace_back();
            trial.id = newId();
            trial.source = test.deviceModel;
            trial.payload = simulateBlow({.lungs = narrowedLungs(lungs, fall, seed), .seed = seed});
            trial.step = number;
        }
    };
    measure({.role = StepRole::Baseline});
    measure({.role = StepRole::Diluent});
    for (const double dose : {0.0625, 0.25, 1.0, 4.0}) {
        measure({.role = StepRole::Dose, .dose = dose});
    }
    measure({.role = StepRole::Recovery, .bronchodilator = {"Salbutamol", "400 µg"}});
    setChallenge(test, challenge);
    return test;
}

} // namespace pulmo
