#include "core/clinic/lab/StationLog.h"

namespace pulmo {

std::vector<StationCheck> StationLog::checks(const QString& serial, int limit)
{
    const Grant grant = m_clinic.access().grant(Right::RunTests);
    return grant.archive().devices().stationChecks(serial, limit);
}

StationCheck StationLog::add(StationCheck check)
{
    AccessControl& access = m_clinic.access();
    const Grant grant = access.grant(Right::RunTests);
    check.at = Timestamp::now();
    check.author = m_clinic.user().name;
    Transaction transaction = access.write();
    grant.archive().devices().addStationCheck(check);
    access.record({.action = AuditAction::Change, .detail = "resistor-check"});
    transaction.commit();
    return check;
}

} // namespace pulmo
