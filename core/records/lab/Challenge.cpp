#include "core/records/lab/Challenge.h"

#include "core/records/Error.h"
#include "core/records/Json.h"
#include "core/records/Language.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pulmo {
namespace {

std::optional<double> stepNumberFrom(const QJsonValue& value)
{
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

QJsonObject challengeStepJson(const ChallengeStep& step)
{
    const Bronchodilator& relief = step.bronchodilator;
    return {{"role", keyText(step.role)},
            {"dose", toJson(step.dose)},
            {"at", textOrNull(step.at.toIso())},
            {"giving_s", toJson(step.givingS)},
            {"typed", toJson(step.typed)},
            {"reported", toJson(step.reported)},
            {"drug", textOrNull(relief.drug)},
            {"drug_dose", textOrNull(relief.dose)},
            {"drug_given_at", textOrNull(relief.givenAt.toString(Qt::ISODate))},
            {"drug_wait_min", toJson(relief.waitMinutes)},
            {"against_advice", textOrNull(step.againstAdvice)}};
}

ChallengeStep challengeStepFrom(const QJsonObject& json)
{
    ChallengeStep step;
    step.role = fromKeyText<StepRole>(json["role"].toString()).value_or(StepRole::Dose);
    step.dose = stepNumberFrom(json["dose"]);
    step.at = Timestamp::fromIso(json["at"].toString());
    if (json["giving_s"].isDouble()) {
        step.givingS = json["giving_s"].toInt();
    }
    step.typed = stepNumberFrom(json["typed"]);
    step.reported = stepNumberFrom(json["reported"]);
    step.bronchodilator.drug = json["drug"].toString();
    step.bronchodilator.dose = json["drug_dose"].toString();
    step.bronchodilator.givenAt = QTime::fromString(json["drug_given_at"].toString(), Qt::ISODate);
    if (json["drug_wait_min"].isDouble()) {
        step.bronchodilator.waitMinutes = json["drug_wait_min"].toInt();
    }
    step.againstAdvice = json["against_advice"].toString();
    return step;
}

} // namespace

std::set<Precaution> allPrecautions()
{
    std::set<Precaution> all;
    for (const auto& entry : keysOf(Precaution{})) {
        all.insert(entry.first);
    }
    return all;
}

QJsonObject toJson(const ChallengeSchedule& schedule)
{
    QJsonArray doses;
    std::ranges::copy(schedule.doses, std::back_inserter(doses));
    QJsonArray times;
    std::ranges::copy(schedule.measureAtS, std::back_inserter(times));
    return {{"name", schedule.name},
            {"agent", keyText(schedule.agent)},
            {"index", keyText(schedule.index)},
            {"doses", doses},
            {"adds_up", schedule.addsUp},
            {"diluent", schedule.hasDiluent},
            {"giving_s", schedule.givingS},
            {"measure_at_s", times},
            {"rint_rise_percent", schedule.rintRisePercent}};
}

ChallengeSchedule challengeScheduleFromJson(const QJsonObject& json)
{
    ChallengeSchedule schedule;
    schedule.name = json["name"].toString();
    schedule.agent = fromKeyText<Agent>(json["agent"].toString()).value_or(Agent::Unknown);
    schedule.index = fromKeyText<ChallengeIndex>(json["index"].toString()).value_or(ChallengeIndex::Fev1);
    for (const auto& dose : json["doses"].toArray()) {
        schedule.doses.push_back(dose.toDouble());
    }
    schedule.addsUp = json["adds_up"].toBool();
    schedule.hasDiluent = json["diluent"].toBool(schedule.hasDiluent);
    schedule.givingS = json["giving_s"].toInt();
    for (const auto& time : json["measure_at_s"].toArray()) {
        schedule.measureAtS.push_back(time.toInt());
    }
    schedule.rintRisePercent = json["rint_rise_percent"].toDouble(schedule.rintRisePercent);
    return schedule;
}

Challenge challengeOf(const Test& test)
{
    const QJsonObject json = QJsonDocument::fromJson(test.protocol).object();
    Challenge challenge;
    challenge.schedule = challengeScheduleFromJson(json["schedule"].toObject());
    for (const auto& step : json["steps"].toArray()) {
        challenge.steps.push_back(challengeStepFrom(step.toObject()));
    }
    if (json["confirmed"].isArray()) {
        std::set<Precaution>& confirmed = challenge.confirmed.emplace();
        for (const auto& [precaution, key] : keysOf(Precaution{})) {
            if (json["confirmed"].toArray().contains(toQString(key))) {
                confirmed.insert(precaution);
            }
        }
    }
    challenge.isStopped = json["stopped"].toBool();
    challenge.stopReason = json["stop_reason"].toString();
    challenge.recoveryExplanation = json["recovery_explanation"].toString();
    return challenge;
}

void setChallenge(Test& test, const Challenge& challenge)
{
    QJsonArray steps;
    for (const ChallengeStep& step : challenge.steps) {
        steps.append(challengeStepJson(step));
    }
    QJsonArray confirmed;
    for (const Precaution precaution : challenge.confirmed.value_or(std::set<Precaution>())) {
        confirmed.append(keyText(precaution));
    }
    const QJsonObject json{{"schedule", toJson(challenge.schedule)},
                           {"steps", steps},
                           {"confirmed", challenge.confirmed ? QJsonValue(confirmed) : QJsonValue()},
                           {"stopped", challenge.isStopped},
                           {"stop_reason", textOrNull(challenge.stopReason)},
                           {"recovery_explanation", textOrNull(challenge.recoveryExplanation)}};
    test.protocol = QJsonDocument(json).toJson(QJsonDocument::Compact);
}

QString doseUnitOf(Agent agent)
{
    switch (agent) {
    case Agent::Methacholine:
        return "µg";
    case Agent::MethacholineConcentration:
        return "mg/mL";
    case Agent::Mannitol:
        return "mg";
    case Agent::Exercise:
        return "min";
    case Agent::Unknown:
        break;
    }
    return {};
}

Range plausibleDoses(Agent agent)
{
    switch (agent) {
    case Agent::MethacholineConcentration:
        return {0.001, 256};
    case Agent::Mannitol:
        return {1, 1000};
    case Agent::Exercise:
        return {0, 120};
    case Agent::Methacholine:
    case Agent::Unknown:
        break;
    }
    return {0.001, 20'000};
}

Range plausibleValues(ChallengeIndex index)
{
    return index == ChallengeIndex::Fev1 ? infoOf(Index::Fev1).plausible : Range{0.05, 6};
}

void validateDoses(const ChallengeSchedule& schedule, const std::vector<double>& doses)
{
    const Range plausible = plausibleDoses(schedule.agent);
    const QString unit = doseUnitOf(schedule.agent);
    for (std::size_t i = 0; i < doses.size(); ++i) {
        if (!plausible.contains(doses[i])) {
            throw Error(Text::tr("A step of %1 %2 is not plausible. It must be from %3 to %4 %2.")
                            .arg(decimal(doses[i]), unit, decimal(plausible.low), decimal(plausible.high)));
        }
        if (i > 0 && !schedule.isCumulative() && doses[i] < doses[i - 1]) {
            throw Error(Text::tr("The steps must rise, but %1 %3 follows %2 %3.")
                            .arg(decimal(doses[i]), decimal(doses[i - 1]), unit));
        }
    }
}

void validate(const ChallengeSchedule& schedule)
{
    constexpr std::size_t mostDoses = 20;
    if (schedule.name.trimmed().isEmpty() || schedule.agent == Agent::Unknown) {
        throw Error(Text::tr("Give the schedule a name and an agent."));
    }
    if (schedule.doses.empty() || schedule.doses.size() > mostDoses) {
        throw Error(Text::tr("A schedule has from 1 to 20 steps."));
    }
    validateDoses(schedule, schedule.doses);
    const auto isPlausibleTime = [](int seconds) { return Range{0, 1200}.contains(seconds); };
    if (!isPlausibleTime(schedule.givingS) || !std::ranges::all_of(schedule.measureAtS, isPlausibleTime) ||
        !std::ranges::is_sorted(schedule.measureAtS)) {
        throw Error(Text::tr("The times of a schedule are from 0 to 1200 s, in rising order."));
    }
    if (schedule.index == ChallengeIndex::Rint && schedule.agent == Agent::Mannitol) {
        throw Error(Text::tr("A mannitol challenge is read by FEV1 only."));
    }
    if (!Range{10, 200}.contains(schedule.rintRisePercent)) {
        throw Error(Text::tr("The rise of Rint that counts is from 10 to 200 %."));
    }
}

void assignDoses(Challenge& challenge, Agent agent, const std::vector<double>& doses, bool addsUp)
{
    ChallengeSchedule& schedule = challenge.schedule;
    if (agent == Agent::Unknown) {
        throw Error(Text::tr("Name the agent."));
    }
    if (const int steps = challenge.count(StepRole::Dose); std::ssize(doses) != steps) {
        throw Error(Text::tr("The number of doses is %1, but that of the challenge's dose steps is %2.")
                        .arg(doses.size())
                        .arg(steps));
    }
    if (schedule.index == ChallengeIndex::Rint && agent == Agent::Mannitol) {
        throw Error(Text::tr("A mannitol challenge is read by FEV1 only."));
    }
    if (std::exchange(schedule.agent, agent) != agent) {
        schedule.name.clear();
        schedule.doses.clear();
    }
    schedule.addsUp = addsUp && agent == Agent::Methacholine;
    validateDoses(schedule, doses);
    auto dose = doses.begin();
    for (ChallengeStep& step : challenge.steps) {
        if (step.role == StepRole::Dose) {
            step.dose = *dose++;
        }
    }
}

} // namespace pulmo
