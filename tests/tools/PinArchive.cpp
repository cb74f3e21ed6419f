// Writes a small simulated archive of today's format that holds every kind of record, with an ECG model file and an
// encrypted backup. It is run once for each released format. Usage: pulmo_pin_archive NEW_FOLDER
#include "core/acoustic/SoundSimulator.h"
#include "core/clinic/access/Accounts.h"
#include "core/clinic/access/Authenticator.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/exchange/Cohort.h"
#include "core/clinic/exchange/IncomingMessages.h"
#include "core/clinic/importing/ListImport.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/formats/sound/SoundFile.h"
#include "core/formats/sound/SoundTest.h"
#include "core/occlusion/simulation/SimulatedSubject.h"
#include "core/spirometry/Simulator.h"
#include "devices/home_unit/SimulatedTests.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exports/OutputFile.h"

#include <QApplication>
#include <QDir>
#include <QTemporaryDir>

using namespace pulmo;

namespace {

const QString password = "pinned archive";
const QDate day(2026, 11, 2);

Test blows(const std::vector<double>& sizes)
{
    Test test{.takenAt = {day, {9, 30}, 3600}, .simulated = true};
    for (const double size : sizes) {
        test.trials.push_back({.payload = simulateBlow({.lungs = Lungs{4, 2.6, 7}.scaled(size)})});
    }
    return test;
}

Test addTests(Clinic& clinic, const Patient& patient)
{
    Importer importer(clinic, patient.id);
    Test spirometry = blows({1, 0.99, 0.98, 1.12, 1.11});
    spirometry.trials[3].stage = spirometry.trials[4].stage = Stage::Post;
    spirometry.trials.push_back({.payload = simulateSlowBreath(4.1), .manoeuvre = Manoeuvre::Slow});
    spirometry.bronchodilator = {"Salbutamol", "400 µg", {9, 40}};
    spirometry = importer.take(spirometry).test;
    clinic.overrideTrial(spirometry.id, spirometry.trials[2].id, Verdicts(), "Leak at the lips");
    clinic.setReportedModel(spirometry.id, ModelChoice());
    clinic.addComment(spirometry.id, "Zażółć: good effort");

    const OcclusionSettings settings{.intervalUs = 1000, .firstBreath = 1, .breaths = 1};
    importer.take({.kind = TestKind::Interrupter,
                   .takenAt = {day.addDays(1)},
                   .trials = {{.payload = Run{std::make_shared<const MouthSignals>(simulateExperiment({}, settings)),
                                              RunSetup{settings}}}},
                   .simulated = true});
    Test ecg = simulatedEcgTest({.rateHz = 100, .seconds = 8});
    ecg.takenAt = {day.addDays(2)};
    EcgLab(clinic).label({importer.take(ecg).test.id}, EcgLab(clinic).saveGroup({.name = "Normal"}).id);
    Test sound = readSoundTest(encodeWav(simulateBlowSound({.ratio = 0.7, .rateHz = 4000}), true));
    sound.takenAt = {day.addDays(3)};
    importer.take(sound);
    clinic.setWithdrawn(importer.take(blows({0.5})).test.id, true, "Practice");
    Importer(clinic, {}).take(blows({0.7}));
    return spirometry;
}

void addHomeCare(Clinic& clinic, const Patient& patient)
{
    HomeDevices homeDevices(clinic);
    homeDevices.meet({.serial = "UNIT-1", .model = "Simulated unit", .firmware = "1.0", .simulated = true});
    homeDevices.setAssigned("UNIT-1", patient.id, true);
    homeDevices.issueKey("UNIT-1");
    homeDevices.addPhone(patient.id, true);
    for (const TestKind& kind : {TestKind::Spirometry, TestKind::External}) {
        Test test = testOfUnitRecord(encode(home_unit::simulatedTest(
            {.patient = patient, .kind = kind, .lastDay = day.addDays(-40)}, 0, UnitTime::of(Timestamp::now()))));
        test.identity = "pinned|" + kind.key();
        test.simulated = true;
        Intake intake;
        homeDevices.take(homeDevices.find("UNIT-1").value(), {test}, intake);
    }
    QByteArray diary = "Date,FEV1 (L)\n";
    for (int date = 10; date < 30; ++date) {
        diary += "2026-10-" + QByteArray::number(date) + (date < 24 ? ",2.6\n" : ",2.1\n");
    }
    ListImport(clinic).run(readList(diary), patient.id, BatchMode::Store);
    Monitor(clinic).savePlan(patient.id, {.bestPef = 7.5});
    Monitor(clinic).addEvent(patient.id, {EventKind::Transplant, {2025, 1, 10}});
    Monitor(clinic).acknowledge(patient.id, Monitor(clinic).worklist().alerts.back().alert, "Called");
    Correspondence(clinic).send(patient.id, "Come on Monday");
    Correspondence(clinic).askForTests(patient.id, 7);
}

void addLab(Clinic& clinic, const QDir& folder)
{
    Lab lab(clinic);
    lab.savePreset({"Own"});
    lab.saveStation("STATION-1", {.zeroedAt = {day}});
    lab.saveLineSensor({"Sensor", "tcp://127.0.0.1:7000"});
    lab.logSyringeCheck({.device = "UNIT-1", .simulated = true, .recording = simulateSyringe(3.01)});
    const QTemporaryDir scratch;
    Clinic trainer(scratch.filePath("cases.sqlite"), Opening::CreateIfMissing);
    EcgLab(trainer).addSimulatedCases(6);
    EcgLab(trainer).train(EcgMethod::Joint);
    EcgLab(clinic).addModel(EcgLab(trainer).model(1));
    writeOutputFile(folder.filePath("ecg-model.json"), EcgLab(trainer).model(1).toFile());
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1));
    const QTemporaryDir work;
    const QString path = work.filePath("archive.sqlite");
    Authenticator authenticator(path, Opening::CreateIfMissing);
    Clinic clinic(authenticator.createFirstAccount("anna", "Dr Anna Lis", password));
    folder.mkpath(".");
    Backups(clinic).write(folder.filePath("encrypted.backup"), BackupKey::fresh(password));

    clinic.saveSettings({"Pinned Clinic", "Every patient here is simulated"});
    Patient patient{.familyName = "Żółć",
                    .givenName = "Jan",
                    .birthDate = {1970, 2, 1},
                    .body = {Sex::Male, 180, 80, Group::Caucasian},
                    .diagnosis = "Asthma",
                    .identifiers = {{"clinic", "100"}},
                    .simulated = true};
    Patient duplicate = patient;
    duplicate.identifiers = {{"clinic", "101"}};
    patient = clinic.savePatient(patient);
    PatientMerge(clinic).merge(clinic.savePatient(duplicate).id, patient.id, "Entered twice");
    PatientAdmin(clinic).setPhysicians(patient.id, {clinic.user().id}, {});
    Accounts(clinic).save({.login = "jan", .name = "Jan", .roles = {AccountRole::Patient}, .patientId = patient.id},
                          password);
    const Test spirometry = addTests(clinic, patient);
    addHomeCare(clinic, patient);
    addLab(clinic, folder);

    Outbox(clinic).saveSettings({.hl7Address = "records.example:2575"});
    signAndDispatch(clinic, clinic.open(spirometry.id).review.test);
    IncomingMessages(clinic).takeCall(
        {GdtType::TestRequest, {{GdtId::PatientNumber, "100"}, {GdtId::BirthDate, "01021970"}}});
    IncomingMessages(clinic).takeTests({}, "a mark");
    Cohort(clinic).each({.study = "PINNED"}, [](const CohortRow& /*row*/) {});
    Monitor(clinic).refresh();
    try {
        authenticator.signIn("nobody", "a wrong password");
    } catch (const Refusal&) {
        // The failure is the record that is wanted.
    }
    Archive(path, Opening::Again).database().run("VACUUM INTO ?", {folder.filePath("archive.sqlite")});
}
