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

enum class DiaryOwner { Chosen, ByRow };

/// Why an import leaves the row out whatever the archive holds, or nothing.
QString refusalOfRow(const ListRow& row, ListKind kind, DiaryOwner owner);

/// Takes a list of patients or a diary into the archive. No patient's details are changed by it.
class ListImport {
public:
    explicit ListImport(Clinic& clinic) : m_clinic(clinic) {}

    /// One outcome for each row. `patient` is whose diary it is. A preview only reads. An import commits after every
    /// few rows, so that others can write meanwhile, and tells `progress` between those commits. If it is stopped, or
    /// the disk fills, the rows before stay stored, and an Error or ArchiveUnwritable says how many are left.
    std::vector<RowOutcome> run(const List& list, const QString& patient, BatchMode mode,
                                const Progress& progress = {});

private:
    Clinic& m_clinic;
};

} // namespace pulmo
