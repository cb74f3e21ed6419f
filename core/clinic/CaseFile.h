#pragma once

#include "core/clinic/Review.h"
#include "core/clinic/Settings.h"

namespace pulmo {

/// One test's value of one index, with the limits for the person as they were then.
struct TrendPoint {
    QString testId;
    Timestamp takenAt;
    PerStage<std::optional<double>> value;
    PerStage<bool> supported;
    std::optional<Norm> norm;
    bool simulated = false;
};

/// A reviewed test in its setting: all that a screen or a page needs.
struct CaseFile {
    Review review;
    std::optional<Patient> patient;  ///< Missing for a test in the Unassigned tray, or in no archive.
    std::vector<TestEntry> timeline; ///< The patient's tests, this one among them, newest first.
    std::vector<Remark> comments;
    std::vector<Remark> changes;
    Settings settings;

    /// The patient, or else whom the source named.
    const Patient& person() const { return patient ? *patient : review.test.claimed; }
    bool isSimulated() const { return review.test.simulated || person().simulated; }

    /// Those of the timeline that measure the same things, newest first, without withdrawn tests.
    std::vector<TestEntry> comparableTests() const;
    std::vector<TestEntry> earlierTests() const;
    /// Oldest first, without withdrawn tests. Every point is read by this test's reference sets, so that a
    /// change of set makes no step in the limits.
    std::vector<TrendPoint> trend(Index index) const;
    std::vector<TrendPoint> trend(Quantity quantity) const;
};

} // namespace pulmo
