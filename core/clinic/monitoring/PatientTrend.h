#pragma once

#include "core/monitoring/Decline.h"
#include "core/monitoring/Transplant.h"
#include "core/records/home/Care.h"

namespace pulmo {

enum class Setting { Clinic, Home };
inline constexpr std::array bothSettings{Setting::Clinic, Setting::Home};

/// By its grade or its device's flag. A single blow is not poor merely for being single.
bool isPoor(const TestEntry& entry, Index index);

struct PeakFlowState {
    std::optional<double> best;
    bool isEstimated = false; ///< From the tests, for want of a physician's value.
    std::optional<double> latest;
    QDate latestDate;
    std::optional<PefVariability> variability;
};

struct GraftState {
    QDate transplanted;
    std::optional<Allograft> graft;
    Setting setting = Setting::Clinic;
    std::optional<CareEvent> confirmation; ///< Of this stage, in this decline.
};

/// What follows from one patient's tests over time. Clinic and home values have baselines of their own, since they come
/// from different instruments, and only values from before a bronchodilator count.
class PatientTrend {
public:
    /// Withdrawn tests are left out. A real patient's simulated tests form a course apart, which `simulated` picks.
    PatientTrend(const Patient& patient, const std::vector<TestEntry>& timeline, CareRecord care, bool simulated);

    const CareRecord& care() const { return m_care; }
    /// Newest first.
    const std::vector<TestEntry>& tests() const { return m_tests; }
    /// Oldest first, without the retracted ones.
    const std::vector<CareEvent>& events() const { return m_care.events; }

    /// A measurement's `test` is its place in tests().
    std::vector<Measurement> measurements(Index index, Setting setting) const;
    Index followedIndex(Setting setting) const;
    Watch watched(Index index, Setting setting) const;
    /// Of the followed index. While a fall lasts, it is the one that its alert gives.
    std::optional<Baseline> baseline(Setting setting) const;
    /// Over clinic visits, oldest first. Only FVC and FEV1 have any.
    std::vector<Episode> declines(Index index) const;
    std::optional<Episode> openDecline(Index index) const;
    /// Newest first, past and acknowledged ones too. That of missed tests is there before its day: see isDue().
    std::vector<Alert> alerts() const;
    std::vector<Alert> alertsBy(QDate today) const;

    /// Since the last transplant, and from `from` to `to` if they are valid.
    std::optional<YearlyChange> yearlyChangeOf(Index index, Setting setting, QDate from = {}, QDate to = {}) const;
    PeakFlowState peakFlow() const;
    std::optional<GraftState> transplant() const;

private:
    std::optional<Alert> missedTestsAlert() const;
    std::optional<Alert> cladAlert() const;
    std::vector<double> restarts() const;
    QDate lastTransplant() const;

    std::vector<TestEntry> m_tests;
    CareRecord m_care;
    bool m_simulated;
    bool m_isMain; ///< The patient's own course, to which their unit and their missed tests belong.
};

/// Whether a test belongs on one line with those that are `simulated`, or are not.
inline bool isOfCourse(const Test& test, const Patient& patient, bool simulated)
{
    return !test.withdrawn && (patient.simulated || test.simulated == simulated);
}

/// Whether it has been raised by `today`. Brings its count of missed days up to date.
bool isDue(Alert& alert, QDate today);
/// Whether a physician has yet to see it. A sustained fall that has passed waits for 30 days, since its tests may have
/// come late.
bool isPending(const Alert& alert, QDate today);
/// The most urgent first, a recent fall before a slow decline, and then the deepest.
bool comesBefore(const Alert& one, const Alert& other);

} // namespace pulmo
