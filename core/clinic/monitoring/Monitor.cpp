#include "core/clinic/monitoring/Monitor.h"

#include "core/clinic/Validation.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Strings.h"

namespace pulmo {

std::vector<Alert> Monitor::pendingOf(const Grant& grant, const QString& patientId, QDate today)
{
    const Patient patient = grant.archive().patients().byId(patientId).value_or(Patient());
    if (patient.isBiologicalControl) {
        return {};
    }
    const std::vector<TestEntry> timeline = timelineOf(grant, patientId);
    const CareRecord care = grant.archive().care().of(patientId);
    std::vector<Alert> alerts = PatientTrend(patient, timeline, care, false).alerts();
    if (!patient.simulated) {
        std::ranges::copy(PatientTrend(patient, timeline, care, true).alerts(), std::back_inserter(alerts));
    }
    std::erase_if(alerts, [&](const Alert& alert) { return !isPending(alert, today); });
    return alerts;
}

int Monitor::staleCount()
{
    const Grant grant = m_access.exempt(Exemption::RefreshCaches);
    return static_cast<int>(grant.archive().care().stalePatients(Scope::all()).size());
}

void Monitor::refresh(const Progress& progress)
{
    const Grant grant = m_access.exempt(Exemption::RefreshCaches);
    constexpr int perTransaction = 10;
    try {
        const QStringList stale = grant.archive().care().stalePatients(Scope::all());
        for (int done = 0; done < stale.size() && (!progress || progress(done, static_cast<int>(stale.size())));
             done += perTransaction) {
            Transaction transaction = grant.archive().writeInPassing();
            for (const QString& id : stale.mid(done, perTransaction)) {
                if (grant.archive().patients().byId(id)) {
                    grant.archive().care().savePending(id, pendingOf(grant, id, QDate::currentDate()));
                }
            }
            transaction.commit();
        }
    } catch (const Error&) {
        // Those patients stay stale, and the worklist works them out without the cache.
    }
}

void Monitor::refreshPatient(const QString& patientId)
{
    const Grant grant = m_access.exempt(Exemption::RefreshCaches);
    grant.archive().care().savePending(patientId, pendingOf(grant, patientId, QDate::currentDate()));
}

Worklist Monitor::worklist(int limit, QDate today)
{
    const Grant grant = m_access.grant(Right::Decide);
    m_access.note({.action = AuditAction::View, .detail = "worklist"});
    refresh();
    const Transaction snapshot = grant.archive().snapshot();
    const Scope scope = m_access.scope(Right::Decide);
    std::vector<PatientAlert> found = grant.archive().care().pending(scope, dayNumber({today}));
    for (const QString& id : grant.archive().care().stalePatients(scope)) {
        for (Alert& alert : pendingOf(grant, id, today)) {
            found.push_back({id, std::move(alert)});
        }
    }
    std::vector<PatientAlert> due;
    for (PatientAlert& each : found) {
        if (isDue(each.alert, today) && isPending(each.alert, today)) {
            due.push_back(std::move(each));
        }
    }
    std::sort(due.begin(), due.end(), [](const PatientAlert& a, const PatientAlert& b) {
        return comesBefore(a.alert, b.alert) || (!comesBefore(b.alert, a.alert) && a.patientId < b.patientId);
    });
    const auto patient = [&](const QString& id) { return grant.archive().patients().byId(id).value_or(Patient()); };
    Worklist list{.alertCount = static_cast<int>(due.size())};
    for (std::size_t i = 0; i < due.size() && std::ssize(list.alerts) < limit; ++i) {
        list.alerts.push_back({patient(due[i].patientId), due[i].alert});
    }
    for (const Unreviewed& tests : grant.archive().tests().unreviewed(scope, limit, list.unreviewedCount)) {
        const StoredEntry latest = grant.archive().tests().entry(tests.testId);
        list.unreviewed.push_back(
            {patient(tests.patientId), {latest.test, latest.summary.value_or(Summary())}, tests.count});
    }
    return list;
}

void decideOn(AccessControl& access, const QString& patientId, const AuditEntry& entry,
              const std::function<void(const Grant&)>& work)
{
    const Grant grant = access.grant(Right::Decide, patientId);
    Transaction transaction = access.write();
    requiredPatient(grant, patientId);
    work(grant);
    access.record(entry);
    transaction.commit();
}

void Monitor::acknowledge(const QString& patientId, Alert alert, const QString& note)
{
    decideOn(m_access, patientId, {AuditAction::Acknowledge, patientId, alert.testId}, [&](const Grant& grant) {
        if (note.trimmed().isEmpty()) {
            throw Error(Text::tr("Write what was done about it, or why nothing need be."));
        }
        alert.acknowledged = m_access.remarkNow(note.simplified());
        grant.archive().care().addAcknowledged(patientId, alert);
    });
}

void Monitor::markHomeTestsReviewed(const QString& patientId, int count)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "reviewed"}, [&](const Grant& grant) {
        std::vector<StoredEntry> tests = grant.archive().tests().ofPatient(patientId);
        std::erase_if(tests, [](const StoredEntry& entry) {
            return !entry.test.atHome || entry.test.reviewed || entry.test.withdrawn;
        });
        if (std::ssize(tests) != count) {
            throw Conflict();
        }
        for (const StoredEntry& entry : tests) {
            grant.archive().tests().setReviewed(entry.test.id);
        }
    });
}

void Monitor::savePlan(const QString& patientId, CarePlan plan)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "alert-limits"}, [&](const Grant& grant) {
        validate(plan);
        if (grant.archive().care().of(patientId).plan.revision != plan.revision++) {
            throw Conflict();
        }
        grant.archive().care().savePlan(patientId, plan);
    });
}

void Monitor::addEvent(const QString& patientId, CareEvent event)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "event"}, [&](const Grant& grant) {
        const QDate born = grant.archive().patients().byId(patientId).value_or(Patient()).birthDate;
        if (!event.date.isValid() || event.date > QDate::currentDate() || event.date < born) {
            throw Error(Text::tr("Give the day of the event, between the patient's birth and today."));
        }
        if (event.kind == EventKind::CladConfirmed) {
            throw Error(Text::tr("A stage of CLAD is confirmed from its finding."));
        }
        if (event.text.trimmed().isEmpty() && (event.kind == EventKind::Medication || event.kind == EventKind::Other ||
                                               event.kind == EventKind::NewBaseline)) {
            throw Error(Text::tr("Say what happened."));
        }
        grant.archive().care().saveEvent(
            patientId, {event.kind, event.date, event.text.simplified().left(200), 0, m_clinic.user().name, newId()});
    });
}

void Monitor::retractEvent(const QString& patientId, const QString& eventId)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "event-retracted"}, [&](const Grant& grant) {
        for (CareEvent event : grant.archive().care().of(patientId).events) {
            if (event.id == eventId && !std::exchange(event.retracted, true)) {
                grant.archive().care().saveEvent(patientId, event);
                return;
            }
        }
        throw Conflict();
    });
}

void Monitor::confirmClad(const QString& patientId, int stage, const QString& note)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "event"}, [&](const Grant& grant) {
        const PatientTrend course(grant.archive().patients().byId(patientId).value_or(Patient()),
                                  timelineOf(grant, patientId), grant.archive().care().of(patientId), false);
        const Allograft graft = course.transplant().value_or(GraftState()).graft.value_or(Allograft());
        if (graft.stage == 0 || graft.isTooEarly) {
            throw Error(Text::tr("The tests show no possible CLAD to confirm."));
        }
        if (graft.stage != stage) {
            throw Conflict();
        }
        grant.archive().care().saveEvent(patientId,
                                         {EventKind::CladConfirmed, QDate::currentDate(), note.simplified().left(200),
                                          stage, m_clinic.user().name, newId()});
    });
}

} // namespace pulmo
