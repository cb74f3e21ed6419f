#include "core/records/notices/NoticeWordings.h"

#include <QtGlobal>

#include <vector>

namespace pulmo {

std::span<const NoticeWording> challengeWordings()
{
    static const std::vector<NoticeWording> wordings{
        {"schedule-pd20", QT_TRANSLATE_NOOP("Text", "Methacholine by dose (example)")},
        {"schedule-pc20", QT_TRANSLATE_NOOP("Text", "Methacholine, fourfold concentrations")},
        {"schedule-pc20-doubling", QT_TRANSLATE_NOOP("Text", "Methacholine, doubling concentrations")},
        {"schedule-mannitol", QT_TRANSLATE_NOOP("Text", "Mannitol")},
        {"schedule-exercise", QT_TRANSLATE_NOOP("Text", "Exercise")},
        {"schedule-rint", QT_TRANSLATE_NOOP("Text", "Methacholine by Rint, young child")},

        {"challenge-no-prediction",
         QT_TRANSLATE_NOOP("Text", "There is no predicted FEV1 to check the baseline against.")},
        {"challenge-low-percent",
         QT_TRANSLATE_NOOP("Text", "Baseline FEV1 is %1 % of predicted, under the %2 % that this challenge needs.")},
        {"challenge-low-volume", QT_TRANSLATE_NOOP("Text", "Baseline FEV1 is under 1.5 L.")},
        {"challenge-too-young", QT_TRANSLATE_NOOP("Text", "The patient is under 5 years old.")},
        {"challenge-not-repeatable",
         QT_TRANSLATE_NOOP("Text", "The baseline does not have two acceptable blows that agree.")},
        {"challenge-after-bronchodilator",
         QT_TRANSLATE_NOOP("Text", "The patient has had a bronchodilator in another test today, which can hide a "
                                   "response.")},
        {"challenge-not-confirmed", QT_TRANSLATE_NOOP("Text", "Not every precaution was confirmed.")},
        {"challenge-has-responded", QT_TRANSLATE_NOOP("Text", "The criterion for stopping has been met.")},
        {"challenge-not-measured", QT_TRANSLATE_NOOP("Text", "The step before has no measurement.")},
        {"challenge-no-diluent", QT_TRANSLATE_NOOP("Text", "The schedule's control step has not been given.")},
        {"challenge-repeat-diluent",
         QT_TRANSLATE_NOOP("Text", "FEV1 fell by 10 % or more after the diluent, which should be repeated first.")},
        {"challenge-above-schedule", QT_TRANSLATE_NOOP("Text", "The dose is higher than the schedule allows next.")},
        {"challenge-interrupted", QT_TRANSLATE_NOOP("Text", "The step before was more than an hour ago.")},
        {"challenge-despite", QT_TRANSLATE_NOOP("Text", "%1 The operator's reason: %2")},

        {"challenge-started", QT_TRANSLATE_NOOP("Text", "The challenge was started by the schedule \"%1\".")},
        {"challenge-recorded", QT_TRANSLATE_NOOP("Text", "Step %1: a measurement was recorded from %2.")},
        {"challenge-typed", QT_TRANSLATE_NOOP("Text", "Step %1: the typed value went from %2 to %3.")},
        {"challenge-diluent", QT_TRANSLATE_NOOP("Text", "Step %1: the control was given.")},
        {"challenge-dose", QT_TRANSLATE_NOOP("Text", "Step %1: %2 %3.")},
        {"challenge-giving-ended", QT_TRANSLATE_NOOP("Text", "Step %1: the inhalation or the exercise took %2 s.")},
        {"challenge-taken-back", QT_TRANSLATE_NOOP("Text", "Step %1 was taken back as never given.")},
        {"challenge-stopped", QT_TRANSLATE_NOOP("Text", "The operator stopped the challenge.")},
        {"challenge-stop-reason", QT_TRANSLATE_NOOP("Text", "Why it was stopped: %1")},
        {"challenge-recovery", QT_TRANSLATE_NOOP("Text", "Step %1: recovery. Bronchodilator: %2.")},
        {"challenge-ended", QT_TRANSLATE_NOOP("Text", "The challenge was ended.")},
        {"challenge-ended-unrecovered",
         QT_TRANSLATE_NOOP("Text", "The challenge was ended with no recovery shown: %1")},
        {"challenge-doses-set", QT_TRANSLATE_NOOP("Text", "The agent and its steps went from %1 to %2.")},
        {"challenge-reported", QT_TRANSLATE_NOOP("Text", "Step %1: the reported value went from %2 to %3.")},
        {"challenge-steps-kept",
         QT_TRANSLATE_NOOP("Text", "The export lacks steps of the stored challenge, which stays as it is.")},
        {"step-of-challenge",
         QT_TRANSLATE_NOOP("Text", "A step of a bronchial challenge, which is no test of its own.")},
        {"challenge-steps-added", QT_TRANSLATE_NOOP("Text", "The export has further steps of this challenge.")},
    };
    return wordings;
}

} // namespace pulmo
