#pragma once

#include "core/clinic/Settings.h"
#include "core/clinic/monitoring/PatientTrend.h"
#include "core/kinds/Review.h"
#include "core/records/Visit.h"
#include "core/records/home/SymptomDay.h"
#include "core/records/orders/OrderReference.h"

#include <memory>

namespace pulmo {

/// One test's value of one index, with the limits for the person as they were then.
struct TrendPoint {
    QString testId;
    Timestamp takenAt;
    PerStage<std::optional<double>> value;
    PerStage<bool> supported;
    Expectation expected;
    bool simulated = false;
    bool atHome = false;
    std::size_t entry = 0; ///< Its place in the timeline.
};

/// A reviewed test in its setting: all that a screen or a page needs.
struct CaseFile {
    Review review;
    std::optional<Patient> patient;  ///< Missing for a test in the Unassigned tray, or in no archive.
    std::vector<TestEntry> timeline; ///< The patient's tests, this one among them, newest first.
    std::vector<Remark> comments;
    std::vector<Remark> changes; ///< In words.
    Settings settings;
    std::vector<Signature> signatures; ///< Oldest first.
    std::optional<Signature> signing;  ///< Set while the report to be signed is drawn.
    std::optional<CareRecord> care;    ///< Only for the patient's physician.
    std::optional<Visit> visit;        ///< Missing for a home test, and where no details were recorded.
    /// The last clinic visit's test. Loaded only for a report whose template draws its curve.
    std::shared_ptr<const Review> earlierCurves;
    std::vector<OrderReference> orders; ///< Those of its patient that the test answers, oldest first.
    std::vector<SymptomDay> diary;      ///< Oldest first. Only for the patient and their physician.

    /// Missing if the test has changed since it was last signed.
    std::optional<Signature> currentSignature() const
    {
        return !signatures.empty() && signatures.back().revision == review.test.revision
                   ? std::optional(signatures.back())
                   : std::nullopt;
    }
    PatientTrend course() const { return {person(), timeline, care.value_or(CareRecord()), review.test.simulated}; }
    /// Those of the course. A biological control has none, since a fall in their values is the instrument's.
    std::vector<Alert> alertsBy(QDate today) const;
    /// Staff may try a simulator on anybody, and those values must not enter a real line.
    bool belongs(const Test& test) const { return isOfCourse(test, person(), review.test.simulated); }

    /// The patient, or else whom the source named.
    const Patient& person() const { return patient ? *patient : review.test.claimed; }
    bool isSimulated() const { return review.test.simulated || person().simulated; }

    /// Gives the review the clinic's units and the other tests of its visit. Call it once the timeline is loaded.
    void placeReview();

    /// Those of the timeline that are of that family and belong, newest first.
    std::vector<TestEntry> testsOf(const TestKind& family) const;
    /// Those of the timeline that measure the same things, newest first, without withdrawn tests.
    std::vector<TestEntry> comparableTests() const;
    std::vector<TestEntry> earlierTests() const;
    /// Oldest first, without withdrawn tests. Every point is read by this test's reference sets, so that a
    /// change of set makes no step in the limits.
    std::vector<TrendPoint> trend(const Parameter& parameter) const;
};

} // namespace pulmo
