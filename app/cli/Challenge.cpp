#include "app/cli/ChallengeFlags.h"
#include "app/cli/TestFlags.h"
#include "core/formats/lists/ChallengeTable.h"
#include "core/formats/text/Numbers.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/kinds/challenge/ChallengeViews.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

Status runChallenge(const Call& call)
{
    const QString path = call.operands(1, 1).front();
    call.requiredText("agent");
    ChallengeTableOptions options;
    options.agent = agentOf(call).value_or(options.agent);
    options.doses = call.key<DosesAre>("doses");
    options.sheet = call.text("sheet");
    Challenge challenge;
    try {
        challenge = readChallengeTable(loadFile(path, challengeTableSizeLimit), options);
    } catch (const InputError& error) {
        throw Error(describeRefusal(error, path));
    }
    const ChallengeReview result = challengeReviewOf(review(testOfChallenge(challenge)));
    const QStringList warnings = challengeCautions(result);
    if (call.wantsJson()) {
        QJsonObject json = challengeJson(result);
        json["warnings"] = QJsonArray::fromStringList(warnings);
        print(json);
        return Done;
    }
    print(challengeTable(result).toPlainText() + '\n' + challengeVerdicts(result).join('\n') + '\n');
    for (const QString& warning : warnings) {
        tell(warning);
    }
    return Done;
}

} // namespace

QCommandLineOption agentFlag()
{
    return {"agent",
            Text::tr("Of a bronchial challenge: methacholine (in µg), methacholine-concentration (in mg/mL), mannitol "
                     "(in mg) or exercise (with minutes in place of doses)."),
            "AGENT"};
}

std::optional<Agent> agentOf(const Call& call)
{
    QStringList known = allKeys<Agent>();
    known.removeAll(keyText(Agent::Unknown));
    return fromKeyText<Agent>(call.choice("agent", known));
}

QList<QCommandLineOption> DoseFlags::options()
{
    return {agentFlag(),
            {"step-doses", Text::tr("The dose given at each step of that challenge, such as 0.25,1,4."), "LIST"},
            {"add-doses", Text::tr("Add up methacholine's doses for a cumulative PD20")}};
}

DoseFlags::DoseFlags(const Call& call, qsizetype fileCount) : m_agent(agentOf(call)), m_addsUp(call.has("add-doses"))
{
    if (call.has("agent") != call.has("step-doses") || (m_agent && fileCount != 1)) {
        throw UsageError(Text::tr("--agent and --step-doses go together, and with one file."));
    }
    call.allow({"add-doses"}, m_agent == Agent::Methacholine);
    for (const QString& word : m_agent ? call.text("step-doses").split(',') : QStringList()) {
        const std::optional<double> dose = parseNumber(word.trimmed(), u'.');
        if (!dose) {
            throw UsageError(Text::tr("--step-doses needs the form 0.25,1,4."));
        }
        m_doses.push_back(*dose);
    }
}

void DoseFlags::applyTo(std::vector<Test>& tests) const
{
    if (!m_agent) {
        return;
    }
    if (const auto count = std::ranges::count(tests, TestKind::Challenge, &Test::kind); count != 1) {
        throw Error(Text::tr("--step-doses is for a file with one challenge, and this one has %1.").arg(count));
    }
    Test& test = *std::ranges::find(tests, TestKind::Challenge, &Test::kind);
    Challenge challenge = challengeOf(test);
    assignDoses(challenge, *m_agent, m_doses, m_addsUp);
    setChallenge(test, challenge);
}

Command challengeCommand()
{
    return {"challenge",
            "TABLE",
            Text::tr("Work out PD20, PC20 or PD15 from a table with the columns step, dose and fev1_l"),
            {agentFlag(),
             {"doses",
              Text::tr("cumulative, or single if they are to be added up. Default: methacholine's count as they "
                       "stand, and mannitol's are recognised."),
              "KIND"},
             sheetFlag()},
            runChallenge};
}

} // namespace pulmo::cli
