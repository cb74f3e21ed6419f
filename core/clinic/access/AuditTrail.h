#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// An entry with today's names for its ids.
struct AuditLine {
    AuditEntry entry;
    QString who;
    QString patient;
    QString detail;
};

class AuditTrail {
public:
    explicit AuditTrail(Clinic& clinic) : m_access(clinic.access()) {}

    /// Newest first.
    std::vector<AuditLine> search(const AuditFilter& filter);
    /// Each actor's name, by the id that a filter takes.
    QMap<QString, QString> actors();
    /// Call it before the trail leaves as paper or a file.
    void release(AuditAction how);

private:
    AccessControl& m_access;
};

} // namespace pulmo
