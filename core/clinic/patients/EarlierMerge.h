#pragma once

#include "core/archive/Archive.h"
#include "core/records/MergeRecord.h"

namespace pulmo {

/// For a merge from before format 9, which kept no record. What the trail does not show to be the duplicate's or the
/// kept patient's is in neither's holdings, as if it had come after the merge.
MergeRecord recordFromAuditTrail(Archive& archive, const AuditEntry& merge, const Patient& duplicate,
                                 const Patient& kept);

} // namespace pulmo
