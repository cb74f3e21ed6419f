#include "core/archive/orders/OrderStore.h"
#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/challenge/ChallengeRuns.h"
#include "core/clinic/challenge/ChallengeSchedules.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/exchange/Cohort.h"
#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/importing/ListImport.h"
#include "core/clinic/importing/SavedMappings.h"
#include "core/clinic/lab/Doses.h"
#include "core/clinic/lab/EcgLab.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/lab/QualityControl.h"
#include "core/clinic/lab/StationLog.h"
#include "core/clinic/monitoring/Correspondence.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/monitoring/SymptomDiary.h"
#include "core/clinic/orders/NddOrders.h"
#include "core/clinic/orders/OrderSettings.h"
#include "core/clinic/orders/Orders.h"
#include "core/clinic/orders/PatientUpdates.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/studies/StudyAnalyses.h"
#include "core/clinic/tests/BtpsCorrection.h"
#include "core/clinic/tests/EcgBounds.h"
#include "core/clinic/tests/Interpretations.h"
#include "core/clinic/tests/Reassignment.h"
#include "core/clinic/tests/TypedResults.h"
#include "core/clinic/visits/Visits.h"
#include "tests/clinic/StudyFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// A patient of one physician, with a test, a signed test, a duplicate record, and a test in the tray.
struct Scene {
    Patient patient;
    Patient duplicate;
    pulmo::Test test;
    QString signedId;
    QString trayId;
    QString folder;
    pulmo::Test fresh;
    QString eventId;
};

struct Operation {
    const char* name;
    /// P the patient's physician, O another, L lab, T technical, S the patient themself, X another patient, I a
    /// physician no longer active.
    QByteArray allowed;
    std::function<void(Clinic&, const Scene&)> run;
};

TypedResult typedFev1()
{
    static double litres = 2;
    TypedResult result{.takenAt = {{2024, 6, 1}}};
    result.values.pre.set("fev1_l", litres += 0.01);
    return result;
}

/// For what hides instead of refusing.
void shown(bool isShown)
{
    if (!isShown) {
        throw Refusal("hidden");
    }
}

/// For what the scene gives no occasion to.
void pastTheGuard(const std::function<void()>& work, const char* complaint)
{
    try {
        work();
    } catch (const Refusal&) {
        throw;
    } catch (const Error& error) {
        EXPECT_THAT(error.message(), Says(complaint));
    }
}

QString newStudy(Clinic& clinic)
{
    Study study = twoByTwoStudy();
    study.name = newId();
    return Studies(clinic).save(study).id;
}

/// Stored past the audit trail, so that the scene counts as unchanged.
Order orderFor(Clinic& user, const Scene& scene)
{
    static QMap<QString, Order> placed;
    if (!placed.contains(scene.patient.id)) {
        Archive archive(user.archiveAddress(), Opening::Again);
        Order& order = placed[scene.patient.id];
        order.id = newId();
        order.patientId = scene.patient.id;
        order.receivedAt = Timestamp::now();
        OrderStore(archive.database()).save(order, OrderState::Waiting);
    }
    return placed[scene.patient.id];
}

QByteArray anyReport(const CaseFile& /*file*/)
{
    return "%PDF";
}

#define DOES(...) []([[maybe_unused]] Clinic& c, [[maybe_unused]] const Scene& s) { __VA_ARGS__; }

const std::vector<Operation> operations{
    {"list patients", "PLTS", DOES(shown(!c.patients(s.patient.number()).empty()))},
    {"find a patient", "PLTS", DOES(shown(!c.findPatients(s.patient.id).empty()))},
    {"read the messages", "P", DOES(Correspondence(c).of(s.patient.id))},
    {"read the diary", "P", DOES(SymptomDiary(c).of(s.patient.id))},
    {"send a message", "P", DOES(Correspondence(c).send(s.patient.id, "Well done"))},
    {"ask for phone tests", "P", DOES(Correspondence(c).askForTests(s.patient.id, 3))},
    {"add a phone", "T", DOES(HomeDevices(c).addPhone(s.patient.id, false))},
    {"list the sensors' expired gas", "POLT", DOES(BtpsCorrection(c).sources())},
    {"set a sensor's expired gas", "POLT", DOES(BtpsCorrection(c).setExpiredGasC("U-1", 30))},
    {"plan a test's BTPS correction", "PL", DOES(BtpsCorrection(c).plan({.testId = s.test.id}))},
    {"apply a BTPS correction", "POL", DOES(BtpsCorrection(c).apply({}))},
    {"issue a key", "T", DOES(HomeDevices(c).issueKey("U-1"))},
    {"revoke a key", "T", DOES(pastTheGuard([&] { HomeDevices(c).revokeKey("none"); }, "no device"))},
    {"read the broker's logins", "T", DOES(HomeDevices(c).brokerHashes())},
    {"start the server", "T", DOES(c.noteServer(true))},
    {"list the orders", "POL", DOES(Orders(c).list())},
    {"list a patient's orders", "PL", DOES(Orders(c).of(s.patient.id))},
    {"find an order", "PL", DOES(Orders(c).find(orderFor(c, s).id))},
    {"type an order", "PL", DOES(Orders(c).place(s.patient.id, {.services = {{.kinds = {TestKind::Ecg}}}}))},
    {"start an order", "PL", DOES(Orders(c).start(orderFor(c, s)))},
    {"cancel an order", "PL", DOES(Orders(c).close(orderFor(c, s), "By mistake"))},
    {"put an order back", "PL", DOES(pastTheGuard([&] { Orders(c).undoStart(orderFor(c, s)); }, "not started"))},
    {"reopen an order", "PL", DOES(pastTheGuard([&] { Orders(c).reopen(orderFor(c, s)); }, "cancelled here"))},
    {"list the tests for an order", "PL", DOES(Orders(c).attachable(orderFor(c, s)))},
    {"attach a test to an order", "PL", DOES(Orders(c).attach(orderFor(c, s), s.test.id))},
    {"list the patients for an order", "POL", DOES(Orders(c).candidates({}))},
    {"settle an order", "PL",
     DOES(pastTheGuard([&] { Orders(c).assign(orderFor(c, s), s.patient.id); }, "not in doubt"))},
    {"take an order message", "POL", DOES(OrderIntake(c).take(OrderMessage()))},
    {"list the updates in doubt", "POL", DOES(PatientUpdates(c).waiting())},
    {"accept an update", "PL",
     DOES(pastTheGuard([&] { PatientUpdates(c).accept("none", s.patient.id); }, "no longer"))},
    {"dismiss an update", "POL", DOES(pastTheGuard([&] { PatientUpdates(c).dismiss("none", "Wrong"); }, "no longer"))},
    {"order a test on ndd", "PL",
     DOES(NddOrders(c).begin(s.patient.id, {}, [](const NddRequest&) {}); NddOrders(c).end())},
    {"stop waiting for ndd", "POL", DOES(NddOrders(c).end())},
    {"store ndd's answer", "POL", DOES(NddOrders(c).store({}, {}))},
    {"set the listener", "T", DOES(saveOrderSettings(c, {}))},
    {"set the receivers", "T", DOES(Outbox(c).saveSettings({}))},
    {"send a result", "PL",
     DOES(Outbox(c).queue({{s.test, s.patient.id}}, Channel::Hl7,
                          [](const OutgoingMessage&) { return MessageContent{"MSH"}; }))},
    {"read a test's earlier messages", "PL", DOES(Outbox(c).historyOf(s.test.id, Channel::Hl7))},
    {"read whom a message was for", "PL", DOES(Outbox(c).patientOf({.patientId = s.patient.id}))},
    {"confirm the server's patient", "POL",
     DOES(pastTheGuard([&] { Outbox(c).confirmPatient("none", {}); }, "no longer waiting"))},
    {"read the secrets to deliver", "T", DOES(Outbox(c).settingsWithSecrets())},
    {"read the confirmed patients", "T", DOES(Outbox(c).confirmedMarks(s.patient.id))},
    {"find results to follow up", "T", DOES(Outbox(c).unfollowedTests(Channel::Hl7))},
    {"mark a result as followed up", "T", DOES(Outbox(c).markFollowed(s.test.id, Channel::Hl7))},
    {"see the outbox", "POLT", DOES(Outbox(c).lines())},
    {"deliver", "T", DOES(Outbox(c).claim(Channel::Fhir, 0))},
    {"save a mapping", "POL", DOES(pastTheGuard([&] { SavedMappings(c).save({}); }, "needs a name"))},
    {"rename a mapping", "POL", DOES(pastTheGuard([&] { SavedMappings(c).changeName("a", "b"); }, "no mapping"))},
    {"delete a mapping", "POL", DOES(pastTheGuard([&] { SavedMappings(c).remove("a"); }, "no mapping"))},
    {"import a list", "POL", DOES(ListImport(c).run({}, {}, BatchMode::Preview))},
    {"have them in a cohort", "PL",
     DOES(bool isIn = false;
          Cohort(c).each({}, [&](const CohortRow& row) { isIn = isIn || row.patient.id == s.patient.id; });
          shown(isIn))},
    {"see a timeline", "PLTS", DOES(c.testsOf(s.patient.id))},
    {"see its values", "PLS", DOES(shown(c.testsOf(s.patient.id).at(0).summary != Summary()))},
    {"list values", "PLS",
     DOES(c.listTests({s.patient}, [](const Patient&, const TestEntry& entry) { shown(entry.summary != Summary()); }))},
    {"see an outline", "PLTS", DOES(EXPECT_TRUE(c.outline(s.test.id).trials.empty()))},
    {"open a test", "PLS", DOES(c.open(s.test.id))},
    {"open the latest", "PLS", DOES(c.openLatest(s.patient.id))},
    {"see its history", "PL", DOES(shown(!c.open(s.test.id).changes.empty()))},
    {"see the care record", "P", DOES(shown(c.open(s.test.id).care.has_value()))},
    {"list the tray", "POLT", DOES(c.testsOf({}))},
    {"count the tray", "POLT", DOES(shown(c.unassignedCount() > 0))},
    {"open a test in the tray", "POL", DOES(c.open(s.trayId))},
    {"add a patient", "POL", DOES(c.savePatient({.familyName = "New"}))},
    {"edit a patient", "PL", DOES(c.savePatient(s.patient))},
    {"import for a patient", "PL", DOES(Importer(c, s.patient.id).take(s.fresh))},
    {"import to the tray", "POL", DOES(Importer(c, {}).take(s.fresh))},
    {"add trials", "PL", DOES(Importer importer(c, {}); importer.addTo(s.test.id); importer.take(s.fresh))},
    {"override a trial", "PL", DOES(c.overrideTrial(s.test, s.test.trials[0].id, Verdicts(), "leak"))},
    {"move a trial", "PL", DOES(c.moveTrial(s.test, s.test.trials[0].id, Stage::Post))},
    {"edit a test", "PL", DOES(c.editTest(s.test, TestDetails::of(s.test)))},
    {"comment", "PL", DOES(c.addComment(s.test.id, "Good effort"))},
    {"retract another's comment", "P", DOES(c.retractComment(s.test.id, c.open(s.test.id).comments.at(0), "wrong"))},
    {"correct a signed test", "P", DOES(c.addComment(s.signedId, "Later"))},
    {"print", "PL", DOES(c.release(AuditAction::Print, s.patient.id, s.test.id, "report"))},
    {"get a signed report", "P", DOES(c.signedReport(s.signedId, 1))},
    {"assign from the tray", "PT", DOES(c.assign(s.trayId, s.patient.id, {}))},
    {"take a test away", "PT", DOES(c.assign(s.test, {}, "not theirs"))},
    {"withdraw", "P", DOES(c.setWithdrawn(s.test, true, "practice"))},
    {"read one's draft", "P", DOES(Interpretations(c).draft(s.test.id))},
    {"write a draft", "P", DOES(Interpretations(c).saveDraft(s.test.id, s.patient.id, {"Asthma"}))},
    {"discard a draft", "P", DOES(Interpretations(c).discardDraft(s.test.id, s.patient.id))},
    {"edit the phrases", "PO", DOES(Interpretations(c).savePhrases({}, Interpretations(c).phrases()))},
    {"sign", "P", DOES(c.sign(s.test, anyReport))},
    {"mark reviewed", "P", DOES(c.markReviewed(s.test))},
    {"see a worklist", "PO", DOES(Monitor(c).worklist())},
    {"see them on it", "P",
     DOES(shown(std::ranges::any_of(Monitor(c).worklist(9999).unreviewed,
                                    [&](const auto& row) { return row.patient.id == s.patient.id; })))},
    {"acknowledge", "P", DOES(Monitor(c).acknowledge(s.patient.id, {}, "Called"))},
    {"review home tests", "P", DOES(Monitor(c).markHomeTestsReviewed(s.patient.id, 0))},
    {"set limits", "P", DOES(Monitor(c).savePlan(s.patient.id, {}))},
    {"add an event", "P", DOES(Monitor(c).addEvent(s.patient.id, {EventKind::Exacerbation, {2024, 1, 1}}))},
    {"retract an event", "P", DOES(Monitor(c).retractEvent(s.patient.id, s.eventId))},
    {"confirm CLAD", "P", DOES(pastTheGuard([&] { Monitor(c).confirmClad(s.patient.id, 1, {}); }, "no possible CLAD"))},
    {"override an occlusion", "PL",
     DOES(pastTheGuard([&] { c.overrideOcclusion(s.test, "none", 0, true, "why"); }, "no such occlusion"))},
    {"move the archive", "T", DOES(pastTheGuard([&] { Backups(c).moveTo("file"); }, "postgresql://"))},
    {"set physicians", "P",
     DOES(PatientAdmin(c).setPhysicians(s.patient.id, {}, {PatientAdmin(c).physiciansOf(s.patient.id).at(0).id}))},
    {"find others' patients", "PO", DOES(PatientAdmin(c).findOthers("Nowak"))},
    {"open with a reason", "PO", DOES(PatientAdmin(c).openWithReason(s.patient.id, "On call"); c.open(s.test.id))},
    {"merge", "P", DOES(PatientMerge(c).merge(s.duplicate.id, s.patient.id, "Same person"))},
    {"list merges", "P", DOES(PatientMerge(c).mergedInto(s.patient.id))},
    {"preview undoing a merge", "P",
     DOES(pastTheGuard([&] { PatientMerge(c).previewUndo(s.patient.id); }, "has not been merged"))},
    {"undo a merge", "P",
     DOES(pastTheGuard([&] { PatientMerge(c).undo(s.patient.id, "Two"); }, "has not been merged"))},
    {"settle a test's sex and height", "PL",
     DOES(pastTheGuard([&] { Reassignment(c).settle(s.test, {BodyChoice::Patients}); }, "not in question"))},
    {"confirm a removal", "POL", DOES(pastTheGuard([&] { Outbox(c).confirmRemoval("none"); }, "no such message"))},
    {"export all", "P", DOES(PatientAdmin(c).dossier(s.patient.id))},
    {"export a test of it", "P", DOES(PatientAdmin(c).dossierTest(s.test.id))},
    {"list a patient's copies", "P", DOES(PatientAdmin(c).copiesOf(s.patient.id))},
    {"erase", "P", DOES(PatientAdmin(c).erase(s.duplicate.id))},
    {"report the model", "PL", DOES(c.setReportedModel(s.test, ModelChoice()))},
    {"move an ECG's bounds", "P", DOES(pastTheGuard([&] { moveEcgBounds(c, s.test.id, {}); }, "no median beat"))},
    {"list ECGs", "POL", DOES(EcgLab(c).ecgs())},
    {"define an ECG group", "POL", DOES(EcgLab(c).saveGroup({{}, newId()}))},
    {"label a case", "PL", DOES(pastTheGuard([&] { EcgLab(c).label({s.test.id}, {}); }, "Only an ECG"))},
    {"train", "POL", DOES(pastTheGuard([&] { EcgLab(c).train(EcgMethod::Joint); }, "two groups"))},
    {"list ECG models", "POL", DOES(EcgLab(c).models())},
    {"list units", "POLT", DOES(HomeDevices(c).devices())},
    {"download", "POLT", DOES(Intake intake; HomeDevices(c).take(HomeDevices(c).meet({"U-1"}), {}, intake))},
    {"register a unit", "T", DOES(HomeDevices(c).meet({newId()}))},
    {"give out a unit", "T", DOES(HomeDevices(c).setAssigned("U-1", s.patient.id, true))},
    {"list studies", "POL", DOES(Studies(c).all())},
    {"design a study", "POL", DOES(newStudy(c))},
    {"delete a study", "POL", DOES(Studies(c).remove("none"))},
    {"open a study", "POL", DOES(pastTheGuard([&] { Studies(c).open("none"); }, "no longer"))},
    {"see a patient's studies", "PL", DOES(Studies(c).ofPatient(s.patient.id))},
    {"enrol", "PL", DOES(pastTheGuard([&] { Studies(c).enrol("none", s.patient.id, {}); }, "no longer"))},
    {"remove a subject", "PL", DOES(Studies(c).removeSubject("none", s.patient.id))},
    {"put a test in a study", "PL", DOES(pastTheGuard([&] { Studies(c).place({s.test.id}); }, "no longer"))},
    {"take it out", "PL", DOES(Studies(c).takeOut("none", s.test.id, Stage::Pre))},
    {"print a study", "PL", DOES(Studies(c).release(AuditAction::Print, {.subjects = {{s.patient}}}))},
    {"see a study's results", "POL", DOES(pastTheGuard([&] { StudyAnalyses(c).results("none"); }, "no longer"))},
    {"reanalyse a study", "POL", DOES(pastTheGuard([&] { StudyAnalyses(c).reanalyse("none", "A", {}); }, "no longer"))},
    {"delete an analysis", "POL", DOES(pastTheGuard([&] { StudyAnalyses(c).remove("none", "none"); }, "Only a"))},
    {"export a study's test", "PL",
     DOES(StudyAnalyses(c).each({.entries = {{.test = s.test}}}, {}, [](const auto&, const auto&) {}))},
    {"save a run as it goes", "PL", DOES(LabRuns(c).save({newId(), s.patient.id}, textbookRuns({1}), 0))},
    {"list interrupted runs", "POL", DOES(LabRuns(c).interrupted())},
    {"recover a run", "POL", DOES(pastTheGuard([&] { LabRuns(c).recover("none"); }, "already"))},
    {"discard a run", "POL", DOES(LabRuns(c).discard("none"))},
    {"set up the lab", "POL", DOES(Lab(c).savePreset({"Ours"}))},
    {"type in a result", "PL", DOES(TypedResults(c).enter(s.patient.id, typedFev1()))},
    {"log a syringe check", "POL", DOES(Lab(c).logSyringeCheck({.device = "U-1", .recording = textbookBlow()}))},
    {"log a resistor check", "POL", DOES(StationLog(c).add({.serial = "A17", .result = {1, 1}}))},
    {"read the resistor log", "POL", DOES(StationLog(c).checks("A17", 1))},
    {"read the syringe log", "POL", DOES(Lab(c).syringeChecks("U-1", 1))},
    {"read the calibration log", "POL", DOES(QualityControl(c).calibrationLog("U-1", {}))},
    {"count the grades", "POL", DOES(QualityControl(c).statistics({{2024, 1, 1}, {2024, 1, 2}}))},
    {"chart the controls", "POL", DOES(QualityControl(c).controls())},
    {"read the visits", "PLS", DOES(Visits(c).of(s.patient.id))},
    {"read a visit", "PLS", DOES(Visits(c).on(s.patient.id, {2024, 6, 1}))},
    {"read a visit's height", "PL",
     DOES(Patient unmeasured = s.patient; unmeasured.body = {};
          shown(Visits(c).heightOn(unmeasured, {2024, 6, 1}).has_value()))},
    {"read the bronchodilator presets", "POL", DOES(Doses(c).presets())},
    {"set the bronchodilator presets", "POL", DOES(Doses(c).savePresets({}))},
    {"give a bronchodilator", "PL", DOES(Doses(c).give(s.test.id, {"Salbutamol", {}, {10, 0}, 15}))},
    {"read the challenge schedules", "POL", DOES(ChallengeSchedules(c).all())},
    {"set the challenge schedules", "POL", DOES(ChallengeSchedules(c).save({}))},
    {"start a challenge", "PL", DOES(pastTheGuard([&] { ChallengeRuns(c).start(s.patient.id, {}); }, "name"))},
    {"read the objections to a dose", "PL",
     DOES(pastTheGuard([&] { ChallengeRuns(c).objectionsTo(s.test.id, {}); }, "stopped"))},
    {"record a challenge's step", "PL",
     DOES(pastTheGuard([&] { ChallengeRuns(c).addRecording(s.test.id, 0, {}); }, "not a challenge"))},
    {"type a challenge's value", "PL",
     DOES(pastTheGuard([&] { ChallengeRuns(c).type(s.test.id, 0, 3); }, "not a challenge"))},
    {"give a dose", "PL", DOES(pastTheGuard([&] { ChallengeRuns(c).give(s.test.id, {}); }, "not a challenge"))},
    {"end an inhalation", "PL", DOES(pastTheGuard([&] { ChallengeRuns(c).endGiving(s.test.id); }, "not a challenge"))},
    {"take back a step", "PL",
     DOES(pastTheGuard([&] { ChallengeRuns(c).takeBackStep(s.test.id); }, "not a challenge"))},
    {"stop a challenge", "PL", DOES(pastTheGuard([&] { ChallengeRuns(c).stop(s.test.id); }, "not a challenge"))},
    {"begin a recovery", "PL",
     DOES(pastTheGuard([&] { ChallengeRuns(c).beginRecovery(s.test.id, {}); }, "not a challenge"))},
    {"end a challenge", "PL", DOES(pastTheGuard([&] { ChallengeRuns(c).end(s.test.id); }, "not a challenge"))},
    {"set a challenge's doses", "PL",
     DOES(pastTheGuard([&] { ChallengeRuns(c).setDoses(s.test.id, {}, {}); }, "not a challenge"))},
    {"start a visit", "PL", DOES(Visits(c).draft(s.patient.id, {2024, 6, 2}))},
    {"record a visit", "PL", DOES(Visits(c).save({{}, s.patient.id, {2024, 6, 2}}))},
    {"change a signed visit", "P", DOES(Visits(c).save({{}, s.patient.id, {2024, 6, 1}}))},
    {"choose the reference for Rint", "POT", DOES(Lab(c).saveRintEquation(std::nullopt))},
    {"change settings", "POT", DOES(c.saveSettings({}))},
    {"list accounts", "T", DOES(Accounts(c).all())},
    {"add an account", "T",
     DOES(Accounts(c).save({.login = newId(), .name = "N", .roles = {AccountRole::Lab}}, testPassword))},
    {"read the audit trail", "T", DOES(AuditTrail(c).search({}))},
    {"print it", "T", DOES(AuditTrail(c).release(AuditAction::Print))},
    {"check", "T", DOES(c.check())},
    {"back up", "T", DOES(Backups(c).write(s.folder + "/last.backup", {}))},
    {"preview a restore", "T", DOES(Backups(c).preview(s.folder + "/last.backup", {}))},
    {"restore", "T", DOES(Backups(c).restore(s.folder + "/last.backup", {}))},
    {"add demo patients", "T", DOES(addDemoPatients(c, {1, 0}))},
};

using Roles = ClinicFixture;

} // namespace

TEST_F(Roles, EveryRoleAgainstEveryOperation)
{

    const Patient stranger = addPatient("stranger", "Other");
    std::map<char, Account> accounts{{'P', addAccount("p", {AccountRole::Physician})},
                                     {'O', addAccount("o", {AccountRole::Physician})},
                                     {'L', addAccount("l", {AccountRole::Lab})},
                                     {'T', addAccount("t", {AccountRole::Technical})},
                                     {'S', addAccount("s", {AccountRole::Patient}, stranger.id)},
                                     {'X', addAccount("x", {AccountRole::Patient}, stranger.id)},
                                     {'I', addAccount("i", {AccountRole::Physician})}};
    std::map<char, Clinic> users;
    for (const auto& [letter, account] : accounts) {
        users.try_emplace(letter, signIn(account.login));
    }
    accounts['I'].active = false;
    Accounts(clinic).save(accounts['I']);
    HomeDevices(clinic).meet({"U-1"});

    int made = 0;
    const auto newScene = [&] {
        const auto blow = [&] { return curves({0.5 + 0.001 * ++made}); };
        Scene scene{addPatient(newId()), addPatient(newId())};
        const QString testId = take(blow(), scene.patient.id).test.id;
        clinic.addComment(testId, "From the command line");
        scene = {scene.patient,
                 scene.duplicate,
                 clinic.open(testId).review.test,
                 take(blow(), scene.patient.id).test.id,
                 take(blow()).test.id,
                 folder.path(),
                 blow()};
        for (const QString& id : {scene.patient.id, scene.duplicate.id}) {
            PatientAdmin(clinic).setPhysicians(id, {accounts['P'].id}, {});
        }
        Monitor(clinic).addEvent(scene.patient.id, {EventKind::Exacerbation, {2023, 1, 1}});
        scene.eventId = clinic.open(testId).care.value().events.at(0).id;
        users.at('P').sign(scene.signedId, anyReport);
        Account own = Archive(path, Opening::Again).accounts().byLogin("s").value();
        own.patientId = scene.patient.id;
        Accounts(clinic).save(own);
        return scene;
    };
    Scene scene = newScene();
    for (const Operation& operation : operations) {
        for (auto& entry : users) {
            SCOPED_TRACE(testing::Message() << operation.name << ", by " << entry.first);
            const QString mark = clinic.changeMark();
            if (operation.allowed.contains(entry.first)) {
                EXPECT_EQ(errorOf([&] { operation.run(entry.second, scene); }), "no error");
            } else {
                EXPECT_THROW(operation.run(entry.second, scene), Refusal);
                EXPECT_EQ(clinic.changeMark(), mark);
            }
            scene = clinic.changeMark() == mark ? scene : newScene();
        }
    }
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}

TEST_F(Roles, NoResultIsLeftThatNoPhysicianCanSee)
{
    const Patient patient = addPatient();
    Account anna = addAccount("anna", {AccountRole::Physician});
    addAccount("ben", {AccountRole::Physician, AccountRole::Technical});
    Clinic ben(signIn("ben"));
    EXPECT_TRUE(ben.may(Right::Decide, patient.id));
    PatientAdmin(clinic).setPhysicians(patient.id, {anna.id}, {});
    EXPECT_FALSE(ben.may(Right::SeeResults, patient.id));
    EXPECT_TRUE(ben.may(Right::SeePatients, patient.id)) << "as technical staff";

    Archive(path, Opening::Existing)
        .accounts()
        .admit(patient.id, ben.user().id, QDateTime::currentDateTime().addSecs(-1));
    EXPECT_FALSE(ben.may(Right::SeeResults, patient.id)) << "a reason holds for a time only";
    EXPECT_THROW(PatientAdmin(ben).openWithReason(patient.id, " "), Error);

    PatientAdmin(ben).openWithReason(patient.id, "On call");
    EXPECT_TRUE(ben.may(Right::Decide, patient.id));
    EXPECT_THROW(PatientAdmin(ben).erase(patient.id), Refusal);
    EXPECT_THROW(PatientAdmin(ben).setPhysicians(patient.id, {ben.user().id}, {anna.id}), Refusal);

    anna.roles = {AccountRole::Lab};
    Accounts(clinic).save(anna);
    EXPECT_TRUE(ben.may(Right::AnswerFor, patient.id));
}
