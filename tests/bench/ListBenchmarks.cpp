#include "tests/bench/ListBenchmarks.h"

#include "core/clinic/importing/ListImport.h"
#include "core/formats/lists/AppleHealth.h"

#include <QElapsedTimer>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

using namespace pulmo;

namespace {

/// From the bytes to the last row, in a new archive.
double secondsForPatients(int count, BatchMode mode)
{
    QString text = "ID,Surname,First name,DOB,Sex,Height\n";
    for (int i = 0; i < count; ++i) {
        const QDate born = QDate(1940, 1, 1).addDays(i * 7919 % 22'000);
        text += QString("%1,Fam%1,Giv%1,%2,F,165\n").arg(100'000 + i).arg(born.toString(Qt::ISODate));
    }
    const QTemporaryDir folder;
    Clinic clinic(folder.filePath("archive.sqlite"), Opening::CreateIfMissing);
    QElapsedTimer clock;
    clock.start();
    ListImport(clinic).run(readList(text.toUtf8()), {}, mode);
    return static_cast<double>(clock.nsecsElapsed()) / 1e9;
}

void longPatientList(benchmark::State& state, BatchMode mode)
{
    secondsForPatients(10, mode); // Tables of words are built on first use.
    while (state.KeepRunning()) {
        const double few = secondsForPatients(2000, mode);
        const double many = secondsForPatients(20'000, mode);
        state.counters["2000_s"] = few;
        state.counters["20000_s"] = many;
        state.counters["ratio"] = many / few;
    }
}

void appleHealthStream(benchmark::State& state)
{
    const QByteArray record =
        R"( <Record type="HKQuantityTypeIdentifierStepCount" sourceName="Phone" unit="count" )"
        R"(startDate="2026-03-14 08:00:00 +0100" endDate="2026-03-14 08:01:00 +0100" value="41"/>)";
    const QByteArray piece = (record + '\n').repeated(5000);
    AppleHealthScanner scanner;
    while (state.KeepRunning()) {
        scanner.feed(piece);
    }
    state.SetBytesProcessed(state.iterations() * piece.size());
}

} // namespace

void registerListBenchmarks()
{
    for (const auto& [name, mode] :
         {std::pair{"longList/preview", BatchMode::Preview}, {"longList/store", BatchMode::Store}}) {
        benchmark::RegisterBenchmark(name, longPatientList, mode)
            ->Unit(benchmark::kSecond)
            ->UseRealTime()
            ->Iterations(1);
    }
    benchmark::RegisterBenchmark("appleHealthStream", appleHealthStream)->Unit(benchmark::kMillisecond);
}
