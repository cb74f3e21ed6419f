#pragma once

#include "core/archive/Archive.h"
#include "core/records/Progress.h"

namespace pulmo {

struct ArchiveCheck {
    int patients = 0;
    int tests = 0;
    int trials = 0;
    ArchiveState state;
    QStringList problems;
};

/// Verifies the structure, the audit trail, and every recording and signed report, in one consistent view.
ArchiveCheck checkArchive(Archive& archive, const Progress& progress = {});

} // namespace pulmo
