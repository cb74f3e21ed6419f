#include "tests/bench/UnitBenchmarks.h"

#include "devices/home_unit/SimulatedTests.h"
#include "devices/home_unit/UnitSimulator.h"
#include "devices/home_unit/UnitSync.h"
#include "devices/transport/Worker.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

using namespace pulmo;
using namespace pulmo::home_unit;

namespace {

/// From connecting to the last acknowledgement, into a new archive. The unit runs on the same core.
void download(benchmark::State& state, int tests, int lineRate)
{
    const QTemporaryDir folder;
    Clinic clinic(folder.filePath("archive.sqlite"), Opening::CreateIfMissing);
    Worker worker;
    std::unique_ptr<Simulator> unit;
    worker.run([&] {
        unit = std::make_unique<Simulator>(folder.filePath("unit"), folder.filePath("port"),
                                           [&](Memory& memory) { stockWithTests(memory, tests); });
        unit->cable().setBaudRate(lineRate);
    });
    for ([[maybe_unused]] const auto iteration : state) {
        const SyncReport report = sync(clinic, folder.filePath("port"));
        if (report.intake.stored != tests) {
            state.SkipWithError("tests are missing");
        }
        state.counters["kB"] = static_cast<double>(report.bytes) / 1000;
        if (lineRate > 0) {
            state.counters["share_of_line"] = {10.0 * static_cast<double>(report.bytes) / lineRate,
                                               benchmark::Counter::kIsRate};
        }
    }
    worker.run([&] { unit.reset(); });
}

} // namespace

void registerUnitBenchmarks()
{
    benchmark::RegisterBenchmark("download/200_tests", download, capacity, 0)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(1);
    benchmark::RegisterBenchmark("download/30_tests_at_115200_baud", download, 30, baudRate)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->Iterations(1);
}
