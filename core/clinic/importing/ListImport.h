#pragma once

#include "core/clinic/importing/ImportBatch.h"
#include "core/formats/lists/Lists.h"

namespace pulmo {

enum class RowAction { Stored, Unassigned, Duplicate, Refused, Corrected };

constexpr auto keysOf(RowAction /*tag*/)
{
    return std::to_array<Key<RowAction>>({{RowAction::Stored, "stored"},
                                          {RowAction::Unassigned, "unassigned"},
                                          {RowAction::Duplicate, "already-stored"},
                                          {RowAction::Refused, "refused"},
                                          {RowAction::Corrected, "corrected"}});
}

/// What became, or would become, of one row.
struct RowOutcome {
    RowAction action = RowAction::Stored;
    QString reason;
    QString id; ///< Of the patient or the test.
};

/// Takes a list of patients or a diary into the archive. No patient's details are changed by it.
class ListImport {
public:
    explicit ListImport(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// One outcome for each row, in one transaction that a preview or a stop undoes. `patient` is whose diary it is.
    /// Throws ArchiveUnwritable, with the number of rows that are left, if the disk fills.
    std::vector<RowOutcome> run(const List& list, const QString& patient, BatchMode mode,
                                const Progress& progress = {});

private:
    std::vector<RowOutcome> takeRows(const Grant& grant, const List& list, const QString& patient,
                                     const Progress& progress);
    RowOutcome takePatient(const Grant& grant, const Patient& listed);
    RowOutcome takeMeasurement(const Grant& grant, const ListRow& row, const List& list, QString patient,
                               bool isOnlyOneThen);

    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
