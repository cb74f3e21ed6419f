#include "core/clinic/Clinic.h"

#include "core/archive/Copy.h"
#include "core/archive/stores/DiaryStore.h"
#include "core/archive/stores/VisitStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/access/Secrets.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/reporting/ReportCase.h"
#include "core/clinic/tests/BodyCheck.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/clinic/visits/CopdQuestion.h"
#include "core/records/Error.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

Test outlineOf(const Test& test)
{
    return {.id = test.id,
            .patientId = test.patientId,
            .kind = test.kind,
            .takenAt = test.takenAt,
            .deviceModel = test.deviceModel,
            .deviceSerial = test.deviceSerial,
            .claimed = test.claimed,
            .unassignedReason = test.unassignedReason,
            .simulated = test.simulated,
            .withdrawn = test.withdrawn,
            .atHome = test.atHome,
            .revision = test.revision};
}

/// For the portal, where a signed test shows the values that were signed.
void takeSignedValues(SignatureStore signatures, std::vector<TestEntry>& entries, const QString& patientId)
{
    for (const auto& [testId, version] : signatures.versions(patientId)) {
        const Signature latest = signatures.of(testId, patientId).back();
        for (TestEntry& entry : entries) {
            if (entry.test.id == testId && entry.test.revision == latest.revision && latest.values) {
                const Summary today = std::exchange(entry.summary, latest.values->summary);
                // A signature of format 8 does not say how its test was corrected to BTPS, which trends must know.
                entry.summary.roomFactorAt = today.roomFactorAt;
            }
        }
    }
}

} // namespace

QString Clinic::defaultArchivePath()
{
    return dataFolder() + "/archive.sqlite";
}

QString Clinic::demoArchivePath()
{
    return dataFolder() + "/demo.sqlite";
}

QString Clinic::archiveTrouble()
{
    const Grant grant = m_access.exempt(Exemption::ArchiveState);
    try {
        grant.archive().database().requireSound();
        grant.archive().audit().state().requireNotMoved();
        return {};
    } catch (const Error& trouble) {
        return trouble.message();
    }
}

QString Clinic::passwordMark()
{
    const Grant grant = m_access.exempt(Exemption::OwnAccount);
    return hashOfKey(grant.archive().accounts().passwordHash(user().id));
}

Settings Clinic::settings()
{
    const Grant grant = m_access.exempt(Exemption::ReadSettings);
    return Settings::fromMap(grant.archive().settings());
}

void Clinic::saveSettings(const Settings& settings, const std::optional<Settings>& before)
{
    const Grant grant = m_access.grant(Right::ChangeSettings);
    validate(settings);
    validateReportSettings(settings);
    Transaction transaction = m_access.write();
    const QMap<QString, QString> stored = this->settings().toMap();
    const QMap<QString, QString> read = before ? before->toMap() : stored;
    QMap<QString, QString> changes = settings.toMap();
    for (auto setting = read.begin(); setting != read.end(); ++setting) {
        if (changes[setting.key()] == setting.value()) {
            changes.remove(setting.key());
        } else if (stored[setting.key()] != setting.value()) {
            throw Conflict();
        }
    }
    grant.archive().saveSettings(changes);
    m_access.record({.action = AuditAction::Change, .detail = "settings"});
    transaction.commit();
}

std::vector<Patient> Clinic::patients(const QString& words, int limit)
{
    const auto [grant, scope] = m_access.grantList(Right::SeePatients);
    return grant.archive().patients().search(words, limit, scope);
}

int Clinic::patientCount()
{
    const auto [grant, scope] = m_access.grantList(Right::SeePatients);
    return grant.archive().patients().count(scope);
}

std::vector<Patient> Clinic::findPatients(const QString& idOrIdentifier)
{
    std::vector<Patient> found = m_access.exempt(Exemption::FindOwner).archive().patients().find(idOrIdentifier);
    std::erase_if(found, [&](const Patient& patient) { return !may(Right::SeePatients, patient.id); });
    return found;
}

Patient Clinic::savePatient(Patient patient)
{
    const Grant grant = m_access.grant(Right::EditPatients, patient.id);
    // A height that a child has outgrown does not stand in the way of other changes.
    const std::optional<Patient> before = grant.archive().patients().byId(patient.id);
    if (!before || before->body.heightCm != patient.body.heightCm) {
        validate(patient.body);
        validateHeightForAge(patient.body.heightCm, decimalAge(patient.birthDate, QDate::currentDate()));
    }
    return storePatient(grant, std::move(patient));
}

std::vector<TestEntry> Clinic::permittedTestsOf(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::SeePatients, patientId);
    std::vector<TestEntry> entries = timelineOf(grant, patientId);
    if (m_access.isRemote() && !patientId.isEmpty()) {
        takeSignedValues(grant.archive().signatures(), entries, patientId);
    }
    if (!may(Right::SeeResults, patientId)) {
        for (TestEntry& entry : entries) {
            entry = {outlineOf(entry.test), {}, true};
        }
    }
    return entries;
}

std::vector<TestEntry> Clinic::testsOf(const QString& patientId)
{
    std::vector<TestEntry> entries = permittedTestsOf(patientId);
    if (!patientId.isEmpty() || !entries.empty()) {
        m_access.note({AuditAction::View, patientId, {}, patientId.isEmpty() ? "tray" : "timeline"});
    }
    return entries;
}

void Clinic::listTests(const std::vector<Patient>& patients,
                       const std::function<void(const Patient&, const TestEntry&)>& take)
{
    m_access.note({AuditAction::View, patients.size() == 1 ? patients.front().id : QString(), {}, "list"});
    for (const Patient& patient : patients) {
        for (const TestEntry& entry : permittedTestsOf(patient.id)) {
            take(patient, entry);
        }
    }
}

int Clinic::unassignedCount()
{
    const std::optional<Grant> grant = m_access.tryGrant(Right::SeePatients, {});
    return grant ? grant->archive().tests().unassignedCount() : 0;
}

CaseFile Clinic::open(const QString& testId)
{
    auto [grant, stored] = m_access.loadTest(Right::SeeResults, testId.trimmed().toLower());
    m_access.note({AuditAction::View, stored.patientId, stored.id});
    checkBodyOfEarlierMove(grant.archive(), stored);

    CaseFile file{.review = review(std::move(stored)), .settings = settings()};
    const Test& test = file.review.test;
    file.comments = grant.archive().remarks(test.id, RemarkKind::Comment);
    // The history may name other patients.
    if (may(Right::RunTests, test.patientId)) {
        file.changes = grant.archive().remarks(test.id, RemarkKind::Change);
        for (Remark& change : file.changes) {
            change.text = inWords(change.text);
        }
    }
    if (!test.patientId.isEmpty()) {
        file.patient = grant.archive().patients().byId(test.patientId);
        file.signatures = grant.archive().signatures().of(test.id, test.patientId);
        if (!test.atHome) {
            file.visit = VisitStore(grant.archive().database()).on(test.patientId, test.takenAt.date);
            file.orders = ordersAnswered(grant.archive(), test, test.patientId);
        }
        file.timeline = timelineOf(grant, test.patientId);
        if (m_access.isRemote()) {
            takeSignedValues(grant.archive().signatures(), file.timeline, test.patientId);
        }
        // Earlier tests are read by this one's sets, which may need a group that they were not given.
        for (TestEntry& entry : file.timeline) {
            entry.test.body = entry.test.body.filledFrom({.group = test.body.group});
        }
        if (may(Right::Decide, test.patientId)) {
            file.care = grant.archive().care().of(test.patientId);
        }
        if (file.care || m_access.tryGrantAtHome(test.patientId)) {
            file.diary = DiaryStore(grant.archive().database()).of(test.patientId);
        }
    }
    file.placeReview();
    file.review.concernsCopd = concernsCopd(file);
    loadEarlierCurves(grant, file);
    return file;
}

CaseFile Clinic::openLatest(const QString& patientId)
{
    const Grant grant = m_access.grant(Right::SeePatients, patientId);
    const Patient patient = grant.archive().patients().byId(patientId).value_or(Patient());
    for (const TestEntry& entry : permittedTestsOf(patientId)) {
        if (isOfCourse(entry.test, patient, false)) {
            return open(entry.test.id);
        }
    }
    throw Error(Text::tr("The patient has no tests."));
}

Test Clinic::outline(const QString& testId)
{
    return outlineOf(m_access.testEntry(Right::SeePatients, testId).test);
}

void Clinic::release(AuditAction how, const QString& patientId, const QString& testId, const QString& what)
{
    const Grant grant = m_access.grantOrAtHome(Right::Print, patientId);
    grant.access().note({how, patientId, testId, what});
}

void Clinic::noteServer(bool isStarting)
{
    m_access.require(Right::Administer);
    m_access.note({.action = AuditAction::Change, .detail = isStarting ? "server-started" : "server-stopped"});
}

ArchiveCheck Clinic::check(const Progress& progress)
{
    const Grant grant = m_access.grant(Right::Administer);
    return checkArchive(grant.archive(), progress);
}

} // namespace pulmo
