#include "reports/kinds/challenge/ChallengeText.h"

#include "core/kinds/challenge/ChallengeKind.h"
#include "core/records/notices/Notice.h"
#include "reports/wording/Names.h"

#include <cmath>

namespace pulmo {
namespace {

class ChallengeWriter {
public:
    explicit ChallengeWriter(const ChallengeReview& review)
        : m_review(review), m_challenge(review.challenge), m_response(review.response), m_agent(review.schedule().agent)
    {
    }

    QString finding() const
    {
        const QString title = challengeTitle(m_review.schedule());
        if (m_review.isUnfinished) {
            return Text::tr("%1: not finished, so there is no result yet.").arg(title);
        }
        return Text::tr("%1: %2.").arg(title, joinPresent({outcome(), result()}, "; "));
    }

    QStringList verdicts() const
    {
        QStringList sentences{finding(), course()};
        if (!m_review.isUnfinished) {
            sentences << meaning();
        }
        sentences << stop() << recovery();
        sentences.removeAll(QString());
        return sentences;
    }

private:
    QString dose(double value, int digits = 4) const { return formatDose(value, m_agent, digits); }
    QString value(std::optional<double> measured) const
    {
        return formatNumber(measured, 2) + ' ' + unitName(m_review.schedule().index);
    }

    QString outcome() const
    {
        switch (m_response.outcome) {
        case ChallengeOutcome::Positive:
            return positiveOutcome();
        case ChallengeOutcome::Negative:
            return m_review.isByRint() ? Text::tr("no response by Rint") : Text::tr("negative");
        case ChallengeOutcome::Incomplete:
            return Text::tr("inconclusive");
        case ChallengeOutcome::DiluentResponse:
            return Text::tr("inconclusive, since the airways narrowed at the control step");
        case ChallengeOutcome::CannotTell:
            break;
        }
        return m_agent == Agent::Unknown
                   ? Text::tr("the result cannot be told until the agent and its doses are entered")
                   : Text::tr("no result, since no dose was measured against a baseline");
    }

    QString positiveOutcome() const
    {
        if (m_review.isByRint()) {
            return Text::tr("a response by Rint, which is supportive only");
        }
        if (!m_response.responsiveness) {
            return Text::tr("positive");
        }
        if (m_review.isExercise()) {
            return Text::tr("positive, %1").arg(exerciseGrade(*m_response.responsiveness));
        }
        const QString grade = nameOf(*m_response.responsiveness);
        if (m_response.belowDose && m_response.responsiveness < Responsiveness::Marked) {
            return Text::tr("positive, at least %1").arg(grade);
        }
        // Anybody's FEV1 may fall at a high enough dose, and nobody calls that a positive test.
        return m_response.responsiveness <= Responsiveness::Borderline ? grade : Text::tr("positive, %1").arg(grade);
    }

    static QString exerciseGrade(Responsiveness grade)
    {
        if (grade == Responsiveness::Mild) {
            return Text::tr("mild exercise-induced bronchoconstriction");
        }
        return grade == Responsiveness::Moderate ? Text::tr("moderate exercise-induced bronchoconstriction")
                                                 : Text::tr("severe exercise-induced bronchoconstriction");
    }

    QString result() const
    {
        const Parameter* parameter = provocativeDoseParameter(m_review.schedule());
        const QString name = parameter != nullptr ? parameter->name() : QString();
        if (m_response.provocativeDose) {
            return name + ' ' + dose(*m_response.provocativeDose, 3);
        }
        if (m_response.belowDose) {
            return Text::tr("%1 below %2").arg(name, dose(*m_response.belowDose));
        }
        if (m_response.fallBetweenDoses) {
            return Text::tr("FEV1 fell by %1 % between two consecutive doses")
                .arg(formatChallengePercent(m_response.fallBetweenDoses));
        }
        if (m_response.aboveDose) {
            return Text::tr("%1 above %2").arg(name, dose(*m_response.aboveDose));
        }
        if (m_response.largestChange > 0.0) {
            const QString form =
                m_review.isByRint() ? Text::tr("largest rise of Rint %1 %") : Text::tr("largest fall of FEV1 %1 %");
            return form.arg(formatChallengePercent(m_response.largestChange));
        }
        return {};
    }

    QString whenOf(std::size_t step) const
    {
        const std::optional<double>& given = m_response.steps[step].dose;
        if (!given) {
            return Text::tr("at step %1").arg(step + 1);
        }
        if (m_review.isExercise()) {
            return Text::tr("%1 after the exercise").arg(dose(*given));
        }
        return (m_review.schedule().isCumulative() ? Text::tr("at a cumulative dose of %1")
                                                   : Text::tr("after inhaling %1"))
            .arg(dose(*given));
    }

    QString course() const
    {
        if (m_response.outcome == ChallengeOutcome::DiluentResponse) {
            const QString form = m_review.isByRint() ? Text::tr("Rint rose by %1 % at the control step.")
                                                     : Text::tr("FEV1 fell by %1 % at the control step.");
            return form.arg(formatChallengePercent(m_response.diluentChange));
        }
        for (std::size_t i = 0; i < m_response.steps.size() && m_response.largestChange; ++i) {
            const StepResponse& step = m_response.steps[i];
            if (m_challenge.steps[i].role != StepRole::Dose || step.change != m_response.largestChange) {
                continue;
            }
            if (step.change <= 0.0) {
                return m_review.isByRint() ? Text::tr("Rint did not rise.") : Text::tr("FEV1 did not fall.");
            }
            const QString form = m_review.isByRint()
                                     ? Text::tr("The largest rise of Rint was %1 %, from %2 to %3, %4.")
                                     : Text::tr("The largest fall of FEV1 was %1 %, from %2 to %3, %4.");
            return form.arg(formatChallengePercent(step.change), value(m_response.reference), value(step.value),
                            whenOf(i));
        }
        return {};
    }

    QString meaning() const
    {
        if (m_response.outcome == ChallengeOutcome::Incomplete) {
            const QString form =
                m_review.isExercise()
                    ? Text::tr("A negative result needs measurements until at least %1 after the exercise.")
                    : Text::tr("The challenge ended before the %1 that a negative result needs.");
            return form.arg(dose(doseForNegative(m_review.schedule())));
        }
        if (m_response.fallBetweenDoses && !m_response.provocativeDose && !m_response.belowDose) {
            return Text::tr("The fall did not reach 15 % in all, so there is no PD15.");
        }
        if (m_response.responseDoseRatio > 0.0 && m_response.outcome == ChallengeOutcome::Positive) {
            return Text::tr("The response-dose ratio is %1 %/mg.")
                .arg(decimal(m_response.responseDoseRatio.value_or(0), 'g', 2));
        }
        return {};
    }

    QString stop() const
    {
        if (!m_challenge.isStopped) {
            return {};
        }
        return m_challenge.stopReason.isEmpty()
                   ? Text::tr("The operator stopped the challenge.")
                   : Text::tr("The operator stopped the challenge: %1").arg(sentenceOf(m_challenge.stopReason));
    }

    static QString sentenceOf(const QString& words) { return words.back().isPunct() ? words : words + '.'; }

    QString recovery() const
    {
        if (!m_challenge.hasProvoked()) {
            return {};
        }
        const QString explanation =
            m_challenge.recoveryExplanation.isEmpty()
                ? QString()
                : Text::tr("The operator's explanation: %1").arg(sentenceOf(m_challenge.recoveryExplanation));
        if (!m_response.isRecovered) {
            return joinPresent({m_review.isUnfinished ? Text::tr("The recovery has not been measured yet.")
                                                      : Text::tr("No recovery was measured."),
                                explanation},
                               " ");
        }
        const StepResponse& last = m_response.steps.back();
        const double baseline = m_response.baseline.value_or(m_response.reference.value_or(1));
        const QString form = *m_response.isRecovered
                                 ? Text::tr("Recovered: %1 was %2 at the end, %3 % of baseline.")
                                 : Text::tr("Not recovered: %1 was %2 at the end, %3 % of baseline.");
        const QString measured = form.arg(nameOf(m_review.schedule().index), value(last.value),
                                          formatChallengePercent(100 * last.value.value_or(0) / baseline));
        return joinPresent({measured, relief(), explanation}, " ");
    }

    QString relief() const
    {
        QStringList drugs;
        for (const ChallengeStep& step : m_challenge.steps) {
            drugs << joinPresent({step.bronchodilator.drug, step.bronchodilator.dose}, " ");
        }
        const QString given = joinPresent(drugs, ", ");
        return given.isEmpty() ? QString() : Text::tr("Bronchodilator: %1.").arg(given);
    }

    const ChallengeReview& m_review;
    const Challenge& m_challenge;
    const DoseResponse& m_response;
    Agent m_agent;
};

/// A nebuliser's dose goes by time, and an exercise of under six minutes may provoke nothing.
QString cautionOnShortDose(const ChallengeReview& review, std::size_t position)
{
    const ChallengeStep& step = review.challenge.steps[position];
    const int plannedS = review.schedule().givingS;
    const int tookS = step.givingS.value_or(plannedS);
    if (review.isExercise()) {
        const bool isShort = position == 1 && step.givingS && tookS < 6 * 60;
        return isShort ? Text::tr("the exercise lasted %1 s, which is under 6 minutes").arg(tookS) : QString();
    }
    const bool isShort = step.role == StepRole::Dose && tookS < 0.9 * plannedS;
    return isShort ? Text::tr("it was inhaled for %1 s in place of %2 s").arg(tookS).arg(plannedS) : QString();
}

QString cautionOnStep(const ChallengeReview& review, std::size_t step)
{
    const StepResponse& response = review.response.steps[step];
    const StepRole role = review.challenge.steps[step].role;
    if (!response.value) {
        const bool isUnderWay = review.isUnfinished && step + 1 == review.evidence.size();
        return isUnderWay ? QString() : Text::tr("there is no usable measurement");
    }
    // A poor effort lowers FEV1: at the reference it hides a response, and after a dose it feigns one.
    const bool isReference = role <= StepRole::Diluent && response.value == review.response.reference;
    if (review.isUnfinished || review.isWellMeasured(step) || !(response.isResponse || isReference)) {
        return {};
    }
    return review.isByRint() ? Text::tr("its value rests on fewer than five accepted occlusions")
                             : Text::tr("its value rests on fewer than two acceptable blows");
}

/// Whether doses that are taken for µg all belong to the usual series in mg/mL, which halves down from 16.
bool lookLikeConcentrations(const Challenge& challenge)
{
    const auto isOfSeries = [](const ChallengeStep& step) {
        if (step.role != StepRole::Dose) {
            return true;
        }
        const double halvings = std::log2(16 / step.dose.value_or(32));
        return halvings > -0.1 && std::abs(halvings - std::round(halvings)) < 0.1;
    };
    return challenge.schedule.agent == Agent::Methacholine && challenge.count(StepRole::Dose) > 1 &&
           std::ranges::all_of(challenge.steps, isOfSeries);
}

} // namespace

QString challengeFinding(const ChallengeReview& review)
{
    return ChallengeWriter(review).finding();
}

QStringList challengeVerdicts(const ChallengeReview& review)
{
    return ChallengeWriter(review).verdicts();
}

QStringList challengeCautions(const ChallengeReview& review)
{
    const Challenge& challenge = review.challenge;
    const DoseResponse& response = review.response;
    QStringList cautions;
    for (std::size_t i = 0; i < challenge.steps.size(); ++i) {
        if (const QString& why = challenge.steps[i].againstAdvice; !why.isEmpty()) {
            cautions << Text::tr("%1, given against advice. %2").arg(stepName(challenge, i), inWords(why));
        }
        if (const QString caution = cautionOnShortDose(review, i); !caution.isEmpty()) {
            cautions << Text::tr("%1: %2.").arg(stepName(challenge, i), caution);
        }
        if (const QString caution = cautionOnStep(review, i); !caution.isEmpty()) {
            cautions << Text::tr("%1: %2.").arg(stepName(challenge, i), caution);
        }
    }
    if (challenge.schedule.doses.empty() && lookLikeConcentrations(challenge)) {
        cautions << Text::tr(
            "The doses are read as µg, but they are the usual concentrations in mg/mL. If that is what "
            "they are, the result is a PC20, and this grade does not hold.");
    }
    const bool hasDoses = challenge.count(StepRole::Dose) > 0;
    if (hasDoses && !review.isByRint() && reaches(response.diluentChange.value_or(0), 10)) {
        cautions << Text::tr("FEV1 had already fallen by %1 % at the control step, and the doses are compared with "
                             "that lower value.")
                        .arg(formatChallengePercent(response.diluentChange));
    }
    const auto responses = std::ranges::count_if(response.steps, &StepResponse::isResponse);
    if (review.isExercise() && responses == 1 && !review.isUnfinished) {
        cautions << Text::tr("The threshold was reached at one time only. Some laboratories ask for two in a row.");
    }
    return cautions;
}

QString challengeLegend(const ChallengeReview& review)
{
    const ChallengeSchedule& schedule = review.schedule();
    QStringList sentences;
    if (std::ranges::any_of(review.response.steps, &StepResponse::isResponse)) {
        sentences << Text::tr("* marks a response.");
    }
    if (review.challenge.count(StepRole::Diluent) > 0) {
        sentences << Text::tr("Doses are compared with the value after the control step; that step and the recovery, "
                              "with the baseline.");
    }
    if (review.isByRint()) {
        sentences << Text::tr("Rint is the median Rint A. A rise of %1 % counts as a response.")
                         .arg(decimal(schedule.rintRisePercent));
    }
    const Parameter* parameter = provocativeDoseParameter(schedule);
    if (review.isExercise() && !review.isByRint()) {
        sentences << Text::tr("A fall of FEV1 of 10 % after exercise is positive: mild under 25 %, moderate under "
                              "50 %, and severe from 50 %.");
    } else {
        sentences << kindOf(TestKind::Challenge)
                         .describeLimits(parameter != nullptr ? *parameter : largestChangeParameter(schedule.index));
    }
    return sentences.join(' ');
}

QString describeChallengeMethod(const ChallengeReview& review)
{
    const Challenge& challenge = review.challenge;
    QStringList sentences;
    if (!challenge.schedule.name.isEmpty()) {
        sentences << Text::tr("Schedule: %1.").arg(inWords(challenge.schedule.name));
    }
    if (review.baselinePercent) {
        sentences << Text::tr("Baseline FEV1 was %1 % of predicted.").arg(formatNumber(review.baselinePercent, 0));
    }
    QStringList open;
    for (const auto& entry : keysOf(Precaution{})) {
        if (challenge.confirmed && !challenge.confirmed->contains(entry.first)) {
            open << '"' + nameOf(entry.first) + '"';
        }
    }
    if (!open.isEmpty()) {
        sentences << Text::tr("Not confirmed before starting: %1.").arg(open.join("; "));
    } else if (challenge.confirmed) {
        sentences << Text::tr("Every precaution was confirmed before starting.");
    }
    return sentences.join(' ');
}

} // namespace pulmo
