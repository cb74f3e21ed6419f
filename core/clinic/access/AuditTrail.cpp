#include "core/clinic/access/AuditTrail.h"

namespace pulmo {

namespace {

QString actorName(AccountStore accounts, const QString& actor)
{
    if (actor.startsWith(AuditEntry::systemPrefix)) {
        return Text::tr("%1 (system account)").arg(actor.mid(AuditEntry::systemPrefix.size()));
    }
    const std::optional<Account> account = accounts.byId(actor);
    return account           ? QString("%1 (%2)").arg(account->name, account->login)
           : actor.isEmpty() ? Text::tr("Unknown user name")
                             : Text::tr("Erased account");
}

} // namespace

std::vector<AuditLine> AuditTrail::search(const AuditFilter& filter)
{
    m_clinic.m_access.require(Right::Administer);
    m_clinic.m_access.note({.action = AuditAction::View, .detail = "audit-trail"});
    Archive& archive = m_clinic.m_archive;
    QHash<QString, QString> names;
    const auto named = [&](const QString& id, bool isPatient) {
        if (!names.contains(id)) {
            const std::vector<Patient> found = isPatient ? archive.patients().find(id) : std::vector<Patient>();
            names[id] = !isPatient      ? actorName(archive.accounts(), id)
                        : found.empty() ? Text::tr("Erased patient")
                                        : found.front().label();
        }
        return names[id];
    };
    std::vector<AuditLine> lines;
    for (const AuditEntry& entry : archive.audit().search(filter)) {
        QStringList words = entry.detail.split(' ');
        if (entry.action == AuditAction::Account) {
            words.front() = named(words.front(), false);
        }
        lines.push_back({entry, named(entry.actor, false),
                         entry.patientId.isEmpty() ? QString() : named(entry.patientId, true), words.join(", ")});
    }
    return lines;
}

QMap<QString, QString> AuditTrail::actors()
{
    m_clinic.m_access.require(Right::Administer);
    QMap<QString, QString> names;
    for (const QString& actor : m_clinic.m_archive.audit().actors()) {
        names[actor] = actorName(m_clinic.m_archive.accounts(), actor);
    }
    return names;
}

void AuditTrail::release(AuditAction how)
{
    m_clinic.m_access.require(Right::Administer);
    m_clinic.m_access.note({.action = how, .detail = "audit-trail"});
}

} // namespace pulmo
