#include "core/clinic/patients/PatientAdmin.h"

#include "core/archive/stores/DiaryStore.h"
#include "core/archive/stores/MergeStore.h"
#include "core/archive/stores/VisitStore.h"
#include "core/archive/studies/StudyStore.h"
#include "core/archive/studies/UnfinishedRunStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/backup/WorkFolder.h"
#include "core/clinic/exchange/Outbox.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestHistory.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/clinic/visits/CopdQuestion.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

bool namesThem(const Patient& claimed, const Patient& patient)
{
    const bool sameNumber = std::ranges::any_of(patient.identifiers, [&](const Identifier& held) {
        return held.value.compare(claimed.number(), Qt::CaseInsensitive) == 0;
    });
    const bool sameName = !claimed.name().isEmpty() && fold(claimed.name()) == fold(patient.name());
    return claimed.id == patient.id || ((sameNumber || sameName) && contradiction(claimed, patient).isEmpty());
}

void addLabRecords(Dossier& all, Database& database)
{
    StudyStore studies(database);
    for (const Enrolment& enrolment : studies.enrolmentsOf(all.patient.id)) {
        const Study study = studies.byId(enrolment.studyId);
        all.studies << study.name + ": " +
                           joinPresent({enrolment.code, nameById(study.groups, enrolment.groupId)}, ", ");
    }
    UnfinishedRunStore runs(database);
    for (UnfinishedRun& run : runs.all()) {
        if (run.place.patientId == all.patient.id) {
            runs.loadSamples(run);
            all.unfinishedRuns.push_back(std::move(run.test));
        }
    }
}

} // namespace

std::vector<Account> PatientAdmin::activePhysicians()
{
    const Grant grant = m_access.grant(Right::Decide);
    std::vector<Account> accounts = grant.archive().accounts().all();
    std::erase_if(accounts, [](const Account& account) { return !account.holds(AccountRole::Physician); });
    return accounts;
}

std::vector<Account> PatientAdmin::physiciansOf(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::SeePatients, patientId);
    std::vector<Account> accounts = grant.archive().accounts().physiciansOf(patientId);
    std::erase_if(accounts, [](const Account& account) { return !account.holds(AccountRole::Physician); });
    return accounts;
}

void PatientAdmin::setPhysicians(const QString& patientId, const QStringList& accountIds, const QStringList& before)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::AnswerFor, patientId);
    requiredPatient(grant, patientId);
    const std::vector<Account> now = physiciansOf(patientId);
    if (std::ssize(now) != before.size() ||
        !std::ranges::all_of(now, [&](const Account& account) { return before.contains(account.id); })) {
        throw Conflict();
    }
    const std::vector<Account> active = activePhysicians();
    if (!std::ranges::all_of(accountIds,
                             [&](const QString& id) { return std::ranges::count(active, id, &Account::id) > 0; })) {
        throw Error(Text::tr("Only an active physician can be a patient's."));
    }
    grant.archive().accounts().setPhysicians(patientId, accountIds);
    m_access.record({AuditAction::Change, patientId, {}, "physicians"});
    transaction.commit();
}

std::vector<Patient> PatientAdmin::findOthers(const QString& words)
{
    const Grant grant = m_access.grant(Right::Decide);
    std::vector<Patient> others;
    if (fold(words).remove(' ').remove(',').size() >= 3) {
        m_access.note({.action = AuditAction::View, .detail = "search-of-others"});
        for (const Patient& patient : grant.archive().patients().search(words, 30)) {
            if (!m_access.may(Right::Decide, patient.id)) {
                others.push_back({.id = patient.id,
                                  .familyName = patient.familyName,
                                  .givenName = patient.givenName,
                                  .birthDate = patient.birthDate,
                                  .identifiers = patient.identifiers,
                                  .simulated = patient.simulated});
            }
        }
    }
    return others;
}

void PatientAdmin::openWithReason(const QString& patientId, const QString& reason)
{
    const Grant grant = m_access.grant(Right::Decide);
    Transaction transaction = m_access.write();
    if (m_access.isSystem() || !grant.archive().patients().byId(patientId)) {
        throw Error(Text::tr("Choose a patient."));
    }
    m_access.record({AuditAction::OpenWithReason, patientId, {}, {}, auditReason(reason)});
    grant.archive().accounts().admit(patientId, m_access.account().id, QDateTime::currentDateTime().addSecs(12 * 3600));
    transaction.commit();
}

Dossier PatientAdmin::dossier(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::AnswerFor, patientId);
    Dossier all{requiredPatient(grant, patientId), grant.archive().patients().mergedInto(patientId),
                physiciansOf(patientId), grant.archive().accounts().all()};
    m_access.note({AuditAction::Export, patientId, {}, "all-data"});
    std::erase_if(all.accounts, [&](const Account& account) { return account.patientId != patientId; });
    for (const HomeDevice& device : grant.archive().devices().all()) {
        if (device.removedAt.contains(patientId) || std::ranges::count(device.patients, patientId, &Patient::id) > 0) {
            all.units << device.serial;
        }
    }
    for (const Patient& merged : all.mergedRecords) {
        if (std::optional<MergeRecord> record = MergeStore(grant.archive().database()).recordOf(merged.id)) {
            all.merges.push_back(std::move(*record));
        }
    }
    all.care = grant.archive().care().of(patientId);
    all.visits = VisitStore(grant.archive().database()).allVersionsOf(patientId);
    addLabRecords(all, grant.archive().database());
    all.diary = DiaryStore(grant.archive().database()).allEntriesOf(patientId);
    all.mail = grant.archive().care().mailOf(patientId);
    for (const StoredEntry& entry : grant.archive().tests().ofPatient(patientId)) {
        all.testIds << entry.test.id;
    }
    all.signedReports = grant.archive().signatures().versions(patientId);
    // One whose test proved to be another's holds that person's results.
    std::erase_if(all.signedReports, [&](const auto& report) { return !all.testIds.contains(report.first); });
    all.accesses = grant.archive().audit().search({.patientId = patientId, .limit = std::numeric_limits<int>::max()});
    return all;
}

CaseFile PatientAdmin::dossierTest(const QString& testId)
{
    auto [grant, test] = m_access.loadTest(Right::AnswerFor, testId);
    CaseFile file{.review = review(std::move(test)),
                  .comments = grant.archive().remarks(testId, RemarkKind::Comment),
                  .changes = grant.archive().remarks(testId, RemarkKind::Change),
                  .settings = m_clinic.settings()};
    const Test& own = file.review.test;
    file.patient = requiredPatient(grant, own.patientId);
    file.signatures = grant.archive().signatures().of(testId, own.patientId);
    // A home test has no visit, and its interpretation does not draw on earlier tests.
    if (!own.atHome) {
        file.visit = VisitStore(grant.archive().database()).on(own.patientId, own.takenAt.date);
        file.timeline = timelineOf(grant, own.patientId);
    }
    file.placeReview();
    file.review.concernsCopd = concernsCopd(file);
    file.changes.erase(file.changes.begin(), file.changes.begin() + linesOfFormerOwners(file.changes));
    for (Remark& change : file.changes) {
        change.text = inWords(change.text);
    }
    return file;
}

void PatientAdmin::removeMentions(const Grant& grant, const Patient& name, const QString& patientId)
{
    TestStore tests = grant.archive().tests();
    QStringList ids;
    for (const AuditEntry& entry : grant.archive().audit().search(
             {.action = AuditAction::Change, .patientId = name.id, .limit = std::numeric_limits<int>::max()})) {
        if (entry.detail == "test-taken-away" && tests.exists(entry.testId)) {
            // They may have had another name then, so those lines go whole.
            const std::vector<Remark> history = grant.archive().remarks(entry.testId, RemarkKind::Change);
            for (const Remark& line :
                 std::span(history).first(static_cast<std::size_t>(linesOfFormerOwners(history)))) {
                tests.redact(entry.testId, line.text, notice("removed-with-patient"));
            }
            ids << entry.testId;
        }
    }
    for (const QString& word : {name.label(), name.familyName, name.number(), name.birthDate.toString(Qt::ISODate)}) {
        ids << (word.isEmpty() ? QStringList() : tests.idsMentioning(word));
    }
    ids.removeDuplicates();
    for (const QString& id : std::as_const(ids)) {
        const Test test = tests.entry(id).test;
        const std::optional<Patient> owner = grant.archive().patients().byId(test.patientId);
        // A namesake's own history stays.
        if (test.patientId != patientId &&
            (owner ? owner->label() != name.label() : test.claimed.label() != name.label())) {
            redactPerson(grant.archive(), id, name);
            if (namesThem(test.claimed, name)) {
                tests.forgetClaim(id);
            }
        }
    }
}

QStringList PatientAdmin::signedAmong(const std::vector<TestEntry>& tests)
{
    QStringList ids;
    const QString patientId = tests.empty() ? QString() : tests.front().test.patientId;
    if (patientId.isEmpty()) {
        return ids;
    }
    const std::optional<Grant> granted = m_access.tryGrant(Right::Decide, patientId);
    if (!granted) {
        return ids;
    }
    const Grant& grant = *granted;
    for (const auto& [testId, version] : grant.archive().signatures().versions(patientId)) {
        const int revision = grant.archive().signatures().of(testId, patientId).back().revision;
        if (std::ranges::any_of(tests, [&, &id = testId](const TestEntry& entry) {
                return entry.test.id == id && entry.test.revision == revision;
            })) {
            ids << testId;
        }
    }
    return ids;
}

std::vector<Patient> PatientAdmin::recordsOf(const Grant& grant, const QString& patientId)
{
    std::vector<Patient> records = grant.archive().patients().mergedInto(patientId);
    records.push_back(requiredPatient(grant, patientId));
    return records;
}

PatientCopies PatientAdmin::copiesOf(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::AnswerFor, patientId);
    return findCopies(grant.archive(), recordsOf(grant, patientId));
}

void PatientAdmin::eraseRecords(const Grant& grant, const QString& patientId)
{
    for (const Patient& record : recordsOf(grant, patientId)) {
        removeMentions(grant, record, patientId);
        eraseOrderClaims(grant, record);
        m_access.record({AuditAction::Erase, record.id});
    }
    grant.archive().patients().erase(patientId);
}

int PatientAdmin::eraseWithTests(const Grant& grant, const QString& patientId)
{
    int erased = 0;
    Transaction transaction = m_access.write();
    // Again, now that nobody can hand the patient over.
    m_access.require(Right::AnswerFor, patientId);
    const std::vector<Patient> records = recordsOf(grant, patientId);
    requireNothingMisfiled(grant.archive(), patientId);
    const auto recordTest = [&](const QString& testId) {
        m_access.record({AuditAction::Erase, patientId, testId});
        ++erased;
    };
    for (const StoredEntry& entry : grant.archive().tests().ofPatient(patientId)) {
        recordTest(entry.test.id);
    }
    for (const StoredEntry& entry : grant.archive().tests().ofPatient({})) {
        if (std::ranges::any_of(records,
                                [&](const Patient& record) { return namesThem(entry.test.claimed, record); })) {
            if (!entry.test.withdrawn) {
                throw Error(Text::tr("A test of %1 in the Unassigned tray may be this patient's. Assign it, or "
                                     "withdraw it to have it erased too. Nothing was erased.")
                                .arg(entry.test.takenAt.date.toString(Qt::ISODate)));
            }
            grant.archive().tests().erase(entry.test.id);
            recordTest(entry.test.id);
        }
    }
    eraseRecords(grant, patientId);
    transaction.commit();
    return erased;
}

int PatientAdmin::erase(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::AnswerFor, patientId);
    const int erased = eraseWithTests(grant, patientId);
    WorkFolder::sweep(WorkFolder::placeFor(grant.archive().database().address()));
    if (!grant.archive().dropOldPages()) {
        throw TracesRemain(
            Text::tr("The patient is erased, but a backup or another program is reading the archive. Traces "
                     "stay in its file until every program has closed it."));
    }
    return erased;
}

} // namespace pulmo
