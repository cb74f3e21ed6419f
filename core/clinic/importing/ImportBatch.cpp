#include "core/clinic/importing/ImportBatch.h"

#include "core/clinic/monitoring/Monitor.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace pulmo {
namespace {

std::vector<BatchResult> plannedTests(const std::vector<BatchFile>& files, bool joinCurves)
{
    std::vector<BatchResult> planned;
    std::map<TestKind, BatchResult> joined;
    for (std::size_t file = 0; file < files.size(); ++file) {
        if (files[file].joinsOthers() && joinCurves) {
            joined[files[file].contents.tests.front().kind].files.push_back(file);
            continue;
        }
        for (std::size_t test = 0; test < files[file].contents.tests.size(); ++test) {
            planned.push_back({{file}, test});
        }
    }
    for (auto& [kind, test] : joined) {
        planned.push_back(std::move(test));
    }
    return planned;
}

Test testOfCurves(const std::vector<BatchFile>& files, const std::vector<std::size_t>& chosen,
                  const CurveDetails& details)
{
    std::vector<Test> parts;
    bool hasPost = false;
    for (const std::size_t file : chosen) {
        parts.push_back(files[file].contents.tests.front());
        if (files[file].stage == Stage::Post && traitsOf(parts.back()).hasStages) {
            markAsPost(parts.back());
            hasPost = true;
        }
    }
    Test test = joinTests(std::move(parts));
    test.takenAt = test.takenAt.isValid() ? test.takenAt : details.takenAt;
    test.body.heightCm = details.heightCm;
    test.ageYears = details.ageYears;
    test.bronchodilator = hasPost ? details.bronchodilator : Bronchodilator();
    return test;
}

/// Whether the height is the one that was offered from the chosen patient's record, and was not typed.
bool isHeightFromRecord(Clinic& clinic, const CurveDetails& details)
{
    if (details.patientId.isEmpty() || !details.heightCm) {
        return false;
    }
    const std::vector<Patient> chosen = clinic.findPatients(details.patientId);
    return chosen.size() == 1 && chosen.front().body.heightCm == details.heightCm;
}

} // namespace

BatchFile BatchFile::at(const QString& path)
{
    static const QRegularExpression post("(?<![a-z])post(?![a-z])", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression mvv("(?<![a-z])mvv(?![a-z])", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression slow("(?<![a-z])(slow|svc)(?![a-z])", QRegularExpression::CaseInsensitiveOption);
    const QFileInfo file(path);
    std::optional<Manoeuvre> manoeuvre;
    if (file.suffix().toLower() != "xml" && file.completeBaseName().contains(slow)) {
        manoeuvre = Manoeuvre::Slow;
    } else if (file.suffix().toLower() != "xml" && file.completeBaseName().contains(mvv)) {
        manoeuvre = Manoeuvre::Mvv;
    }
    return {.path = path,
            .options = {.manoeuvre = manoeuvre},
            .stage = file.completeBaseName().contains(post) ? Stage::Post : Stage::Pre};
}

bool BatchFile::needsPatient() const
{
    if (contents.tests.size() != 1) {
        return false;
    }
    // A message with no patient may be anybody's, so it waits in the tray.
    const Test& test = contents.tests.front();
    const bool namesNobody = test.claimed.name().isEmpty() && test.claimed.identifiers.isEmpty();
    return isBareCurve() || (test.kind == TestKind::ResultOnly && namesNobody && !test.transmission);
}

void BatchFile::read()
{
    contents = {};
    error.reset();
    try {
        ReadOptions forImport = options;
        forImport.withRetractions = true;
        forImport.mayDeferCurves = true;
        contents = readTestFile(path, forImport);
    } catch (const InputError& refusal) {
        error = refusal;
    }
}

QString describeTestsLeft(std::size_t tests)
{
    return Text::tr(
               "The import stopped. Tests left: %1. Import the same files again to go on; nothing is stored twice.")
        .arg(tests);
}

std::vector<BatchResult> importBatch(Clinic& clinic, const std::vector<BatchFile>& files, const CurveDetails& details,
                                     BatchMode mode, const Progress& progress)
{
    std::vector<BatchResult> results = plannedTests(files, details.oneTest);
    const InterpretationSettings reading = clinic.settings().reading;
    bool stopped = false;
    int done = 0;
    for (BatchResult& result : results) {
        const std::size_t left = results.size() - static_cast<std::size_t>(done++);
        if (!stopped && progress && !progress(done - 1, static_cast<int>(results.size()))) {
            stopped = true;
            result.refusal = describeTestsLeft(left);
        }
        result.isLeft = stopped;
        if (stopped) {
            continue;
        }
        try {
            const BatchFile& file = files[result.files.front()];
            Test test = file.isBareCurve() ? testOfCurves(files, result.files, details)
                                           : file.contents.wholeTest(result.testInFile);
            test.reading = reading;
            if (file.needsPatient() && !test.body.heightCm) {
                test.body.heightCm = details.heightCm;
            }
            Importer importer(clinic, file.needsPatient() ? details.patientId : QString());
            importer.addTo(file.has<EcgRecording>() ? QString() : details.addToTest);
            importer.setIfSigned(details.ifSigned);
            // A file that names someone else must not take the chosen patient's height to the tray.
            if (file.needsPatient() && test.claimed != Patient() && isHeightFromRecord(clinic, details) &&
                !importer.preview(test).patient) {
                test.body.heightCm = file.contents.tests.front().body.heightCm;
            }
            result.outcome =
                mode == BatchMode::Store ? importer.take(std::move(test)) : importer.preview(std::move(test));
            result.outcome->related.clear();
            result.outcome->test.trials.clear(); // A large batch need not hold every curve twice.
        } catch (const ArchiveUnwritable& failure) {
            stopped = result.isLeft = true;
            result.refusal = failure.message() + '\n' + describeTestsLeft(left);
        } catch (const Error& error) {
            result.refusal = error.message();
        }
    }
    if (mode == BatchMode::Store) {
        Monitor(clinic).refresh();
    }
    return results;
}

} // namespace pulmo
