#include "core/archive/stores/MergeStore.h"
#include "core/clinic/Validation.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/patients/EarlierMerge.h"
#include "core/clinic/patients/PatientMerge.h"
#include "core/clinic/patients/PatientSteps.h"
#include "core/clinic/tests/TestHistory.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/clinic/visits/SignedVisits.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

const QString mergeUndoneCode = "merge-undone";

QSet<QString> idSetOf(const QStringList& ids)
{
    return {ids.begin(), ids.end()};
}

/// What the merge changed goes back, unless someone has changed it again.
Patient withoutDuplicate(Patient kept, const Patient& duplicate, const MergeRecord& record)
{
    const auto revert = [](auto& now, const auto& before, const auto& after) {
        if (now == after) {
            now = before;
        }
    };
    const Patient& before = record.keptBefore;
    const Patient& after = record.keptAfter;
    revert(kept.familyName, before.familyName, after.familyName);
    revert(kept.givenName, before.givenName, after.givenName);
    revert(kept.birthDate, before.birthDate, after.birthDate);
    revert(kept.diagnosis, before.diagnosis, after.diagnosis);
    revert(kept.contact.phone, before.contact.phone, after.contact.phone);
    revert(kept.contact.email, before.contact.email, after.contact.email);
    revert(kept.contact.address, before.contact.address, after.contact.address);
    revert(kept.body.sex, before.body.sex, after.body.sex);
    revert(kept.body.heightCm, before.body.heightCm, after.body.heightCm);
    revert(kept.body.weightKg, before.body.weightKg, after.body.weightKg);
    revert(kept.body.group, before.body.group, after.body.group);
    kept.identifiers.removeIf([&](const Identifier& identifier) { return duplicate.identifiers.contains(identifier); });
    return kept;
}

/// A record follows the latest test that brings a height and weight of its own, so those leave with that test.
void dropMeasurements(Demographics& body, const Demographics& before, const std::vector<Demographics>& leaving,
                      const std::vector<Demographics>& staying)
{
    for (const auto measure : {&Demographics::heightCm, &Demographics::weightKg}) {
        const auto isIn = [&](const std::vector<Demographics>& bodies) {
            return std::ranges::any_of(bodies, [&](const Demographics& one) { return one.*measure == body.*measure; });
        };
        if (body.*measure && isIn(leaving) && !isIn(staying)) {
            body.*measure = before.*measure;
        }
    }
}

bool holdsNumberOf(const Patient& patient, const Patient& claimed)
{
    return std::ranges::any_of(patient.identifiers, [&](const Identifier& held) {
        return held.value.compare(claimed.number(), Qt::CaseInsensitive) == 0;
    });
}

/// By the ID and the name that the instrument was given, which owe nothing to the merge.
bool sourceSinglesOut(const Test& test, const Patient& one, const Patient& other)
{
    const Patient& claimed = test.claimed;
    const bool namesThem = !claimed.name().isEmpty() && !PatientMerge::namesDiffer(claimed, one);
    return namesThem && holdsNumberOf(one, claimed) && !holdsNumberOf(other, claimed) &&
           contradiction(claimed, one).isEmpty();
}

/// By a unit that only one of them had before the merge, and that has not been given out anew.
bool unitSinglesOut(const Test& test, const Holdings& one, const Holdings& other, const Holdings& now)
{
    const QString& serial = test.deviceSerial;
    const QJsonObject link = one.units[serial].toObject();
    return !link.isEmpty() && !other.units.contains(serial) &&
           now.units[serial].toObject().value("assigned_at") == link["assigned_at"];
}

int countOfNew(const QStringList& now, const QStringList& one, const QStringList& other)
{
    return static_cast<int>((idSetOf(now) - idSetOf(one) - idSetOf(other)).size());
}

} // namespace

void PatientMerge::sortLaterTests(const Grant& grant, MergeUndo& plan, const MergeRecord& record)
{
    const Holdings& duplicates = record.ofDuplicate;
    const Holdings& kepts = record.ofKept;
    const Holdings now = MergeStore(grant.archive().database()).holdingsOf(plan.kept.id);
    const QSet<QString> duplicatesTests = idSetOf(duplicates.tests);
    const QSet<QString> keptsTests = idSetOf(kepts.tests);
    std::vector<Demographics> leaving;
    std::vector<Demographics> staying;
    for (const StoredEntry& entry : grant.archive().tests().ofPatient(plan.kept.id)) {
        const Test& test = entry.test;
        // A unit's test names whoever held the unit when it was stored, which was the merged record.
        const bool isFromUnit = now.units.contains(test.deviceSerial);
        const bool hasOwnBody = !test.identity.isEmpty() && !test.atHome;
        const auto singlesOut = [&](const Patient& one, const Holdings& ones, const Patient& other,
                                    const Holdings& others) {
            return isFromUnit ? unitSinglesOut(test, ones, others, now) : sourceSinglesOut(test, one, other);
        };
        if (duplicatesTests.contains(test.id)) {
            plan.returned << test.id;
        } else if (keptsTests.contains(test.id)) {
            ++plan.keptsOwn;
        } else if (singlesOut(plan.kept, kepts, plan.duplicate, duplicates)) {
            plan.laterOfKept << test.id;
            staying.push_back(hasOwnBody ? test.body : Demographics());
        } else {
            const bool isDuplicates = singlesOut(plan.duplicate, duplicates, plan.kept, kepts);
            (isDuplicates ? plan.laterOfDuplicate : plan.laterToTray) << test.id;
            leaving.push_back(hasOwnBody ? test.body : Demographics());
        }
    }
    dropMeasurements(plan.kept.body, record.keptBefore.body, leaving, staying);
    plan.laterEntries = countOfNew(now.notes, duplicates.notes, kepts.notes) +
                        countOfNew(now.visits, duplicates.visits, kepts.visits) +
                        countOfNew(now.accounts, duplicates.accounts, kepts.accounts) +
                        countOfNew(now.units.keys(), duplicates.units.keys(), kepts.units.keys());
}

Grant PatientMerge::grantToUndo(const QString& duplicateId)
{
    const QString keptId = m_access.exempt(Exemption::FindOwner).archive().patients().currentId(duplicateId);
    return m_access.grant(Right::AnswerFor, keptId);
}

std::pair<MergeUndo, MergeRecord> PatientMerge::planUndo(const Grant& grant, const QString& duplicateId)
{
    const Patient kept = requiredPatient(grant, grant.archive().patients().currentId(duplicateId));
    if (kept.id == duplicateId) {
        throw Error(Text::tr("%1 has not been merged into another patient.").arg(kept.label()));
    }
    const Patient last = mergedInto(kept.id).front();
    if (last.id != duplicateId) {
        throw Error(Text::tr("Merges are undone from the last to the first. Undo that of %1 (%2) first.")
                        .arg(last.label(), last.number().isEmpty() ? last.id : last.number()));
    }
    const std::vector<AuditEntry> merges = grant.archive().audit().search(
        {.action = AuditAction::Merge, .patientId = kept.id, .limit = std::numeric_limits<int>::max()});
    const auto merge = std::ranges::find(merges, duplicateId, &AuditEntry::detail);
    if (merge == merges.end()) {
        throw Error(Text::tr("The audit trail has no entry for that merge, so it cannot be undone."));
    }
    const std::optional<MergeRecord> stored = MergeStore(grant.archive().database()).recordOf(duplicateId);
    const MergeRecord record = stored ? *stored : recordFromAuditTrail(grant.archive(), *merge, last, kept);
    MergeUndo plan{.duplicate = last,
                   .kept = withoutDuplicate(kept, last, record),
                   .mergedOn = merge->at.toLocalTime().date(),
                   .isFromAuditTrail = !stored};
    sortLaterTests(grant, plan, record);
    return {plan, record};
}

MergeUndo PatientMerge::previewUndo(const QString& duplicateId)
{
    return planUndo(grantToUndo(duplicateId), duplicateId).first;
}

void PatientMerge::restoreTest(const Grant& grant, const QString& testId, const Patient& owner,
                               const MergeRecord& record, bool needsNewSignature)
{
    const Test now = grant.archive().tests().entry(testId).test;
    Demographics body = now.body;
    std::optional<double> ageYears = now.ageYears;
    if (const auto filled = record.filledTests.constFind(testId); filled != record.filledTests.constEnd()) {
        ageYears = filled->ageBefore;
        if (body == filled->after) {
            body = filled->before;
        }
    }
    if (owner.birthDate.isValid()) {
        ageYears = decimalAge(owner.birthDate, now.takenAt.date);
    }
    if (body != now.body || ageYears != now.ageYears || needsNewSignature) {
        Test test = grant.archive().tests().load(testId);
        test.body = body;
        test.ageYears = ageYears;
        storeTest(grant, test, notice("details-before-merge"), "patient");
    }
}

void PatientMerge::returnTest(const Grant& grant, const QString& testId, const MergeUndo& plan,
                              const MergeRecord& record)
{
    const QString keptName = record.keptAfter.label();
    const bool namesKept = keptName != plan.duplicate.label() &&
                           std::ranges::any_of(grant.archive().remarks(testId, RemarkKind::Change),
                                               [&](const Remark& line) { return mentions(line.text, keptName); });
    Remark line = m_access.remarkNow(notice("merge-undone"));
    line.code = namesKept ? movedCode : mergeUndoneCode;
    grant.archive().addRemark(testId, RemarkKind::Change, line);
    m_access.record({AuditAction::Change, plan.duplicate.id, testId, mergeUndoneCode});
    // A report that was signed meanwhile bears the kept patient's name.
    const bool wasSignedForKept = !grant.archive().signatures().of(testId, plan.kept.id).empty();
    restoreTest(grant, testId, plan.duplicate, record, wasSignedForKept);
}

void PatientMerge::moveLaterTest(const Grant& grant, const QString& testId, const MergeUndo& plan,
                                 const std::optional<Patient>& owner)
{
    Test test = grant.archive().tests().load(testId);
    if (owner && test.atHome) {
        // Both were copied from the merged record.
        test.body = {};
        test.claimed = {.familyName = owner->familyName,
                        .givenName = owner->givenName,
                        .birthDate = owner->birthDate,
                        .identifiers = owner->identifiers};
    }
    test.claimed.id = plan.kept.id;
    if (owner) {
        attachTo(test, *owner);
    } else {
        test.patientId.clear();
        test.unassignedReason = notice("came-while-merged", plan.kept.label(), plan.duplicate.label());
    }
    storeTest(grant, test, notice("left-after-merge"), "assigned");
    m_access.record({AuditAction::Change, plan.kept.id, testId, "test-taken-away"});
}

MergeUndo PatientMerge::undo(const QString& duplicateId, const QString& reason)
{
    Transaction transaction = m_access.write();
    const Grant grant = grantToUndo(duplicateId);
    const std::pair<MergeUndo, MergeRecord> planned = planUndo(grant, duplicateId);
    MergeUndo plan = planned.first;
    const MergeRecord& record = planned.second;
    const QString note = auditReason(reason);
    const Patient merged = requiredPatient(grant, plan.kept.id);
    const SignedVisits signedVisits(grant, {plan.kept.id});

    // Not through storePatient, which would carry a lost sex or birth date into tests that have their own.
    validate(plan.kept);
    ++plan.kept.revision;
    grant.archive().patients().save(plan.kept);
    plan.duplicate = storePatient(grant, plan.duplicate);
    MergeStore(grant.archive().database()).giveBack(duplicateId, plan.kept.id, record);
    partOrders(grant, plan.kept, plan.duplicate, record.ofKept.orders);

    for (const QString& id : std::as_const(plan.returned)) {
        returnTest(grant, id, plan, record);
    }
    for (const QString& id : std::as_const(plan.laterOfDuplicate)) {
        moveLaterTest(grant, id, plan, plan.duplicate);
    }
    for (const QString& id : std::as_const(plan.laterToTray)) {
        moveLaterTest(grant, id, plan, std::nullopt);
    }
    const bool isRenamed = merged.label() != plan.kept.label() || merged.number() != plan.kept.number();
    for (const StoredEntry& entry : grant.archive().tests().ofPatient(plan.kept.id)) {
        const bool isSignedUnderOtherName =
            isRenamed && !grant.archive().signatures().of(entry.test.id, plan.kept.id).empty();
        restoreTest(grant, entry.test.id, plan.kept, record, isSignedUnderOtherName);
    }
    signedVisits.markChanged(grant);
    m_access.record({AuditAction::Change, plan.kept.id, {}, mergeUndoneCode});
    m_access.record({AuditAction::Change, duplicateId, {}, mergeUndoneCode, note});
    transaction.commit();
    return plan;
}

} // namespace pulmo
