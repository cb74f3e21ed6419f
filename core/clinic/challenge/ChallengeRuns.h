#pragma once

#include "core/clinic/Clinic.h"
#include "core/kinds/challenge/ChallengeAdvice.h"

namespace pulmo {

/// The operator's decision to go on.
struct Giving {
    std::optional<double> dose;                    ///< Missing for the diluent.
    std::optional<std::set<Precaution>> confirmed; ///< Needed for the first, and ignored later.
    QString reason;                                ///< Needed if there is an objection.
};

/// A challenge that has not been ended, so that its patient may not have recovered.
struct OpenChallenge {
    Patient patient;
    Test test; ///< Without its trials.
};

/// Runs bronchial challenges. Each call is stored at once, so a challenge can go on after a crash or at another
/// computer. Each that changes a test returns it as it is stored.
class ChallengeRuns {
public:
    explicit ChallengeRuns(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// With an empty baseline. `heightCm` is today's, and `ageYears` counts only where no birth date is known.
    Test start(const QString& patientId, const ChallengeSchedule& schedule, std::optional<double> heightCm = {},
               std::optional<double> ageYears = {});
    /// `recorded` is a test of one blow or one run of occlusions, which was begun during that step.
    Test addRecording(const QString& testId, int step, const Test& recorded);
    /// With no value, it removes the typed one. It also corrects a challenge that has ended.
    Test type(const TestRef& ref, int step, std::optional<double> value);

    /// What speaks against it, as notices.
    QStringList objectionsTo(const QString& testId, const Giving& giving);
    Test give(const TestRef& ref, const Giving& giving);
    /// The inhalation or the exercise has ended early, and the measurements are timed from now.
    Test endGiving(const TestRef& ref);
    /// For a step that was entered and never given. It must be the last, and have no measurement.
    Test takeBackStep(const TestRef& ref);
    /// No dose can follow. It never conflicts with another change.
    Test stop(const QString& testId);
    /// An empty bronchodilator means rest alone.
    Test beginRecovery(const TestRef& ref, const Bronchodilator& bronchodilator);
    /// Unless a recovery has been measured, it needs the explanation.
    Test end(const TestRef& ref, const QString& explanation = {}, const QString& stopReason = {});

    /// Names the agent of a challenge that has ended, and one dose for each of its dose steps, as given at that step.
    Test setDoses(const TestRef& ref, Agent agent, const std::vector<double>& doses, bool addsUp = false);

    /// Of the user's patients, oldest first.
    std::vector<OpenChallenge> unfinished();

private:
    using Edit = std::function<QString(const Grant&, Test&, ChallengeReview&)>;
    Test change(const TestRef& ref, const Edit& edit);
    Test changeUnfinished(const TestRef& ref, const Edit& edit);

    Clinic& m_clinic;
    AccessControl& m_access;
};

/// Throws Error unless a recording from a simulator, or from a real instrument, may join the challenge.
void requireSameReality(const Test& challenge, const Patient& patient, bool isSimulated);

/// Whether the test is a challenge whose agent, or whose bronchodilator, may still act on that day.
bool provokesOn(const Test& test, QDate day);

/// Whether it is a challenge with a dose that is not known, as an import leaves it.
bool lacksDoses(const Test& test);

} // namespace pulmo
