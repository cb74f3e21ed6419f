#include "core/clinic/Clinic.h"

#include "core/clinic/Validation.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"

#include <QStandardPaths>

namespace pulmo {
namespace {

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/pulmodesk";
}

Remark remarkNow(const QString& text)
{
    return {Timestamp::now(), Clinic::author(), text};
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

QString Clinic::author()
{
    return qEnvironmentVariable("USER", qEnvironmentVariable("LOGNAME"));
}

Settings Clinic::settings()
{
    return Settings::fromMap(m_archive.settings());
}

void Clinic::saveSettings(const Settings& settings)
{
    validate(settings.reading);
    m_archive.saveSettings(settings.toMap());
}

std::vector<Patient> Clinic::patients(const QString& words, int limit)
{
    return m_archive.patients().search(words, limit);
}

int Clinic::patientCount()
{
    return m_archive.patients().count();
}

std::vector<Patient> Clinic::findPatients(const QString& idOrIdentifier)
{
    if (std::optional<Patient> patient = m_archive.patients().byId(idOrIdentifier.trimmed().toLower())) {
        return {std::move(*patient)};
    }
    return m_archive.patients().byIdentifier(idOrIdentifier);
}

Patient Clinic::savePatient(Patient patient)
{
    patient.familyName = patient.familyName.simplified();
    patient.givenName = patient.givenName.simplified();
    for (Identifier& identifier : patient.identifiers) {
        identifier = {identifier.issuer.simplified(), identifier.value.simplified()};
    }
    patient.identifiers.removeIf([](const Identifier& identifier) { return identifier.value.isEmpty(); });
    validate(patient);

    Transaction transaction = m_archive.write();
    const std::optional<Patient> before = m_archive.patients().byId(patient.id);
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
                throw Error(Text::tr("The ID %1 already belongs to %2.").arg(identifier.value, holder.label()));
            }
        }
    }
    if (patient.id.isEmpty()) {
        patient.id = newId();
    }
    m_archive.patients().save(patient);

    if (before && (before->birthDate != patient.birthDate || before->body.sex != patient.body.sex)) {
        for (const StoredEntry& entry : m_archive.tests().ofPatient(patient.id)) {
            Test test = m_archive.tests().load(entry.test.id);
            if (test.body.sex == before->body.sex) {
                test.body.sex = patient.body.sex;
            }
            attach(test, patient);
            const auto describe = [](const Patient& person) {
                return joinPresent(
                    {person.birthDate.toString(Qt::ISODate), person.body.sex ? keyText(*person.body.sex) : QString()},
                    ", ");
            };
            store(test, Text::tr("The patient's birth date or sex was corrected from (%1) to (%2).")
                            .arg(describe(*before), describe(patient)));
        }
    }
    transaction.commit();
    return patient;
}

std::vector<TestEntry> Clinic::testsOf(const QString& patientId)
{
    std::vector<TestEntry> entries;
    for (StoredEntry& stored : m_archive.tests().ofPatient(patientId)) {
        try {
            if (!stored.summary) {
                Transaction transaction = m_archive.write();
                stored.summary = review(m_archive.tests().load(stored.test.id)).summary();
                m_archive.tests().saveSummary(stored.test.id, *stored.summary);
                transaction.commit();
            }
        } catch (const Error&) {
            // A damaged test stays on the list without values. Opening it, or a check, names the damage.
        }
        entries.push_back({std::move(stored.test), stored.summary.value_or(Summary())});
    }
    return entries;
}

int Clinic::unassignedCount()
{
    return m_archive.tests().unassignedCount();
}

CaseFile Clinic::open(const QString& testId)
{
    CaseFile file{.review = review(m_archive.tests().load(testId.trimmed().toLower())), .settings = settings()};
    const Test& test = file.review.test;
    file.comments = m_archive.remarks(test.id, RemarkKind::Comment);
    file.changes = m_archive.remarks(test.id, RemarkKind::Change);
    if (!test.patientId.isEmpty()) {
        file.patient = m_archive.patients().byId(test.patientId);
        file.timeline = testsOf(test.patientId);
        // Earlier tests are read by this one's sets, which may need a group that they were not given.
        for (TestEntry& entry : file.timeline) {
            entry.test.body = entry.test.body.filledFrom({.group = test.body.group});
        }
    }
    return file;
}

void Clinic::addComment(const QString& testId, const QString& text)
{
    if (text.trimmed().isEmpty()) {
        throw Error(Text::tr("The comment is empty."));
    }
    m_archive.addRemark(testId, RemarkKind::Comment, remarkNow(text.trimmed()));
}

ArchiveCheck Clinic::check(const Progress& progress)
{
    const Transaction snapshot = m_archive.snapshot();
    ArchiveCheck result;
    try {
        result.problems = m_archive.structuralProblems();
    } catch (const Error& error) {
        result.problems << error.message();
    }
    result.patients = m_archive.patients().count();
    const QStringList ids = m_archive.tests().allIds();
    for (const QString& id : ids) {
        if (progress && !progress(result.tests, static_cast<int>(ids.size()))) {
            result.problems << Text::tr("The check was stopped before its end.");
            break;
        }
        ++result.tests;
        try {
            result.trials += static_cast<int>(m_archive.tests().load(id).trials.size());
        } catch (const Error& error) {
            result.problems << error.message();
        }
    }
    return result;
}

void Clinic::store(const Test& test, const QString& change)
{
    m_archive.tests().save(test, review(test).summary());
    m_archive.addRemark(test.id, RemarkKind::Change, remarkNow(change));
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
