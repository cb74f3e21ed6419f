#include "core/clinic/Clinic.h"

#include "core/archive/Copy.h"
#include "core/clinic/Validation.h"
#include "core/clinic/access/Secrets.h"
#include "core/clinic/tests/BodyCheck.h"
#include "core/clinic/tests/TestHistory.h"
#include "core/records/Error.h"
#include "core/records/StoredText.h"
#include "core/records/Strings.h"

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
            .unassignedReason = restated(test.unassignedReason),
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
                entry.summary = latest.values->summary;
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
    try {
        m_archive.database().requireSound();
        m_archive.audit().state().requireNotMoved();
        return {};
    } catch (const Error& trouble) {
        return trouble.message();
    }
}

QString Clinic::passwordMark()
{
    return hashOfKey(m_archive.accounts().passwordHash(user().id));
}

Settings Clinic::settings()
{
    return Settings::fromMap(m_archive.settings());
}

void Clinic::saveSettings(const Settings& settings, const std::optional<Settings>& before)
{
    m_access.require(Right::ChangeSettings);
    validate(settings);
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
    m_archive.saveSettings(changes);
    m_access.record({.action = AuditAction::Change, .detail = "settings"});
    transaction.commit();
}

std::vector<Patient> Clinic::patients(const QString& words, int limit)
{
    return m_archive.patients().search(words, limit, m_access.scope(Right::SeePatients));
}

int Clinic::patientCount()
{
    return m_archive.patients().count(m_access.scope(Right::SeePatients));
}

std::vector<Patient> Clinic::findPatients(const QString& idOrIdentifier)
{
    std::vector<Patient> found = m_archive.patients().find(idOrIdentifier);
    std::erase_if(found, [&](const Patient& patient) { return !may(Right::SeePatients, patient.id); });
    return found;
}

Patient Clinic::savePatient(Patient patient)
{
    m_access.require(Right::EditPatients, patient.id);
    // A height that a child has outgrown does not stand in the way of other changes.
    const std::optional<Patient> before = m_archive.patients().byId(patient.id);
    if (!before || before->body.heightCm != patient.body.heightCm) {
        validate(patient.body);
        validateHeightForAge(patient.body.heightCm, decimalAge(patient.birthDate, QDate::currentDate()));
    }
    return storePatient(std::move(patient));
}

Patient Clinic::storePatient(Patient patient)
{
    patient.familyName = patient.familyName.simplified();
    patient.givenName = patient.givenName.simplified();
    for (Identifier& identifier : patient.identifiers) {
        identifier = {identifier.issuer.simplified(), identifier.value.simplified()};
    }
    patient.identifiers.removeIf([](const Identifier& identifier) { return identifier.value.isEmpty(); });
    validate(patient);

    Transaction transaction = m_access.write();
    const std::optional<Patient> before = m_archive.patients().byId(patient.id);
    // One that is gone was merged or erased meanwhile, and must not come back.
    if (before ? before->revision != patient.revision : patient.revision > 0) {
        throw Conflict();
    }
    for (const Identifier& identifier : std::as_const(patient.identifiers)) {
        if (patient.identifiers.count(identifier) > 1) {
            throw Error(Text::tr("The ID %1 is listed twice.").arg(identifier.value));
        }
        // Files and people give the number without its issuer, so it must be unique by itself.
        for (const Patient& holder : m_archive.patients().byIdentifier(identifier.value)) {
            const auto sameIssuer = [&](const Identifier& held) {
                return held.value.compare(identifier.value, Qt::CaseInsensitive) == 0 &&
                       (held.issuer == identifier.issuer || held.issuer.isEmpty() || identifier.issuer.isEmpty());
            };
            if (holder.id != patient.id &&
                std::any_of(holder.identifiers.begin(), holder.identifiers.end(), sameIssuer)) {
                throw Error(Text::tr("The ID %1 already belongs to %2.")
                                .arg(identifier.value, may(Right::SeePatients, holder.id)
                                                           ? holder.label()
                                                           : Text::tr("another physician's patient")));
            }
        }
    }
    if (patient.id.isEmpty()) {
        patient.id = newId();
    }
    ++patient.revision;
    m_archive.patients().save(patient);
    m_access.record({AuditAction::Change, patient.id, {}, before ? "patient" : "new-patient"});
    if (before) {
        carryIntoTests(*before, patient);
    }
    if (before && (before->label() != patient.label() || before->number() != patient.number())) {
        // A signed report that bears the old name must be open to signing anew.
        for (const auto& [testId, version] : m_archive.signatures().versions(patient.id)) {
            if (Test test = m_archive.tests().load(testId);
                test.patientId == patient.id &&
                m_archive.signatures().of(testId, patient.id).back().revision == test.revision) {
                store(test, Text::tr("The patient's name or ID was changed."), "patient");
            }
        }
    }
    transaction.commit();
    return patient;
}

void Clinic::carryIntoTests(const Patient& before, const Patient& patient)
{
    if (before.birthDate == patient.birthDate && before.body.sex == patient.body.sex) {
        return;
    }
    const auto describe = [](const Patient& person) {
        return joinPresent(
            {person.birthDate.toString(Qt::ISODate), person.body.sex ? keyText(*person.body.sex) : QString()}, ", ");
    };
    for (const StoredEntry& entry : m_archive.tests().ofPatient(before.id)) {
        Test test = m_archive.tests().load(entry.test.id);
        if (test.body.sex == before.body.sex) {
            test.body.sex = patient.body.sex;
        }
        attach(test, patient);
        store(test,
              Text::tr("The patient's birth date or sex was corrected from (%1) to (%2).")
                  .arg(describe(before), describe(patient)),
              "patient");
    }
}

std::vector<TestEntry> Clinic::timelineOf(const QString& patientId)
{
    std::vector<TestEntry> entries;
    for (StoredEntry& stored : m_archive.tests().ofPatient(patientId)) {
        try {
            if (!stored.summary) {
                const Test test = m_archive.tests().load(stored.test.id);
                stored.summary = review(test).summary();
                Transaction transaction = m_archive.writeInPassing();
                if (m_archive.tests().entry(test.id).test.revision == test.revision) {
                    m_archive.tests().saveSummary(test.id, *stored.summary);
                }
                transaction.commit();
            }
        } catch (const Error&) {
            // A damaged test stays on the list without values. Opening it, or a check, names the damage.
        }
        entries.push_back({std::move(stored.test), stored.summary.value_or(Summary())});
    }
    return entries;
}

std::vector<TestEntry> Clinic::permittedTestsOf(const QString& patientId)
{
    m_access.require(Right::SeePatients, patientId);
    std::vector<TestEntry> entries = timelineOf(patientId);
    if (m_access.isRemote() && !patientId.isEmpty()) {
        takeSignedValues(m_archive.signatures(), entries, patientId);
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
    return may(Right::SeePatients, {}) ? m_archive.tests().unassignedCount() : 0;
}

CaseFile Clinic::open(const QString& testId)
{
    Test stored = m_archive.tests().load(testId.trimmed().toLower());
    m_access.require(Right::SeeResults, stored.patientId);
    m_access.note({AuditAction::View, stored.patientId, stored.id});
    checkBodyOfEarlierMove(m_archive, stored);
    stored.notes = restated(stored.notes);
    stored.unassignedReason = restated(stored.unassignedReason);
    CaseFile file{.review = review(std::move(stored)), .settings = settings()};
    const Test& test = file.review.test;
    file.comments = m_archive.remarks(test.id, RemarkKind::Comment);
    // The history may name other patients.
    if (may(Right::RunTests, test.patientId)) {
        file.changes = m_archive.remarks(test.id, RemarkKind::Change);
        for (Remark& change : file.changes) {
            change.text = restated(change.text);
        }
    }
    if (!test.patientId.isEmpty()) {
        file.patient = m_archive.patients().byId(test.patientId);
        file.signatures = m_archive.signatures().of(test.id, test.patientId);
        file.timeline = timelineOf(test.patientId);
        if (m_access.isRemote()) {
            takeSignedValues(m_archive.signatures(), file.timeline, test.patientId);
        }
        // Earlier tests are read by this one's sets, which may need a group that they were not given.
        for (TestEntry& entry : file.timeline) {
            entry.test.body = entry.test.body.filledFrom({.group = test.body.group});
        }
        if (may(Right::Decide, test.patientId)) {
            file.care = m_archive.care().of(test.patientId);
        }
    }
    return file;
}

CaseFile Clinic::openLatest(const QString& patientId)
{
    const Patient patient = m_archive.patients().byId(patientId).value_or(Patient());
    for (const TestEntry& entry : permittedTestsOf(patientId)) {
        if (isOfCourse(entry.test, patient, false)) {
            return open(entry.test.id);
        }
    }
    throw Error(Text::tr("The patient has no tests."));
}

Test Clinic::outline(const QString& testId)
{
    const Test test = m_archive.tests().entry(testId).test;
    m_access.require(Right::SeePatients, test.patientId);
    return outlineOf(test);
}

void Clinic::release(AuditAction how, const QString& patientId, const QString& testId, const QString& what)
{
    if (!m_access.isPatientAtHome(patientId)) {
        m_access.require(Right::Print, patientId);
    }
    m_access.note({how, patientId, testId, what});
}

void Clinic::noteServer(bool isStarting)
{
    m_access.require(Right::Administer);
    m_access.note({.action = AuditAction::Change, .detail = isStarting ? "server-started" : "server-stopped"});
}

ArchiveCheck Clinic::check(const Progress& progress)
{
    m_access.require(Right::Administer);
    return checkArchive(m_archive, progress);
}

void Clinic::store(Test& test, const QString& change, const QString& auditWord)
{
    Remark line = remarkNow(change);
    line.code = auditWord;
    // Every move passes through here, whoever makes it.
    if (m_archive.tests().exists(test.id)) {
        if (const Test before = m_archive.tests().entry(test.id).test; before.patientId != test.patientId) {
            line.code = movedCode;
            checkBodyAfterMove(m_archive, test, before);
        }
    }
    ++test.revision;
    test.reviewed = false;
    m_archive.tests().save(test, review(test).summary());
    if (!change.isEmpty()) {
        m_archive.addRemark(test.id, RemarkKind::Change, line);
    }
    m_archive.care().markStale(test.patientId);
    m_access.record({AuditAction::Change, test.patientId, test.id, auditWord});
}

void Clinic::attach(Test& test, const Patient& patient)
{
    if (patient.birthDate.isValid()) {
        test.ageYears = decimalAge(patient.birthDate, test.takenAt.date);
        if (!test.ageYears) {
            throw Error(Text::tr("The test of %1 would be older than the patient, born %2.")
                            .arg(test.takenAt.date.toString(Qt::ISODate), patient.birthDate.toString(Qt::ISODate)));
        }
    }
    const QString former = std::exchange(test.claimed.id, {});
    if (!former.isEmpty() && former != patient.id && test.identity.isEmpty()) {
        test.body = {}; // A bare curve's sex and height were the former patient's, not the blower's.
    }
    test.patientId = patient.id;
    test.unassignedReason.clear();
    test.body = test.body.filledFrom(patient.body);
}

} // namespace pulmo
