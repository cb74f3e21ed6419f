#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/patients/PatientMerge.h"
#include "reports/exports/PatientExport.h"
#include "reports/pages/Report.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;

using testing::HasSubstr;
using SigningTest = ClinicFixture;
using PatientAdminTest = ClinicFixture;

TEST_F(SigningTest, ACorrectionIsANewVersionBesideTheSignedOne)
{
    const pulmo::Test test = take(curves({1, 0.9}), addPatient().id).test;
    addAccount("anna", {AccountRole::Physician});
    Clinic anna(signIn("anna"));
    EXPECT_EQ(anna.sign(test, reportPdf).version, 1);
    const QByteArray first = anna.signedReport(test.id, 1);
    EXPECT_EQ(Monitor(anna).worklist().unreviewedCount, 0);
    EXPECT_THAT(errorOf([&] { anna.sign(test, reportPdf); }), HasSubstr("signed this version already"));

    anna.overrideTrial(test, test.trials[0].id, Verdicts(), "leak");
    EXPECT_FALSE(anna.open(test.id).currentSignature());
    EXPECT_EQ(Monitor(anna).worklist().unreviewedCount, 1);
    EXPECT_THROW(anna.sign(test, reportPdf), Conflict) << "what was read is not what would be signed";
    anna.sign(test.id, reportPdf);

    EXPECT_TRUE(anna.signedReport(test.id, 1) == first);
    const auto textOf = [&](int version) {
        return pdfText(writeFile(folder.filePath("v.pdf"), anna.signedReport(test.id, version)));
    };
    EXPECT_THAT(textOf(1), testing::AllOf(Says("Signed electronically by Dr anna"), Says("4.40")));
    EXPECT_THAT(textOf(2), testing::AllOf(Says("Version 2. It replaces version 1"), Says("3.96"),
                                          testing::Not(Says("Changed since"))));

    anna.assign(test.id, addPatient("101", "Kowalski").id, "wrong patient");
    EXPECT_THROW(anna.signedReport(test.id, 1), Error) << "it bears the other patient's name";
    Database(path, Opening::Existing).run("UPDATE signatures SET pdf = ? WHERE version = 1", {QByteArray("x")});
    EXPECT_THAT(clinic.check().problems, testing::ElementsAre(Says("Signed version 1")));
}

TEST_F(PatientAdminTest, AMergeLosesNothingAndTheDuplicatesIdsStillLeadThere)
{
    const Patient kept = addPatient();
    const Patient duplicate =
        clinic.savePatient({.familyName = "Novak", .diagnosis = "Asthma", .identifiers = {{"ward", "W-7"}}});
    const QString testId = take(curves({1}), "W-7").test.id;
    take(curves({0.9}), "100");
    const HomeDevice unit = HomeDevices(clinic).meet({"U-1"});
    HomeDevices(clinic).setAssigned("U-1", duplicate.id, true);
    Monitor(clinic).addEvent(duplicate.id, {EventKind::Exacerbation, {2024, 1, 1}});
    const Patient sister = clinic.savePatient({.familyName = "Nowak", .birthDate = {1986, 1, 1}});
    EXPECT_THAT(errorOf([&] { PatientMerge(clinic).merge(sister.id, kept.id, "Same name"); }), HasSubstr("differ"));
    EXPECT_THROW(PatientMerge(clinic).merge(duplicate.id, kept.id, ""), Error);
    EXPECT_EQ(clinic.patientCount(), 3);

    PatientMerge(clinic).merge(duplicate.id, kept.id, "Registered twice", DifferentNames::Confirmed);
    const CaseFile file = clinic.open(testId);
    EXPECT_EQ(file.timeline.size(), 2U);
    EXPECT_EQ(file.review.test.ageYears, 40.0);
    EXPECT_EQ(file.person().diagnosis, "Asthma");
    EXPECT_EQ(file.care.value().events.size(), 1U);
    EXPECT_EQ(clinic.findPatients("W-7").at(0).id, kept.id);
    EXPECT_THROW(clinic.savePatient(duplicate), Conflict);

    pulmo::Test late = curves({0.8});
    late.identity = "U-1/1";
    late.claimed.identifiers = {{{}, duplicate.id}};
    Intake intake;
    HomeDevices(clinic).take(HomeDevices(clinic).find(unit.serial).value(), {late}, intake);
    EXPECT_EQ(intake.storedByPatient.value(kept.id), 1) << "the unit still knows them by the old id";
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(PatientAdminTest, AnExportHoldsEverythingAndAnErasureLeavesNothing)
{
    const pulmo::Test test = take(NddExport().read()).test;
    const Patient other = addPatient();
    const QString moved = take(curves({0.7}), test.patientId).test.id;
    clinic.assign(moved, other.id, "mixed up");
    addAccount("anna", {AccountRole::Physician});
    addAccount("kowalska", {AccountRole::Patient}, test.patientId);
    Clinic anna(signIn("anna"));
    for (const Remark& line : PatientAdmin(anna).dossierTest(moved).changes) {
        EXPECT_THAT(line.text, testing::Not(Says("Kowalska")));
    }
    anna.addComment(test.id, "Kowalska wheezes");
    anna.sign(test.id, [](const CaseFile&) { return "%PDF Kowalska"; });
    PatientAdmin(anna).openWithReason(test.patientId, "Kowalska rang");
    Monitor(anna).addEvent(test.patientId, {EventKind::Other, {2024, 1, 1}, "Kowalska moved"});

    const QDir out(folder.filePath("export"), {}, QDir::Name, QDir::Files);
    EXPECT_EQ(exportPatient(anna, test.patientId, out.path()), 1);
    EXPECT_THAT(out.entryList(), testing::ElementsAre(Says("signed-1.pdf"), Says("trial-1.csv"), Says("trial-2.csv"),
                                                      Says("trial-3.csv"), Says(".json"), "patient.json"));
    EXPECT_THAT(readAll(out.filePath("patient.json")),
                testing::AllOf(Says("Kowalska moved"), Says("Kowalska rang"), Says("1980-03-15")));
    EXPECT_THAT(readAll(out.filePath(out.entryList()[4])), Says("Kowalska wheezes"));
    EXPECT_THROW(exportPatient(anna, test.patientId, out.path()), Error);

    const QString waiting =
        take(NddExport{.id = "", .testDate = "2024-05-01T10:00:00", .scales = {0.6}}.read()).test.id;
    EXPECT_THAT(errorOf([&] { PatientAdmin(anna).erase(test.patientId); }), HasSubstr("Unassigned tray"));
    anna.setWithdrawn(waiting, true, "to be erased");
    EXPECT_EQ(PatientAdmin(anna).erase(test.patientId), 2);

    Database database(path, Opening::Existing);
    for (const QString& table : database.tables()) {
        for (const QSqlRecord& row : database.run("SELECT * FROM " + table)) {
            for (int i = 0; i < row.count(); ++i) {
                EXPECT_FALSE(row.value(i).toByteArray().toLower().contains("kowalska")) << table.toStdString();
            }
        }
    }
    if (!server) {
        EXPECT_FALSE((readAll(path) + readAll(path + "-wal")).toLower().contains("kowalska"));
    }
    EXPECT_EQ(clinic.check().tests, 1);
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
    EXPECT_EQ(AuditTrail(clinic).search({.action = AuditAction::Erase}).at(0).patient, "Erased patient");
}
