#pragma once

#include "core/archive/Archive.h"
#include "core/archive/stores/CopyStore.h"

namespace pulmo {

/// A file that holds the whole archive, and with it the patient.
struct HoldingCopy {
    enum class Finding {
        Holds,
        Unreadable, ///< Encrypted or damaged.
        Absent      ///< Deleted or moved by hand, or on a disk or a computer that is out of reach.
    };

    ArchiveCopy copy;
    Finding finding = Finding::Holds;
};

constexpr auto keysOf(HoldingCopy::Finding /*tag*/)
{
    return std::to_array<Key<HoldingCopy::Finding>>({{HoldingCopy::Finding::Holds, "holds"},
                                                     {HoldingCopy::Finding::Unreadable, "unreadable"},
                                                     {HoldingCopy::Finding::Absent, "absent"}});
}

/// What an erasure leaves of a patient. It deletes none of these: a backup is sealed and holds everyone else too, and
/// a file in an exchange folder may be part of another system's record.
struct PatientCopies {
    std::vector<HoldingCopy> archives;
    QDateTime unplacedMove;     ///< Of a move to the server whose file is not known.
    QStringList exchangeFiles;  ///< GDT messages and their PDFs, and files that were taken in from the watched folder.
    QStringList otherGdtFiles;  ///< "NAME (COMPUTER)", for the PDFs that other computers delivered.
    std::vector<int> ecgModels; ///< The versions that may have been trained with their ECG.
    QStringList units;          ///< Serial numbers.
    int deliveries = 0;         ///< To the record system.
    std::vector<QDateTime> releases; ///< When something of theirs was printed or exported. Newest first.
};

/// `records` are the patient's own, last, and those that were merged into it.
PatientCopies findCopies(Archive& archive, const std::vector<Patient>& records);

} // namespace pulmo
