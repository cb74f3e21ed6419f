#include "core/clinic/visits/SignedVisits.h"

#include "core/archive/stores/VisitStore.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

/// Empty if it has none.
QString visitIdOf(const Grant& grant, const Test& test)
{
    const std::optional<Visit> visit = VisitStore(grant.archive().database()).on(test.patientId, test.takenAt.date);
    return visit && visit->holds(test) ? visit->id : QString();
}

} // namespace

SignedVisits::SignedVisits(const Grant& grant, const QStringList& patientIds)
{
    for (const QString& patientId : patientIds) {
        for (const auto& [testId, version] : grant.archive().signatures().versions(patientId)) {
            const Test test = grant.archive().tests().entry(testId).test;
            m_tests.push_back({testId, test.revision, visitIdOf(grant, test)});
        }
    }
}

void SignedVisits::markChanged(const Grant& grant) const
{
    for (const AsSigned& before : m_tests) {
        const Test now = grant.archive().tests().entry(before.testId).test;
        if (now.revision == before.revision && visitIdOf(grant, now) != before.visitId) {
            Test whole = grant.archive().tests().load(now.id);
            // As "patient", since the entry says nothing of whose the test was before the merge.
            storeTest(grant, whole, notice("visit-changed"), "patient");
        }
    }
}

} // namespace pulmo
