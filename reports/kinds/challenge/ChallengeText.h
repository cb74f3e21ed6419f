#pragma once

#include "core/kinds/challenge/ChallengeAdvice.h"

namespace pulmo {

QString nameOf(Agent agent);
QString nameOf(ChallengeIndex index);
QString nameOf(Precaution precaution);
QString unitName(ChallengeIndex index);
/// "Methacholine challenge".
QString challengeTitle(const ChallengeSchedule& schedule);

/// To three digits, or four for one that was given.
QString formatDose(double dose, Agent agent, int digits = 4);
/// In per cent. One just under a threshold is rounded down, so that it never shows as reaching it.
QString formatChallengePercent(std::optional<double> percent);
/// "Baseline", "Diluent", "Dose 2".
QString stepName(const Challenge& challenge, std::size_t step);

/// One line, for the head of a result and for the report of a visit.
QString challengeFinding(const ChallengeReview& review);
/// The finding, what it rests on, and the recovery.
QStringList challengeVerdicts(const ChallengeReview& review);
QStringList challengeCautions(const ChallengeReview& review);
/// How the changes are counted, and where the thresholds come from.
QString challengeLegend(const ChallengeReview& review);
/// The schedule, the baseline and the check before starting.
QString describeChallengeMethod(const ChallengeReview& review);

/// For the operator: a few words in large type, and the explanation under them.
struct AdviceText {
    QString cue;
    QString detail;
    bool isUrgent = false;
};

AdviceText describeAdvice(const ChallengeReview& review);
/// The verdict on the blow or the run that was stored last.
QString describeLastTrial(const Review& review);
/// Why it falls short, and what to tell the patient. A blow that ends early still gives its FEV1.
QString adviceOnLastTrial(const Review& review);

} // namespace pulmo
