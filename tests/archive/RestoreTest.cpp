#include "core/archive/Copy.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "devices/record_system/OutboxSender.h"
#include "reports/exchange/Dispatch.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QJsonArray>

using namespace pulmo;
using namespace pulmo::test;

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;

namespace {

class Restores : public ClinicFixture {
protected:
    QString backUp(const QString& name = "b.backup") { return Backups(clinic).write(folder.filePath(name), {}).path; }

    RestoreEffects restore(const QString& file)
    {
        const RestoreResult result = restoreArchive(path, file, {});
        EXPECT_THAT(clinic.check().problems, IsEmpty());
        return result.effects;
    }

    Account accountOf(const QString& login) const
    {
        return Archive(path, Opening::Again).accounts().byLogin(login).value();
    }

    void deactivate(const QString& login)
    {
        Account account = accountOf(login);
        account.active = false;
        Accounts(clinic).save(account);
    }

    QString newFolder(const QString& name) const
    {
        QDir(folder.path()).mkdir(name);
        return folder.filePath(name);
    }

    QString released(const QString& name) const
    {
        return writeFile(folder.filePath(name), readAll(PULMO_SOURCE_DIR "/tests/contract/format-8/archive.sqlite"));
    }

    Patient nowak = addPatient();
    Patient smith = addPatient("200", "Smith", "John");
    QString nowakTest = take(curves({1}), nowak.id).test.id;
    QString smithTest = take(curves({0.9}), smith.id).test.id;
};

using SqliteRestores = Restores;
using ErasedCopies = Restores;

} // namespace

TEST_F(Restores, ListWhatTheyUndoAndAPreviewChangesNothing)
{
    addAccount("anna", {AccountRole::Physician});
    const QString backup = backUp();
    const QString later = take(curves({0.8}, {2024, 7, 1}), nowak.id).test.id;
    Clinic(signIn("anna")).sign(nowakTest, [](const CaseFile&) { return "%PDF"; });
    clinic.addComment(smithTest, "Coughed");
    addPatient("300", "Later", "Lena");
    addAccount("ben", {AccountRole::Lab});

    const RestoreEffects effects = Backups(clinic).preview(backup, {}).effects;
    EXPECT_TRUE(clinic.hasTest(later));
    ASSERT_EQ(effects.tests.size(), 1U);
    EXPECT_EQ(effects.tests[0].id, later);
    ASSERT_EQ(effects.signatures.size(), 1U);
    EXPECT_EQ(effects.signatures[0].signer, "Dr anna");
    EXPECT_THAT(effects.patients, ElementsAre(Says("Later, Lena")));
    ASSERT_EQ(effects.changes.size(), 1U);
    EXPECT_EQ(effects.changes[0].entry.detail, "comment");
    EXPECT_THAT(effects.access, ElementsAre(Says("ben")));

    const Finished done = pulmoCommand({"archive", "restore", backup, "--archive", path});
    EXPECT_THAT(QString(done.out), testing::AllOf(Says("Tests that the backup lacks: 1"), Says("signed by Dr anna"),
                                                  Says("Later, Lena"), Says("comment")));
    EXPECT_FALSE(clinic.hasTest(later));
}

TEST_F(Restores, GiveNoAccessBack)
{
    addAccount("left", {AccountRole::Physician});
    const Account ben = addAccount("ben", {AccountRole::Physician, AccountRole::Lab});
    const Account eva = addAccount("eva", {AccountRole::Physician});
    PatientAdmin(clinic).setPhysicians(nowak.id, {eva.id}, {});
    HomeDevices homeDevices(clinic);
    const DeviceLogin phone = homeDevices.addPhone(nowak.id, false);
    homeDevices.meet({"U-1"});
    homeDevices.setAssigned("U-1", smith.id, true);
    const QString oldKey = homeDevices.issueKey("U-1");
    const QString backup = backUp();

    deactivate("left");
    Account demoted = ben;
    demoted.roles = {AccountRole::Lab, AccountRole::Technical};
    Accounts(clinic).save(demoted, "a password nobody saw");
    PatientAdmin(clinic).setPhysicians(nowak.id, {accountOf("chief").id}, {eva.id});
    homeDevices.revokeKey(phone.serial);
    const QString currentKey = homeDevices.issueKey("U-1");
    homeDevices.setAssigned("U-1", smith.id, false);

    // The second time, only the entries that the first one wrote can tell.
    for (int round = 0; round < 2; ++round) {
        const RestoreEffects effects = restore(backup);
        EXPECT_EQ(effects.carriedOver.size(), 7) << effects.carriedOver.join('\n').toStdString();
        EXPECT_THAT(effects.notCarriedOver, IsEmpty());
        EXPECT_THROW(signIn("left"), Refusal);
        EXPECT_EQ(accountOf("ben").roles, std::set{AccountRole::Lab});
        EXPECT_THROW(signIn("ben"), Refusal);
        EXPECT_NO_THROW(Authenticator(path, Opening::Again).signIn("ben", "a password nobody saw"));
        EXPECT_EQ(PatientAdmin(clinic).physiciansOf(nowak.id).at(0).login, "chief");
        EXPECT_FALSE(homeDevices.authenticate(phone.serial, phone.key));
        EXPECT_FALSE(homeDevices.authenticate("U-1", oldKey));
        EXPECT_TRUE(homeDevices.authenticate("U-1", currentKey));
        EXPECT_THAT(homeDevices.find("U-1").value().patients, IsEmpty());
    }
}

TEST_F(Restores, LeaveAnAdministratorSoThatNoStrangerMakesTheFirstAccount)
{
    addAccount("anna", {AccountRole::Physician});
    const QString backup = backUp();
    addAccount("successor", {AccountRole::Technical});
    deactivate("chief");
    restore(backup);
    EXPECT_FALSE(Authenticator(path, Opening::Again).needsFirstAccount());
    EXPECT_NO_THROW(signIn("successor"));
    EXPECT_THROW(signIn("chief"), Refusal);
}

TEST_F(Restores, RepeatAnErasureByWhoseTheTestsProvedToBe)
{
    const QString inTray = take(curves({0.7})).test.id;
    const QString misfiled = take(curves({0.6}, {2024, 7, 1}), smith.id).test.id;
    const QString backup = backUp();
    clinic.assign(inTray, smith.id, {});
    clinic.assign(misfiled, nowak.id, "Wrong patient");
    PatientAdmin(clinic).erase(smith.id);

    EXPECT_THAT(restore(backup).carriedOver, Contains(Says("Smith, John")));
    EXPECT_THAT(clinic.findPatients("200"), IsEmpty());
    EXPECT_FALSE(clinic.hasTest(inTray) || clinic.hasTest(smithTest));
    EXPECT_EQ(clinic.outline(misfiled).patientId, nowak.id);
    const QByteArray bytes = readAll(backUp("after.backup"));
    EXPECT_FALSE(bytes.contains("Smith"));
}

TEST_F(Restores, RememberWhatABackupWasTooOldFor)
{
    addAccount("anna", {AccountRole::Physician});
    const QString older = backUp("older.backup");
    const Patient brief = addPatient("300", "Brief", "Bo");
    addAccount("left", {AccountRole::Lab});
    const DeviceLogin phone = HomeDevices(clinic).addPhone(nowak.id, false);
    const QString newer = backUp("newer.backup");
    PatientAdmin(clinic).erase(brief.id);
    deactivate("left");
    HomeDevices(clinic).revokeKey(phone.serial);

    restore(older);
    restore(newer);
    EXPECT_THAT(clinic.findPatients("300"), IsEmpty());
    EXPECT_FALSE(accountOf("left").active);
    EXPECT_FALSE(HomeDevices(clinic).authenticate(phone.serial, phone.key));
}

TEST_F(Restores, OfWhatWasKeptTakeNothingForARevocation)
{
    addAccount("anna", {AccountRole::Physician});
    HomeDevices(clinic).meet({"U-1"});
    const QString backup = backUp();
    const QString key = HomeDevices(clinic).issueKey("U-1");
    Account anna = accountOf("anna");
    anna.roles.insert(AccountRole::Lab);
    Accounts(clinic).save(anna);

    EXPECT_THAT(restore(restoreArchive(path, backup, {}).keptAs).carriedOver, IsEmpty());
    EXPECT_TRUE(HomeDevices(clinic).authenticate("U-1", key));
    EXPECT_TRUE(accountOf("anna").holds(AccountRole::Lab));
}

TEST_F(Restores, SendNoResultThatWasTakenBack)
{
    Outbox(clinic).saveSettings({.gdtFolder = newFolder("gdt")});
    const OutgoingMessage outgoing = dispatch(clinic, nowakTest, {Channel::Gdt}).at(0);
    const QString backup = backUp();
    Outbox(clinic).takeBack(outgoing.id);
    restore(backup);
    EXPECT_EQ(deliverDue(clinic, [] { return true; }), 0);
}

TEST_F(Restores, CarryOverIntoABackupOfTheReleasedFormat)
{
    const QString backup = released("released.backup");
    restore(backup);
    const QString patientId = accountOf("jan").patientId;
    for (const TestEntry& entry : clinic.testsOf({})) {
        clinic.setWithdrawn(entry.test.id, true, "To be erased");
    }
    PatientAdmin(clinic).erase(patientId);
    EXPECT_THAT(restore(backup).carriedOver, Contains(Says("stays erased")));
    EXPECT_THAT(clinic.findPatients(patientId), IsEmpty());
}

TEST_F(SqliteRestores, ACheckLeavesASealedBackupOfTheReleasedFormatAsItIs)
{
    const QString backup = folder.filePath("sealed.backup");
    Database source(released("released.sqlite"), Opening::Existing);
    writeSealedCopy(source, backup);
    const QByteArray bytes = readAll(backup);
    EXPECT_EQ(pulmoCommand({"archive", "check", "--archive", backup}).status, 0);
    EXPECT_TRUE(readAll(backup) == bytes);
    Database(backup, Opening::Existing).run("UPDATE patients SET height_cm = 99");
    EXPECT_THAT(pulmoCommand({"archive", "check", "--archive", backup}).err, Says("not as it was written"));
}

TEST_F(SqliteRestores, TakeWhatADamagedArchiveStillTellsAndNameTheRest)
{
    addAccount("left", {AccountRole::Lab});
    const QString backup = backUp();
    deactivate("left");
    PatientAdmin(clinic).erase(smith.id);
    const auto afterLosing = [&](const QString& table) {
        const QString damaged = backUp(table + ".sqlite");
        Database(damaged, Opening::Existing).run("DROP TABLE " + table);
        const RestoreResult result = restoreArchive(damaged, backup, {});
        EXPECT_THAT(result.keptAs, Says(".damaged-"));
        EXPECT_THROW(Authenticator(damaged, Opening::Existing).signIn("left", testPassword), Refusal);
        return result;
    };
    const RestoreResult noAccounts = afterLosing("accounts");
    EXPECT_EQ(noAccounts.check.patients, 1);
    EXPECT_THAT(noAccounts.effects.notCarriedOver, ElementsAre(Says("Passwords")));
    const RestoreResult noTrail = afterLosing("audit");
    EXPECT_EQ(noTrail.check.patients, 2);
    EXPECT_THAT(noTrail.effects.notCarriedOver, Contains(Says("Erase them again")));

    const QString ruin = writeFile(folder.filePath("ruin.sqlite"), QByteArray(9000, 'x'));
    EXPECT_THAT(restoreArchive(ruin, backup, {}).effects.notCarriedOver,
                testing::AllOf(Contains(Says("Revoke them again")), Contains(Says("Check each account"))));
    EXPECT_THAT(restoreArchive(folder.filePath("none.sqlite"), backup, {}).effects.notCarriedOver,
                ElementsAre(Says("no archive here")));
}

TEST_F(SqliteRestores, BackupsDatedInTheFuturePushNoNewOneOut)
{
    const QString safe = newFolder("safe");
    QStringList future;
    for (const char* time : {"20990101-000000-000", "20990102-000000-000"}) {
        future << writeFile(safe + '/' + backupNamePrefix(path) + time + ".backup", "x");
    }
    EXPECT_FALSE(Backups(clinic).newestIn(safe).isValid());
    QStringList made;
    for (int i = 0; i < 3; ++i) {
        const Finished done = pulmoCommand({"archive", "backup", safe, "--keep", "2", "--archive", path, "--json"});
        EXPECT_THAT(done.err, Says("dated in the future: 2"));
        made << done["backup"].toString();
    }
    EXPECT_FALSE(QFile::exists(made[0]));
    EXPECT_THAT(future + made.mid(1),
                testing::Each(testing::Truly([](const QString& file) { return QFile::exists(file); })));
}

TEST_F(ErasedCopies, AreNamedWhereverTheProgramLeftThem)
{
    const QString gdt = newFolder("gdt");
    const QString watched = newFolder("watched");
    Outbox(clinic).saveSettings({.gdtFolder = gdt, .gdtFileNames = "numbered", .watchedFolder = watched});
    const QString tooOld = backUp("too-old.backup");
    const Patient patient = addPatient("300", "Brief", "Bo");
    const QString testId = take(curves({0.5}), patient.id).test.id;
    dispatch(clinic, nowakTest, {Channel::Gdt});
    deliverDue(clinic, [] { return true; });
    const OutgoingMessage outgoing = dispatch(clinic, testId, {Channel::Gdt}).at(0);
    deliverDue(clinic, [] { return true; });
    exportMessage(clinic, clinic.open(testId), Channel::Hl7, watched + "/theirs.hl7");
    exportMessage(clinic, clinic.open(nowakTest), Channel::Hl7, watched + "/other.hl7");
    const QString plain = Backups(clinic).write(newFolder("safe") + "/any name", {}).path;
    const QString encrypted = Backups(clinic).write(newFolder("far"), BackupKey::fresh(testPassword)).path;
    const QString unplugged = backUp("stick.backup");
    QFile::remove(unplugged);
    const QString kept = restoreArchive(path, plain, {}).keptAs;
    // As an earlier version left it, with no entry in the list.
    const QString unlisted = writeFile(folder.filePath("far/unlisted.backup"), readAll(plain));

    const Finished erased = pulmoCommand({"patient", "erase", "300", "--yes", "--archive", path, "--json"});
    QMap<QString, QString> findings;
    for (const auto& copy : erased["copies"]["archives"].toArray()) {
        findings[copy[u"path"].toString()] = copy[u"finding"].toString();
    }
    EXPECT_EQ(
        findings,
        (QMap<QString, QString>{
            {plain, "holds"}, {kept, "holds"}, {unlisted, "holds"}, {encrypted, "unreadable"}, {unplugged, "absent"}}));
    EXPECT_EQ(erased["copies"]["exchange_files"].toVariant().toStringList(),
              (QStringList{gdt + '/' + outgoing.attachmentName(), gdt + "/PRAXPULM.002", watched + "/theirs.hl7"}));
    EXPECT_THAT(pulmoCommand({"patient", "erase", "100", "--yes", "--archive", path}).err,
                testing::AllOf(Says(qPrintable(tooOld)), Says("delivered to the record system: 1")));
}

TEST_F(SqliteRestores, AnErasureOnTheServerNamesTheMovedFileAndItsCopyFromBeforeTheUpgrade)
{
    const QString file = released("clinic.sqlite");
    const Postgres target;
    {
        Clinic upgraded(file, Opening::Existing);
        Backups(upgraded).moveTo(target.url());
    }
    Clinic moved(target.url(), Opening::Existing);
    QList<CopyKind> kinds;
    bool namesAModel = false;
    for (const Patient& patient : moved.patients()) {
        const PatientCopies copies = PatientAdmin(moved).copiesOf(patient.id);
        namesAModel = namesAModel || !copies.ecgModels.empty();
        kinds.clear();
        for (const HoldingCopy& one : copies.archives) {
            if (one.copy.place.startsWith(file)) {
                kinds << one.copy.kind;
            }
        }
        EXPECT_THAT(kinds, ElementsAre(CopyKind::MovedFrom, CopyKind::BeforeUpgrade));
    }
    EXPECT_TRUE(namesAModel);
}
