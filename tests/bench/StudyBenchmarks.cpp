#include "tests/bench/StudyBenchmarks.h"

#include "core/clinic/lab/LabRuns.h"
#include "core/clinic/studies/Studies.h"
#include "core/clinic/studies/StudyAnalyses.h"
#include "core/occlusion/simulation/SimulatedSubject.h"
#include "tests/bench/Cores.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <future>

using namespace pulmo;

namespace {

/// Each child has two runs of 20 breaths at 2 kHz, with a closure in each breath.
QString addStudyOf(Clinic& clinic, int subjects)
{
    const OcclusionSettings settings{.firstBreath = 1, .breaths = 20};
    const Study study = Studies(clinic).save(
        {.name = "Large", .conditions = {{{}, "Baseline"}}, .protocol = {{{}, "Twenty", settings}}});
    std::vector<MouthSignals> recordings;
    for (const auto& condition : keysOf(Condition{})) {
        recordings.push_back(simulateExperiment({anatomyOf(childHeightCm, condition.first)}, settings));
    }
    std::size_t runs = 0;
    for (int subject = 0; subject < subjects; ++subject) {
        const Patient child = clinic.savePatient({.familyName = QString("Child %1").arg(subject)});
        Studies(clinic).enrol(study.id, child.id, {});
        Test test{.kind = TestKind::Interrupter, .takenAt = Timestamp::now(), .body = {Sex::Male, childHeightCm}};
        while (test.trials.size() < 2) {
            MouthSignals mouth = recordings[runs++ % recordings.size()];
            // The archive stores the same samples only once.
            mouth.pressure.front() += 1e-4 * static_cast<double>(runs);
            test.trials.push_back({.payload = Run{std::make_shared<const MouthSignals>(mouth), RunSetup{settings}}});
        }
        Importer importer(clinic, child.id);
        LabRuns(clinic).store(importer, test, {.slot = {study.id, study.conditions[0].id, study.protocol[0].id}});
    }
    return study.id;
}

/// From the archive's file to the stored results, on every core as in the window. Its CPU time is what one core would
/// take.
void reanalyseStudy(benchmark::State& state)
{
    const QTemporaryDir folder;
    Clinic clinic(folder.filePath("archive.sqlite"), Opening::CreateIfMissing);
    const QString studyId = addStudyOf(clinic, static_cast<int>(state.range(0)));
    for ([[maybe_unused]] const auto iteration : state) {
        std::async(std::launch::async, [&, sessionToken = clinic.sessionToken()] {
            useEveryCore();
            Clinic own(sessionToken);
            StudyAnalyses(own).reanalyse(studyId, newId(), {.average = Average::Mean, .rintCTimeS = 0.03});
        }).get();
    }
    int occlusions = 0;
    for (const StudyEntry& entry : Studies(clinic).open(studyId).entries) {
        occlusions += entry.summary.occlusions.total;
    }
    state.counters["occlusions"] = occlusions;
}

} // namespace

void registerStudyBenchmarks()
{
    benchmark::RegisterBenchmark("reanalyseStudy", reanalyseStudy)
        ->Arg(100)
        ->Unit(benchmark::kSecond)
        ->MeasureProcessCPUTime()
        ->UseRealTime()
        ->Iterations(2);
}
