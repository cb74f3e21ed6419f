#include "core/clinic/monitoring/Correspondence.h"

#include "core/clinic/monitoring/Monitor.h"
#include "core/records/Error.h"

namespace pulmo {

Mail Correspondence::of(const QString& patientId, QDate today)
{
    if (!m_access.isPatientAtHome(patientId)) {
        m_access.require(Right::Decide, patientId);
    }
    if (!m_access.isSystem()) {
        m_access.note({AuditAction::View, patientId, {}, "messages"});
    }
    Mail mail = m_archive.care().mailOf(patientId);
    std::erase_if(mail.messages, [](const PatientMessage& message) { return message.retracted; });
    const QDate due =
        std::max(mail.since, m_archive.tests().latestDay(patientId, TestKind::Acoustic).addDays(mail.everyDays));
    if (mail.everyDays > 0 && due <= today) {
        mail.request = {due, due.addDays(due.daysTo(today) / mail.everyDays * mail.everyDays)};
    }
    return mail;
}

void Correspondence::send(const QString& patientId, const QString& text)
{
    Monitor(m_clinic).decide(patientId, {AuditAction::Change, patientId, {}, "message"}, [&] {
        if (text.trimmed().isEmpty() || text.size() > 2000) {
            throw Error(Text::tr("Write a message of up to 2,000 characters."));
        }
        m_archive.care().saveMessage(patientId, {newId(), m_clinic.remarkNow(text.trimmed().remove('\r'))});
    });
}

void Correspondence::retract(const QString& patientId, const QString& messageId)
{
    Monitor(m_clinic).decide(patientId, {AuditAction::Change, patientId, {}, "message-retracted"}, [&] {
        for (PatientMessage message : m_archive.care().mailOf(patientId).messages) {
            if (message.id == messageId && !std::exchange(message.retracted, true)) {
                m_archive.care().saveMessage(patientId, message);
                return;
            }
        }
        throw Conflict();
    });
}

void Correspondence::askForTests(const QString& patientId, int everyDays)
{
    Monitor(m_clinic).decide(patientId, {AuditAction::Change, patientId, {}, "phone-interval"}, [&] {
        if (everyDays < 0 || everyDays > 365) {
            throw Error(Text::tr("Give an interval of 1 to 365 days, or 0 for none."));
        }
        m_archive.care().savePhoneInterval(patientId, everyDays, QDate::currentDate());
    });
}

QString Correspondence::takeOwn(Test test)
{
    Transaction transaction = m_access.write();
    const std::optional<Patient> patient = m_archive.patients().byId(m_access.account().patientId);
    if (!patient || !m_access.isPatientAtHome(patient->id) || !test.isAcoustic()) {
        throw Refusal(Text::tr("Only a patient can send their own phone test."));
    }
    if (QString stored = m_archive.tests().idByIdentity(test.identity); !stored.isEmpty()) {
        return stored;
    }
    const QDateTime instant = QDateTime::fromString(test.takenAt.toIso(), Qt::ISODate);
    if (const qint64 hours = instant.secsTo(QDateTime::currentDateTime()) / 3600;
        !instant.isValid() || hours <= -2 || hours > 30LL * 24) {
        test.notes << Text::tr("The phone gave the date %1, so the test is dated by its arrival.")
                          .arg(test.takenAt.date.toString(Qt::ISODate));
        test.takenAt = Timestamp::now();
    }
    test.id = newId();
    test.deviceModel = Text::tr("The portal's phone test");
    test.reading = m_clinic.settings().reading;
    test.atHome = true;
    for (Trial& trial : test.trials) {
        trial.id = newId();
        trial.source = test.deviceModel;
    }
    Clinic::attach(test, *patient);
    m_clinic.store(test, Text::tr("Sent through the portal."), "recorded");
    transaction.commit();
    return test.id;
}

} // namespace pulmo
