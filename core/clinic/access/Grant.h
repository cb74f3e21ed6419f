#pragma once

#include "core/archive/Archive.h"

namespace pulmo {

class AccessControl;

/// An operation's only way to the archive. AccessControl alone makes one, as the result of a role check, so an
/// operation that forgot its check has nothing to read or write. Keep it for one operation only: roles can change.
class [[nodiscard]] Grant {
public:
    Archive& archive() const { return m_archive; }
    /// For the audit trail, and for further checks.
    AccessControl& access() const { return m_access; }

private:
    friend class AccessControl;
    Grant(Archive& archive, AccessControl& access) : m_archive(archive), m_access(access) {}

    Archive& m_archive;
    AccessControl& m_access;
};

struct GrantedTest {
    Grant grant;
    Test test;
};

/// A list is not refused. It leaves out the patients who are not within the scope.
struct GrantedList {
    Grant grant;
    Scope scope;
};

/// All that may be done with no right.
enum class Exemption {
    ReadSettings,
    RefreshCaches, ///< Summaries and alerts are worked out and stored, and not shown.
    ArchiveState,  ///< Where it is, whether it is sound, and whether it has changed.
    Existence,     ///< Whether something is stored, and nothing of what it holds.
    OwnAccount,
    FindOwner ///< Whose data it is, so that the right can then be checked for that patient.
};

} // namespace pulmo
