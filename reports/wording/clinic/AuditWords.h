#pragma once

#include <QString>

namespace pulmo {

/// An audit entry's fixed word, for people. One that has no wording stays as it is.
QString describeAuditDetail(const QString& detail);

} // namespace pulmo
