#include "core/clinic/patients/PatientMerge.h"

#include "core/archive/stores/MergeStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/importing/NameMatch.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/clinic/visits/SignedVisits.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

/// The kept patient's details, with what they lack taken from the duplicate.
Patient joinedDetails(Patient kept, const Patient& duplicate)
{
    if (kept.name().isEmpty()) {
        kept.familyName = duplicate.familyName;
        kept.givenName = duplicate.givenName;
    }
    if (!kept.birthDate.isValid()) {
        kept.birthDate = duplicate.birthDate;
    }
    kept.body = kept.body.filledFrom(duplicate.body);
    if (!kept.diagnosis.contains(duplicate.diagnosis)) {
        kept.diagnosis = joinPresent({kept.diagnosis, duplicate.diagnosis}, "; ");
    }
    for (const auto part : {&Contact::phone, &Contact::email, &Contact::address}) {
        if ((kept.contact.*part).isEmpty()) {
            kept.contact.*part = duplicate.contact.*part;
        }
    }
    kept.identifiers << duplicate.identifiers;
    return kept;
}

} // namespace

bool PatientMerge::namesDiffer(const Patient& one, const Patient& other)
{
    return compareNames(one, other) != NameMatch::Same;
}

QString PatientMerge::obstacle(const Patient& duplicate, const Patient& kept)
{
    if (duplicate.id == kept.id) {
        return Text::tr("Choose two different records.");
    }
    if (duplicate.simulated != kept.simulated) {
        return Text::tr("A simulated patient cannot be merged with a real one.");
    }
    if (!contradiction({.birthDate = duplicate.birthDate, .body = duplicate.body}, kept).isEmpty()) {
        return Text::tr(
            "The birth dates or sexes of the two differ. If they are one person, correct the wrong one first.");
    }
    return {};
}

void PatientMerge::fillTests(const Grant& grant, const QStringList& testIds, const Patient& duplicate,
                             const Patient& kept)
{
    if (duplicate.birthDate == kept.birthDate && duplicate.body.sex == kept.body.sex) {
        return;
    }
    for (const QString& id : testIds) {
        Test test = grant.archive().tests().load(id);
        const auto before = std::pair(test.body, test.ageYears);
        attachTo(test, kept);
        if (std::pair(test.body, test.ageYears) != before) {
            storeTest(grant, test, notice("details-from-merge"), "patient");
        }
    }
}

void PatientMerge::merge(const QString& duplicateId, const QString& keptId, const QString& reason, DifferentNames names)
{
    Transaction transaction = m_access.write();
    const Grant grant = m_access.grant(Right::AnswerFor, duplicateId);
    const Patient duplicate = requiredPatient(grant, duplicateId);
    m_access.require(Right::AnswerFor, keptId);
    const Patient kept = requiredPatient(grant, keptId);
    if (const QString why = obstacle(duplicate, kept); !why.isEmpty()) {
        throw Error(why);
    }
    const QString note = auditReason(reason);
    if (names == DifferentNames::Refuse && namesDiffer(duplicate, kept)) {
        throw NamesDiffer(
            Text::tr("The names differ: %1 and %2. Nothing was merged.").arg(duplicate.name(), kept.name()));
    }
    MergeStore store(grant.archive().database());
    MergeRecord record{kept, joinedDetails(kept, duplicate), store.holdingsOf(duplicateId), store.holdingsOf(keptId)};
    const SignedVisits signedVisits(grant, {duplicateId, keptId});
    grant.archive().patients().merge(duplicate, keptId);
    const std::vector<StoredEntry> testsBefore = grant.archive().tests().ofPatient(keptId);
    storePatient(grant, record.keptAfter);
    fillTests(grant, record.ofDuplicate.tests, duplicate, record.keptAfter);
    signedVisits.markChanged(grant);

    for (const StoredEntry& before : testsBefore) {
        const Test after = grant.archive().tests().entry(before.test.id).test;
        if (after.body != before.test.body || after.ageYears != before.test.ageYears) {
            record.filledTests[after.id] = {before.test.body, after.body, before.test.ageYears};
        }
    }
    const Holdings joined = store.holdingsOf(keptId);
    record.joined = {.units = joined.units, .physicians = joined.physicians};
    store.saveRecord(duplicateId, record);
    grant.archive().care().markStale(keptId);
    m_access.record({AuditAction::Merge, keptId, {}, duplicateId, note});
    transaction.commit();
}

std::vector<Patient> PatientMerge::mergedInto(const QString& keptId)
{
    const Grant grant = m_access.grant(Right::AnswerFor, keptId);
    requiredPatient(grant, keptId);
    std::vector<Patient> records = grant.archive().patients().mergedInto(keptId);
    const std::vector<AuditEntry> merges = grant.archive().audit().search(
        {.action = AuditAction::Merge, .patientId = keptId, .limit = std::numeric_limits<int>::max()});
    std::ranges::sort(records, {}, [&](const Patient& record) {
        return std::ranges::find(merges, record.id, &AuditEntry::detail) - merges.begin();
    });
    return records;
}

} // namespace pulmo
