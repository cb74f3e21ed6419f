#include "core/spirometry/Grading.h"

#include <functional>

namespace pulmo {
namespace {

class Grader {
public:
    Grader(std::span<const TrialInput> trials, const Standard& standard)
        : m_trials(trials), m_standard(standard), m_result{.trials = judgeTrials(trials, standard)}
    {
    }

    StageResult result() &&
    {
        for (const Index index : {Index::Fvc, Index::Fev6, Index::Fev1, Index::Fev075, Index::Fev05, Index::Pef}) {
            report(index, largest([&](std::size_t i) { return verdict(i, index); }, {index}));
        }
        report(Index::Fet, m_result.source[Index::Fvc]);
        gradeVolumes();
        reportFlows();
        reportInspiration();
        reportRatio(Index::Fev1Fvc, Index::Fev1, Index::Fvc);
        reportRatio(Index::Fev075Fvc, Index::Fev075, Index::Fvc);
        reportRatio(Index::Fev1Fev6, Index::Fev1, Index::Fev6);
        return std::move(m_result);
    }

private:
    std::optional<double> value(std::size_t trial, Index index) const { return m_trials[trial].blow->values[index]; }

    Verdict verdict(std::size_t trial, Index index) const
    {
        const TrialQuality& quality = m_result.trials[trial];
        if (!value(trial, index)) {
            return Verdict::Neither;
        }
        if (index == Index::Fvc || index == Index::Fev6) {
            return quality.verdicts.fvc;
        }
        return index == Index::Fev1 ? quality.verdicts.fev1 : quality.fev075;
    }

    /// The trial with the largest sum of `indices` among the acceptable ones, or else among the usable ones.
    std::optional<std::size_t> largest(const std::function<Verdict(std::size_t)>& verdictOf,
                                       std::initializer_list<Index> indices) const
    {
        std::optional<std::size_t> winner;
        std::pair best{Verdict::Neither, 0.0};
        for (std::size_t i = 0; i < m_trials.size(); ++i) {
            std::pair rank{verdictOf(i), 0.0};
            for (const Index index : indices) {
                rank.second += value(i, index).value_or(0);
            }
            if (rank.first != Verdict::Neither && rank > best) {
                best = rank;
                winner = i;
            }
        }
        return winner;
    }

    void report(Index index, std::optional<std::size_t> trial)
    {
        if (trial && value(*trial, index)) {
            m_result.best[index] = value(*trial, index);
            m_result.source[index] = trial;
        }
    }

    void gradeVolumes()
    {
        m_result.fvc = grade(Index::Fvc);
        m_result.fev1 = grade(Index::Fev1);
        if (m_standard.youngChild()) {
            const Grading shorter = grade(Index::Fev075);
            if (std::pair(shorter.acceptable, shorter.usable) >
                std::pair(m_result.fev1.acceptable, m_result.fev1.usable)) {
                m_result.fev1 = shorter;
                m_result.timedVolume = Index::Fev075;
            }
        }
    }

    Grading grade(Index index) const
    {
        Grading grading;
        std::vector<double> accepted;
        for (std::size_t i = 0; i < m_trials.size(); ++i) {
            if (verdict(i, index) == Verdict::Acceptable) {
                accepted.push_back(value(i, index).value());
            }
            grading.usable += verdict(i, index) == Verdict::Usable ? 1 : 0;
        }
        std::sort(accepted.begin(), accepted.end(), std::greater());
        grading.acceptable = static_cast<int>(accepted.size());
        if (accepted.size() >= 2) {
            grading.gapL = accepted[0] - accepted[1];
        }
        const double fvcL = m_result.best[Index::Fvc].value_or(0);
        const auto within = [&](int step) {
            return grading.gapL && withinLimit(*grading.gapL, m_standard.repeatabilityLimitL(accepted[0], fvcL, step));
        };
        grading.repeatable = within(0);
        if (m_standard.rules == Rules::Ats2005) {
            return grading;
        }
        if (grading.repeatable) {
            grading.grade = grading.acceptable >= 3 ? Grade::A : Grade::B;
        } else if (grading.acceptable > 0 && within(1)) {
            grading.grade = Grade::C;
        } else if (grading.acceptable > 0) {
            grading.grade = within(2) ? Grade::D : Grade::E;
        } else {
            grading.grade = grading.usable > 0 ? Grade::U : Grade::F;
        }
        return grading;
    }

    void reportFlows()
    {
        const Index timed = m_result.timedVolume;
        m_result.bestTrial = largest([&](std::size_t i) { return std::min(verdict(i, timed), verdict(i, Index::Fvc)); },
                                     {timed, Index::Fvc});
        for (const Index index : {Index::Fef25, Index::Fef50, Index::Fef75, Index::Fef2575, Index::Bev,
                                  Index::TimeToPef, Index::RiseTime}) {
            report(index, m_result.bestTrial);
        }
    }

    /// A fault in the expiration does not spoil the inspiration after it, so every trial counts.
    void reportInspiration()
    {
        const auto unlessRejected = [&](std::size_t i) {
            return m_trials[i].rejectedByOperator() ? Verdict::Neither : Verdict::Acceptable;
        };
        report(Index::Fivc, largest(unlessRejected, {Index::Fivc}));
        report(Index::Pif, largest(unlessRejected, {Index::Pif}));
        report(Index::Fit, m_result.source[Index::Fivc]);
        // Inspiratory flow follows effort, so the hardest breath in shows what the airway lets through.
        const std::optional<std::size_t> hardest = largest(unlessRejected, {Index::Fif50});
        for (const Index index : {Index::Fif25, Index::Fif50, Index::Fif75}) {
            report(index, hardest);
        }
    }

    /// Values from different blows can contradict each other; a ratio above 1 is then withheld.
    void reportRatio(Index ratio, Index part, Index whole)
    {
        const IndexValues& best = m_result.best;
        if (best[part] && best[whole] && *best[part] <= *best[whole]) {
            m_result.best[ratio] = *best[part] / *best[whole];
        }
    }

    std::span<const TrialInput> m_trials;
    Standard m_standard;
    StageResult m_result;
};

} // namespace

StageResult gradeStage(std::span<const TrialInput> trials, const Standard& standard)
{
    return Grader(trials, standard).result();
}

} // namespace pulmo
