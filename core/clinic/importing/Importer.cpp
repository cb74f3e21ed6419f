#include "core/clinic/importing/Importer.h"

#include "core/archive/stores/SourceStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/challenge/ChallengeMerge.h"
#include "core/clinic/importing/BtpsMerge.h"
#include "core/clinic/importing/Challenges.h"
#include "core/clinic/importing/EarlierResults.h"
#include "core/clinic/importing/NameMatch.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/importing/TestMerge.h"
#include "core/clinic/importing/ValueChanges.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/spirometry/Blow.h"

namespace pulmo {
namespace {

constexpr const char* datedByImport = "dated-by-import";

QString sourcesOf(const Test& test)
{
    QStringList sources;
    for (const Trial& trial : test.trials) {
        sources << trial.source;
    }
    sources.removeDuplicates();
    return sources.isEmpty() ? test.deviceModel : joinPresent(sources, ", ");
}

/// Throws Error if they are of two people.
void joinClaims(Patient& joined, const Patient& next)
{
    const bool haveIds = !joined.number().isEmpty() && !next.number().isEmpty();
    if ((haveIds && fold(joined.number()) != fold(next.number())) || !contradiction(next, joined).isEmpty() ||
        (!haveIds && compareNames(next, joined) != NameMatch::Same)) {
        throw Error(Text::tr("The files are of different patients, %1 and %2, and cannot form one test.")
                        .arg(joined.label(), next.label()));
    }
    // The fullest name, so that the next file and the chosen patient are checked against all that was said.
    if (next.name().size() > joined.name().size()) {
        joined.familyName = next.familyName;
        joined.givenName = next.givenName;
    }
    joined.identifiers = joined.identifiers.isEmpty() ? next.identifiers : joined.identifiers;
    joined.birthDate = joined.birthDate.isValid() ? joined.birthDate : next.birthDate;
    joined.body = joined.body.filledFrom(next.body);
    joined.simulated = joined.simulated || next.simulated;
}

/// Whoever chooses a test for bare curves chooses its patient too, so the file is checked against them.
void checkJoiningCurves(PatientStore patients, Test& stored, const Test& incoming)
{
    if (stored.patientId.isEmpty()) {
        joinClaims(stored.claimed, incoming.claimed);
        return;
    }
    const PatientMatch match = matchPatient(patients, incoming, stored.patientId);
    if (!match.patient) {
        throw Error(Text::tr("The curves were not added to the stored test. %1").arg(inWords(match.doubt)));
    }
    stored.notes << match.notes;
}

/// A table's unit may be misstated, and without sex and height no predicted value would show it.
QString doubtOnVolumes(const Test& test, const std::optional<Patient>& patient)
{
    const QDate born = patient ? patient->birthDate : test.claimed.birthDate;
    const std::optional<double> age = born.isValid() ? decimalAge(born, test.takenAt.date) : test.ageYears;
    if (!age || !test.identity.isEmpty()) {
        return {};
    }
    // The largest, since one blow may simply have failed.
    std::optional<double> fvc;
    for (const Trial& trial : test.trials) {
        if (trial.recording() == nullptr || trial.manoeuvre != Manoeuvre::Forced || trial.source.isEmpty()) {
            continue;
        }
        if (const std::optional<Blow> blow = analyseBlow(trial.as<Recording>())) {
            fvc = std::max(fvc, blow->values[Index::Fvc]);
        }
    }
    const Range likelyL{std::min(0.5, 0.05 * *age), std::min(9.0, 1 + 0.45 * *age)};
    if (!fvc || likelyL.contains(*fvc)) {
        return {};
    }
    return notice("fvc-unlike-age", noticeNumber(*fvc, 'f', 2), static_cast<int>(*age));
}

/// For the caller, who shows them at once.
ImportOutcome withRemarksInWords(ImportOutcome outcome)
{
    outcome.caution = inWords(outcome.caution);
    outcome.changes = inWords(outcome.changes);
    return outcome;
}

} // namespace

std::optional<Test> Importer::findByTrials(const Grant& grant, const Test& incoming)
{
    TestStore tests = grant.archive().tests();
    QStringList ids;
    for (const Trial& trial : incoming.trials) {
        ids << tests.idsByTrialHash(trial.contentHash());
    }
    ids.removeDuplicates();
    const bool isBare = incoming.identity.isEmpty();
    if (isBare && !m_targetTest.isEmpty()) {
        ids.prepend(m_targetTest);
        ids.removeDuplicates();
    }
    std::vector<Test> found;
    for (const QString& id : std::as_const(ids)) {
        // Withdrawing a test frees its curves to join another.
        Test stored = tests.load(id);
        if (waitsBesideSigned(stored) || (!isBare && stored.flags.contains(TestFlag::Provoked))) {
            continue;
        }
        // A challenge shares its baseline's curves with the patient's own test.
        if (!stored.protocol.isEmpty() && ids.size() > 1 && id != m_targetTest) {
            continue;
        }
        if (isBare ? !stored.withdrawn || ids.size() == 1 : isSameSitting(stored, incoming)) {
            found.push_back(std::move(stored));
        }
    }
    if (isBare && found.size() > 1 && (incoming.trials.size() > 1 || !m_targetTest.isEmpty())) {
        throw Error(Text::tr("These curves are stored already, in another test. Nothing was changed. To join them, "
                             "withdraw that test and import them again."));
    }
    if (found.empty() && isBare && !ids.isEmpty()) {
        return tests.load(ids.front());
    }
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

std::optional<Test> Importer::findStored(const Grant& grant, Test& incoming, const std::optional<Patient>& patient)
{
    if (incoming.identity.isEmpty()) {
        return findByTrials(grant, incoming);
    }
    // Devices with no serial number can give two people's tests the same identity.
    TestStore tests = grant.archive().tests();
    const Patient& claimed = incoming.claimed;
    const QString personal =
        QStringList{incoming.identity, claimed.number(), claimed.name(), claimed.birthDate.toString(Qt::ISODate)}.join(
            '|');
    for (const QString& identity : {incoming.identity, personal}) {
        incoming.identity = identity;
        const QString id = tests.idByIdentity(identity);
        if (id.isEmpty()) {
            break;
        }
        if (Test stored = tests.load(id);
            identity == personal || claimSamePerson(stored, incoming) || shareACurve(stored, incoming)) {
            return stored;
        }
    }
    if (std::optional<Test> stored = findByTrials(grant, incoming)) {
        return stored;
    }
    // The halves of a bronchodilator test may be exported apart.
    for (const StoredEntry& entry : patient && !patient->id.isEmpty() ? tests.around(patient->id, incoming.takenAt.date)
                                                                      : std::vector<StoredEntry>()) {
        if (!entry.test.withdrawn && familyOf(entry.test) == familyOf(incoming) &&
            isSameSitting(entry.test, incoming)) {
            if (Test stored = tests.load(entry.test.id);
                isOtherHalf(stored, incoming) || (incoming.trials.empty() && !incoming.device.pre.hasValues() &&
                                                  stored.device.post == incoming.device.post)) {
                return stored;
            }
        }
    }
    return std::nullopt;
}

void Importer::planForStored(const Grant& grant, ImportOutcome& outcome, const Test& incoming)
{
    Test& stored = outcome.test;
    // Otherwise a file could be used to read, or add to, the test of another physician's patient.
    m_access.require(Right::RunTests, stored.patientId);

    const Test before = stored;
    outcome.caution = disagreements(stored, incoming).join(' ');
    const ProtocolMerge protocol = mergeProtocol(stored, incoming);
    std::vector<Trial> trials = protocol.takesTrials ? incoming.trials : std::vector<Trial>();
    const QStringList onBtps = fitBtpsTo(stored, trials);
    const QString superseded = supersedeCurves(stored, trials);
    outcome.newTrials = mergeTrials(stored, std::move(trials));
    if (outcome.newTrials > 0) {
        if (incoming.identity.isEmpty()) {
            checkJoiningCurves(grant.archive().patients(), stored, incoming);
        }
        stored.simulated = stored.simulated || incoming.simulated;
        QStringList notes = incoming.notes;
        removeNotice(notes, datedByImport); // The stored test has its own date.
        stored.notes << notes;
        stored.notes.removeDuplicates();
    }
    const bool grew = takeDeviceResults(stored, incoming) || outcome.newTrials > 0 || !protocol.changes.isEmpty();
    outcome.action = grew ? ImportAction::Extended : ImportAction::AlreadyStored;
    outcome.changes = QStringList{describeChanges(before, stored)} + protocol.changes;
    if (!superseded.isEmpty()) {
        outcome.changes << superseded;
    }
    if (stored.bronchodilator == Bronchodilator()) {
        stored.bronchodilator = incoming.bronchodilator;
    }
    if (const std::optional<Patient> owner = grant.archive().patients().byId(stored.patientId)) {
        if (!m_chosenPatient.isEmpty() && (!outcome.patient || outcome.patient->id != owner->id)) {
            throw Error(
                Text::tr(
                    "This test is stored already for %1. Nothing was changed. If that is wrong, reassign it there.")
                    .arg(owner->label()));
        }
        outcome.patient = owner;
        // An earlier version gave a twin's test to the other twin.
        if (compareNames(incoming.claimed, *owner) == NameMatch::OtherPerson) {
            outcome.caution = joinPresent({outcome.caution, notice("check-whose-test", incoming.claimed.name())}, " ");
        }
    } else if (!outcome.patient || m_chosenPatient.isEmpty()) {
        outcome.patient.reset(); // Only a person's choice takes a test out of the tray.
    } else {
        m_access.require(Right::Assign);
        outcome.action = grew ? ImportAction::Extended : ImportAction::Assigned;
        if (!hasNotice(incoming.notes, datedByImport) && removeNotice(stored.notes, datedByImport)) {
            stored.takenAt = incoming.takenAt;
        }
        attachTo(stored, *outcome.patient);
        stored.body = incoming.body.filledFrom(stored.body);
        outcome.caution = disagreements(stored, incoming).join(' ');
    }
    outcome.caution = joinPresent(QStringList{outcome.caution, protocol.caution} + onBtps, " ");
    if (stored.takenAt.date != incoming.takenAt.date && !hasNotice(incoming.notes, datedByImport)) {
        outcome.caution =
            joinPresent({outcome.caution, notice("date-kept", stored.takenAt.date.toString(Qt::ISODate))}, " ");
    }
}

PatientMatch Importer::ownerOf(const Test& test)
{
    return matchPatient(m_access.exempt(Exemption::FindOwner).archive().patients(), test, m_chosenPatient);
}

ImportOutcome Importer::preview(Test test)
{
    return withRemarksInWords(planAsIfUnsigned(std::move(test)).outcome);
}

Importer::Plan Importer::planAsIfUnsigned(Test test)
{
    if (test.isRetracted()) {
        return planRetraction(test);
    }
    validate(test.body);
    validate(test.reading);
    validate(test.rintReading);
    if (!test.takenAt.isValid()) {
        test.takenAt = Timestamp::now();
        test.notes << notice(datedByImport);
    }
    leaveOutImplausibleHeight(test, test.claimed.birthDate);
    const PatientMatch match = ownerOf(test);
    // A height from the patient's own record stays, and is marked wherever it is shown.
    if (match.patient && test.body.heightCm != match.patient->body.heightCm) {
        leaveOutImplausibleHeight(test, match.patient->birthDate);
    }
    const Grant grant =
        m_access.grant(Right::RunTests, match.patient && !m_chosenPatient.isEmpty() ? match.patient->id : QString());
    if (!followsChallenge(grant, test, match.patient)) {
        const QString doubt = m_isLive ? QString() : doubtOnVolumes(test, match.patient);
        ImportOutcome outcome = planOwnTest(grant, std::move(test), match);
        if (outcome.newTrials > 0) {
            outcome.caution = joinPresent({outcome.caution, doubt}, " ");
        }
        return {grant, std::move(outcome)};
    }
    if (!hasStage(test, Stage::Pre)) {
        test.flags.insert(TestFlag::Provoked);
        return planRetraction(test);
    }
    ImportOutcome outcome = planOwnTest(grant, withoutPost(std::move(test)), match);
    outcome.caution = joinPresent({outcome.caution, notice("post-after-challenge")}, " ");
    return {grant, std::move(outcome)};
}

ImportOutcome Importer::planOwnTest(const Grant& grant, Test test, const PatientMatch& match)
{
    ImportOutcome outcome{.patient = match.patient};
    if (test.transmission) {
        if (std::optional<ImportOutcome> corrected = planCorrection(grant, test, match.patient)) {
            return std::move(*corrected);
        }
        outcome.marks = EarlierResults::marksOf(test);
    }
    if (std::optional<Test> stored = findStored(grant, test, match.patient)) {
        outcome.test = std::move(*stored);
        const Test sent = test;
        // A message that comes again must not undo a correction.
        for (const Stage stage : bothStages) {
            if (test.transmission && outcome.test.device[stage].hasValues()) {
                test.device[stage] = {};
            }
        }
        planForStored(grant, outcome, test);
        if (sent.trials.empty()) {
            outcome.caution = joinPresent({outcome.caution, describeKeptValues(outcome.test, sent)}, " ");
        }
        outcome.changesSignedTest = outcome.action != ImportAction::AlreadyStored && isSigned(grant, outcome.test);
        return outcome;
    }
    std::vector<Trial> trials = std::exchange(test.trials, {});
    const std::ptrdiff_t given = std::ssize(trials);
    outcome.test = std::move(test);
    outcome.test.id = newId();
    if (RintReading& reading = outcome.test.rintReading;
        traitsOf(outcome.test).readBy == ReadBy::RintSettings && !reading.equation) {
        reading.equation = labRintEquation(grant);
    }
    if (match.patient || outcome.test.unassignedReason.isEmpty()) {
        outcome.test.unassignedReason = match.doubt;
    }
    outcome.test.notes << match.notes;
    if (std::exchange(outcome.test.transmission, {}).value_or(Transmission()).status == SentAs::Corrected) {
        outcome.test.notes << notice("unmatched-correction");
    }
    outcome.newTrials = mergeTrials(outcome.test, std::move(trials));
    if (outcome.newTrials < given) {
        outcome.test.notes << notice("copies-stored-once");
    }
    if (outcome.patient) {
        outcome.test.claimed =
            outcome.patient->isStudySubject() ? Patient() : outcome.test.claimed; // A code stands in for the name.
        outcome.newPatient = outcome.patient->id.isEmpty();
        attachTo(outcome.test, *outcome.patient);
    }
    return outcome;
}

/// The patient's record follows their latest measured height and weight.
void Importer::updatePatientBody(const Grant& grant, const ImportOutcome& outcome)
{
    Patient patient = outcome.patient.value();
    const Demographics& measured = outcome.test.body;
    const Demographics latest{patient.body.sex, measured.heightCm, measured.weightKg, patient.body.group};
    if (latest.filledFrom(patient.body) != patient.body &&
        grant.archive().tests().latestId(patient.id) == outcome.test.id) {
        patient.body = latest.filledFrom(patient.body);
        storePatient(grant, patient);
    }
}

ImportOutcome Importer::take(Test test)
{
    const QString sources = sourcesOf(test);
    const bool isLive = m_isLive || std::any_of(test.trials.begin(), test.trials.end(),
                                                [](const Trial& t) { return t.run() && t.run()->setup; });
    Transaction transaction = m_access.write();
    Plan planned = plan(std::move(test), isLive);
    const Grant& grant = planned.grant;
    ImportOutcome outcome = std::move(planned.outcome);
    if (outcome.changesTest()) {
        storeOutcome(grant, outcome, sources, isLive);
    }
    SourceStore sent(grant.archive().database());
    sent.addMarks(outcome.test.id, outcome.marks);
    for (RelatedChange& other : outcome.related) {
        if (!other.history.isEmpty()) {
            storeTest(grant, other.test, other.history, other.test.withdrawn ? "withdrawal" : "imported");
        }
        sent.addMarks(other.test.id, other.marks);
    }
    outcome.related.clear();
    transaction.commit();
    return withRemarksInWords(std::move(outcome));
}

void Importer::storeOutcome(const Grant& grant, ImportOutcome& outcome, const QString& sources, bool isLive)
{
    if (outcome.newPatient) {
        outcome.patient = storePatient(grant, outcome.patient.value());
        outcome.test.patientId = outcome.patient->id;
    }
    // Each gets a line of its own.
    const QStringList changes = std::exchange(outcome.changes, {});
    const QString history =
        isLive ? notice("recorded", sources, outcome.asNotice()) : notice("imported", sources, outcome.asNotice());
    const char* auditWord = isLive ? "recorded" : "imported";
    storeTest(grant, outcome.test, history, outcome.action == ImportAction::Withdrawn ? "withdrawal" : auditWord);
    for (const QString& change : changes) {
        if (!change.isEmpty()) {
            grant.archive().addRemark(outcome.test.id, RemarkKind::Change, m_access.remarkNow(change));
        }
    }
    outcome.changes = changes;
    if (outcome.patient && outcome.action == ImportAction::Stored) {
        updatePatientBody(grant, outcome);
    }
}

void markAsPost(Test& test)
{
    if (!traitsOf(test).hasStages) {
        return;
    }
    for (Trial& trial : test.trials) {
        trial.stage = Stage::Post;
    }
    if (!test.device.post.hasValues()) {
        test.device = {.post = test.device.pre};
    }
}

Test joinTests(std::vector<Test> tests)
{
    Test joined = std::move(tests.front());
    for (Test& test : std::span(tests).subspan(1)) {
        joinClaims(joined.claimed, test.claimed);
        std::move(test.trials.begin(), test.trials.end(), std::back_inserter(joined.trials));
        joined.takenAt = joined.takenAt.isValid() ? joined.takenAt : test.takenAt;
        if (test.takenAt.isValid() && test.takenAt.date != joined.takenAt.date) {
            joined.notes << notice("trials-of-several-days");
        }
        joined.ageYears = joined.ageYears ? joined.ageYears : test.ageYears;
        joined.body = joined.body.filledFrom(test.body);
        for (const Stage stage : bothStages) {
            joined.device[stage] = joined.device[stage].hasValues() ? joined.device[stage] : test.device[stage];
        }
        joined.notes << test.notes;
        joined.simulated = joined.simulated || test.simulated;
    }
    joined.notes.removeDuplicates();
    checkTrials(joined);
    return joined;
}

} // namespace pulmo
