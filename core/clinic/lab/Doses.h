#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

inline constexpr Range plausibleWaitMinutes{1, 120};

/// One of the clinic's usual ways to give a bronchodilator.
struct DosePreset {
    QString drug;
    QString dose;
    int waitMinutes = 0;

    bool operator==(const DosePreset&) const = default;
};

/// Someone who has had a bronchodilator, and no trial since its wait ended.
struct WaitingPatient {
    Patient patient;
    Test test; ///< Without its trials.
};

/// Bronchodilators given in the lab. A dose is stored with its test at once, so every computer knows who is waiting.
class Doses {
public:
    explicit Doses(Clinic& clinic) : m_access(clinic.access()) {}

    /// The built-in ones, until the clinic has saved its own.
    std::vector<DosePreset> presets();
    void savePresets(const std::vector<DosePreset>& presets);

    /// Replaces any dose that the test had. An empty one takes that back.
    void give(const QString& testId, const Bronchodilator& dose);
    /// Of the user's patients, the one whose wait ends first at the front.
    std::vector<WaitingPatient> waiting(const QDateTime& now = QDateTime::currentDateTime());

private:
    AccessControl& m_access;
};

/// Throws Error for a wait that makes no sense.
void validate(const Bronchodilator& dose);

/// Negative once the wait is over. Missing if the dose has no time.
std::optional<int> secondsLeftToWait(const Bronchodilator& dose, QTime now);

/// Whether the test's dose was given so lately that a trial now is one after the drug: until two hours past its wait.
bool isUnderDose(const Test& test, const QDateTime& now);

} // namespace pulmo
