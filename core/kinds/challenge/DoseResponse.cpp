#include "core/kinds/challenge/DoseResponse.h"

#include <cmath>
#include <numeric>

namespace pulmo {
namespace {

constexpr double mannitolStepFallPercent = 10;

std::optional<double> responseThresholdOf(const ChallengeSchedule& schedule)
{
    if (schedule.index == ChallengeIndex::Rint) {
        return schedule.rintRisePercent;
    }
    switch (schedule.agent) {
    case Agent::Methacholine:
    case Agent::MethacholineConcentration:
        return 20;
    case Agent::Mannitol:
        return 15;
    case Agent::Exercise:
        return 10;
    case Agent::Unknown:
        break;
    }
    return std::nullopt;
}

/// `limits` part normal, borderline, mild, moderate and marked. A dose on one of the last three takes the milder band.
Responsiveness methacholineBand(double dose, const std::array<double, 4>& limits)
{
    if (!reaches(limits[0], dose)) {
        return Responsiveness::Normal;
    }
    if (reaches(dose, limits[1])) {
        return Responsiveness::Borderline;
    }
    if (reaches(dose, limits[2])) {
        return Responsiveness::Mild;
    }
    return reaches(dose, limits[3]) ? Responsiveness::Moderate : Responsiveness::Marked;
}

class ResponseReader {
public:
    ResponseReader(const Challenge& challenge, const std::vector<std::optional<double>>& values)
        : m_steps(challenge.steps), m_schedule(challenge.schedule)
    {
        for (const std::optional<double>& value : values) {
            m_result.steps.push_back({value});
        }
        m_result.threshold = responseThresholdOf(m_schedule);
    }

    DoseResponse read() &&
    {
        countDoses();
        findReference();
        compareSteps();
        applyStepRule();
        findCrossing();
        m_result.outcome = outcome();
        grade();
        return std::move(m_result);
    }

private:
    void countDoses()
    {
        std::optional<double> total = 0;
        for (std::size_t i = 0; i < m_steps.size(); ++i) {
            if (const std::optional<double>& dose = m_steps[i].dose; m_steps[i].role == StepRole::Dose) {
                total = total && dose ? std::optional(*total + *dose) : std::nullopt;
                m_result.steps[i].dose = m_schedule.isCumulative() ? total : dose;
            }
        }
    }

    void findReference()
    {
        for (std::size_t i = 0; i < m_steps.size(); ++i) {
            const std::optional<double>& value = m_result.steps[i].value;
            if (value && m_steps[i].role == StepRole::Baseline) {
                m_result.baseline = value;
            }
            if (value && m_steps[i].role <= StepRole::Diluent) {
                m_result.reference = value;
            }
        }
    }

    std::optional<double> changeFrom(std::optional<double> from, std::optional<double> to) const
    {
        return from && to ? std::optional(changeOf(m_schedule.index, *from, *to)) : std::nullopt;
    }

    void compareSteps()
    {
        for (std::size_t i = 0; i < m_steps.size(); ++i) {
            StepResponse& step = m_result.steps[i];
            if (m_steps[i].role == StepRole::Diluent) {
                compareDiluent(step);
            } else if (m_steps[i].role == StepRole::Dose) {
                compareDose(step);
            } else if (m_steps[i].role == StepRole::Recovery) {
                compareRecovery(step);
            }
        }
    }

    void compareDiluent(StepResponse& step)
    {
        step.change = changeFrom(m_result.baseline, step.value);
        if (step.change) {
            m_result.diluentChange = step.change;
            step.isResponse = reaches(*step.change, diluentLimitOf(m_schedule));
        }
    }

    void compareDose(StepResponse& step)
    {
        step.change = changeFrom(m_result.reference, step.value);
        if (step.change) {
            m_result.largestChange = std::max(m_result.largestChange, step.change);
            step.isResponse = m_result.threshold && reaches(*step.change, *m_result.threshold);
        }
    }

    void compareRecovery(StepResponse& step)
    {
        step.change = changeFrom(m_result.baseline ? m_result.baseline : m_result.reference, step.value);
        m_result.isRecovered.reset();
        if (step.change) {
            m_result.isRecovered = reaches(recoveredWithinPercent, *step.change);
        }
    }

    /// The empty capsule counts as mannitol's first dose.
    void applyStepRule()
    {
        for (std::size_t i = 1; i < m_steps.size() && m_schedule.agent == Agent::Mannitol; ++i) {
            const bool followsDose = m_steps[i].role == StepRole::Dose && m_steps[i - 1].role != StepRole::Baseline;
            const std::optional<double> fall = changeFrom(m_result.steps[i - 1].value, m_result.steps[i].value);
            if (followsDose && fall && reaches(*fall, mannitolStepFallPercent)) {
                m_result.steps[i].isResponse = true;
                m_result.fallBetweenDoses = m_result.fallBetweenDoses.value_or(*fall);
            }
        }
    }

    void findCrossing()
    {
        const StepResponse* before = nullptr;
        for (std::size_t i = 0; i < m_steps.size(); ++i) {
            const StepResponse& step = m_result.steps[i];
            if (m_steps[i].role != StepRole::Dose || !step.change) {
                continue;
            }
            m_last = &step;
            if (!m_crossed && m_result.threshold && reaches(*step.change, *m_result.threshold)) {
                m_crossed = true;
                interpolate(before, step, *m_result.threshold);
            }
            before = &step;
        }
        if (!m_crossed && m_last != nullptr && m_result.threshold && m_schedule.agent != Agent::Exercise) {
            m_result.aboveDose = m_last->dose;
        }
    }

    void interpolate(const StepResponse* before, const StepResponse& crossing, double threshold)
    {
        if (m_schedule.agent == Agent::Exercise || !crossing.dose) {
            return;
        }
        if (before == nullptr) {
            m_result.belowDose = crossing.dose;
        } else if (before->dose && before->change && crossing.change) {
            const double share = std::min(1.0, (threshold - *before->change) / (*crossing.change - *before->change));
            m_result.provocativeDose = *before->dose * std::pow(*crossing.dose / *before->dose, share);
        }
    }

    ChallengeOutcome outcome() const
    {
        if (m_crossed || m_result.fallBetweenDoses) {
            return ChallengeOutcome::Positive;
        }
        if (m_result.diluentChange && reaches(*m_result.diluentChange, diluentLimitOf(m_schedule))) {
            return ChallengeOutcome::DiluentResponse;
        }
        if (m_last == nullptr || !m_result.threshold) {
            return ChallengeOutcome::CannotTell;
        }
        const bool wentFarEnough = m_last->dose && reaches(*m_last->dose, doseForNegative(m_schedule));
        return wentFarEnough ? ChallengeOutcome::Negative : ChallengeOutcome::Incomplete;
    }

    void grade()
    {
        if (m_schedule.index != ChallengeIndex::Fev1 || m_last == nullptr) {
            return;
        }
        if (m_schedule.agent == Agent::Mannitol && m_last->dose && m_last->change) {
            m_result.responseDoseRatio = *m_last->change / *m_last->dose;
        }
        std::optional<double> graded = m_result.provocativeDose;
        if (m_result.belowDose) {
            graded = *m_result.belowDose * (1 - 1e-6);
        } else if (m_crossed && m_schedule.agent == Agent::Exercise) {
            graded = m_result.largestChange;
        }
        if (graded) {
            m_result.responsiveness = responsivenessOf(m_schedule.agent, *graded);
        } else if (m_result.outcome == ChallengeOutcome::Negative) {
            m_result.responsiveness = Responsiveness::Normal;
        }
        // "At least normal" says nothing.
        if (m_result.belowDose && m_result.responsiveness == Responsiveness::Normal) {
            m_result.responsiveness.reset();
        }
    }

    const std::vector<ChallengeStep>& m_steps;
    const ChallengeSchedule& m_schedule;
    DoseResponse m_result;
    const StepResponse* m_last = nullptr; ///< The last dose that was measured.
    bool m_crossed = false;
};

} // namespace

std::optional<bool> DoseResponse::isPositive() const
{
    if (outcome == ChallengeOutcome::CannotTell || outcome == ChallengeOutcome::DiluentResponse) {
        return std::nullopt;
    }
    return outcome == ChallengeOutcome::Positive;
}

bool DoseResponse::hasResponded() const
{
    return outcome == ChallengeOutcome::Positive || outcome == ChallengeOutcome::DiluentResponse;
}

DoseResponse doseResponseOf(const Challenge& challenge, const std::vector<std::optional<double>>& values)
{
    return ResponseReader(challenge, values).read();
}

bool reaches(double value, double threshold)
{
    return value >= threshold - 1e-9;
}

double changeOf(ChallengeIndex index, double from, double to)
{
    return 100 * (index == ChallengeIndex::Fev1 ? from - to : to - from) / from;
}

double diluentLimitOf(const ChallengeSchedule& schedule)
{
    if (schedule.index == ChallengeIndex::Rint) {
        return schedule.rintRisePercent;
    }
    return schedule.agent == Agent::Mannitol ? mannitolStepFallPercent : 20;
}

double doseForNegative(const ChallengeSchedule& schedule)
{
    if (schedule.index == ChallengeIndex::Rint && !schedule.doses.empty()) {
        return schedule.isCumulative() ? std::accumulate(schedule.doses.begin(), schedule.doses.end(), 0.0)
                                       : schedule.doses.back();
    }
    switch (schedule.agent) {
    case Agent::MethacholineConcentration:
        return 16;
    case Agent::Mannitol:
        return 635;
    case Agent::Exercise:
        return 15;
    case Agent::Methacholine:
    case Agent::Unknown:
        break;
    }
    return 400;
}

std::optional<Responsiveness> responsivenessOf(Agent agent, double result)
{
    switch (agent) {
    case Agent::Methacholine:
        return methacholineBand(result, {400, 100, 25, 6});
    case Agent::MethacholineConcentration:
        return methacholineBand(result, {16, 4, 1, 0.25});
    case Agent::Mannitol:
        if (reaches(35, result)) {
            return Responsiveness::Severe;
        }
        return reaches(155, result) ? Responsiveness::Moderate : Responsiveness::Mild;
    case Agent::Exercise:
        if (reaches(result, 50)) {
            return Responsiveness::Severe;
        }
        return reaches(result, 25) ? Responsiveness::Moderate : Responsiveness::Mild;
    case Agent::Unknown:
        break;
    }
    return std::nullopt;
}

} // namespace pulmo
