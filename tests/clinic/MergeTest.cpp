#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/records/Json.h"
#include "core/records/notices/Notice.h"
#include "reports/exports/PatientExport.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

#include <QJsonArray>
#include <QThread>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Two women who share only a birth date.
class MergeTest : public ClinicFixture {
protected:
    Patient addWoman(const QString& number, const QString& family, const QString& given, double heightCm)
    {
        return clinic.savePatient({.familyName = family,
                                   .givenName = given,
                                   .birthDate = {1972, 2, 3},
                                   .body = {Sex::Female, heightCm},
                                   .diagnosis = family + "'s disease",
                                   .identifiers = {{{}, number}}});
    }

    QString blowFor(const Patient& patient) { return take(curves({0.5 + 0.01 * ++m_made}), patient.id).test.id; }

    /// A signed test, a unit, a physician, an account, an event and a message of her own.
    void furnish(const Patient& patient)
    {
        const QString login = patient.familyName.toLower();
        const Account physician = addAccount("dr" + login, {AccountRole::Physician});
        addAccount(login, {AccountRole::Patient}, patient.id);
        PatientAdmin(clinic).setPhysicians(patient.id, {physician.id}, {});
        Clinic(signIn(physician.login)).sign(blowFor(patient), [&](const CaseFile&) { return login.toUtf8(); });
        HomeDevices(clinic).meet({"U-" + login});
        HomeDevices(clinic).setAssigned("U-" + login, patient.id, true);
        Monitor(clinic).addEvent(patient.id, {EventKind::Other, {2024, 1, 1}, login});
        Correspondence(clinic).send(patient.id, "Dear " + login);
    }

    /// Everything of hers that a merge touches.
    QJsonObject stateOf(const Patient& patient)
    {
        const Dossier all = PatientAdmin(clinic).dossier(patient.id);
        QJsonArray parts{toJson(all.patient), toJson(all.care.plan), all.units.join(' '), all.mail.everyDays};
        for (const std::vector<Account>& accounts : {all.physicians, all.accounts}) {
            for (const Account& account : accounts) {
                parts << account.login;
            }
        }
        for (const CareEvent& event : all.care.events) {
            parts << toJson(event);
        }
        for (const PatientMessage& message : all.mail.messages) {
            parts << toJson(message);
        }
        for (const QString& id : all.testIds) {
            const CaseFile file = clinic.open(id);
            parts << id << toJson(file.review.test.body) << toJson(file.review.test.ageYears)
                  << file.currentSignature().value_or(Signature()).signer;
        }
        return {{"parts", parts}, {"merged", static_cast<int>(all.mergedRecords.size())}};
    }

    std::string textOf(const Patient& patient) { return QJsonDocument(stateOf(patient)).toJson().toStdString(); }

    void merge(const Patient& duplicate, const Patient& kept)
    {
        PatientMerge(clinic).merge(duplicate.id, kept.id, "Registered twice", DifferentNames::Confirmed);
    }

    MergeUndo undo(const Patient& duplicate) { return PatientMerge(clinic).undo(duplicate.id, "Two people"); }
    QString ownerOf(const QString& testId) { return clinic.outline(testId).patientId; }

    Finished command(const QStringList& arguments) const
    {
        return pulmoCommand(QStringList{"patient"} + arguments + QStringList{"--archive", path});
    }

    Patient nowak = addWoman("1001", "Nowak", "Janina", 158);
    Patient brown = addWoman("1003", "Brown", "Mary", 170);

private:
    int m_made = 0;
};

} // namespace

TEST_F(MergeTest, DifferentNamesNeedAConfirmation)
{
    for (const Patient& other : {brown, addWoman("2", "Nowak", "Jana", 158), addWoman("3", "Kot", "Janina", 158)}) {
        EXPECT_THROW(PatientMerge(clinic).merge(other.id, nowak.id, "Same"), NamesDiffer);
    }
    PatientMerge(clinic).merge(addWoman("4", "NOWAK", "janina", 158).id, nowak.id, "Same");
    EXPECT_EQ(clinic.patientCount(), 4);
}

TEST_F(MergeTest, AnUndoGivesBothBackAsTheyWere)
{
    furnish(nowak);
    furnish(brown);
    Monitor(clinic).savePlan(brown.id, {.missedDays = 9});
    Correspondence(clinic).askForTests(brown.id, 7);
    const std::string nowakBefore = textOf(nowak);
    const std::string brownBefore = textOf(brown);
    for (int round = 0; round < 2; ++round) {
        merge(brown, nowak);
        EXPECT_EQ(clinic.testsOf(nowak.id).size(), 2U);
        EXPECT_THROW(PatientMerge(clinic).undo(brown.id, " "), Error);
        EXPECT_EQ(undo(brown).laterEntries, 0);
        EXPECT_EQ(textOf(nowak), nowakBefore);
        EXPECT_EQ(textOf(brown), brownBefore);
    }
    EXPECT_EQ(clinic.findPatients("1003").at(0).id, brown.id);
    EXPECT_EQ(AuditTrail(clinic).search({.action = AuditAction::Change, .patientId = brown.id}).at(0).entry.note,
              "Two people");
    EXPECT_THAT(errorOf([&] { undo(brown); }), testing::HasSubstr("has not been merged"));
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(MergeTest, WhatOneRecordLentTheOtherGoesBack)
{
    const Patient bare = clinic.savePatient({.identifiers = {{"ward", "W-7"}}});
    blowFor(bare);
    blowFor(brown);
    const std::string bareBefore = textOf(bare);
    const std::string brownBefore = textOf(brown);
    for (const auto& [duplicate, kept] : {std::pair(bare, brown), std::pair(brown, bare)}) {
        merge(duplicate, kept);
        for (const TestEntry& entry : clinic.testsOf(kept.id)) {
            EXPECT_TRUE(entry.test.ageYears && entry.test.body.sex);
        }
        undo(duplicate);
        EXPECT_EQ(textOf(bare), bareBefore);
        EXPECT_EQ(textOf(brown), brownBefore);
    }
}

TEST_F(MergeTest, ChangesSinceTheMergeStay)
{
    furnish(brown);
    const QString given = blowFor(brown);
    const QString signedSince = blowFor(brown);
    Monitor(clinic).savePlan(brown.id, {.missedDays = 9});
    merge(brown, nowak);
    Patient merged = clinic.findPatients("1001").at(0);
    merged.diagnosis = "COPD";
    merged.body.heightCm = 161;
    merged.identifiers.append(Identifier{"ward", "W-1"});
    clinic.savePatient(merged);
    Monitor(clinic).savePlan(nowak.id, {.missedDays = 20, .revision = 1});
    Monitor(clinic).addEvent(nowak.id, {EventKind::Other, {2024, 2, 2}, "Since"});
    HomeDevices(clinic).setAssigned("U-brown", nowak.id, false);
    Clinic(signIn("drbrown")).sign(signedSince, [](const CaseFile&) { return QByteArray("Nowak"); });
    blowFor(nowak);
    const Patient third = addPatient();
    clinic.assign(given, third.id, "His");

    EXPECT_EQ(undo(brown).laterEntries, 1);
    const Dossier kept = PatientAdmin(clinic).dossier(nowak.id);
    const Dossier back = PatientAdmin(clinic).dossier(brown.id);
    EXPECT_EQ(kept.patient.diagnosis, "COPD");
    EXPECT_EQ(kept.patient.body.heightCm, 161);
    EXPECT_EQ(kept.patient.identifiers, (QList<Identifier>{{{}, "1001"}, {"ward", "W-1"}}));
    EXPECT_EQ(std::pair(kept.care.plan.missedDays, back.care.plan.missedDays), std::pair(20, 9));
    EXPECT_EQ(kept.care.events.at(0).text, "Since");
    EXPECT_TRUE(kept.units.isEmpty());
    EXPECT_FALSE(back.care.hasUnit) << "it was handed in";
    EXPECT_EQ(ownerOf(given), third.id);
    EXPECT_TRUE(clinic.open(signedSince).signatures.empty()) << "that report bears the other's name";
    EXPECT_FALSE(clinic.open(signedSince).review.test.reviewed);
}

TEST_F(MergeTest, ALaterTestGoesByItsSourceOrElseToTheTray)
{
    HomeDevices(clinic).meet({"U-1"});
    HomeDevices(clinic).setAssigned("U-1", brown.id, true);
    const Patient twin = addWoman("1004", "Brown", "Mary", 160);
    merge(brown, twin);
    const auto exportFor = [&](const QString& number, const QString& metres, const QString& day) {
        const NddExport file{.id = number,
                             .lastName = "Brown",
                             .firstName = "Mary",
                             .birthDate = "1972-02-03",
                             .height = metres,
                             .testDate = day + "T09:00:00",
                             .scales = {metres.toDouble() / 2}};
        return take(file.read()).test.id;
    };
    const QString bareCurve = blowFor(twin);
    const QString ofKept = exportFor("1004", "1.60", "2025-01-01");
    const QString ofDuplicate = exportFor("1003", "1.71", "2025-02-01");
    pulmo::Test atHome = curves({0.7});
    atHome.identity = "U-1/1";
    atHome.claimed.identifiers = {{{}, brown.id}};
    Intake intake;
    HomeDevices(clinic).take(HomeDevices(clinic).find("U-1").value(), {atHome}, intake);
    ASSERT_EQ(clinic.findPatients(twin.id).at(0).body.heightCm, 171);

    const MergeUndo done = undo(brown);
    EXPECT_EQ(done.laterToTray, QStringList{bareCurve});
    EXPECT_EQ(ownerOf(bareCurve), "");
    EXPECT_THAT(inWords(clinic.outline(bareCurve).unassignedReason), Says("may be either's"));
    EXPECT_EQ(ownerOf(ofKept), twin.id);
    EXPECT_EQ(ownerOf(ofDuplicate), brown.id);
    const std::vector<TestEntry> hers = clinic.testsOf(brown.id);
    ASSERT_EQ(hers.size(), 2U);
    EXPECT_TRUE(hers.back().test.atHome);
    EXPECT_EQ(hers.back().test.body.heightCm, 170);
    EXPECT_EQ(clinic.findPatients(twin.id).at(0).body.heightCm, 160) << "171 cm came with the other's test";
}

TEST_F(MergeTest, AChainIsUndoneFromItsEnd)
{
    const Patient kot = addWoman("1005", "Kot", "Ewa", 165);
    std::vector<std::string> before;
    for (const Patient& patient : {brown, nowak, kot}) {
        blowFor(patient);
        before.push_back(textOf(patient));
    }
    merge(brown, nowak);
    merge(nowak, kot);
    EXPECT_THAT(errorOf([&] { undo(brown); }), testing::HasSubstr("Undo that of Nowak, Janina (1001) first"));
    undo(nowak);
    EXPECT_EQ(clinic.findPatients(brown.id).at(0).id, nowak.id);
    undo(brown);
    EXPECT_EQ((std::vector{textOf(brown), textOf(nowak), textOf(kot)}), before);
}

TEST_F(MergeTest, AMergeOfFormat8IsUndoneByTheAuditTrail)
{
    furnish(nowak);
    QThread::msleep(1600); // Units are told apart by the second in which they were given out.
    furnish(brown);
    Monitor(clinic).savePlan(brown.id, {.missedDays = 9});
    clinic.assign(blowFor(nowak), brown.id, "Hers");
    const Account physician = PatientAdmin(clinic).physiciansOf(brown.id).at(0);
    PatientAdmin(clinic).setPhysicians(nowak.id, {physician.id},
                                       {PatientAdmin(clinic).physiciansOf(nowak.id).at(0).id});
    const std::string nowakBefore = textOf(nowak);
    const std::string brownBefore = textOf(brown);
    merge(brown, nowak);
    Database(path, Opening::Existing).run("UPDATE merged_patients SET undo = NULL");
    const QString later = blowFor(nowak);

    const MergeUndo done = undo(brown);
    EXPECT_TRUE(done.isFromAuditTrail);
    EXPECT_EQ(done.laterToTray, QStringList{later});
    EXPECT_EQ(textOf(nowak), nowakBefore);
    EXPECT_EQ(textOf(brown), brownBefore);
}

TEST_F(MergeTest, AnIdThatIsNowAnothersStopsTheUndo)
{
    blowFor(brown);
    merge(brown, nowak);
    Patient merged = clinic.findPatients("1001").at(0);
    merged.identifiers.removeLast();
    clinic.savePatient(merged);
    addPatient("1003");
    const std::string before = textOf(nowak);
    EXPECT_THAT(errorOf([&] { undo(brown); }), testing::HasSubstr("The ID 1003 already belongs"));
    EXPECT_EQ(textOf(nowak), before);
}

TEST_F(MergeTest, ExportAndErasureReachWhatIsKeptForUndoing)
{
    Monitor(clinic).savePlan(nowak.id, {.missedDays = 5});
    Monitor(clinic).savePlan(brown.id, {.missedDays = 321});
    PatientMerge(clinic).merge(brown.id, nowak.id, "Brown is her maiden name", DifferentNames::Confirmed);
    exportPatient(clinic, nowak.id, folder.filePath("export"));
    const QJsonObject exported = QJsonDocument::fromJson(readAll(folder.filePath("export/patient.json"))).object();
    EXPECT_EQ(carePlanFromJson(exported["merges"][0]["of_duplicate"]["plan"].toObject()).missedDays, 321);

    const auto archiveHolds = [&](const char* word) {
        Database database(path, Opening::Existing);
        bool found = false;
        for (const QString& table : database.tables()) {
            for (const QSqlRecord& row : database.run("SELECT * FROM " + table)) {
                for (int i = 0; i < row.count(); ++i) {
                    found = found || row.value(i).toByteArray().toLower().contains(word);
                }
            }
        }
        return found;
    };
    undo(brown);
    PatientAdmin(clinic).erase(brown.id);
    EXPECT_FALSE(archiveHolds("brown"));
    merge(addWoman("1005", "Kotecka", "Ewa", 165), nowak);
    PatientAdmin(clinic).erase(nowak.id);
    EXPECT_FALSE(archiveHolds("nowak") || archiveHolds("kotecka"));
}

TEST_F(MergeTest, TheCommandLineShowsBothAsksAndUndoes)
{
    const QStringList merging{"merge", "1003", "--into", "1001", "--reason", "duplicate"};
    const Finished refused = command(merging);
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, testing::AllOf(Says("Brown, Mary"), Says("Nowak, Janina"), Says("170 cm"), Says("--yes")));
    EXPECT_EQ(clinic.patientCount(), 2);
    EXPECT_EQ(command(merging + QStringList{"--yes"}).status, 0);
    EXPECT_EQ(clinic.patientCount(), 1);

    const Finished ofKept = command({"unmerge", "1001", "--reason", "two people"});
    EXPECT_EQ(ofKept.status, 1);
    EXPECT_THAT(ofKept.err, Says("1003"));
    EXPECT_EQ(command({"unmerge", "1003"}).status, 2);
    const Finished undone = command({"unmerge", "1003", "--reason", "two people", "--json"});
    EXPECT_EQ(undone["patient_id"], brown.id);
    EXPECT_EQ(undone["from"], nowak.id);
    EXPECT_EQ(clinic.patientCount(), 2);
}
