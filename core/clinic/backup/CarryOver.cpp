#include "core/clinic/backup/CarryOver.h"

#include "core/archive/Copy.h"
#include "core/clinic/access/Accounts.h"
#include "core/records/Strings.h"

namespace pulmo {

namespace {

QString accountIdIn(const AuditEntry& entry)
{
    return entry.action == AuditAction::Account ? entry.detail.section(' ', 0, 0) : QString();
}

QString keySerialIn(const AuditEntry& entry)
{
    return entry.detail == "key-revoked" || entry.detail == "key-issued" ? entry.note : QString();
}

} // namespace

CarryOver::CarryOver(Clinic& copy, const Inventory& present, QString actor)
    : m_copy(copy), m_registry(copy), m_grant(copy.access().grant(Right::Administer)), m_archive(m_grant.archive()),
      m_present(present), m_backup(Inventory::of(m_archive.database())), m_actor(std::move(actor))
{
}

RestoreEffects CarryOver::run()
{
    allowOrphans(m_archive.database());
    Transaction transaction = m_archive.write();
    for (const AuditEntry& entry : m_archive.audit().search({.limit = 1})) {
        m_effects.backupTime = entry.at;
    }
    record({AuditAction::Restore});
    const bool hadWayIn = !m_backup.accounts.isEmpty();
    erasures();
    m_backup = Inventory::of(m_archive.database());
    accounts();
    if (hadWayIn) {
        keepAnAdministrator();
    }
    physicians();
    keys();
    units();
    messages();
    for (const ArchiveCopy& copy : m_present.copies) {
        CopyStore(m_archive.database()).add(copy);
    }
    nameWhatIsUnknown();
    listUndone(m_present, Inventory::of(m_archive.database()), m_effects);
    transaction.commit();
    return m_effects;
}

void CarryOver::record(AuditEntry entry)
{
    entry.actor = m_actor;
    entry.at = QDateTime::currentDateTimeUtc();
    m_archive.audit().append(entry);
}

bool CarryOver::mayHaveChanged(const std::function<bool(const AuditEntry&)>& isAbout) const
{
    return !m_present.has(ArchivePart::AuditTrail) || std::ranges::any_of(m_present.laterChanges, isAbout);
}

void CarryOver::erasures()
{
    std::set<std::pair<QString, QString>> recorded;
    for (const AuditEntry& entry :
         m_archive.audit().search({.action = AuditAction::Erase, .limit = std::numeric_limits<int>::max()})) {
        recorded.emplace(entry.patientId, entry.testId);
    }
    std::vector<AuditEntry> erasures;
    std::ranges::copy_if(m_present.laterChanges, std::back_inserter(erasures),
                         [](const AuditEntry& entry) { return entry.action == AuditAction::Erase; });
    // Tests first, since in the backup one may still wait in the tray, or be filed under someone else.
    std::stable_partition(erasures.begin(), erasures.end(),
                          [](const AuditEntry& entry) { return !entry.testId.isEmpty(); });
    const auto isErased = [&](const QString& id) {
        return std::ranges::count(erasures, id, &AuditEntry::patientId) > 0;
    };
    for (const AuditEntry& entry : erasures) {
        if (entry.testId.isEmpty() && m_archive.patients().byId(entry.patientId)) {
            erasePatient(entry.patientId);
            continue;
        }
        if (m_backup.tests.contains(entry.testId)) {
            const Inventory::TestLine test = m_backup.tests.take(entry.testId);
            m_archive.tests().erase(entry.testId);
            if (!isErased(test.patientId)) {
                m_effects.carriedOver << Text::tr("A test of %1 stays erased. It proved to be an erased patient's.")
                                             .arg(test.takenAt.date.toString(Qt::ISODate));
            }
            if (!test.patientId.isEmpty()) {
                m_archive.care().markStale(test.patientId);
            }
        }
        const QString holder = m_backup.mergedInto.value(entry.patientId);
        if (entry.testId.isEmpty() && !holder.isEmpty() && !isErased(holder)) {
            m_effects.notCarriedOver << Text::tr("In the backup, the record of an erased patient is merged into that "
                                                 "of %1. Undo that merge, and erase them again.")
                                            .arg(m_backup.patientLabels.value(holder));
        }
        // Also where this backup lacks them, since another that is restored later may not.
        if (recorded.emplace(entry.patientId, entry.testId).second) {
            record({AuditAction::Erase, entry.patientId, entry.testId});
        }
    }
}

void CarryOver::erasePatient(const QString& patientId)
{
    const QString label = m_backup.patientLabels.value(patientId);
    try {
        Transaction step = m_archive.write();
        rescueTests(patientId);
        m_registry.eraseRecords(m_grant, patientId);
        step.commit();
        m_effects.carriedOver << Text::tr("%1 stays erased.").arg(label);
    } catch (const ArchiveUnwritable&) {
        throw;
    } catch (const Error& error) {
        m_effects.notCarriedOver
            << Text::tr("%1 was erased, and comes back. Erase them again. %2").arg(label, error.message());
    }
}

/// A test that was given to its true owner before the erasure must not go with the erased patient.
void CarryOver::rescueTests(const QString& patientId)
{
    for (auto test = m_backup.tests.cbegin(); test != m_backup.tests.cend(); ++test) {
        if (test->patientId != patientId) {
            continue;
        }
        // The erased tests have gone already.
        const QString owner = m_present.tests.value(test.key()).patientId;
        const bool isOwnerHere = m_archive.patients().byId(owner).has_value();
        m_copy.assign(test.key(), isOwnerHere ? owner : QString(), Text::tr("Repeated after a restore"));
        m_archive.tests().forgetClaim(test.key());
        const QString day = test->takenAt.date.toString(Qt::ISODate);
        m_effects.carriedOver
            << (isOwnerHere ? Text::tr("The test of %1 stays with %2.").arg(day, m_backup.patientLabels.value(owner))
                            : Text::tr("The test of %1 was taken from a patient who is now erased. "
                                       "It goes to the Unassigned tray.")
                                  .arg(day));
    }
}

std::optional<Account> CarryOver::accountInTrail(const QString& id) const
{
    std::optional<Account> last;
    for (const AuditEntry& entry : m_present.laterChanges) {
        if (accountIdIn(entry) == id) {
            last = accountFromAudit(entry);
        }
    }
    return last;
}

void CarryOver::accounts()
{
    for (const Account& before : std::as_const(m_backup.accounts)) {
        // The first real account ends the demo user with no entry of its own.
        const auto isAboutIt = [&](const AuditEntry& entry) {
            return accountIdIn(entry) == before.id || (before.isDemo && entry.action == AuditAction::Account);
        };
        if (!mayHaveChanged(isAboutIt)) {
            continue;
        }
        if (m_present.accounts.contains(before.id)) {
            restrictAccount(before, m_present.accounts.value(before.id));
        } else if (const std::optional<Account> now = accountInTrail(before.id)) {
            restrictAccount(before, *now);
        }
    }
    // Another backup may hold an account that this one lacks.
    QStringList absent;
    for (const AuditEntry& entry : m_present.laterChanges) {
        if (const QString id = accountIdIn(entry); !id.isEmpty() && !m_backup.accounts.contains(id)) {
            absent << id;
        }
    }
    absent.removeDuplicates();
    for (const QString& id : std::as_const(absent)) {
        if (const std::optional<Account> last = accountInTrail(id); last && !last->active) {
            record({.action = AuditAction::Account, .detail = describeForAudit(*last, false)});
        }
    }
}

void CarryOver::restrictAccount(const Account& before, const Account& now)
{
    Account account = before;
    std::erase_if(account.roles, [&](AccountRole role) { return !now.roles.contains(role); });
    const bool isSamePatient =
        now.patientId == before.patientId || now.patientId == m_present.mergedInto.value(before.patientId);
    if (!isSamePatient || !account.roles.contains(AccountRole::Patient)) {
        account.roles.erase(AccountRole::Patient);
        account.patientId.clear();
    }
    // An account needs a role, so one that has none left is deactivated in its place.
    const bool hasNoneLeft = account.roles.empty();
    if (hasNoneLeft) {
        account = before;
    }
    account.active = before.active && now.active && !hasNoneLeft;
    const QString hash = m_present.passwordHashes.value(before.id);
    const bool hasNewPassword = !hash.isEmpty() && hash != m_backup.passwordHashes.value(before.id);
    if (account.active == before.active && account.roles == before.roles && !hasNewPassword) {
        return;
    }
    if (account.active != before.active && now.active) {
        m_effects.carriedOver
            << Text::tr("The account %1 is deactivated, since it has lost all the access that it has in the backup.")
                   .arg(account.login);
    } else if (account.active != before.active) {
        m_effects.carriedOver << Text::tr("The account %1 stays deactivated.").arg(account.login);
    } else if (account.roles != before.roles) {
        m_effects.carriedOver
            << Text::tr("The account %1 does not get back the roles that it has lost.").arg(account.login);
    }
    if (hasNewPassword) {
        m_archive.accounts().setPasswordHash(account.id, hash);
        m_effects.carriedOver << Text::tr("The account %1 keeps its present password.").arg(account.login);
    }
    ++account.revision;
    m_archive.accounts().save(account);
    record({AuditAction::Account, account.patientId, {}, describeForAudit(account, hasNewPassword)});
}

/// With no administrator left, the window would let anyone create the first account.
void CarryOver::keepAnAdministrator()
{
    AccountStore store = m_archive.accounts();
    if (isAnyone(store.all(), AccountRole::Technical)) {
        return;
    }
    for (Account account : m_present.accounts) {
        if (!account.holds(AccountRole::Technical) || account.isDemo) {
            continue;
        }
        if (!m_archive.patients().byId(account.patientId)) {
            account.patientId.clear();
            account.roles.erase(AccountRole::Patient);
        }
        if (const std::optional<Account> holder = store.byLogin(account.login); holder && holder->id != account.id) {
            account.login += '-' + account.id.right(4);
        }
        store.save(account);
        store.setPasswordHash(account.id, m_present.passwordHashes.value(account.id));
        record({AuditAction::Account, account.patientId, {}, describeForAudit(account, true)});
        m_effects.carriedOver << Text::tr("The account %1 is kept as it is, since no other could manage the accounts.")
                                     .arg(account.login);
    }
    const auto managed = [](const Account& account) {
        return account.holds(AccountRole::Technical) && !account.isDemo;
    };
    if (!isAnyone(store.all(), AccountRole::Technical) && std::ranges::any_of(m_backup.accounts, managed)) {
        m_effects.notCarriedOver << Text::tr("No account is left that can manage the accounts. Add one at once, since "
                                             "the window will offer that to anyone.");
    }
}

void CarryOver::physicians()
{
    QSet<QString> handedOver;
    for (const AuditEntry& entry : m_present.laterChanges) {
        if (entry.detail == "physicians" && m_backup.patientLabels.contains(entry.patientId)) {
            handedOver << entry.patientId;
        }
    }
    for (const QString& patientId : std::as_const(handedOver)) {
        const QString label = m_backup.patientLabels.value(patientId);
        const QStringList now = m_present.physicians.value(m_present.mergedInto.value(patientId, patientId));
        QStringList known = now;
        known.removeIf([&](const QString& id) { return !m_archive.accounts().byId(id); });
        // A patient with no physician is open to all of them.
        if (!m_present.has(ArchivePart::Physicians) || (known.isEmpty() && !now.isEmpty())) {
            m_effects.notCarriedOver << Text::tr("%1 goes back to their former physicians.").arg(label);
        } else if (known != m_backup.physicians.value(patientId)) {
            m_archive.accounts().setPhysicians(patientId, known);
            record({AuditAction::Change, patientId, {}, "physicians"});
            m_effects.carriedOver << Text::tr("%1 keeps their present physicians.").arg(label);
        }
    }
}

void CarryOver::keys()
{
    QMap<QString, QString> lastWords;
    for (const AuditEntry& entry : m_present.laterChanges) {
        if (const QString serial = keySerialIn(entry); !serial.isEmpty()) {
            lastWords[serial] = entry.detail;
        }
    }
    const bool goesByKeysAlone = !m_present.has(ArchivePart::AuditTrail) && m_present.has(ArchivePart::Keys);
    for (auto key = m_backup.keys.cbegin(); key != m_backup.keys.cend(); ++key) {
        const QString& serial = key.key();
        const bool isInTrail = lastWords.remove(serial) > 0;
        const KeyHashes now = m_present.keys.value(serial);
        if ((!isInTrail && !goesByKeysAlone) || now.own == key->own) {
            continue;
        }
        if (now.own.isEmpty()) {
            m_archive.devices().setKey(serial, std::nullopt);
            record({.action = AuditAction::Change, .detail = "key-revoked", .note = serial});
            m_effects.carriedOver << Text::tr("The key of %1 stays revoked.").arg(serial);
        } else {
            m_archive.devices().setKey(serial, now);
            record({.action = AuditAction::Change, .detail = "key-issued", .note = serial});
            m_effects.carriedOver << Text::tr("%1 keeps its present key, and the old one stays void.").arg(serial);
        }
    }
    // Another backup may hold a key that this one lacks.
    for (const QString& serial : lastWords.keys("key-revoked")) {
        record({.action = AuditAction::Change, .detail = "key-revoked", .note = serial});
    }
}

/// Otherwise the tests of a unit's next user would be filed under its last.
void CarryOver::units()
{
    for (const auto& [key, before] : m_backup.loans) {
        const auto& [serial, patientId] = key;
        const auto now = m_present.loans.find({serial, m_present.mergedInto.value(patientId, patientId)});
        if (before.removedAt.isValid() || now == m_present.loans.end() || !now->second.removedAt.isValid()) {
            continue;
        }
        if (before.assignedAt.isValid() && now->second.removedAt < before.assignedAt) {
            continue;
        }
        endLoan(m_archive.database(), serial, patientId, now->second.removedAt);
        m_archive.care().markStale(patientId);
        record({AuditAction::Change, patientId, {}, "unit-returned"});
        m_effects.carriedOver
            << Text::tr("%1 does not go back to %2.").arg(serial, m_backup.patientLabels.value(patientId));
    }
}

void CarryOver::messages()
{
    int ended = 0;
    for (OutgoingMessage outgoing : m_archive.exchange().open()) {
        const auto now = m_present.endedParcels.constFind(outgoing.id);
        if (now == m_present.endedParcels.cend()) {
            continue;
        }
        outgoing.state = now->state;
        outgoing.endedAt = now->endedAt;
        outgoing.problem.clear();
        m_archive.exchange().update(outgoing);
        if (outgoing.state == DeliveryState::Delivered) {
            record(
                {AuditAction::Export, outgoing.patientId, outgoing.testId, "delivered-" + keyText(outgoing.channel)});
        } else {
            record({AuditAction::Change, outgoing.patientId, outgoing.testId, "send-taken-back"});
        }
        ++ended;
    }
    if (ended > 0) {
        m_effects.carriedOver
            << Text::tr("Results that were delivered or taken back since, and are not sent again: %1").arg(ended);
    }
}

void CarryOver::nameWhatIsUnknown()
{
    QStringList& lines = m_effects.notCarriedOver;
    const bool hasTrail = m_present.has(ArchivePart::AuditTrail);
    if (!hasTrail) {
        lines << Text::tr("The archive's audit trail cannot be read, so patients who were erased since the backup may "
                          "come back. Erase them again, and check who each patient's physicians are.");
    }
    if (!hasTrail && !m_present.has(ArchivePart::Keys)) {
        lines << Text::tr("Its keys cannot be read, so those that were revoked since work again. Revoke them again.");
    }
    if (!hasTrail && !m_present.has(ArchivePart::Accounts)) {
        lines << Text::tr("Its accounts cannot be read, so those that were deactivated since are active again, with "
                          "their old roles. Check each account.");
    }
    if (!m_present.has(ArchivePart::Accounts)) {
        lines << Text::tr("Passwords that were changed since the backup go back to the old ones.");
    }
    if (!m_present.has(ArchivePart::Units)) {
        lines << Text::tr("Its units cannot be read, so one that was returned since goes back to its former patient. "
                          "Check who has each unit before taking in tests.");
    }
    if (!m_present.has(ArchivePart::Outbox)) {
        lines << Text::tr(
            "Its outbox cannot be read, so results that waited at the time of the backup are sent again.");
    }
    if (!hasTrail || !m_present.has(ArchivePart::Patients) || !m_present.has(ArchivePart::Tests) ||
        !m_present.has(ArchivePart::Signatures)) {
        lines << Text::tr("More tests, signatures, patients and changes may be undone than can be listed.");
    }
}

} // namespace pulmo
