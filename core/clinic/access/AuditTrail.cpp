#include "core/clinic/access/AuditTrail.h"

namespace pulmo {

namespace {

QString actorName(AccountStore accounts, const QString& actor)
{
    if (actor.startsWith(AuditEntry::systemPrefix)) {
        return Text::tr("%1 (system account)").arg(actor.mid(AuditEntry::systemPrefix.size()));
    }
    const std::optional<Account> account = accounts.byId(actor);
    if (account) {
        return QString("%1 (%2)").arg(account->name, account->login);
    }
    return actor.isEmpty() ? Text::tr("Unknown user name") : Text::tr("Erased account");
}

} // namespace

std::vector<AuditLine> AuditTrail::search(const AuditFilter& filter)
{
    const Grant grant = m_access.grant(Right::Administer);
    m_access.note({.action = AuditAction::View, .detail = "audit-trail"});
    Archive& archive = grant.archive();
    QHash<QString, QString> names;
    const auto userNamed = [&](const QString& id) {
        if (!names.contains(id)) {
            names[id] = actorName(archive.accounts(), id);
        }
        return names[id];
    };
    const auto patientNamed = [&](const QString& id) {
        if (!names.contains(id)) {
            const std::vector<Patient> found = archive.patients().find(id);
            names[id] = found.empty() ? Text::tr("Erased patient") : found.front().label();
        }
        return names[id];
    };
    std::vector<AuditLine> lines;
    for (const AuditEntry& entry : archive.audit().search(filter)) {
        QStringList words = entry.detail.split(' ');
        if (entry.action == AuditAction::Account) {
            words.front() = userNamed(words.front());
        }
        lines.push_back({entry, userNamed(entry.actor),
                         entry.patientId.isEmpty() ? QString() : patientNamed(entry.patientId), words.join(", ")});
    }
    return lines;
}

QMap<QString, QString> AuditTrail::actors()
{
    const Grant grant = m_access.grant(Right::Administer);
    QMap<QString, QString> names;
    for (const QString& actor : grant.archive().audit().actors()) {
        names[actor] = actorName(grant.archive().accounts(), actor);
    }
    return names;
}

void AuditTrail::release(AuditAction how)
{
    m_access.require(Right::Administer);
    m_access.note({.action = how, .detail = "audit-trail"});
}

} // namespace pulmo
