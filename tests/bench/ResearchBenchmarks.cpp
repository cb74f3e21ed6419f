#include "tests/bench/ResearchBenchmarks.h"

#include "core/clinic/lab/EcgTraining.h"
#include "core/ecg/Beats.h"
#include "core/ecg/SimulatedEcg.h"
#include "core/ecg/intervals/Intervals.h"
#include "core/spirometry/ModelAnalysis.h"
#include "core/spirometry/Simulator.h"

#include <QFileInfo>
#include <benchmark/benchmark.h>

using namespace pulmo;

namespace {

/// Empty, and the benchmark skipped, without the folder of other people's recordings.
QString sharedEcg(benchmark::State& state, const char* relative)
{
    const QString path = QString(PULMO_SOURCE_DIR "/../shared/ecg/") + relative;
    if (!QFileInfo::exists(path)) {
        state.SkipWithError("../shared is missing");
        return {};
    }
    return path;
}

/// With its SDs, reference, patterns and residual.
void modelFit(benchmark::State& state, ModelMode mode)
{
    const Blow blow = analyseBlow(simulateBlow({.lungs = {3.8, 1.2, 3.5}})).value();
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(analyseModel(blow.values, &blow, ModelInputs{4.5, 3.6, 8.5}, {mode}));
    }
}

void beatsOfHalfAnHour(benchmark::State& state, const char* record)
{
    if (const QString path = sharedEcg(state, record); !path.isEmpty()) {
        const Ecg ecg = readEcgFile(path);
        for ([[maybe_unused]] const auto iteration : state) {
            benchmark::DoNotOptimize(findBeats(ecg.channels.front().mv, ecg.rateHz));
        }
    }
}

void intervalsOfTwelveLeads(benchmark::State& state)
{
    const Ecg ecg = simulateEcg({.seconds = measuredEcgSeconds}).ecg;
    const std::vector<std::size_t> beats = findBeats(ecg);
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(measureEcg(ecg, beats));
    }
}

/// From the files to the cross-validated model.
void ecgTraining(benchmark::State& state, EcgMethod method)
{
    if (const QString path = sharedEcg(state, "ptbxl/labels.csv"); !path.isEmpty()) {
        std::vector<TrainingCase> cases;
        for (const LabelledRecord& record : readLabels(path)) {
            cases.push_back(
                {record.name, record.group, record.patient, [file = record.path] { return readEcgTest(file); }});
        }
        for ([[maybe_unused]] const auto iteration : state) {
            benchmark::DoNotOptimize(trainOn(cases, method));
        }
    }
}

} // namespace

void registerResearchBenchmarks()
{
    for (const auto& [mode, key] : keysOf(ModelMode{})) {
        benchmark::RegisterBenchmark(("modelFit/" + std::string(key)).c_str(), modelFit, mode)
            ->Unit(benchmark::kMillisecond);
    }
    benchmark::RegisterBenchmark("intervalsOfTwelveLeads", intervalsOfTwelveLeads)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("beatsOfHalfAnHour/clean", beatsOfHalfAnHour, "mitdb/100.hea")
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("beatsOfHalfAnHour/noisy", beatsOfHalfAnHour, "mitdb/203.hea")
        ->Unit(benchmark::kMillisecond);
    for (const auto& [method, key] : keysOf(EcgMethod{})) {
        benchmark::RegisterBenchmark(("ecgTraining/" + std::string(key)).c_str(), ecgTraining, method)
            ->Unit(benchmark::kSecond)
            ->Iterations(1);
    }
}
