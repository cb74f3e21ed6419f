#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/MergeRecord.h"

namespace pulmo {

/// The two records have different names, and nobody has confirmed that they are one person.
class NamesDiffer : public Error {
public:
    using Error::Error;
};

enum class DifferentNames { Refuse, Confirmed };

/// What undoing a merge does. Tests are given by id.
struct MergeUndo {
    Patient duplicate;
    Patient kept; ///< As they are afterwards.
    QDate mergedOn;
    QStringList returned; ///< The duplicate's from before the merge.
    int keptsOwn = 0;     ///< How many the kept patient has from before the merge.
    // Those that came after the merge.
    QStringList laterOfDuplicate;
    QStringList laterOfKept;
    QStringList laterToTray;
    int laterEntries = 0; ///< Events, messages, accounts and units added since, which stay with the kept patient.
    bool isFromAuditTrail = false; ///< The merge is from before format 9, and kept no record of its own.
};

/// Joins two records of one person, and parts them again.
class PatientMerge {
public:
    explicit PatientMerge(Clinic& clinic) : m_access(clinic.access()) {}

    /// By whole words, as far as both records have a name.
    static bool namesDiffer(const Patient& one, const Patient& other);
    /// Why the two cannot be merged at all, or nothing.
    static QString obstacle(const Patient& duplicate, const Patient& kept);

    /// Refused if birth date or sex differ. The duplicate's UUID and identifiers then lead to the kept patient.
    void merge(const QString& duplicateId, const QString& keptId, const QString& reason,
               DifferentNames names = DifferentNames::Refuse);
    /// As they were when merged. The last comes first, and only that one can be undone.
    std::vector<Patient> mergedInto(const QString& keptId);
    /// Changes nothing.
    MergeUndo previewUndo(const QString& duplicateId);
    MergeUndo undo(const QString& duplicateId, const QString& reason);

private:
    void fillTests(const Grant& grant, const QStringList& testIds, const Patient& duplicate, const Patient& kept);

    Grant grantToUndo(const QString& duplicateId);
    std::pair<MergeUndo, MergeRecord> planUndo(const Grant& grant, const QString& duplicateId);
    void sortLaterTests(const Grant& grant, MergeUndo& plan, const MergeRecord& record);
    void restoreTest(const Grant& grant, const QString& testId, const Patient& owner, const MergeRecord& record,
                     bool needsNewSignature);
    void returnTest(const Grant& grant, const QString& testId, const MergeUndo& plan, const MergeRecord& record);
    void moveLaterTest(const Grant& grant, const QString& testId, const MergeUndo& plan,
                       const std::optional<Patient>& owner);

    AccessControl& m_access;
};

} // namespace pulmo
