#include "core/clinic/visits/VisitFile.h"

#include "core/clinic/tests/TestSteps.h"
#include "core/kinds/ReportOrder.h"
#include "core/records/PhysicianText.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

QStringList visitTestsOf(const Signature& signature)
{
    return signature.values ? visitTestsIn(signature.values->statement) : QStringList();
}

bool isOnVisitReport(const Test& test)
{
    return !test.atHome && !test.withdrawn && !test.patientId.isEmpty() && suitsVisitReport(test);
}

bool readsAlike(const StoredEntry& before, const StoredEntry& now)
{
    const auto factsOf = [](const StoredEntry& entry) {
        const Test& test = entry.test;
        return std::tie(test.patientId, test.takenAt.date, test.withdrawn, test.body, test.ageYears, test.reading,
                        entry.summary);
    };
    return factsOf(before) == factsOf(now);
}

} // namespace

QStringList VisitFile::testIds() const
{
    QStringList ids;
    for (const CaseFile& file : tests) {
        ids << file.review.test.id;
    }
    ids.sort();
    return ids;
}

std::optional<Signature> VisitFile::currentSignature() const
{
    const bool isSigned = std::ranges::all_of(tests, [ids = testIds()](const CaseFile& file) {
        const std::optional<Signature> signature = file.currentSignature();
        return signature && visitTestsOf(*signature) == ids;
    });
    return isSigned ? first().currentSignature() : std::nullopt;
}

std::vector<TestEntry> testsOfVisitReport(const CaseFile& file)
{
    const Test& own = file.review.test;
    std::vector<TestEntry> tests;
    if (!isOnVisitReport(own)) {
        return tests;
    }
    for (const TestEntry& entry : file.timeline) {
        const Test& test = entry.test;
        // Staff may try a simulator on anybody, and those values must not stand beside real ones.
        const bool isAlike = file.person().simulated || test.simulated == own.simulated;
        if (test.takenAt.date == own.takenAt.date && isOnVisitReport(test) && isAlike) {
            tests.push_back(entry);
        }
    }
    std::ranges::sort(tests, {}, [](const TestEntry& entry) {
        return std::tuple(placeInVisitReport(entry.test), entry.test.takenAt.toIso(), entry.test.id);
    });
    return tests;
}

bool isSignedWithVisit(const CaseFile& file)
{
    return !file.signatures.empty() && !visitTestsOf(file.signatures.back()).isEmpty() &&
           testsOfVisitReport(file).size() > 1;
}

VisitFile openVisit(Clinic& clinic, const QString& testId)
{
    const CaseFile opened = clinic.open(testId);
    const std::vector<TestEntry> entries = testsOfVisitReport(opened);
    if (entries.size() < 2) {
        throw Error(Text::tr("A visit's report needs two clinic tests of one patient and day that are not withdrawn."));
    }
    VisitFile visit;
    for (const TestEntry& entry : entries) {
        visit.tests.push_back(entry.test.id == opened.review.test.id ? opened : clinic.open(entry.test.id));
        const Test& test = visit.tests.back().review.test;
        if (test.patientId != opened.review.test.patientId || test.revision != entry.test.revision) {
            throw Conflict();
        }
    }
    return visit;
}

QStringList signedTogetherWith(const Grant& grant, const Test& test)
{
    if (test.patientId.isEmpty() || test.atHome) {
        return {};
    }
    const std::vector<Signature> signatures = grant.archive().signatures().of(test.id, test.patientId);
    const bool isCurrent = !signatures.empty() && signatures.back().revision == test.revision;
    return isCurrent ? visitTestsOf(signatures.back()) : QStringList();
}

void outdateVisitReport(const Grant& grant, const QStringList& testIds, const QString& changedId)
{
    TestStore tests = grant.archive().tests();
    for (const QString& id : testIds) {
        if (id != changedId && tests.exists(id) &&
            signedTogetherWith(grant, tests.entry(id).test).contains(changedId)) {
            Test test = tests.load(id);
            storeRevision(grant, test, notice("visit-report-outdated"), "visit-report");
        }
    }
}

void outdateTestsDrawingOn(const Grant& grant, const StoredEntry& before)
{
    const Test& changed = before.test;
    TestStore tests = grant.archive().tests();
    if (changed.patientId.isEmpty() || changed.atHome || readsAlike(before, tests.entry(changed.id))) {
        return;
    }
    SignatureStore signatures = grant.archive().signatures();
    for (const auto& [id, version] : signatures.versions(changed.patientId)) {
        const Test other = tests.entry(id).test;
        if (other.takenAt.date != changed.takenAt.date) {
            continue;
        }
        const std::vector<Signature> all = signatures.of(id, other.patientId);
        if (all.empty() || all.back().revision != other.revision) {
            continue;
        }
        if (testsDrawnOnIn(all.back().values.value_or(SignedValues()).statement).contains(changed.id)) {
            Test whole = tests.load(id);
            const QStringList together = signedTogetherWith(grant, whole);
            storeRevision(grant, whole, notice("drawn-on-test-changed"), "visit-report");
            outdateVisitReport(grant, together, id);
        }
    }
}

} // namespace pulmo
