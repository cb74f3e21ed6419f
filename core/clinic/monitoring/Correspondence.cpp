#include "core/clinic/monitoring/Correspondence.h"

#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Error.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

Mail Correspondence::of(const QString& patientId, QDate today)
{
    const Grant grant = m_access.grantOrAtHome(Right::Decide, patientId);
    if (!m_access.isSystem()) {
        m_access.note({AuditAction::View, patientId, {}, "messages"});
    }
    Mail mail = grant.archive().care().mailOf(patientId);
    std::erase_if(mail.messages, [](const PatientMessage& message) { return message.retracted; });
    const QDate due =
        std::max(mail.since, grant.archive().tests().latestDay(patientId, TestKind::Acoustic).addDays(mail.everyDays));
    if (mail.everyDays > 0 && due <= today) {
        mail.request = {due, due.addDays(due.daysTo(today) / mail.everyDays * mail.everyDays)};
    }
    return mail;
}

void Correspondence::send(const QString& patientId, const QString& text)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "message"}, [&](const Grant& grant) {
        if (text.trimmed().isEmpty() || text.size() > 2000) {
            throw Error(Text::tr("Write a message of up to 2,000 characters."));
        }
        grant.archive().care().saveMessage(patientId, {newId(), m_access.remarkNow(text.trimmed().remove('\r'))});
    });
}

void Correspondence::retract(const QString& patientId, const QString& messageId)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "message-retracted"}, [&](const Grant& grant) {
        for (PatientMessage message : grant.archive().care().mailOf(patientId).messages) {
            if (message.id == messageId && !std::exchange(message.retracted, true)) {
                grant.archive().care().saveMessage(patientId, message);
                return;
            }
        }
        throw Conflict();
    });
}

void Correspondence::askForTests(const QString& patientId, int everyDays)
{
    decideOn(m_access, patientId, {AuditAction::Change, patientId, {}, "phone-interval"}, [&](const Grant& grant) {
        if (everyDays < 0 || everyDays > 365) {
            throw Error(Text::tr("Give an interval of 1 to 365 days, or 0 for none."));
        }
        grant.archive().care().savePhoneInterval(patientId, everyDays, QDate::currentDate());
    });
}

QString Correspondence::takeOwn(Test test)
{
    Transaction transaction = m_access.write();
    const QString patientId = m_access.account().patientId;
    const std::optional<Grant> atHome = m_access.tryGrantAtHome(patientId);
    const std::optional<Patient> patient = atHome ? atHome->archive().patients().byId(patientId) : std::nullopt;
    if (!atHome || !patient || !test.isAcoustic()) {
        throw Refusal(Text::tr("Only a patient can send their own phone test."));
    }
    const Grant& grant = *atHome;
    if (QString stored = grant.archive().tests().idByIdentity(test.identity); !stored.isEmpty()) {
        return stored;
    }
    const QDateTime instant = QDateTime::fromString(test.takenAt.toIso(), Qt::ISODate);
    if (const qint64 hours = instant.secsTo(QDateTime::currentDateTime()) / 3600;
        !instant.isValid() || hours <= -2 || hours > 30LL * 24) {
        test.notes << notice("dated-by-arrival", test.takenAt.date.toString(Qt::ISODate));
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
    attachTo(test, *patient);
    storeTest(grant, test, notice("sent-through-portal"), "recorded");
    transaction.commit();
    return test.id;
}

} // namespace pulmo
