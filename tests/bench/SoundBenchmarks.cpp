#include "tests/bench/SoundBenchmarks.h"

#include "core/acoustic/BreathBand.h"
#include "core/acoustic/SoundAnalysis.h"
#include "core/acoustic/SoundSimulator.h"
#include "core/acoustic/Vfcdm.h"

#include <benchmark/benchmark.h>

using namespace pulmo;

namespace {

void countPerSecondOfSound(benchmark::State& state, const Sound& sound)
{
    state.counters["cpu_per_second_of_sound"] = benchmark::Counter(
        sound.seconds(), benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert);
}

void vfcdmOfABlow(benchmark::State& state)
{
    const Sound sound = simulateBlowSound({});
    const std::vector<float> band = breathBand(sound);
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(vfcdm(band));
    }
    countPerSecondOfSound(state, sound);
}

void analysisOfASound(benchmark::State& state, double rateHz)
{
    const Sound sound = simulateBlowSound({.rateHz = rateHz});
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(analyseSound(sound));
    }
    countPerSecondOfSound(state, sound);
}

} // namespace

void registerSoundBenchmarks()
{
    benchmark::RegisterBenchmark("sound/vfcdm", vfcdmOfABlow)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("sound/analysis_16kHz", analysisOfASound, 16000)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("sound/analysis_48kHz", analysisOfASound, 48000)->Unit(benchmark::kMillisecond);
}
