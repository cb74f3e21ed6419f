#include "core/clinic/monitoring/SymptomDiary.h"

#include "core/archive/stores/DiaryStore.h"

namespace pulmo {

std::vector<SymptomDay> SymptomDiary::of(const QString& patientId)
{
    const Grant grant = m_access.grantOrAtHome(Right::Decide, patientId);
    m_access.note({AuditAction::View, patientId, {}, "diary"});
    return DiaryStore(grant.archive().database()).of(patientId);
}

void SymptomDiary::requirePlausible(const SymptomDay& entry, QDate today)
{
    if (!entry.day.isValid() || entry.day > today || entry.day < today.addDays(-daysBack)) {
        throw Error(Text::tr("The diary can be filled in for today and the two days before."));
    }
    if (const int puffs = entry.relieverPuffs.value_or(0); puffs < 0 || puffs > mostRelieverPuffs) {
        throw Error(Text::tr("Give the puffs as a whole number from 0 to %1.").arg(mostRelieverPuffs));
    }
}

void SymptomDiary::sendOwn(SymptomDay entry, QDate today)
{
    Transaction transaction = m_access.write();
    const QString patientId = m_access.account().patientId;
    const std::optional<Grant> atHome = m_access.tryGrantAtHome(patientId);
    if (!atHome) {
        throw Refusal(Text::tr("Only a patient can fill in their own diary."));
    }
    requirePlausible(entry, today);
    entry.sentAt = Timestamp::now();
    DiaryStore(atHome->archive().database()).add(patientId, entry);
    m_access.record({AuditAction::Change, patientId, {}, "diary"});
    transaction.commit();
}

} // namespace pulmo
