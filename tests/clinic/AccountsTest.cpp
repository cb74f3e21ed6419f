#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/records/Strings.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;
using AccountsTest = ClinicFixture;
using AuditTest = ClinicFixture;

TEST_F(AccountsTest, TheFirstHoldsAllStaffRolesAndOnlyItsArgon2idHashIsStored)
{
    Authenticator authenticator(path, Opening::Existing);
    EXPECT_FALSE(authenticator.offersDemo());
    EXPECT_THROW(authenticator.createFirstAccount("anna", "Anna", "short"), Error);
    EXPECT_EQ(Clinic(authenticator.createFirstAccount(" Anna ", "Anna", testPassword)).user().roles, allStaffRoles());
    EXPECT_THROW(authenticator.createFirstAccount("ben", "Ben", testPassword), Refusal);
    EXPECT_THAT(Database(path, Opening::Existing).scalar("SELECT password_hash FROM accounts").toString(),
                Says("$argon2id$v=19$m=65536,t=3"));
    EXPECT_EQ(Clinic(signIn("ANNA")).user().name, "Anna");
    EXPECT_THROW(authenticator.signIn("anna", ""), Refusal);
    EXPECT_THROW(clinic.sign(take(curves({1}), addPatient().id).test, {}), Refusal)
        << "the system account is no physician";
}

TEST_F(AccountsTest, GuessingIsSlowedAlikeForEveryNameAndANewPasswordEndsTheWait)
{
    const Account anna = addAccount("anna", {AccountRole::Lab});
    Authenticator authenticator(path, Opening::Existing);
    const QDateTime start = QDateTime::currentDateTime();
    for (const char* login : {"anna", "nobody"}) {
        const auto attempt = [&](const QString& password, int second) {
            return errorOf([&] { authenticator.signIn(login, password, start.addSecs(second)); });
        };
        for (int i = 0; i < 3; ++i) {
            EXPECT_THAT(attempt("guess", 0), HasSubstr("is wrong"));
        }
        EXPECT_THAT(attempt(testPassword, 0), HasSubstr("again in 2 s"));
        EXPECT_THAT(attempt("guess", 2), HasSubstr("is wrong"));
        EXPECT_THAT(attempt(testPassword, 3), HasSubstr("again in 3 s"));
    }
    Accounts(clinic).save(anna, "another long password");
    Clinic asAnna(authenticator.signIn("anna", "another long password", start.addSecs(3)));
    EXPECT_THROW(Accounts(asAnna).changeOwnPassword("not the password", testPassword), Refusal);
    Accounts(asAnna).changeOwnPassword("another long password", testPassword);
    EXPECT_NO_THROW(signIn("anna"));
}

TEST_F(AccountsTest, TheLastPhysicianAndTheLastAdministratorStay)
{
    addAccount("lab", {AccountRole::Lab});
    for (const auto& change :
         {std::pair{AccountRole::Physician, "last active physician"}, {AccountRole::Technical, "manage accounts"}}) {
        Account chief = Accounts(clinic).all().front();
        chief.roles.erase(change.first);
        EXPECT_THAT(errorOf([&] { Accounts(clinic).save(chief); }), HasSubstr(change.second));
    }
    EXPECT_THAT(errorOf([&] { addAccount("LAB", {AccountRole::Lab}); }), HasSubstr("is taken"));
}

TEST_F(AccountsTest, ADemoOpensWithoutAPasswordUntilItHoldsARealPatient)
{
    addDemoPatients(clinic, {1, 1});
    Authenticator authenticator(path, Opening::Existing);
    Clinic demo(authenticator.enterDemo());
    EXPECT_THROW(authenticator.signIn("demo", ""), Refusal);
    addPatient();
    EXPECT_THROW(authenticator.enterDemo(), Refusal);
    authenticator.createFirstAccount("anna", "Anna", testPassword);
    EXPECT_EQ(demo.patientCount(), 0);
}

TEST_F(AuditTest, SaysWhoDidWhatAndHoldsNoNames)
{
    const Patient patient = addPatient();
    const QString testId = take(curves({1}), "100").test.id;
    PatientAdmin(clinic).setPhysicians(patient.id, {addAccount("anna", {AccountRole::Physician}).id}, {});
    const Account ben = addAccount("ben", {AccountRole::Physician});
    EXPECT_THROW(Authenticator(path, Opening::Existing).signIn("ben", "guess"), Refusal);
    {
        Clinic asBen(signIn("ben"));
        EXPECT_THROW(asBen.addComment(testId, "Not mine"), Refusal);
        PatientAdmin(asBen).openWithReason(patient.id, "Night duty");
        asBen.open(testId);
        asBen.open(testId);
        asBen.addComment(testId, "Seen");
        asBen.release(AuditAction::Print, patient.id, testId, "report");
    }
    QStringList seen;
    for (const AuditLine& line : AuditTrail(clinic).search({.actor = ben.id})) {
        seen.prepend(joinPresent({keyText(line.entry.action), line.patient, line.entry.note}, " "));
        EXPECT_EQ(line.who, "Dr ben (ben)");
    }
    EXPECT_THAT(seen, testing::ElementsAre("sign-in-failed", "sign-in", "refused Nowak, Łukasz",
                                           "open-with-reason Nowak, Łukasz Night duty", "view Nowak, Łukasz",
                                           "change Nowak, Łukasz", "print Nowak, Łukasz"));
    EXPECT_THAT(AuditTrail(clinic).search({.patientId = patient.id}).back().who, Says("(system account)"));
    EXPECT_EQ(
        AuditTrail(clinic).search({.action = AuditAction::Print, .from = QDate::currentDate().addDays(-1)}).size(), 1U);
    EXPECT_TRUE(AuditTrail(clinic).search({.to = QDate::currentDate().addDays(-2)}).empty());
    EXPECT_TRUE(Database(path, Opening::Existing)
                    .run("SELECT 1 FROM audit WHERE actor || patient_id || detail LIKE '%Nowak%'")
                    .empty());
}

TEST_F(AuditTest, TheCheckFindsAChangedARemovedAndACutOffEntry)
{
    const Patient kept = addPatient();
    PatientMerge(clinic).merge(addPatient("101").id, kept.id, "Same person");
    addPatient("102");
    for (const auto& harm : {std::pair{"UPDATE audit SET actor = 'other' WHERE number = 2", "Entry 2 "},
                             {"DELETE FROM audit WHERE number = 2", "before entry 3"},
                             {"DELETE FROM audit WHERE number = 5", "does not end"},
                             {"UPDATE audit SET note = 'Other' WHERE number = 4", "Entry 4 "},
                             {"UPDATE audit SET note = NULL", "lost its reason"}}) {
        Archive archive(path, Opening::Existing);
        const Transaction undone = archive.write();
        EXPECT_THAT(checkArchive(archive).problems, testing::IsEmpty());
        archive.database().run(harm.first);
        EXPECT_THAT(checkArchive(archive).problems, testing::ElementsAre(Says(harm.second)));
    }
}
