#include "reports/kinds/challenge/ChallengeText.h"

#include "reports/wording/Names.h"

#include <cmath>

namespace pulmo {

QString nameOf(Agent agent)
{
    switch (agent) {
    case Agent::Methacholine:
        return Text::tr("Methacholine, by delivered dose (µg)");
    case Agent::MethacholineConcentration:
        return Text::tr("Methacholine, by concentration (mg/mL)");
    case Agent::Mannitol:
        return Text::tr("Mannitol (mg)");
    case Agent::Exercise:
        return Text::tr("Exercise (minutes after it)");
    case Agent::Unknown:
        break;
    }
    return Text::tr("Agent not known");
}

QString nameOf(ChallengeIndex index)
{
    return index == ChallengeIndex::Fev1 ? "FEV1" : "Rint";
}

QString unitName(ChallengeIndex index)
{
    return index == ChallengeIndex::Fev1 ? "L" : "kPa·s/L";
}

QString nameOf(Precaution precaution)
{
    switch (precaution) {
    case Precaution::Consent:
        return Text::tr("The test was explained, and consent was given");
    case Precaution::NoContraindication:
        return Text::tr("No contraindication, such as a recent heart attack or stroke, an aneurysm or pregnancy");
    case Precaution::DrugsWithheld:
        return Text::tr("Drugs that affect the airways were withheld as instructed");
    case Precaution::NoInfection:
        return Text::tr("No recent airway infection, and no smoking or hard exercise today");
    case Precaution::RescueAtHand:
        break;
    }
    return Text::tr("A bronchodilator and oxygen are at hand, and a physician is within reach");
}

QString challengeTitle(const ChallengeSchedule& schedule)
{
    switch (schedule.agent) {
    case Agent::Methacholine:
    case Agent::MethacholineConcentration:
        return Text::tr("Methacholine challenge");
    case Agent::Mannitol:
        return Text::tr("Mannitol challenge");
    case Agent::Exercise:
        return Text::tr("Exercise challenge");
    case Agent::Unknown:
        break;
    }
    return Text::tr("Bronchial challenge");
}

QString formatDose(double dose, Agent agent, int digits)
{
    const QString number = dose >= std::pow(10, digits) - 0.5 ? formatNumber(dose, 0) : decimal(dose, 'g', digits);
    return joinPresent({number, doseUnitOf(agent)}, " ");
}

QString formatChallengePercent(std::optional<double> percent)
{
    if (!percent) {
        return formatNumber(percent, 1);
    }
    const double rounded = std::round(10 * *percent) / 10;
    // Thresholds are whole numbers, so only these can mislead.
    const bool overstates = rounded == std::round(rounded) && !reaches(*percent, rounded) && rounded >= 10;
    return formatNumber(overstates ? rounded - 0.1 : rounded, 1);
}

QString stepName(const Challenge& challenge, std::size_t step)
{
    const StepRole role = challenge.steps.at(step).role;
    const auto number = std::ranges::count(std::span(challenge.steps).first(step + 1), role, &ChallengeStep::role);
    const auto numbered = [&](const QString& name) {
        return challenge.count(role) > 1 ? QString("%1 %2").arg(name).arg(number) : name;
    };
    switch (role) {
    case StepRole::Baseline:
        return Text::tr("Baseline");
    case StepRole::Diluent:
        return numbered(challenge.schedule.agent == Agent::Mannitol ? Text::tr("Empty capsule") : Text::tr("Diluent"));
    case StepRole::Recovery:
        return numbered(Text::tr("Recovery"));
    case StepRole::Dose:
        break;
    }
    return challenge.schedule.agent == Agent::Exercise ? Text::tr("After exercise") : Text::tr("Dose %1").arg(number);
}

} // namespace pulmo
