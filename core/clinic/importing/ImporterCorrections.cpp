// How Importer applies a later message or diary row to the result that it is about.
#include "core/clinic/importing/Importer.h"

#include "core/clinic/importing/EarlierResults.h"
#include "core/clinic/importing/ValueChanges.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

std::optional<ImportOutcome> Importer::planCorrection(const Grant& grant, Test incoming,
                                                      const std::optional<Patient>& patient)
{
    const EarlierResults earlier(grant.archive(), incoming, patient);
    const std::optional<EarlierResult> repeated = earlier.repeated();
    const std::optional<EarlierResult> target = repeated ? repeated : earlier.corrected();
    if (!target) {
        return std::nullopt;
    }
    const bool applies = repeated ? earlier.correctsBack(*repeated) : !earlier.isOutdatedBy(*target);
    TestStore tests = grant.archive().tests();
    const Test before = tests.load(target->test.id);
    ImportOutcome outcome{.test = before, .patient = patient, .marks = EarlierResults::marksOf(incoming)};
    Test corrected = before;
    if (applies) {
        applyCorrection(corrected, incoming);
    }
    const QString kept = applies ? QString() : describeKeptValues(before, incoming);
    QStringList replaced;
    for (const EarlierResult& beside : repeated ? earlier.leftBeside(*repeated) : std::vector<EarlierResult>()) {
        Test old = tests.load(beside.test.id);
        // A correction may have given only the values that it changed.
        Test whole = old;
        applyCorrection(whole, corrected);
        corrected.device = whole.device;
        replaced << notice("corrected-result-withdrawn") << describeChanges(old, whole);
        const QString history = notice("withdrawn", describeChanges(old, whole));
        old.withdrawn = true;
        outcome.related.push_back({std::move(old), history});
    }

    incoming.device = before.device;
    planForStored(grant, outcome, incoming);
    outcome.caution = joinPresent({outcome.caution, kept}, " ");
    if (corrected.device == before.device && replaced.isEmpty()) {
        return outcome;
    }
    outcome.action = ImportAction::Extended;
    outcome.test.device = corrected.device;
    removeNotice(outcome.test.notes, "preliminary");
    removeNotice(outcome.test.notes, "unmatched-correction");
    outcome.test.notes << incoming.notes;
    outcome.test.notes.removeDuplicates();
    outcome.changes = replaced.isEmpty() ? QStringList{describeChanges(before, outcome.test)} : replaced;
    outcome.changesSignedTest = isSigned(grant, outcome.test);
    return outcome;
}

} // namespace pulmo
