#include "core/clinic/monitoring/Monitor.h"

#include "core/clinic/Validation.h"
#include "core/records/Strings.h"

namespace pulmo {

std::vector<Alert> Monitor::pendingOf(const QString& patientId, QDate today)
{
    const Patient patient = m_archive.patients().byId(patientId).value_or(Patient());
    const std::vector<TestEntry> timeline = m_clinic.timelineOf(patientId);
    const CareRecord care = m_archive.care().of(patientId);
    std::vector<Alert> alerts = PatientTrend(patient, timeline, care, false).alerts();
    if (!patient.simulated) {
        std::ranges::copy(PatientTrend(patient, timeline, care, true).alerts(), std::back_inserter(alerts));
    }
    std::erase_if(alerts, [&](const Alert& alert) { return !isPending(alert, today); });
    return alerts;
}

int Monitor::staleCount()
{
    return static_cast<int>(m_archive.care().stalePatients(Scope::all()).size());
}

void Monitor::refresh(const Progress& progress)
{
    constexpr int perTransaction = 10;
    try {
        const QStringList stale = m_archive.care().stalePatients(Scope::all());
        for (int done = 0; done < stale.size() && (!progress || progress(done, static_cast<int>(stale.size())));
             done += perTransaction) {
            Transaction transaction = m_archive.writeInPassing();
            for (const QString& id : stale.mid(done, perTransaction)) {
                if (m_archive.patients().byId(id)) {
                    m_archive.care().savePending(id, pendingOf(id, QDate::currentDate()));
                }
            }
            transaction.commit();
        }
    } catch (const Error&) {
        // Those patients stay stale, and the worklist works them out without the cache.
    }
}

Worklist Monitor::worklist(int limit, QDate today)
{
    m_access.require(Right::Decide);
    m_access.note({.action = AuditAction::View, .detail = "worklist"});
    refresh();
    const Transaction snapshot = m_archive.snapshot();
    const Scope scope = m_access.scope(Right::Decide);
    std::vector<PatientAlert> found = m_archive.care().pending(scope, dayNumber({today}));
    for (const QString& id : m_archive.care().stalePatients(scope)) {
        for (Alert& alert : pendingOf(id, today)) {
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
    const auto patient = [&](const QString& id) { return m_archive.patients().byId(id).value_or(Patient()); };
    Worklist list{.alertCount = static_cast<int>(due.size())};
    for (std::size_t i = 0; i < due.size() && std::ssize(list.alerts) < limit; ++i) {
        list.alerts.push_back({patient(due[i].patientId), due[i].alert});
    }
    for (const Unreviewed& tests : m_archive.tests().unreviewed(scope, limit, list.unreviewedCount)) {
        const StoredEntry latest = m_archive.tests().entry(tests.testId);
        list.unreviewed.push_back(
            {patient(tests.patientId), {latest.test, latest.summary.value_or(Summary())}, tests.count});
    }
    return list;
}

void Monitor::decide(const QString& patientId, const AuditEntry& entry, const std::function<void()>& work)
{
    m_access.require(Right::Decide, patientId);
    Transaction transaction = m_access.write();
    if (!m_archive.patients().byId(patientId)) {
        throw Error(Text::tr("The archive has no such patient."));
    }
    work();
    m_access.record(entry);
    transaction.commit();
}

void Monitor::acknowledge(const QString& patientId, Alert alert, const QString& note)
{
    decide(patientId, {AuditAction::Acknowledge, patientId, alert.testId}, [&] {
        if (note.trimmed().isEmpty()) {
            throw Error(Text::tr("Write what was done about it, or why nothing need be."));
        }
        alert.acknowledged = m_clinic.remarkNow(note.simplified());
        m_archive.care().addAcknowledged(patientId, alert);
    });
}

void Monitor::markHomeTestsReviewed(const QString& patientId, int count)
{
    decide(patientId, {AuditAction::Change, patientId, {}, "reviewed"}, [&] {
        std::vector<StoredEntry> tests = m_archive.tests().ofPatient(patientId);
        std::erase_if(tests, [](const StoredEntry& entry) {
            return !entry.test.atHome || entry.test.reviewed || entry.test.withdrawn;
        });
        if (std::ssize(tests) != count) {
            throw Conflict();
        }
        for (const StoredEntry& entry : tests) {
            m_archive.tests().setReviewed(entry.test.id);
        }
    });
}

void Monitor::savePlan(const QString& patientId, CarePlan plan)
{
    decide(patientId, {AuditAction::Change, patientId, {}, "alert-limits"}, [&] {
        validate(plan);
        if (m_archive.care().of(patientId).plan.revision != plan.revision++) {
            throw Conflict();
        }
        m_archive.care().savePlan(patientId, plan);
    });
}

void Monitor::addEvent(const QString& patientId, CareEvent event)
{
    decide(patientId, {AuditAction::Change, patientId, {}, "event"}, [&] {
        const QDate born = m_archive.patients().byId(patientId).value_or(Patient()).birthDate;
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
        m_archive.care().saveEvent(
            patientId, {event.kind, event.date, event.text.simplified().left(200), 0, m_clinic.user().name, newId()});
    });
}

void Monitor::retractEvent(const QString& patientId, const QString& eventId)
{
    decide(patientId, {AuditAction::Change, patientId, {}, "event-retracted"}, [&] {
        for (CareEvent event : m_archive.care().of(patientId).events) {
            if (event.id == eventId && !std::exchange(event.retracted, true)) {
                m_archive.care().saveEvent(patientId, event);
                return;
            }
        }
        throw Conflict();
    });
}

void Monitor::confirmClad(const QString& patientId, int stage, const QString& note)
{
    decide(patientId, {AuditAction::Change, patientId, {}, "event"}, [&] {
        const PatientTrend course(m_archive.patients().byId(patientId).value_or(Patient()),
                                  m_clinic.timelineOf(patientId), m_archive.care().of(patientId), false);
        const Allograft graft = course.transplant().value_or(GraftState()).graft.value_or(Allograft());
        if (graft.stage == 0 || graft.isTooEarly) {
            throw Error(Text::tr("The tests show no possible CLAD to confirm."));
        }
        if (graft.stage != stage) {
            throw Conflict();
        }
        m_archive.care().saveEvent(patientId, {EventKind::CladConfirmed, QDate::currentDate(),
                                               note.simplified().left(200), stage, m_clinic.user().name, newId()});
    });
}

} // namespace pulmo
