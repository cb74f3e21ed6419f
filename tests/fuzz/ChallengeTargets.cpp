#include "core/formats/lists/ChallengeTable.h"
#include "core/kinds/challenge/ChallengeReview.h"
#include "tests/fuzz/Targets.h"

namespace pulmo::fuzz {

void readChallengeSteps(const QByteArray& input)
{
    const std::array agents{Agent::Methacholine, Agent::Mannitol, Agent::Exercise};
    const Challenge challenge =
        readChallengeTable(input, {agents[static_cast<std::size_t>(input.count('\n')) % agents.size()]});
    if (isAnalysing()) {
        challengeReviewOf(review(testOfChallenge(challenge)));
    }
}

QByteArrayList challengeStepSeeds()
{
    return {"step,dose,fev1_l\nbaseline,,3.29\ndose,3.825,3.03\ndose,9.138,2.55\nrecovery,,3.2\nrecovery,,3.3\n",
            "Etap;Dawka skumulowana (mg);FEV1 [mL]\ndiluent;;4000\ndawka;75;3640\ndawka;155;3320\n",
            "step,dose,fev1_l\nbaseline,,4\ndose,5,3.5\ndose,10,3\ndose,15,3.7\n"};
}

} // namespace pulmo::fuzz
