#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

struct CohortChoice {
    QDate from;
    QDate to;
    /// With a study's name, rows carry pseudonyms. They are the same in each export for that study, and in no other.
    QString study;
    std::optional<TestKind> kind; ///< Missing for tests of every kind.

    bool hasPseudonyms() const { return !study.isEmpty(); }
};

struct CohortRow {
    const Patient& patient;
    const TestEntry& entry;
    QString pseudonym;
    qint64 day = 0; ///< Since the patient's first test in the export.
    /// Analyses the whole test, which is slow.
    std::function<Review()> review;
    std::span<const TestEntry> timeline; ///< All the patient's tests.
};

/// The tests of all the user's patients, for research. Withdrawn and unassigned ones are left out, and so are those of
/// biological controls.
class Cohort {
public:
    explicit Cohort(Clinic& clinic) : m_access(clinic.access()) {}

    /// One patient's tests at a time, oldest first. Audited as an export of each patient. Returns how many rows.
    int each(const CohortChoice& choice, const std::function<void(const CohortRow&)>& take,
             const Progress& progress = {});

private:
    QByteArray pseudonymKey(const Grant& grant);

    AccessControl& m_access;
};

} // namespace pulmo
