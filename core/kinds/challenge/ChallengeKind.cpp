#include "core/kinds/challenge/ChallengeKind.h"

#include "core/kinds/challenge/ChallengeReview.h"
#include "core/records/Language.h"

namespace pulmo {
namespace {

Parameter challengeDose(const char* key, const char* label, Agent agent, Prominence prominence)
{
    const QString unit = doseUnitOf(agent);
    return {.key = key,
            .label = label,
            .unit = unit,
            .ucum = QString(unit).replace("µ", "u"),
            .decimals = agent == Agent::MethacholineConcentration ? 2 : 1,
            .plausible = plausibleDoses(agent),
            .prominence = prominence};
}

Parameter challengeChange(const char* key, const char* label, Range plausible, Prominence prominence)
{
    return {.key = key,
            .label = label,
            .unit = "%",
            .ucum = "%",
            .decimals = 1,
            .plausible = plausible,
            .prominence = prominence};
}

/// Those whose provocative dose a report on paper can give.
constexpr std::array dosedAgents{Agent::Methacholine, Agent::MethacholineConcentration, Agent::Mannitol};

} // namespace

const std::vector<Parameter>& ChallengeKind::parameters() const
{
    using enum Prominence;
    static const std::vector<Parameter> all{
        challengeDose("pd20_ug", "PD20", Agent::Methacholine, Routine),
        challengeDose("pc20_mg_ml", "PC20", Agent::MethacholineConcentration, Routine),
        challengeDose("pd15_mg", "PD15", Agent::Mannitol, Routine),
        challengeChange("largest_fall_percent", QT_TRANSLATE_NOOP("Text", "Largest fall in a challenge"), {-50, 90},
                        Routine),
        challengeDose("rint_pd_ug", QT_TRANSLATE_NOOP("Text", "PD by Rint"), Agent::Methacholine, Research),
        challengeDose("rint_pc_mg_ml", QT_TRANSLATE_NOOP("Text", "PC by Rint"), Agent::MethacholineConcentration,
                      Research),
        challengeChange("largest_rise_percent", QT_TRANSLATE_NOOP("Text", "Largest rise in a challenge"), {-90, 900},
                        Research),
        {.key = std::string(challengePositiveKey),
         .label = QT_TRANSLATE_NOOP("Text", "Challenge positive (1) or negative (0)"),
         .ucum = "1",
         .decimals = 0,
         .plausible = {0, 1},
         .prominence = Research}};
    return all;
}

const Parameter* provocativeDoseParameter(const ChallengeSchedule& schedule)
{
    const bool isByRint = schedule.index == ChallengeIndex::Rint;
    switch (schedule.agent) {
    case Agent::Methacholine:
        return findParameter(isByRint ? "rint_pd_ug" : "pd20_ug");
    case Agent::MethacholineConcentration:
        return findParameter(isByRint ? "rint_pc_mg_ml" : "pc20_mg_ml");
    case Agent::Mannitol:
        return findParameter("pd15_mg");
    case Agent::Exercise:
    case Agent::Unknown:
        break;
    }
    return nullptr;
}

const Parameter& largestChangeParameter(ChallengeIndex index)
{
    return *findParameter(index == ChallengeIndex::Fev1 ? "largest_fall_percent" : "largest_rise_percent");
}

const Parameter* ChallengeKind::headline(const Test& test) const
{
    for (const Parameter& parameter : parameters()) {
        if (test.device.pre.others[parameter.key]) {
            return &parameter;
        }
    }
    const ChallengeSchedule schedule = challengeOf(test).schedule;
    const Parameter* dose = provocativeDoseParameter(schedule);
    return dose != nullptr ? dose : &largestChangeParameter(schedule.index);
}

void ChallengeKind::complete(Values& values) const
{
    const auto isGiven = [&](Agent agent) {
        return values[provocativeDoseParameter({.agent = agent})->key].has_value();
    };
    if (std::ranges::count_if(dosedAgents, isGiven) > 1) {
        throw Error(Text::tr("A challenge has only one of PD20, PC20 and PD15."));
    }
    if (values["pd15_mg"].value_or(0) > doseForNegative({.agent = Agent::Mannitol})) {
        throw Error(Text::tr("A mannitol challenge ends at 635 mg, so a PD15 cannot be higher. Check the value: a "
                             "negative challenge has no PD15."));
    }
}

void ChallengeKind::analyse(Review& review) const
{
    analyseChallengeTrials(review);
}

Summary ChallengeKind::summarise(const Review& review) const
{
    if (review.test.isTyped()) {
        return summaryOfReportedValues(review.test);
    }
    Summary summary;
    // A result that may still change stays out of trends and tables.
    if (review.test.flags.contains(TestFlag::Unfinished)) {
        return summary;
    }
    const ChallengeReview whole = challengeReviewOf(review);
    const DoseResponse& response = whole.response;
    Values& values = summary.stages.pre.best;
    if (const Parameter* dose = provocativeDoseParameter(whole.schedule())) {
        values.set(dose->key, response.provocativeDose);
    }
    values.set(largestChangeParameter(whole.schedule().index).key, response.largestChange);
    // Anybody's FEV1 may fall at a high enough dose, so the grade overrules the criterion. Borderline is neither.
    if (response.outcome == ChallengeOutcome::Negative || response.responsiveness == Responsiveness::Normal) {
        values.set(challengePositiveKey, 0);
    } else if (response.outcome == ChallengeOutcome::Positive &&
               (response.belowDose || response.responsiveness != Responsiveness::Borderline)) {
        values.set(challengePositiveKey, 1);
    }
    return summary;
}

QString ChallengeKind::describeLimits(const Parameter& parameter) const
{
    if (parameter.key == "pd20_ug") {
        return Text::tr("By ERS 2017, a PD20 over 400 µg is normal, from 100 µg borderline, from 25 µg mild, from 6 µg "
                        "moderate and under 6 µg marked hyperresponsiveness.");
    }
    if (parameter.key == "pc20_mg_ml") {
        return Text::tr("By ERS 2017, a PC20 over 16 mg/mL is normal, from 4 borderline, from 1 mild, from 0.25 "
                        "moderate and under 0.25 mg/mL marked hyperresponsiveness.");
    }
    if (parameter.key == "pd15_mg") {
        return Text::tr("A mannitol challenge is positive if FEV1 falls by 15 % in all, or by 10 % between two "
                        "consecutive doses. A PD15 up to 35 mg is graded severe, up to 155 mg moderate, and beyond "
                        "that mild.");
    }
    if (parameter.key == "largest_fall_percent") {
        return Text::tr("The fall of FEV1 that counts as a response is 20 % for methacholine, 15 % for mannitol and "
                        "10 % for exercise.");
    }
    if (parameter.key == challengePositiveKey) {
        return KindDefinition::describeLimits(parameter);
    }
    return Text::tr("There is no agreed threshold for Rint in a challenge. The laboratory sets its own, and the result "
                    "is supportive only.");
}

QStringList ChallengeKind::interpret(const TestEntry& entry) const
{
    for (const Agent agent : dosedAgents) {
        const Parameter& parameter = *provocativeDoseParameter({.agent = agent});
        if (const std::optional<double> dose = entry.summary.stages.pre.best[parameter.key]) {
            return {Text::tr("%1 of %2 %3: %4.")
                        .arg(parameter.name(), decimal(*dose), parameter.unit,
                             nameOf(responsivenessOf(agent, *dose).value_or(Responsiveness::Normal)))};
        }
    }
    return {Text::tr("No provocative dose was given with this result, so it is not graded.")};
}

} // namespace pulmo
