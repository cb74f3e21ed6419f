#include "core/clinic/tests/TestSteps.h"

#include "core/archive/stores/VisitStore.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/clinic/tests/BodyCheck.h"
#include "core/clinic/tests/TestHistory.h"
#include "core/clinic/visits/VisitFile.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

/// The details of a visit belong to a patient and a day, so a test that leaves either gets other details.
QString noticeOfOtherVisit(const Grant& grant, const Test& before, const Test& now)
{
    if (before.patientId == now.patientId && before.takenAt.date == now.takenAt.date) {
        return {};
    }
    const auto hasVisit = [&](const Test& test) {
        return !test.atHome && !test.patientId.isEmpty() &&
               VisitStore(grant.archive().database()).on(test.patientId, test.takenAt.date);
    };
    return joinPresent({hasVisit(before) ? notice("visit-left") : QString(),
                        hasVisit(now) ? notice("visit-joined", now.takenAt.date.toString(Qt::ISODate)) : QString()},
                       " ");
}

void giveClinicUnits(const Grant& grant, std::vector<TestEntry>& entries)
{
    // The settings are read only where they matter, since most timelines have no such test.
    std::optional<UnitSystem> units;
    for (TestEntry& entry : entries) {
        const Parameter* headline = kindOf(entry.test).headline(entry.test);
        if (headline == nullptr || !headline->system) {
            continue;
        }
        if (!units) {
            units = Settings::fromMap(grant.archive().settings()).units;
        }
        entry.test.units = *units;
    }
}

} // namespace

std::vector<TestEntry> timelineOf(const Grant& grant, const QString& patientId)
{
    std::vector<TestEntry> entries;
    for (StoredEntry& stored : grant.archive().tests().ofPatient(patientId)) {
        try {
            if (!stored.summary) {
                const Test test = grant.archive().tests().load(stored.test.id);
                stored.summary = review(test).summary();
                Transaction transaction = grant.archive().writeInPassing();
                if (grant.archive().tests().entry(test.id).test.revision == test.revision) {
                    grant.archive().tests().saveSummary(test.id, *stored.summary);
                }
                transaction.commit();
            }
        } catch (const Error&) {
            // A damaged test stays on the list without values. Opening it, or a check, names the damage.
        }
        entries.push_back({std::move(stored.test), stored.summary.value_or(Summary())});
    }
    giveClinicUnits(grant, entries);
    return entries;
}

void attachTo(Test& test, const Patient& patient)
{
    if (patient.birthDate.isValid()) {
        test.ageYears = decimalAge(patient.birthDate, test.takenAt.date);
        if (!test.ageYears) {
            throw NoticeError(notice("test-older-than-patient", test.takenAt.date.toString(Qt::ISODate),
                                     patient.birthDate.toString(Qt::ISODate)));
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

void storeTest(const Grant& grant, Test& test, const QString& change, const QString& auditWord)
{
    TestStore tests = grant.archive().tests();
    if (!tests.exists(test.id)) {
        storeRevision(grant, test, change, auditWord);
        return;
    }
    const StoredEntry before = tests.entry(test.id);
    const QStringList together = signedTogetherWith(grant, before.test);
    storeRevision(grant, test, change, auditWord);
    outdateVisitReport(grant, together, test.id);
    outdateTestsDrawingOn(grant, before);
}

void storeRevision(const Grant& grant, Test& test, const QString& change, const QString& auditWord)
{
    Remark line = grant.access().remarkNow(change);
    line.code = auditWord;
    // Every move passes through here, whoever makes it.
    std::optional<Test> stored;
    if (grant.archive().tests().exists(test.id)) {
        const Test& before = stored.emplace(grant.archive().tests().entry(test.id).test);
        line.text = joinPresent({line.text, noticeOfOtherVisit(grant, before, test)}, " ");
        if (before.patientId != test.patientId) {
            line.code = movedCode;
            checkBodyAfterMove(grant.archive(), test, before);
        }
    }
    ++test.revision;
    test.reviewed = false;
    grant.archive().tests().save(test, review(test).summary());
    if (!change.isEmpty()) {
        grant.archive().addRemark(test.id, RemarkKind::Change, line);
    }
    grant.archive().care().markStale(test.patientId);
    grant.access().record({AuditAction::Change, test.patientId, test.id, auditWord});
    followOrders(grant, test, stored);
}

GrantedTest loadToChange(AccessControl& access, const TestRef& ref, Right right)
{
    auto [grant, test] = access.loadTest(right, ref.id);
    if (ref.revision && *ref.revision != test.revision) {
        throw Conflict();
    }
    if (right == Right::RunTests && !access.may(Right::Decide, test.patientId) &&
        !grant.archive().signatures().of(test.id, test.patientId).empty()) {
        access.note({AuditAction::Refused, test.patientId, test.id, "signed-test"});
        throw Refusal(Text::tr("This test has been signed, so only the patient's physician can correct it."));
    }
    checkBodyOfEarlierMove(grant.archive(), test);
    return {grant, std::move(test)};
}

void changeTest(AccessControl& access, const TestRef& ref, Right right, const QString& auditWord,
                const std::function<QString(const Grant&, Test&)>& edit)
{
    Transaction transaction = access.write();
    auto [grant, test] = loadToChange(access, ref, right);
    const QString former = test.patientId;
    if (const QString what = edit(grant, test); !what.isEmpty()) {
        storeTest(grant, test, what, auditWord);
    }
    if (!former.isEmpty() && former != test.patientId) {
        grant.archive().care().markStale(former);
        access.record({AuditAction::Change, former, test.id, "test-taken-away"});
    }
    transaction.commit();
}

} // namespace pulmo
