#include "core/clinic/demo/Demo.h"
#include "core/reference/HeightForAge.h"
#include "core/reference/Sets.h"
#include "core/spirometry/Simulator.h"
#include "reports/pages/Report.h"
#include "tests/bench/ClinicBenchmarks.h"
#include "tests/bench/ListBenchmarks.h"
#include "tests/bench/OcclusionBenchmarks.h"
#include "tests/bench/ResearchBenchmarks.h"
#include "tests/bench/ServerBenchmarks.h"
#include "tests/bench/SoundBenchmarks.h"
#include "tests/bench/StudyBenchmarks.h"
#include "tests/bench/UnitBenchmarks.h"

#include <QApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

#include <fcntl.h>
#include <fstream>
#include <random>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>

using namespace pulmo;

namespace {

const QDir programs(PULMO_BIN_DIR);

/// A severely obstructed blow, cut to 15 s.
void analyseFifteenSeconds(benchmark::State& state, Signal signal, double rateHz)
{
    Recording recording = simulateBlow({.lungs = {3.8, 1.0, 3}, .rateHz = rateHz, .flowNoise = 0.005});
    recording.samples.resize(static_cast<std::size_t>(15 * rateHz));
    if (signal == Signal::Volume) {
        recording = {signal, integrate(recording.samples, recording.intervalS), recording.intervalS};
    }
    for ([[maybe_unused]] const auto iteration : state) {
        const Blow blow = analyseBlow(recording).value();
        const TrialInput trial{&blow};
        benchmark::DoNotOptimize(judgeTrials({&trial, 1}, {}));
    }
}

void zScoresOfThreeIndices(benchmark::State& state, const ReferenceSet& (*setOf)())
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> unit;
    std::vector<std::pair<Subject, std::array<double, 3>>> people(1'000'000);
    for (auto& [subject, measured] : people) {
        do {
            subject = {unit(random) < 0.5 ? Sex::Female : Sex::Male, 3 + 92 * unit(random), 100 + 95 * unit(random),
                       unit(random) < 0.5 ? Group::Caucasian : Group::Other};
        } while (!heightFitsAge(subject.heightCm, subject.ageYears));
        measured = {1 + 4 * unit(random), 1 + 5 * unit(random), 0.4 + 0.55 * unit(random)};
    }
    const ReferenceSet& set = setOf();
    for ([[maybe_unused]] const auto iteration : state) {
        for (const auto& [subject, measured] : people) {
            const double* value = measured.data();
            for (const Index index : {Index::Fev1, Index::Fvc, Index::Fev1Fvc}) {
                benchmark::DoNotOptimize(set.predict(index, subject).norm.value().zScore(*value++));
            }
        }
    }
    state.counters["subjects"] = {static_cast<double>(people.size()), benchmark::Counter::kIsIterationInvariantRate};
}

/// The demo clinic, whose first patient has a test before and after a bronchodilator, and five earlier ones.
struct DemoArchive {
    QTemporaryDir folder;
    QString path = folder.filePath("demo.sqlite");
    QString testId;

    DemoArchive()
    {
        Clinic clinic(path, Opening::CreateIfMissing);
        addDemoPatients(clinic, {});
        testId = clinic.testsOf(clinic.patients().front().id).front().test.id;
    }
};

const DemoArchive& demo()
{
    static const DemoArchive archive;
    return archive;
}

void reportFromArchiveToPdf(benchmark::State& state)
{
    Clinic clinic(demo().path, Opening::Existing);
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(reportPdf(clinic.open(demo().testId)));
    }
}

/// Times a whole process, from its start to its end, and takes its peak resident memory.
void runProgram(benchmark::State& state, const QStringList& words)
{
    QByteArrayList texts;
    std::vector<char*> arguments;
    for (const QString& word : words) {
        arguments.push_back(texts.emplace_back(word.toUtf8()).data());
    }
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t silence;
    posix_spawn_file_actions_init(&silence);
    posix_spawn_file_actions_addopen(&silence, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_addopen(&silence, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    for ([[maybe_unused]] const auto iteration : state) {
        pid_t child = 0;
        int status = 0;
        rusage usage{};
        if (posix_spawn(&child, arguments[0], &silence, nullptr, arguments.data(), environ) != 0 ||
            wait4(child, &status, 0, &usage) != child || status != 0) {
            state.SkipWithError("the program failed");
            break;
        }
        state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
    }
    posix_spawn_file_actions_destroy(&silence);
}

void reportByCommand(benchmark::State& state)
{
    runProgram(state, {programs.filePath("pulmo"), "export", "--archive", demo().path, "--test", demo().testId,
                       "--format", "pdf", "--out", demo().folder.filePath("report.pdf")});
}

/// 250 MB of patients with one test of six blows each, written a patient at a time.
void writeLargeNddExport(const QString& path)
{
    QByteArray flow;
    for (int i = 0; i < 1500; ++i) {
        flow += ' ' + QByteArray::number(6.1 * std::min(i / 7.0, std::exp((7 - i) / 55.0)), 'g', 17);
    }
    std::ofstream out(path.toStdString());
    out << "<ndd><Patients>\n";
    for (int patient = 1; out.good() && out.tellp() < 250'000'000; ++patient) {
        out << "<Patient ID='L" << patient << "'><Intervals><Interval><Tests><Test TypeOfTest='FVC'><TestDate>"
            << qPrintable(QDate(2020, 1, 1).addDays(patient).toString(Qt::ISODate)) << "T09:00:00</TestDate><Trials>";
        for (int trial = 1; trial <= 6; ++trial) {
            out << "<Trial><ChannelFlow><SamplingInterval>0.01</SamplingInterval><SamplingValues>" << patient * 1e-5
                << ' ' << trial * 1e-3 << flow.constData() << "</SamplingValues></ChannelFlow></Trial>\n";
        }
        out << "</Trials></Test></Tests></Interval></Intervals></Patient>\n";
    }
    out << "</Patients></ndd>\n";
}

void importLargeNddExport(benchmark::State& state, const QStringList& flags)
{
    const QTemporaryDir folder;
    writeLargeNddExport(folder.filePath("export.xml"));
    runProgram(state, QStringList{programs.filePath("pulmo"), "import", folder.filePath("export.xml"), "--archive",
                                  folder.filePath("archive.sqlite")} +
                          flags);
}

void windowFromStartToPainted(benchmark::State& state)
{
    qputenv("XDG_CONFIG_HOME", demo().folder.path().toUtf8());
    const bool hasDisplay = qEnvironmentVariableIsSet("DISPLAY");
    state.SetLabel(hasDisplay ? "on X11" : "offscreen");
    runProgram(state, {programs.filePath("pulmodesk"), "-platform", hasDisplay ? "xcb" : "offscreen", "--archive",
                       demo().path, "--quit-when-ready"});
}

/// Targets are for one core. Child processes inherit the restriction.
void keepToOneCore()
{
    cpu_set_t cores;
    CPU_ZERO(&cores);
    CPU_SET(sched_getcpu(), &cores);
    sched_setaffinity(0, sizeof cores, &cores);
}

} // namespace

// The programs come first: a child's peak memory is never reported below what its parent has held.
BENCHMARK(windowFromStartToPainted)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(10);
BENCHMARK(reportByCommand)->Unit(benchmark::kMillisecond)->UseRealTime()->Iterations(10);
BENCHMARK_CAPTURE(importLargeNddExport, preview, QStringList{"--preview"})
    ->Unit(benchmark::kSecond)
    ->UseRealTime()
    ->Iterations(1);
BENCHMARK_CAPTURE(importLargeNddExport, store, QStringList())->Unit(benchmark::kSecond)->UseRealTime()->Iterations(1);
BENCHMARK(reportFromArchiveToPdf)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(analyseFifteenSeconds, flow_100Hz, Signal::Flow, 100)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(analyseFifteenSeconds, volume_100Hz, Signal::Volume, 100)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(analyseFifteenSeconds, flow_500Hz, Signal::Flow, 500)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(analyseFifteenSeconds, volume_500Hz, Signal::Volume, 500)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(zScoresOfThreeIndices, gli_global, gliGlobal)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(zScoresOfThreeIndices, gli2012, gli2012)->Unit(benchmark::kMillisecond);

int main(int argc, char** argv)
{
    keepToOneCore();
    benchmark::Initialize(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    registerClinicBenchmarks();
    registerListBenchmarks();
    registerResearchBenchmarks();
    registerServerBenchmarks();
    registerSoundBenchmarks();
    registerStudyBenchmarks();
    registerUnitBenchmarks();
    registerOcclusionBenchmarks();
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
